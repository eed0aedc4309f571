import { describe, expect, it } from "vitest";
import { Matrix, range, Twofold } from "../../src/linalg/index.ts";
import { forRandom } from "../support/plants.ts";

describe("Twofold", () => {
  it("keeps what a sum rounds away", () => {
    const [one, tiny] = [Matrix.identity(1), Matrix.identity(1, 1e-25)];
    expect(new Twofold(one).add(tiny).sub(one).high.get(0, 0)).toBe(1e-25);
  });

  it("multiplies to five more digits than working precision, by exact integer arithmetic", () => {
    forRandom(10, (random) => {
      const integers = () => Matrix.build(40, 1, () => Math.round(random.uniform(-1, 1) * 2 ** 52));
      const [x, y] = [integers(), integers()];
      const exact = range(40).reduce((total, i) => total + BigInt(x.get(i, 0)) * BigInt(y.get(i, 0)), 0n);
      const { high, low } = new Twofold(x).tMul(y);
      const error = Number(exact - BigInt(high.get(0, 0)) - BigInt(low.get(0, 0)));
      expect(Math.abs(error) / (x.norm() * y.norm())).toBeLessThan(1e-21);
    });
  });
});
