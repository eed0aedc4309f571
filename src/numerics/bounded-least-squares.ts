// Least squares within a box, by an active set (Stark and Parker, 1995).
import { Householder, hcat, Matrix, NumericalError, norm, range, solveUpper } from "../linalg/index.ts";

export interface Box {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

const RELEASES_PER_VARIABLE = 20;

const clip = (w: readonly number[], { min, max }: Box) =>
  w.map((value, i) => Math.min(max[i], Math.max(min[i], value)));

export const isInterior = (w: readonly number[], { min, max }: Box, i: number): boolean =>
  w[i] > min[i] && w[i] < max[i];

/** The point w of the box that minimizes ‖T(w − u)‖, for a T of full column rank. Bounds are met exactly. */
export function projectOntoBox(T: Matrix, u: readonly number[], box: Box): number[] {
  const indices = range(u.length);
  const residual = (w: number[]) => T.apply(w.map((value, i) => value - u[i]));
  const interior = (w: number[]) => indices.filter((i) => isInterior(w, box, i));

  /** The minimizer over the `free` entries, the others held as in w. */
  const minimizer = (w: number[], free: number[]) => {
    const held = w.map((value, i) => (free.includes(i) ? u[i] : value));
    const { R } = new Householder(hcat(T.pickCols(free), Matrix.column(residual(held))));
    const k = free.length;
    const step = solveUpper(R.slice(0, k, 0, k), R.slice(0, k, k, k + 1));
    return held.map((value, i) => (free.includes(i) ? value - step.get(free.indexOf(i), 0) : value));
  };

  /** Moves towards the minimizer, and holds each entry that meets its bound on the way. */
  const descend = (w: number[], free: number[]): number[] => {
    if (free.length === 0) return w;
    const target = minimizer(w, free);
    const inside = clip(target, box);
    const reach = (i: number) => (inside[i] - w[i]) / (target[i] - w[i]);
    const [first] = free.filter((i) => inside[i] !== target[i]).sort((i, j) => reach(i) - reach(j));
    if (first === undefined) return target;
    const moved = w.map((value, i) => (i === first ? inside[i] : value + reach(first) * (target[i] - value)));
    const stillFree = free.filter((i) => i !== first);
    return descend(clip(moved, box), stillFree);
  };

  /** A better point, from freeing an entry that the gradient draws off its bound. */
  const release = (w: number[]) => {
    const misfit = residual(w);
    const gradient = T.tMul(Matrix.column(misfit)).data;
    const isDrawnIn = (i: number) => (gradient[i] < 0 ? w[i] === box.min[i] : gradient[i] > 0 && w[i] === box.max[i]);
    for (const i of indices.filter(isDrawnIn)) {
      const candidate = descend(w, [...interior(w), i]);
      if (norm(residual(candidate)) < norm(misfit)) return candidate;
    }
    return undefined;
  };

  const start = clip(u, box);
  if (start.every((value, i) => value === u[i])) return start;
  let best = descend(start, interior(start));
  for (let count = 0; count <= RELEASES_PER_VARIABLE * u.length; count++) {
    const better = release(best);
    if (!better) return best;
    best = better;
  }
  throw new NumericalError("the projection onto the limits did not settle");
}
