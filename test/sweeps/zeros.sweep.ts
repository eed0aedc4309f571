import { expect, it } from "vitest";
import { zeros } from "../../src/methods/analysis/zeros/index.ts";
import { minimal } from "../../src/methods/models/minimal.ts";
import { squaringSpr } from "../../src/methods/squaring/spr.ts";
import { squaringUp } from "../../src/methods/squaring/up/index.ts";
import { benchmarkPlants, dualOf, readData, sweep } from "../support/data.ts";
import { expectSpectrum } from "../support/matchers.ts";
import { answer } from "../support/methods.ts";

const published = readData("plants-zeros.json");

const listed = benchmarkPlants()
  .filter(({ name }) => published[name])
  .flatMap((entry) => [
    { ...entry, ...published[entry.name] },
    { ...entry, ...published[entry.name], name: `dual of ${entry.name}`, plant: dualOf(entry.plant) },
  ]);

it("finds the listed zeros of every plant and its dual", () => {
  const tally = sweep(
    zeros,
    listed,
    ({ plant }) => ({ plant }),
    (entry, { body }) => {
      expect(body.result?.normalRank, entry.name).toBe(entry.normalRank);
      expect(body.result.zeros.length, entry.name).toBe(entry.zeros.length);
      // The list gives repeated zeros to about three digits.
      expectSpectrum(body.result.zeros, entry.zeros, 1e-3);
    },
  );
  expect(Object.keys(tally)).toEqual(["ok"]);
});

it("tells which of a double zero is a hidden mode's", () => {
  const { result } = answer(zeros, { plant: readData("plants", "compleib-cse2.json") });
  expectSpectrum(result.transmissionZeros, [-1], 1e-6);
  expectSpectrum(result.outputDecouplingZeros, [-1], 1e-6);
});

it("gives every non-square plant and its dual what squaring-up owes it", () => {
  const nonSquare = listed.filter(({ squaring }) => squaring);
  sweep(
    squaringUp,
    nonSquare,
    ({ plant }) => ({ plant }),
    (entry, { body }) => {
      expect(body.code ?? "possible", entry.name).toBe(entry.squaring);
    },
  );
});

it("reduces every plant", () => {
  const tally = sweep(minimal, benchmarkPlants(130), ({ plant }) => ({ plant }));
  expect(Object.keys(tally)).toEqual(["ok"]);
});

it("makes a plant strictly positive real, or names the assumption that it breaks", () => {
  const tally = sweep(squaringSpr, benchmarkPlants(60), ({ plant }) => ({ plant }));
  const causes = ["ok", "rank-deficient", "unstable-zero", "not-continuous", "not-strictly-proper"];
  expect(causes).toEqual(expect.arrayContaining(Object.keys(tally)));
});
