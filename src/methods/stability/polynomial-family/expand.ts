// From the formulas to the Bernstein coefficients of each cₖ(q), with a bound on their rounding.
import { complex, EPS, Matrix, NumericalError } from "../../../linalg/index.ts";
import { bernsteinPowers, entryCount, type Shape, strideOf, transformAxes } from "../../../numerics/bernstein.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { axisOf, type Family, fixedValues, interpret, type Parameter, type Ring, writtenDegrees } from "./family.ts";

export interface Expansion {
  /** Row k holds the Bernstein coefficients over the box of the coefficient of sᵏ. The last row is not zero. */
  readonly values: Matrix;
  /** Bounds on their errors, with room for the convex combinations that are still to be taken of them. */
  readonly errors: Matrix;
  /** Of a row: one axis for each parameter. */
  readonly shape: Shape;
}

/** Each change of basis and each halving adds a few ε of the magnitudes, and errors of that kind add up as a root. */
const LATER_ROUNDING = 256 * EPS;

/** The most products and sums of terms that an expansion may take. */
const MOST_OPERATIONS = 4_000_000;

/** Monomials by their place in the tensor, each with a running bound on its error. */
type Terms = Map<number, { value: number; error: number }>;

/** Powers are taken of the distance from the interval's point nearest 0, so that a change of basis cancels nothing. */
const anchorOf = ({ min, max }: Parameter) => Math.min(max, Math.max(min, 0));

function monomials(family: Family, shape: Shape): Ring<Terms> {
  let operations = 0;
  function accumulate(terms: Terms, place: number, value: number, error: number): void {
    if (++operations > MOST_OPERATIONS) {
      throw new Refusal("limit-exceeded", "The formulas are too large to multiply out. Merge or fix some parameters.");
    }
    const held = terms.get(place) ?? { value: 0, error: 0 };
    held.value += value;
    held.error += error + EPS * Math.abs(held.value);
    terms.set(place, held);
  }
  const constant = (value: number): Terms => new Map(value === 0 ? [] : [[0, { value, error: EPS * Math.abs(value) }]]);
  return {
    constant,
    variable: (name) => {
      const axis = axisOf(family, name);
      const offset = constant(axis === 0 ? 0 : anchorOf(family.parameters[axis - 1]));
      return offset.set(strideOf(shape, axis), { value: 1, error: 0 });
    },
    add: (a, b) => {
      const total: Terms = new Map();
      for (const terms of [a, b]) for (const [place, { value, error }] of terms) accumulate(total, place, value, error);
      return total;
    },
    multiply: (a, b) => {
      const product: Terms = new Map();
      for (const [i, x] of a) {
        for (const [j, y] of b) {
          const error = Math.abs(x.value) * y.error + (Math.abs(y.value) + y.error) * x.error;
          accumulate(product, i + j, x.value * y.value, error + EPS * Math.abs(x.value * y.value));
        }
      }
      return product;
    },
  };
}

export function expand(family: Family): Expansion {
  const shape = writtenDegrees(family).map((degree) => degree + 1);
  const [values, errors] = [new Float64Array(entryCount(shape)), new Float64Array(entryCount(shape))];
  let degree = -1;
  for (const [place, { value, error }] of interpret(family, monomials(family, shape), fixedValues(family))) {
    values[place] = value;
    errors[place] = error + LATER_ROUNDING * Math.abs(value);
    if (value !== 0) degree = Math.max(degree, place % shape[0]);
  }
  if (degree < 0) throw new Refusal("zero-polynomial", "The polynomial is zero for all values of the parameters.");

  const bases = family.parameters.map((parameter, i) => {
    const anchor = anchorOf(parameter);
    return bernsteinPowers(shape[i + 1] - 1, [complex(parameter.min - anchor), complex(parameter.max - anchor)]).re;
  });
  const inBasis = (tensor: Float64Array, transforms: Matrix[]) => {
    const data = transformAxes(tensor, [Matrix.identity(shape[0]), ...transforms]);
    return new Matrix(shape[0], data.length / shape[0], data).sliceRows(0, degree + 1);
  };
  const magnitudes = bases.map((basis) => basis.abs());
  const expansion = { values: inBasis(values, bases), errors: inBasis(errors, magnitudes), shape: shape.slice(1) };
  if (expansion.values.isFinite() && expansion.errors.isFinite()) return expansion;
  throw new NumericalError("a coefficient overflowed the range of floating point");
}
