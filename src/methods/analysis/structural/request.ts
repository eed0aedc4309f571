import { z } from "zod";
import { field, shaped, sized, square, withinLimit } from "../../../contract/index.ts";
import { modelField, readModel } from "../../../contract/model.ts";
import { dependsOnTime, linearizer, type NonlinearModel, namedValues } from "../../../control/nonlinear-model.ts";
import { type Plant, systemMatrix } from "../../../control/plant.ts";
import { dot, Matrix, range } from "../../../linalg/index.ts";
import { evaluateFormula, type Formula, variablesOf } from "../../../numerics/formula/index.ts";
import { badField } from "../../../numerics/refusal.ts";

const patternFields = z.strictObject({
  A: field.matrix("n × n."),
  B: field.matrix("n × m. Without it there is nothing on zeros or controllability.").optional(),
  C: field.matrix("p × n. Without it there is nothing on zeros or observability.").optional(),
  D: field.matrix("p × m. Zero by default.").optional(),
});

export const request = z.strictObject({
  pattern: patternFields
    .optional()
    .describe("A continuous plant in which each nonzero number marks an independent free entry."),
  model: modelField("In place of `pattern`: formulas, whose Jacobians give the pattern.").optional(),
  state: field
    .vector("Where the model's Jacobians are taken. Without it, an entry is wherever a formula names the variable.")
    .optional(),
  input: field.vector("The input at that `state`. Zero by default.").optional(),
  signed: z.boolean().default(false).describe("The signs of the entries are known too: adds the `sign` verdicts."),
  seed: field.seed,
});

export const limits = { states: 200, inputs: 30, outputs: 30 };

type Fields = z.output<typeof request>;

interface Source {
  /** Entries −1, 0 and 1. It may have no inputs or no outputs. */
  readonly pattern: Plant;
  /** The states, for messages. */
  readonly names: readonly string[];
  /** The pattern covers all points of a model, at some of which a marked entry may be zero. */
  readonly entriesMayVanish: boolean;
  /** Warnings on how the pattern was obtained. */
  readonly doubts: { code: string; message: string }[];
}

export interface Request extends Source {
  readonly signed: boolean;
  readonly seed: number;
}

/** A Jacobian's entry below this, relative to the largest, is taken for the rounding of a zero. */
const NEGLIGIBLE = 1e-12;
/** A point is at rest if a change of this relative size could make up each derivative. */
const AT_REST = 1e-6;

function signsOf({ A, B, C, D }: Plant, floor = 0): Plant {
  const signs = (M: Matrix) => M.map((value) => (Math.abs(value) > floor ? Math.sign(value) : 0));
  return { A: signs(A), B: signs(B), C: signs(C), D: signs(D), dt: 0 };
}

function fromPattern(given: z.output<typeof patternFields>, most: typeof limits): Source {
  const A = square(given.A, "/pattern/A", most.states);
  const n = A.rows;
  const B = given.B ? shaped(given.B, "/pattern/B", { rows: n }) : Matrix.zeros(n, 0);
  const C = given.C ? shaped(given.C, "/pattern/C", { cols: n }) : Matrix.zeros(0, n);
  withinLimit(B.cols, most.inputs, "/pattern/B", "inputs");
  withinLimit(C.rows, most.outputs, "/pattern/C", "outputs");
  if (given.D && !(given.B && given.C)) throw badField("/pattern/D", "needs both B and C beside it");
  const sent = given.D?.entries.data.length === 1 && given.D.entries.maxAbs() === 0 ? undefined : given.D;
  const D = sent ? shaped(sent, "/pattern/D", { rows: C.rows, cols: B.cols }) : Matrix.zeros(C.rows, B.cols);
  return { pattern: signsOf({ A, B, C, D, dt: 0 }), names: range(n).map(String), entriesMayVanish: false, doubts: [] };
}

function fromFormulas({ states, inputs, derivatives, outputs }: NonlinearModel): Source {
  const marks = (formulas: readonly Formula[], names: readonly string[]) => {
    const named = formulas.map((formula) => variablesOf(formula));
    return Matrix.build(formulas.length, names.length, (i, j) => Number(named[i].has(names[j])));
  };
  const [A, B] = [marks(derivatives, states), marks(derivatives, inputs)];
  const pattern = { A, B, C: marks(outputs, states), D: marks(outputs, inputs), dt: 0 };
  return { pattern, names: states, entriesMayVanish: true, doubts: [] };
}

function fromJacobians(model: NonlinearModel, x: number[], u: number[]): Source {
  const plant = linearizer(model)(x, u);
  const J = systemMatrix(plant).abs();
  if (!J.isFinite()) throw badField("/state", "is a point at which the model has no finite Jacobian");
  const floor = NEGLIGIBLE * J.maxAbs();
  const [values, sizes] = [namedValues(model, 0, x, u), [...x, ...u].map(Math.abs)];
  const moving = model.states.filter(
    (_, i) => !(Math.abs(evaluateFormula(model.derivatives[i], values)) <= floor + AT_REST * dot(J.getRow(i), sizes)),
  );
  const doubts: Source["doubts"] = [];
  if (moving.length > 0) {
    const message = `The state is not at rest (${moving[0]} moves), so the verdicts describe the Jacobians and no equilibrium.`;
    doubts.push({ code: "not-an-equilibrium", message });
  }
  if (J.data.some((value) => value > 0 && value <= floor)) {
    const message = `Entries of the Jacobians below ${NEGLIGIBLE} of the largest were taken as zero. See that \`pattern\` lacks no real coupling.`;
    doubts.push({ code: "entries-dropped", message });
  }
  return { pattern: signsOf(plant, floor), names: model.states, entriesMayVanish: false, doubts };
}

function fromModel(given: NonNullable<Fields["model"]>, { state, input, signed }: Fields, most: typeof limits): Source {
  const read = readModel(given, most);
  // Without inputs, the outputs that stand in by default tell nothing.
  const model = read.inputs.length > 0 || given.outputs?.length ? read : { ...read, outputs: [] };
  withinLimit(model.outputs.length, most.outputs, "/model/outputs", "outputs (the states, by default)");
  if (!state && signed)
    throw badField("/signed", "needs a state: the signs of a model's Jacobians depend on the point");
  if (!state && input) throw badField("/input", "needs a state beside it");
  const u = sized(input ?? model.inputs.map(() => 0), "/input", model.inputs.length);
  const source = state ? fromJacobians(model, sized(state, "/state", model.states.length), u) : fromFormulas(model);
  if (dependsOnTime(model)) {
    const message = "The model depends on t. The verdicts are on frozen Jacobians, which do not settle its stability.";
    source.doubts.push({ code: "time-varying", message });
  }
  return source;
}

export function prepare(fields: Fields, most: typeof limits): Request {
  const { pattern, model, signed, seed } = fields;
  if (pattern && model) throw badField("/model", "cannot stand beside pattern: send one of them");
  if (model) return { ...fromModel(model, fields, most), signed, seed };
  if (!pattern) throw badField("/pattern", "is required, or a model in its place");
  const stray = (["state", "input"] as const).find((name) => fields[name]);
  if (stray) throw badField(`/${stray}`, "goes with a model, and a pattern has no use for it");
  return { ...fromPattern(pattern, most), signed, seed };
}
