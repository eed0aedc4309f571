import { simulatorOf } from "../../../../control/nonlinear-model.ts";
import { sampleTimes } from "../../../../control/simulate.ts";
import { Matrix, range, sum } from "../../../../linalg/index.ts";
import type { Random } from "../../../../numerics/random.ts";
import type { Experiment, Recording } from "./request.ts";

/** A Latin hypercube: each state starts once in each of `runs` equal parts of its range. */
function startsOf({ runs, initial, total }: Experiment, random: Random): number[][] {
  const columns = initial.min.map((min, i) =>
    random.shuffled(range(runs)).map((part) => min + ((initial.max[i] - min) * (part + random.uniform())) / runs),
  );
  const starts = Matrix.fromColumns(columns).toRows();
  return total ? starts.map((start) => start.map((x) => total * (x / sum(start)))) : starts;
}

function randomSteps({ samples, holdSamples, input }: Experiment, random: Random): Matrix {
  const count = Math.floor(samples / holdSamples) + 1;
  const levels = Matrix.build(count, input.min.length, (_, j) => random.uniform(input.min[j], input.max[j]));
  return levels.pickRows(range(samples).map((k) => Math.floor(k / holdSamples)));
}

/** Simulates the runs of an experiment. Refuses with `simulation-diverged`. */
export function runExperiment(experiment: Experiment, random: Random, progress?: (part: number) => void): Recording[] {
  const simulate = simulatorOf(experiment.model, Math.min(1, 4 / experiment.runs));
  const times = sampleTimes(experiment.samples, experiment.dt);
  return startsOf(experiment, random).map((start, run) => {
    progress?.(run / experiment.runs);
    const inputs = randomSteps(experiment, random);
    return { times, inputs, states: simulate(start, times, inputs).states };
  });
}
