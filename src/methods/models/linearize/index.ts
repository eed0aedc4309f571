import { z } from "zod";
import { defineMethod, field, out, sized } from "../../../contract/index.ts";
import { modelField, readModel } from "../../../contract/model.ts";
import { compileOver, linearizer, type NonlinearModel } from "../../../control/nonlinear-model.ts";
import { hcat, Matrix, norm } from "../../../linalg/index.ts";
import { jacobianOf, printedSize, printFormula } from "../../../numerics/formula/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import { requireSmooth } from "./smoothness.ts";
import { verifyLinearization } from "./verify.ts";

/** A derivative below this share of its linear terms counts as rest. */
const AT_REST = 1e-6;

/** The most terms in all printed derivatives together. */
const MOST_PRINTED_TERMS = 2_000_000;

const printed = (description: string) => z.array(z.array(z.string())).describe(description);

function printedJacobians({ states, inputs, derivatives, outputs }: NonlinearModel) {
  let size = 0;
  const print = (formulas: typeof derivatives, names: typeof states) =>
    jacobianOf(formulas, names).map((row) =>
      row.map((entry) => {
        size += printedSize(entry);
        if (size <= MOST_PRINTED_TERMS) return printFormula(entry);
        throw badField("/symbolic", `asks for formulas of more than ${MOST_PRINTED_TERMS} terms`, "limit-exceeded");
      }),
    );
  return {
    A: print(derivatives, states),
    B: print(derivatives, inputs),
    C: print(outputs, states),
    D: print(outputs, inputs),
  };
}

export const linearize = defineMethod({
  route: "models/linearize",
  summary: "Linearize a nonlinear model at a state and an input",
  description:
    "The plant δẋ = Aδx + Bδu, δy = Cδx + Dδu of the deviations from a point of ẋ = f(t, x, u), y = g(t, x, u). The matrices are the exact derivatives of the formulas, not differences. The point need not be an equilibrium: `residual` says how far it is from one.",
  request: z.strictObject({
    model: modelField(),
    state: field.vector("The state at which to linearize."),
    input: field.vector("The input there. Zero by default.").optional(),
    time: z.number().default(0).describe("The value of `t`, for a model that names it."),
    symbolic: z.boolean().default(false).describe("Also give the matrices as formulas."),
  }),
  result: z.strictObject({
    plant: out.plant("The plant of the deviations from the point."),
    residual: z.number().describe("‖f‖ at the point: 0 at an equilibrium."),
    derivatives: out.vector("f at the point."),
    output: out.vector("g at the point."),
    formulas: z
      .strictObject({ A: printed("∂f/∂x."), B: printed("∂f/∂u."), C: printed("∂g/∂x."), D: printed("∂g/∂u.") })
      .optional()
      .describe("With `symbolic`: the matrices as formulas over the model's names."),
  }),
  examples: [
    {
      name: "A pendulum, upright",
      request: {
        model: {
          states: ["theta", "omega"],
          inputs: ["u"],
          parameters: { g: 9.81, l: 0.5 },
          derivatives: ["omega", "-g/l*sin(theta) - 0.1*omega + u"],
          outputs: ["theta"],
        },
        state: [Math.PI, 0],
        symbolic: true,
      },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const model = readModel(fields.model, limits);
    const state = sized(fields.state, "/state", model.states.length);
    const input = sized(fields.input ?? model.inputs.map(() => 0), "/input", model.inputs.length);
    return { ...fields, model, state, input };
  },
  design: (point, { warn }) => {
    const { model, state, input, time } = point;
    const values: number[] = [];
    compileOver(model, [...model.derivatives, ...model.outputs])(time, state, input, values);
    const plant = linearizer(model)(state, input, time);
    requireSmooth(point, values, plant, warn);
    const [derivatives, output] = [values.slice(0, state.length), values.slice(state.length)];
    const terms = hcat(plant.A, plant.B)
      .abs()
      .mul(Matrix.column([...state, ...input]).abs());
    const moving = derivatives.findIndex((rate, i) => Math.abs(rate) > AT_REST * terms.get(i, 0));
    if (moving >= 0) {
      const rate = derivatives[moving].toPrecision(3);
      warn("not-an-equilibrium", `The point is not at rest: ${model.states[moving]} changes at the rate ${rate}.`);
    }
    const formulas = point.symbolic ? printedJacobians(model) : undefined;
    return { plant, residual: norm(derivatives), derivatives, output, formulas };
  },
  verify: (point, result) => verifyLinearization(point, result),
});
