import { expect, it } from "vitest";
import { expm, Matrix, range, solve } from "../../../src/linalg/index.ts";
import { stateDerivativeLmi } from "../../../src/methods/feedback/state-derivative-lmi/index.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(stateDerivativeLmi);

const { request } = stateDerivativeLmi.examples[0];

it("keeps the decay rate and the output bound while the plant jumps inside the polytope", () => {
  const { K, Q, peakBound } = answer(stateDerivativeLmi, request).result;
  const [B, step] = [Matrix.column([0, 1]), 0.02];
  const energy = (x) => x.dot(solve(Q, x));
  forRandom(5, (random) => {
    let x = Matrix.column(request.outputPeak.initialState);
    for (const _ of range(100)) {
      const A = Matrix.fromRows([
        [0, 1],
        [-100, -random.uniform(0, 2)],
      ]);
      const next = expm(solve(B.mul(K).shift(1), A).scale(step)).mul(x);
      expect(energy(next)).toBeLessThan(Math.exp(-2 * step) * energy(x));
      expect(Math.abs(next.get(0, 0))).toBeLessThan(peakBound);
      x = next;
    }
  });
});

it("finds the least gain of the closed form", () => {
  // ẋ = −x/(1 + K) decays at the rate 4 for −1 < K ≤ −3/4.
  const { result } = answer(stateDerivativeLmi, { plant: { A: [[-1]], B: [[1]] }, decayRate: 4, minimizeGain: {} });
  expect(result.K.get(0, 0)).toBeCloseTo(-0.75, 4);
  expect(result.gainBound).toBeCloseTo(0.75, 4);
});

it("needs no gain where the polytope is stable already", () => {
  const { result } = answer(stateDerivativeLmi, {
    plant: {
      A: [
        [0, 1],
        [-1, -1],
      ],
      B: [[0], [1]],
    },
    minimizeGain: {},
  });
  expect(result.gainNorm).toBeLessThan(1e-5);
});

it("pairs every A with every B", () => {
  // Each vertex alone is stabilized by a large K, but the first A with the second B is not.
  const vertices = [
    { A: [[-1]], B: [[1]] },
    { A: [[1]], B: [[-1]] },
  ];
  expect(answer(stateDerivativeLmi, { vertices }).result.verdict).toBe("inconclusive");
});

it("says when the floor of Q rules out the output bound", () => {
  const { result, warnings } = answer(stateDerivativeLmi, { ...request, minimizeGain: { lyapunovFloor: 1 } });
  expect([result.verdict, warnings[0].code]).toEqual(["inconclusive", "floor-too-large"]);
});

it.each([
  ["/vertices/0/E", { vertices: [{ A: [[1]], B: [[1]], E: [[2]] }] }],
  ["/vertices/0/dt", { vertices: [{ A: [[1]], B: [[1]], dt: 1 }] }],
  ["/vertices/1", { vertices: [request.vertices[0], { A: [[1]], B: [[1]] }] }],
  ["/vertices", { ...request, plant: request.vertices[0] }],
  ["/outputPeak/initialState", { ...request, outputPeak: { ...request.outputPeak, initialState: [0, 0] } }],
])("names the bad field %s", (pointer, fields) => {
  expect(refusal(stateDerivativeLmi, fields).errors[0].pointer).toBe(pointer);
});

it("sees a spoiled result", () => {
  const spoiled = (spoil) => failedChecks(stateDerivativeLmi, request, spoil);
  expect(spoiled(({ K }) => ({ K: K.scale(0) }))).toEqual(expect.arrayContaining(["abscissa", "certified-decay-rate"]));
  expect(spoiled(({ Q }) => ({ Q: Q.add(Matrix.diagonal([0, -0.99 * Q.get(1, 1)])) }))).not.toEqual([]);
  expect(spoiled(() => ({ verdict: "inconclusive" }))).toEqual(["margin-under-threshold"]);
});
