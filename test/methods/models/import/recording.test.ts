import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { importModel } from "../../../../src/methods/models/import/index.ts";
import { failedChecks } from "../../../support/methods.ts";
import { imported, refused, requestOf } from "./support.ts";

const CSV = "t,u,y\n0,1,-0.3\n0.5,2,1250.5\n1,2,3\n";
const RUN = { times: [0, 0.5, 1], inputs: [[1], [2], [2]], outputs: [[-0.3], [1250.5], [3]] };

describe("recordings", () => {
  it.each([
    CSV,
    Buffer.from(`\uFEFF${CSV.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`, "utf16le"),
    "sep=;\nTime (s);U;Y\n0;1;−0,3\n\n0,5;2;1.250,5\n1;2;3\n;;\n",
    'Rig 4, run 2\nrate = 2\nRate,2\n\n"y","t","u",\n"-0.3","0","1",\n"1,250.5","0.5","2",\n3, 1, 2,',
    "Clock,Plant,Plant\nt,u,y\n0,1,-0.3\n0.5,2,1250.5\n1,2,3",
    "# t u y\n0.0e+00   1 -2.999999999999999889e-01\n# resumed at 0.5\n5.0e-01   2 1.2505e+03\n1 2 3",
    'stamp,u,note,y\n2024-03-01T23:59:59.5,1,"two\nlines",-0.3\n2024-03-02T00:00:00,2,,1250.5\n2024-03-02T00:00:00.5,2,ok,3',
  ])("reads table %#", (file) => expect(imported(file)).toMatchObject({ run: RUN, dt: 0.5 }));

  it("keeps a row of units", () =>
    expect(imported("t,u,y\n[s],V,°C\n0,1,2\n1,2,3").units).toEqual({ t: "s", u: "V", y: "°C" }));

  it("takes a lone signal for the output, and orders numbered columns", () => {
    expect(imported("echo level\n0,05\n-1,5").signals).toEqual({ "echo level": [0.05, -1.5] });
    expect(imported("0.5\n1.5").run).toEqual({ outputs: [[0.5], [1.5]] });
    expect(imported("x10,x2,x1\n1,2,3").run.states).toEqual([[3, 2, 1]]);
  });

  it("takes the parts of a run by name", () => {
    const file = "T,Zeit,Ventil\n20,0,1\n19,1,2\n21,3,3";
    const { run, dt } = imported(file, { inputs: "ventil", outputs: ["T"] });
    expect([run, dt]).toEqual([{ times: [0, 1, 3], inputs: [[1], [2], [3]], outputs: [[20], [19], [21]] }, undefined]);
    expect(refused(file, { time: "T" }).detail).toMatch(/does not increase on line 3/);
    expect(refused(file, { states: "x" }).errors[0].pointer).toBe("/states/0");
  });

  it("says when it assumes a code page", () => {
    const file = iconv.encode("时间,温度\n0,1.5", "gbk");
    expect(imported(file).warnings).toContain("encoding-assumed");
    expect(imported(file, { encoding: "gbk" }).signals).toEqual({ 时间: [0], 温度: [1.5] });
  });

  it.each([
    ["1,5\n2,5", /two columns or one number/, { decimal: "comma" }, { column1: [1.5, 2.5] }],
    ["level, m\n0,05", /two columns or one number/, { decimal: "comma" }, { "level, m": [0.05] }],
    ["t;y\n1;1.234", /decimals or thousands/, { decimal: "comma" }, { t: [1], y: [1234] }],
    ["t\ty\n1\t1,234", /decimals or thousands/, { decimal: "comma" }, { t: [1], y: [1.234] }],
    ["t,y\nNaN,NaN\n1,2\n2,3", /"NaN" on line 2/, { gaps: "drop-rows" }, { t: [1, 2], y: [2, 3] }],
    ["t,y\n0,1\n1,\n2,3", /empty cell on line 3, in the column "y"/, { ignore: "y" }, { t: [0, 1, 2] }],
    ["t,1\n0,5\n1.5,6", /headerLine/, { headerLine: "1" }, { t: [0, 1.5], 1: [5, 6] }],
  ])("stops at %j until a field settles it", (file, cause, options, signals) => {
    expect(refused(file).detail).toMatch(cause);
    expect(imported(file, options).signals).toEqual(signals);
  });

  it.each([
    ["t,y\n0,1,5\n1,2,5", /3 cells on line 2 and 2 on line 1/],
    ["y,y\n0,1", /repeated or reserved/],
    ["t,__proto__\n0,1", /repeated or reserved/],
    ["t,y\n", /no rows of numbers/],
  ])("refuses %j", (file, cause) => expect(refused(file).detail).toMatch(cause));

  it("fails its checks if a sample or the run is wrong", () => {
    const shifted = ({ signals }) => ({ signals: { ...signals, y: [0.3, 1250.6, 3] } });
    expect(failedChecks(importModel, requestOf(CSV), shifted)).toEqual(["samples-in-file", "run-from-signals"]);
  });
});
