import { describe, expect, it } from "vitest";
import { Matrix, range } from "../../src/linalg/index.ts";
import { readText, Variable } from "../../src/lmi/index.ts";
import { lmiSolve } from "../../src/methods/lmi/solve/index.ts";
import { expectNear } from "../support/matchers.ts";
import { answer, call, refusal } from "../support/methods.ts";
import { forRandom } from "../support/plants.ts";

const data = {
  A: [
    [1, 2],
    [3, 4],
  ],
  B: [[5], [6]],
  a: 2,
};
const variables = { P: { type: "symmetric", size: 2 }, Y: { type: "full", rows: 1, cols: 2 }, g: { type: "scalar" } };

describe("the text language", () => {
  const [P, g] = [Variable.symmetric(2), Variable.scalar()];
  const values = new Map([
    [
      P,
      Matrix.fromRows([
        [2, 1],
        [1, 3],
      ]),
    ],
    [g, Matrix.identity(1, 7)],
  ]);
  const text = {
    variables: new Map([
      ["P", P],
      ["g", g],
    ]),
    data: new Map([
      ["A", Matrix.fromRows(data.A)],
      ["B", Matrix.fromRows(data.B)],
    ]),
    vertices: [],
  };

  it.each([
    ["A'*P", "5 10; 8 14"],
    ["-A' + 2*g*I/4", "2.5 -3; -2 -0.5"],
    ["He(P*A)", "10 18; 18 28"],
    ["trace(A*P)*I - P", "17 -1; -1 16"],
    ["(B'*P*B)*A/218", "1 2; 3 4"],
    ["[g -1, g - 1, g-1]", "7 -1 6 6"],
    ["[P B; * -g]", "2 1 5; 1 3 6; 5 6 -7"],
    ["[P *\n B' g*I]", "2 1 5; 1 3 6; 5 6 7"],
    ["[P, B; 1 2 3]", "2 1 5; 1 3 6; 1 2 3"],
    ["[P B; B' 0] + [I 0; 0 g]", "3 1 5; 1 4 6; 5 6 7"],
    ["[A; I]*B", "17; 39; 5; 6"],
    ["blkdiag(g, P, 0)", "7 0 0 0; 0 2 1 0; 0 1 3 0; 0 0 0 0"],
    ["kron([1 2], P)", "2 1 4 2; 1 3 2 6"],
    ["kron(P, [1 2])", "2 4 1 2; 1 2 3 6"],
    ["[zeros(1, 2); g*eye(2)]", "0 0; 7 0; 0 7"],
  ])("reads %j", (expression, expected) => {
    const rows = expected.split("; ").map((row) => row.split(" ").map(Number));
    const statement = readText({ ...text, constraints: [`${expression} == 0`] }, lmiSolve.limits);
    expectNear(statement.problem.constraints[0].F.at(values), rows, 1e-14);
    expectNear(statement.evaluate(values).constraints[0].value, rows, 1e-14);
  });

  it.each([
    ["P + B > 0", "invalid-request", 3, "2 × 2 matrix on its left and a 2 × 1"],
    ["B*P > 0", "invalid-request", 2, "product of a 2 × 1 and a 2 × 2"],
    ["[P, B; B', P] > 0", "invalid-request", 12, "2 × 2 block"],
    ["P > 1", "invalid-request", 3, "multiply the scalar by I"],
    ["P > Q", "invalid-request", 5, '"Q"'],
    ["P > constructor", "invalid-request", 5, "neither"],
    ["(P > 0", "invalid-request", 4, '")"'],
    ["0 < P < I", "invalid-request", 7, "second comparison"],
    ["P = I", "invalid-request", 3, '"=="'],
    ["P*B > 0", "invalid-request", 5, "not square"],
    ["kron(I, P) > 0", "invalid-request", 6, "eye(n)"],
    ["[P, *; *, P] > 0", "invalid-request", 5, "across the diagonal"],
    ["P/0 > 0", "invalid-request", 2, "by zero"],
    ["1e300*1e300*P > 0", "invalid-request", 15, "overflow"],
    [`${"(".repeat(100)}P > 0`, "invalid-request", 65, "nesting"],
    ["g*P > 0", "not-affine", 2, "product of variables"],
    ["P/g > 0", "not-affine", 2, "division by a variable"],
    ["1e12*P + B*Y > 0", "not-symmetric", 14, "transpose"],
  ])("finds the mistake in %j", (constraint, code, column, words) => {
    const problem = refusal(lmiSolve, { variables, data, constraints: ["P > 0", constraint] });
    expect(problem).toMatchObject({ code, errors: [{ pointer: "/constraints/1" }], evidence: { column } });
    expect(problem.detail).toContain(words);
  });
});

const SDPA = `"An example
* with comments, remarks, braces and a diagonal block
2 = mDIM
2 = nBLOCK
{2, -2}
(1.0,
 1D0)
0 1 1 2 -1
1 1 1 1 1
2 1 2 2 1
0 2 1 1 2
1 2 1 1 1
2 2 2 2 1
`;

describe("the SDPA reader", () => {
  it("reads the whole format", () => {
    expectNear(answer(lmiSolve, { sdpa: SDPA }).result.values.x, [[2], [0.5]], 1e-6);
  });

  it.each(["3 1 1 1 1", "1 3 1 1 1", "1 1 1 3 1", "1 2 1 2 1", "0 1 2 1 5", "1 1 1 2", "1 1 1 2 x", "1 1 1 2 1 1"])(
    "refuses the entry %j",
    (entry) =>
      expect(refusal(lmiSolve, { sdpa: SDPA + entry })).toMatchObject({
        code: "invalid-request",
        evidence: { line: 14 },
      }),
  );

  it.each(["6001\n", "1\n1\n1001\n", "1\n2\n1000 1000\n"])("refuses the sizes %j", (sdpa) => {
    expect(refusal(lmiSolve, { sdpa }).code).toBe("limit-exceeded");
  });
});

describe("fuzzing gives only answers and refusals", () => {
  const pick = (random, items) => items[random.integer(items.length)];
  const mutated = (random, text, pieces) =>
    range(1 + random.integer(2)).reduce((now) => {
      const at = random.integer(now.length);
      return now.slice(0, at) + pick(random, pieces) + now.slice(at + random.integer(3));
    }, text);
  const expectHandled = (request) => {
    const { body } = call(lmiSolve, { ...request, maxIterations: 30 });
    expect(body.code, JSON.stringify(request)).not.toBe("verification-failed");
  };

  it("of damaged constraints", () => {
    const pieces = [..."PYABIg0 *'+-/()[],;<=\n", "", "1e308", "1e-300", "eye(", "trace(", "kron(", "He("];
    const texts = ["[He(A*P - B*Y), P*B; *, -g*I] < 0", "blkdiag(P, g) >= kron(eye(3), a)/2", "P*B == Y'*trace(A)"];
    forRandom(600, (random) =>
      expectHandled({ variables, data, constraints: ["P > 0", mutated(random, pick(random, texts), pieces)] }),
    );
  });

  it("of well-formed expressions", () => {
    const forms = [
      "#+#",
      "#-#",
      "#*#",
      "(#)'",
      "He(#)",
      "[# #;* #]",
      "[#;#]",
      "trace(#)",
      "blkdiag(#,#)",
      "kron(#,#)",
      "#/#",
    ];
    const grow = (random, depth) =>
      depth === 0 || random.uniform() < 0.3
        ? pick(random, [..."PPAIIg0aBY"])
        : pick(random, forms).replaceAll("#", () => grow(random, depth - 1));
    forRandom(500, (random) => {
      const constraint = `He(${grow(random, 2)}) ${pick(random, ["<", ">=", "=="])} ${grow(random, 1)}`;
      expectHandled({
        variables,
        data,
        constraints: [constraint],
        minimize: pick(random, [undefined, "g", "trace(P)"]),
      });
    });
  });

  it("of damaged SDPA text", () => {
    const pieces = [..."0123- \n{.e", "", "1e308", "1e-308", "1e12", "99999999999"];
    forRandom(400, (random) => expectHandled({ sdpa: mutated(random, SDPA.slice(SDPA.indexOf("2 =")), pieces) }));
  });
});
