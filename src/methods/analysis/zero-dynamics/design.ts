import type { Context } from "../../../contract/index.ts";
import { type BalancedPlant, rescale } from "../../../control/balance.ts";
import { typicalSize } from "../../../control/hidden-modes.ts";
import { isSingularToRounding } from "../../../control/marginal.ts";
import type { Plant } from "../../../control/plant.ts";
import { matchValues, spectrumMismatch } from "../../../control/spectrum.ts";
import { invariantZeros } from "../../../control/zeros.ts";
import { type Complex, EPS, eigenvalues, Matrix, range, reciprocals } from "../../../linalg/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { degreeOf } from "./chain.ts";
import { type Extension, extend, type Reading, totalDegree } from "./extension.ts";
import { normalForm, zeroDynamicsOf } from "./normal-form.ts";
import type { Request, Result } from "./schema.ts";
import { zerosOfEveryKind } from "./system-zeros.ts";
import { balancedUnits } from "./units.ts";

/** The first is taken under which the relative degrees and the staircase agree. */
const READINGS: Reading[] = [{ negligible: 1e-10 }, { negligible: 1e-10, tolerance: 1e-10 }, { negligible: 1e-14 }];

/** A Φ with a condition above this, in the best units, is warned of. */
const ILL_CONDITIONED = 1e8;

function readStructure({ plant, extendedStates }: Request, balanced: Plant, { warn }: Context) {
  const exact = invariantZeros(plant);
  for (const reading of READINGS) {
    const { tolerance } = reading;
    const structure = tolerance ? invariantZeros(plant, tolerance) : exact;
    const extension = extend(balanced, structure, reading, extendedStates);
    if (!extension) continue;
    if (tolerance) {
      const message = `Couplings below ${tolerance} of the plant's size were taken for rounding. If they are real, the plant has a lower relative degree or a higher rank, and the zeros that analysis/zeros gives.`;
      warn("entries-dropped", message);
    }
    return { structure, extension, tolerance };
  }
  throw new Refusal(
    "not-converged",
    "Rounding hides which derivatives of the outputs first feel the inputs, so there is no normal form to rely on. Send the plant in its physical states; analysis/zeros gives the zeros alone.",
  );
}

function relativeDegreesOf({ channels, integrators }: Extension, { inputs, outputs }: BalancedPlant) {
  const relativeDegrees = outputs.map(() => Infinity);
  const rows = Matrix.zeros(outputs.length, inputs.length);
  for (const { output, chain, leading } of channels) {
    relativeDegrees[output] = degreeOf(chain);
    rows.setBlock(output, 0, leading.scale(chain.gain * outputs[output]));
  }
  const decouplingMatrix = rows.scaleCols(reciprocals(inputs));
  return { relativeDegrees, decouplingMatrix, hasRelativeDegree: integrators.A.isEmpty };
}

function warnOfTransform(Φ: Matrix, { warn }: Context): void {
  if (!isSingularToRounding(Φ, Φ.abs().scale(1 / (16 * EPS * ILL_CONDITIONED)))) return;
  const message =
    "`transform` is nearly singular, so half of the digits or more cancel in `normalForm` and in A − BK. `zeroDynamics` is computed without either.";
  warn("ill-conditioned", message);
}

/** The work is done in balanced units, and the result is in those of the request. */
function splitOff({ plant, integrators, chosen, ...extension }: Extension, scales: BalancedPlant, context: Context) {
  const added = range(integrators.A.rows).map(() => 1);
  const [states, inputs] = [[...scales.states, ...added], added.length > 0 ? extension.inputs : scales.inputs];
  const { K, transform, basis, A } = zeroDynamicsOf(plant, chosen, inputs);
  warnOfTransform(transform, context);
  const chained = chosen.flatMap(({ output, chain }) => range(degreeOf(chain)).map(() => scales.outputs[output]));
  const newStates = [...chained, ...range(A.rows).map(() => 1)];
  const inUnits = (part: Plant, x: number[], y = scales.outputs) =>
    rescale(part, reciprocals(x), reciprocals(inputs), reciprocals(y));
  return {
    integrators: added.length,
    extension: inUnits(integrators, added, scales.inputs),
    extended: inUnits(plant, states),
    chosenOutputs: chosen.map(({ output }) => output),
    totalRelativeDegree: totalDegree(chosen),
    K: K.scaleRows(inputs).scaleCols(reciprocals(states)),
    transform: transform.scaleRows(newStates).scaleCols(reciprocals(states)),
    normalForm: inUnits(normalForm(plant, chosen, transform), newStates),
    zeroDynamics: { A, eigenvalues: eigenvalues(A), basis: basis.scaleRows(states) },
  };
}

/** Holding the outputs can take a gain so high that its rounding blurs the slow modes. */
function warnOfBlur(zeros: readonly Complex[], modes: readonly Complex[], { A }: Plant, { warn }: Context): void {
  const partners = matchValues(zeros, modes).flatMap((k) => modes[k] ?? []);
  const mismatch = spectrumMismatch(zeros, partners, 1e-3 * typicalSize(A));
  if (!(mismatch > 1e-4 && Number.isFinite(mismatch))) return;
  const message = `The eigenvalues of the zero dynamics are sensitive to rounding: they differ from \`systemZeros\` by a relative ${mismatch.toPrecision(1)}.`;
  warn("sensitive-zeros", message);
}

export function design(request: Request, context: Context): Result {
  const balanced = balancedUnits(request.plant);
  const { structure, extension, tolerance } = readStructure(request, balanced.plant, context);
  context.progress(0.5, "splitting off the zero dynamics");
  const split = splitOff(extension, balanced, context);
  const zeros = zerosOfEveryKind(request.plant, structure, tolerance);
  warnOfBlur(zeros.systemZeros, split.zeroDynamics.eigenvalues, balanced.plant, context);
  return { normalRank: structure.normalRank, ...relativeDegreesOf(extension, balanced), ...zeros, ...split };
}
