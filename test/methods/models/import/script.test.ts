import { describe, expect, it } from "vitest";
import { importModel } from "../../../../src/methods/models/import/index.ts";
import { failedChecks } from "../../../support/methods.ts";
import { imported, refused, requestOf } from "./support.ts";

const BASE = "A = [0 1; -2 -3];\nB = [0 1]';\nC = [1 0];\n";
const PLANT = JSON.parse('{"A": [[0, 1], [-2, -3]], "B": [[0], [1]], "C": [[1, 0]], "D": [[0]], "dt": 0}');

describe("MATLAB scripts", () => {
  it.each([
    BASE,
    `clear all; close all; clc\n${BASE}%{\n  %{\n  %}\nA = 5\n%}\n% A = 7\nA\n`,
    "k = 4; m = 2;\nA = [0 1; ... it's stiff\n % more\n -k/m, -sqrt(9)], B = [0; 1], C = B.' * [0 0; 1 0]",
    "A = zeros(2); A(1,2) = 1; A(2,:) = -(2:3); B = eye(2); B = B(:,2); C = [ones(1) zeros(1,size(A,1)-1)];",
    "function plant()\na = [0 1\n-2 -3]; b = [0; 1]; c = [1 0]; d = 0;\nend\nfunction other()\na = 1;\nend",
    `${BASE}sys = ss(A, B, C, 0, 'InputName', {'u'});`,
    "model.A = [0 1; -2 -3]; model.B = [0; 1]; model.C = [1 0];",
    `${BASE}return\nA = 1;`,
    Buffer.from(`% Pendule invers\xe9 \x96 essai\r\n${BASE}`, "latin1"),
  ])("reads script %#", (script) => expect(imported(script)).toMatchObject({ plant: PLANT, warnings: [] }));

  it("follows MATLAB's precedence and its spaces", () => {
    const { variables } = imported("a = 2; x = [-a^2 2^-1 a -1, a - 1, a' (1) 1:2 2^3^2 6/2*3 1.e1];");
    expect(variables.x).toEqual([[-4, 0.5, 2, -1, 1, 2, 1, 1, 2, 64, 9, 10]]);
  });

  it.each([
    ["Ts = 0.1;", 0.1, ["sample-period-assumed"]],
    ["sys = ss(A, B, C, 0, 0.2);", 0.2, []],
    ["Ts = 0.1; sys = ss(A, B, C, 0); sysd = c2d(sys, Ts);", 0, ["variables-skipped"]],
    ["Ts = 0.1; [F, G] = c2d(A, B, Ts);", 0, ["sample-period-assumed", "variables-skipped"]],
  ])("finds the time base of %s", (rest, dt, warnings) =>
    expect(imported(BASE + rest)).toMatchObject({ plant: { dt }, warnings }),
  );

  it("reads a transfer function", () =>
    expect(imported("G = tf(2, [1 3 2]);").plant).toEqual({ num: [2], den: [1, 3, 2], dt: 0 }));

  it("passes over what does not touch the plant, and says so", () => {
    const { plant, warnings } = imported(
      `${BASE}K = lqr(A, B, eye(2), 1);\nstep(ss(A - B*K, B, C, 0)); title('50% = half')`,
    );
    expect([plant, warnings]).toEqual([PLANT, ["variables-skipped", "lines-skipped"]]);
  });

  it.each([
    ["A = expm(A);", /A is set on line 4, which calls "expm"/],
    ["A(end, 1) = 5;", /A is set on line 4/],
    ["A(1, :) = [];", /A is set on line 4/],
    ["A += 1;", /A is set on line 4/],
    ["[A, B] = ssdata(G);", /A is set on line 4/],
    ["if fast, B = 2*B; end", /B is set on line 4, which stands in a loop or a branch/],
    ["for k = 1:2\n  C(k) = k;\nend", /C is set on line 5/],
    ["D = 1/0;", /D is set on line 4.*not a finite/],
    ["load other.mat", /runs "load" on line 4/],
    ["system('date')", /nothing is executed/],
    ["set_parameters", /runs "set_parameters"/],
    ["Q = [1 2\nD = 1;", /bracket that is still open/],
    ["Q = zeros(1e5);", /limit/],
  ])("refuses to guess after %j", (rest, cause) => expect(refused(BASE + rest).detail).toMatch(cause));

  it("gives no plant where the variables make none, until a field settles it", () => {
    const damped = `${BASE}D = [1 2; 3 4];`;
    expect(imported(damped).plant).toBeUndefined();
    expect(imported(damped, { ignore: "D" }).plant).toEqual(PLANT);
    const two = "one = ss(1, 1, 1, 0); two = ss(2, 1, 1, 0);";
    expect(imported(two).warnings).toEqual(["no-plant"]);
    expect(imported(two, { variable: "two", dt: "0.5" }).plant).toMatchObject({ A: [[2]], dt: 0.5 });
  });

  it("fails its check if a literal is misread", () => {
    const spoil = ({ plant }) => ({ plant: { ...plant, B: plant.B.neg() } });
    expect(failedChecks(importModel, requestOf(BASE), spoil)).toEqual(["variables-in-file"]);
  });
});
