// BFGS with a weak Wolfe line search, which also copes with the kinks of a norm or an abscissa (Lewis and Overton, 2013).
import { Matrix } from "../linalg/index.ts";

/** A value at the column x, and the gradient there, which is asked for only where the value is low enough. */
export interface Slope {
  readonly value: number;
  gradient(): Matrix;
}

/** `undefined` outside the domain, and wherever the function sees early that its value is above `ceiling`. */
export type Objective = (x: Matrix, ceiling: number) => Slope | undefined;

export interface DescentLimits {
  readonly evaluations: number;
  /** A value that is low enough. */
  readonly target: number;
  /** The search ends when a run of steps has lowered the value by less than this fraction. */
  readonly tolerance: number;
}

export interface Descent {
  readonly x: Matrix;
  /** ∞ if the start is outside the domain. */
  readonly value: number;
  readonly evaluations: number;
}

interface Point {
  readonly x: Matrix;
  readonly value: number;
  readonly gradient: Matrix;
}

const SUFFICIENT_DECREASE = 1e-4;
const CURVATURE = 0.9;
const MOST_TRIALS = 40;
/** The length of the first step, for variables of size 1. */
const FIRST_STEP = 0.1;
/** Progress is judged over this many steps, and one more for each variable. */
const PATIENCE = 10;

type Probe = (x: Matrix, ceiling: number) => Point | undefined;

/** Doubles or bisects the step until both conditions hold. Failing that, the last point of sufficient decrease. */
function lineSearch(probe: Probe, from: Point, direction: Matrix): Point | undefined {
  const slope = from.gradient.dot(direction);
  let lower: Point | undefined;
  for (let trial = 0, low = 0, high = Infinity, t = 1; trial < MOST_TRIALS && slope < 0; trial++) {
    const point = probe(from.x.add(direction, t), from.value + SUFFICIENT_DECREASE * t * slope);
    if (point && point.gradient.dot(direction) >= CURVATURE * slope) return point;
    if (point) [low, lower] = [t, point];
    else high = t;
    t = high < Infinity ? (low + high) / 2 : 2 * t;
  }
  return lower;
}

/** (I − syᵀ/sᵀy)·H·(I − ysᵀ/sᵀy) + ssᵀ/sᵀy for the step s and the change y of the gradient. */
function updated(H: Matrix, s: Matrix, y: Matrix): Matrix {
  const [curvature, Hy] = [s.dot(y), H.mul(y)];
  const half = s.scale((1 + y.dot(Hy) / curvature) / 2).sub(Hy);
  return H.add(half.mulT(s).symmetricPart(), 2 / curvature);
}

/** A local minimum near the column `start`, whose variables should be scaled to like effect. */
export function minimizeByBfgs(objective: Objective, start: Matrix, limits: DescentLimits): Descent {
  let evaluations = 0;
  const probe: Probe = (x, ceiling) => {
    if (evaluations >= limits.evaluations || !x.isFinite()) return undefined;
    evaluations++;
    const found = objective(x, ceiling);
    if (!found || !(found.value < ceiling)) return undefined;
    const gradient = found.gradient();
    return gradient.isFinite() ? { x, value: found.value, gradient } : undefined;
  };
  let point = probe(start, Infinity);
  let H: Matrix | undefined;
  const values: number[] = [];
  // Each pass spends an evaluation, or ends.
  while (point && point.value > limits.target) {
    values.push(point.value);
    const earlier = values.at(-PATIENCE - start.rows) ?? Infinity;
    if (earlier - point.value <= limits.tolerance * Math.abs(point.value)) break;
    const { gradient } = point;
    const next = lineSearch(probe, point, H ? H.mul(gradient).neg() : gradient.scale(-FIRST_STEP / gradient.norm()));
    if (!next) break;
    const [s, y] = [next.x.sub(point.x), next.gradient.sub(gradient)];
    if (s.dot(y) > 0) H = updated(H ?? Matrix.identity(s.rows, s.dot(y) / y.dot(y)), s, y);
    point = next;
  }
  return { x: point?.x ?? start, value: point?.value ?? Infinity, evaluations };
}
