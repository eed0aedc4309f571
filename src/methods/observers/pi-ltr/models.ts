// The models that the two observers are built on, and the loop that they try to recover.
import type { Noise } from "../../../control/observer.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { block, hcat, Matrix, vcat } from "../../../linalg/index.ts";
import type { Request } from "./schema.ts";

/** Below this, a recovery matrix counts as zero. */
export const RECOVERED = 1e-7;

export interface ObserverModel {
  readonly plant: Plant;
  readonly K: Matrix;
  readonly noise: Noise;
}

/** The plant with a constant disturbance v at its input, which is estimated and not fed back; and the plant alone. */
export function observerModels({ plant, Q, R }: Request, K: Matrix): { pi: ObserverModel; plain: ObserverModel } {
  const { n, m, p } = sizesOf(plant);
  const A = block([
    [plant.A, plant.B],
    [0, Matrix.identity(m)],
  ]);
  const augmented = { ...plant, A, B: vcat(plant.B, Matrix.zeros(m)), C: hcat(plant.C, Matrix.zeros(p, m)) };
  return {
    pi: { plant: augmented, K: hcat(K, Matrix.zeros(m)), noise: { Q, R } },
    plain: { plant, K, noise: { Q: Q.slice(0, n, 0, n), R } },
  };
}

/** S_T = I − K(zI − A + BK)⁻¹B */
export function targetSensitivity({ A, B, dt }: Plant, K: Matrix): Plant {
  return { A: A.sub(B.mul(K)), B, C: K.neg(), D: Matrix.identity(B.cols), dt };
}
