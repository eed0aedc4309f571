import { z } from "zod";
import { atMost, type Check, defineMethod, field, out, sized, withinLimit } from "../../contract/index.ts";
import { modelField, readModel } from "../../contract/model.ts";
import { readSignal, signalField, spanning } from "../../contract/signal.ts";
import {
  compileOver,
  drivenBy,
  type NonlinearModel,
  namedValues,
  SIMULATION_BUDGET,
  simulatorOf,
  stepOperations,
} from "../../control/nonlinear-model.ts";
import { peaksOf } from "../../control/simulate.ts";
import { largest, Matrix, reciprocals } from "../../linalg/index.ts";
import { evaluateFormula, nodeCount } from "../../numerics/formula/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { evenlySpread } from "../../numerics/statistics.ts";

interface Run {
  readonly model: NonlinearModel;
  /** The model that is integrated: with inputs that are formulas written into it. */
  readonly driven: NonlinearModel;
  readonly initialState: number[];
  readonly times: number[];
  readonly inputs: Matrix;
  readonly tolerance: number;
}

/** The errors of the steps add up, and the model amplifies them. This many tolerances are granted for both. */
const ERROR_GROWTH = 1e4;

function outputsAlong({ model, times, inputs }: Run, states: Matrix): Matrix {
  const evaluate = compileOver(model, model.outputs);
  const outputs = Matrix.zeros(times.length, model.outputs.length);
  const row = new Float64Array(outputs.cols);
  for (const [k, time] of times.entries()) {
    evaluate(time, states.getRow(k), inputs.getRow(k), row);
    const output = row.findIndex((value) => !Number.isFinite(value));
    if (output >= 0) {
      const message = `Output ${output} has no finite value at t = ${time}: the state has left the domain of its formula.`;
      throw new Refusal("simulation-diverged", message, { evidence: { time, state: states.getRow(k) } });
    }
    for (let i = 0; i < row.length; i++) outputs.set(k, i, row[i]);
  }
  return outputs;
}

const relativeGapOf = (a: Matrix, b: Matrix, sizes: number[]) => a.sub(b).scaleCols(reciprocals(sizes)).maxAbs();

/** Integrates each interval again, from the returned state and with other steps, and compares where it arrives. */
function intervalCheck({ driven, initialState, times, inputs, tolerance }: Run, states: Matrix): Check {
  const again = simulatorOf(driven)(initialState, times, inputs, {
    tolerance: tolerance / 10,
    peaks: peaksOf(states),
    beforeInterval: (k, x) => x.set(states.getRow(k)),
  });
  return atMost("interval-error", relativeGapOf(states, again.states, again.sizes), ERROR_GROWTH * tolerance);
}

/** Evaluates the output formulas as they were written, at some of the samples. */
function outputCheck({ model, times, inputs }: Run, states: Matrix, outputs: Matrix): Check {
  const peaks = peaksOf(outputs);
  const errors = evenlySpread(times.length, 50).flatMap((k) => {
    const values = namedValues(model, times[k], states.getRow(k), inputs.getRow(k));
    return model.outputs.map((y, i) => Math.abs(evaluateFormula(y, values) - outputs.get(k, i)) / (peaks[i] || 1));
  });
  return atMost("outputs-match", largest(errors), 1e-10);
}

export const nonlinearSimulation = defineMethod({
  route: "simulation/nonlinear",
  summary: "Simulate a nonlinear model, stiff or not",
  description:
    "Integrates ẋ = f(t, x, u) with error control. An explicit Runge-Kutta method runs while the model is not stiff and a Rosenbrock method, with the exact Jacobian, while it is. Input rows are held until the next instant; input formulas act continuously.",
  request: z.strictObject({
    model: modelField(),
    initialState: field.vector("The state at the first instant."),
    times: field.times("The instants to report. They do not set the integrator's accuracy."),
    input: signalField(
      "A row for each instant, one constant row, or a formula in `t` for each input. Zero by default.",
    ).optional(),
    tolerance: z.number().min(1e-12).max(1e-6).default(1e-9).describe("The relative error allowed in one step."),
  }),
  result: z.strictObject({
    times: out.times("The instants."),
    states: out.signal("The state at each instant."),
    inputs: out.signal("The input at each instant, for a model that has inputs.").optional(),
    outputs: out.signal("The output at each instant."),
    errorEstimate: z
      .number()
      .describe(
        "The largest gap to a run at ten times the tolerance, over each state's peak. The error is usually less.",
      ),
    steps: z
      .strictObject({
        explicit: z.int().describe("By the Dormand-Prince method."),
        stiff: z.int().describe("By the Rosenbrock method."),
      })
      .describe("The steps that were taken."),
  }),
  examples: [
    {
      name: "A forced Van der Pol oscillator",
      request: {
        model: {
          states: ["x", "v"],
          inputs: ["u"],
          parameters: { mu: 1.5 },
          derivatives: ["v", "mu*(1 - x^2)*v - x + u"],
          outputs: ["x"],
        },
        initialState: [0.5, 0],
        times: Array.from({ length: 81 }, (_, k) => k / 4),
        input: ["0.5*sin(2*t)"],
      },
    },
  ],
  limits: { states: 1000, signalNumbers: 2_000_000 },
  prepare: (fields, limits): Run => {
    const { times, tolerance } = fields;
    const model = readModel(fields.model, limits);
    const initialState = sized(fields.initialState, "/initialState", model.states.length);
    const widest = Math.max(model.states.length, model.inputs.length, model.outputs.length);
    withinLimit(times.length * widest, limits.signalNumbers, "/times", "numbers in its widest signal");
    const input = spanning(
      readSignal(fields.input, "/input", model.inputs.length, "continuous"),
      "/input",
      times.length,
    );
    const driven = input.formulas ? drivenBy(model, input.formulas) : model;
    const operations = times.length * (stepOperations(driven) + nodeCount(model.outputs));
    withinLimit(operations, SIMULATION_BUDGET.operations, "/times", "operations for this model");
    return { model, driven, initialState, times, inputs: input.sample(times), tolerance };
  },
  design: (run, { progress, warn }) => {
    const { initialState, times, inputs, tolerance } = run;
    const simulate = simulatorOf(run.driven);
    const pass = (index: number, options: { tolerance: number; peaks?: number[] }) =>
      simulate(initialState, times, inputs, {
        ...options,
        beforeInterval: (k) => progress((index + k / times.length) / 2, "integrating"),
      });
    const rough = pass(0, { tolerance: 10 * tolerance });
    const { states, steps, sizes } = pass(1, { tolerance, peaks: rough.sizes });
    const errorEstimate = relativeGapOf(states, rough.states, sizes);
    if (errorEstimate > 10 * ERROR_GROWTH * tolerance) {
      const message = `The model amplifies small errors, as a chaotic or unstable one does: late states may be off by ${errorEstimate.toPrecision(2)} of their peak. Each interval by itself is accurate.`;
      warn("sensitive-trajectory", message);
    }
    const outputs = outputsAlong(run, states);
    return { times, states, inputs: inputs.isEmpty ? undefined : inputs, outputs, errorEstimate, steps };
  },
  verify: (run, { states, outputs }) => [intervalCheck(run, states), outputCheck(run, states, outputs)],
});
