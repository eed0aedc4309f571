import { expect, it } from "vitest";
import { subspaceZeros } from "../../src/methods/analysis/subspace-zeros.ts";
import { piLtr } from "../../src/methods/observers/pi-ltr/index.ts";
import { nonOvershooting } from "../../src/methods/tracking/non-overshooting/index.ts";
import { rcac } from "../../src/methods/tracking/rcac/index.ts";
import { benchmarkPlants, dualOf, sweep } from "../support/data.ts";

const plants = benchmarkPlants(60);
const periodFor = (plant) => (plant.dt ? undefined : 0.05);
/** The Markov parameters of a sampled chain of 21 integrators begin near 1e-47, below any rank decision. */
const CHAIN = ["ctdsx-3-03"];

function expectOutcomes(tally, causes, unresolved = {}) {
  const others = Object.entries(tally).filter(([code]) => !["ok", ...causes].includes(code));
  for (const [code, names] of others) expect(unresolved[code] ?? [], code).toEqual(expect.arrayContaining(names));
  expect(tally.ok.length).toBeGreaterThan(50);
}

it("tracks without overshoot, or names what rules it out", () => {
  const tally = sweep(nonOvershooting, plants, ({ plant, m, p }) => {
    return { plant: p > m ? dualOf(plant) : plant, outputPoles: plant.dt ? 0.55 : -1.37, times: [0, 1, 2] };
  });
  expectOutcomes(tally, ["infeasible", "not-right-invertible", "zero-at-dc"]);
});

it("designs a PI observer", () => {
  const tally = sweep(piLtr, plants, ({ plant, m, p }) => {
    return { plant: p < m ? dualOf(plant) : plant, dt: periodFor(plant), R: p === m ? 0 : 1e-3 };
  });
  const causes = ["not-left-invertible", "not-strictly-proper", "zero-at-dc", "zero-on-unit-circle"];
  expectOutcomes(tally, causes, { "not-converged": CHAIN });
});

it("finds subspace zeros and runs the adaptive loop", () => {
  const sampled = ({ plant }) => ({ plant, dt: periodFor(plant) });
  const run = (entry) => ({ ...sampled(entry), lagCount: 3, steps: 100, reference: new Array(entry.p).fill("1") });
  for (const tally of [sweep(subspaceZeros, plants, sampled), sweep(rcac, plants, run)]) {
    expectOutcomes(tally, ["not-strictly-proper", "rank-deficient"], { "verification-failed": CHAIN });
  }
});
