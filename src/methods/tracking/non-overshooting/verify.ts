import { atMost, type Check, independentEigenvalues, relativeGap, stableCheck } from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { balancePlant, rescale } from "../../../control/balance.ts";
import { steadyStateGain } from "../../../control/connect.ts";
import { systemMatrix } from "../../../control/plant.ts";
import { complex, largest, Matrix, maxAbs, norm, reciprocals } from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";

/** The outputs of a response against r + e(0)·e^(λt), relative to the sizes of the terms that make each up. */
function responseGap({ plant, rates, setpoint, initialState }: Request, result: Result, units: number[]): number {
  if (!result.response) return 0;
  const { times, outputs } = result.response;
  const { closedLoop } = result;
  const first = closedLoop.C.mul(Matrix.column(initialState)).add(closedLoop.D.mul(Matrix.column(setpoint)));
  const decay = (rate: number, t: number) => (plant.dt > 0 ? rate ** Math.round(t / plant.dt) : Math.exp(rate * t));
  const expected = outputs.map((_, k, i) => setpoint[i] + (first.get(i, 0) - setpoint[i]) * decay(rates[i], times[k]));
  const perUnit = reciprocals(units);
  const size = closedLoop.C.abs().mul(Matrix.column(initialState).abs()).add(Matrix.column(setpoint).abs());
  const gap = outputs.sub(expected).scaleCols(perUnit).maxAbs();
  return gap && gap / size.add(first.abs()).scaleRows(perUnit).maxAbs();
}

/** All in balanced units, so that no output or state hides behind another. */
export function verify(request: Request, result: Result): Check[] {
  const { rates } = request;
  const { plant, states, inputs, outputs } = balancePlant(request.plant);
  const { A, B, C, D, dt } = plant;
  const perInput = reciprocals(inputs);
  const [K, N] = [result.K.scaleRows(perInput).scaleCols(states), result.N.scaleRows(perInput).scaleCols(outputs)];
  const loop = { A: A.sub(B.mul(K)), B: B.mul(N), C: C.sub(D.mul(K)), D: D.mul(N), dt };
  const found = independentEigenvalues(loop.A);
  // A deadbeat loop can cancel all of A, and is then nothing but the rounding of that difference.
  const size = (C.norm() + D.norm() * K.norm()) * (loop.A.norm() + maxAbs(rates) + 1e-6 * A.norm());
  const drift = loop.C.mul(loop.A).sub(loop.C.scaleRows(rates)).norm();
  const instant = largest([0, ...result.instantOutputs.map((i) => norm(loop.C.getRow(i)))]);
  const seen = rates.filter((_, i) => !result.instantOutputs.includes(i)).map((rate) => complex(rate));
  const returned = systemMatrix(rescale(result.closedLoop, states, outputs, outputs));
  const checks = [
    stableCheck("closed-loop-stable", loop.A, dt, found),
    atMost("single-mode", drift && drift / size, 1e-8),
    atMost("dc-gain", steadyStateGain(loop)?.shift(-1).maxAbs() ?? Infinity, 1e-6),
    reportedPolesCheck("poles-as-listed", loop.A, result.poles, found),
    reportedPolesCheck("poles-are-hidden-and-rates", loop.A, [...result.hiddenPoles, ...seen], found, A.norm(), true),
    atMost("closed-loop-as-returned", relativeGap(returned, systemMatrix(loop), systemMatrix(plant).norm()), 1e-10),
  ];
  if (result.instantOutputs.length > 0) {
    checks.push(atMost("instant-outputs", instant && instant / (C.norm() + D.norm() * K.norm()), 1e-8));
  }
  if (result.response) checks.push(atMost("response-is-exponential", responseGap(request, result, outputs), 1e-6));
  return checks;
}
