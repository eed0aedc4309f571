import { describe, expect, it } from "vitest";
import { closeLoop, series } from "../../../src/control/connect.ts";
import { responseAt } from "../../../src/control/plant.ts";
import { simulate } from "../../../src/control/simulate.ts";
import { spectralRadius } from "../../../src/control/stability.ts";
import { cDistance, cDiv, complex, cPolar, eigenvalues, hcat, Matrix, range, vcat } from "../../../src/linalg/index.ts";
import { multipurpose } from "../../../src/methods/compensators/multipurpose/index.ts";
import { polyComplexValue, polyMul } from "../../../src/numerics/polynomial.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(multipurpose);

const kalman = { noise: { Q: 1, R: 1 } };
const tanks = multipurpose.examples[0].request;
const scalar = (num, den = [1, -0.7, 0.1, 0, 0]) => ({ num, den, dt: 1 });
const codes = (request) => answer(multipurpose, request).warnings.map(({ code }) => code);

/** Two outputs, of which the inputs pass a filter with a zero at 1.6 in no particular direction. */
function withUnstableZero(random, m) {
  const filter = { A: Matrix.zeros(1), B: random.matrix(1, 2), C: random.matrix(2, 1), D: Matrix.identity(2), dt: 1 };
  const C = filter.C.scale(-1.6 / filter.B.mul(filter.C).get(0, 0));
  return series(randomPlant(random, { n: 3, m, p: 2, dt: 1 }), { ...filter, C });
}

describe.each([
  { kind: "square", draw: (random) => randomPlant(random, { n: 4, m: 2, p: 2, dt: 1 }) },
  { kind: "fat", draw: (random) => randomPlant(random, { n: 6, m: 4, p: 3, dt: 0.1 }) },
  { kind: "proper", draw: (random) => randomPlant(random, { n: 3, m: 3, p: 2, dt: 1, feedthrough: true }) },
  { kind: "fat non-minimum-phase", draw: (random) => withUnstableZero(random, 3) },
])("the loop of a $kind plant and the controller", ({ draw }) => {
  it("has the poles asked for, and is diagonal", () =>
    forRandom(10, (random) => {
      const plant = draw(random);
      const { loops } = answer(multipurpose, { plant }).result;
      const poles = loops.map(({ poleCount }, i) => range(poleCount).map((k) => 0.62 - 0.23 * k + 0.05 * i));
      const { result } = answer(multipurpose, { plant, poles, observer: kalman });
      const loop = closeLoop(plant, result.controller);
      expectSpectrum(eigenvalues(loop.A), result.poles, 1e-3);
      expectSpectrum(result.poles.slice(0, poles.flat().length), poles.flat(), 0);
      const z = cPolar(1, random.uniform(0, 3));
      const T = responseAt(loop, z);
      for (const [i, { num, den }] of result.loops.entries()) {
        const own = cDiv(polyComplexValue(num, z), polyComplexValue(den, z));
        for (const j of range(T.cols)) expect(cDistance(T.get(i, j), i === j ? own : complex(0))).toBeLessThan(1e-5);
      }
    }));

  it("follows ramps against a sine on a perturbed plant", () =>
    forRandom(5, (random) => {
      const plant = draw(random);
      const signal = polyMul([1, -2, 1], [1, -2 * Math.cos(0.9), 1]);
      const { controller } = answer(multipurpose, { plant, signal, poles: 0.5, observer: kalman }).result;
      const change = random.matrix(plant.A.rows);
      const loop = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7]
        .map((size) => closeLoop({ ...plant, A: plant.A.add(change, size) }, controller))
        .find(({ A }) => spectralRadius(eigenvalues(A)) < 0.97);
      const [p, steps] = [plant.C.rows, 900];
      const push = vcat(random.matrix(plant.A.rows, 1), Matrix.zeros(controller.A.rows, 1));
      const inputs = Matrix.build(steps, p + 1, (k, j) => (j < p ? j + k / steps : Math.sin(0.9 * k)));
      const { outputs } = simulate({ ...loop, B: hcat(loop.B, push), D: hcat(loop.D, Matrix.zeros(p, 1)) }, inputs);
      expectNear(outputs.sliceRows(steps - 3), inputs.slice(steps - 3, steps, 0, p), 1e-6);
    }));

  it("does not depend on units or on the basis", () =>
    forRandom(10, (random) => {
      const plant = draw(random);
      const [a, b] = [plant, disguised(random, plant)].map(
        (plant) => answer(multipurpose, { plant, poles: 0.4 }).result,
      );
      expectNear(
        b.loops.map(({ num }) => num),
        a.loops.map(({ num }) => num),
        1e-6,
      );
    }));
});

describe("zeros", () => {
  it("gives every loop a zero that belongs to no single output", () =>
    forRandom(10, (random) => {
      const { loops, precompensatorOrder } = answer(multipurpose, { plant: withUnstableZero(random, 3) }).result;
      for (const { zeros } of loops) expectSpectrum(zeros, [1.6], 1e-8);
      expect(precompensatorOrder).toBe(1);
    }));

  it("keeps the whole of a repeated zero on the unit circle", () => {
    const { result } = answer(multipurpose, { plant: scalar([1, 3, 3, 1]), poles: 0 });
    expect(result.cancelledZeros).toEqual([]);
    expectNear(result.loops[0].N, [1, 3, 3, 1], 1e-9);
  });

  it("warns of ringing, which a smaller cancelRadius ends", () => {
    const request = { plant: scalar([1, 0.9]), poles: 0.3 };
    expect(codes(request)).toEqual(["ringing"]);
    expect(codes({ ...request, cancelRadius: 0.8 })).toEqual([]);
  });

  it("takes a cancelled zero at a root of the signal", () => {
    answer(multipurpose, { plant: scalar([1, -0.4]), signal: [1, -1.4, 0.4], poles: 0.1 });
  });

  it("closes a loop that has no state of its own", () => {
    expectNear(answer(multipurpose, { plant: scalar([2, 1], [1, -3]), poles: 0 }).result.loops[0].num, [0, 1], 1e-12);
  });

  it("takes an input that repeats another", () => {
    const plant = {
      A: [
        [0.5, 1],
        [0, 1.2],
      ],
      B: [
        [0.1, 0.3],
        [1, 3],
      ],
      C: [[1, 0]],
      dt: 1,
    };
    expect(answer(multipurpose, { plant, poles: 0 }).result.freePoleCount).toBe(0);
  });
});

describe("fast sampling", () => {
  const sampled = (dt) => ({ plant: { num: [1], den: [1, 4, 6, 4, 1] }, dt });

  it("keeps the delay of one sample that every sampled plant has", () => {
    const { loops, zeros, rankTolerance } = answer(multipurpose, sampled(0.001)).result;
    expect([loops[0].delay, rankTolerance]).toEqual([1, 1e-11]);
    // The limit for four integrators: the roots of z³ + 11z² + 11z + 1 (Åström, Hagander and Sternby, 1984).
    expectSpectrum(zeros, [-5 - Math.sqrt(24), -1, -5 + Math.sqrt(24)], 1e-2);
  });

  it("refuses where that first response is lost in rounding", () =>
    expect(refusal(multipurpose, { ...sampled(1e-5), poles: 0.9999 }).code).toBe("not-converged"));
});

describe("observers", () => {
  it("has a lower order with direct outputs", () => {
    const { result } = answer(multipurpose, { ...tanks, observer: { direct: [0, 1], poles: [0.3, 0.4] } });
    expect([result.order, result.L, result.directGain.cols]).toEqual([5, undefined, 2]);
  });

  it("leaves the offset that it reports, where the error is filtered", () => {
    const plant = { A: Matrix.identity(1, 0.5), B: Matrix.identity(1), C: Matrix.identity(1), dt: 1 };
    const request = { plant, poles: 0.2, observer: { poles: [0] }, errorFrom: "filtered" };
    expectNear(answer(multipurpose, request).result.offset, [[1]], 1e-12);
    expect(codes(request)).toEqual(["offset-remains"]);
  });
});

const uncontrollable = {
  A: [
    [0.5, 0],
    [0, 0.2],
  ],
  B: [[1], [0]],
  C: [[1, 1]],
  dt: 1,
};

it.each([
  ["not-discrete", { ...tanks, dt: undefined }],
  ["not-controllable", { plant: uncontrollable }],
  ["not-observable", { plant: { ...uncontrollable, B: [[1], [1]], C: [[1, 0]] }, observer: kalman }],
  [
    "not-right-invertible",
    {
      plant: {
        ...uncontrollable,
        B: [
          [1, 0],
          [0, 1],
        ],
        C: [
          [1, 1],
          [2, 2],
        ],
      },
    },
  ],
  ["resonant-zero", { plant: scalar([1, 0, 1]), signal: [1, 0, 2, 0, 1] }],
  ["wrong-count", { ...tanks, hiddenPoles: [0.1] }],
  ["unstable-design", { ...tanks, poles: 1 }],
  ["unstable-design", { ...tanks, observer: { poles: [0, 0.1, 0.2, -1] } }],
  ["not-strictly-proper", { plant: scalar([2, 1], [1, -3]), observer: { direct: [0], poles: [] } }],
  ["invalid-request", { ...tanks, observer: undefined, errorFrom: "filtered" }],
  ["invalid-request", { plant: scalar([1], [1, 2]), observer: { noise: { Q: 1, R: 1, N: 2 } } }],
  ["limit-exceeded", { ...tanks, signal: range(1, 23) }],
])("refuses with %s", (code, request) => expect(refusal(multipurpose, request).code).toBe(code));

it("tells the right numbers of poles", () => {
  expect(refusal(multipurpose, { ...tanks, poles: [[0.1], [0.2]] }).evidence.placeable).toEqual([3, 3]);
});

const inLoops =
  (change) =>
  ({ loops }) => ({ loops: loops.map((loop) => ({ ...loop, ...change })) });
const inController =
  (change) =>
  ({ controller }) => ({ controller: { ...controller, ...change(controller) } });

it.each([
  ["rank-drop-at-zeros", () => ({ zeros: [complex(0.5), complex(1.1)] })],
  ["cancelled-zeros", () => ({ cancelledZeros: [complex(0.5)] })],
  ["loop-zeros", inLoops({ zeros: [complex(1.2)] })],
  ["loop-delays", inLoops({ delay: 2 })],
  ["orders-add-up", () => ({ freePoleCount: 1 })],
  ["loop-polynomials", inLoops({ D: [1, 0, 0] })],
  ["closed-loop-stable", inController(({ C }) => ({ C: C.neg() }))],
  ["poles-of-loop", inController(({ C }) => ({ C: C.scale(1.01) }))],
  ["decoupled-response", inController(({ B }) => ({ B: B.pickCols([1, 0, 2, 3]) }))],
  ["references-followed", inController(({ B }) => ({ B: B.scaleCols([1.001, 1, 1, 1]) }))],
  ["disturbances-rejected", inController(({ A }) => ({ A: A.scale(0.9999) }))],
  ["offset-at-steady-state", ({ offset }) => ({ offset: offset.shift(1e-6) })],
  ["observer-poles-placed", ({ L }) => ({ L: L.scale(1.1) })],
])("fails %s on a spoilt result", (name, spoil) => expect(failedChecks(multipurpose, tanks, spoil)).toContain(name));
