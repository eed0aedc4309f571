import { describe, expect, it } from "vitest";
import { cholesky, Matrix } from "../../../src/linalg/index.ts";
import { norms } from "../../../src/methods/analysis/norms/index.ts";
import { riccati } from "../../../src/methods/equations/riccati.ts";
import { lmiSolve } from "../../../src/methods/lmi/solve/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(lmiSolve);

const scalar = { type: "scalar" };
const symmetric = (size) => ({ type: "symmetric", size });
const inXY = (constraints, rest = {}) => ({ variables: { x: scalar, y: scalar }, constraints, ...rest });
const lyapunov = (A, constraints = ["P > 0", "A'*P + P*A < 0"]) => ({
  variables: { P: symmetric(A.rows) },
  data: { A },
  constraints,
});
const boundedReal = ({ A, B, C, D }) => ({
  variables: { P: symmetric(A.rows), g: scalar },
  data: { A, B, C, D },
  constraints: ["P > 0", "[He(P*A), P*B, C'; *, -g*I, D'; *, *, -g*I] < 0"],
  minimize: "g",
});
const companion = (a, b) =>
  Matrix.fromRows([
    [0, 1],
    [a, b],
  ]);
const warningsOf = (request) => answer(lmiSolve, request).warnings.map(({ code }) => code);

describe("against other routes", () => {
  it("finds the H∞ norm by the bounded-real lemma, in any units of the states", () => {
    forRandom(15, (random) => {
      const sizes = { n: 1 + random.integer(6), m: 1 + random.integer(2), p: 1 + random.integer(3) };
      const plant = inOtherUnits(random, randomPlant(random, { ...sizes, stable: true, feedthrough: true }), 4);
      const { objective, margins } = answer(lmiSolve, boundedReal(plant)).result;
      expectNear(objective / answer(norms, { plant }).result.hinfNorm, 1, 1e-6);
      expect(Math.min(...margins)).toBeGreaterThan(0);
    });
  });

  it("finds the Riccati solution as the greatest solution of its LMI", () => {
    forRandom(12, (random) => {
      const { A, B } = randomPlant(random, { n: 2 + random.integer(4), m: 2 });
      const request = { ...lyapunov(A, ["[A'*P + P*A + I, P*B; *, I] >= 0"]), data: { A, B }, maximize: "trace(P)" };
      expectNear(answer(lmiSolve, request).result.values.P, answer(riccati, { A, B, Q: 1, R: 1 }).result.X, 1e-4);
    });
  });
});

describe("verdicts", () => {
  it.each([
    ["infeasible", ["x - y >= 1", "y - x >= 0", "x >= 0"]],
    ["infeasible", ["x > 1", "x <= 1", "y > 0"]],
    ["infeasible", ["x >= 1 + 1e-10", "x <= 1"]],
    ["infeasible", ["x + y == 1", "x + y == 2"]],
    ["infeasible", ["x == 0", "x > 0"]],
    ["infeasible", ["[x 1; 1 0] > 0"]],
    ["feasible", ["x > 1", "x < 1 + 1e-10"]],
    ["feasible", ["x >= 1", "x <= 1", "y > 0", "y <= 5"]],
    ["feasible", ["[0 x; x 1] >= 0", "y > x"]],
    ["feasible", ["x + y == 1", "2*x + 2*y == 2"]],
  ])("is %s for %j", (status, constraints) => {
    expect(answer(lmiSolve, inXY(constraints)).result.status).toBe(status);
  });

  it.each([
    [1, ["x + y > 1"], "x + y"],
    [1, ["x >= 1", "x <= 1", "y > 0"], "x + y"],
    [0.5, ["x + y == 1", "x == y"], "x"],
    [1e-12, ["x >= 1e-12"], "x"],
    [-1e9, ["x >= 0", "y >= 0", "1e-9*x + y <= 1"], "-x"],
  ])("finds the least value %d under %j", (least, constraints, minimize) => {
    expectNear(answer(lmiSolve, inXY(constraints, { minimize })).result.objective / least, 1, 1e-7);
  });

  it("gives a ray that no constraint sees", () => {
    const { status, certificate } = answer(lmiSolve, inXY(["x + y > 0"], { minimize: "x - y" })).result;
    expect(status).toBe("unbounded");
    expectNear(certificate.x / certificate.y, -1, 1e-12);
  });

  it("tells a chain of stable lags from a chain of unstable ones, over 40 decades", () => {
    const chain = Matrix.build(11, 11, (i, j) => Number(j === i + 1));
    expect(cholesky(answer(lmiSolve, lyapunov(chain.shift(-0.01))).result.values.P)).toBeDefined();
    expect(answer(lmiSolve, lyapunov(chain.shift(0.01))).result.status).toBe("infeasible");
  });

  it("scales a homogeneous solution to a margin of about 1", () => {
    const { margins } = answer(lmiSolve, lyapunov(companion(-2e6, -3e-3))).result;
    expectNear(Math.log2(Math.min(...margins)), 0, 0.51);
  });

  it("orders margins by constraint, and then by vertex", () => {
    const request = inXY(["x > a", "y == 2"], { vertices: [{ a: 1 }, { a: 3 }], minimize: "x" });
    const { margins, origins } = answer(lmiSolve, request).result;
    expectNear(margins, [2, 0, 0], 1e-6);
    expect(origins).toEqual([{ constraint: 0, vertex: 0 }, { constraint: 0, vertex: 1 }, { constraint: 1 }]);
  });

  it("reports rising progress by iteration", () => {
    const fractions = [];
    const { iterations } = answer(lmiSolve, lmiSolve.examples[0].request, (fraction) =>
      fractions.push(fraction),
    ).result;
    expect(fractions.length).toBeGreaterThanOrEqual(iterations);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeLessThanOrEqual(1);
  });
});

describe("warnings", () => {
  it("warns of an unused variable", () => expect(warningsOf(inXY(["x > 0"]))).toEqual(["unused-variable"]));

  it("warns where only a singular P satisfies inequalities that are not strict", () => {
    expect(warningsOf(lyapunov(companion(2, -3), ["P >= 0", "A'*P + P*A <= 0"]))).toEqual(["no-interior"]);
  });

  it("warns where no exact certificate exists", () => {
    expect(warningsOf(inXY(["[x 1; 1 0] >= 0", "y > 0"]))).toEqual(["normwise-certificate"]);
  });
});

describe("refusals", () => {
  it("gives the best iterate when the iterations run out", () => {
    const { code, evidence } = refusal(lmiSolve, { ...lmiSolve.examples[0].request, maxIterations: 6 });
    expect(code).toBe("not-converged");
    expect(evidence.feasible).toBe(true);
    expect(Math.min(...evidence.margins)).toBeGreaterThan(0);
  });

  it("does not guess at a problem that is unbounded along no ray", () => {
    expect(refusal(lmiSolve, inXY(["[y x; x 1] >= 0"], { minimize: "x", maxIterations: 60 })).code).toBe(
      "not-converged",
    );
  });

  it.each([
    ["invalid-request", "/maximize", { minimize: "x", maximize: "x" }],
    ["invalid-request", "/variables", { sdpa: "1" }],
    ["invalid-request", "/constraints", { constraints: undefined }],
    ["invalid-request", "/data/x", { data: { x: 1 } }],
    ["invalid-request", "/data/2a", { data: { "2a": 1 } }],
    ["invalid-request", "/vertices/1/a", { vertices: [{ a: 1 }, {}] }],
    ["invalid-request", "/minimize", { vertices: [{ a: 1 }], minimize: "a*x" }],
    ["invalid-request", "/minimize", { minimize: "[x y]" }],
    ["limit-exceeded", "/variables", { variables: { x: symmetric(110) } }],
    ["limit-exceeded", "/constraints/0", { constraints: ["x*eye(1001) > 0"] }],
  ])("refuses with %s at %s", (code, pointer, fields) => {
    expect(refusal(lmiSolve, inXY(["x > 0"], fields))).toMatchObject({ code, errors: [{ pointer }] });
  });

  it("refuses sizes whose product is too much work", () => {
    const vertices = Array.from({ length: 60 }, (_, a) => ({ a }));
    const request = { variables: { P: symmetric(109) }, vertices, constraints: ["kron(eye(1)*a, P) > 0", "P > a*I"] };
    expect(refusal(lmiSolve, request).code).toBe("limit-exceeded");
  });
});

describe("checks", () => {
  const [stable, unstable] = [lyapunov(companion(-2, -3)), lyapunov(companion(2, -3))];
  const norm = lmiSolve.examples[0].request;
  const unbounded = inXY(["[x 1; 1 y] >= 0"], { maximize: "x" });

  it.each([
    ["strict-inequalities", stable, () => ({ values: { P: Matrix.zeros(2) } })],
    ["strict-inequalities", stable, () => ({ values: { P: Matrix.identity(2) } })],
    ["structure", stable, () => ({ values: { P: companion(0, 1) } })],
    ["margins", stable, ({ margins }) => ({ margins: margins.map((margin) => 2 * margin) })],
    ["inequalities", inXY(["x >= y", "y >= 1"]), () => ({ values: { x: 1 - 1e-9, y: 1 } })],
    ["equalities", inXY(["x + y == 1"]), () => ({ values: { x: 1, y: 1e-9 } })],
    ["certificate-residual", unstable, ({ certificate: [Z, W] }) => ({ certificate: [Z.scale(1.001), W] })],
    ["certificate-residual", unstable, ({ certificate }) => ({ certificate: certificate.map((Z) => Z.scale(0)) })],
    ["multipliers-semidefinite", unstable, ({ certificate }) => ({ certificate: certificate.map((Z) => Z.neg()) })],
    ["objective", norm, ({ objective }) => ({ objective: 0.999 * objective })],
    ["reported-gap", norm, () => ({ gap: 0 })],
    ["duality-gap", norm, ({ values }) => ({ values: { ...values, g: 1.001 * values.g } })],
    ["dual-residual", norm, ({ multipliers }) => ({ multipliers: multipliers.map((Z) => Z.scale(1.001)) })],
    ["ray-stays-feasible", unbounded, () => ({ certificate: { x: 1, y: -1e-9 } })],
    ["ray-improves", unbounded, () => ({ certificate: { x: 0, y: 1 } })],
  ])("fails %s for a spoilt result", (name, request, spoil) => {
    expect(failedChecks(lmiSolve, request, spoil)).toContain(name);
  });
});
