import { distinctNames, readFormulas } from "../../../contract/formula.ts";
import { sized, withinLimit } from "../../../contract/index.ts";
import { readModel } from "../../../contract/model.ts";
import { readTickedPlant } from "../../../contract/periodic/pattern.ts";
import { answerSizes, readTracker, type TrackerRequest } from "../../../contract/periodic/tracker.ts";
import { dependsOnTime } from "../../../control/nonlinear-model.ts";
import { sizesOf } from "../../../control/plant.ts";
import { range } from "../../../linalg/index.ts";
import { compileFormulas, substitute, variablesOf } from "../../../numerics/formula/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Family, OperatingPoint } from "./family.ts";
import { termCount } from "./schedule.ts";
import type { Fields, limits } from "./schema.ts";

/** The plants at the points, or the nonlinear model that gives them. */
type Source = { readonly points: OperatingPoint[]; readonly realized: boolean } | Family;

export interface Request extends TrackerRequest {
  readonly source: Source;
  readonly degree: number;
}

type Limits = typeof limits;

const readPoint = (given: number | number[], pointer: string, count: number) => sized([given].flat(), pointer, count);

function readPoints(given: NonNullable<Fields["points"]>, fields: Fields, most: Limits) {
  const stray = (["model", "grid", "startAt", "duration"] as const).find((name) => fields[name] !== undefined);
  if (stray) throw badField(`/${stray}`, "cannot stand beside points: only a model has a grid, and is simulated");
  withinLimit(given.length, most.points, "/points", "points");
  const count = Math.max(1, [given[0].at].flat().length);
  withinLimit(count, most.schedulingVariables, "/points/0/at", "scheduling variables");
  const read = given.map(({ plant }, i) => readTickedPlant(plant, fields.dt, most, `/points/${i}/plant`));
  const all = read.map(({ plant, dt }) => ({ ...sizesOf(plant), dt }));
  const described = all.map(({ n, m, p, dt }) => `${n} states, ${m} inputs, ${p} outputs and the tick ${dt}`);
  const odd = described.findIndex((sizes) => sizes !== described[0]);
  if (odd >= 0) throw badField(`/points/${odd}/plant`, `has ${described[odd]}, but the first has ${described[0]}`);
  const points = given.map(({ at }, i) => ({ at: readPoint(at, `/points/${i}/at`, count), plant: read[i].plant }));
  const source = { points, realized: given.some(({ plant }) => plant.num) };
  return { source, sizes: all[0], grid: points.map(({ at }) => at) };
}

function readFamily({ model: given, grid: sent, dt, startAt, duration }: Fields, most: Limits) {
  if (!given) throw badField("/points", "is required, unless model and grid are sent");
  if (!sent || !dt) throw badField(sent ? "/dt" : "/grid", "is required beside model");
  if (startAt !== undefined && !duration) throw badField("/duration", "is required for a simulated run");
  withinLimit(sent.length, most.points, "/grid", "points");
  const model = readModel(given, most);
  const [n, m, p, count] = [model.states, model.inputs, model.outputs, given.schedulingVariables].map(
    (list) => list.length,
  );
  if (m === 0) throw badField("/model/inputs", "must name at least one input");
  if (count === 0) throw badField("/model/schedulingVariables", "must name at least one variable");
  withinLimit(count, most.schedulingVariables, "/model/schedulingVariables", "scheduling variables");
  const sensed = variablesOf(...model.outputs);
  if (dependsOnTime(model) || sensed.has("t")) throw badField("/model", "must not depend on the time t");
  if (model.inputs.some((name) => sensed.has(name))) {
    throw badField("/model/outputs", "must depend on the states alone, not on an input", "not-strictly-proper");
  }
  const compile = (name: "trimState" | "trimInput" | "schedule", size: number, over: string[], declared: string) => {
    const names = distinctNames({ [declared]: over, "/model/parameters": model.parameters.keys() });
    const formulas = readFormulas(sized(given[name], `/model/${name}`, size), names, `/model/${name}`);
    const evaluate = compileFormulas(substitute(formulas, model.parameters), over);
    return (values: readonly number[]) => {
      const results = range(size);
      evaluate(values, results);
      return results;
    };
  };
  const signals = [...range(p).map((i) => `y${i}`), ...range(m).map((j) => `r${j}`)];
  const grid = sent.map((at, i) => readPoint(at, `/grid/${i}`, count));
  const source: Family = {
    model,
    grid,
    start: readPoint(startAt ?? grid[0], "/startAt", count),
    trimState: compile("trimState", n, given.schedulingVariables, "/model/schedulingVariables"),
    trimInput: compile("trimInput", m, given.schedulingVariables, "/model/schedulingVariables"),
    schedule: compile("schedule", count, signals, "/model/schedule"),
  };
  return { source, sizes: { n, m, p, dt }, grid };
}

export function prepare(fields: Fields, most: Limits): Request {
  const { source, sizes, grid } = fields.points ? readPoints(fields.points, fields, most) : readFamily(fields, most);
  const tracker = readTracker(fields, sizes, most);
  const { order, core, response } = answerSizes(tracker, sizes);
  const h = tracker.wiring.gates.length;
  // More terms than points are refused later, for what they are.
  const coefficients = core * Math.min(termCount(grid[0].length, fields.degree), grid.length);
  withinLimit(coefficients + response, most.numbers, "", "numbers in its answer");
  withinLimit(grid.length * h * order ** 3, most.work, "", "units of work, points · h · (n + m + d)³");
  withinLimit(((tracker.run?.rows ?? 0) * coefficients) / h, most.runWork, "/duration", "ticks times coefficients");
  return { ...tracker, source, degree: fields.degree };
}
