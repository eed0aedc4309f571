import { type Context, defineMethod } from "../../../contract/index.ts";
import { simulate } from "../../../control/simulate.ts";
import { type StepInfo, stepInfo } from "../../../control/step-info.ts";
import { largest, range } from "../../../linalg/index.ts";
import { defaultTimes, heldRun, LIMITS, readExperiment } from "./experiment.ts";
import { request, result } from "./schema.ts";
import { verifyRun } from "./verify-run.ts";
import { verifyStepInfo } from "./verify-step.ts";

function explainMissingFigures(figures: StepInfo[], warn: Context["warn"]): void {
  const report = (code: string, lacks: (info: StepInfo) => boolean, reason: string) => {
    const outputs = range(figures.length).filter((i) => lacks(figures[i]));
    if (outputs.length > 0) warn(code, `At output ${outputs.slice(0, 20).join(", ")}: ${reason}.`);
  };
  report(
    "no-steady-state",
    (info) => info.finalValue === undefined,
    "a mode that is not stable keeps it from settling",
  );
  report(
    "zero-final-value",
    (info) => info.finalValue === 0,
    "the final value is zero, so no figure is relative to it",
  );
  report(
    "slow-settling",
    (info) => info.settlingTime === undefined,
    "the response lasts too long to be followed to its end, so the figures that need its end are left out",
  );
}

export const response = defineMethod({
  route: "simulation/response",
  summary: "The response of a linear plant to a step, an impulse or a signal",
  description:
    "Exact at every instant, on any grid: the input is held between samples and the state moves by the matrix exponential. The figures of a step come from the exact response, and do not depend on the instants that are returned.",
  request,
  result,
  examples: [
    { name: "A step with overshoot", request: { plant: { num: [1], den: [1, 1, 1] }, input: "step" } },
    {
      name: "A pulse into a lag",
      request: { plant: { num: [1], den: [2, 1] }, input: [[1], [1], [0], [0]], times: [0, 0.5, 1, 4] },
    },
  ],
  limits: LIMITS,
  prepare: readExperiment,
  design: (experiment, { progress, warn }) => {
    const { plant, input, channel } = experiment;
    const figures = input === "step" ? stepInfo(plant, channel) : undefined;
    if (figures) explainMissingFigures(figures, warn);
    if (input === "impulse" && plant.dt === 0 && plant.D.getCol(channel).some(Boolean)) {
      warn(
        "impulse-in-output",
        "The feedthrough passes the impulse itself to the output at t = 0, which no sample shows.",
      );
    }
    progress(0.5, "simulating");
    const settling = largest(figures?.map(({ settlingTime = Infinity }) => settlingTime) ?? []);
    const times = experiment.times ?? defaultTimes(experiment, settling);
    const run = heldRun(experiment, times);
    const { states, outputs } = simulate(plant, run.inputs, run);
    return { times, states: states.pickRows(run.shown), outputs: outputs.pickRows(run.shown), stepInfo: figures };
  },
  verify: (experiment, found) => [...verifyRun(experiment, found), ...verifyStepInfo(experiment, found)],
});
