import { z } from "zod";
import { defineMethod, field, readPlant, shaped, square, withinLimit } from "../../contract/index.ts";
import type { DelaySystem } from "../../control/delay/system.ts";
import { ComplexMatrix, Matrix } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import { judgeDelays } from "./delay/design.ts";
import {
  commonFields,
  delayField,
  limits,
  readDelay,
  readSearch,
  solventFields,
  verdictFields,
} from "./delay/schema.ts";
import { solventChecks } from "./delay/solvent-checks.ts";
import { verifyDelays } from "./delay/verify.ts";

const request = z.strictObject({
  A: field.matrix("The term without delay, n × n.").optional(),
  delayed: z
    .array(z.strictObject({ A: field.matrix("Aₖ, n × n."), delay: delayField }))
    .optional()
    .describe("The delayed terms."),
  plant: field
    .plant("In place of `A` and `delayed`: a square, strictly proper open loop, closed by u(t) = −y(t − delay).")
    .optional(),
  delay: delayField.optional().describe("The delay of that loop: in time, or for a discrete plant in whole samples."),
  ...commonFields,
});

type Fields = z.output<typeof request>;

function closedLoop(fields: Fields, given: NonNullable<Fields["plant"]>, most: typeof limits): DelaySystem {
  const other = (["A", "delayed"] as const).find((name) => fields[name]);
  if (other) throw badField(`/${other}`, "cannot stand beside plant: send one form of the system");
  if (fields.delay === undefined) throw badField("/delay", "is required beside plant");
  const { A, B, C, dt } = readPlant(given, most, { strictlyProper: true, dt: fields.dt || undefined });
  if (B.cols !== C.rows)
    throw badField("/plant", `has ${B.cols} inputs and ${C.rows} outputs, so it cannot be fed back`, "not-square");
  return {
    A,
    terms: [{ A: B.mul(C).neg(), delay: readDelay(fields.delay, "/delay", dt > 0, most) }],
    discrete: dt > 0,
  };
}

function givenTerms({ A: given, delayed, delay, dt = 0 }: Fields, most: typeof limits): DelaySystem {
  if (!given || !delayed) throw badField(given ? "/delayed" : "/A", "is required, unless plant and delay are sent");
  if (delay !== undefined) throw badField("/delay", "belongs to plant; beside A, each entry of delayed has its own");
  withinLimit(delayed.length, most.terms, "/delayed", "terms");
  const A = square(given, "/A", most.states);
  const terms = delayed.map((term, k) => ({
    A: shaped(term.A, `/delayed/${k}/A`, { rows: A.rows, cols: A.rows }),
    delay: readDelay(term.delay, `/delayed/${k}/delay`, dt > 0, most),
  }));
  return { A, terms, discrete: dt > 0 };
}

export const timeDelay = defineMethod({
  route: "stability/time-delay",
  summary: "Is a loop with dead time stable, and how much more delay can it bear?",
  description:
    "For ẋ(t) = Ax(t) + ΣAₖx(t − τₖ), or its discrete form. The verdict comes from the characteristic roots, whose list is proved complete by the argument principle. The maximal solvent of Debeljković and Stojanović (2008) comes with it where one is found.",
  request,
  result: z.strictObject({
    ...verdictFields,
    solvent: z
      .strictObject(solventFields)
      .optional()
      .describe("R = A + Σe^(−Rτₖ)Aₖ, or R^(h+1) = R^hA + ΣR^(h−τₖ)Aₖ for the longest delay h."),
  }),
  examples: [
    {
      name: "An unstable oscillator that a delay stabilizes",
      request: {
        A: [
          [0, 1],
          [-2, 0.1],
        ],
        delayed: [
          {
            A: [
              [0, 0],
              [1, 0],
            ],
            delay: 1,
          },
        ],
        maxDelay: 10,
      },
    },
    { name: "A PI loop with dead time", request: { plant: { num: [2, 0.5], den: [4, 1, 0] }, delay: 1.5 } },
  ],
  limits,
  prepare: (fields, most) => {
    const system = fields.plant ? closedLoop(fields, fields.plant, most) : givenTerms(fields, most);
    return { system, subsystems: [{ index: 0, from: 0, to: system.A.rows }], ...readSearch(fields, most) };
  },
  design: (request, context) => {
    const { solvent, ...verdict } = judgeDelays(request, context);
    return { ...verdict, solvent: solvent && { R: solvent.R, eigenvalues: solvent.eigenvalues, P: solvent.P } };
  },
  verify: (request, result) => {
    const { system, subsystems } = request;
    const S = new ComplexMatrix(Matrix.identity(system.A.rows));
    const ofSolvent = result.solvent ? solventChecks(system, subsystems[0], result.solvent, S, result.roots[0]) : [];
    return [...verifyDelays(request, result), ...ofSolvent];
  },
});
