import { deflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { importModel } from "../../../../src/methods/models/import/index.ts";
import { failedChecks, testExamplesAndCases } from "../../../support/methods.ts";
import { fixture, imported, refused, requestOf } from "./support.ts";

const PLANT = JSON.parse(
  '{"A": [[0,1,0],[0,0,1],[-6.5,-11,-6]], "B": [[0],[0],[2]], "C": [[1,0,0],[0,-3,0]], "D": [[0],[0]], "dt": 0}',
);

testExamplesAndCases(importModel);

describe("MAT files", () => {
  it.each(["dense", "sparse", "classes", "big-endian", "octave"])("reads the plant of %s.mat", (name) =>
    expect(imported(fixture(`${name}.mat`)).plant).toEqual(PLANT),
  );

  it("gives the other variables, and names those that it leaves out", () => {
    const { variables, warnings } = imported(fixture("classes.mat"));
    const poles = [[2, -2].map((im) => ({ re: -1, im }))];
    expect(variables).toEqual({ big: [[-(2 ** 40)]], flag: [[1, 0]], poles });
    expect(warnings).toEqual(["variables-skipped"]);
  });

  it("finds a plant in a struct, and turns SciPy's one-dimensional B", () => {
    const { plant, sources, warnings } = imported(fixture("struct.mat"));
    expect([plant, sources.A, warnings]).toEqual([{ ...PLANT, dt: 0.1 }, "sys.A", ["transposed"]]);
  });

  const header = fixture("dense.mat").subarray(0, 128);

  it.each([
    ["an ss object", fixture("ss-object.mat"), /ssdata\(sys\)/],
    ["version 7.3", Buffer.concat([header.subarray(0, 124), Buffer.from("\0\x02IM")]), /7\.3.*-v7/],
    ["version 4", fixture("version4.mat"), /version 4.*-v7/],
    ["a cut-off file", fixture("sparse.mat").subarray(0, 200), /damaged or cut off/],
    ["a workbook", Buffer.from("PK\x03\x04"), /save it as CSV/],
  ])("says how to mend %s", (_, file, advice) => expect(refused(file).detail).toMatch(advice));

  it("refuses what a few bytes would blow up to", () => {
    const bomb = deflateSync(Buffer.alloc(importModel.limits.inflatedBytes + 1), { level: 1 });
    const tag = Buffer.from(new Uint32Array([15, bomb.length]).buffer);
    expect(refused(Buffer.concat([header, tag, bomb])).code).toBe("limit-exceeded");
    expect(refused(fixture("huge-sparse.mat")).code).toBe("limit-exceeded");
  });

  it.each(["dense", "sparse"])("fails its check if A of %s.mat comes out transposed", (name) => {
    const spoil = ({ plant }) => ({ plant: { ...plant, A: plant.A.t() } });
    expect(failedChecks(importModel, requestOf(fixture(`${name}.mat`)), spoil)).toEqual(["variables-in-file"]);
  });
});
