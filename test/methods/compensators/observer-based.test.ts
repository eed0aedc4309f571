import { expect, it } from "vitest";
import { closeLoop } from "../../../src/control/connect.ts";
import { sampleWithHold } from "../../../src/control/discretize.ts";
import { pickInputs, responseAt } from "../../../src/control/plant.ts";
import { block, complex, eigenvalues, hcat, Matrix, maxAbs, range, solve, vcat } from "../../../src/linalg/index.ts";
import { observerBased } from "../../../src/methods/compensators/observer-based.ts";
import { Random } from "../../../src/numerics/random.ts";
import { gapBetween, leftAt, randomPoint, randomPoles } from "../../support/fractions.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(observerBased);

const design = (request) => answer(observerBased, request).result;

function randomRequest(random) {
  const [n, dt] = [3 + random.integer(4), random.integer(2)];
  const direct = range(3).filter(() => random.uniform() < 0.4);
  return {
    plant: inOtherUnits(random, randomPlant(random, { n, m: 2, p: 3, dt }), 3 * random.integer(2)),
    feedback: { poles: randomPoles(random, n, dt) },
    observer: { direct, poles: randomPoles(random, n - direct.length, dt) },
    controlled: [2, 0],
    feedthroughGain: random.matrix(2, 3 - direct.length),
  };
}

it("closes a loop with the assigned poles and unit gain, from the controller alone", () => {
  forRandom(15, (random) => {
    const request = randomRequest(random);
    const loop = closeLoop(request.plant, design(request).controller);
    expectSpectrum(eigenvalues(loop.A), [...request.feedback.poles, ...request.observer.poles], 1e-5);
    expectNear(responseAt(loop, complex(loop.dt)).re.pickRows([2, 0]), Matrix.identity(2), 1e-7);
  });
});

it("has the same response as a fraction and in state space", () => {
  forRandom(15, (random) => {
    const { fraction, controller, antiWindup, M } = design(randomRequest(random));
    const s = randomPoint(random);
    const gap = (N, D, form, inputs, gain) =>
      gapBetween(leftAt({ N, D }, s).mul(gain), responseAt(pickInputs(form, inputs), s));
    expect(gap(fraction.N, fraction.D, controller, [2, 3, 4], Matrix.identity(3, -1))).toBeLessThan(1e-7);
    expect(gap(fraction.observerDenominator, fraction.D, controller, [0, 1], M)).toBeLessThan(1e-7);
    if (controller.A.isEmpty) return;
    expect(
      gap(fraction.inputNumerator, fraction.observerDenominator, antiWindup, [5, 6], Matrix.identity(2, -1)),
    ).toBeLessThan(1e-7);
  });
});

/** Follows r = 1 from rest through the limiter |uₛ| ≤ limit. A continuous loop takes Euler steps. */
function runWithLimit(plant, form, limit, steps, step = 0) {
  const [n, m] = [plant.B.rows, plant.B.cols];
  const [Br, By, Bu] = range(3).map((k) => form.B.sliceCols(k * m, (k + 1) * m));
  const r = Matrix.column(range(m).map(() => 1));
  const A = block([
    [plant.A, 0],
    [By.mul(plant.C), form.A],
  ]);
  const [B, drive] = [vcat(plant.B, Bu), vcat(Matrix.zeros(n, 1), Br.mul(r))];
  const [law, offset] = [hcat(form.D.sliceCols(m, 2 * m).mul(plant.C), form.C), form.D.sliceCols(0, m).mul(r)];
  let [x, limited] = [Matrix.zeros(A.rows, 1), 0];
  const errors = range(steps).map(() => {
    const u = law.mul(x).add(offset);
    limited += Number(u.maxAbs() > limit);
    const next = A.mul(x)
      .add(B.mul(u.map((value) => Math.max(-limit, Math.min(limit, value)))))
      .add(drive);
    x = step > 0 ? x.add(next, step) : next;
    return plant.C.mul(x.sliceRows(0, n)).sub(r).maxAbs();
  });
  return { limited, tailError: maxAbs(errors.slice(0.8 * steps)) };
}

it("recovers from saturation wherever it says that windup is excluded", () => {
  let saturated = 0;
  forRandom(12, (random) => {
    const plant = randomPlant(random, { n: 4, m: 2, p: 2, dt: 1, stable: true });
    const { antiWindup, plantWindup } = design({
      plant,
      feedback: { Q: 1, R: 5 },
      observer: { direct: [0], noise: { Q: 1, R: 1 } },
    });
    if (plantWindup !== "excluded") return;
    const steadyInput = solve(responseAt(plant, complex(1)).re, Matrix.column([1, 1]));
    const { limited, tailError } = runWithLimit(plant, antiWindup, 1.02 * steadyInput.maxAbs(), 600);
    saturated += Number(limited > 0);
    expect(tailError).toBeLessThan(1e-5);
  });
  expect(saturated).toBeGreaterThan(2);
});

it("ends with windupWeight the limit cycle that a fast loop has without it", () => {
  const [A, B, C] = [
    [
      [0, 1, 0],
      [0, 0, 1],
      [-1, -1.2, -1.2],
    ],
    [[0], [0], [1]],
    [[1, 0, 0]],
  ].map((rows) => Matrix.fromRows(rows));
  const request = {
    plant: { A, B, C },
    feedback: { poles: [-14, -15, -16] },
    observer: { direct: [0], poles: [-10, -11] },
  };
  const [plain, guarded] = [design(request), design({ ...request, windupWeight: [[1, 2, 1]] })];
  expect([plain.plantWindup, guarded.plantWindup]).toEqual(["inconclusive", "excluded"]);
  expect(runWithLimit(request.plant, plain.antiWindup, 2, 6000, 0.01).tailError).toBeGreaterThan(0.1);
  expect(runWithLimit(request.plant, guarded.antiWindup, 2, 6000, 0.01).tailError).toBeLessThan(1e-4);
});

it("returns the state-space design where the fraction cannot be verified", () => {
  const plant = sampleWithHold(randomPlant(new Random(2), { n: 8, stable: true }), 0.002);
  const { result, warnings } = answer(observerBased, {
    plant,
    feedback: { Q: 1, R: 1 },
    observer: { noise: { Q: 1, R: 1 } },
  });
  expect([result.order, result.fraction, warnings.map(({ code }) => code)]).toEqual([
    8,
    undefined,
    ["polynomials-omitted"],
  ]);
});

it.each([
  ["unstable-plant", { windupWeight: [[1, 1]] }],
  ["not-continuous", { dt: 0.1, windupWeight: [[1, 1]] }],
  ["unstable-design", { feedback: { K: [[0, 1]] } }],
  ["unstable-design", { feedback: { poles: [0, -1] } }],
  ["not-square", { controlled: [0, 0] }],
  ["invalid-request", { feedthroughGain: [[1]] }],
])("refuses with %s: %j", (code, fields) => {
  const plant = {
    A: [
      [0, 1],
      [0, 0],
    ],
    B: [[0], [1]],
    C: [[1, 0]],
  };
  const request = { plant, feedback: { poles: [-1, -2] }, observer: { direct: [0], poles: [-3] }, ...fields };
  expect(refusal(observerBased, request).code).toBe(code);
});

it("notices a spoiled result", () => {
  const guarded = observerBased.examples[1].request;
  const failed = (spoil, request = { ...guarded, windupWeight: undefined }) =>
    failedChecks(observerBased, request, spoil);
  const off = (form) => ({ ...form, C: form.C.scale(1.001) });
  expect(failed(({ controller }) => ({ controller: off(controller) }))).toContain("reference-response");
  expect(failed(({ antiWindup }) => ({ antiWindup: off(antiWindup) }))).toContain("limiter-loop");
  expect(failed(({ poles }) => ({ poles: [complex(-7.01), ...poles.slice(1)] }))).toEqual(["poles-of-loop"]);
  expect(failed(({ fraction }) => ({ fraction: { ...fraction, N: fraction.inputNumerator } }))).toEqual([
    "fraction-from-outputs",
    "bezout-identity",
  ]);
  expect(failed(() => ({ plantWindup: "excluded" }))).toEqual(["circle-criterion"]);
  expect(failed(({ windupGain }) => ({ windupGain: windupGain.scale(1.001) }), guarded)).toContain("windup-gain");
});
