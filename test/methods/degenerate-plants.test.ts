// Integrator chains, delays, repeated subsystems and dead ends, where rounding passes for structure. Each expected
// value is a closed form.
import { describe, expect, it } from "vitest";
import { project } from "../../src/control/plant.ts";
import { gatherRepeated, spectrumMismatch } from "../../src/control/spectrum.ts";
import { hasZeroAt } from "../../src/control/zero-conditions.ts";
import { complex, cPolar, Matrix, range } from "../../src/linalg/index.ts";
import { findMethod } from "../../src/methods/registry.ts";
import { polyFromRoots } from "../../src/numerics/polynomial.ts";
import { answer, refusal } from "../support/methods.ts";
import { disguised, forRandom, inOtherUnits, randomPlant } from "../support/plants.ts";

const resultOf = (route, request) => answer(findMethod(route), request).result;
const codeOf = (route, request) => refusal(findMethod(route), request).code;
const matrix = (text: string) => Matrix.fromRows(text.split(";").map((row) => row.trim().split(" ").map(Number)));
const rotated = (random, plant) => project(plant, random.orthonormal(plant.A.rows));

function plantOf(A: string, B: string, C: string, dt = 0) {
  const plant = { A: matrix(A), B: matrix(B), C: matrix(C), dt };
  return { ...plant, D: Matrix.zeros(plant.C.rows, plant.B.cols) };
}

/** Σ cₖ·s^k / sⁿ, with the n coefficients rising. */
function chain(coefficients: number[], dt = 0) {
  const n = coefficients.length;
  const A = Matrix.build(n, n, (i, j) => Number(j === i + 1));
  return { A, B: Matrix.identity(n).sliceCols(n - 1), C: Matrix.row(coefficients), D: Matrix.zeros(1), dt };
}

describe("Riccati equations", () => {
  it("have no stabilizing solution if the weights leave out a mode on the boundary", () => {
    const integrators = plantOf("1 0; 0 1", "2 2 1; 2 0 0", "3 1", 1);
    const oscillators = plantOf("0 1 0 0; -9 0 0 0; 0 0 0 1; 0 0 -9 0", "0 0; 1 0; 0 0; 0 2", "1 0 1 1");
    forRandom(4, (random) => {
      for (const given of [integrators, oscillators, chain([0, 0, 1])]) {
        for (const plant of [given, rotated(random, given)]) {
          expect(codeOf("feedback/lqr", { plant, Q: plant.C.tMul(plant.C), R: 1 })).toBe("no-stabilizing-solution");
        }
      }
    });
  });

  it("are solved if that mode has a small weight", () => {
    const { K } = resultOf("feedback/lqr", { plant: chain([1, 0]), Q: matrix("1e-20 0; 0 1"), R: 1 });
    expect(K.get(0, 0) / 1e-10).toBeCloseTo(1, 6);
  });

  it("blame the inputs for an integrator that they do not reach", () => {
    const plant = plantOf("0 0 -1 2; 0 0 1 0; 0 0 0 -2; 0 0 0 0", "0; 0; 0; 1", "1 0 2 0");
    expect(codeOf("feedback/lqr", { plant, Q: 1, R: 1 })).toBe("not-stabilizable");
  });
});

describe("squaring up", () => {
  it("places deadbeat zeros", () => {
    forRandom(10, (random) => {
      const plant = randomPlant(random, { n: 8, m: 2, p: 1, dt: 1 });
      const { zeros } = resultOf("squaring/up", { plant, zeros: range(6).map(() => 0) });
      expect(Math.max(...polyFromRoots(zeros).slice(1).map(Math.abs))).toBeLessThan(1e-8);
    });
  });

  it("lists the zero that it adds to chains of integrators, in any units", () => {
    const A = "0 1 0 0 0 0; 0 0 1 0 0 0; 0 0 0 0 0 0; 0 0 0 0 1 0; 0 0 0 0 0 1; 0 0 0 0 0 0";
    const given = plantOf(A, "0 0; 0 0; 2 0; 0 0; 0 0; 2 1", "0 0 0 1 0 0; 1 0 0 1 0 0; 0 0 0 0 0 1");
    forRandom(30, (random) => {
      expect(resultOf("squaring/up", { plant: inOtherUnits(random, given, 4, true) }).zeros).toHaveLength(1);
    });
  });

  it("gathers the copies of a repeated zero, and no others", () => {
    const ring = range(4).map((k) => cPolar(1e-3, (k * Math.PI) / 2));
    const apart = [complex(0.5), complex(0.501)];
    const gathered = gatherRepeated([...ring, ...apart], 1, 1e-9);
    expect(Math.max(...gathered.slice(0, 4).map(({ re, im }) => Math.hypot(re, im)))).toBeLessThan(1e-15);
    expect(gathered.slice(4)).toEqual(apart);
  });

  it("places zeros that only one of the added channels moves", () => {
    const given = plantOf("0 1 0 0; -4 0 0 0; 0 0 0 1; 1 0 -1 0", "0; 0; 0; 1", "1 0 0 0; 0 1 1 0; 0 0 0 1");
    forRandom(10, (random) => {
      const { zeros } = resultOf("squaring/up", { plant: disguised(random, given), zeros: [-1] });
      expect(spectrumMismatch([complex(-1)], zeros, 0)).toBeLessThan(1e-8);
    });
  });
});

describe("zeros", () => {
  it("at ±j, four times, are none at their mean", () => {
    const zeros = range(8).map((k) => complex(0, (-1) ** k));
    expect(hasZeroAt({ zeros, slack: 1e-13 }, complex(0))).toBe(false);
  });

  it("outlast an output that sees only hidden states", () => {
    const given = plantOf("0 0 -2 -1; 0 0 0 0; 1 0 0 0; 0 0 0 -2", "0; 0; -2; 2", "0 -2 0 0; 0 0 2 -3; 0 3 0 0", 1);
    forRandom(10, (random) => {
      const { transmissionZeros } = resultOf("analysis/zeros", { plant: rotated(random, given) });
      expect(spectrumMismatch([complex(-0.4, 1.2), complex(-0.4, -1.2)], transmissionZeros, 0)).toBeLessThan(1e-9);
    });
  });

  it.each([1e-4, 1e-6, 1e-12])("are all found beside poles of the size %d", (size) => {
    const wanted = [-0.5, -2, -3, -4].map((zero) => complex(zero));
    const plant = { num: polyFromRoots(wanted), den: polyFromRoots(range(1, 6).map((k) => complex(-k * size))) };
    expect(spectrumMismatch(wanted, resultOf("analysis/zeros", { plant }).transmissionZeros, 0)).toBeLessThan(1e-9);
  });

  it.each([0, 1])("of a chain do not depend on its units, with dt = %d", (dt) => {
    forRandom(40, (random) => {
      const plant = inOtherUnits(random, chain([1, 0, 0, 0, 1, 0, 2, 0], dt), 4, true);
      const { transmissionZeros, observable } = resultOf("analysis/zeros", { plant });
      expect([transmissionZeros.length, observable]).toEqual([6, true]);
    });
  });

  it("on the unit circle are not minimum phase", () => {
    const given = plantOf("0 0 0; 0 0.5 0; -0.5 0.25 0", "0 -2; 1 -1; -2 3", "0 -1 -1; 0 3 2", 1);
    forRandom(40, (random) => {
      expect(resultOf("analysis/zeros", { plant: inOtherUnits(random, given, 4, true) }).minimumPhase).toBe(false);
    });
  });
});

describe("an output that the input does not reach", () => {
  const given = plantOf("-1 2 1; 0 -2 0; 0 1 -3", "1; 0; 0", "0 1 1");

  it("has no states, and settles at once", () => {
    forRandom(10, (random) => {
      const plant = rotated(random, given);
      expect(resultOf("models/minimal", { plant }).order).toBe(0);
      expect(resultOf("simulation/response", { plant, input: "step" }).stepInfo[0].settlingTime).toBe(0);
    });
  });

  it("has the norm 0", () => {
    const A = "0 1 0 0 0 0; -2 -1 0 0 0 0; 0 0 0 1 0 0; 0 0 -2 -1 0 0; 0 0 0 0 0 1; 1 0 0 0 -2 -1";
    expect(resultOf("analysis/norms", { plant: plantOf(A, "0; 0; 0; 2; 0; 2", "1 0 0 0 0 0") }).hinfNorm).toBe(0);
  });
});

describe("conversion", () => {
  it("keeps the relative degree when hidden modes go", () => {
    const given = plantOf("0 1 0 0 0; 0 0 1 0 0; -8 -12 -6 0 0; 0 0 0 0 1; 0 0 0 -4 0", "0; 0; 1; 0; 0", "1 0 0 1 -3");
    forRandom(20, (random) => {
      const { num, den } = resultOf("models/convert", { plant: rotated(random, given), to: "tf" }).plant;
      expect([num[0][0].length, den[0][0].length]).toEqual([1, 4]);
    });
  });

  it("gives two double integrators side by side as (s + 2)/s²", () => {
    const plant = plantOf("0 1 0 0; 0 0 0 0; 0 0 0 1; 0 0 0 0", "0; 2; 0; 1", "1 0 0 1");
    const { num, den } = resultOf("models/convert", { plant, to: "tf" }).plant;
    expect(num[0][0]).toEqual([expect.closeTo(1, 12), expect.closeTo(2, 12)]);
    expect(den[0][0].map(Math.abs)).toEqual([1, 0, 0]);
  });
});

describe("a rotated chain of integrators", () => {
  it("has its gain crossover", () => {
    forRandom(20, (random) => {
      const { gainCrossover } = resultOf("analysis/margins", { plant: rotated(random, chain([8, 0, 0])) });
      expect(gainCrossover).toBeCloseTo(2, 9);
    });
  });

  it("is plotted over the ranges of the plain one", () => {
    const given = chain([1, 0, 0]);
    const ranges = (plant) => [
      resultOf("simulation/response", { plant, input: "step" }).times.at(-1),
      resultOf("analysis/frequency-response", { plant }).frequencies[0],
    ];
    forRandom(5, (random) => expect(ranges(rotated(random, given))).toEqual(ranges(given)));
  });
});
