import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { abscissa } from "../../src/control/stability.ts";
import { cAbs, cholesky, eigenvalues, largest, Matrix, solve } from "../../src/linalg/index.ts";
import { lmiSolve } from "../../src/methods/lmi/solve/index.ts";
import { benchmarkPlants, dataPath, readData, sweep } from "../support/data.ts";

/** The state matrix with its rightmost pole at `share` times the median size of the poles that are not 0. */
function shifted(plant, share) {
  const A = plant.E ? solve(Matrix.fromRows(plant.E), Matrix.fromRows(plant.A)) : Matrix.fromRows(plant.A);
  const poles = eigenvalues(A);
  const sizes = poles.map(cAbs).sort((a, b) => a - b);
  const nonzero = sizes.filter((size) => size > 1e-7 * largest(sizes));
  return A.shift(share * (nonzero[nonzero.length >> 1] ?? 1) - abscissa(poles));
}

it.each([
  [-0.01, "feasible"],
  [0.01, "infeasible"],
])(
  "decides the Lyapunov LMI of each plant shifted to %d",
  (share, status) => {
    const requestOf = ({ n, plant }) => ({
      variables: { P: { type: "symmetric", size: n } },
      data: { A: shifted(plant, share) },
      constraints: ["P > 0", "A'*P + P*A < 0"],
    });
    const plants = benchmarkPlants(24).filter(({ plant }) => !plant.dt);
    sweep(lmiSolve, plants, requestOf, ({ name }, { body }) => {
      expect(body.result?.status, name).toBe(status);
      if (status === "feasible") expect(cholesky(Matrix.fromRows(body.result.values.P)), name).toBeDefined();
    });
  },
  300_000,
);

it("reaches the published optima and verdicts of SDPLIB", () => {
  const statuses = { optimal: "optimal", "primal-infeasible": "infeasible", "dual-infeasible": "unbounded" };
  const problems = Object.entries(readData("sdplib", "optima.json")).map(([name, known]) => ({ name, ...known }));
  const requestOf = ({ name }) => ({ sdpa: readFileSync(dataPath("sdplib", `${name}.dat-s`), "utf8") });
  sweep(lmiSolve, problems, requestOf, ({ name, status, optimum, lastDigit, csdpFullAccuracy }, { body }) => {
    if (csdpFullAccuracy === false && body.code === "not-converged") return;
    expect(body.result?.status, name).toBe(statuses[status]);
    if (status === "optimal") expect(Math.abs(body.result.objective - optimum), name).toBeLessThanOrEqual(lastDigit);
  });
}, 300_000);
