import { describe, expect, it } from "vitest";
import { hcat, leastSquares, Matrix, range, solve, vcat } from "../../../src/linalg/index.ts";
import { lqDigital } from "../../../src/methods/tracking/lq-digital/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant, SHAPES } from "../../support/plants.ts";

testExamplesAndCases(lqDigital);

const scalar = { A: [[1]], B: [[1]], C: [[1]], dt: 1 };

describe.each(SHAPES)("on a $shape plant", ({ m, p }) => {
  const draw = (random, n = 3 + random.integer(5)) =>
    randomPlant(random, { n, m, p, dt: 0.1, feedthrough: random.integer(2) === 1 });

  it("settles at the equilibrium of least cost", () => {
    forRandom(10, (random) => {
      const plant = draw(random);
      const { A, B, C, D } = plant;
      const { K, E, disturbanceGain, inputGain } = answer(lqDigital, { plant, Q: 100, R: 4 }).result;
      const [r, d, wanted] = [p, A.rows, m].map((rows) => random.matrix(rows, 1));
      const v = E.mul(r).add(disturbanceGain.mul(d)).add(inputGain.mul(wanted));
      const x = solve(B.mul(K).sub(A).shift(1), B.mul(v).add(d));
      const rest = (M) => C.mul(solve(A.neg().shift(1), M));
      const best = leastSquares(
        vcat(rest(B).add(D).scale(10), Matrix.identity(m, 2)),
        vcat(r.sub(rest(d)).scale(10), wanted.scale(2)),
      );
      expectNear(v.sub(K.mul(x)), best, 1e-8);
    });
  });

  it("finds the inputs that least squares over the whole horizon does", () => {
    forRandom(6, (random) => {
      const [plant, N] = [draw(random, 4), 8];
      const { A, B, C, D } = plant;
      const [r, s, d, wanted] = [p, p, 4, m].map((cols) => random.matrix(N, cols));
      const [x0, target] = [random.matrix(4, 1), random.matrix(p, 1)];
      // Each quantity is a matrix that acts on [all inputs; 1].
      const constant = (column) => hcat(Matrix.zeros(column.rows, N * m), column);
      const at = (signal, k) => constant(Matrix.column(signal.getRow(k)));
      let x = constant(x0);
      const rows = range(N).flatMap((k) => {
        const u = Matrix.identity(N * m + 1).sliceRows(k * m, (k + 1) * m);
        const error = C.mul(x).add(D.mul(u)).add(at(s, k)).sub(at(r, k));
        x = A.mul(x).add(B.mul(u)).add(at(d, k));
        return [error.scale(10), u.sub(at(wanted, k))];
      });
      const M = vcat(...rows, C.mul(x).sub(constant(target)).scale(3));
      const inputs = leastSquares(M.sliceCols(0, N * m), M.sliceCols(N * m).neg());
      const request = {
        ...{ plant, Q: 100, reference: r, outputDisturbance: s, stateDisturbance: d, inputReference: wanted },
        ...{ initialState: x0.getCol(0), terminal: { S: 9, target: target.getCol(0) } },
      };
      const { response } = answer(lqDigital, { ...request, horizon: "finite" }).result;
      expectNear(response.inputs.toRows().flat(), inputs.getCol(0), 1e-8);
      const least = M.mul(vcat(inputs, Matrix.identity(1))).norm() ** 2 / 2;
      expectNear(answer(lqDigital, request).result.response.optimalCost, least, 1e-8);
    });
  });

  it("gives the same law in any units of the state, at an extreme weight", () => {
    forRandom(8, (random) => {
      const plant = draw(random);
      const [first, second] = [plant, inOtherUnits(random, plant, 5)].map(
        (form) =>
          answer(lqDigital, { plant: form, Q: 1e12, reference: Matrix.identity(p).sliceRows(0, 1), steps: 20 }).result,
      );
      expectNear(second.response.inputs, first.response.inputs, 1e-6);
      if (m >= p) expectNear(first.dcGain, Matrix.identity(p), 1e-6);
    });
  });
});

it("designs for weakly controllable plants, whose loops are far from normal", () => {
  forRandom(30, (random) => {
    const plant = randomPlant(random, { n: 8 });
    expect(answer(lqDigital, { plant, dt: 0.01, Q: 1e8 }).result.dcGain.get(0, 0)).toBeCloseTo(1, 2);
  });
});

it("needs neither stabilizability nor detectability on a finite horizon", () => {
  const plant = { A: Matrix.diagonal([1.2, 0.5]), B: [[0], [1]], C: [[1, 1]], dt: 1 };
  const request = { plant, horizon: "finite", reference: ["1"], initialState: [1, 0], steps: 30 };
  expect(answer(lqDigital, request).result.schedule.K).toHaveLength(30);
});

it("holds a signal's last row, and reads as far ahead as it is told", () => {
  const request = { plant: scalar, Q: 1e12, reference: [[0], [1], [2]], steps: 5 };
  const outputs = (more) => answer(lqDigital, { ...request, ...more }).result.response.outputs.getCol(0);
  expectNear(outputs({}), [0, 1, 2, 2, 2], 1e-9);
  expectNear(outputs({ advance: 0 }), [0, 0, 1, 2, 2], 1e-9);
});

it.each([
  ["not-discrete", { plant: { ...scalar, dt: 0 } }],
  ["not-detectable", { Q: 0 }],
  ["invalid-request", { Q: -1 }],
  ["invalid-request", { R: 0 }],
  ["invalid-request", { horizon: "finite" }],
  ["invalid-request", { horizon: "finite", reference: ["1"], advance: 1 }],
  ["invalid-request", { reference: [[1], [2]], inputReference: [[1], [2], [3]] }],
  ["invalid-request", { plant: { num: [1], den: [1, -1], dt: 1 }, initialState: [1] }],
  ["limit-exceeded", { reference: ["1"], steps: 20_001 }],
])("refuses with %s: %j", (code, fields) => {
  expect(refusal(lqDigital, { plant: scalar, ...fields }).code).toBe(code);
});

it("fails its checks on a spoilt result", () => {
  const [constant, finite] = lqDigital.examples.map(
    ({ request }) =>
      (spoil) =>
        failedChecks(lqDigital, request, spoil),
  );
  expect(constant(({ K }) => ({ K: K.scale(1.001) }))).toContain("gain-stationary");
  for (const name of ["E", "disturbanceGain", "inputGain"])
    expect(constant((result) => ({ [name]: result[name].map((value) => 1.01 * value + 0.01) }))).toContain(
      "feedforward",
    );
  expect(constant(({ dcGain }) => ({ dcGain: dcGain.scale(1.001) }))).toEqual(["dc-gain"]);
  expect(constant(() => ({ advance: 2 }))).toEqual(["response-follows-law"]);
  expect(constant(({ response }) => ({ response: { ...response, cost: 0 } }))).toEqual([
    "response-figures",
    "optimal-cost-least",
  ]);
  expect(finite(({ response }) => ({ response: { ...response, inputs: response.inputs.scale(1.01) } }))).toContain(
    "stationary",
  );
  expect(
    finite(({ schedule }) => ({ schedule: { ...schedule, K: schedule.K.map((K, k) => (k ? K : K.scale(2))) } })),
  ).toEqual(["gain-stationary"]);
});
