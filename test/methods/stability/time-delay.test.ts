import { expect, it } from "vitest";
import { cAdd, cDiv, cExp, cLog, cMul, complex, cScale, cSub, Matrix, range } from "../../../src/linalg/index.ts";
import { largeScaleDelay } from "../../../src/methods/stability/large-scale-delay.ts";
import { timeDelay } from "../../../src/methods/stability/time-delay.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(timeDelay);
testExamplesAndCases(largeScaleDelay);

/** Branch k of Lambert's W at a real x, by Newton's method on w·eʷ = x from its asymptotic form. */
function lambert(x, k) {
  const log = cAdd(cLog(complex(x)), complex(0, 2 * Math.PI * k));
  let w = cSub(log, cLog(log));
  for (const _ of range(50)) w = cSub(w, cDiv(cSub(w, cScale(cExp(cScale(w, -1)), x)), cAdd(w, complex(1))));
  return w;
}

it("has the roots a + W(bτ·e^(−aτ))/τ of a scalar equation", () => {
  forRandom(10, (random) => {
    const [a, b, delay] = [random.uniform(-2, 0.5), random.uniform(-4, -1.5), random.uniform(0.5, 2)];
    const expected = range(-3, 3).map((k) =>
      cAdd(complex(a), cScale(lambert(b * delay * Math.exp(-a * delay), k), 1 / delay)),
    );
    expectSpectrum(answer(timeDelay, { A: [[a]], delayed: [{ A: [[b]], delay }] }).result.roots, expected, 1e-11);
  });
});

/** The growth over the second half of a run of x⁺ = Ax + ΣAₖx(k − τₖ), for each step. */
function simulatedGrowth(A, delayed, steps) {
  const history = [Matrix.build(A.rows, 1, (i) => 1 + i)];
  for (const k of range(steps))
    history.push(
      delayed.reduce((x, term) => x.add(term.A.mul(history[Math.max(0, k - term.delay)])), A.mul(history[k])),
    );
  const peak = (end) => Math.max(...history.slice(end - steps / 10, end).map((x) => x.norm()));
  return (peak(steps) / peak(steps / 2)) ** (2 / steps);
}

it("agrees with simulated discrete systems, in the radius and in the margin", () => {
  forRandom(12, (random) => {
    const A = randomPlant(random, { n: 3, dt: 1, stable: true }).A;
    const delayed = [1, 4].map((delay) => ({ A: random.matrix(3).scale(0.15), delay: delay + random.integer(3) }));
    const { result } = answer(timeDelay, { A, delayed, dt: 1 });
    expect(simulatedGrowth(A, delayed, 600)).toBeCloseTo(result.spectralRadius, 2);
    if (!Number.isFinite(result.delayMargin)) return;
    const verdictWith = (extra) =>
      answer(timeDelay, { A, delayed: delayed.map((term) => ({ ...term, delay: term.delay + extra })), dt: 1 }).result
        .verdict;
    expect(range(result.delayMargin + 2).map(verdictWith)).toEqual([
      ...range(result.delayMargin + 1).map(() => "stable"),
      "unstable",
    ]);
  });
});

it("agrees with simulated continuous systems with two delays", () => {
  forRandom(6, (random) => {
    const A = randomPlant(random, { n: 2, stable: true }).A;
    const delayed = [0.4, 1].map((delay) => ({ A: random.matrix(2).scale(0.5), delay }));
    const step = 0.01;
    const euler = delayed.map((term) => ({ A: term.A.scale(step), delay: Math.round(term.delay / step) }));
    const rate = Math.log(simulatedGrowth(A.scale(step).shift(1), euler, 10_000)) / step;
    expect(Math.abs(rate - answer(timeDelay, { A, delayed }).result.abscissa)).toBeLessThan(0.04);
  });
});

it("gives the delay margin of the phase margin, for a short delay in any units", () => {
  // 4/(s + 1)³ has the gain 1 at ω² = 4^(2/3) − 1.
  const frequency = Math.sqrt(4 ** (2 / 3) - 1);
  const lags = {
    A: Matrix.fromRows([
      [-1, 0, 0],
      [1, -1, 0],
      [0, 1, -1],
    ]),
    B: Matrix.column([4, 0, 0]),
    C: Matrix.row([0, 0, 1]),
    D: Matrix.zeros(1),
    dt: 0,
  };
  const { result } = answer(timeDelay, { plant: lags, delay: 0.01 });
  expectNear(
    [result.delayMargin, result.crossingFrequency],
    [(Math.PI - 3 * Math.atan(frequency)) / frequency - 0.01, frequency],
    1e-10,
  );
  expectNear(answer(timeDelay, { plant: lags, delay: 0 }).result.delayMargin, result.delayMargin + 0.01, 1e-10);
});

it("finds the fast mode that a coarse discretization takes for stable", () => {
  // A small gain k moves the mode at ω = 311 by about k·sin(ωτ)/2ω, and sin(ωτ) is −0.95.
  const resultAt = (gain) => answer(timeDelay, { plant: { num: [gain], den: [1, 0.4, 311 ** 2] }, delay: 0.6 }).result;
  expect(resultAt(300).verdict).toBe("stable");
  expect(resultAt(-300)).toMatchObject({ verdict: "unstable", unstableCount: 2 });
});

it("sees a resonance that only just reaches the unit circle", () => {
  const peak = 0.2 * Math.sqrt(1 - 0.01);
  const marginAt = (gain) =>
    answer(timeDelay, { plant: { num: [gain * peak], den: [1, 0.2, 1] }, delay: 0.1 }).result.delayMargin;
  expect(marginAt(1 - 1e-7)).toBe(Infinity);
  expect(marginAt(1 + 1e-7)).toBeLessThan(2);
});

it("drops the false eigenvalues of a nilpotent term under a long delay", () => {
  const { result, warnings } = answer(timeDelay, {
    A: Matrix.identity(2, 0.3),
    delayed: [
      {
        A: [
          [1, 1],
          [-1, -1],
        ],
        delay: 100,
      },
    ],
    dt: 1,
  });
  expect(result).toMatchObject({ verdict: "stable", roots: [] });
  expect(warnings[0].code).toBe("roots-truncated");
});

it("gives the verdict where a faint term puts the further roots out of reach", () => {
  const { result, warnings } = answer(timeDelay, {
    A: [
      [0, 1],
      [-2, -0.1],
    ],
    delayed: [
      {
        A: [
          [0, 0],
          [1e-12, 0],
        ],
        delay: 1,
      },
    ],
  });
  expect([result.verdict, result.roots.length, warnings[0].code]).toEqual(["stable", 2, "roots-truncated"]);
  expect(result.abscissa).toBeCloseTo(-0.05, 10);
});

it("keeps a root at 0 under every delay", () => {
  const { result } = answer(timeDelay, { A: [[-1]], delayed: [{ A: [[1]], delay: 2 }], maxDelay: 5 });
  expect(result).toMatchObject({ verdict: "marginal", stableIntervals: [] });
});

it("lists the repeated roots of identical subsystems, whose cascade's delay changes nothing", () => {
  const links = [0, 1, 2].map((i) => ({ to: i, from: i, A: [[-1]], delay: 1 }));
  const request = {
    subsystems: range(3).map(() => ({ A: [[0]] })),
    links: [...links, { to: 1, from: 0, A: [[5]], delay: 40 }],
  };
  const { result } = answer(largeScaleDelay, request);
  expectSpectrum(
    result.roots,
    range(3).flatMap(() => [lambert(-1, 0), lambert(-1, -1)]),
    1e-9,
  );
  expect(result.delayMargin).toBeCloseTo(Math.PI / 2 - 1, 9);
});

it("gives a solvent for badly scaled loops", () => {
  forRandom(5, (random) => {
    const { A } = disguised(random, randomPlant(random, { n: 4, stable: true }));
    const units = A.map((entry, i, j) => (i === j ? 0.3 : 0.2 * entry));
    const { result } = answer(timeDelay, { A, delayed: [{ A: units, delay: 0.7 }] });
    expect(result.solventFound).toBe(true);
  });
});

it.each([
  ["/delayed/0/delay", timeDelay, { A: [[1]], delayed: [{ A: [[1]], delay: -1 }] }],
  ["/delayed/0/A", timeDelay, { A: [[1]], delayed: [{ A: [[1, 2]], delay: 1 }] }],
  ["/delay", timeDelay, { plant: { num: [1], den: [1, 1] } }],
  ["/plant", timeDelay, { plant: { A: [[1]], B: [[1, 2]], C: [[1]] }, delay: 1 }],
  ["/links/0/from", largeScaleDelay, { subsystems: [{ A: [[1]] }], links: [{ to: 0, from: 1, A: [[1]], delay: 1 }] }],
  ["/subsystems/0/B", largeScaleDelay, { subsystems: [{ A: [[1]], K: [[1]] }], links: [] }],
])("names the bad field %s", (pointer, method, request) => {
  expect(refusal(method, request).errors[0].pointer).toBe(pointer);
});

it("sees a spoiled result", () => {
  const spoiled = (spoil) => failedChecks(timeDelay, timeDelay.examples[0].request, spoil);
  expect(spoiled(({ roots }) => ({ roots: roots.slice(2) }))).toContain("root-count");
  expect(spoiled(({ roots }) => ({ roots: roots.map((root) => cMul(root, complex(1.0001))) }))).toContain(
    "root-residual",
  );
  expect(spoiled(({ delayMargin }) => ({ delayMargin: 1.1 * delayMargin }))).toEqual([
    "margin",
    "stable-within-margin",
  ]);
  expect(spoiled(() => ({ delayMargin: Infinity }))).toEqual(["stable-within-margin"]);
  expect(spoiled(() => ({ stableIntervals: [[0, 2]] }))).toEqual(["intervals-stable"]);
  expect(spoiled(() => ({ verdict: "marginal" }))).toEqual(["verdict-follows"]);
  const ofNetwork = ({ solvent }) => ({
    solvent: { ...solvent, S: solvent.S.mapParts((part) => part.scaleCols([1, 1.001])) },
  });
  expect(failedChecks(largeScaleDelay, largeScaleDelay.examples[0].request, ofNetwork)).toEqual(["solvent-residual"]);
});

it("says so when the search for a discrete margin ends before the margin does", () => {
  // Like ẋ = −ax − bx(t − τ) with a = 1e-4 and b = 5e-4, which bears arccos(−a/b)/√(b² − a²) ≈ 3600 samples.
  const { result, warnings } = answer(timeDelay, { A: [[0.9999]], delayed: [{ A: [[-0.0005]], delay: 1 }], dt: 1 });
  expect([result.verdict, result.delayMargin]).toEqual(["stable", 1000]);
  expect(warnings.map(({ code }) => code)).toEqual(["margin-is-lower-bound"]);
});
