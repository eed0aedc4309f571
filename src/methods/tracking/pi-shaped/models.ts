// The plant with its integrators v⁺ = v + dt·ξ(y − r), seen from its filters and from the points where a loop opens.
import type { Plant } from "../../../control/plant.ts";
import { block, hcat, Matrix, vcat } from "../../../linalg/index.ts";

export function mixedPlant(plant: Plant, mixer: Matrix): Plant {
  return { ...plant, C: mixer.mul(plant.C), D: mixer.mul(plant.D) };
}

/** The state is [x; v], and the output the filtered error Kp·e + Ki·v + (e⁺ − e), with e = ξy at r = 0. */
export function filteredPlant({ A, B, C, dt }: Plant, kp: number[], ki: number[]): Plant {
  return {
    A: block([
      [A, 0],
      [C.scale(dt), Matrix.identity(C.rows)],
    ]),
    B: vcat(B, Matrix.zeros(C.rows, B.cols)),
    C: hcat(C.scaleRows(kp.map((gain) => gain - 1)).add(C.mul(A)), Matrix.diagonal(ki)),
    D: C.mul(B),
    dt,
  };
}

/** (I + L)⁻¹ for the loop L that is opened at the plant's inputs, and for the one opened before the integrators. */
export function sensitivities(mixed: Plant, filtered: Plant, K: Matrix): { control: Plant; reference: Plant } {
  const { C, dt } = mixed;
  const [q, n] = [C.rows, C.cols];
  const A = filtered.A.sub(filtered.B.mul(K));
  return {
    control: { A, B: filtered.B, C: K.neg(), D: Matrix.identity(K.rows), dt },
    reference: {
      A,
      B: vcat(Matrix.zeros(n, q), Matrix.identity(q, dt)),
      C: hcat(C, Matrix.zeros(q)),
      D: Matrix.identity(q),
      dt,
    },
  };
}
