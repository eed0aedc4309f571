import { z } from "zod";
import { defineMethod, field, holds, out, shaped, square, withinLimit } from "../../contract/index.ts";
import { blockDiagonal, Matrix, sum } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import { judgeDelays } from "./delay/design.ts";
import {
  commonFields,
  delayField,
  limits,
  type Request,
  readDelay,
  readSearch,
  solventFields,
  verdictFields,
} from "./delay/schema.ts";
import { solventChecks } from "./delay/solvent-checks.ts";
import { verifyDelays } from "./delay/verify.ts";

const subsystem = z.strictObject({
  A: field.matrix("Its own dynamics."),
  B: field.matrix("With `K`: the input matrix of a local loop.").optional(),
  K: field.matrix("The local gain, which makes the dynamics A − BK.").optional(),
});

const link = z.strictObject({
  to: z.int().min(0).describe("The subsystem that hears."),
  from: z.int().min(0).describe("The subsystem that is heard; it may be the same."),
  A: field.matrix("What multiplies the delayed state of `from`."),
  delay: delayField,
});

const request = z.strictObject({
  subsystems: z.array(subsystem).min(1).describe("The parts of the network."),
  links: z.array(link).describe("Each adds A·x_from(t − delay) to the subsystem `to`."),
  subsystem: z.int().min(0).optional().describe("Whose solvent is wanted. By default the first that has one."),
  ...commonFields,
});

function localDynamics({ A: given, B, K }: z.output<typeof subsystem>, pointer: string, mostStates: number): Matrix {
  const A = square(given, `${pointer}/A`, mostStates);
  if (K && !B) throw badField(`${pointer}/B`, "is required beside K");
  const inputs = B && shaped(B, `${pointer}/B`, { rows: A.rows });
  return K && inputs ? A.sub(inputs.mul(shaped(K, `${pointer}/K`, { rows: inputs.cols, cols: A.rows }))) : A;
}

function prepare(fields: z.output<typeof request>, most: typeof limits): Request {
  withinLimit(sum(fields.subsystems.map(({ A }) => Math.max(1, A.entries.rows))), most.states, "/subsystems", "states");
  withinLimit(fields.links.length, most.terms, "/links", "links");
  const blocks = fields.subsystems.map((given, i) => localDynamics(given, `/subsystems/${i}`, most.states));
  const sizes = blocks.map(({ rows }) => rows);
  const ranges = sizes.map((size, index) => ({
    index,
    from: sum(sizes.slice(0, index)),
    to: sum(sizes.slice(0, index)) + size,
  }));
  const rangeOf = (index: number, pointer: string) => {
    if (index >= ranges.length)
      throw badField(pointer, `must be below ${ranges.length}: subsystems are counted from 0`);
    return ranges[index];
  };
  const discrete = (fields.dt ?? 0) > 0;
  const terms = fields.links.map((given, k) => {
    const [to, from] = [rangeOf(given.to, `/links/${k}/to`), rangeOf(given.from, `/links/${k}/from`)];
    const coupling = shaped(given.A, `/links/${k}/A`, { rows: sizes[given.to], cols: sizes[given.from] });
    return {
      A: Matrix.zeros(sum(sizes)).setBlock(to.from, from.from, coupling),
      delay: readDelay(given.delay, `/links/${k}/delay`, discrete, most),
    };
  });
  const subsystems = fields.subsystem === undefined ? ranges : [rangeOf(fields.subsystem, "/subsystem")];
  return { system: { A: blockDiagonal(...blocks), terms, discrete }, subsystems, ...readSearch(fields, most) };
}

export const largeScaleDelay = defineMethod({
  route: "stability/large-scale-delay",
  summary: "Is a network whose subsystems hear each other late stable?",
  description:
    "The roots, the verdict and the delay margin of `stability/time-delay` for a network of subsystems and delayed links, with the maximal solvent of one subsystem (Debeljković and Stojanović, 2008).",
  request,
  result: z.strictObject({
    ...verdictFields,
    solvent: z
      .strictObject({
        ...solventFields,
        subsystem: z.int().describe("The subsystem whose order R has."),
        S: out.complexMatrix("[S₁ … S_N], in which that subsystem's block is the identity."),
      })
      .optional()
      .describe("RS = SA + Σe^(−Rτₖ)SAₖ, or R^(h+1)S = R^hSA + ΣR^(h−τₖ)SAₖ for the longest delay h."),
  }),
  examples: [
    {
      name: "Two tanks that exchange fluid through long pipes",
      request: {
        subsystems: [{ A: [[-1]] }, { A: [[0]], B: [[1]], K: [[0.5]] }],
        links: [
          { to: 0, from: 1, A: [[-1.2]], delay: 0.8 },
          { to: 1, from: 0, A: [[1]], delay: 0.5 },
        ],
      },
    },
  ],
  limits,
  prepare,
  design: judgeDelays,
  verify: (request, result) => {
    const { solvent, roots } = result;
    const checks = verifyDelays(request, result);
    if (!solvent) return checks;
    const states = request.subsystems.find(({ index }) => index === solvent.subsystem);
    if (!states) return [...checks, holds("solvent-subsystem", false)];
    return [...checks, ...solventChecks(request.system, states, solvent, solvent.S, roots[0])];
  },
});
