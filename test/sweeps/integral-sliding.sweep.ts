import { expect, it } from "vitest";
import { integralSliding } from "../../src/methods/feedback/integral-sliding/index.ts";
import { benchmarkPlants, sweep } from "../support/data.ts";

const CAUSES = ["not-continuous", "not-controllable", "rank-deficient", "limit-exceeded"];

/** Their gains are so large that rounding moves the poles, or the run. */
const ILL_CONDITIONED = ["compleib-ags", "compleib-he6", "compleib-tg1"];

it("rejects a constant load at the input, or names what rules the law out", () => {
  const requestOf = ({ plant, n }) => ({
    plant,
    decayRate: 2,
    slidingGain: 5,
    initialState: new Array(n).fill(1),
    stateDisturbance: plant.B.map(([entry]) => 0.1 * entry),
  });
  const tally = sweep(integralSliding, benchmarkPlants(24), requestOf);
  const others = Object.entries(tally).flatMap(([code, names]) => (["ok", ...CAUSES].includes(code) ? [] : names));
  expect(ILL_CONDITIONED).toEqual(expect.arrayContaining(others));
  expect(tally.ok.length).toBeGreaterThan(80);
});
