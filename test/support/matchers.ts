// The matchers of the files in test/cases, and assertions on matrices and spectra.
import { expect } from "vitest";
import { matchValues } from "../../src/control/spectrum.ts";
import { cAbs, cDistance, complex, largest, Matrix } from "../../src/linalg/index.ts";

const asComplex = (z) => (typeof z === "number" ? complex(z) : z);
const isComposite = (value) => typeof value === "object" && value !== null;
const scalarsOf = (value) => (isComposite(value) ? Object.values(value).flatMap(scalarsOf) : [value]);
const plain = (value) => (value instanceof Matrix ? value.toRows() : value);

/** The largest difference between two values of one shape; ∞ if their shapes differ. */
function gap(actual, expected) {
  if (typeof expected === "number") {
    if (actual === expected) return 0;
    return typeof asComplex(actual)?.re === "number" ? cDistance(asComplex(actual), complex(expected)) : Infinity;
  }
  if (!isComposite(expected)) return actual === expected ? 0 : Infinity;
  if (!isComposite(actual) || actual.length !== expected.length) return Infinity;
  return largest([0, ...Object.entries(expected).map(([key, item]) => gap(actual[key], item))]);
}

function relativeError(actual, expected) {
  const sizes = scalarsOf(expected).filter(Number.isFinite).map(Math.abs);
  return gap(actual, expected) / Math.max(1, largest(sizes));
}

/** How far the worst of the expected values is from its partner among the actual ones. */
function inclusionError(actual, expected) {
  if (!Array.isArray(actual)) return Infinity;
  const [found, wanted] = [actual.map(asComplex), expected.map(asComplex)];
  const errors = matchValues(wanted, found).map((j, i) => {
    return j < 0 ? Infinity : cDistance(found[j], wanted[i]) / Math.max(1, cAbs(wanted[i]));
  });
  return largest([0, ...errors]);
}

function satisfies(actual, { is, near, set, includes, tol, min = -Infinity, max = Infinity }) {
  if (is !== undefined) return gap(actual, is) === 0;
  if (near !== undefined) return relativeError(actual, near) <= tol;
  if (set) return actual?.length === set.length && inclusionError(actual, set) <= tol;
  if (includes) return inclusionError(actual, includes) <= tol;
  const numbers = scalarsOf(actual).map((x) => (x === "Infinity" || x === "-Infinity" ? Number(x) : x));
  return numbers.length > 0 && numbers.every((x) => typeof x === "number" && x >= min && x <= max);
}

/** What a body lacks of a case's `expect`, whose keys are dotted paths. */
export function expectationFaults(body, expectations) {
  return Object.entries(expectations).flatMap(([path, rule]) => {
    const actual = path.split(".").reduce((value, key) => value?.[key], body);
    const show = (value) => String(JSON.stringify(value)).slice(0, 300);
    return satisfies(actual, rule) ? [] : [`${path} is ${show(actual)}, wanted ${show(rule)}`];
  });
}

/** The same shape, and each number within tolerance · max(1, the largest expected magnitude). */
export function expectNear(actual, expected, tolerance) {
  expect(relativeError(plain(actual), plain(expected))).toBeLessThanOrEqual(tolerance);
}

/** The same complex numbers in any order, each within tolerance · max(1, its magnitude). */
export function expectSpectrum(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  expect(inclusionError(actual, expected)).toBeLessThanOrEqual(tolerance);
}
