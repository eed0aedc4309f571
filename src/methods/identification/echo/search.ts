// Finds the echoes one at a time, each from the residual that the others leave.
import { Refusal } from "../../../numerics/refusal.ts";
import { type Echo, energy, residualOf } from "./model.ts";
import { type Fit, refine } from "./refine.ts";
import { candidateEchoes, splitStarts, withCarriersInStep } from "./starts.ts";

/** A fit that leaves less than this share of the record's energy is exact. */
export const EXACT_FIT = 1e-10;

/** The most echoes that are sought where no count is given. */
const MOST_FOUND = 8;

export const SAMPLES_PER_ECHO = 10;

const isExact = (samples: Float64Array, { rss }: Fit) => rss <= EXACT_FIT * energy(samples);

/** N·ln(RSS before / RSS after) ≥ 10·ln N: twice what the Bayesian information criterion asks of five parameters. */
function isSignificant(samples: Float64Array, before: number, after: number): boolean {
  return samples.length * Math.log(before / after) >= 10 * Math.log(samples.length);
}

const without = (echoes: readonly Echo[], e: number) => echoes.filter((_, other) => other !== e);

/** Whether the record shows each of these echoes above its noise. */
export function allSignificant(samples: Float64Array, { echoes, rss }: Fit): boolean {
  return echoes.every((_, e) => isSignificant(samples, energy(residualOf(samples, without(echoes, e))), rss));
}

const bestOf = (fits: Fit[]) => fits.reduce((best, fit) => (fit.rss < best.rss ? fit : best));

function withOneMore(samples: Float64Array, echoes: readonly Echo[]): Fit {
  const residual = residualOf(samples, echoes);
  const added = candidateEchoes(residual).map((candidate) => [...echoes, candidate]);
  const starts = [...added, ...splitStarts(samples, residual, echoes)];
  return bestOf(starts.map((start) => refine(samples, start, "rough")));
}

/** The best fit that leaves out one of the echoes. */
function withOneFewer(samples: Float64Array, echoes: readonly Echo[]): Fit {
  return bestOf(echoes.map((_, e) => refine(samples, without(echoes, e), "rough")));
}

/** An early echo may have stood for two that overlap, and be of no use once both are found. */
function withoutRedundant(samples: Float64Array, fit: Fit): Fit {
  if (fit.echoes.length < 3) return fit;
  const fewer = withOneFewer(samples, fit.echoes);
  const isNeeded = !isExact(samples, fewer) && isSignificant(samples, fewer.rss, fit.rss);
  return isNeeded ? fit : withoutRedundant(samples, fewer);
}

/** As many echoes as stand out from the noise. */
export function findEchoes(samples: Float64Array, progress: (fraction: number) => void): Fit {
  const most = Math.min(MOST_FOUND, Math.floor(samples.length / SAMPLES_PER_ECHO));
  let fit: Fit = { echoes: [], rss: energy(samples) };
  while (fit.echoes.length < most && !isExact(samples, fit)) {
    progress(fit.echoes.length / most);
    const next = withOneMore(samples, fit.echoes);
    if (!isSignificant(samples, fit.rss, next.rss)) break;
    fit = next;
  }
  return withoutRedundant(samples, fit);
}

/** Exactly `count` echoes. */
export function findCountedEchoes(samples: Float64Array, count: number, progress: (fraction: number) => void): Fit {
  let fit: Fit = { echoes: [], rss: energy(samples) };
  while (fit.echoes.length < count) {
    const found = fit.echoes.length;
    if (isExact(samples, fit)) {
      const detail = `${count} echoes were asked for, but a record is explained exactly by ${found}. Ask for fewer.`;
      throw new Refusal("not-converged", detail, { evidence: { found } });
    }
    progress(found / count);
    fit = withOneMore(samples, fit.echoes);
  }
  if (count < 2 || isExact(samples, fit)) return fit;
  // Where the greedy choices went astray, one more echo still gains much, and shows which of them to give up.
  const more = withOneMore(samples, fit.echoes);
  return isSignificant(samples, fit.rss, more.rss) ? bestOf([fit, withOneFewer(samples, more.echoes)]) : fit;
}

/** From the caller's echoes, as given and with their carriers put in step with the record. */
export function fitFrom(samples: Float64Array, start: readonly Echo[]): Fit {
  return bestOf([start, withCarriersInStep(samples, [], start)].map((echoes) => refine(samples, echoes, "rough")));
}
