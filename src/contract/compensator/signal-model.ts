// The request and the result of a compensator with a model of its disturbances.
import { z } from "zod";
import { requireStablePoles, stablePoles } from "../../control/compensator/assembly.ts";
import { requireNoResonance } from "../../control/compensator/resonance.ts";
import {
  centreFor,
  jointEstimator,
  type SignalSpec,
  signalGains,
  signalRoots,
} from "../../control/compensator/signal-model.ts";
import { requireControllable, requireObservable } from "../../control/controllability.ts";
import { type PoleLists, requirePoleCounts } from "../../control/decoupling/gain.ts";
import { pickOutputs } from "../../control/plant.ts";
import { requireRightInvertible } from "../../control/zero-conditions.ts";
import { invariantZeros } from "../../control/zeros.ts";
import { type Complex, complex, eigenvalues, range } from "../../linalg/index.ts";
import { polyFromRoots, polyShift } from "../../numerics/polynomial.ts";
import { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { readSquareOutputs, squareOutputsField } from "../decoupling/spec.ts";
import * as field from "../field.ts";
import type { Context } from "../method.ts";
import * as out from "../out.ts";
import { warnOfPlacement } from "../placement.ts";
import { readPolynomials } from "../polynomial-matrix.ts";
import { withinLimit } from "../shape.ts";
import {
  type CompensatorRequest,
  compensatorRequest,
  designStableParts,
  readCompensatorRequest,
} from "./compensator.ts";
import { readSignalPolynomial } from "./signal-polynomial.ts";
import { requireOneOf } from "./specs.ts";

export const signalLimits = { states: 200, signalDegree: 20, signalStates: 400 };

export const signalRequest = compensatorRequest.extend({
  controlled: squareOutputsField,
  signal: field
    .polynomial(
      "ψ, the characteristic polynomial of the disturbances, of degree q. A step (the default) is s or z − 1, a ramp its square, a sine s² + ω² or z² − 2cos(ω·dt)z + 1; multiply them to combine.",
    )
    .optional(),
  signalPoles: field
    .spectra("For each controlled output, the q poles with which a disturbance dies out: the roots of a diagonal D̃_S.")
    .optional(),
  signalDenominator: field
    .polynomials("In place of `signalPoles`: D̃_S itself, m × m, equal to sᵠI plus lower terms.")
    .optional(),
});

export const signalResult = z.strictObject({
  stateGain: out.matrix("Kₓ = K − K_v·Σ in û = Kₓx̂ + K_v·v, m × n."),
  signalGain: out.matrix(
    "K_v, m × mq: the gain of the state v of the signal model, which has a companion block of ψ for each controlled output.",
  ),
  signalTransform: out.matrix("Σ, mq × n: v estimates Σx."),
});

/** A compensator's request in which m outputs are controlled. */
export function readSquareRequest(
  fields: z.output<typeof compensatorRequest>,
  limits: typeof signalLimits,
): CompensatorRequest {
  const request = readCompensatorRequest(fields, limits);
  return { ...request, controlled: readSquareOutputs(fields.controlled, request.plant) };
}

function diagonalOf(lists: PoleLists, centre: number): PolynomialMatrix {
  const entry = (poles: readonly Complex[]) => polyFromRoots(poles.map(({ re, im }) => complex(re - centre, im)));
  return PolynomialMatrix.fromRows(lists.map((poles, i) => lists.map((_, j) => (i === j ? entry(poles) : [0]))));
}

export function readSignalSpec(
  { signal: given, signalPoles, signalDenominator }: z.output<typeof signalRequest>,
  { plant, controlled }: CompensatorRequest,
  limits: typeof signalLimits,
): SignalSpec {
  requireOneOf("", { signalPoles, signalDenominator });
  const monic = readSignalPolynomial(given, plant.dt, limits.signalDegree);
  const [m, q] = [controlled.length, monic.length - 1];
  withinLimit(m * q, limits.signalStates, "/signal", "states over all controlled outputs");
  const centre = centreFor(monic, plant.dt);
  const spec = { centre, signal: polyShift(monic, centre), controlled };
  if (signalDenominator) {
    const read = readPolynomials(signalDenominator, "/signalDenominator", { rows: m, cols: m }, limits.signalDegree);
    const rows = read.padColumns(range(m).map(() => read.coefficients.length - 1));
    const centred = rows.map((row) => row.map((entry) => polyShift(entry, centre)));
    return { ...spec, denominator: PolynomialMatrix.fromRows(centred) };
  }
  const lists = signalPoles ?? [];
  requirePoleCounts(lists, new Array(m).fill(q), "/signalPoles");
  return { ...spec, denominator: diagonalOf(lists, centre), poles: lists.flat() };
}

/** The gains, and the estimator of Kx that holds the signal model. Its poles are stable, and follow the others. */
export function designWithSignals(request: CompensatorRequest, spec: SignalSpec, warn: Context["warn"]) {
  const { plant } = request;
  // A hidden mode is a zero too, and would be refused as one.
  requireControllable(plant.A, plant.B);
  requireObservable(plant.A, plant.C);
  const rows = pickOutputs(plant, spec.controlled);
  const structure = invariantZeros(rows);
  requireRightInvertible(rows, structure);
  requireNoResonance(structure, signalRoots(spec));
  requireStablePoles(spec.poles ?? [], plant.dt, "signal model");
  const { K, observer, poles } = designStableParts(request, warn);
  const { gains, running } = signalGains(plant, spec, K);
  const estimator = jointEstimator(plant, spec, observer, running);
  const first = observer.observer.A.rows;
  const signalLoop = estimator.A.sliceRows(first).sliceCols(first);
  const signalPoles = spec.poles ? eigenvalues(signalLoop) : stablePoles(signalLoop, plant.dt, "signal model");
  if (spec.poles) warnOfPlacement(warn, spec.poles, signalPoles, plant.dt);
  return { K, observer, gains, estimator, poles: [...poles, ...signalPoles] };
}
