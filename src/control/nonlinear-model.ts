import { copyEntries, Matrix, range, type Vector } from "../linalg/index.ts";
import {
  compileFormulas,
  type Formula,
  isConstant,
  jacobianOf,
  nodeCount,
  substitute,
  variablesOf,
} from "../numerics/formula/index.ts";
import { integrate, type OdeOptions, type OdeSystem, type Trajectory } from "../numerics/ode/index.ts";
import type { Plant } from "./plant.ts";

/** ẋ = f(t, x, u), y = g(t, x, u). The formulas are as they were written, with the parameters by name. */
export interface NonlinearModel {
  readonly states: readonly string[];
  readonly inputs: readonly string[];
  readonly parameters: ReadonlyMap<string, number>;
  readonly derivatives: readonly Formula[];
  readonly outputs: readonly Formula[];
}

/** Writes the values of some formulas at (t, x, u) into `out`. */
export type ModelFunction = (t: number, x: Vector, u: Vector, out: Float64Array | number[]) => void;

/** Any formulas over the model's names, such as its `derivatives` or `outputs`, as a fast function. */
export function compileOver(model: NonlinearModel, formulas: readonly Formula[]): ModelFunction {
  const [n, m] = [model.states.length, model.inputs.length];
  const evaluate = compileFormulas(substitute(formulas, model.parameters), [...model.states, ...model.inputs, "t"]);
  const values = new Float64Array(n + m + 1);
  return (t, x, u, out) => {
    copyEntries(x, n, values, 0);
    copyEntries(u, m, values, n);
    values[n + m] = t;
    evaluate(values, out);
  };
}

/** The exact ∂formulas/∂names as a function of (t, x, u). Only the entries that are not zero are evaluated. */
function compileJacobian(model: NonlinearModel, formulas: readonly Formula[], names: readonly string[]) {
  const entries = jacobianOf(substitute(formulas, model.parameters), names).flatMap((row, i) =>
    row.flatMap((formula, j) => (isConstant(formula, 0) ? [] : [{ formula, i, j }])),
  );
  const evaluate = compileOver(
    model,
    entries.map(({ formula }) => formula),
  );
  const values = new Float64Array(entries.length);
  return (t: number, x: Vector, u: Vector): Matrix => {
    evaluate(t, x, u, values);
    const J = Matrix.zeros(formulas.length, names.length);
    for (const [k, { i, j }] of entries.entries()) J.set(i, j, values[k]);
    return J;
  };
}

/** The value of each of the model's names, for `evaluateFormula`. */
export function namedValues(model: NonlinearModel, t: number, x: Vector, u: Vector): Map<string, number> {
  const values = new Map(model.parameters).set("t", t);
  for (const [i, name] of model.states.entries()) values.set(name, x[i]);
  for (const [j, name] of model.inputs.entries()) values.set(name, u[j]);
  return values;
}

/** The exact Jacobians as a function of the point. Where the model is singular, an entry is not finite. */
export function linearizer(model: NonlinearModel): (x: Vector, u: Vector, t?: number) => Plant {
  const { states, inputs, derivatives, outputs } = model;
  const jacobian = compileJacobian(model, [...derivatives, ...outputs], [...states, ...inputs]);
  const n = states.length;
  return (x, u, t = 0) => {
    const J = jacobian(t, x, u);
    const [top, bottom] = [J.sliceRows(0, n), J.sliceRows(n)];
    return { A: top.sliceCols(0, n), B: top.sliceCols(n), C: bottom.sliceCols(0, n), D: bottom.sliceCols(n), dt: 0 };
  };
}

/** The model without inputs that results when they follow these formulas in t. */
export function drivenBy(model: NonlinearModel, signals: readonly Formula[]): NonlinearModel {
  const inputs = new Map(model.inputs.map((name, j) => [name, signals[j]]));
  const [derivatives, outputs] = [substitute(model.derivatives, inputs), substitute(model.outputs, inputs)];
  return { ...model, inputs: [], derivatives, outputs };
}

export const dependsOnTime = (model: NonlinearModel): boolean => variablesOf(...model.derivatives).has("t");

/** The model for an integrator. It reads its input from `held`, which the caller changes between intervals. */
export function odeSystemOf(model: NonlinearModel, held: Vector): OdeSystem {
  const derivative = compileOver(model, model.derivatives);
  let jacobian: ReturnType<typeof compileJacobian> | undefined;
  return {
    derivative: (t, x, out) => derivative(t, x, held, out),
    jacobian: (t, x) => {
      jacobian ??= compileJacobian(model, model.derivatives, [...model.states, "t"]);
      return jacobian(t, x, held);
    },
  };
}

/** About how many operations an explicit step takes. */
export const stepOperations = (model: NonlinearModel): number =>
  7 * nodeCount(model.derivatives) + 50 * model.states.length + 200;

/** What one simulation may spend: about a minute, and for a small model a few seconds. */
export const SIMULATION_BUDGET = { operations: 3e10, steps: 5e6 } as const;

/** The integrator's options for a run of this model that may spend this `share` of the budget. */
export function simulationBudget(model: NonlinearModel, share = 1): OdeOptions {
  const [n, operations] = [model.states.length, stepOperations(model)];
  return {
    maxSteps: share * Math.min(SIMULATION_BUDGET.steps, SIMULATION_BUDGET.operations / operations),
    stiffStepCost: 2 + (n ** 3 / 30 + 20 * n ** 2 + 4000) / operations,
  };
}

/** A run over `times`. Row k of `inputs` is held until the next instant. */
export type Simulator = (
  initialState: Vector,
  times: Vector,
  inputs: Matrix,
  options?: Parameters<typeof integrate>[3],
) => Trajectory;

/** Compiles the model once for many runs, each of which may spend this `share` of the budget. */
export function simulatorOf(model: NonlinearModel, share = 1): Simulator {
  const held = range(model.inputs.length);
  const system = odeSystemOf(model, held);
  const budget = simulationBudget(model, share);
  const isTimed = dependsOnTime(model);
  return (initialState, times, inputs, options = {}) =>
    integrate(system, initialState, times, {
      ...budget,
      // A model at rest takes long strides, and would step over a pulse in t.
      maxStep: isTimed ? (times[times.length - 1] - times[0]) / 1000 : Infinity,
      ...options,
      beforeInterval: (k, x) => {
        for (let j = 0; j < held.length; j++) held[j] = inputs.get(k, j);
        options.beforeInterval?.(k, x);
      },
    });
}
