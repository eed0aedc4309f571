import { z } from "zod";
import { warnIfInaccurate } from "../../contract/equation.ts";
import { defineMethod, field, out, shaped, square } from "../../contract/index.ts";
import { sylvesterChecks } from "../../contract/sylvester.ts";
import { refinedSylvester } from "../../control/sylvester.ts";

export const sylvester = defineMethod({
  route: "equations/sylvester",
  summary: "Solve a Sylvester equation",
  description:
    "X with AX + XB = C, where A and −B share no eigenvalue. With `discrete`, X with AXB − X = C, where no eigenvalues of A and B have the product 1.",
  request: z.strictObject({
    A: field.matrix("The left factor, n × n."),
    B: field.matrix("The right factor, m × m."),
    C: field.matrix("The right-hand side, n × m."),
    discrete: z.boolean().default(false).describe("Solve the Stein equation AXB − X = C."),
  }),
  result: z.strictObject({ X: out.matrix("The solution, n × m.") }),
  examples: [
    {
      name: "The steady state of an oscillator under a sinusoidal force",
      request: {
        A: [
          [0, 1],
          [-4, -0.4],
        ],
        B: [
          [0, -1],
          [1, 0],
        ],
        C: [
          [0, 0],
          [-1, 0],
        ],
      },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const [A, B] = [square(fields.A, "/A", limits.states), square(fields.B, "/B", limits.states)];
    return { A, B, C: shaped(fields.C, "/C", { rows: A.rows, cols: B.rows }), discrete: fields.discrete };
  },
  design: ({ A, B, C, discrete }, { warn }) => {
    const { X, error } = refinedSylvester(A, B, C, discrete);
    warnIfInaccurate(warn, error);
    return { X };
  },
  verify: ({ A, B, C, discrete }, { X }) => sylvesterChecks("sylvester-residual", A, B, C, X, discrete),
});
