import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { imported } from "../methods/models/import/support.ts";
import { dataPath, readData } from "../support/data.ts";
import { expectNear } from "../support/matchers.ts";

const read = (name, options?) => imported(readFileSync(dataPath("mat", `${name}.mat`)), options);

it.each([
  ["ac18", "compleib-ac18"],
  ["cm1", "compleib-cm1"],
  ["iss1_2", "mor-iss"],
  ["build", "mor-building"],
])("%s.mat holds the plant %s", (file, name) => {
  const [{ plant }, wanted] = [read(file), readData("plants", `${name}.json`)];
  for (const letter of "ABC") expectNear(plant[letter], wanted[letter], 0);
});

it("keeps E, and reads lower-case names", () => {
  expect(read("hf2d14").plant.E).toHaveLength(5);
  expect(read("MRdemo2M").sources).toEqual({ A: "a", B: "b", C: "c", D: "d" });
});

it("does not take a damping matrix for a feedthrough", () => {
  const { plant, variables, warnings } = read("g600");
  expect([plant, variables.A.length, variables.D.length, warnings]).toEqual([undefined, 1201, 600, ["no-plant"]]);
});
