// Loops that are closed from a returned compensator alone, and run sample by sample.
import { closeLoop } from "../../src/control/connect.ts";
import { responseAt } from "../../src/control/plant.ts";
import { Matrix, range, vcat } from "../../src/linalg/index.ts";
import { polyMul } from "../../src/numerics/polynomial.ts";

/** ψ of a step and a sine of this frequency. */
export const stepAndSine = (frequency, dt) =>
  dt > 0 ? polyMul([1, -1], [1, -2 * Math.cos(frequency * dt), 1]) : [1, 0, frequency ** 2, 0];

/** The plant with each entry of A, B and C off by up to this fraction. */
export function perturbed(random, plant, fraction) {
  const off = (M) => M.map((value) => value * (1 + fraction * random.uniform(-1, 1)));
  return { ...plant, A: off(plant.A), B: off(plant.B), C: off(plant.C) };
}

/** The response at s from a disturbance at every state to the outputs. */
export function disturbanceResponse(plant, controller, s) {
  const n = plant.A.rows;
  const B = vcat(Matrix.identity(n), Matrix.zeros(controller.A.rows, n));
  return responseAt({ ...closeLoop(plant, controller), B, D: Matrix.zeros(plant.C.rows, n) }, s);
}

/** The outputs of a discrete loop whose inputs are cut at ±limit. A form with the inputs [r; y] is not told so. */
export function limitedRun(plant, form, { setpoint, limit, load = 0, steps }) {
  const [r, m] = [Matrix.column(setpoint), plant.B.cols];
  let [x, state] = [Matrix.zeros(plant.A.rows, 1), Matrix.zeros(form.A.rows, 1)];
  return range(steps).map(() => {
    const y = plant.C.mul(x);
    const inputsWith = (applied) => vcat(r, y, applied).sliceRows(0, form.B.cols);
    const u = form.C.mul(state).add(form.D.mul(inputsWith(Matrix.zeros(m, 1))));
    const applied = u.map((value) => Math.max(-limit, Math.min(limit, value)));
    state = form.A.mul(state).add(form.B.mul(inputsWith(applied)));
    x = plant.A.mul(x).add(plant.B.mul(applied.map((value) => value + load)));
    return y.getCol(0);
  });
}
