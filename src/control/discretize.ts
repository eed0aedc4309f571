import { block, expm, hcat, lu, Matrix, powerOfTwo } from "../linalg/index.ts";
import { balanceStates } from "./balance-states.ts";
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

/**
 * A continuous plant sampled with a first-order hold, which joins the input's samples by straight lines. With Γ₂ the
 * state after one period of a ramp from 0 to 1, the sampled state is x − Γ₂u (Franklin, Powell and Workman, 1998).
 */
export function sampleWithRamps({ A, B, C, D }: Plant, dt: number): Plant {
  const [n, m] = [A.rows, B.cols];
  const size = powerOfTwo(16 * B.norm1() * dt);
  const driven = block([
    [A.scale(dt), B.scale(dt / size)],
    [0, Matrix.zeros(m)],
  ]);
  const { Phi: flow, Gamma } = holdTransition(driven, hcat(Matrix.zeros(m, n), Matrix.identity(m)).t(), 1);
  const [Phi, step, ramp] = [flow.slice(0, n, 0, n), flow.slice(0, n, n, n + m), Gamma.sliceRows(0, n)];
  return { A: Phi, B: step.add(Phi.shift(-1).mul(ramp)).scale(size), C, D: D.add(C.mul(ramp), size), dt };
}

/** The α of Tustin's rule s = α(z − 1)/(z + 1): 2/dt, or that which keeps the response at the frequency `prewarp`. */
export function tustinRate(dt: number, prewarp = 0): number {
  return prewarp > 0 ? prewarp / Math.tan((prewarp * dt) / 2) : 2 / dt;
}

/** The discrete plant G(α(z − 1)/(z + 1)). The continuous one must have no pole at α. */
export function sampleByTustin(plant: Plant, dt: number, alpha = tustinRate(dt)): Plant {
  const { A, B, C, D } = balanceStates(plant);
  const factors = lu(A.neg().shift(alpha));
  const drive = factors.solve(B);
  return {
    A: factors.solve(A.scale(2)).shift(1),
    B: drive.scale(2),
    C: factors.solveTransposed(C.t()).t().scale(alpha),
    D: D.add(C.mul(drive)),
    dt,
  };
}

/**
 * The continuous plant G((1 + s)/(1 − s)), whose response at tan(ω·dt/2) is the discrete one's at ω. That must have
 * no pole at −1.
 */
export function continuousImage({ A, B, C, D }: Plant): Plant {
  const factors = lu(A.shift(1));
  const drive = factors.solve(B);
  return {
    A: factors.solve(A.shift(-1)),
    B: drive.scale(Math.SQRT2),
    C: factors.solveTransposed(C.t()).t().scale(Math.SQRT2),
    D: D.sub(C.mul(drive)),
    dt: 0,
  };
}
