import { expect, it } from "vitest";
import { findMethod } from "../../src/methods/registry.ts";
import { cases } from "../support/methods.ts";

it("has a method for every case, which that method's own tests then run", () => {
  expect([...new Set(cases.map(({ route }) => route))].filter((route) => !findMethod(route))).toEqual([]);
});
