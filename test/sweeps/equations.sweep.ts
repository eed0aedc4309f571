import { describe, expect, it } from "vitest";
import { relativeGap } from "../../src/contract/index.ts";
import { Matrix, range, solve } from "../../src/linalg/index.ts";
import { riccati } from "../../src/methods/equations/riccati.ts";
import { lqr } from "../../src/methods/feedback/lqr.ts";
import { place } from "../../src/methods/feedback/place.ts";
import { kalman } from "../../src/methods/observers/kalman.ts";
import { placeObserver } from "../../src/methods/observers/place.ts";
import { Random } from "../../src/numerics/random.ts";
import { benchmarkPlants, readData, sweep } from "../support/data.ts";
import { answer, call } from "../support/methods.ts";

/** The equation with its states shuffled and in units up to `decades` either way, and the way back for X. */
function disguised({ A, B, Q, R, S, discrete }, decades) {
  const random = new Random(decades);
  const order = decades > 0 ? random.shuffled(range(A.length)) : range(A.length);
  const units = order.map(() => 10 ** random.uniform(-decades, decades));
  const T = Matrix.identity(A.length).pickCols(order).scaleCols(units);
  const inverse = Matrix.identity(A.length)
    .pickRows(order)
    .scaleRows(units.map((unit) => 1 / unit));
  const request = {
    A: inverse.mul(Matrix.fromRows(A)).mul(T),
    B: inverse.mul(Matrix.fromRows(B)),
    Q: T.tMul(Matrix.fromRows(Q)).mul(T),
    R: Matrix.fromRows(R),
    S: T.tMul(S ? Matrix.fromRows(S) : Matrix.zeros(A.length, R.length)),
    discrete,
  };
  return { request, restore: (X) => inverse.tMul(X).mul(inverse) };
}

/** The residual over the norms of the equation's terms, from X alone. */
function residualOf({ A, B, Q, R, S, discrete }, X) {
  const coupling = (discrete ? A.tMul(X) : X).mul(B).add(S);
  const quadratic = coupling.mul(solve(discrete ? R.add(B.tMul(X).mul(B)) : R, coupling.t()));
  const terms = [Q, quadratic.neg(), ...(discrete ? [A.tMul(X).mul(A), X.neg()] : [A.tMul(X), X.mul(A)])];
  return terms.reduce((a, b) => a.add(b)).norm() / terms.reduce((size, term) => size + term.norm(), 0);
}

describe.each(readData("riccati-index.json"))("$name", ({ name, n }) => {
  it.each(n > 200 ? [3] : [0, 3, 6])("is solved in units up to %s decades apart", (decades) => {
    const equation = readData("riccati", `${name}.json`);
    const { request, restore } = disguised(equation, decades);
    if (name === "carex-2-05" && call(riccati, request).body.code === "no-stabilizing-solution") return;
    const { X } = answer(riccati, request).result;
    expect(residualOf(request, X)).toBeLessThan(1e-8);
    if (!equation.X) return;
    expect(relativeGap(restore(X), Matrix.fromRows(equation.X))).toBeLessThan(name === "carex-2-06" ? 1e-8 : 1e-6);
  });
});

describe("the benchmark plants", () => {
  const plants = benchmarkPlants(130);

  it.each([
    ["regulator", lqr],
    ["Kalman filter", kalman],
  ])("all get a %s, in continuous time and sampled", (_, method) => {
    const tally = sweep(method, plants, ({ plant }) => ({ plant, Q: 1, R: 1 }));
    const small = plants.filter(({ n, plant }) => n <= 60 && !plant.dt);
    const sampled = sweep(method, small, ({ plant }) => ({ plant, dt: 0.01, Q: 1, R: 1 }));
    expect([Object.keys(tally), Object.keys(sampled)]).toEqual([["ok"], ["ok"]]);
  });

  it.each([
    ["regulator", place, lqr],
    ["filter", placeObserver, kalman],
  ])("have the poles of their optimal %s placed", (_, method, optimal) => {
    const entries = plants
      .filter(({ n }) => n <= 60)
      .map((entry) => ({ ...entry, poles: call(optimal, { plant: entry.plant, Q: 1, R: 1 }).body.result?.poles }))
      .filter(({ poles }) => poles);
    const tally = sweep(method, entries, ({ plant, poles }) => ({ plant, poles }));
    expect(tally.ok.length).toBe(entries.length);
  });
});
