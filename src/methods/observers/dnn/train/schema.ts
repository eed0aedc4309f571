import { z } from "zod";
import { field, out } from "../../../../contract/index.ts";
import { modelField } from "../../../../contract/model.ts";
import { constraintSchema, observerSchema } from "../../../../contract/neural-observer/schema.ts";
import { responseSchema } from "../../../../contract/response.ts";

const runFields = {
  times: field.times("The instants of the samples, at any spacing."),
  inputs: field.signal("The input u at each instant, held until the next. None for a plant without inputs.").optional(),
  outputs: field.signal("The measured output y at each instant. By default Cx plus `outputNoise`.").optional(),
  states: field.signal("The recorded state x at each instant."),
};

const experimentSchema = z.strictObject({
  duration: z.number().positive().describe("The length of each run."),
  dt: z.number().positive().describe("The sample period."),
  runs: z.int().min(1).default(12).describe("The number of runs."),
  initialMin: field.vector("The least starting value of each state. The starts form a Latin hypercube."),
  initialMax: field.vector("The largest starting value of each state."),
  inputMin: field.vector("The least value of each input. The inputs are uniform random steps.").optional(),
  inputMax: field.vector("The largest value of each input.").optional(),
  holdTime: z.number().positive().optional().describe("How long each step is held. A tenth of a run by default."),
});

export const requestSchema = z.strictObject({
  C: field.matrix("The output matrix in y = Cx + noise, p × n."),
  trajectories: z
    .array(z.strictObject(runFields))
    .optional()
    .describe("Runs in which all states were recorded. Send these, or `model` with `experiment`."),
  model: modelField("The plant's equations, from which runs are simulated. Its `outputs` are not used.").optional(),
  experiment: experimentSchema
    .optional()
    .describe("The runs to simulate. They should cover all that the plant will do."),
  outputNoise: field
    .vector("The standard deviation of the noise on each output that is made as Cx. By default 1% of that of Cx.")
    .optional(),
  constraint: constraintSchema
    .optional()
    .describe("The physical set of the states. By default the range of the data, a quarter wider on each side."),
  gain: z
    .enum(["auto", "constant", "scheduled"])
    .default("auto")
    .describe("A constant gain, one that follows the error covariance, or whichever does better on the training runs."),
  neurons: z.int().min(0).optional().describe("The number of neurons N. By default 40 + 20n."),
  seed: field.seed,
  validation: z
    .strictObject({
      ...runFields,
      initialEstimate: field.vector("Where the estimate starts. The observer's own by default.").optional(),
      skipSamples: z.int().min(0).optional().describe("The first samples, which are not scored. A quarter by default."),
    })
    .optional()
    .describe("A run to score the finished observer on; never used for tuning. With `model`, a fresh run by default."),
});

export const resultSchema = z.strictObject({
  observer: observerSchema(out.matrix).describe(
    "The trained observer. Keep it, and post it to `observers/dnn/estimate`.",
  ),
  certificate: z
    .strictObject({
      verdict: z
        .enum(["contracting", "inconclusive"])
        .describe("Whether P proves that the constant gain shrinks the error. Many good observers are `inconclusive`."),
      contraction: z.number().optional().describe("ρ < 1: the factor by which the error's P-norm shrinks in a sample."),
      poles: out.spectrum("The eigenvalues of A − KC̃."),
      states: out.signal("If contracting: the training states at which that is proved.").optional(),
      inputs: out.signal("If contracting: the inputs at those states.").optional(),
    })
    .describe("What is proved of the constant gain K with frozen weights, whichever gain the observer uses."),
  training: z
    .strictObject({
      fitError: out.vector("For each state, the cross-validated error of its learnt rate over the size of that rate."),
      nrmse: out.vector("For each state, the RMS error on the training runs over its standard deviation."),
    })
    .describe("How well the observer fits the data that it was trained on."),
  validation: z
    .strictObject({
      nrmse: out.vector("For each state, the RMS error past `skipSamples` over its standard deviation on the run."),
      response: responseSchema(["states", "outputs"], {
        inputs: out.signal("The input u at each instant, for a plant that has inputs.").optional(),
        estimates: out.signal("The estimate of the state at each instant."),
      }).describe("The run, with the estimates."),
    })
    .optional()
    .describe("How well it does on a run that it has not seen."),
});

export type TrainingFields = z.output<typeof requestSchema>;
export type TrainingResult = z.output<typeof resultSchema>;
