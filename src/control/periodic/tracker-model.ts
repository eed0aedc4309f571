// The multi-rate tracking problem (Antunes, Silvestre and Cunha): a core C_K sits between a differencer of the measured
// outputs and an integrator at the plant's input, and so sees a periodic plant with the state (x, xᴵ, xᴰ).
import { block, blockDiagonal, congruence, hcat, Matrix, range, reciprocals, solve, vcat } from "../../linalg/index.ts";
import { balancePlant } from "../balance.ts";
import { type Plant, pickOutputs, sizesOf, systemMatrix } from "../plant.ts";
import { weightRoot } from "../tracker/cost.ts";
import { atTick, type Gates, holding, type Pattern } from "./sampling.ts";
import { monodromy, periodicH2Norm, type Step } from "./system.ts";

/** Which outputs the controller uses, and when. */
export interface Wiring extends Pattern {
  readonly measured: number[];
  readonly controlled: number[];
}

export interface TrackerWeights {
  /** CᵀC by default. */
  readonly Q?: Matrix;
  readonly R: Matrix;
  /** bbᵀ by default. */
  readonly stateNoise?: Matrix;
  readonly inputDrift: Matrix;
  readonly referenceNoise: Matrix;
  /** One for each output of the plant. */
  readonly sensorVariances: number[];
}

/** The periodic H2 problem, with the idle inputs and outputs of each step as columns and rows of zeros. */
export interface TrackerModel {
  readonly steps: Step[];
  readonly gates: Gates[];
  readonly Q: Matrix;
  readonly R: Matrix;
  readonly W: Matrix;
  readonly V: Matrix;
}

/** The entries of a list over the plant's outputs in the order of yᴬ: the measured ones, then the controlled ones. */
export function inUse<T>({ measured, controlled }: Wiring, values: readonly T[]): T[] {
  return [...measured, ...controlled].map((i) => values[i]);
}

/** The plant that the core sees, from v to yᴬ, for a plant at the tick. */
export function augmentedSteps({ A: a, B: b, C }: Plant, wiring: Wiring): Step[] {
  const { measured, controlled } = wiring;
  const [m, d] = [b.cols, measured.length];
  const drive = vcat(b, Matrix.identity(m), Matrix.zeros(d, m));
  const sight = block([
    [C.pickRows(measured), Matrix.zeros(d, m), Matrix.identity(d, -1)],
    [C.pickRows(controlled), 0, 0],
  ]);
  return wiring.gates.map(({ inputs, outputs }) => {
    const read = measured.map((i) => outputs[i]);
    const A = block([
      [a, b, 0],
      [0, Matrix.identity(m), 0],
      [C.pickRows(measured).scaleRows(read), 0, holding(read)],
    ]);
    return { A, B: drive.scaleCols(inputs), C: sight.scaleRows(inUse(wiring, outputs)), D: Matrix.zeros(d + m, m) };
  });
}

/** E = [Π; U; C_mΠ]: the state (x, xᴵ, xᴰ) at rest, for each unit reference. */
function restingStates(given: Plant, { measured, controlled }: Wiring): Matrix {
  const { n, m } = sizesOf(given);
  const { plant, states, inputs, outputs } = balancePlant(pickOutputs(given, controlled));
  const atRest = systemMatrix({ ...plant, A: plant.A.shift(plant.dt > 0 ? -1 : 0) });
  const references = vcat(Matrix.zeros(n, m), Matrix.diagonal(reciprocals(outputs)));
  const rest = solve(atRest, references).scaleRows([...states, ...inputs]);
  return vcat(rest, given.C.pickRows(measured).mul(rest.sliceRows(0, n)));
}

/** The plant, continuous or discrete, must have no zero at steady state. */
export function trackerModel(plant: Plant, wiring: Wiring, weights: TrackerWeights): TrackerModel {
  const sampled = atTick(plant, wiring.dt);
  const { B: b, C } = sampled;
  const { Q = C.tMul(C), R, stateNoise = b.mulT(b), inputDrift, referenceNoise } = weights;
  const d = wiring.measured.length;
  const referenceJumps = congruence(restingStates(plant, wiring).t(), referenceNoise);
  return {
    steps: augmentedSteps(sampled, wiring),
    gates: wiring.gates.map(({ inputs, outputs }) => ({ inputs, outputs: inUse(wiring, outputs) })),
    Q: blockDiagonal(Q, Matrix.zeros(b.cols + d)),
    R,
    W: blockDiagonal(stateNoise, inputDrift, Matrix.zeros(d)).add(referenceJumps),
    V: Matrix.diagonal(inUse(wiring, weights.sensorVariances)),
  };
}

/** One step of the loop, in the state (x, xᴵ, xᴰ, xᴷ). */
export function loopTransition({ A, B, C }: Step, core: Step): Matrix {
  return block([
    [A.add(B.mul(core.D.mul(C))), B.mul(core.C)],
    [core.B.mul(C), core.A],
  ]);
}

/** The loop over one period. */
export function loopMonodromy(steps: readonly Step[], core: readonly Step[]): Matrix {
  return monodromy(steps.map((step, k) => loopTransition(step, core[k])));
}

const withoutZeroRows = (M: Matrix): Matrix => M.pickRows(range(M.rows).filter((i) => M.getRow(i).some(Boolean)));

/** The root of the mean of xᵀQx + (Ωv)ᵀR(Ωv) under any core that stabilizes the loop. */
export function loopH2Norm({ steps, gates, Q, R, W, V }: TrackerModel, core: readonly Step[]): number {
  const [rootQ, rootR, rootW, rootV] = [Q, R, W, V].map((weight) => withoutZeroRows(weightRoot(weight)));
  const order = core[0].A.rows;
  const stateCost = hcat(rootQ, Matrix.zeros(rootQ.rows, order));
  const stateNoise = hcat(rootW, Matrix.zeros(rootW.rows, order)).t();
  // From the state noise and the sensor noise to Q^½x and R^½Ωv.
  return periodicH2Norm(
    steps.map((step, k) => {
      const { B, C, D } = core[k];
      const inputCost = withoutZeroRows(rootR.scaleCols(gates[k].inputs));
      const sensorNoise = withoutZeroRows(rootV.scaleCols(gates[k].outputs)).t();
      return {
        A: loopTransition(step, core[k]),
        B: hcat(stateNoise, vcat(step.B.mul(D), B).mul(sensorNoise)),
        C: vcat(stateCost, inputCost.mul(hcat(D.mul(step.C), C))),
        D: blockDiagonal(Matrix.zeros(rootQ.rows, rootW.rows), inputCost.mul(D).mul(sensorNoise)),
      };
    }),
  );
}
