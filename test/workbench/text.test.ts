import { describe, expect, it } from "vitest";
import { Budget } from "../../src/formats/budget.ts";
import { readScript } from "../../src/formats/matlab/script.ts";
import { asMatlab, asNumpy } from "../../src/workbench/answer/code.ts";
import { asCurl, asPython } from "../../src/workbench/request/code.ts";
import { textOf, valueIn } from "../../src/workbench/request/text.ts";

const MATRIX = ["array array number"];
const POLES = ["array number", "array object"];
const FORMULAS = ["array string", "array number"];

describe("the text in a box", () => {
  it.each([
    ["1 2", MATRIX, [[1, 2]]],
    ["[1; -2e3]", MATRIX, [[1], [-2000]]],
    ["0", MATRIX, 0],
    ["2", [...MATRIX, "number"], 2],
    ["-1+2i -3", POLES, [{ re: -1, im: 2 }, -3]],
    ["x2\n1 -x1", FORMULAS, ["x2", "1 -x1"]],
    ["1 -2", FORMULAS, ["1 -2"]],
    ["", MATRIX, undefined],
  ])("%j is read on the page", (text, types, value) => {
    expect(valueIn(text, types)).toEqual(value);
    expect(valueIn(textOf(value, types), types)).toEqual(value);
  });

  it.each(["1,5 2,5", "\t1\n2\t3", "[1 - 2]", "1e999", "[1 2; 3]"])("%j is left for the service to judge", (text) =>
    expect(valueIn(text, MATRIX)).toBe(text),
  );
});

describe("copied code", () => {
  const result = {
    plant: { A: [[0.1 + 0.2, -1e-300]] },
    poles: [{ re: -1, im: -2 }],
    "it's": "a'b",
    lambda: "Infinity",
  };

  it("gives MATLAB every digit", () => {
    const { variables } = readScript(asMatlab(result), new Budget(1e5, "steps"));
    expect(variables.get("plant.A").re.toRows()).toEqual(result.plant.A);
    expect(variables.get("poles").im.toRows()).toEqual([[-2]]);
    expect(asMatlab(result)).toContain("it_s = 'a''b';");
  });

  it("gives Python names that it can take", () => {
    expect(asNumpy(result)).toContain("poles = np.array([-1-2j])");
    expect(asNumpy(result)).toContain("lambda_ = np.inf");
  });

  it("leaves a request's text as text", () => {
    const request = { formula: "true\nJSON\n$x", flag: true };
    expect(asPython("", "a/b", request)).toContain('"true\\nJSON\\n$x",\n  "flag": True');
    expect(asCurl("", "a/b", request).match(/^JSON$/gm)).toHaveLength(1);
  });
});
