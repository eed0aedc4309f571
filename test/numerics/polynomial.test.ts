import { expect, test } from "vitest";
import { cAbs, complex } from "../../src/linalg/index.ts";
import * as poly from "../../src/numerics/polynomial.ts";
import { expectNear, expectSpectrum } from "../support/matchers.ts";
import { forRandom } from "../support/plants.ts";

const randomPolynomial = (random) => [1 + random.uniform(), ...random.matrix(random.integer(6), 1).data];

test("trimming, degree, padding and derivative", () => {
  expect([poly.polyTrim([0, 0, 1, 0]), poly.polyTrim([0, 0])]).toEqual([[1, 0], [0]]);
  expect([[0, 1, 0], [3], [0]].map(poly.polyDegree)).toEqual([1, 0, -1]);
  expect([poly.polyPad([1, 2], 3), poly.polyPad([0, 1, 2], 2)]).toEqual([
    [0, 1, 2],
    [1, 2],
  ]);
  expect([poly.polyDerivative([2, 3, 4]), poly.polyDerivative([5])]).toEqual([[4, 3], [0]]);
});

test("sums, products and quotients agree with the values", () => {
  forRandom(50, (random) => {
    const [p, q, x] = [randomPolynomial(random), randomPolynomial(random), random.uniform(-1, 1)];
    const at = (r) => poly.polyValue(r, x);
    const { quotient, remainder } = poly.polyDivide(p, q);
    expectNear(at(poly.polyAdd(p, q, -2)), at(p) - 2 * at(q), 1e-13);
    expectNear(at(poly.polyMul(p, q)), at(p) * at(q), 1e-13);
    expectNear(at(quotient) * at(q) + at(remainder), at(p), 1e-11);
    expect(remainder).toHaveLength(poly.polyDegree(q));
  });
});

test("the roots are zeros, and give the polynomial back", () => {
  forRandom(50, (random) => {
    const p = randomPolynomial(random);
    const roots = poly.polyRoots(p);
    for (const root of roots) expect(cAbs(poly.polyComplexValue(p, root))).toBeLessThan(1e-11);
    expectNear(poly.polyScale(poly.polyFromRoots(roots), p[0]), p, 1e-13);
  });
});

test("roots at zero are exact, and widely spread ones accurate", () => {
  expectSpectrum(poly.polyRoots([0, 1, 1, 0, 0]), [-1, 0, 0], 0);
  const spread = [1e-6, 1e-3, 1, 1e3, 1e6];
  const found = poly.polyRoots(poly.polyFromRoots(spread.map((x) => complex(x)))).sort((a, b) => a.re - b.re);
  for (const [i, { re }] of found.entries()) expectNear(re / spread[i], 1, 1e-9);
});
