// Integrates a plant whose input is the solution of inputMatrix·u = demand.
import { attempt, lu, Matrix, maxAbs, range, solve, type Vector } from "../../../linalg/index.ts";
import { compileFormulas, type Formula, nodeCount } from "../../../numerics/formula/index.ts";
import { integrate, type OdeOptions } from "../../../numerics/ode/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";

type Rows = readonly (readonly Formula[])[];

/** ẋ = drift + inputGain·u, over t and the states. Those beyond the rows of `inputGain` are the controller's. */
export interface Loop {
  readonly states: readonly string[];
  readonly drift: readonly Formula[];
  readonly inputGain: Rows;
  readonly inputMatrix: Rows;
  readonly demand: readonly Formula[];
}

const TOLERANCE = 1e-9;

/** The integrator's absolute tolerance is 1e-14 of its scales, and the law's cancellations leave more noise than that. */
const NOISE_MARGIN = 1e3;

/** What one run may spend. */
const BUDGET = { operations: 2e10, steps: 5e5 };

/** Matrices of formulas as a function of (t, x). Each call overwrites the matrices of the one before. */
export function compileMatrices(matrices: readonly Rows[], states: readonly string[]) {
  const entries = matrices.flatMap((rows) => rows[0].flatMap((_, j) => rows.map((row) => row[j])));
  const evaluate = compileFormulas(entries, ["t", ...states]);
  const [point, values] = [new Float64Array(states.length + 1), new Float64Array(entries.length)];
  let end = 0;
  const views = matrices.map(({ length: rows, 0: { length: cols } }) => {
    end += rows * cols;
    return new Matrix(rows, cols, values.subarray(end - rows * cols, end));
  });
  return (t: number, x: Vector): Matrix[] => {
    point[0] = t;
    point.set(x, 1);
    evaluate(point, values);
    return views;
  };
}

export const asColumn = (formulas: readonly Formula[]): Rows => formulas.map((formula) => [formula]);

/** The formulas at each instant, where the named variables have the rows of `values`. */
export function sampleFormulas(
  formulas: readonly Formula[],
  names: readonly string[],
  times: number[],
  values: Matrix,
) {
  const evaluate = compileMatrices([[formulas]], names);
  return Matrix.fromRows(times.map((t, row) => evaluate(t, values.getRow(row))[0].getRow(0)));
}

/** The size of each state for the integrator, by its start. */
export function startingSizes(start: readonly number[]): number[] {
  return start.map((value) => Math.abs(value) || Math.min(1, maxAbs(start)) || 1);
}

/** A stiff step takes its Jacobian by differences, at one evaluation for each state. */
function budgetOf({ states, drift, inputGain, inputMatrix, demand }: Loop): OdeOptions {
  const evaluation = nodeCount([drift, demand, ...inputGain, ...inputMatrix].flat()) + demand.length ** 3 + 1000;
  return {
    maxSteps: Math.min(BUDGET.steps, BUDGET.operations / (7 * evaluation)),
    stiffStepCost: 2 + states.length / 7,
  };
}

function singular(time: number, state: Vector): Refusal {
  const message = `By t = ${Number(time.toPrecision(6))} the law's inputMatrix is singular or has no value, so no input steers the plant. Keep the run where every B has full rank.`;
  return new Refusal("simulation-diverged", message, { evidence: { time, state: Array.from(state) } });
}

/** The loop's states and inputs at `times`. Errors are measured against `sizes` where a state is smaller. */
export function runLoop(
  loop: Loop,
  start: readonly number[],
  times: number[],
  { sizes, onStep }: { readonly sizes: readonly number[] } & Pick<OdeOptions, "onStep">,
): { states: Matrix; inputs: Matrix } {
  const matrices = [asColumn(loop.drift), loop.inputGain, loop.inputMatrix, asColumn(loop.demand)];
  const evaluate = compileMatrices(matrices, loop.states);
  const inputMatrixAt = compileMatrices([loop.inputMatrix], loop.states);
  const undefinedInput = Matrix.column(loop.demand.map(() => Number.NaN));
  const solveLaw = (t: number, x: Vector) => {
    const [drift, inputGain, inputMatrix, demand] = evaluate(t, x);
    return { drift, inputGain, u: attempt(() => solve(inputMatrix, demand)) ?? undefinedInput };
  };
  const derivative = (t: number, x: Vector, out: Float64Array) => {
    const { drift, inputGain, u } = solveLaw(t, x);
    out.set(drift.data);
    const driven = inputGain.mul(u).data;
    for (let i = 0; i < driven.length; i++) out[i] += driven[i];
  };
  // A step can pass over a singular point, but the determinant then changes its sign.
  const orientation = (t: number, x: Vector) => attempt(() => Math.sign(lu(inputMatrixAt(t, x)[0]).determinant()));
  const first = orientation(times[0], start);

  const { states } = integrate({ derivative }, start, times, {
    ...budgetOf(loop),
    tolerance: TOLERANCE,
    scales: sizes.map((size) => NOISE_MARGIN * size),
    maxStep: times[times.length - 1] / 1000,
    onStep: (t, x) => {
      if (orientation(t, x) !== first) throw singular(t, x.subarray(0, loop.inputGain.length));
      onStep?.(t, x);
    },
  });
  return {
    states,
    inputs: Matrix.fromRows(range(states.rows).map((k) => solveLaw(times[k], states.getRow(k)).u.data)),
  };
}
