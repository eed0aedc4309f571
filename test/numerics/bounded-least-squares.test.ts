import { expect, it } from "vitest";
import { range } from "../../src/linalg/index.ts";
import { projectOntoBox } from "../../src/numerics/bounded-least-squares.ts";
import { forRandom } from "../support/plants.ts";

it("meets the optimality conditions, also in a graded metric", () => {
  forRandom(200, (random) => {
    const m = 1 + random.integer(8);
    const T = random.matrix(m).scaleRows(range(m).map(() => 10 ** random.uniform(0, 3)));
    const u = random.matrix(m, 1).scale(2).getCol(0);
    const w = projectOntoBox(T, u, { min: u.map(() => -1), max: u.map(() => 1) });
    const gradient = T.tMul(T).apply(w.map((value, i) => value - u[i]));
    for (const [i, value] of w.entries()) {
      expect(Math.abs(value)).toBeLessThanOrEqual(1);
      expect(Math.abs(value) === 1 ? value * gradient[i] : Math.abs(gradient[i])).toBeLessThan(1e-12 * T.norm() ** 2);
    }
  });
});
