// The infinite-horizon tracker u = −Kx + E(r − s) + F_d·d + F_u·u*, on square roots throughout.
import {
  blockDiagonal,
  type Complex,
  eigenvalues,
  hcat,
  type Matrix,
  norm,
  powerOfTwo,
  range,
  reciprocals,
  solveRight,
  solveUpper,
} from "../../linalg/index.ts";
import { rescale } from "../balance.ts";
import { stateScales } from "../balance-states.ts";
import { requireDetectable, requireStabilizable } from "../controllability.ts";
import type { Plant } from "../plant.ts";
import { solveSquareRootRiccati, triangularize } from "../riccati/square-root.ts";
import { unstableValues } from "../stability.ts";
import { firstMarkovParameter } from "../subspace-zeros.ts";
import { type TrackingProblem, weightedPlant } from "./cost.ts";

export interface TrackerGains {
  readonly K: Matrix;
  readonly E: Matrix;
  readonly disturbanceGain: Matrix;
  readonly inputGain: Matrix;
  readonly P: Matrix;
  readonly poles: readonly Complex[];
}

export interface TrackerDesign {
  readonly gains: TrackerGains;
  /** TᵀT = R + DᵀQD + BᵀPB: straying from the law's input by δ costs ½‖Tδ‖². */
  readonly T: Matrix;
  /** An estimate of the relative error of K. */
  readonly error: number;
}

/** The plant under u = −Kx + Ew, from w to y. */
export function trackingLoop({ A, B, C, D, dt }: Plant, K: Matrix, E: Matrix): Plant {
  return { A: A.sub(B.mul(K)), B: B.mul(E), C: C.sub(D.mul(K)), D: D.mul(E), dt };
}

/**
 * [E, F_u, F_d] in the weighted plant's units. Under u = −Kx + v its steady output is Gv + Hd, and v is the
 * least-squares solution of Gv = [Q^½(r − s); R^½u*] − Hd.
 */
function steadyFeedforward({ A, B, C, D }: Plant, K: Matrix, roots: Matrix): Matrix {
  const m = B.cols;
  const H = solveRight(C.sub(D.mul(K)), B.mul(K).sub(A).shift(1));
  const triangle = triangularize(hcat(H.mul(B).add(D), roots, H.neg()), m).sliceRows(0, m);
  return solveUpper(triangle.sliceCols(0, m), triangle.sliceCols(m));
}

/** Refuses with `not-stabilizable`, or with `not-detectable` if the cost does not see an unstable mode. */
export function designTracker(problem: TrackingProblem): TrackerDesign {
  const { plant, rootQ, rootR } = problem;
  const [m, p] = [rootR.cols, rootQ.cols];
  const weighted = weightedPlant(problem);
  requireStabilizable(plant.A, plant.B, plant.dt);
  requireDetectable(plant.A, rootQ.mul(plant.C), plant.dt);

  const states = stateScales(plant);
  const perState = reciprocals(states);
  const drives = plant.B.scaleRows(perState);
  const inputs = range(m).map((j) => 1 / powerOfTwo(norm(drives.getCol(j))));
  const outputs = range(weighted.C.rows).map(() => 1);
  const balanced = rescale(weighted, states, inputs, outputs);
  const { S, K, T, error } = solveSquareRootRiccati(balanced.A, balanced.B, balanced.C, balanced.D);
  const feedforward = steadyFeedforward(balanced, K, blockDiagonal(rootQ, rootR)).scaleRows(inputs);
  const rootP = S.scaleCols(perState);
  const gain = K.scaleRows(inputs).scaleCols(perState);
  const gains = {
    K: gain,
    E: feedforward.sliceCols(0, p),
    inputGain: feedforward.sliceCols(p, p + m),
    disturbanceGain: feedforward.sliceCols(p + m).scaleCols(perState),
    P: rootP.tMul(rootP),
    poles: eigenvalues(plant.A.sub(plant.B.mul(gain))),
  };
  return { gains, T: T.scaleCols(reciprocals(inputs)), error };
}

/** The samples that an input takes to reach the output, which is how far ahead a tracker reads its reference. */
export function advanceOf(plant: Plant): number {
  return plant.D.maxAbs() > 0 ? 0 : firstMarkovParameter(plant).relativeDegree;
}

/** The values that are not inside the unit circle by more than 1e-9. */
export function notInside(values: readonly Complex[]): Complex[] {
  return unstableValues(values, 1, 1e-9);
}
