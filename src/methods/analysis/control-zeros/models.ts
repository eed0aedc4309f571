import { balanceStates } from "../../../control/balance-states.ts";
import { dual, type Plant, sizesOf } from "../../../control/plant.ts";
import type { TrackingProblem } from "../../../control/tracker/cost.ts";
import { trackingLoop } from "../../../control/tracker/gains.ts";
import { type Matrix, norm, powerOfTwo, range, solveRight, vcat } from "../../../linalg/index.ts";
import type { Request } from "./schema.ts";

/** The tracker's problem on the minimal plant. The mixer of a fat one makes the weight ξᵀQξ. */
export function trackerProblem({ rootQ, rootR, outputMixer }: Request, plant: Plant): TrackingProblem {
  const isFat = plant.B.cols > plant.C.rows;
  return { plant, rootQ: isFat && outputMixer ? rootQ.mul(outputMixer) : rootQ, rootR };
}

/** A fat plant is squared by the tracker's gains, and a tall one by the mixer. */
export function squaredPlant(plant: Plant, mixer: Matrix, gains?: { K: Matrix; E: Matrix }): Plant {
  const { m, p } = sizesOf(plant);
  if (m > p && gains) return trackingLoop(plant, gains.K, gains.E);
  return m < p ? { ...plant, C: mixer.mul(plant.C), D: mixer.mul(plant.D) } : plant;
}

/**
 * A balanced plant H with no fewer outputs than inputs, such that the tracker's poles tend to the stable zeros of H~H:
 * Q^½G, or if G is fat the transpose of GR^−½. The sizes of its inputs do not matter, and are made alike.
 */
export function highGainPlant({ plant, rootQ, rootR }: TrackingProblem): Plant {
  const { B, C, D } = plant;
  const tall = balanceStates(
    B.cols > C.rows
      ? dual({ ...plant, B: solveRight(B, rootR), D: solveRight(D, rootR) })
      : { ...plant, C: rootQ.mul(C), D: rootQ.mul(D) },
  );
  const perOutput = 1 / powerOfTwo(tall.C.norm());
  const drives = vcat(tall.B, tall.D.scale(perOutput));
  const inputs = range(drives.cols).map((j) => 1 / powerOfTwo(norm(drives.getCol(j))));
  return {
    ...tall,
    B: tall.B.scaleCols(inputs),
    C: tall.C.scale(perOutput),
    D: tall.D.scale(perOutput).scaleCols(inputs),
  };
}
