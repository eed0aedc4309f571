// A family of polynomials as the user wrote it, and its formulas read in different arithmetics.
import { type Formula, foldFormula, valueOfNode } from "../../../numerics/formula/index.ts";
import { polyAdd, polyMul } from "../../../numerics/polynomial.ts";
import type { Random } from "../../../numerics/random.ts";
import { badField } from "../../../numerics/refusal.ts";

export interface Parameter {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

/** p(s, q) = Σ formulas[k]·s^(m−k): a list of coefficients, or one formula that holds s itself. */
export interface Family {
  readonly parameters: readonly Parameter[];
  readonly formulas: readonly { readonly formula: Formula; readonly pointer: string }[];
}

/** The operations that a polynomial is built with. A variable that is no parameter is s. */
export interface Ring<T> {
  constant(value: number): T;
  variable(name: string): T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
}

/** No parameter can have this name. */
const S = "";

export const HIGHEST_POWER = 100;

function interpretFormula<T extends object>(
  { formula, pointer }: Family["formulas"][number],
  ring: Ring<T>,
  known: ReadonlyMap<string, number>,
): T {
  const lift = (x: T | number) => (typeof x === "number" ? ring.constant(x) : x);
  const negated = (x: T | number) => ring.multiply(ring.constant(-1), lift(x));
  const refuse = (what: string) =>
    badField(
      pointer,
      `${what}, so it is no polynomial; clear the denominators, or make that term a parameter`,
      "not-polynomial",
    );

  function power(base: T, exponent: T | number): T | number {
    if (typeof exponent !== "number" || !Number.isInteger(exponent) || exponent < 0) {
      throw refuse("raises a variable to a power that is not one of 0, 1, 2, …");
    }
    if (exponent > HIGHEST_POWER) throw badField(pointer, `has a power above ${HIGHEST_POWER}`, "limit-exceeded");
    return exponent === 0 ? 1 : new Array<T>(exponent).fill(base).reduce((product) => ring.multiply(product, base));
  }

  const value = foldFormula<T | number>(formula, (node, operands) => {
    if (node.kind === "variable") return known.get(node.name) ?? ring.variable(node.name);
    if (operands.every((operand) => typeof operand === "number")) return valueOfNode(node, operands, known);
    const [a, b] = operands;
    if (node.kind === "call") throw refuse(`takes ${node.name} of a variable`);
    if (node.kind !== "binary") return negated(a);
    if (node.operator === "+") return ring.add(lift(a), lift(b));
    if (node.operator === "-") return ring.add(lift(a), negated(b));
    if (node.operator === "*") return ring.multiply(lift(a), lift(b));
    if (node.operator === "^") return power(lift(a), b);
    if (typeof b !== "number") throw refuse("divides by a variable");
    return ring.multiply(lift(a), ring.constant(1 / b));
  });
  return lift(value);
}

/** The family's polynomial in a ring, with numbers for the `known` parameters. */
export function interpret<T extends object>(family: Family, ring: Ring<T>, known: ReadonlyMap<string, number>): T {
  return family.formulas
    .map((formula) => interpretFormula(formula, ring, known))
    .reduce((higher, coefficient) => ring.add(ring.multiply(higher, ring.variable(S)), coefficient));
}

/** The parameters that cannot vary. */
export const fixedValues = ({ parameters }: Family): Map<string, number> =>
  new Map(parameters.filter(({ min, max }) => min === max).map(({ name, min }) => [name, min]));

/** Axis 0 is s, and the parameters follow. */
export const axisOf = ({ parameters }: Family, name: string): number =>
  1 + parameters.findIndex((parameter) => parameter.name === name);

/** The degree along each axis as the formulas are written, so without regard to terms that cancel. */
export function writtenDegrees(family: Family): number[] {
  const none = new Array<number>(family.parameters.length + 1).fill(0);
  const degrees: Ring<number[]> = {
    constant: (value) => {
      if (Number.isFinite(value)) return none;
      throw badField(family.formulas[0].pointer.replace(/\/0$/, ""), "holds a constant that is not a finite number");
    },
    variable: (name) => none.with(axisOf(family, name), 1),
    add: (a, b) => a.map((degree, axis) => Math.max(degree, b[axis])),
    multiply: (a, b) => a.map((degree, axis) => degree + b[axis]),
  };
  return interpret(family, degrees, fixedValues(family));
}

const POLYNOMIALS: Ring<number[]> = {
  constant: (value) => [value],
  variable: () => [1, 0],
  add: polyAdd,
  multiply: polyMul,
};

/** The member at these values of the parameters, from the formulas as they are written. It may have leading zeros. */
export function memberAt(family: Family, values: readonly number[]): number[] {
  return interpret(family, POLYNOMIALS, new Map(family.parameters.map(({ name }, i) => [name, values[i]])));
}

/** The values that lie these shares of the way through each interval. */
export function valuesAt({ parameters }: Family, shares: readonly number[]): number[] {
  return parameters.map(({ min, max }, i) => Math.min(max, Math.max(min, (1 - shares[i]) * min + shares[i] * max)));
}

export const centreOf = (family: Family): number[] =>
  valuesAt(
    family,
    family.parameters.map(() => 0.5),
  );

/** A point of the box. A third of its values lie at an end of their interval, where the extremes often are. */
export const randomValues = (family: Family, random: Random): number[] =>
  valuesAt(
    family,
    family.parameters.map(() => random.uniform(-0.25, 1.25)),
  );
