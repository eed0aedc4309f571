// The second road to the Jacobians is numerical. Differences of a whole formula would need a step to suit every scale
// in it, so each function is differenced alone, and the slopes are chained with their uncertainties.
import { atMost, type Check } from "../../../contract/index.ts";
import { namedValues } from "../../../control/nonlinear-model.ts";
import { type Plant, systemMatrix } from "../../../control/plant.ts";
import { EPS, largest, norm } from "../../../linalg/index.ts";
import { type Formula, foldFormula, operandsOf, valueOfNode } from "../../../numerics/formula/index.ts";
import type { OperatingPoint } from "./smoothness.ts";

/** value ± radius */
interface Enclosure {
  readonly value: number;
  readonly radius: number;
}

type Values = ReadonlyMap<string, number>;

const STEP = Math.sqrt(EPS);
const UNKNOWN: Enclosure = { value: 0, radius: Infinity };

const rounded = (value: number): Enclosure => ({ value, radius: 4 * EPS * Math.abs(value) });

function product(a: Enclosure, b: Enclosure): Enclosure {
  if ([a, b].some(({ value, radius }) => value === 0 && radius === 0)) return rounded(0);
  const radius = (Math.abs(a.value) + a.radius) * b.radius + a.radius * Math.abs(b.value);
  return radius < Infinity ? { value: a.value * b.value, radius: radius + rounded(a.value * b.value).radius } : UNKNOWN;
}

/** The central difference. Its radius covers rounding, the gap between the two sides, and the change with the step. */
function difference(f: (x: number) => number, x: number, step: number): Enclosure {
  const quotient = (from: number, to: number) => (f(to) - f(from)) / (to - from);
  const value = quotient(x - step, x + step);
  const sides = Math.abs(quotient(x, x + step) - quotient(x - step, x));
  const drift = Math.abs(value - quotient(x - 2 * step, x + 2 * step));
  const radius = sides + 4 * drift + (4 * EPS * Math.max(Math.abs(f(x + step)), Math.abs(f(x - step)))) / step;
  return radius < Infinity ? { value, radius } : UNKNOWN;
}

/**
 * A relative step suits a power or a logarithm, and an absolute one a sine. The shorter of the two is safe; the longer
 * is taken where it agrees and suffers less from rounding.
 */
function slopeOf(f: (x: number) => number, x: number): Enclosure {
  const steps = [STEP * Math.abs(x), Math.max(STEP, 16 * EPS * Math.abs(x))].sort((a, b) => a - b);
  const [short, long] = steps.map((step) => difference(f, x, step));
  const agree = Math.abs(short.value - long.value) <= short.radius + long.radius;
  return agree && long.radius < short.radius ? long : short;
}

/** The slopes of a node along its operands. */
function localSlopes(node: Formula, args: number[], values: Values): Enclosure[] {
  const [x, y] = args;
  if (node.kind === "negate") return [rounded(-1)];
  if (node.kind === "binary" && node.operator !== "^") {
    return { "+": [1, 1], "-": [1, -1], "*": [y, x], "/": [1 / y, -x / y / y] }[node.operator].map(rounded);
  }
  return args.map((arg, i) => slopeOf((moved) => valueOfNode(node, args.with(i, moved), values), arg));
}

/** The formula's value, and its slope along each variable in it. */
function numericalGradient(formula: Formula, values: Values): { value: number; slopes: Map<string, Enclosure> } {
  const argsOf = new Map<Formula, number[]>();
  const value = foldFormula<number>(formula, (node, args) => {
    argsOf.set(node, args);
    return valueOfNode(node, args, values);
  });
  const slopes = new Map<string, Enclosure>();
  const pending = [{ node: formula, weight: rounded(1) }];
  for (const { node, weight } of pending) {
    if (node.kind === "variable") {
      const { value, radius } = slopes.get(node.name) ?? rounded(0);
      slopes.set(node.name, { value: value + weight.value, radius: radius + weight.radius });
    }
    for (const [i, slope] of localSlopes(node, argsOf.get(node) ?? [], values).entries()) {
      pending.push({ node: operandsOf(node)[i], weight: product(weight, slope) });
    }
  }
  return { value, slopes };
}

/** The distance from an enclosure's middle in radii, with room for the rounding of a long sum, and for underflow. */
const distance = (found: number, { value, radius }: Enclosure) => Math.abs(found - value) / (100 * radius + 1e-290);

export function verifyLinearization(
  { model, state, input, time }: OperatingPoint,
  result: { plant: Plant; residual: number; derivatives: number[]; output: number[] },
): Check[] {
  const values = namedValues(model, time, state, input);
  const names = [...model.states, ...model.inputs];
  const gradients = [...model.derivatives, ...model.outputs].map((formula) => numericalGradient(formula, values));
  const slopes = systemMatrix(result.plant);
  const slopeErrors = slopes.map((slope, i, j) => distance(slope, gradients[i].slopes.get(names[j]) ?? rounded(0)));
  // Rounding moves a value about as far as it moves the variables, times the slopes.
  const valueErrors = [...result.derivatives, ...result.output].map((found, i) => {
    const { value, slopes } = gradients[i];
    const terms = [...slopes].map(([name, slope]) => slope.value * (values.get(name) ?? 0));
    return distance(found, { value, radius: rounded(norm([value, ...terms])).radius });
  });
  return [
    atMost("jacobians-match-differences", largest(slopeErrors.data), 1),
    atMost("values-match", largest([...valueErrors, distance(result.residual, rounded(norm(result.derivatives)))]), 1),
  ];
}
