import { expect, it } from "vitest";
import { field, readPlant, weightOf } from "../../src/contract/index.ts";
import { problemOf } from "../../src/contract/problem.ts";
import { validate } from "../../src/contract/validate.ts";
import { responseAt } from "../../src/control/plant.ts";
import { complex } from "../../src/linalg/index.ts";
import { expectNear } from "../support/matchers.ts";

const read = (plant, needs = {}) => readPlant(validate(field.plant(), plant), { states: 3 }, needs);

function problemFrom(action) {
  try {
    action();
  } catch (error) {
    return problemOf(error);
  }
  throw new Error("nothing was refused");
}

const lag = { A: [[-1]], B: [[1]], C: [[1]] };
const pair = {
  A: [
    [0, 1],
    [0, 0],
  ],
  B: [[0], [1]],
  C: [[1, 0]],
};

it("orients flat lists by the other sizes, and takes D: 0 for any size", () => {
  expect(read({ A: pair.A, B: [0, 1], C: [1, 0], D: 0 })).toEqual(read(pair));
  const { B, C, D } = read({ A: -1, B: [1, 2], C: [1, 2, 3], D: 0 });
  expect([B.cols, C.rows, D.rows, D.cols]).toEqual([2, 3, 3, 2]);
});

it("solves out an invertible E, however it is scaled", () => {
  const { A, B } = read({
    ...pair,
    E: [
      [1e-20, 0],
      [0, 4],
    ],
  });
  expect([A.get(0, 1), B.get(1, 0)]).toEqual([1e20, 0.25]);
});

it("realizes a transfer matrix with one denominator for all entries", () => {
  const plant = read({ num: [[[2, 0], [1]]], den: [0, 2, 4] });
  expect(plant.A.rows).toBe(1);
  expectNear(responseAt(plant, complex(2)).re, [[0.5, 0.125]], 1e-15);
});

it("samples a continuous plant with a zero-order hold", () => {
  const { A, B, dt } = read(lag, { time: "discrete", dt: 0.5 });
  expectNear([A.get(0, 0), B.get(0, 0), dt], [Math.exp(-0.5), 1 - Math.exp(-0.5), 0.5], 1e-15);
});

it.each([
  ["invalid-request", "/plant/B", { A: [[1]] }, {}],
  ["invalid-request", "/plant/C", { A: [[1]], B: [[1]] }, {}],
  ["invalid-request", "/plant/D", { ...pair, D: [[1, 2]] }, {}],
  ["invalid-request", "/plant/A", { ...lag, A: [[1, 2]] }, {}],
  ["invalid-request", "/plant/A", { ...lag, num: [1], den: [1] }, {}],
  ["invalid-request", "/plant/den", { num: [1], den: [0, 0] }, {}],
  ["invalid-request", "/plant", { num: [1], den: [2] }, {}],
  ["limit-exceeded", "/plant/den", { num: [1], den: [1, 0, 0, 0, 1] }, {}],
  [
    "singular-descriptor",
    "/plant/E",
    {
      ...pair,
      E: [
        [1, 2],
        [2, 4],
      ],
    },
    {},
  ],
  ["not-strictly-proper", "/plant", { ...lag, D: [[1]] }, { strictlyProper: true }],
  ["not-discrete", "/plant", lag, { time: "discrete" }],
  ["not-continuous", "/dt", { ...lag, dt: 1 }, { dt: 2 }],
])("refuses with %s at %s", (code, pointer, plant, needs) => {
  expect(problemFrom(() => read(plant, needs))).toMatchObject({ code, status: 422, errors: [{ pointer }] });
});

it("points at the first bad entry of a matrix", () => {
  const { errors } = problemFrom(() =>
    read({
      ...pair,
      A: [
        [0, 1],
        [null, "x"],
      ],
    }),
  );
  expect(errors).toEqual([{ pointer: "/A/1/0", detail: "must be a finite number, not null" }]);
});

it("judges a weight in any units, and forgives rounding in its symmetry", () => {
  const weight = (rows, kind) => weightOf(validate(field.weight("Q"), rows), "/Q", 2, kind);
  expect(
    weight(
      [
        [1e20, 1],
        [1 + 1e-15, 1e-19],
      ],
      "definite",
    ).get(1, 1),
  ).toBe(1e-19);
  expect(weight(2, "definite").toRows()).toEqual([
    [2, 0],
    [0, 2],
  ]);
  expect(
    weight(
      [
        [1, 3],
        [3, 9],
      ],
      "semidefinite",
    ).rows,
  ).toBe(2);
  expect(
    problemFrom(() =>
      weight(
        [
          [1, 3],
          [3, 9],
        ],
        "definite",
      ),
    ).detail,
  ).toContain("positive definite");
  expect(
    problemFrom(() =>
      weight(
        [
          [1, 0],
          [0, -1e-3],
        ],
        "semidefinite",
      ),
    ).detail,
  ).toContain("semidefinite");
  expect(
    problemFrom(() =>
      weight(
        [
          [1, 0.1],
          [0, 1],
        ],
        "symmetric",
      ),
    ).detail,
  ).toContain("(0, 1)");
});
