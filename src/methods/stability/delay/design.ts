import type { Context } from "../../../contract/index.ts";
import { findCrossings, MOST_SAMPLES, sampleMargin, stableIntervals } from "../../../control/delay/margin.ts";
import { boundarySide, type Roots, worstRoots } from "../../../control/delay/roots.ts";
import { solventCandidates } from "../../../control/delay/solvent.ts";
import { Characteristic, growthOf, loopsOf } from "../../../control/delay/system.ts";
import { type Complex, type ComplexMatrix, largest } from "../../../linalg/index.ts";
import { unlessRefused } from "../../../numerics/trial.ts";
import type { ReportedSolvent, Request, Verdict } from "./schema.ts";
import { lyapunovMatrix, solventChecks } from "./solvent-checks.ts";

export function verdictOf(
  delta: Characteristic,
  roots: readonly Complex[],
): Pick<Verdict, "verdict" | "unstableCount"> {
  const sides = roots.map((root) => boundarySide(delta, root));
  const unstableCount = sides.filter((side) => side > 1).length;
  if (unstableCount > 0) return { verdict: "unstable", unstableCount };
  return { verdict: largest(sides) >= -1 ? "marginal" : "stable", unstableCount };
}

function marginsOf({ system, maxDelay }: Request, delta: Characteristic, isStable: boolean, warn: Context["warn"]) {
  const delays = new Set(system.terms.map(({ delay }) => delay));
  const [delay = 0] = delays;
  const wantsIntervals = maxDelay !== undefined && !system.discrete && delays.size <= 1;
  if (maxDelay !== undefined && !wantsIntervals) {
    warn("intervals-omitted", "Stable intervals are given only for a continuous system with one distinct delay.");
  }
  if (!isStable && !wantsIntervals) return {};
  const found = findCrossings(delta);
  const intervals = wantsIntervals ? { stableIntervals: stableIntervals(delta, found, delay, maxDelay) } : {};
  if (!isStable) return intervals;
  const [first] = found.crossings;
  if (!system.discrete)
    return { ...intervals, delayMargin: first?.extraDelay ?? Infinity, crossingFrequency: first?.frequency };
  const delayMargin = sampleMargin(delta, found);
  if (delayMargin === MOST_SAMPLES)
    warn("margin-is-lower-bound", `The search for the margin ends at ${MOST_SAMPLES} extra samples.`);
  return { delayMargin };
}

export type FoundSolvent = ReportedSolvent & { readonly subsystem: number; readonly S: ComplexMatrix };

/** The first candidate that holds in its equations. There may be none, which never affects the verdict. */
function findSolvent(
  { system, subsystems, largestOrder }: Request,
  roots: Roots,
  isStable: boolean,
): FoundSolvent | undefined {
  for (const { R, S, eigenvalues, index } of solventCandidates(system, roots, subsystems, largestOrder)) {
    const found = unlessRefused(() => {
      const solvent = { R, eigenvalues, P: isStable ? lyapunovMatrix(R, system.discrete) : undefined };
      return solventChecks(system, subsystems[index], solvent, S, roots.roots[0]).every(({ passed }) => passed)
        ? solvent
        : undefined;
    });
    if (found) return { ...found, S, subsystem: subsystems[index].index };
  }
  return undefined;
}

export function judgeDelays(request: Request, { progress, warn }: Context): Verdict & { solvent?: FoundSolvent } {
  const { discrete } = request.system;
  const delta = new Characteristic(loopsOf(request.system));
  const found = worstRoots(delta, request.rootCount, request.largestOrder, (fraction) =>
    progress(0.5 * fraction, "roots"),
  );
  const { roots, level } = found;
  if (found.truncated) {
    warn(
      "roots-truncated",
      `Only ${roots.length} roots have a ${discrete ? "modulus" : "real part"} above ${level.toPrecision(4)}, where the search ends.`,
    );
  }
  const verdict = verdictOf(delta, roots);
  const isStable = verdict.verdict === "stable";
  const worst = roots.length > 0 ? growthOf(roots[0], discrete) : delta.size && level;
  progress(0.5, "margin");
  const margins = marginsOf(request, delta, isStable, warn);
  progress(0.7, "solvent");
  const solvent = findSolvent(request, found, isStable);
  const growth = discrete ? { spectralRadius: worst } : { abscissa: worst };
  return {
    ...verdict,
    ...growth,
    roots,
    completeAbove: level,
    ...margins,
    solventFound: solvent !== undefined,
    solvent,
  };
}
