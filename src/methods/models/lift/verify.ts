import { atMost, type Check, holds } from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { atTick, closedIndices, openIndices } from "../../../control/periodic/sampling.ts";
import { periodicH2Norm } from "../../../control/periodic/system.ts";
import { systemMatrix } from "../../../control/plant.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { Matrix, maxAbs, range, reciprocals } from "../../../linalg/index.ts";
import { Random } from "../../../numerics/random.ts";
import { commonUnits, heldSteps, MARGIN } from "./design.ts";
import type { Request, Result } from "./schema.ts";

/**
 * One seeded period, tick by tick with the inputs held, against one step of the lifted plant. The gap is taken in
 * balanced units, relative to the largest value in the run or the terms of the lifted step.
 */
function responseGap(request: Request, { lifted }: Result): number {
  const steps = "steps" in request ? request.steps : [atTick(request.plant, request.dt)];
  const units = commonUnits(steps);
  const open = { inputs: units.inputs.map(() => 1), outputs: units.outputs.map(() => 1) };
  const gates = "steps" in request ? steps.map(() => open) : request.gates;
  const random = new Random();
  const draw = (sizes: number[]) => sizes.map((size) => size * random.normal());
  const carried = (values: number[]) => closedIndices(gates[0].inputs).map((j) => values[j]);
  let [x, u] = [draw(units.states), draw(units.inputs)];
  const stacked = [...x, ...carried(u)];
  const [samples, sampleUnits, peaks]: number[][] = [[], [], []];
  for (const [k, { inputs, outputs }] of gates.entries()) {
    const updates = draw(units.inputs);
    u = u.map((held, j) => (inputs[j] ? updates[j] : held));
    const next = systemMatrix({ ...steps[k % steps.length], dt: 1 }).apply([...x, ...u]);
    x = next.slice(0, x.length);
    stacked.push(...openIndices(inputs).map((j) => u[j]));
    samples.push(...openIndices(outputs).map((i) => next[x.length + i]));
    sampleUnits.push(...openIndices(outputs).map((i) => units.outputs[i]));
    peaks.push(maxAbs(range(x.length).map((i) => x[i] / units.states[i])));
  }
  const perUnit = reciprocals([...units.states, ...carried(units.inputs), ...sampleUnits]);
  const [step, start] = [systemMatrix(lifted).scaleRows(perUnit), Matrix.column(stacked)];
  const gap = step
    .mul(start)
    .sub(Matrix.column([...x, ...carried(u), ...samples]).scaleRows(perUnit))
    .maxAbs();
  return gap && gap / Math.max(maxAbs(peaks), step.abs().mul(start.abs()).maxAbs());
}

/** The H2 norm from the covariance at each step, against that of the lifted plant. */
function h2Check(request: Request, { lifted, h2Norm }: Result): Check {
  const steps = "steps" in request ? request.steps : heldSteps(atTick(request.plant, request.dt), request.gates);
  // A norm that vanishes by cancellation is known only to the rounding of its terms.
  const floor = 1e-6 * lifted.C.abs().mul(lifted.B.abs()).norm();
  const gap = Math.abs(periodicH2Norm(steps) - h2Norm);
  return atMost("h2-norm", gap && gap / Math.max(h2Norm, floor), 1e-6);
}

export function verify(request: Request, result: Result): Check[] {
  const { lifted, multipliers, stable } = result;
  const isStable = spectralRadius(multipliers) < 1 - MARGIN;
  return [
    atMost("same-response", responseGap(request, result), 1e-8),
    reportedPolesCheck("multipliers-of-lifted", lifted.A, multipliers),
    holds("verdicts-agree", stable === isStable && (!stable || (result.stabilizable && result.detectable))),
    ...(stable ? [h2Check(request, result)] : []),
  ];
}
