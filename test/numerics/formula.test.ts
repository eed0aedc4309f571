import { describe, expect, it } from "vitest";
import {
  compileFormula,
  derivativesAlong,
  differentiate,
  evaluateFormula,
  FUNCTIONS,
  nodeCount,
  parseFormula,
  printFormula,
  substitute,
  variablesOf,
} from "../../src/numerics/formula/index.ts";
import { Refusal } from "../../src/numerics/refusal.ts";
import { garbledFormula, randomFormula } from "../support/formulas.ts";
import { forRandom } from "../support/plants.ts";

const names = ["x", "y"];
const parse = (text) => parseFormula(text, names, "/f");
const valueAt = (formula, x = 3, y = 2) => compileFormula(formula, names)([x, y]);

describe("the parser", () => {
  it.each([
    ["-x^2", -9],
    ["2^3^2", 512],
    ["2**-1*4", 2],
    ["x-y-1", 0],
    ["x/y/3", 0.5],
    ["x*-y + +1", -5],
    ["1.5e1 + .5 + 2.", 17.5],
    ["ln(e) + cos(pi)", 0],
    ["max(x, y, 7) + pow(y, x)", 15],
    ["(x > 3) + 2*(x >= 3) + 4*(y < x) + 8*(x <= y + 0.5)", 6],
    ["mod(-1, x) + round(-2.5)", -1],
  ])("reads %s", (text, value) => expect(valueAt(parse(text))).toBeCloseTo(value, 14));

  it("lets a declared name hide a constant, and treats no name as special", () => {
    const declared = ["e", "__proto__", "θ"];
    expect(compileFormula(parseFormula("e*__proto__ + θ", declared), declared)([2, 3, 4])).toBe(10);
  });

  it.each([
    ["", 1],
    ["x +", 4],
    ["2x", 2],
    ["(x", 3],
    ["x + z", 5],
    ["x(1)", 1],
    ["sin(x, y)", 1],
    ["1e999", 1],
    ["0 < x < 1", 7],
    ["constructor(1)", 1],
    ["toString", 1],
    ["x; y", 2],
    ["(".repeat(5000), 102],
    [`${"-".repeat(5000)}x`, 102],
  ])("gives the column of fault %#", (text, column) => {
    const details = {
      errors: [{ pointer: "/f", detail: expect.stringContaining(`column ${column}`) }],
      evidence: { column },
    };
    expect(() => parse(text)).toThrow(expect.objectContaining({ code: "invalid-request", details }));
  });

  it("takes the longest chain that fits, and nothing longer", () => {
    const chain = parse(`x${"*x".repeat(4999)}`);
    expect(valueAt(differentiate(chain, "x"), 1)).toBe(5000);
    expect(() => parse(`x${"*x".repeat(5000)}`)).toThrow(/10001 characters/);
  });

  it("answers garbled text with a formula or a refusal", () => {
    forRandom(3000, (random) => {
      try {
        const formula = parse(garbledFormula(random));
        parse(printFormula(differentiate(formula, "x")));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    });
  });
});

describe("formulas", () => {
  it("have the same value compiled, walked, and printed and read again", () => {
    forRandom(500, (random) => {
      const formula = parse(randomFormula(random));
      const [x, y] = [random.normal(), random.normal()];
      const value = valueAt(formula, x, y) + 0;
      expect(evaluateFormula(formula, new Map(Object.entries({ x, y }))) + 0).toBe(value);
      expect(valueAt(parse(printFormula(formula)), x, y) + 0).toBe(value);
    });
  });

  const calls = Object.entries(FUNCTIONS).map(([name, f]) => {
    const first = name === "acosh" ? "1 + x*y" : "x*y";
    return f.length === 1 ? `${name}(${first})` : `${name}(${first}, x^2 - y/3)`;
  });
  it.each([...calls, "x^y", "2^x", "y/x", "-(x - y)^3"])("differentiate %s as differences do", (text) => {
    const formula = parse(text);
    const slope = (valueAt(formula, 0.7 + 1e-6, 0.6) - valueAt(formula, 0.7 - 1e-6, 0.6)) / 2e-6;
    expect(valueAt(differentiate(formula, "x"), 0.7, 0.6)).toBeCloseTo(slope, 7);
  });

  it("print their derivatives plainly", () => {
    expect(printFormula(differentiate(parse("y*(1 - x^2) - cos(x)"), "x"))).toBe("-y*(2*x) + sin(x)");
  });

  it("fold their parameters", () => {
    const [folded] = substitute([parse("sqrt(y + 2)*x")], new Map([["y", 2]]));
    expect([printFormula(folded), [...variablesOf(folded)]]).toEqual(["2*x", ["x"]]);
  });

  it("share nodes under repeated derivatives, and refuse to print what is too long", () => {
    const rates = new Map(Object.entries({ x: parse("sin(x*y)"), y: parse("exp(x)/y") }));
    let formulas = [parse("x*y")];
    for (let order = 0; order < 9; order++) formulas = derivativesAlong(formulas, rates);
    expect(nodeCount(formulas)).toBeLessThan(200_000);
    expect(() => printFormula(formulas[0])).toThrow(expect.objectContaining({ code: "limit-exceeded" }));
  });
});
