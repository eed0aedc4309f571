// From a record in the request's units to its echoes with their standard errors.
import type { Context } from "../../../contract/index.ts";
import { dot, maxAbs } from "../../../linalg/index.ts";
import { unitStandardErrors } from "../../../numerics/least-squares.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import {
  byParameter,
  energy,
  freeParameters,
  residualOf,
  toRequestUnits,
  toSampleUnits,
  type Units,
  unitSizes,
} from "./model.ts";
import { type Fit, reducedJacobian, refine } from "./refine.ts";
import type { FittedRecord, Recording } from "./schema.ts";
import { allSignificant, EXACT_FIT, findCountedEchoes, findEchoes, fitFrom } from "./search.ts";

/** With columns more nearly dependent than this, the samples do not tell the parameters apart. */
export const SINGULAR_JACOBIAN = 1e-8;

/** A fit is stationary once no unit column of J has more than this share of ‖y‖ in common with the residual. */
export const STATIONARY = 1e-6;

/** The samples with their peak at 1. */
export function inSampleUnits({ samples, dt, startTime }: Recording): { samples: Float64Array; units: Units } {
  const peak = maxAbs(samples);
  return { samples: Float64Array.from(samples, (y) => y / peak), units: { dt, startTime, peak } };
}

function roughFit(recording: Recording, samples: Float64Array, units: Units, context: Context): Fit {
  const { pointer, count, initialEchoes } = recording;
  const progress = (fraction: number) => context.progress(fraction, `echoes of ${pointer}`);
  if (initialEchoes) {
    const start = initialEchoes.map((echo) => toSampleUnits(echo, units));
    const fit = fitFrom(samples, start);
    if (allSignificant(samples, fit)) return fit;
    const found = findCountedEchoes(samples, start.length, progress);
    if (fit.rss <= found.rss) return fit;
    context.warn(
      "initial-echoes-unused",
      `The initial echoes for ${pointer} miss the record's, which were sought afresh.`,
    );
    return found;
  }
  if (count) return findCountedEchoes(samples, count, progress);
  const fit = findEchoes(samples, progress);
  if (fit.echoes.length > 0) return fit;
  throw badField(pointer, "holds no echo that stands out from its noise; average several records", "no-echo");
}

/** The standard errors at unit noise, echo after echo. A fit that is no regular minimum is refused. */
function unitErrors({ pointer, knownFrequencies }: Recording, samples: Float64Array, { echoes, rss }: Fit): number[] {
  const refuse = (why: string) =>
    new Refusal("not-converged", `The fit of ${pointer} ${why}. Ask for fewer echoes, or give \`initialEchoes\`.`, {
      evidence: { count: echoes.length },
    });
  if (!Number.isFinite(rss)) throw refuse("ran away");
  const reduced = reducedJacobian(residualOf(samples, echoes), echoes, freeParameters(knownFrequencies !== undefined));
  const [J, r] = [reduced.sliceCols(0, reduced.cols - 1), reduced.sliceCols(reduced.cols - 1)];
  const errors = unitStandardErrors(J, { tolerance: SINGULAR_JACOBIAN });
  if (!errors) throw refuse("has parameters that the samples do not determine");
  const slopes = J.tMul(r).map((slope, j) => slope / J.sliceCols(j, j + 1).norm());
  if (slopes.maxAbs() > (STATIONARY / 2) * Math.sqrt(energy(samples))) throw refuse("reached no minimum");
  return errors;
}

function warnOfPoorFit(pointer: string, samples: Float64Array, fit: Fit, { warn }: Context): void {
  if (fit.rss <= EXACT_FIT * energy(samples)) return;
  const r = residualOf(samples, fit.echoes);
  const correlation = dot(r.subarray(1), r) / fit.rss;
  if (Math.abs(correlation) > 4 / Math.sqrt(r.length)) {
    const finding = `The residual of ${pointer} has a lag-1 autocorrelation of ${correlation.toFixed(2)}`;
    warn(
      "residual-not-white",
      `${finding}: an echo is missing or the noise is coloured, so the standard errors mean little.`,
    );
  }
  if (!allSignificant(samples, fit)) {
    warn("echo-within-noise", `An echo of ${pointer} does not stand out from the noise. Ask for fewer echoes.`);
  }
}

export function fitRecord(recording: Recording, context: Context): FittedRecord {
  const { pointer, knownFrequencies } = recording;
  if (maxAbs(recording.samples) === 0) throw badField(pointer, "is zero throughout", "no-echo");
  const { samples, units } = inSampleUnits(recording);
  const free = freeParameters(knownFrequencies !== undefined);
  const start = roughFit(recording, samples, units, context).echoes.map((echo, e) =>
    knownFrequencies ? { ...echo, frequency: knownFrequencies[e] * units.dt } : echo,
  );
  const fit = refine(samples, start, "full", free);
  const errors = unitErrors(recording, samples, fit);
  warnOfPoorFit(pointer, samples, fit, context);

  const noise = Math.sqrt(fit.rss / (samples.length - errors.length));
  const echoes = fit.echoes.map((echo, e) => ({
    ...toRequestUnits(echo, units),
    standardErrors: byParameter((name) =>
      free.includes(name) ? noise * errors[e * free.length + free.indexOf(name)] * unitSizes(units)[name] : 0,
    ),
  }));
  if (knownFrequencies) restoreFrequencies(echoes, knownFrequencies, pointer);
  return { echoes, noiseLevel: noise * units.peak, explained: 1 - fit.rss / energy(samples) };
}

/** Puts the known frequencies back as they were sent, without the rounding of the change of units. */
function restoreFrequencies(echoes: { frequency: number }[], known: readonly number[], pointer: string): void {
  for (const [e, echo] of echoes.entries()) {
    if (Math.abs(echo.frequency / known[e] - 1) > 1e-12) {
      throw new Refusal(
        "not-converged",
        `The echoes of ${pointer} do not arrive in the order of \`knownFrequencies\`.`,
      );
    }
    echo.frequency = known[e];
  }
}
