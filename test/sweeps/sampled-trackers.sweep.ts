import { expect, it } from "vitest";
import { range } from "../../src/linalg/index.ts";
import { lift } from "../../src/methods/models/lift/index.ts";
import { gainScheduled } from "../../src/methods/tracking/gain-scheduled/index.ts";
import { multiRate } from "../../src/methods/tracking/multi-rate/index.ts";
import { sampledRegulator } from "../../src/methods/tracking/sampled-regulator/index.ts";
import { benchmarkPlants, sweep } from "../support/data.ts";

const plants = benchmarkPlants(55);

/** The plant with its first m inputs and p outputs. */
function cut(plant, m, p) {
  const columns = (rows) => rows?.map((row) => row.slice(0, m));
  return { ...plant, B: columns(plant.B), C: plant.C.slice(0, p), D: columns(plant.D?.slice(0, p)) };
}

const patternFor = ({ plant, m, p }) => ({
  dt: plant.dt ? undefined : 0.05,
  outputEvery: range(p).map((i) => (i % 2 ? 1 : 4)),
  inputEvery: range(m).map((j) => 1 + (j % 2)),
});

function trackerFor({ plant, m: inputs, p }) {
  const m = Math.min(inputs, p);
  return { plant: cut(plant, m, p), controlled: range(m), ...patternFor({ plant, m, p }) };
}

/** A chain of 21 integrators, whose sampled Markov parameters begin near 1e-47. The computed loops are not stable. */
const CHAIN = "ctdsx-3-03";
/**
 * With these also: a zero at s = 1e-5, default weights of 1e10, and an unstable mode that the input hardly reaches.
 * The first and the last get stable loops, but their H2 norms, 1e5 and 3e10, are known to only three or four digits.
 */
const BEYOND_PRECISION = [CHAIN, "compleib-tf3", "ctdsx-1-09", "ctdsx-1-10"];

function expectOnly(tally, causes, unresolved) {
  const others = Object.entries(tally).filter(([code]) => !["ok", "not-strictly-proper", ...causes].includes(code));
  expect(unresolved).toEqual(expect.arrayContaining(others.flatMap(([, names]) => names)));
  expect(tally.ok.length).toBeGreaterThan(80);
}

it("lifts every plant", () => {
  expectOnly(
    sweep(lift, plants, (entry) => ({ plant: entry.plant, ...patternFor(entry) })),
    [],
    [],
  );
});

it("designs a multi-rate tracker, or names what rules it out", () => {
  const run = (entry) => {
    const tracker = trackerFor(entry);
    return { ...tracker, duration: 5, setpointChanges: [{ time: 0, value: tracker.controlled.map(() => 1) }] };
  };
  expectOnly(sweep(multiRate, plants, run), ["zero-at-dc"], BEYOND_PRECISION);
});

it("schedules it over the gain of the inputs", () => {
  const scheduled = (entry) => {
    const { plant, ...shared } = trackerFor(entry);
    const plantAt = (gain) => ({ ...plant, B: plant.B.map((row) => row.map((value) => gain * value)) });
    return { ...shared, points: [1, 1.2, 1.5].map((at) => ({ at, plant: plantAt(at) })) };
  };
  expectOnly(sweep(gainScheduled, plants, scheduled), ["zero-at-dc"], BEYOND_PRECISION);
});

it.each(["ripple-free", "discrete", "continuous"])("designs a %s regulator for a step and a sinusoid", (form) => {
  const tally = sweep(sampledRegulator, plants, ({ plant, m, p }) => {
    const size = Math.min(m, p);
    const S = [
      [0, 0, 0],
      [0, 0, 1.3],
      [0, -1.3, 0],
    ];
    return { plant: cut(plant, size, size), S, R: range(size).map((i) => [1, i + 1, 0]), dt: 0.05, form };
  });
  expectOnly(tally, ["not-continuous", "not-detectable", "resonant-zero"], [CHAIN]);
});
