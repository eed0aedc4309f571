import { z } from "zod";
import { defineMethod, field, isDefinite, out, readPlant, shaped, weightOf } from "../../contract/index.ts";
import { stabilizingChecks, warnOfRiccati } from "../../contract/riccati.ts";
import { lqrGain } from "../../control/lqr.ts";
import { jointWeight } from "../../control/riccati/equation.ts";

export const lqr = defineMethod({
  route: "feedback/lqr",
  summary: "Design a linear-quadratic regulator",
  description:
    "Of the laws u = −Kx that stabilize the plant, the one with the least integral (for a discrete plant, sum) of xᵀQx + 2xᵀNu + uᵀRu. That least cost is x₀ᵀPx₀.",
  request: z.strictObject({
    plant: field.plant("The plant. Its outputs are not used."),
    dt: field.samplePeriod,
    Q: field.weight("The state weight, n × n and positive semidefinite."),
    R: field.weight("The input weight, m × m and positive definite."),
    N: field.matrix("The cross weight, n × m. Zero by default.").optional(),
  }),
  result: z.strictObject({
    K: out.matrix("The gain in u = −Kx, m × n."),
    P: out.matrix("The stabilizing solution of the Riccati equation, n × n."),
    poles: out.spectrum("The eigenvalues of A − BK."),
  }),
  examples: [
    {
      name: "An inverted pendulum on a cart",
      request: {
        plant: {
          A: [
            [0, 1, 0, 0],
            [0, -0.18, 2.67, 0],
            [0, 0, 0, 1],
            [0, -0.45, 31.18, 0],
          ],
          B: [[0], [1.82], [0], [4.55]],
        },
        Q: [
          [10, 0, 0, 0],
          [0, 1, 0, 0],
          [0, 0, 100, 0],
          [0, 0, 0, 1],
        ],
        R: 1,
      },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { outputsOptional: true, dt: fields.dt });
    const Q = weightOf(fields.Q, "/Q", plant.A.rows, "semidefinite");
    const R = weightOf(fields.R, "/R", plant.B.cols, "definite");
    return { plant, Q, R, N: fields.N && shaped(fields.N, "/N", plant.B) };
  },
  design: ({ plant, Q, R, N }, { warn }) => {
    const solution = lqrGain(plant, Q, R, N);
    warnOfRiccati(warn, solution, plant.dt > 0);
    if (N && !isDefinite(jointWeight({ Q, R, S: N }), "semidefinite")) {
      warn("indefinite-cost", "[Q, N; Nᵀ, R] is indefinite, so the cost can be negative. Check the size of N.");
    }
    return { K: solution.K, P: solution.X, poles: solution.poles };
  },
  verify: ({ plant: { A, B, dt }, Q, R, N }, { K, P, poles }) =>
    stabilizingChecks({ A, B, Q, R, S: N, discrete: dt > 0 }, { X: P, K }, poles),
});
