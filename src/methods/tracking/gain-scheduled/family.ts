// A nonlinear plant along its family of equilibria.
import { compileOver, linearizer, type NonlinearModel } from "../../../control/nonlinear-model.ts";
import { type Plant, systemMatrix } from "../../../control/plant.ts";
import { hcat, Matrix, maxAbs, range } from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import type { Request } from "./request.ts";

type Formulas = (values: readonly number[]) => number[];

export interface Family {
  readonly model: NonlinearModel;
  readonly grid: number[][];
  readonly start: number[];
  readonly trimState: Formulas;
  readonly trimInput: Formulas;
  /** α from the outputs, followed by the references. */
  readonly schedule: Formulas;
}

export interface OperatingPoint {
  readonly at: number[];
  readonly plant: Plant;
}

export interface Trim extends OperatingPoint {
  readonly x: number[];
  readonly u: number[];
  readonly y: number[];
}

const TRIM_TOLERANCE = 1e-6;
/** How many more points are tested between two neighbours of the grid. */
const BETWEEN = 4;

export const describePoint = (at: readonly number[]): string =>
  `α = ${at.map((x) => Number(x.toPrecision(6))).join(", ")}`;

/** ẋ is judged against the terms |A||x| + |B||u| of its row; values that are 0 count as 1e-8, to allow for rounding. */
function requireRest({ states }: NonlinearModel, { at, plant, x, u }: Trim, derivatives: number[]): void {
  const sizes = [...x, ...u].map((value) => Math.abs(value) + 1e-8);
  const terms = hcat(plant.A, plant.B).abs().apply(sizes);
  const moving = derivatives.findIndex((rate, i) => !(Math.abs(rate) <= TRIM_TOLERANCE * terms[i]));
  if (moving < 0) return;
  const detail = `The trim at ${describePoint(at)} is not at rest: ${states[moving]} changes at the rate ${derivatives[moving].toPrecision(3)}. Correct trimState or trimInput.`;
  throw new Refusal("not-an-equilibrium", detail, { evidence: { at, derivatives } });
}

function requireOwnPoint(at: number[], scheduled: number[], reach: number[]): void {
  const isOwn = (value: number, i: number) =>
    Math.abs(value - at[i]) <= TRIM_TOLERANCE * (Math.max(Math.abs(at[i]), reach[i]) || 1);
  if (scheduled.every(isOwn)) return;
  const detail = `At the trim for ${describePoint(at)} the schedule gives ${describePoint(scheduled)}. Correct schedule or trimState, so that they agree.`;
  throw new Refusal("not-an-equilibrium", detail, { evidence: { at, scheduled } });
}

/** The trim and the linearization as a function of α. It refuses a trim that is not at rest at its own α. */
export function trimmer(family: Family, controlled: readonly number[]): (at: number[]) => Trim {
  const { model } = family;
  const linearize = linearizer(model);
  const evaluate = compileOver(model, [...model.derivatives, ...model.outputs]);
  const reach = Matrix.fromRows(family.grid).t().toRows().map(maxAbs);
  return (at) => {
    const [x, u] = [family.trimState(at), family.trimInput(at)];
    const values = range(x.length + model.outputs.length);
    evaluate(0, x, u, values);
    const trim = { at, x, u, y: values.slice(x.length), plant: linearize(x, u) };
    if (!Number.isFinite(maxAbs([...x, ...u, ...values])) || !systemMatrix(trim.plant).isFinite()) {
      throw badField("/model", `has no finite trim or no finite slope at ${describePoint(at)}`);
    }
    requireRest(model, trim, values.slice(0, x.length));
    requireOwnPoint(at, family.schedule([...trim.y, ...controlled.map((i) => trim.y[i])]), reach);
    return trim;
  };
}

/** The points of the design and, for a model, those between each two in a row at which stability is tested too. */
export function operatingPoints({ source, wiring }: Request): { points: (OperatingPoint | Trim)[]; between: Trim[] } {
  if ("points" in source) return { points: source.points, between: [] };
  const { grid } = source;
  const trimAt = trimmer(source, wiring.controlled);
  const between = grid
    .slice(1)
    .flatMap((to, i) =>
      range(1, BETWEEN + 1).map((j) => grid[i].map((from, v) => from + ((to[v] - from) * j) / (BETWEEN + 1))),
    );
  return { points: grid.map(trimAt), between: between.map(trimAt) };
}
