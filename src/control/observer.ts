// Full-order state observers. Their gains are those of state feedback for the dual pair (Aᵀ, Cᵀ).
import { type Complex, hcat, Matrix, solve } from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import { refuseModes } from "./controllability.ts";
import { placePoles } from "./place.ts";
import type { Plant } from "./plant.ts";
import { type RiccatiEquation, type RiccatiSolution, solveRiccati } from "./riccati.ts";

/** Runs a design for the dual pair, and words its refusals for the outputs. */
function onDual<T>(design: () => T): T {
  try {
    return design();
  } catch (error) {
    if (error instanceof Refusal && (error.code === "not-stabilizable" || error.code === "not-controllable")) {
      const modes = error.details.evidence?.modes as Complex[];
      refuseModes(error.code === "not-stabilizable" ? "not-detectable" : "not-observable", modes);
    }
    throw error;
  }
}

/** The estimator x̂' = Ax̂ + Bu + L(y − Cx̂ − Du) as a plant with the input [u; y] and the output x̂. */
export function observerPlant({ A, B, C, D, dt }: Plant, L: Matrix): Plant {
  const inputs = hcat(B.sub(L.mul(D)), L);
  return { A: A.sub(L.mul(C)), B: inputs, C: Matrix.identity(A.rows), D: Matrix.zeros(A.rows, inputs.cols), dt };
}

/** L that gives A − LC these poles. Refuses with `not-observable`. */
export function placeObserverPoles(A: Matrix, C: Matrix, poles: readonly Complex[], dt = 0): Matrix {
  return onDual(() => placePoles(A.t(), C.t(), poles, dt)).t();
}

/** The covariances of the noise on the state (n × n), of that on the output (p × p), and between them (n × p). */
export interface Noise {
  readonly Q: Matrix;
  readonly R: Matrix;
  readonly S?: Matrix;
}

type Sensed = Pick<Plant, "A" | "C" | "dt">;

export interface KalmanGain extends Pick<RiccatiSolution, "poles" | "error" | "sensitivity"> {
  /** In discrete time, the predictor's gain. */
  readonly L: Matrix;
  /** In discrete time, the filter's gain PCᵀ(CPCᵀ + R)⁻¹. */
  readonly M?: Matrix;
  /** The covariance of the error; in discrete time, before the measurement. */
  readonly P: Matrix;
}

/** The Riccati equation whose solution is P and whose gain is Lᵀ. */
export function filterEquation({ A, C, dt }: Sensed, { Q, R, S }: Noise): RiccatiEquation {
  return { A: A.t(), B: C.t(), Q, R, S, discrete: dt > 0 };
}

/** The steady-state Kalman filter. Refuses with `not-detectable` or `no-stabilizing-solution`. */
export function kalmanGain(plant: Sensed, noise: Noise): KalmanGain {
  const { X: P, K, ...quality } = onDual(() => solveRiccati(filterEquation(plant, noise)));
  if (plant.dt === 0) return { L: K.t(), P, ...quality };
  const CP = plant.C.mul(P);
  return { L: K.t(), M: solve(CP.mulT(plant.C).add(noise.R), CP).t(), P, ...quality };
}
