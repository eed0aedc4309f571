import { expect, it } from "vitest";
import { frequencyResponse } from "../../src/methods/analysis/frequency-response.ts";
import { margins } from "../../src/methods/analysis/margins/index.ts";
import { norms } from "../../src/methods/analysis/norms/index.ts";
import { connect } from "../../src/methods/models/connect.ts";
import { convert } from "../../src/methods/models/convert.ts";
import { discretize } from "../../src/methods/models/discretize/index.ts";
import { response } from "../../src/methods/simulation/response/index.ts";
import { benchmarkPlants, sweep } from "../support/data.ts";
import { answer } from "../support/methods.ts";

const plants = benchmarkPlants(40);
const continuous = plants.filter(({ plant }) => !plant.dt);

/** The first few inputs and as many outputs. */
function squarePart({ plant, m, p }, most) {
  const size = Math.min(m, p, most);
  const left = (rows) => rows?.map((row) => row.slice(0, size));
  return { ...plant, B: left(plant.B), C: plant.C.slice(0, size), D: left(plant.D?.slice(0, size)) };
}

it.each([
  ["a transfer matrix", convert, plants, ({ plant }) => ({ plant, to: "tf" })],
  ["a minimal realization", convert, plants, ({ plant }) => ({ plant, to: "ss" })],
  ["a zero-order hold", discretize, continuous, ({ plant }) => ({ plant, dt: 0.05 })],
  ["a first-order hold", discretize, continuous, ({ plant }) => ({ plant, dt: 0.05, method: "foh" })],
  ["Tustin's rule", discretize, continuous, ({ plant }) => ({ plant, dt: 0.05, method: "tustin" })],
  ["matched roots", discretize, continuous, (entry) => ({ plant: squarePart(entry, 1), dt: 0.05, method: "matched" })],
  [
    "a loop",
    connect,
    plants,
    (entry) => ({ type: "feedback", plant: squarePart(entry, 3), other: squarePart(entry, 3) }),
  ],
  ["norms", norms, plants, ({ plant }) => ({ plant })],
  ["a frequency response", frequencyResponse, plants, ({ plant }) => ({ plant })],
  ["margins", margins, plants, (entry) => ({ plant: squarePart(entry, 3) })],
  ["a step response", response, plants, ({ plant }) => ({ plant, input: "step" })],
])("gives every plant %s", (_, method, entries, requestOf) => {
  expect(Object.keys(sweep(method, entries, requestOf))).toEqual(["ok"]);
});

it("finds the published Hankel singular values", () => {
  for (const { plant, hankelSingularValues: published } of benchmarkPlants(200).filter(
    (entry) => entry.hankelSingularValues,
  )) {
    const found = answer(norms, { plant }).result.hankelSingularValues;
    for (const [k, value] of published.entries()) expect(Math.abs(found[k] - value)).toBeLessThan(1e-8 * published[0]);
  }
});
