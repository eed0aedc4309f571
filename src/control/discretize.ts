import { block, expm, Matrix, powerOfTwo } from "../linalg/index.ts";
import type { Plant } from "./plant.ts";

/** x(h) = Φx(0) + Γu under a constant input u: Φ = e^(Ah) and Γ = ∫₀ʰ e^(At) dt·B. */
export function holdTransition(A: Matrix, B: Matrix, h: number): { Phi: Matrix; Gamma: Matrix } {
  const n = A.rows;
  // B enters linearly, so it is scaled to where it cannot add to the number of squarings.
  const size = powerOfTwo(16 * B.norm1());
  const exponential = expm(
    block([
      [A.scale(h), B.scale(1 / size)],
      [0, Matrix.zeros(B.cols)],
    ]),
  );
  return { Phi: exponential.slice(0, n, 0, n), Gamma: exponential.slice(0, n, n, n + B.cols).scale(size * h) };
}

/** A continuous plant sampled with a zero-order hold. */
export function sampleWithHold(plant: Plant, dt: number): Plant {
  const { Phi, Gamma } = holdTransition(plant.A, plant.B, dt);
  return { ...plant, A: Phi, B: Gamma, dt };
}
