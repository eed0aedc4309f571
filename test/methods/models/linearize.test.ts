import { expect, it } from "vitest";
import { linearize } from "../../../src/methods/models/linearize/index.ts";
import { garbledFormula } from "../../support/formulas.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, call, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(linearize);

const scalar = (formula, x) => ({ model: { states: ["x"], derivatives: [formula] }, state: [x] });
const codes = ({ warnings }) => warnings.map(({ code }) => code);

it("gives a linear model's own matrices", () => {
  forRandom(10, (random) => {
    const { A, B, C, D } = randomPlant(random, { n: 3, m: 2, p: 2, feedthrough: true });
    const written = (X, U) =>
      X.toRows().map((row, i) =>
        [...row.map((a, j) => `${a}*x${j}`), ...U.getRow(i).map((b, j) => `${b}*u${j}`)].join("+"),
      );
    const model = {
      states: ["x0", "x1", "x2"],
      inputs: ["u0", "u1"],
      derivatives: written(A, B),
      outputs: written(C, D),
    };
    const { result, warnings } = answer(linearize, { model, state: [0, 0, 0] });
    for (const [name, M] of Object.entries({ A, B, C, D })) expectNear(result.plant[name], M, 0);
    expect([result.residual, warnings]).toEqual([0, []]);
  });
});

it("prints the derivatives with the parameters by name", () => {
  const { formulas } = answer(linearize, linearize.examples[0].request).result;
  expect(formulas.A[1]).toEqual(["-g/l*cos(theta)", "-0.1"]);
});

it.each([1e-150, 1e-9, 1e12])("holds at a state of %d", (x) => {
  expectNear(
    answer(linearize, scalar("sqrt(x) + cos(1/(1 + x))", x)).result.plant.A.scale(2 * Math.sqrt(x)),
    [[1]],
    1e-3,
  );
});

it("holds after many turns of an angle", () => {
  expectNear(answer(linearize, scalar("sin(x)", 3e12)).result.plant.A, [[Math.cos(3e12)]], 1e-15);
});

it("says how far the point is from rest", () => {
  const moving = answer(linearize, { ...scalar("t - x^2", 2), time: 1 });
  expect([moving.result.residual, codes(moving)]).toEqual([3, ["not-an-equilibrium"]]);
  expect(codes(answer(linearize, scalar("sin(x)", Math.PI)))).toEqual([]);
});

it("warns of a corner, but not of a switch that is smooth", () => {
  for (const formula of ["abs(x)", "max(x, 0)", "x*sign(x)"]) {
    expect(codes(answer(linearize, scalar(formula, 0)))).toEqual(["not-differentiable"]);
  }
  for (const formula of ["x*abs(x)", "max(x, 0)^2", "step(t)*x"]) {
    expect(codes(answer(linearize, scalar(formula, 0)))).toEqual([]);
  }
});

it.each([
  ["log(x)", "no finite value"],
  ["sqrt(x)", "no finite derivative by x"],
  ["-sign(x)", "jumps"],
  ["k*x", 'unknown name "k" at column 1'],
])("refuses %s at 0", (formula, words) => {
  const { code, errors } = refusal(linearize, scalar(formula, 0));
  expect([code, errors]).toEqual([
    "invalid-request",
    [{ pointer: "/model/derivatives/0", detail: expect.stringContaining(words) }],
  ]);
});

it.each([
  [{ states: [] }, "/model/states"],
  [{ states: ["2x"] }, "/model/states/0"],
  [{ inputs: ["x"] }, "/model/inputs"],
  [{ parameters: { t: 1 } }, "/model/parameters"],
  [{ parameters: { k: "1" } }, "/model/parameters/k"],
  [{ derivatives: ["x", "x"] }, "/model/derivatives"],
])("names the fault in %j", (fields, pointer) => {
  const model = { states: ["x"], derivatives: ["x"], ...fields };
  expect(refusal(linearize, { model, state: [0] }).errors[0].pointer).toBe(pointer);
});

it("answers a garbled formula or blames it, and never fails its own checks", () => {
  forRandom(1500, (random) => {
    const model = { states: ["x", "y"], derivatives: [garbledFormula(random), "x"] };
    const state = [random.normal(), [0, 1, random.normal()][random.integer(3)]];
    const { status, body } = call(linearize, { model, state, symbolic: true });
    if (status !== 200) expect(body.code, `${model.derivatives[0]} at ${state}`).toBe("invalid-request");
  });
});

it("fails its checks on a spoilt result", () => {
  const request = scalar("exp(-2/x)", 0.7);
  const spoilt = ({ plant }) => ({ plant: { ...plant, A: plant.A.scale(1.0001) } });
  expect(failedChecks(linearize, request, spoilt)).toEqual(["jacobians-match-differences"]);
  expect(failedChecks(linearize, request, () => ({ residual: 0 }))).toEqual(["values-match"]);
});
