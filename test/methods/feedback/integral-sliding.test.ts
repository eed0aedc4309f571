import { expect, it } from "vitest";
import { complex, Matrix, range, solve } from "../../../src/linalg/index.ts";
import { integralSliding } from "../../../src/methods/feedback/integral-sliding/index.ts";
import { compileFormula, parsePrinted } from "../../../src/numerics/formula/index.ts";
import { integrate } from "../../../src/numerics/ode/index.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";
import { randomBlockForm } from "../../support/sliding.ts";

testExamplesAndCases(integralSliding);

const [{ request: pendulum }, { request: linear }] = integralSliding.examples;

function functionOf(texts, names) {
  const compiled = texts.map((text) => compileFormula(parsePrinted(text, new Set(names)), names));
  return (values) => compiled.map((evaluate) => evaluate(values));
}

/** The controller as a user would build it from the answer: its only state is σ. */
function controllerOf({ lawFormulas, sizes }, { decayRate: k, slidingGain: rho, boundaryLayer: epsilon }, states) {
  const names = ["t", ...states, ...states.map((_, j) => `w_${j}`)];
  const errorsOf = lawFormulas.errorVariables.map((texts) => functionOf(texts, names));
  const [drift, ...rows] = [lawFormulas.drift, ...lawFormulas.inputMatrix].map((texts) => functionOf(texts, names));
  return (t, x, sigma) => {
    const [w, z] = [[], []];
    const point = () => [t, ...x, ...states.map((_, j) => w[j] ?? 0)];
    for (const [i, errors] of errorsOf.entries()) {
      z.push(errors(point()));
      for (const entry of z[i]) w.push(sigma ? rho[i] * Math.tanh((entry + sigma[w.length]) / epsilon) : 0);
    }
    const demand = drift(point()).map((rate, j) => -rate - k.at(-1) * z.at(-1)[j] - w.at(j - sizes.at(-1)));
    const u = solve(Matrix.fromRows(rows.map((row) => row(point()))), Matrix.column(demand)).getCol(0);
    return { u, z: z.flat(), rates: z.flatMap((own, i) => own.map((entry, j) => k[i] * entry - (z[i + 1]?.[j] ?? 0))) };
  };
}

function expectSameRun(request, states, plantRates) {
  const { result } = answer(integralSliding, request);
  const control = controllerOf(result, request, states);
  const disturbance = functionOf(request.stateDisturbance, ["t", ...states]);
  const n = states.length;
  const derivative = (t, state, out) => {
    const x = [...state.subarray(0, n)];
    const [{ u, rates }, g] = [control(t, x, state.subarray(n)), disturbance([t, ...x])];
    out.set([...plantRates(t, x, u).map((rate, j) => rate + g[j]), ...rates]);
  };
  const start = [...request.initialState, ...control(0, request.initialState).z.map((z) => -z)];
  const run = integrate({ derivative }, start, result.response.times, { method: "explicit", tolerance: 1e-9 });
  expectNear(run.states.sliceCols(0, n), result.response.states, 1e-6);
}

const tuning = (r) => ({
  decayRate: range(r).map((i) => 2 + i),
  slidingGain: range(r).map((i) => 4 ** i),
  boundaryLayer: 0.2,
  duration: 1.5,
});

it.each([[[2]], [[1, 2]], [[2, 2]], [[1, 1, 1]], [[1, 2, 3]]])("closes the loop from the law alone: %j", (sizes) => {
  forRandom(2, (random) => {
    const model = randomBlockForm(random, sizes);
    const states = model.blockForm.flatMap((block) => block.states);
    const compile = (texts) => functionOf(texts, ["t", ...states]);
    const blocks = model.blockForm.map(({ drift, B }) => ({ drift: compile(drift), rows: B.map(compile) }));
    expectSameRun({ ...model, ...tuning(sizes.length) }, states, (t, x, u) =>
      blocks.flatMap(({ drift, rows }, i) => {
        const next = model.blockForm[i + 1]?.states.map((name) => x[states.indexOf(name)]) ?? u;
        const driven = Matrix.fromRows(rows.map((row) => row([t, ...x]))).apply(next);
        return drift([t, ...x]).map((rate, j) => rate + driven[j]);
      }),
    );
  });
});

it("closes the loop of a linear plant from the law alone", () => {
  forRandom(4, (random) => {
    const { A, B } = randomPlant(random, { n: 5, m: 2 });
    const states = range(5).map((j) => `x${j}`);
    const stateDisturbance = states.map((name) => `0.1*cos(t + ${name})`);
    const request = { plant: { A, B }, initialState: random.matrix(5, 1).getCol(0), stateDisturbance, ...tuning(3) };
    expectSameRun(request, states, (_, x, u) => A.apply(x).map((rate, j) => rate + B.apply(u)[j]));
  });
});

it("finds the blocks and the poles of a plant in any units", () => {
  forRandom(6, (random) => {
    const { A, B } = inOtherUnits(random, randomPlant(random, { n: 5, m: 2 }), 3);
    const { result } = answer(integralSliding, { plant: { A, B }, initialState: B.getCol(0), ...tuning(3) });
    expect(result.sizes).toEqual([1, 2, 2]);
    expectSpectrum(result.poles, [-2, -3, -3, -4, -4], 0);
    const reached = result.transform.sliceRows(0, 3).mul(B);
    expect(reached.maxAbs()).toBeLessThan(1e-12 * B.maxAbs());
  });
});

it("keeps its accuracy through six blocks with thin layers", () => {
  const blockForm = range(6).map((i) => ({ states: [`x${i}`], drift: ["0"], B: [["1"]] }));
  const request = {
    blockForm,
    decayRate: 2,
    slidingGain: [1, 10, 100, 1e3, 1e4, 1e5],
    initialState: [1, 0, 0, 0, 0, 0],
  };
  const { response } = answer(integralSliding, { ...request, stateDisturbance: [0, 0, 0, 0, 0, 5e4] }).result;
  expectNear(response.tailSliding, [0, 0, 0, 0, 0, 0.01 * Math.atanh(0.5)], 1e-9);
});

it("follows a moving perturbation through three thin layers in few steps", () => {
  const blockForm = range(3).map((i) => ({ states: [`x${i}`], drift: ["0"], B: [["1"]] }));
  const request = { blockForm, decayRate: 4, slidingGain: [1, 10, 100], initialState: [1, 0, 0], duration: 6 };
  let steps = 0;
  const { response } = answer(
    integralSliding,
    { ...request, stateDisturbance: ["0.1*sin(t)", 0, 0] },
    () => steps++,
  ).result;
  // With x₀ held near 0, the input must be the second derivative of −g.
  expectNear(response.finalInput, [0.1 * Math.sin(6)], 1e-3);
  expect(steps).toBeLessThan(3000);
});

it("rejects a perturbation that jumps", () => {
  const { response } = answer(integralSliding, { ...pendulum, stateDisturbance: ["0", "10*step(t - 1)"] }).result;
  expectNear(response.tailSliding, [0, 0.2 * Math.atanh(0.5)], 1e-8);
});

it("warns of a gain that the perturbation overpowers", () => {
  const { warnings } = answer(integralSliding, { ...pendulum, stateDisturbance: ["2", "0"] });
  expect(warnings.map(({ code }) => code)).toEqual(["not-sliding"]);
});

it("takes a corner that leaves the error variables continuous", () => {
  const blockForm = [{ ...pendulum.blockForm[0], drift: ["-angle*abs(angle)"] }, pendulum.blockForm[1]];
  expect(answer(integralSliding, { ...pendulum, blockForm }).result.response.sliding).toEqual([true, true]);
});

const withBlock = (i, change) => ({
  ...pendulum,
  blockForm: pendulum.blockForm.map((block, j) => (i === j ? { ...block, ...change } : block)),
});
const withPlant = (change) => ({ ...linear, plant: { ...linear.plant, ...change } });
const chain = { A: Matrix.build(7, 7, (i, j) => Number(j === i + 1)), B: Matrix.identity(7).sliceCols(6) };
const nearlyUncontrollable = { A: Matrix.diagonal([1, 1.0001, 1.0002, 1.0003]), B: [[1], [1], [1], [1]] };
const swelling = range(6).map((i) => ({
  states: [`x${i}`],
  drift: [`sin(x0*x${i})/(2 + x0^2)`],
  B: [[`exp(x0*x${i})`]],
}));

it.each([
  ["not-block-form", withBlock(0, { B: [["speed"]] })],
  ["not-block-form", withBlock(0, { states: ["angle", "other"] })],
  ["not-block-form", withBlock(1, { B: [["1", "2"]] })],
  ["rank-deficient", withBlock(1, { B: [["speed"]] })],
  ["rank-deficient", withPlant({ B: Matrix.build(3, 2, (i) => i) })],
  ["not-controllable", withPlant({ A: Matrix.identity(3) })],
  ["not-continuous", withPlant({ dt: 0.1 })],
  ["simulation-diverged", withBlock(1, { B: [["angle - 0.7"]] })],
  ["simulation-diverged", { ...pendulum, stateDisturbance: ["0", "100 + speed^2"] }],
  ["not-converged", { plant: nearlyUncontrollable, decayRate: 5, slidingGain: 1, initialState: range(4) }],
  ["limit-exceeded", { plant: chain, decayRate: 1, slidingGain: 1, initialState: range(7) }],
  ["limit-exceeded", { blockForm: swelling, decayRate: 1, slidingGain: 1, initialState: range(6) }],
  ["invalid-request", { ...pendulum, reference: ["step(t - 1)"] }],
  ["invalid-request", { ...pendulum, decayRate: [1, 2, 3] }],
  ["invalid-request", { ...pendulum, boundaryLayer: 0 }],
  ["invalid-request", { ...linear, reference: ["1"] }],
  ["invalid-request", { ...linear, blockForm: pendulum.blockForm }],
  ["invalid-request", withBlock(0, { states: ["w_1"] })],
])("refuses with %s (%#)", (code, request) => {
  expect(refusal(integralSliding, request).code).toBe(code);
});

const inLaw =
  (change) =>
  ({ lawFormulas }) => ({ lawFormulas: { ...lawFormulas, ...change(lawFormulas) } });
const inRun =
  (change) =>
  ({ response }) => ({ response: { ...response, ...change(response) } });

it.each([
  ["nominal-dynamics", inLaw(({ drift }) => ({ drift: [`${drift[0]} + 0.01`] }))],
  ["switching-terms", inLaw(({ errorVariables: [a, b] }) => ({ errorVariables: [a, [`${b[0]} - 2*w_0`]] }))],
  ["error-bound", inRun(() => ({ errorBound: 1e-4 }))],
  ["sliding-variables", inRun(({ states }) => ({ states: states.scale(1.001) }))],
  ["inputs-follow-law", inRun(({ inputs }) => ({ inputs: inputs.scale(1.001) }))],
  ["errors-follow-states", inRun(({ errors }) => ({ errors: errors.scale(1.001) }))],
  ["figures-of-run", inRun(() => ({ peakSliding: [0, 0] }))],
  ["poles-as-listed", () => ({ poles: [complex(-2), complex(-4)] })],
])("fails %s on a spoilt result", (name, spoil) => {
  expect(failedChecks(integralSliding, pendulum, spoil)).toContain(name);
});

it("fails on a spoilt gain or transform", () => {
  const spoil = ({ K, transform }) => ({ K: K.neg(), transform: transform.scale(1.01) });
  const failed = ["poles-placed", "closed-loop-stable", "transform-orthogonal", "transform-gives-output"];
  expect(failedChecks(integralSliding, linear, spoil)).toEqual(failed);
});
