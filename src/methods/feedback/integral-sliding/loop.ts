// Integrates a plant whose input is the solution of inputMatrix·u = demand.
import { attempt, lu, Matrix, maxAbs, range, solve, type Vector } from "../../../linalg/index.ts";
import { type Formula, jacobianOf, minus, nodeCount, plus, variable } from "../../../numerics/formula/index.ts";
import { integrate, type OdeOptions, RODASP } from "../../../numerics/ode/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { asColumn, compileMatrices, type Rows } from "./evaluate.ts";
import { product } from "./model.ts";

/** ẋ = drift + inputGain·u, over t and the states. Those beyond the rows of `inputGain` are the controller's. */
export interface Loop {
  readonly states: readonly string[];
  readonly drift: readonly Formula[];
  readonly inputGain: Rows;
  readonly inputMatrix: Rows;
  readonly demand: readonly Formula[];
}

/** A step may err by `tolerance` times a state, plus that state's entry of `floors`. */
interface RunOptions extends Pick<OdeOptions, "onStep"> {
  readonly tolerance: number;
  readonly floors: readonly number[];
}

/** The integrator's absolute tolerance is about this part of its scales. */
const FLOOR_OF_SCALE = 1e-14;

/** What one run may spend. */
const BUDGET = { operations: 8e9, steps: 3e5 };

/** Beyond this many nodes the Jacobian's formulas take too much memory, and differences stand in. */
const LARGEST_JACOBIAN = 4e6;

/** The size of each state for the integrator, by its start. */
export function startingSizes(start: readonly number[]): number[] {
  return start.map((value) => Math.abs(value) || Math.min(1, maxAbs(start)) || 1);
}

/** A stiff step costs more by its Jacobian, of which differences take one evaluation for each state. */
function budgetOf({ states, demand }: Loop, nodes: number, isExact: boolean): OdeOptions {
  const evaluation = nodes + demand.length ** 3 + 1000;
  return {
    maxSteps: Math.min(BUDGET.steps, BUDGET.operations / (7 * evaluation)),
    stiffStepCost: 2 + states.length / (isExact ? 25 : 7),
  };
}

/** [∂/∂x ∂/∂t] of the loop at (t, [x; u]), where u moves with them so as to keep inputMatrix·u = demand. */
function compileJacobian({ states, drift, inputGain, inputMatrix, demand }: Loop) {
  // No name of a user's has a space.
  const inputs = demand.map((_, j) => `u ${j}`);
  const [driven, supplied] = [inputGain, inputMatrix].map((M) => product(M, inputs.map(variable)));
  const rates = drift.map((rate, i) => (i < driven.length ? plus(rate, driven[i]) : rate));
  const shortfall = demand.map((entry, j) => minus(entry, supplied[j]));
  const partials = [rates, shortfall].map((formulas) => jacobianOf(formulas, [...states, "t"]));
  const evaluate = compileMatrices([...partials, inputGain, inputMatrix], [...states, ...inputs]);
  return (t: number, point: Vector): Matrix => {
    const [direct, ofShortfall, G, M] = evaluate(t, point);
    const ofInput = attempt(() => solve(M, ofShortfall)) ?? ofShortfall.scale(Number.NaN);
    return direct.setBlock(0, 0, direct.sliceRows(0, G.rows).add(G.mul(ofInput)));
  };
}

function singular(time: number, state: Vector): Refusal {
  const message = `By t = ${Number(time.toPrecision(6))} the law's inputMatrix is singular or has no value, so no input steers the plant. Keep the run where every B has full rank.`;
  return new Refusal("simulation-diverged", message, { evidence: { time, state: Array.from(state) } });
}

/** The loop's states and inputs at `times`. */
export function runLoop(
  loop: Loop,
  start: readonly number[],
  times: number[],
  { tolerance, floors, onStep }: RunOptions,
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
  let exact: ReturnType<typeof compileJacobian> | undefined;
  const jacobian = (t: number, x: Float64Array) => {
    exact ??= compileJacobian(loop);
    return exact(t, [...x, ...solveLaw(t, x).u.data]);
  };
  const nodes = nodeCount(matrices.flat(2));
  const isExact = nodes * start.length <= LARGEST_JACOBIAN;
  const system = isExact ? { derivative, jacobian } : { derivative };
  // A step can pass over a singular point, but the determinant then changes its sign.
  const orientation = (t: number, x: Vector) => attempt(() => Math.sign(lu(inputMatrixAt(t, x)[0]).determinant()));
  const first = orientation(times[0], start);

  const { states } = integrate(system, start, times, {
    ...budgetOf(loop, nodes, isExact),
    tolerance,
    stiffPair: RODASP,
    advice: "Each block multiplies rounding by its slidingGain/boundaryLayer: widen the layers, or lower the gains",
    scales: floors.map((floor) => floor / FLOOR_OF_SCALE),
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
