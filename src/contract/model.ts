// A nonlinear model, written as formulas.
import { z } from "zod";
import type { NonlinearModel } from "../control/nonlinear-model.ts";
import { variable } from "../numerics/formula/index.ts";
import { badField } from "../numerics/refusal.ts";
import { distinctNames, formulasField, namesField, parametersField, readFormulas } from "./formula.ts";
import { sized, withinLimit } from "./shape.ts";

/** For a route whose model has further fields. */
export const modelFields = {
  states: namesField("The names of the n states."),
  inputs: namesField("The names of the m inputs.").optional(),
  parameters: parametersField("Constants that the formulas use by name.").optional(),
  derivatives: formulasField("ẋ: a formula for each state, over the states, inputs, parameters and the time `t`."),
  outputs: formulasField("y: formulas over the same names. The states by default.").optional(),
};

const modelSchema = z
  .strictObject(modelFields)
  .meta({ id: "Model", description: "A nonlinear plant ẋ = f(t, x, u), y = g(t, x, u), as formulas." });

/** A model as it was sent. `readModel` makes a NonlinearModel of it. */
export type GivenModel = z.output<typeof modelSchema>;

export const modelField = (description = "The model."): z.ZodType<GivenModel> => modelSchema.describe(description);

/** Inputs and outputs are held to the limit on states unless they have their own. */
export interface ModelLimits {
  readonly states: number;
  readonly inputs?: number;
  readonly outputs?: number;
}

const MOST_PARAMETERS = 10_000;

export function readModel(given: GivenModel, limits: ModelLimits, pointer = "/model"): NonlinearModel {
  const { states, inputs = [], parameters = new Map<string, number>(), outputs = [] } = given;
  if (states.length === 0) throw badField(`${pointer}/states`, "must name at least one state");
  withinLimit(states.length, limits.states, `${pointer}/states`, "states");
  withinLimit(inputs.length, limits.inputs ?? limits.states, `${pointer}/inputs`, "inputs");
  withinLimit(outputs.length, limits.outputs ?? limits.states, `${pointer}/outputs`, "outputs");
  withinLimit(parameters.size, MOST_PARAMETERS, `${pointer}/parameters`, "parameters");
  const declared = {
    [`${pointer}/states`]: states,
    [`${pointer}/inputs`]: inputs,
    [`${pointer}/parameters`]: [...parameters.keys()],
  };
  const timed = Object.keys(declared).find((key) => declared[key].includes("t"));
  if (timed) throw badField(timed, 'declares "t", which is the time: choose another name');
  const names = distinctNames(declared).add("t");
  const derivatives = sized(given.derivatives, `${pointer}/derivatives`, states.length);
  return {
    states,
    inputs,
    parameters,
    derivatives: readFormulas(derivatives, names, `${pointer}/derivatives`),
    outputs: outputs.length > 0 ? readFormulas(outputs, names, `${pointer}/outputs`) : states.map(variable),
  };
}
