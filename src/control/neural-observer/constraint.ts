import { largest, type Matrix, sum } from "../../linalg/index.ts";

/** The physical set of the states: a box, or the states that are not negative and add up to `total`. */
export type Constraint =
  | { readonly type: "box"; readonly min: number[]; readonly max: number[] }
  | { readonly type: "simplex"; readonly total: number };

/** Moves x to the nearest point of the set in the Euclidean norm. A NaN stays. */
export function clip(constraint: Constraint, x: Float64Array): void {
  if (constraint.type === "box") {
    for (let i = 0; i < x.length; i++) x[i] = Math.min(Math.max(x[i], constraint.min[i]), constraint.max[i]);
    return;
  }
  // x ← max(x − level, 0), where the level rises until the entries above it leave the total (Michelot, 1986).
  const top = largest(x);
  let level = -Infinity;
  for (let round = 0; round < x.length; round++) {
    let excess = -constraint.total;
    let count = 0;
    for (let i = 0; i < x.length; i++) {
      if (x[i] - top < level) continue;
      excess += x[i] - top;
      count++;
    }
    level = excess / count;
  }
  for (let i = 0; i < x.length; i++) x[i] = Math.max(x[i] - top - level, 0);
}

/** How far the worst of these rows lies outside the set, relative to the set's width; 0 if all are inside. */
export function violationOf(constraint: Constraint, states: Matrix): number {
  if (constraint.type === "box") {
    const { min, max } = constraint;
    return states.map((x, _, i) => Math.max(0, min[i] - x, x - max[i]) / (max[i] - min[i] || 1)).maxAbs();
  }
  const { total } = constraint;
  const gaps = states.toRows().map((x) => Math.max(Math.abs(sum(x) - total), ...x.map((entry) => -entry)));
  return largest(gaps) / total;
}
