// Zero exclusion on the whole boundary at once: the boundary's parameter t is one more axis of the box.
import { type Complex, cAbs, complex, cPolar, NumericalError, powerOfTwo } from "../../../linalg/index.ts";
import { bernsteinPowers, halve, type Line, type Shape, slopeBounds } from "../../../numerics/bernstein.ts";
import type { Expansion } from "./expand.ts";

/** A box in (t, q), with the Bernstein coefficients of F over it and bounds on their errors. */
export interface Box {
  /** Its lower corner and its sides, as shares of the whole. */
  readonly corner: readonly number[];
  readonly sides: readonly number[];
  readonly shape: Shape;
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly errors: Float64Array;
}

/** F(t, q) = p(numerator(t)/denominator(t), q)·denominator(t)ⁿ. Where the denominator vanishes, s is infinite. */
export function wholeBox({ values, errors, shape }: Expansion, [numerator, denominator]: [Line, Line]): Box {
  const n = values.rows - 1;
  const magnitude = ([start, end]: Line): Line => [complex(cAbs(start)), complex(cAbs(end))];
  const F = bernsteinPowers(n, numerator, denominator).mul(values);
  const bounds = bernsteinPowers(n, magnitude(numerator), magnitude(denominator)).re.mul(errors);
  if (!Number.isFinite(F.norm() + bounds.norm())) throw new NumericalError("the polynomial overflowed on the boundary");
  const [re, im, scaled] = [F.re, F.im, bounds].map((part) => part.scale(1 / powerOfTwo(F.norm())).data);
  const axes = [n + 1, ...shape];
  return { corner: axes.map(() => 0), sides: axes.map(() => 1), shape: axes, re, im, errors: scaled };
}

/** The direction midway between the outermost coefficients; `undefined` if they spread over a half turn. */
function middleDirection({ re, im }: Box): Complex | undefined {
  const first = Math.atan2(im[0], re[0]);
  const { re: c, im: s } = cPolar(1, first);
  // 1 − x/(|x| + |y|) rises from 0 to 2 with the angle from the first coefficient, and needs no arctangent.
  let [left, right, mostLeft, mostRight] = [0, 0, 0, 0];
  for (let k = 1; k < re.length; k++) {
    const x = c * re[k] + s * im[k];
    const y = c * im[k] - s * re[k];
    const turn = 1 - x / (Math.abs(x) + Math.abs(y));
    if (y >= 0 && turn > mostLeft) {
      left = k;
      mostLeft = turn;
    } else if (y < 0 && turn > mostRight) {
      right = k;
      mostRight = turn;
    }
    if (mostLeft + mostRight >= 2) return undefined;
  }
  const angleOf = (k: number) => Math.atan2(c * im[k] - s * re[k], c * re[k] + s * im[k]);
  return cPolar(1, first + (angleOf(left) + angleOf(right)) / 2);
}

/** All the coefficients lie in one open half-plane through 0, by more than their errors, so F is never 0 on the box. */
export function isClear(box: Box): boolean {
  const direction = middleDirection(box);
  if (!direction) return false;
  const { re, im, errors } = box;
  for (let k = 0; k < re.length; k++) if (!(direction.re * re[k] + direction.im * im[k] > errors[k])) return false;
  return true;
}

/** F is lost in rounding at the box's lower corner, so no halving will clear it. */
export const isHopeless = ({ re, im, errors }: Box): boolean => Math.hypot(re[0], im[0]) <= errors[0];

/** The two halves along the axis in which F varies most. */
export function halves(box: Box): Box[] {
  const { corner, sides, shape } = box;
  const slopes = shape.map((_, axis) =>
    Math.hypot(...[box.re, box.im].map((part) => Math.max(...slopeBounds(part, shape, axis).map(Math.abs)))),
  );
  const axis = slopes.indexOf(Math.max(...slopes));
  const [re, im, errors] = [box.re, box.im, box.errors].map((part) => halve(part, shape, axis));
  return [0, 1].map((half) => ({
    corner: corner.with(axis, corner[axis] + (half * sides[axis]) / 2),
    sides: sides.with(axis, sides[axis] / 2),
    shape,
    re: re[half],
    im: im[half],
    errors: errors[half],
  }));
}
