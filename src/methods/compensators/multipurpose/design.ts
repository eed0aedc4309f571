import { describeGains } from "../../../contract/compensator/observer-spec.ts";
import { type Context, counted, withinLimit } from "../../../contract/index.ts";
import { warnOfPlacement } from "../../../contract/placement.ts";
import { type BalancedPlant, rescale } from "../../../control/balance.ts";
import { balanceStates } from "../../../control/balance-states.ts";
import { requireStablePoles, stablePoles } from "../../../control/compensator/assembly.ts";
import { designObserver } from "../../../control/compensator/observer.ts";
import { requirePoleCounts } from "../../../control/decoupling/gain.ts";
import { type Plant, responseAt } from "../../../control/plant.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { type Complex, complex, eigenvalues, Matrix, range, reciprocals, solve, sum } from "../../../linalg/index.ts";
import {
  companion,
  type Polynomial,
  polyAdd,
  polyDivide,
  polyFromRoots,
  polyMul,
  polyPad,
} from "../../../numerics/polynomial.ts";
import { analyse } from "./analyse.ts";
import { closedLoops } from "./closed-loop.ts";
import { hidingFeedback, stateLaw, withMeasuredState, withObserver } from "./controller.ts";
import { loopPoles, type Request } from "./request.ts";
import type { Result } from "./schema.ts";
import { balanceIncrements } from "./structure.ts";

/**
 * Solves ψd + n·n2 = δ. Modulo ψ it reads n·n2 = δ, where multiplying by z is a companion matrix. Taking n and δ factor
 * by factor keeps the digits that their coefficients lose when the roots crowd around those of ψ.
 */
function loopPolynomials(signal: Polynomial, zeros: readonly Complex[], poles: readonly Complex[]) {
  const timesZ = companion(signal).t();
  const q = timesZ.rows;
  const factorsOf = (roots: readonly Complex[]) =>
    roots
      .filter(({ im }) => im >= 0)
      .map(({ re, im }) => {
        const linear = timesZ.shift(-re);
        return im === 0 ? linear : linear.mul(linear).shift(im * im);
      });
  const remainder = factorsOf(poles).reduce((X, factor) => factor.mul(X), Matrix.identity(q).sliceCols(q - 1));
  const errorNumerator = factorsOf(zeros)
    .reduce((X, factor) => solve(factor, X), remainder)
    .getCol(0);
  const [N, den] = [polyFromRoots(zeros), polyFromRoots(poles)];
  const num = polyPad(polyMul(N, errorNumerator), den.length);
  return { N, D: polyDivide(polyAdd(den, num, -1), signal).quotient, errorNumerator, num, den };
}

/** A cancelled zero to the left of this is a slowly fading mode that alternates from sample to sample. */
const RINGING = -0.5;

function warnOfChoices({ errorFrom }: Request, cancelled: readonly Complex[], warn: Context["warn"]): void {
  const ringing = cancelled.filter(({ re }) => re < RINGING);
  if (ringing.length > 0) {
    warn(
      "ringing",
      `Cancelling the zeros at ${describeValues(ringing)} makes the inputs alternate from sample to sample while the sampled outputs look calm. Lower cancelRadius to keep them.`,
    );
  }
  if (errorFrom === "filtered") {
    warn(
      "offset-remains",
      'The loops remove the error of the estimated output, which a disturbance biases, so y keeps an offset. errorFrom "measured" removes it.',
    );
  }
}

/** A law from [e; x] to u of the balanced plant, for the given one. */
function inGivenUnits(law: Plant, { states, inputs, outputs }: BalancedPlant): Plant {
  const own = range(law.A.rows).map(() => 1);
  return rescale(law, own, reciprocals([...outputs, ...states]), reciprocals(inputs));
}

/** The controller of a law, with the gains and the poles of its observer. */
function controllerOf(law: Plant, request: Request) {
  const { plant, observer: spec } = request;
  if (!spec) return { controller: withMeasuredState(law, plant.C.rows), observerPoles: [] };
  if ("poles" in spec) requireStablePoles(spec.poles, plant.dt, "observer");
  const designed = designObserver(plant, spec);
  const observerPoles = stablePoles(designed.observer.A, plant.dt, "observer");
  return { controller: withObserver(law, designed.observer, request), observerPoles, ...describeGains(designed) };
}

export function design(request: Request, { warn, progress }: Context): Result {
  const { plant, signal, hiddenPoles } = request;
  const balanced = balanceIncrements(plant);
  const { structure, described } = analyse(request, balanced.plant);
  if (hiddenPoles) requireStablePoles(counted(hiddenPoles, "/hiddenPoles", structure.free), plant.dt, "hidden motion");
  warnOfChoices(request, structure.cancelled, warn);
  if (request.poles === undefined) return described;

  progress(0.3, "placing the poles");
  const counts = described.loops.map(({ poleCount }) => poleCount);
  const wanted = loopPoles(request.poles, described.loops);
  requirePoleCounts(wanted, counts, "/poles");
  requireStablePoles(wanted.flat(), plant.dt, "loops");
  withinLimit(sum(counts), request.mostLoopPoles, "/poles", "poles to place over all loops");
  const { F, freeMotion } = hidingFeedback(structure, hiddenPoles, plant.dt);
  const law = inGivenUnits(stateLaw(structure, F, signal, wanted), balanced);
  const { controller, observerPoles, ...gains } = controllerOf(law, request);

  progress(0.6, "closing the loop");
  const poles = [
    ...wanted.flat(),
    ...structure.cancelled,
    ...(hiddenPoles ?? eigenvalues(freeMotion)),
    ...observerPoles,
  ];
  const { disturbed } = closedLoops(request, controller);
  warnOfPlacement(warn, poles, eigenvalues(disturbed.A), plant.dt);
  return {
    ...described,
    loops: described.loops.map((loop, i) => ({ ...loop, ...loopPolynomials(signal, loop.zeros, wanted[i]) })),
    controller,
    order: controller.A.rows,
    poles,
    offset: responseAt(balanceStates(disturbed), complex(1)).re,
    ...gains,
  };
}
