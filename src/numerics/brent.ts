// Searches along one variable that interpolate where they can and bisect where they must (Brent, 1973).
import { EPS } from "../linalg/index.ts";

export interface Sample {
  readonly x: number;
  readonly value: number;
}

const MAXIMUM_STEPS = 200;

/** Where f changes sign between two samples of opposite signs, to the last digits: a root, or a jump. */
export function findSignChange(f: (x: number) => number, left: Sample, right: Sample): number {
  let [best, opposite] = [left, right];
  let previous = opposite;
  let [step, stepBefore] = [Infinity, Infinity];
  for (let k = 0; k < MAXIMUM_STEPS; k++) {
    if (Math.abs(opposite.value) < Math.abs(best.value)) [best, opposite, previous] = [opposite, best, best];
    const [half, resolution] = [(opposite.x - best.x) / 2, EPS * Math.abs(best.x)];
    if (best.value === 0 || Math.abs(half) <= resolution) break;
    const secant = (best.value * (previous.x - best.x)) / (best.value - previous.value);
    const isSafe = secant / half > 0 && secant / half < 1.5 && Math.abs(secant) < Math.abs(stepBefore) / 2;
    [step, stepBefore] = isSafe ? [secant, step] : [half, half];
    const x = best.x + (Math.abs(step) > resolution ? step : Math.sign(half) * resolution);
    previous = best;
    best = { x, value: f(x) };
    if (best.value > 0 === opposite.value > 0) opposite = previous;
  }
  return best.x;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** From a to the vertex of the parabola through three samples. */
function toVertex(a: Sample, b: Sample, c: Sample): number {
  const [toB, toC] = [b.x - a.x, c.x - a.x];
  const [p, q] = [toB * (a.value - c.value), toC * (a.value - b.value)];
  return (toB * p - toC * q) / (2 * (p - q));
}

/** A local maximum of f between `low` and `high`, to within `resolution`, no lower than the sample `start` there. */
export function climb(f: (x: number) => number, low: number, high: number, start: Sample, resolution: number): Sample {
  let [left, right] = [low, high];
  let [best, second, third] = [start, start, start];
  let [step, stepBefore] = [0, 0];
  for (let k = 0; k < MAXIMUM_STEPS && Math.max(best.x - left, right - best.x) > 2 * resolution; k++) {
    const wider = best.x - left > right - best.x ? left - best.x : right - best.x;
    const vertex = toVertex(best, second, third);
    const isInside = best.x + vertex > left + resolution && best.x + vertex < right - resolution;
    const isSafe = isInside && Math.abs(vertex) < Math.abs(stepBefore) / 2;
    [step, stepBefore] = isSafe ? [vertex, step] : [GOLDEN * wider, wider];
    const x = best.x + (Math.abs(step) > resolution ? step : Math.sign(wider) * resolution);
    const trial = { x, value: f(x) };
    const isHigher = trial.value > best.value;
    const end = isHigher ? best.x : x;
    if (isHigher === x > best.x) left = end;
    else right = end;
    if (isHigher) [best, second, third] = [trial, best, second];
    else if (trial.value >= second.value || second === best) [second, third] = [trial, second];
    else if (trial.value >= third.value || third === best || third === second) third = trial;
  }
  return best;
}
