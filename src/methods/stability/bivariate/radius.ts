// r₁ = max |z₁| over the zeros with |z₂| = 1, found by level sets as an H∞ norm is. No grid decides it.
import {
  blockDiagonal,
  cAbs,
  cArg,
  hcat,
  Matrix,
  pencilEigenvalues,
  quotient,
  range,
  vcat,
} from "../../../linalg/index.ts";
import { climb, type Sample } from "../../../numerics/brent.ts";
import { polyRoots } from "../../../numerics/polynomial.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { atUnitSize, halfCircle, MARGIN, onCircle, outermostRoot, turned } from "./polynomial.ts";

/** A radius above this is reported as infinite. */
export const LARGEST_RADIUS = 1e6;

/** Each level lies this far, relatively, above the best radius so far. */
const LEVEL_STEP = 1e-10;

/** Eigenvalues this near the circle count as on it. The band is wide, because an extra angle does no harm. */
const CIRCLE_BAND = 1e-2;

const MOST_LEVELS = 12;

/** Row i holds p, moved i places to the right. */
function shiftedRows(p: number[]): Matrix {
  const n = p.length - 1;
  return Matrix.build(n, 2 * n, (i, j) => p[j - i] ?? 0);
}

/**
 * Every angle of z₂ at which a root z₁ has modulus `level`, and perhaps others. There g(z₁, z₂) = q(level·z₁, z₂)
 * shares a root with its reflection in the torus, so their Sylvester matrix S(z₂) = Σ Sⱼ z₂^(n₂−j) is singular.
 */
function crossingAngles(B: Matrix, level: number): number[] {
  const g = atUnitSize(B.map((value, i) => value && value / level ** i));
  const reflected = turned(g);
  const [leading, ...rest] = range(g.cols).map((j) => vcat(shiftedRows(g.getCol(j)), shiftedRows(reflected.getCol(j))));
  const identity = Matrix.identity(leading.rows * (rest.length - 1));
  const A = vcat(hcat(...rest).neg(), hcat(identity, Matrix.zeros(identity.rows, leading.rows)));
  return pencilEigenvalues(A, blockDiagonal(leading, identity))
    .map(quotient)
    .filter((z) => z.im >= 0 && Math.abs(cAbs(z) - 1) <= CIRCLE_BAND)
    .map((z) => Math.abs(cArg(z)));
}

/** The best of f at these angles and midway between them, carried to the top of its hill. */
function highestAmong(f: (angle: number) => number, angles: number[]): Sample {
  const ends = [...new Set([0, ...angles, Math.PI])].sort((a, b) => a - b);
  const points = ends.flatMap((angle, k) => (k === 0 ? [angle] : [(ends[k - 1] + angle) / 2, angle]));
  const values = points.map(f);
  const k = values.indexOf(Math.max(...values));
  const start = { x: points[k], value: values[k] };
  if (start.value > LARGEST_RADIUS) return start;
  const top = climb(f, points[k - 1] ?? 0, points[k + 1] ?? Math.PI, start, 1e-10);
  return top.value > start.value * (1 + LEVEL_STEP / 100) ? top : start;
}

/** r₁, and the angle of z₂ at which a root attains it. For r₂, transpose B. */
export function spectralRadius(B: Matrix): Sample {
  const f = (angle: number) => {
    const root = outermostRoot(B, onCircle(angle));
    return root ? cAbs(root) : 0;
  };
  const resonances = polyRoots(B.getRow(0)).map((root) => Math.abs(cArg(root)));
  let best = highestAmong(f, [...halfCircle(Math.max(16, B.cols)), ...resonances]);
  if (B.cols === 1 || best.value === 0) return best;

  // A factor in z₁ alone leaves the pencil nearly singular at the level of its root, so the level that decides the
  // verdict is tried in its own right.
  if (best.value < 1 - MARGIN) {
    const decisive = highestAmong(f, crossingAngles(B, 1 - MARGIN));
    if (decisive.value > best.value) best = decisive;
  }
  for (let round = 0; round < MOST_LEVELS; round++) {
    if (best.value > LARGEST_RADIUS) return best;
    const level = best.value * (1 + LEVEL_STEP);
    const next = highestAmong(f, crossingAngles(B, level));
    if (next.value <= level) return best;
    best = next;
  }
  throw new Refusal("not-converged", "The largest root could not be located: rounding moves the roots too much.");
}
