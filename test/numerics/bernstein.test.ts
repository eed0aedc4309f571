import { expect, it } from "vitest";
import { complex, largest, range } from "../../src/linalg/index.ts";
import { bernsteinPowers, encloseMaximum, transformAxes } from "../../src/numerics/bernstein.ts";
import { forRandom } from "../support/plants.ts";

it("encloses the maximum of a polynomial on a box, tightly or within a budget", () =>
  forRandom(20, (random) => {
    const shape = [4, 2, 3];
    const monomials = random.matrix(24, 1).data;
    const bases = shape.map((size) => bernsteinPowers(size - 1, [complex(-1), complex(1)]).re);
    const entries = transformAxes(monomials, bases);
    const valueAt = (x, y, z) =>
      monomials.reduce((total, c, k) => total + c * x ** (k % 4) * y ** ((k >> 2) % 2) * z ** (k >> 3), 0);
    const grid = range(41).map((k) => k / 20 - 1);
    const sampled = largest(grid.flatMap((x) => grid.flatMap((z) => [valueAt(x, -1, z), valueAt(x, 1, z)])));

    const tight = encloseMaximum(entries, shape, ({ lower, upper }) => upper - lower < 1e-9, 1e6);
    expect(tight.lower).toBeGreaterThan(sampled - 1e-8);
    expect(tight.upper).toBeLessThan(sampled + 0.02);
    expect(encloseMaximum(entries, shape, () => false, 1).upper).toBeGreaterThanOrEqual(tight.lower - 1e-12);
  }));
