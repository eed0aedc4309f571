// The figures of a step, held against the response at the instants that they name and against the returned samples.

import { atMost, type Check } from "../../../contract/index.ts";
import { balanceStates } from "../../../control/balance-states.ts";
import { steadyStateGain } from "../../../control/connect.ts";
import { Flow } from "../../../control/flow.ts";
import { unstableModes } from "../../../control/marginal.ts";
import { type Plant, pickInputs } from "../../../control/plant.ts";
import { constantSignal } from "../../../control/simulate.ts";
import { RISE_FROM, RISE_TO, SETTLING_BAND, type StepInfo } from "../../../control/step-info.ts";
import { minimalEntry } from "../../../control/transfer.ts";
import { hcat, largest, Matrix, range } from "../../../linalg/index.ts";
import type { Experiment } from "./experiment.ts";
import type { Result } from "./schema.ts";
import { OTHER_UNIT, recur } from "./verify-run.ts";

/** As a fraction of the final value. The scan's cubic interpolation may misjudge a turning point by a tenth of this. */
const TOLERANCE = 1e-4;

/** What a figure says of one instant: `miss` takes the output over its final value, and is positive if it is wrong. */
interface Claim {
  readonly time: number;
  readonly miss: (fraction: number) => number;
}

/** A continuous response is on a threshold when it passes it. A discrete one is short of it a sample earlier. */
function passing(time: number, dt: number, shortfall: (fraction: number) => number): Claim[] {
  if (time === 0) return [{ time, miss: shortfall }];
  if (dt === 0) return [{ time, miss: (fraction) => Math.abs(shortfall(fraction)) }];
  return [
    { time, miss: shortfall },
    { time: time - dt, miss: (fraction) => -shortfall(fraction) },
  ];
}

function claimsOf(info: StepInfo, dt: number): Claim[] {
  const { riseStart, riseTime = 0, settlingTime, overshootTime, undershootTime } = info;
  const reaching = (time: number | undefined, level: number): Claim[] =>
    time === undefined ? [] : [{ time, miss: (fraction) => Math.abs(fraction - level) }];
  if (!info.finalValue) return [];
  return [
    ...(riseStart === undefined ? [] : passing(riseStart, dt, (fraction) => RISE_FROM - fraction)),
    ...(riseStart === undefined ? [] : passing(riseStart + riseTime, dt, (fraction) => RISE_TO - fraction)),
    ...(settlingTime === undefined
      ? []
      : passing(settlingTime, dt, (fraction) => Math.abs(fraction - 1) - SETTLING_BAND)),
    ...reaching(overshootTime, 1 + (info.overshootPercent ?? 0) / 100),
    ...reaching(undershootTime, -(info.undershootPercent ?? 0) / 100),
  ];
}

/** The outputs after a unit step from rest, a row for each of these times, which may be in any order. */
function stepOutputs(given: Plant, times: number[]): Matrix {
  const plant = balanceStates(given);
  const { A, B, C, D, dt } = plant;
  const ones = constantSignal([1], times.length);
  if (dt === 0) {
    const starts = hcat(Matrix.zeros(times.length, A.rows), ones).t();
    return hcat(C, D)
      .mul(Flow.held(A, B, OTHER_UNIT).advance(starts, times))
      .t();
  }
  const grid = [0, ...times.toSorted((a, b) => a - b)];
  const states = recur(plant, {
    times: grid,
    inputs: constantSignal([1], grid.length),
    initialState: range(A.rows).map(() => 0),
  });
  return hcat(states.pickRows(times.map((time) => grid.indexOf(time))), ones).mulT(hcat(C, D));
}

/** The rounding of a response is in proportion to its peak, which may be far above its final value. */
const swingOf = ({ overshootPercent = 0, undershootPercent = 0 }: StepInfo) =>
  1 + (overshootPercent + undershootPercent) / 100;

/** How far the figures of a plant's outputs are from its response, and their final values from its gain. */
function faultsOf(plant: Plant, figures: StepInfo[]): { instants: number; final: number } {
  const claims = figures.flatMap((info, output) =>
    claimsOf(info, plant.dt).map((claim) => ({ ...claim, info, output })),
  );
  const outputs = stepOutputs(
    plant,
    claims.map(({ time }) => time),
  );
  const gain = steadyStateGain(plant);
  const misses = claims.map(
    ({ miss, info, output }, k) => miss(outputs.get(k, output) / (info.finalValue ?? NaN)) / swingOf(info),
  );
  const drifts = figures.map(({ finalValue }, i) =>
    finalValue ? Math.abs((gain?.get(i, 0) ?? NaN) / finalValue - 1) : 0,
  );
  return { instants: largest([0, ...misses]), final: largest(drifts) };
}

/** How far a returned sample goes beyond the overshoot, the undershoot or, once settled, the band. */
function excessOf(info: StepInfo, times: number[], samples: number[]): number {
  const { finalValue, overshootPercent = Infinity, undershootPercent = Infinity, settlingTime = Infinity } = info;
  if (!finalValue) return 0;
  const excess = (fraction: number, time: number) =>
    Math.max(
      fraction - 1 - overshootPercent / 100,
      -fraction - undershootPercent / 100,
      time > settlingTime ? Math.abs(fraction - 1) - SETTLING_BAND : 0,
    );
  return largest(samples.map((y, k) => excess(y / finalValue, times[k]))) / swingOf(info);
}

export function verifyStepInfo(
  { plant, channel, initialState }: Experiment,
  { stepInfo, times, outputs }: Result,
): Check[] {
  if (!stepInfo) return [];
  // A mode that is not stable would swamp the outputs that do not see it, so those are then taken one by one.
  const isStable = unstableModes(plant.A, plant.dt).length === 0;
  const faults = isStable
    ? [faultsOf(pickInputs(plant, [channel]), stepInfo)]
    : stepInfo.flatMap((info, i) => (info.finalValue ? [faultsOf(minimalEntry(plant, i, channel), [info])] : []));
  const excesses = stepInfo.map((info, i) => excessOf(info, times, outputs.getCol(i)));
  return [
    atMost("final-values", largest([0, ...faults.map(({ final }) => final)]), TOLERANCE),
    atMost("figures-on-response", largest([0, ...faults.map(({ instants }) => instants)]), TOLERANCE),
    ...(isStable && !initialState.some(Boolean)
      ? [atMost("samples-within-figures", largest(excesses), TOLERANCE)]
      : []),
  ];
}
