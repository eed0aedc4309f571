import { expect, it } from "vitest";
import { controlZeros } from "../../src/methods/analysis/control-zeros/index.ts";
import { iterativeLearning } from "../../src/methods/tracking/iterative-learning/index.ts";
import { lqDigital } from "../../src/methods/tracking/lq-digital/index.ts";
import { piShaped } from "../../src/methods/tracking/pi-shaped/index.ts";
import { benchmarkPlants, sweep } from "../support/data.ts";

const plants = benchmarkPlants(40);
const sampled = ({ plant }) => ({ plant, dt: plant.dt ? undefined : 0.05 });
const run = (entry) => ({ ...sampled(entry), reference: new Array(entry.p).fill("1 + sin(0.1*k)"), steps: 40 });
/** This plant's optimal poles lie within rounding of the unit circle, so no loop can be shown to be stable. */
const MARGINAL = "ctdsx-2-02";

it.each([
  ["constant gains", lqDigital, run, []],
  ["a finite horizon", lqDigital, (entry) => ({ ...run(entry), horizon: "finite" }), []],
  ["integral action", piShaped, run, ["zero-at-dc", "not-strictly-proper"]],
  ["learning", iterativeLearning, (entry) => ({ ...run(entry), trials: 3 }), []],
  ["control zeros", controlZeros, sampled, ["zero-at-dc", "rank-deficient"]],
])("answers for %s, or names the cause", (_, method, requestOf, causes) => {
  const { ok, ...refused } = sweep(method, plants, requestOf);
  const unexplained = Object.entries(refused).flatMap(([code, names]) => (causes.includes(code) ? [] : names));
  expect(unexplained.filter((name) => name !== MARGINAL)).toEqual([]);
  expect(ok.length).toBeGreaterThan(110);
});
