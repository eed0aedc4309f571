import { z } from "zod";
import { field, out, readPlant, shaped, sized, withinLimit } from "../../../contract/index.ts";
import { marginVerdictFields, readVertices, verticesField } from "../../../contract/polytope.ts";
import type { Vertex } from "../../../control/polytope.ts";
import { Matrix } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";

export const request = z.strictObject({
  vertices: verticesField("The corners of the uncertainty. A and B range over their hulls independently.").optional(),
  plant: field.plant("One plant, in place of `vertices`.").optional(),
  decayRate: z.number().min(0).default(0).describe("γ: every motion dies at least as fast as e^(−γt)."),
  outputPeak: z
    .strictObject({
      C: field.matrix("The output that is bounded."),
      initialState: field.vector("Where the motion starts; not zero."),
      bound: z.number().positive().describe("‖Cx(t)‖₂ stays below this."),
    })
    .optional()
    .describe("A bound on an output of the free motion."),
  minimizeGain: z
    .strictObject({
      lyapunovFloor: z.number().positive().default(1).describe("μ₀ in Q ⪰ μ₀I. It affects K only beside `outputPeak`."),
    })
    .optional()
    .describe("Seek the least bound on ‖K‖₂; `{}` turns it on."),
});

export const limits = { states: 20, inputs: 20, pairs: 256 };

export interface OutputPeak {
  readonly C: Matrix;
  readonly initialState: Matrix;
  readonly bound: number;
}

export interface Request {
  readonly vertices: readonly Vertex[];
  /** Every distinct A with every distinct B. */
  readonly pairs: readonly Vertex[];
  /** Where each vertex is in the request. */
  readonly pointers: readonly string[];
  readonly decayRate: number;
  readonly outputPeak?: OutputPeak;
  readonly lyapunovFloor?: number;
}

const distinct = (matrices: Matrix[]) => [...new Map(matrices.map((M) => [M.data.join(), M])).values()];

function readPeak({ outputPeak }: z.output<typeof request>, n: number): OutputPeak | undefined {
  if (!outputPeak) return undefined;
  const initialState = Matrix.column(sized(outputPeak.initialState, "/outputPeak/initialState", n));
  if (initialState.maxAbs() === 0) throw badField("/outputPeak/initialState", "must not be zero");
  return { C: shaped(outputPeak.C, "/outputPeak/C", { cols: n }), initialState, bound: outputPeak.bound };
}

export function prepare(fields: z.output<typeof request>, most: typeof limits): Request {
  if (!fields.vertices === !fields.plant) throw badField("/vertices", "or plant is required, and only one of them");
  withinLimit(fields.vertices?.length ?? 1, most.pairs, "/vertices", "vertices");
  const vertices: Vertex[] = fields.plant
    ? [readPlant(fields.plant, most, { time: "continuous", outputsOptional: true })]
    : readVertices(fields.vertices ?? [], "/vertices", most);
  const pointers = vertices.map((_, i) => (fields.plant ? "/plant" : `/vertices/${i}`));
  const [As, Bs] = [distinct(vertices.map(({ A }) => A)), distinct(vertices.map(({ B }) => B))];
  withinLimit(Bs[0].cols, most.inputs, pointers[0], "inputs");
  withinLimit(As.length * Bs.length, most.pairs, "/vertices", "pairs of a distinct A and a distinct B");
  return {
    vertices,
    pairs: As.flatMap((A) => Bs.map((B) => ({ A, B }))),
    pointers,
    decayRate: fields.decayRate,
    outputPeak: readPeak(fields, As[0].rows),
    lyapunovFloor: fields.minimizeGain?.lyapunovFloor,
  };
}

export const result = z.strictObject({
  ...marginVerdictFields,
  K: out.matrix("The gain of u = −Kẋ, m × n.").optional(),
  Q: out.matrix("xᵀQ⁻¹x is a Lyapunov function for the whole polytope.").optional(),
  gainNorm: z.number().optional().describe("‖K‖₂"),
  abscissa: z.number().optional().describe("The largest real part of a pole, over all pairs of an A and a B."),
  certifiedDecayRate: z
    .number()
    .optional()
    .describe("The decay rate that Q proves, also while the plant jumps inside the polytope."),
  loopRadius: z.number().optional().describe("The largest spectral radius of KB, the gain of the algebraic loop."),
  peakBound: z.number().optional().describe("With `outputPeak`: the bound on ‖Cx(t)‖₂ that Q proves."),
  gainCost: z.number().optional().describe("With `minimizeGain`: β = ‖KQ‖₂², which was minimized."),
  gainBound: z.number().optional().describe("With `minimizeGain`: √β/μ₀, at least ‖K‖₂."),
});

export type Result = z.output<typeof result>;
