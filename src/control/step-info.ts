// The figures of a unit step response from rest, found on the exact response and not on the samples of a plot.

import { complex, eigenvalues, type Matrix, maxAbs, range, solve } from "../linalg/index.ts";
import { findSignChange } from "../numerics/brent.ts";
import { balanceStates } from "./balance-states.ts";
import { Flow } from "./flow.ts";
import { denseEvaluator } from "./frequency.ts";
import { unstableModes } from "./marginal.ts";
import { type Plant, pickInputs } from "./plant.ts";
import { roundingSlack } from "./stability.ts";
import { type StepScan, scanStep } from "./step-scan.ts";
import { minimalEntry, REDUCTION_SLACK } from "./transfer.ts";

/** A figure that the response does not have is left out. */
export interface StepInfo {
  readonly finalValue?: number;
  readonly riseTime?: number;
  readonly riseStart?: number;
  readonly settlingTime?: number;
  readonly overshootPercent?: number;
  readonly overshootTime?: number;
  readonly undershootPercent?: number;
  readonly undershootTime?: number;
}

export const RISE_FROM = 0.1;
export const RISE_TO = 0.9;
export const SETTLING_BAND = 0.02;

/** A final value below this fraction of the largest deviation is rounding, and so is an overshoot below it. */
const ROUNDING = 1e-9;

/** The deviation y − y(∞) of one output at knots, between which it is monotone, and ways to look between them. */
interface Curve {
  readonly times: number[];
  readonly values: number[];
  /** When the deviation is `level`, between the knots k − 1 and k. */
  crossing(k: number, level: number): number;
  /** The extremum that knot k stands for. */
  extremum(k: number): { time: number; value: number };
}

/** A discrete response exists at its samples alone. */
function sampledCurve(times: number[], values: number[]): Curve {
  return { times, values, crossing: (k) => times[k], extremum: (k) => ({ time: times[k], value: values[k] }) };
}

/** The samples, with a knot by cubic Hermite interpolation wherever the slope changes its sign. */
function withTurningPoints(samples: number[], y: number[], slopes: number[]): { times: number[]; values: number[] } {
  const [times, values] = [[samples[0]], [y[0]]];
  for (let k = 1; k < samples.length; k++) {
    if (Math.sign(slopes[k - 1]) * Math.sign(slopes[k]) < 0) {
      const [h, rise] = [samples[k] - samples[k - 1], y[k] - y[k - 1]];
      const u = slopes[k - 1] / (slopes[k - 1] - slopes[k]);
      times.push(samples[k - 1] + u * h);
      values.push(
        y[k - 1] + u * rise + u * (1 - u) * ((1 - u) * (h * slopes[k - 1] - rise) - u * (h * slopes[k] - rise)),
      );
    }
    times.push(samples[k]);
    values.push(y[k]);
  }
  return { times, values };
}

function exactCurve({ A, C }: Plant, flow: Flow, start: Matrix, scan: StepScan, output: number): Curve {
  const { times, values } = withTurningPoints(scan.times, scan.deviations[output], scan.slopes[output]);
  const c = C.sliceRows(output, output + 1);
  /** t ↦ row·(x(t) − x(∞)) from knot k on. */
  const after = (k: number) => {
    const state = flow.advance(start, [times[k]]);
    return (row: Matrix, t: number) => row.mul(flow.advance(state, [Math.max(0, t - times[k])])).get(0, 0);
  };
  const crossing = (k: number, level: number) => {
    const [read, knot] = [after(k - 1), (i: number) => ({ x: times[i], value: values[i] - level })];
    return findSignChange((t) => read(c, t) - level, knot(k - 1), knot(k));
  };
  const extremum = (k: number) => {
    if (k === 0 || k === times.length - 1) return { time: times[k], value: values[k] };
    const [read, cA] = [after(k - 1), c.mul(A)];
    const [left, right] = [times[k - 1], times[k + 1]].map((x) => ({ x, value: read(cA, x) }));
    const turns = Math.sign(left.value) * Math.sign(right.value) < 0;
    const time = turns ? findSignChange((t) => read(cA, t), left, right) : times[k];
    return { time, value: read(c, time) };
  };
  return { times, values, crossing, extremum };
}

/** When the deviation last leaves a band of this half-width. */
function settlingOf({ values, crossing }: Curve, band: number): number | undefined {
  const last = values.findLastIndex((value) => Math.abs(value) > band);
  if (last === values.length - 1) return undefined;
  return last < 0 ? 0 : crossing(last + 1, Math.sign(values[last]) * band);
}

function figuresOf(curve: Curve, final: number, finalError: number, complete: boolean): StepInfo {
  const { values, crossing, extremum } = curve;
  const span = maxAbs(values);
  // An output that the input does not reach shows nothing but rounding.
  if (complete && Math.max(span, Math.abs(final)) <= finalError) return { finalValue: 0, settlingTime: 0 };
  if (Math.abs(final) <= Math.max(finalError, ROUNDING * span)) {
    return { finalValue: 0, settlingTime: complete ? settlingOf(curve, SETTLING_BAND * span) : undefined };
  }
  const [riseStart, riseEnd] = [RISE_FROM, RISE_TO].map((fraction) => {
    const k = values.findIndex((value) => value / final >= fraction - 1);
    return k < 0 ? undefined : k === 0 ? 0 : crossing(k, (fraction - 1) * final);
  });
  const rise = riseStart !== undefined && riseEnd !== undefined && { riseStart, riseTime: riseEnd - riseStart };
  if (!complete) return { finalValue: final, ...rise };

  /** How far the response goes past the final value (direction 1) or back past zero (direction −1), and when. */
  const excursion = (direction: number) => {
    const beyond = (value: number) => (direction > 0 ? value / final : -value / final - 1);
    const k = values.reduce((best, value, i) => (beyond(value) > beyond(values[best]) ? i : best), 0);
    const top = beyond(values[k]) > ROUNDING ? extremum(k) : undefined;
    return top && beyond(top.value) > ROUNDING ? { percent: 100 * beyond(top.value), time: top.time } : { percent: 0 };
  };
  const [over, under] = [excursion(1), excursion(-1)];
  return {
    finalValue: final,
    ...rise,
    settlingTime: settlingOf(curve, SETTLING_BAND * Math.abs(final)),
    overshootPercent: over.percent,
    overshootTime: over.time,
    undershootPercent: under.percent,
    undershootTime: under.time,
  };
}

/** The figures of each output of a plant with one input; `undefined` if the plant is not stable. */
function stableStepInfo(given: Plant, slack: number): StepInfo[] | undefined {
  const plant = balanceStates(given);
  const { A, B, C, D, dt } = plant;
  if (A.isEmpty) return D.getCol(0).map((final) => figuresOf(sampledCurve([0], [0]), final, 0, true));
  const poles = eigenvalues(A);
  if (unstableModes(A, dt, poles, slack).length > 0) return undefined;
  const steady = dt > 0 ? 1 : 0;
  const start = solve(A.shift(-steady), B);
  const final = denseEvaluator(plant)(complex(steady));
  const flow = dt > 0 ? undefined : new Flow(A);
  const scan = scanStep(plant, poles, start, flow);
  return range(C.rows).map((i) => {
    const curve = flow ? exactCurve(plant, flow, start, scan, i) : sampledCurve(scan.times, scan.deviations[i]);
    return figuresOf(curve, final.value.re.get(i, 0), final.error.get(i, 0), scan.complete);
  });
}

/**
 * The figures of each output for a unit step on one input. An output that sees a mode that is not stable never
 * settles; one that is cut off from all such modes has its figures like any other.
 */
export function stepInfo(plant: Plant, input: number): StepInfo[] {
  const slack = roundingSlack(plant.A);
  const alone = (output: number) =>
    stableStepInfo(minimalEntry(plant, output, input), REDUCTION_SLACK * slack)?.[0] ?? { settlingTime: Infinity };
  return stableStepInfo(pickInputs(plant, [input]), slack) ?? range(plant.C.rows).map(alone);
}
