import { z } from "zod";
import { warnIfInaccurate } from "../../contract/equation.ts";
import { defineMethod, field, out, square, weightOf } from "../../contract/index.ts";
import { sylvesterChecks } from "../../contract/sylvester.ts";
import { refinedLyapunov } from "../../control/lyapunov.ts";

export const lyapunov = defineMethod({
  route: "equations/lyapunov",
  summary: "Solve a Lyapunov equation",
  description:
    "X with AX + XAᵀ + Q = 0, or in discrete time AXAᵀ − X + Q = 0. A need not be stable, but no two of its eigenvalues may add up to 0 (discrete: have the product 1).",
  request: z.strictObject({
    A: field.matrix("The state matrix, n × n."),
    Q: field.weight("The constant term, n × n and symmetric. It may be indefinite."),
    discrete: z.boolean().default(false).describe("Solve the discrete-time equation."),
  }),
  result: z.strictObject({ X: out.matrix("The solution, n × n and symmetric.") }),
  examples: [
    {
      name: "The covariance of a damped oscillator under a random force",
      request: {
        A: [
          [0, 1],
          [-4, -0.4],
        ],
        Q: [
          [0, 0],
          [0, 1],
        ],
      },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const A = square(fields.A, "/A", limits.states);
    return { A, Q: weightOf(fields.Q, "/Q", A.rows, "symmetric"), discrete: fields.discrete };
  },
  design: ({ A, Q, discrete }, { warn }) => {
    const { X, error } = refinedLyapunov(A, Q, discrete);
    warnIfInaccurate(warn, error);
    return { X: X.symmetricPart() };
  },
  verify: ({ A, Q, discrete }, { X }) => sylvesterChecks("lyapunov-residual", A, A.t(), Q.neg(), X, discrete),
});
