// The random search for outputs of a tall plant that make it square and minimum phase.
import type { Context } from "../../../contract/index.ts";
import { balanceStates } from "../../../control/balance-states.ts";
import { minimalRealization } from "../../../control/minimal.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { invariantZeros } from "../../../control/zeros.ts";
import { attempt, eigenvalues, type Matrix, norm, range, solve } from "../../../linalg/index.ts";
import { Random } from "../../../numerics/random.ts";
import { mixedPlant } from "./models.ts";

const DRAWS = 2000;

/** The largest |zero| of a square plant with an invertible CB, from the dynamics that keep its output at zero. */
function radiusByInversion({ A, B, C }: Plant): number {
  return spectralRadius(eigenvalues(A.sub(B.mul(solve(C.mul(B), C.mul(A))))));
}

function radiusByStaircase(square: Plant): number {
  return spectralRadius(invariantZeros(square).zeros);
}

/** Of random ξ with orthonormal rows, on outputs scaled to unit rows of C, the one whose largest |zero| is least. */
export function searchMixer(plant: Plant, seed: number, { progress }: Context): Matrix {
  const { m, p } = sizesOf(plant);
  const perOutput = plant.C.toRows().map((row) => 1 / (norm(row) || 1));
  const minimal = balanceStates(minimalRealization(plant).plant);
  const isDirect = invariantZeros(minimal).infiniteZeroOrders.filter((order) => order === 1).length === m;
  const radiusOf = isDirect ? radiusByInversion : radiusByStaircase;
  const random = new Random(seed);
  const candidates = range(DRAWS).map((draw) => {
    progress(draw / DRAWS, "searching for an output mixer");
    const mixer = random.orthonormal(p, m).t().scaleCols(perOutput);
    return { mixer, radius: attempt(() => radiusOf(mixedPlant(minimal, mixer))) ?? Infinity };
  });
  return candidates.reduce((best, candidate) => (candidate.radius < best.radius ? candidate : best)).mixer;
}
