import { stabilityClaimCheck } from "../../../contract/compensator/poles.ts";
import { decouplingLawChecks } from "../../../contract/decoupling/law.ts";
import { above, atMost, type Check, holds, independentSingularValues } from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { rankDropCheck, rootsCheck } from "../../../contract/zero-checks.ts";
import { balancePlant } from "../../../control/balance.ts";
import { balanceStates } from "../../../control/balance-states.ts";
import { type Plant, pickOutputs, sizesOf, systemMatrix } from "../../../control/plant.ts";
import { unstableValues } from "../../../control/stability.ts";
import { cDistance, EPS, largest, type Matrix, range, smallest, sum, vcat } from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";
import { verdictCheck } from "./verify-verdict.ts";

/** A Markov parameter below this, relative to the product of its factors' norms, is zero. */
const VANISHING = 1e-8;
/** A D* that is said to be singular is so to this, once its rows have unit length. */
const SINGULAR = 1e-6;

const unit = (M: Matrix) => M.scale(1 / (M.norm() || 1));

/** For each row, the δᵢ rows cᵢAᵏB, each relative to the norms of cᵢAᵏ and B. */
function markovRows({ A, B, C }: Plant, relativeDegrees: readonly number[]): Matrix[][] {
  return relativeDegrees.map((degree, i) => {
    const rows = [unit(C.pickRows([i]))];
    for (const k of range(degree - 1)) rows.push(unit(rows[k].mul(A)));
    return rows.map((row) => row.mul(unit(B)));
  });
}

/** The Markov parameters before D* vanish, and D* has the rank that is claimed. */
function markovChecks(markov: Matrix[][], leading: Matrix, { decouplable }: Result): Check[] {
  const early = markov.flatMap((rows) => rows.slice(0, -1).map((row) => row.norm()));
  const least = smallest(independentSingularValues(leading));
  return [
    atMost("relative-degrees", largest([0, ...early]), VANISHING),
    decouplable
      ? above("decoupling-matrix-regular", least, EPS)
      : atMost("decoupling-matrix-singular", least, SINGULAR),
  ];
}

/** A square plant has n − Σδᵢ zeros just when D* is regular, and the rows and the cancelled zeros make up n poles. */
function countsAgree(n: number, result: Result): boolean {
  const { zeros, cancelledZeros, relativeDegrees, poleCounts, coupledRow, coupledRowCandidates, verdict } = result;
  if (result.decouplable !== (zeros.length + sum(relativeDegrees) === n)) return false;
  if ((verdict === "coupled-row") !== coupledRowCandidates.some((row) => row === coupledRow)) return false;
  if (!poleCounts) return verdict === "several-coupled-rows";
  return sum(poleCounts) + cancelledZeros.length === n && poleCounts.every((count, i) => count >= relativeDegrees[i]);
}

function analysisChecks(plant: Plant, result: Result): Check[] {
  const { n, m } = sizesOf(plant);
  const { zeros, cancelledZeros } = result;
  const kept = zeros.filter((zero) => !cancelledZeros.some((other) => cDistance(zero, other) === 0));
  const markov = markovRows(plant, result.relativeDegrees);
  const leading = vcat(...markov.map((rows) => unit(rows[rows.length - 1])));
  const areZeros = kept.length + cancelledZeros.length === zeros.length;
  return [
    rankDropCheck("rank-drop-at-zeros", plant, m, zeros),
    rootsCheck("zeros-complete", systemMatrix(plant), n, zeros, SINGULAR),
    holds("cancelled-zeros-stable", areZeros && unstableValues(cancelledZeros, plant.dt).length === 0),
    ...markovChecks(markov, leading, result),
    holds("counts-agree", countsAgree(n, result)),
    verdictCheck(plant, kept, leading, result),
  ];
}

function designChecks({ plant, wish }: Request, result: Result): Check[] {
  if (!wish) return [];
  const { K, M, poles, stable, closedLoop } = result;
  if (!K || !M || !poles || stable === undefined) return [holds("design-given", false)];
  const loop = plant.A.sub(plant.B.mul(K));
  const isMeantStable = unstableValues(wish.rowPoles.flat(), plant.dt, plant.dt > 0 ? 1e-12 : 0).length === 0;
  return [
    ...decouplingLawChecks(plant, wish, result, { K, M, closedLoop }),
    reportedPolesCheck("poles-of-loop", loop, poles, undefined, balanceStates(plant).A.norm()),
    isMeantStable && !stable ? holds("stable", false) : stabilityClaimCheck(loop, plant.dt, stable),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const { plant } = balancePlant(pickOutputs(request.plant, request.options.controlled));
  return [...analysisChecks(plant, result), ...designChecks(request, result)];
}
