import { expect, it } from "vitest";
import { readSetpointChanges, readSignal, sampleSetpoints, signalField } from "../../src/contract/signal.ts";
import { validate } from "../../src/contract/validate.ts";

const sampled = (value, channels) =>
  readSignal(validate(signalField("").optional(), value), "/r", channels, "discrete")
    .sample([0, 0.5, 1])
    .t()
    .toRows();

it.each([
  [undefined, 1, [[0, 0, 0]]],
  [4, 1, [[4, 4, 4]]],
  [[1, 2], 1, [[1, 2, 2]]],
  ["k + t", 1, [[0, 1.5, 3]]],
])("samples %j", (value, channels, columns) => expect(sampled(value, channels)).toEqual(columns));

it("reads a flat list as one row of several channels, and numbers among formulas", () => {
  expect(sampled([1, 2], 2).flat()).toEqual([1, 1, 1, 2, 2, 2]);
  expect(sampled([-1, "k > 0"], 2).flat()).toEqual([-1, -1, -1, 0, 1, 1]);
});

it("changes a setpoint at the nearest step", () => {
  const changes = [0.14, 0.26].map((time, i) => ({ time, value: [i + 1] }));
  expect(sampleSetpoints(changes, [9], 5, 0.1).getCol(0)).toEqual([9, 1, 1, 2, 2]);
  expect(() => readSetpointChanges(changes.toReversed(), "/c", 1)).toThrow("/c/1/time");
  expect(() => readSetpointChanges(changes, "/c", 2)).toThrow("/c/0/value");
});
