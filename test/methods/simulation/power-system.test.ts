import { expect, it } from "vitest";
import { complex, cScale, Matrix, range } from "../../../src/linalg/index.ts";
import { powerSystem } from "../../../src/methods/simulation/power-system/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";
import { randomPowerSystem, sauerPaiRun } from "../../support/power-systems.ts";

testExamplesAndCases(powerSystem);

const pair = { ...powerSystem.examples[0].request, duration: 0.7 };
const withMachine = (i, change) => ({
  ...pair,
  machines: pair.machines.map((machine, j) => (i === j ? { ...machine, ...change } : machine)),
});

it.each(["constant-field", "sliding"])("agrees with the equations of Sauer and Pai under the law %s", (law) => {
  forRandom(3, (random) => {
    const events = [
      { type: "torque", machine: random.integer(3), amount: 0.05, time: 0.02, duration: 0.2 },
      { type: "load", bus: random.integer(5), factor: 1.5, time: 0.1 },
      { type: "fault", bus: random.integer(5), reactance: 0.01, time: 0.2, duration: 0.04 },
      { type: "open-line", line: random.integer(5), time: 0.24 },
    ];
    const request = { ...randomPowerSystem(random, 3, 5), events, law, duration: 0.4, dt: 0.002 };
    const { result } = answer(powerSystem, request);
    const truth = sauerPaiRun(request, result);
    for (const name of ["angle", "speed", "voltage", "field"]) {
      expectNear(result.response[name], Matrix.fromRows(truth.map((step) => step[name])), 1e-8);
    }
  });
});

it("stays at rest without an event, at any size", () => {
  forRandom(5, (random) => {
    const count = 1 + random.integer(8);
    const request = { ...randomPowerSystem(random, count, 4 * count), law: "constant-field", duration: 0.2 };
    expect(answer(powerSystem, request).result.peakSpeed).toBeLessThan(1e-10);
  });
});

it("accelerates a lone machine as Newton's law has it, and reports its progress", () => {
  const events = [{ type: "torque", machine: 0, amount: 0.1, time: 1 }];
  const request = { machines: [pair.machines[0]], lines: [], events, duration: 21, dt: 0.002, nominalFrequency: 50 };
  let reached = 0;
  const { result } = answer(powerSystem, request, (fraction) => (reached = fraction));
  expectNear(result.final.speed, [((100 * Math.PI) / 24) * 0.1 * 20], 1e-10);
  expect(result.response.times.length).toBeGreaterThan(450);
  expect(result.response.times.length).toBeLessThan(550);
  expect(reached).toBeGreaterThan(0.99);
});

it("raises the voltage of an open-circuited machine with its magnetizing inductance", () => {
  const events = [{ type: "magnetizing", factor: 1.25, time: 0 }];
  const request = { machines: [pair.machines[0]], lines: [], events, duration: 150, dt: 0.02, law: "constant-field" };
  expectNear(answer(powerSystem, request).result.final.voltage, [1.25 * 1.03], 1e-5);
});

it("leaves a bus dead when its only line opens", () => {
  const lines = [...pair.lines, { from: 2, to: 3, x: 0.1 }];
  const { result } = answer(powerSystem, { ...pair, lines, events: [{ type: "open-line", line: 2, time: 0.1 }] });
  expect(result.final.busVoltages[3]).toEqual(complex(0));
});

it("stops where synchronism is lost", () => {
  const { result } = answer(powerSystem, { ...pair, duration: 100, events: [{ type: "fault", bus: 1, time: 0 }] });
  expect(result).toMatchObject({ synchronous: false, settled: false, lostAt: result.response.times.at(-1) });
  expect(result.response.times.length).toBeGreaterThan(300);
});

it.each([
  ["idle-event", { ...pair, events: [{ type: "fault", bus: 0, time: 5 }] }],
  ["idle-event", { ...pair, events: [{ type: "fault", bus: 0, time: 0.1, duration: 1e-4 }] }],
  ["idle-event", { ...pair, events: [{ type: "load", bus: 0, time: 0.1, factor: 2 }] }],
  ["coarse-step", { ...withMachine(1, { inertia: 1 }), dt: 0.03 }],
])("warns with %s (%#)", (code, request) => {
  expect(answer(powerSystem, request).warnings.map((warning) => warning.code)).toEqual([code]);
});

it.each([
  ["no-load-flow", withMachine(1, { power: 30 })],
  ["no-load-flow", withMachine(1, { bus: 3 })],
  ["ceiling-too-low", withMachine(1, { exciter: { ceiling: 1 } })],
  ["invalid-request", withMachine(1, { xdTransient: 0.9 })],
  ["invalid-request", withMachine(1, { xqSubtransient: 0.05 })],
  ["invalid-request", withMachine(1, { tqTransient: 0 })],
  ["invalid-request", withMachine(1, { bus: 0 })],
  ["invalid-request", withMachine(1, { power: undefined })],
  ["invalid-request", withMachine(0, { power: 1 })],
  ["invalid-request", withMachine(1, { inertia: 1e-5 })],
  ["invalid-request", { ...pair, dt: 0.031 }],
  ["invalid-request", { ...pair, duration: 1e-4 }],
  ["invalid-request", { ...pair, lines: [{ from: 1, to: 1, x: 0.1 }] }],
  ["invalid-request", { ...pair, lines: [{ from: 0, to: 1, x: 0 }] }],
  ["invalid-request", { ...pair, events: [{ type: "open-line", line: 2, time: 0 }] }],
  ["limit-exceeded", { ...pair, duration: 200.001 }],
  ["limit-exceeded", { ...pair, loads: [{ bus: 300, p: 1 }] }],
  ["limit-exceeded", { ...pair, machines: range(31).map(() => pair.machines[0]) }],
])("refuses with %s (%#)", (code, request) => {
  expect(refusal(powerSystem, request).code).toBe(code);
});

const nudged =
  (part, name, nudge = (value) => value * 1.0001) =>
  (result) => ({
    [part]: { ...result[part], [name]: result[part][name].map(nudge) },
  });

it.each([
  ["load-flow", nudged("loadFlow", "q")],
  ["starts-at-rest", nudged("initial", "field")],
  ["power-balance", nudged("final", "torque")],
  ["network-currents", nudged("final", "busVoltages", (V, bus) => cScale(V, bus === 2 ? 1.0001 : 1))],
  ["stator-equations", nudged("final", "fluxes")],
  ["observer-poles", ({ observerPoles }) => ({ observerPoles: observerPoles.map((poles) => poles.slice(1)) })],
  ["figures-of-run", ({ settled }) => ({ settled: !settled })],
  ["figures-of-run", ({ peakSpeed }) => ({ peakSpeed: peakSpeed / 2 })],
])("fails %s on a spoilt result", (name, spoil) => {
  expect(failedChecks(powerSystem, pair, spoil)).toContain(name);
});
