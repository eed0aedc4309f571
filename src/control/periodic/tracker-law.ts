// The multi-rate tracker as it runs: the differencer, the core and the integrator, one tick at a time.
import { Matrix, type Vector, vcat } from "../../linalg/index.ts";
import type { Step } from "./system.ts";
import { inUse, type Wiring } from "./tracker-model.ts";

/**
 * Step k of the controller, from its state (xᴵ, xᴰ, xᴷ) and its input (y_m, e) to the next state, whose xᴵ is the
 * input u to apply now. It takes many columns at once.
 */
export function advanceTracker(wiring: Wiring, k: number, core: Step, state: Matrix, input: Matrix): Matrix {
  const [m, d] = [wiring.controlled.length, wiring.measured.length];
  const { inputs, outputs } = wiring.gates[k];
  const [integral, remembered, estimate] = [state.sliceRows(0, m), state.sliceRows(m, m + d), state.sliceRows(m + d)];
  const change = vcat(input.sliceRows(0, d).sub(remembered), input.sliceRows(d)).scaleRows(inUse(wiring, outputs));
  const increment = core.C.mul(estimate).add(core.D.mul(change));
  return vcat(
    integral.add(increment.scaleRows(inputs)),
    remembered.add(change.sliceRows(0, d)),
    core.A.mul(estimate).add(core.B.mul(change)),
  );
}

/** The column (y_m, e) for these outputs and references. */
export function trackerInput({ measured, controlled }: Wiring, y: Vector, r: Vector): Matrix {
  return Matrix.column([...measured.map((i) => y[i]), ...controlled.map((i, j) => y[i] - r[j])]);
}

/** The state in which the controller rests with the input u and the outputs y. */
export function trackerAtRest({ measured }: Wiring, order: number, u: readonly number[], y: Vector): Matrix {
  return vcat(Matrix.column([...u, ...measured.map((i) => y[i])]), Matrix.zeros(order, 1));
}

/** The whole controller, from (y_m, e) to u, as a periodic system. */
export function wholeController(wiring: Wiring, core: readonly Step[]): Step[] {
  const m = wiring.controlled.length;
  const channels = m + wiring.measured.length;
  const order = channels + core[0].A.rows;
  const unit = Matrix.identity(order + channels);
  return core.map((step, k) => {
    const next = advanceTracker(wiring, k, step, unit.sliceRows(0, order), unit.sliceRows(order));
    const [A, B] = [next.sliceCols(0, order), next.sliceCols(order)];
    return { A, B, C: A.sliceRows(0, m), D: B.sliceRows(0, m) };
  });
}

/** A plant in a loop: `advance` holds u over the tick k, and `output` reads y. */
export interface Driven {
  output(): number[];
  advance(u: number[], k: number): void;
}

/**
 * The run of a plant that starts at rest under `restingInput`, with a row for each row of `references`. `coreAt` gives
 * step k of the core, and may look at the latest sample of each output and at the reference.
 */
export function runTracker(
  wiring: Wiring,
  plant: Driven,
  coreAt: (k: number, samples: number[], r: number[]) => Step,
  restingInput: readonly number[],
  references: Matrix,
): { outputs: Matrix; inputs: Matrix } {
  let samples = plant.output();
  let u = [...restingInput];
  const [outputs, inputs] = [samples, u].map(({ length }) => Matrix.zeros(references.rows, length));
  let state: Matrix | undefined;
  for (let tick = 0; tick < references.rows; tick++) {
    if (tick > 0) plant.advance(u, tick - 1);
    const [k, y, r] = [tick % wiring.gates.length, plant.output(), references.getRow(tick)];
    samples = samples.map((old, i) => (wiring.gates[k].outputs[i] ? y[i] : old));
    const core = coreAt(k, samples, r);
    state ??= trackerAtRest(wiring, core.A.rows, restingInput, y);
    state = advanceTracker(wiring, k, core, state, trackerInput(wiring, samples, r));
    u = state.sliceRows(0, u.length).getCol(0);
    outputs.setBlock(tick, 0, Matrix.row(y));
    inputs.setBlock(tick, 0, Matrix.row(u));
  }
  return { outputs, inputs };
}
