import { describe, expect, it } from "vitest";
import { z } from "zod";
import { field, readPlant } from "../../src/contract/index.ts";
import { problemOf } from "../../src/contract/problem.ts";
import { signalField } from "../../src/contract/signal.ts";
import { readRequest } from "../../src/formats/request.ts";
import { respell } from "../../src/formats/respell.ts";

const request = z
  .strictObject({
    plant: field.plant(),
    poles: field.spectrum(""),
    initialState: field.vector(""),
    controlled: field.indices(""),
    N: field.polynomialMatrix(""),
    steps: z.array(z.strictObject({ time: z.number(), value: field.vector("") })),
    reference: z.union([field.signal(""), z.array(z.string())]),
    input: signalField(""),
    Q: z.union([z.literal("auto"), field.weight("")]),
  })
  .partial();

const method = { request, limits: {}, prepare: (fields) => fields };
const plantOf = (plant) => readPlant(readRequest(method, { plant }).plant, { states: 9 });

function problemFor(body) {
  try {
    readRequest(method, body);
  } catch (error) {
    return problemOf(error);
  }
}

describe("other spellings of a request", () => {
  it("reads a plant as jsonencode writes it, and as text", () => {
    const plain = plantOf({ A: JSON.parse("[[0, 1], [-2, -3]]"), B: [[0], [1]], C: [[1, 0]], dt: 0.1 });
    expect(plantOf({ A: "[0 1; -2 -3]", B: [0, 1], C: [1, 0], D: 0, E: [], Ts: 0.1 })).toEqual(plain);
    expect(plantOf({ a: "0\t1\n-2\t-3", b: "array([0., 1.])", c: "[1 0]", d: "0", Ts: 0.1 })).toEqual(plain);
    expect(plantOf({ num: 1, den: "[1 3 2]" })).toEqual(plantOf({ num: [1], den: [1, 3, 2] }));
  });

  const pair = [2, -2].map((im) => ({ re: -1, im }));
  it.each([
    ["poles", -1, [-1]],
    ["poles", ["-1+2i", "−1 - 2j"], pair],
    ["poles", "[-1+2i; -1-2i]", pair],
    ["poles", "-1+2j, -1-2j", pair],
    ["initialState", [[1], [2]], [1, 2]],
    ["initialState", "0:0.5:1", [0, 0.5, 1]],
    ["controlled", 0, [0]],
    ["N", [[[1, 2], 3]], [[[1, 2], [3]]]],
    ["steps", { time: 1, value: 2 }, [{ time: 1, value: [2] }]],
    ["reference", "sin(t)", ["sin(t)"]],
    ["reference", "1 -2", ["1 -2"]],
    ["reference", "[1 2]", [1, 2]],
    ["reference", "[1; 2]", [[1], [2]]],
  ])("respells %s: %j", (name, sent, plain) => expect(respell(request, { [name]: sent })).toEqual({ [name]: plain }));

  it("tells a word from a matrix where a field takes both", () => {
    expect(respell(request, { Q: "auto" })).toEqual({ Q: "auto" });
    expect(respell(request, { Q: "[2]" })).toEqual({ Q: [[2]] });
  });

  it("tells a formula from pasted samples", () => {
    expect(readRequest(method, { input: "1 -t" }).input).toEqual({ formulas: ["1 -t"] });
    expect(readRequest(method, { input: "1\n-2" }).input.entries.toRows()).toEqual([[1], [-2]]);
  });

  it("leaves the plain form as it is", () => {
    const body = { plant: { A: [[1]], B: [1] }, poles: pair, reference: ["t"], steps: [] };
    expect(respell(request, body)).toBe(body);
  });

  it.each([
    [{ plant: { A: "[1 2; 3]" } }, "/plant/A"],
    [{ plant: { A: [["1"]] } }, "/plant/A/0/0"],
    [{ plant: { dt: 1, Ts: 2 } }, "/plant/Ts"],
    [{ poles: [-1, "-1+2k"] }, "/poles/1"],
    [{ N: [[1, 2]] }, "/N/0/0"],
    [{ initialState: "[1 2; 3 4]" }, "/initialState/0"],
    [{ steps: { time: "soon", value: 1 } }, "/steps/0/time"],
    [JSON.parse('{"poles": 1, "__proto__": 1}'), "/__proto__"],
  ])("points at the fault of %j", (body, pointer) => expect(problemFor(body).errors[0].pointer).toBe(pointer));
});
