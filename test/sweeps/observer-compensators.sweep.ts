import { expect, it } from "vitest";
import { field, out, readPlant } from "../../src/contract/index.ts";
import { closeLoop } from "../../src/control/connect.ts";
import { unstableValues } from "../../src/control/stability.ts";
import { invariantZeros } from "../../src/control/zeros.ts";
import { cDistance, complex, eigenvalues, smallest } from "../../src/linalg/index.ts";
import { observerBased } from "../../src/methods/compensators/observer-based.ts";
import { polynomialFeedback } from "../../src/methods/feedback/polynomial.ts";
import { mfd } from "../../src/methods/models/mfd/index.ts";
import { reducedOrderObserver } from "../../src/methods/observers/reduced-order.ts";
import { benchmarkPlants, sweep } from "../support/data.ts";

const entries = benchmarkPlants(60).map((entry) => ({ ...entry, plant: { ...entry.plant, D: undefined } }));
const read = ({ plant }) => readPlant(field.plant().parse(plant), { states: 60 });
const CAUSES = ["ok", "not-controllable", "not-observable", "zero-at-dc"];

/** The plants whose outcome is neither an answer nor a broken assumption. */
const undelivered = (tally) =>
  Object.entries(tally)
    .flatMap(([code, names]) => (CAUSES.includes(code) ? [] : names))
    .sort();

it("gives the fractions of each plant", () => {
  expect(undelivered(sweep(mfd, benchmarkPlants(30), ({ plant }) => ({ plant })))).toEqual([]);
});

it("gives an LQ feedback, unless the plant has a zero at the steady state", () => {
  const tally = sweep(
    polynomialFeedback,
    entries,
    ({ plant }) => ({ plant, Q: 1, R: 1 }),
    (entry, { body }) => {
      if (body.code !== "zero-at-dc") return;
      const plant = read(entry);
      const { zeros, normalRank } = invariantZeros(plant);
      if (normalRank === entry.m)
        expect(smallest(zeros.map((zero) => cDistance(zero, complex(Number(plant.dt > 0))))), entry.name).toBeLessThan(
          1e-6,
        );
    },
  );
  expect(undelivered(tally)).toEqual([]);
});

it("gives a Kalman filter with one direct output", () => {
  const requestOf = ({ plant, p }) => ({ plant, direct: [0], noise: { Q: 1, R: p > 1 ? 1 : undefined } });
  expect(undelivered(sweep(reducedOrderObserver, entries, requestOf))).toEqual([]);
});

it("gives an LQG compensator that stabilizes the plant", () => {
  const requestOf = ({ plant }) => ({
    plant,
    feedback: { Q: 1, R: 1 },
    observer: { noise: { Q: 1, R: 1 } },
    controlled: [],
  });
  const tally = sweep(observerBased, entries, requestOf, (entry, { status, body }) => {
    if (status !== 200) return;
    const loop = closeLoop(read(entry), out.plant("").parse(body.result.controller));
    expect(unstableValues(eigenvalues(loop.A), loop.dt), entry.name).toEqual([]);
  });
  expect(undelivered(tally)).toEqual(["ctdsx-3-03"]);
});
