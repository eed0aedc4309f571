// Whether the model has a linearization at the point at all.
import type { Context } from "../../../contract/index.ts";
import { compileOver, linearizer, type NonlinearModel, namedValues } from "../../../control/nonlinear-model.ts";
import { type Plant, systemMatrix } from "../../../control/plant.ts";
import { Matrix } from "../../../linalg/index.ts";
import { type Formula, type FunctionName, foldFormulas, valueOfNode } from "../../../numerics/formula/index.ts";
import { Random } from "../../../numerics/random.ts";
import { badField } from "../../../numerics/refusal.ts";

export interface OperatingPoint {
  readonly model: NonlinearModel;
  readonly state: number[];
  readonly input: number[];
  readonly time: number;
}

const atZero = (x: number) => x === 0;
const atTie = (x: number, y: number) => x === y;

/** Where each function that is made of pieces passes from one to the next. */
const SWITCHES: Partial<Record<FunctionName, (x: number, y: number) => boolean>> = {
  abs: atZero,
  sign: atZero,
  step: atZero,
  min: atTie,
  max: atTie,
  floor: Number.isInteger,
  ceil: Number.isInteger,
  round: (x) => Number.isInteger(x + 0.5),
  mod: (x, y) => Number.isInteger(x / y),
};

/** For each formula, whether the point lies exactly on a switch of it. */
function onSwitch({ model, state, input, time }: OperatingPoint, formulas: readonly Formula[]): boolean[] {
  const values = namedValues(model, time, state, input);
  return foldFormulas<{ value: number; switches: boolean }>(formulas, (node, operands) => {
    const args = operands.map(({ value }) => value);
    const here = node.kind === "call" && SWITCHES[node.name]?.(args[0], args[1]);
    return { value: valueOfNode(node, args, values), switches: here || operands.some(({ switches }) => switches) };
  }).map(({ switches }) => switches);
}

/** For each row, whether `evaluate` changes near the point by an amount that does not shrink with the distance. */
function jumps({ state, input }: OperatingPoint, evaluate: (x: number[], u: number[]) => Matrix): boolean[] {
  const centre = evaluate(state, input);
  const gapAt = (distance: number) => {
    const random = new Random();
    const moved = (values: number[]) => values.map((v) => v + distance * random.uniform(0.5, 1) * (Math.abs(v) || 1));
    return evaluate(moved(state), moved(input)).sub(centre).abs();
  };
  const [far, near] = [1e-8, 1e-12].map((distance) => gapAt(distance).add(gapAt(-distance)));
  const stays = (gap: number, i: number, j: number) => gap > far.get(i, j) / 2 + 1e-10 * Math.abs(centre.get(i, j));
  return near.toRows().map((row, i) => row.some((gap, j) => stays(gap, i, j)));
}

/** Refuses a point where a formula is singular or jumps, and warns of one where it has a corner. */
export function requireSmooth(point: OperatingPoint, values: number[], plant: Plant, warn: Context["warn"]): void {
  const { model, time } = point;
  const n = model.states.length;
  const pointerOf = (i: number) => (i < n ? `/model/derivatives/${i}` : `/model/outputs/${i - n}`);
  const slopes = systemMatrix(plant);
  for (const [i, value] of values.entries()) {
    if (!Number.isFinite(value)) throw badField(pointerOf(i), "has no finite value at this state and input");
    const name = [...model.states, ...model.inputs][slopes.getRow(i).findIndex((slope) => !Number.isFinite(slope))];
    if (name) throw badField(pointerOf(i), `has no finite derivative by ${name} here: linearize at a point nearby`);
  }
  const formulas = [...model.derivatives, ...model.outputs];
  const suspects = onSwitch(point, formulas);
  if (!suspects.includes(true)) return;
  const firstJump = (evaluate: (x: number[], u: number[]) => Matrix) =>
    jumps(point, evaluate).findIndex((found, i) => found && suspects[i]);
  const [evaluate, linearized] = [compileOver(model, formulas), linearizer(model)];
  const broken = firstJump((x, u) => {
    const column = Matrix.zeros(formulas.length, 1);
    evaluate(time, x, u, column.data);
    return column;
  });
  if (broken >= 0) throw badField(pointerOf(broken), "jumps at this point: linearize to one side of it, or smooth it");
  const cornered = firstJump((x, u) => systemMatrix(linearized(x, u, time)));
  if (cornered >= 0) {
    const message = `${pointerOf(cornered)} has a corner at this point, so no one linear plant holds on both sides. Linearize a little to each side.`;
    warn("not-differentiable", message);
  }
}
