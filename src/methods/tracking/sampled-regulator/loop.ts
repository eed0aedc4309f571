// A returned controller and its hold around a continuous plant. Nothing here knows the design model.
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { evenTimes, sampleTimes, simulate, tailOf } from "../../../control/simulate.ts";
import { abscissa, spectralRadius } from "../../../control/stability.ts";
import { solveSylvester } from "../../../control/sylvester.ts";
import { block, type Complex, expm, hcat, largest, Matrix, norm2, range, vcat } from "../../../linalg/index.ts";
import { unlessRefused } from "../../../numerics/trial.ts";
import type { Regulated } from "./generator.ts";
import { POINTS_PER_PERIOD, type Request, type Run } from "./request.ts";
import type { Result } from "./schema.ts";

const RIPPLE_POINTS = 64;

export interface Loop {
  /** The next sample, or if dt = 0 the derivative, of (x, ξ, w). */
  readonly whole: Matrix;
  /** Its part for (x, ξ), whose eigenvalues are the poles. */
  readonly A: Matrix;
  readonly dt: number;
  /** The errors at θ = 0, T/parts, …, T from (x, ξ, w) at the sample; in continuous time, the one error. */
  errorsWithin(parts: number): Matrix[];
}

type Regulator = Pick<Result, "controller" | "internalModelA" | "internalModelC">;

export function closeLoop({ plant, S, P, R }: Regulated, regulator: Regulator, form: Request["form"]): Loop {
  const { controller } = regulator;
  const { n, m } = sizesOf(plant);
  const order = n + controller.A.rows;
  const unit = Matrix.identity(order + S.rows);
  const [x, xi, w] = [unit.sliceRows(0, n), unit.sliceRows(n, order), unit.sliceRows(order)];
  const e = plant.C.mul(x).sub(R.mul(w));
  const u = controller.C.mul(xi).add(controller.D.mul(e));
  const loopOf = (nextX: Matrix, nextW: Matrix, errorsWithin: Loop["errorsWithin"]): Loop => {
    const whole = vcat(nextX, controller.A.mul(xi).add(controller.B.mul(e)), nextW);
    return { whole, A: whole.slice(0, order, 0, order), dt: controller.dt, errorsWithin };
  };
  if (form === "continuous") return loopOf(hcat(plant.A, plant.B, P).mul(vcat(x, u, w)), S.mul(w), () => [e]);

  // Between samples (x, w, v, η) runs freely, with u = v + Hη. A zero-order hold has no η.
  const held = form === "ripple-free" ? regulator.internalModelA.rows : 0;
  const [Phi, H] = [regulator.internalModelA.slice(0, held, 0, held), regulator.internalModelC.sliceCols(0, held)];
  const generator = block([
    [plant.A, P, plant.B, plant.B.mul(H)],
    [0, S, 0, 0],
    [0, 0, Matrix.zeros(m), 0],
    [0, 0, 0, Phi],
  ]);
  const eta = xi.sliceRows(xi.rows - held);
  const start = vcat(x, w, u.sub(H.mul(eta)), eta);
  const end = expm(generator.scale(controller.dt)).mul(start);
  return loopOf(end.sliceRows(0, n), end.sliceRows(n, n + S.rows), (parts) => {
    const flow = expm(generator.scale(controller.dt / parts));
    const readouts = [hcat(plant.C, R.neg(), Matrix.zeros(m, m + held))];
    for (const j of range(parts)) readouts.push(readouts[j].mul(flow));
    return readouts.map((readout) => readout.mul(start));
  });
}

/** The norms of the error in the steady state (x, ξ) = Xw; ∞ where there is none that can be computed. */
export function steadyErrors({ whole, A, errorsWithin }: Loop): { sampleError: number; ripple: number } {
  const [drive, generator] = [
    whole.slice(0, A.rows, A.rows, whole.cols),
    whole.slice(A.rows, whole.rows, A.rows, whole.cols),
  ];
  const X = unlessRefused(() => solveSylvester(A, generator.neg(), drive.neg()));
  if (!X) return { sampleError: Infinity, ripple: Infinity };
  const steady = vcat(X, Matrix.identity(X.cols));
  const norms = errorsWithin(RIPPLE_POINTS).map((error) => norm2(error.mul(steady)));
  return { sampleError: norms[0], ripple: largest(norms) };
}

export function decayRateOf(poles: readonly Complex[], dt: number): number {
  return dt > 0 ? -Math.log(spectralRadius(poles)) / dt : -abscissa(poles);
}

export function respond({ whole, A, dt, errorsWithin }: Loop, { duration, points, x, w }: Run): Result["response"] {
  const parts = dt > 0 ? POINTS_PER_PERIOD : 1;
  const C = vcat(...errorsWithin(parts).slice(0, parts));
  const free: Plant = { A: whole, B: Matrix.zeros(whole.rows, 0), C, D: Matrix.zeros(C.rows, 0), dt };
  const times = dt > 0 ? sampleTimes(points, dt / parts) : evenTimes(duration, points);
  const initialState = [...x, ...range(A.rows - x.length).map(() => 0), ...w];
  const { outputs } = simulate(free, Matrix.zeros(points / parts, 0), {
    times: dt > 0 ? undefined : times,
    initialState,
  });
  const errors = Matrix.fromColumnMajor(C.rows / parts, points, outputs.t().data).t();
  return { times, errors, peakError: errors.maxAbs(), tailError: tailOf(errors, 0.1) };
}
