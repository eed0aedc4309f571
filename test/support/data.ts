// The public benchmark sets that the sweeps read. They are not in the repository: BENCHMARK_DATA names their folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { call } from "./methods.ts";

export function dataPath(...names) {
  if (!process.env.BENCHMARK_DATA) throw new Error("Set BENCHMARK_DATA to the folder of the benchmark sets.");
  return join(process.env.BENCHMARK_DATA, ...names);
}

export const readData = (...names) => JSON.parse(readFileSync(dataPath(...names), "utf8"));

/** The index entries `{name, n, m, p, shape}` up to an order, each with its `plant` as it is posted. */
export function benchmarkPlants(largestOrder = Infinity) {
  return readData("plants-index.json")
    .filter(({ n }) => n <= largestOrder)
    .map((entry) => ({ ...entry, plant: readData("plants", `${entry.name}.json`) }));
}

/** Posts `requestOf(entry)` for each entry, prints the tally, and gives the names by outcome: `ok` or a code. */
export function sweep(method, entries, requestOf, inspect = (_entry, _outcome) => {}) {
  const tally = {};
  for (const entry of entries) {
    const outcome = call(method, requestOf(entry));
    inspect(entry, outcome);
    const key = outcome.status === 200 ? "ok" : outcome.body.code;
    tally[key] = [...(tally[key] ?? []), entry.name];
  }
  const counts = Object.entries(tally).map(([key, names]) => `${names.length} ${key}`);
  console.log(`${method.route}: ${counts.join(", ")}`);
  return tally;
}

const transposed = (rows) => rows?.[0].map((_, j) => rows.map((row) => row[j]));

/** The dual of a plant as it is posted. */
export function dualOf({ A, B, C, D, E, dt }) {
  return { A: transposed(A), B: transposed(C), C: transposed(B), D: transposed(D), E: transposed(E), dt };
}
