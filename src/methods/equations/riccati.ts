import { z } from "zod";
import { defineMethod, field, out, shaped, square, weightOf, withinLimit } from "../../contract/index.ts";
import { stabilizingChecks, warnOfRiccati } from "../../contract/riccati.ts";
import { solveRiccati } from "../../control/riccati.ts";

export const riccati = defineMethod({
  route: "equations/riccati",
  summary: "Solve an algebraic Riccati equation",
  description:
    "The stabilizing X with AᵀX + XA − (XB + S)R⁻¹(BᵀX + Sᵀ) + Q = 0, or in discrete time AᵀXA − X − (AᵀXB + S)(R + BᵀXB)⁻¹(BᵀXA + Sᵀ) + Q = 0. Q may be indefinite, and in discrete time R and A may be singular.",
  request: z.strictObject({
    A: field.matrix("The state matrix, n × n."),
    B: field.matrix("The input matrix, n × m."),
    Q: field.weight("The state weight, n × n and symmetric. It may be indefinite."),
    R: field.weight("The input weight, m × m: positive definite, or in discrete time semidefinite."),
    S: field.matrix("The cross weight, n × m. Zero by default.").optional(),
    discrete: z.boolean().default(false).describe("Solve the discrete-time equation."),
  }),
  result: z.strictObject({
    X: out.matrix("The stabilizing solution, n × n and symmetric."),
    K: out.matrix("The gain R⁻¹(BᵀX + Sᵀ), or in discrete time (R + BᵀXB)⁻¹(BᵀXA + Sᵀ); m × n."),
    poles: out.spectrum("The eigenvalues of A − BK."),
  }),
  examples: [
    {
      name: "A double integrator",
      request: {
        A: [
          [0, 1],
          [0, 0],
        ],
        B: [[0], [1]],
        Q: [
          [1, 0],
          [0, 2],
        ],
        R: 1,
      },
    },
    {
      name: "Free control, which gives a deadbeat loop",
      request: {
        A: [
          [2, -1],
          [1, 0],
        ],
        B: [[1], [0]],
        Q: [
          [0, 0],
          [0, 1],
        ],
        R: 0,
        discrete: true,
      },
    },
  ],
  limits: { states: 1000, inputs: 1000 },
  prepare: ({ discrete, ...fields }, limits) => {
    const A = square(fields.A, "/A", limits.states);
    const B = shaped(fields.B, "/B", { rows: A.rows });
    withinLimit(B.cols, limits.inputs, "/B", "columns");
    const Q = weightOf(fields.Q, "/Q", A.rows, "symmetric");
    const R = weightOf(fields.R, "/R", B.cols, discrete ? "semidefinite" : "definite");
    return { A, B, Q, R, S: fields.S && shaped(fields.S, "/S", B), discrete };
  },
  design: (equation, { warn }) => {
    const solution = solveRiccati(equation);
    warnOfRiccati(warn, solution, equation.discrete);
    return { X: solution.X, K: solution.K, poles: solution.poles };
  },
  verify: (equation, result) => stabilizingChecks(equation, result, result.poles),
});
