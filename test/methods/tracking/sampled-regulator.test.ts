import { describe, expect, it } from "vitest";
import { pickInputs, pickOutputs } from "../../../src/control/plant.ts";
import { block, blockDiagonal, complex, expm, inverse, Matrix, range, vcat } from "../../../src/linalg/index.ts";
import { sampledRegulator } from "../../../src/methods/tracking/sampled-regulator/index.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(sampledRegulator);

const motor = sampledRegulator.examples[0].request;
const rotation = (w) =>
  Matrix.fromRows([
    [0, w],
    [-w, 0],
  ]);
const ramp = Matrix.fromRows([
  [0, 1],
  [0, 0],
]);

/** The flow of ż = Fz over a time, by 32 Runge-Kutta steps. */
function flowOver(F, time) {
  const step = [4, 3, 2, 1].reduce(
    (M, k) =>
      F.mul(M)
        .scale(time / 32 / k)
        .shift(1),
    Matrix.identity(F.rows),
  );
  return range(5).reduce((M) => M.mul(M), step);
}

/** The errors at 8 instants of each period, from integrating the plant under the controller and its hold. */
function integrateLoop({ plant, S, P, R, dt, form, duration, initialGeneratorState }, result) {
  const { controller, internalModelA: Phi, internalModelC: H } = result;
  const [n, order] = [plant.A.rows, plant.A.rows + S.rows];
  // The state is (x, w, u, ξ₂), where the hold makes u̇ = HΦξ₂ or 0.
  const rates = block([
    [plant.A, P, plant.B, 0],
    [0, S, 0, 0],
    [0, 0, 0, H.mul(Phi).scale(Number(form === "ripple-free"))],
    [0, 0, 0, Phi],
  ]);
  const flow = flowOver(rates, dt / 8);
  let z = vcat(Matrix.zeros(n, 1), Matrix.column(initialGeneratorState));
  let xi = Matrix.zeros(controller.A.rows, 1);
  const errors = range(8 * Math.round(duration / dt)).map((j) => {
    const e = plant.C.mul(z.sliceRows(0, n)).sub(R.mul(z.sliceRows(n, order)));
    if (j % 8 === 0) {
      z = vcat(z.sliceRows(0, order), controller.C.mul(xi).add(controller.D.mul(e)), xi.sliceRows(n));
      xi = controller.A.mul(xi).add(controller.B.mul(e));
    }
    z = flow.mul(z);
    return e.getCol(0);
  });
  return Matrix.fromRows(errors);
}

function randomRequest(random, extra, form) {
  const m = 1 + random.integer(2);
  const sizes = { n: m + 1 + random.integer(2), m: m + Math.max(0, -extra), p: m + Math.max(0, extra) };
  const whole = randomPlant(random, sizes);
  const S = blockDiagonal(Matrix.zeros(1), rotation(random.uniform(1, 2)));
  if (extra !== 0) expect(refusal(sampledRegulator, { plant: whole, S, dt: 0.4 }).code).toBe("not-square");
  return {
    plant: pickOutputs(pickInputs(whole, range(m)), range(m)),
    ...{ S, P: random.matrix(sizes.n, 3), R: random.matrix(m, 3), dt: 0.4, form },
    law: random.integer(2) ? "sliding" : "linear",
    ...{ decayRate: 0.5, duration: 60, initialGeneratorState: [1, 0, 1] },
  };
}

describe("tracking/sampled-regulator", () => {
  it.each([
    ["square", 0],
    ["tall", 1],
    ["fat", -1],
  ])("leaves no ripple on the square part of random %s plants", (_, extra) => {
    forRandom(6, (random) => {
      const request = randomRequest(random, extra, "ripple-free");
      const { result } = answer(sampledRegulator, request);
      const errors = integrateLoop(request, result);
      expect(errors.sliceRows(errors.rows - 40).maxAbs()).toBeLessThan(1e-7 * errors.maxAbs());
      expectNear(result.response.errors, errors, 1e-7);
      expect(result.achievedDecayRate).toBeGreaterThan(0.5);
    });
  });

  it("is exact only at the samples under a zero-order hold", () => {
    forRandom(6, (random) => {
      const request = randomRequest(random, 0, "discrete");
      const { result } = answer(sampledRegulator, request);
      const tail = integrateLoop(request, result).sliceRows(1120);
      expect(tail.pickRows(range(10).map((k) => 8 * k)).maxAbs()).toBeLessThan(1e-7 * result.response.peakError);
      expect(tail.maxAbs()).toBeGreaterThan(0.1 * result.ripple);
      expect(tail.maxAbs()).toBeLessThan(1.5 * result.ripple);
    });
  });

  it("places the poles in any units, for ramps and a generator that repeats itself in another basis", () => {
    forRandom(12, (random) => {
      const T = expm(random.matrix(6).scale(0.2));
      const S = T.mul(blockDiagonal(ramp, rotation(2), rotation(2))).mul(inverse(T));
      const plant = inOtherUnits(random, randomPlant(random, { n: 4, m: 2, p: 2 }), 3);
      const [observerPoles, slidingPoles] = [range(12).map((k) => -1 - k / 4), [complex(-0.7, 1), complex(-0.7, -1)]];
      const request = { plant, S, R: random.matrix(2, 6), form: "continuous", observerPoles, slidingPoles };
      const { result } = answer(sampledRegulator, request);
      expect(result.internalModelOrder).toBe(4);
      expectSpectrum(result.slidingPoles, slidingPoles, 1e-8);
      expectSpectrum(result.observerPoles, observerPoles, 1e-3);
    });
  });

  it("settles in finitely many samples with every pole at 0", () => {
    const { response } = answer(sampledRegulator, {
      ...motor,
      slidingPoles: [0],
      observerPoles: [0, 0, 0, 0, 0],
    }).result;
    expect(response.errors.sliceRows(8 * 8).maxAbs()).toBeLessThan(1e-10);
  });

  it("reads P beside an E as it reads B", () => {
    const doubled = (rows) => Matrix.fromRows(rows).scale(2);
    const plant = { ...motor.plant, A: doubled(motor.plant.A), B: doubled(motor.plant.B), E: Matrix.identity(2, 2) };
    const { steadyInput } = answer(sampledRegulator, { ...motor, plant, P: doubled(motor.P) }).result;
    expectNear(steadyInput, answer(sampledRegulator, motor).result.steadyInput, 1e-12);
  });

  it("stays exact on an actual plant of another order, and reports an unstable one", () => {
    const lagging = { plant: { num: [80], den: [0.002, 1.01, 5.016, 8] } };
    const { actual } = answer(sampledRegulator, { ...motor, P: undefined, actual: lagging }).result;
    expect([actual.stable, actual.ripple < 1e-9]).toEqual([true, true]);
    const reversed = { plant: { ...motor.plant, B: [[0], [-10]] } };
    const { result, warnings } = answer(sampledRegulator, { ...motor, actual: reversed, duration: 2000 });
    expect([result.actual.stable, result.actual.ripple, warnings[0].code]).toEqual([
      false,
      undefined,
      "response-omitted",
    ]);
  });

  const twoModes = (first, B, C) => ({
    plant: {
      A: [
        [first, 0],
        [0, -2],
      ],
      B,
      C,
    },
    S: [[0]],
    R: [[1]],
    dt: 0.1,
  });
  const oscillator = { A: rotation(Math.PI), B: [[0], [1]], C: [[1, 0]] };
  it.each([
    ["not-continuous", { ...motor, plant: { ...motor.plant, dt: 1 } }],
    ["not-strictly-proper", { ...motor, plant: { ...motor.plant, D: [[1]] } }],
    ["invalid-request", { ...motor, dt: undefined }],
    ["invalid-request", { ...motor, plant: { num: [1], den: [1, 1, 1] } }],
    ["invalid-request", { ...motor, feedbackPoles: [0.1, 0.2] }],
    ["invalid-request", { ...motor, initialGeneratorState: undefined }],
    ["limit-exceeded", { ...motor, duration: 1e4 }],
    ["wrong-count", { ...motor, observerPoles: [0.1, 0.2] }],
    ["unstable-design", { ...motor, slidingPoles: [-2] }],
    ["not-stabilizable", twoModes(1, [[0], [1]], [[1, 1]])],
    ["not-detectable", twoModes(1, [[1], [1]], [[0, 1]])],
    ["resonant-zero", { plant: { num: [1, 0], den: [1, 2, 1] }, S: ramp, dt: 0.1 }],
    ["pathological-sampling", { plant: oscillator, S: [[0]], dt: 1 }],
    ["pathological-sampling", { ...motor, form: "discrete", dt: (2 * Math.PI) / 5 }],
    ["invalid-surface", { ...motor, form: "continuous", surface: [[1, 0]] }],
    ["invalid-surface", { ...motor, form: "continuous", surface: [[-1, 1]] }],
    ["not-controllable", { ...twoModes(-0.5, [[0], [1]], [[1, 1]]), decayRate: 1 }],
    ["not-controllable", { ...twoModes(-0.5, [[0], [1]], [[1, 1]]), slidingPoles: [0.2] }],
    ["not-observable", { ...twoModes(-0.5, [[1], [1]], [[0, 1]]), observerPoles: [0.1, 0.2, 0.3] }],
  ])("refuses with %s", (code, request) => expect(refusal(sampledRegulator, request).code).toBe(code));

  it("fails its checks on a spoiled result", () => {
    const failed = (spoil) => failedChecks(sampledRegulator, motor, spoil);
    expect(failed((r) => ({ controller: { ...r.controller, B: r.controller.B.neg() } }))).toContain(
      "closed-loop-stable",
    );
    expect(failed((r) => ({ controller: { ...r.controller, A: r.controller.A.scale(0.999) } }))).toContain(
      "zero-error",
    );
    expect(failed((r) => ({ internalModelA: r.internalModelA.scale(0.99) }))).toContain("ripple-free");
    expect(failed((r) => ({ K: r.K.scale(1.001) }))).toEqual(["gains-describe-loop", "surface-is-reached"]);
    expect(failed((r) => ({ steadyInput: r.steadyInput.scale(1.001) }))).toEqual(["regulator-equations"]);
  });
});
