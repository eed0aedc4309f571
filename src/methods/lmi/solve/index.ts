import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { LIMITS, prepare } from "./prepare.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

const symmetric = { type: "symmetric", size: 2 };
const oscillator = (stiffness: number) => [
  [0, 1],
  [-stiffness, -1],
];

export const lmiSolve = defineMethod({
  route: "lmi/solve",
  summary: "Decide linear matrix inequalities, or optimise over them",
  description:
    "Constraints are written as on paper, with `+ - * /`, `'`, block matrices, `trace`, `kron`, `blkdiag`, `He`, `eye` and `zeros`. `I` and `0` take the size of their place, and a lone `*` is the transposed block across the diagonal. Every verdict is verified on the expressions as they were written: strict inequalities hold by more than rounding, an optimum comes with its dual solution, and `infeasible` and `unbounded` come with certificates.",
  request,
  result,
  examples: [
    {
      name: "The H∞ norm by the bounded-real lemma",
      request: {
        variables: { P: symmetric, g: { type: "scalar" } },
        data: { A: oscillator(4), B: [[0], [1]], C: [[1, 0]] },
        constraints: ["P > 0", "[A'*P + P*A, P*B, C'; *, -g*I, 0; *, *, -g*I] < 0"],
        minimize: "g",
      },
    },
    {
      name: "One state feedback for an uncertain spring",
      request: {
        variables: { W: symmetric, Y: { type: "full", rows: 1, cols: 2 } },
        data: { B: [[0], [1]], rate: 1 },
        vertices: [{ A: oscillator(-1) }, { A: oscillator(5) }],
        constraints: ["W > 0", "He(A*W - B*Y) + 2*rate*W < 0"],
      },
    },
    {
      name: "A problem in the SDPA format",
      request: { sdpa: '"minimise x subject to [x 1; 1 x] >= 0\n1\n1\n2\n1.0\n0 1 1 2 -1\n1 1 1 1 1\n1 1 2 2 1\n' },
    },
  ],
  limits: LIMITS,
  prepare,
  design,
  verify,
});
