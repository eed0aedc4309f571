// The separate loops into which feedback and a precompensator can turn a right-invertible plant (Bańka, 1994), found
// by orthogonal steps in place of Smith forms.
import { type BalancedPlant, balancePlant, rescale } from "../../../control/balance.ts";
import { splitControllable } from "../../../control/controllability.ts";
import { outputNulling, zeroDynamics } from "../../../control/output-nulling.ts";
import { type Plant, pickOutputs, project, systemMatrix } from "../../../control/plant.ts";
import { meanValue } from "../../../control/spectrum.ts";
import { MOST_REPEATS } from "../../../control/zero-conditions.ts";
import { invariantZeros, type ZeroStructure } from "../../../control/zeros.ts";
import {
  blockDiagonal,
  type Complex,
  cAbs,
  cDistance,
  complex,
  defaultTolerance,
  EPS,
  Matrix,
  NumericalError,
  orderSchur,
  orthogonalComplement,
  range,
  schur,
} from "../../../linalg/index.ts";

/** A − I has the structure of A, and shows it at its true size however fast the plant is sampled. */
function increments(plant: Plant): Plant {
  // The last bits of an integrator's 1 are no motion, and must not set the scale.
  return { ...plant, A: plant.A.shift(-1).map((entry, i, j) => (i === j && Math.abs(entry) <= 4 * EPS ? 0 : entry)) };
}

export function balanceIncrements(given: Plant): BalancedPlant {
  const { states, inputs, outputs } = balancePlant(increments(given));
  return { plant: rescale(given, states, inputs, outputs), states, inputs, outputs };
}

/** The zeros, finite and infinite, with ranks decided at this fraction of the system matrix's norm. */
export function zerosOf(plant: Plant, tolerance: number): ZeroStructure {
  const structure = invariantZeros(increments(plant), tolerance);
  return { ...structure, zeros: structure.zeros.map(({ re, im }) => complex(re + 1, im)) };
}

/** A zero this near to the circle of cancellation counts as on it. */
const ON_CIRCLE = 1e-8;
/** Rounding scatters a k-fold zero by less than the k-th root of this. */
const SCATTER = 1e-12;

/** Tells the zeros inside the radius. A repeated zero on the circle stays whole, wherever rounding puts its parts. */
export function cancellable(zeros: readonly Complex[], radius: number): (zero: Complex) => boolean {
  return (zero) => {
    const nearest = [...zeros].sort((a, b) => cDistance(a, zero) - cDistance(b, zero));
    const isOnCircle = (k: number) => {
      const centre = meanValue(nearest.slice(0, k));
      return Math.abs(cAbs(centre) - radius) <= ON_CIRCLE && cDistance(nearest[k - 1], centre) ** k <= SCATTER;
    };
    return cAbs(zero) < radius && !range(1, Math.min(MOST_REPEATS, zeros.length) + 1).some(isOnCircle);
  };
}

/** Under u = inputs·ξ + spare·v the state x = states·ξ keeps the output at zero, and ξ⁺ = Aξ + Bv. */
export interface SilentMotion {
  readonly states: Matrix;
  readonly inputs: Matrix;
  readonly spare: Matrix;
  readonly A: Matrix;
  readonly B: Matrix;
}

/** The motion in the invariant subspace with these orthonormal columns. */
function within({ states, inputs, spare, A, B }: SilentMotion, V: Matrix): SilentMotion {
  return { states: states.mul(V), inputs: inputs.mul(V), spare, A: V.tMul(A.mul(V)), B: V.tMul(B) };
}

/** All motion with zero output. Its first `free` states are those that v reaches; the modes of the rest are zeros. */
function silentMotion(plant: Plant, tolerance: number): { motion: SilentMotion; free: number } {
  const moving = increments(plant);
  const restricted = outputNulling(moving, tolerance);
  const { A, B, F, N } = zeroDynamics(restricted.plant);
  if (N.cols !== plant.B.cols - plant.C.rows) throw new NumericalError("the plant is too near to losing its rank");
  const isIdle = B.norm() <= tolerance * systemMatrix(moving).norm1();
  const { Q, order } = splitControllable(A, isIdle ? B.scale(0) : B, tolerance);
  return { motion: within({ states: restricted.basis, inputs: F.neg(), spare: N, A: A.shift(1), B }, Q), free: order };
}

/** The motion of one output alone, with the scalar system from its input wᵢ = v to that output. */
export interface Loop {
  readonly motion: SilentMotion;
  readonly system: Plant;
  readonly zeros: Complex[];
  readonly delay: number;
}

function loopOf(square: Plant, output: number, tolerance: number): Loop {
  const others = range(square.C.rows).filter((i) => i !== output);
  const { motion: all, free } = silentMotion(pickOutputs(square, others), tolerance);
  const motion = within(all, Matrix.identity(all.A.rows).sliceCols(0, free));
  const { C, D, dt } = pickOutputs(square, [output]);
  const seen = C.mul(motion.states).add(D.mul(motion.inputs));
  const system = { A: motion.A, B: motion.B, C: seen, D: D.mul(motion.spare), dt };
  // Finding the zeros balances this system, which would make couplings of what the projections left of its zeros.
  const noise = defaultTolerance(square.A.rows) * systemMatrix(increments(square)).norm1();
  const clean = (M: Matrix) => M.map((entry) => (Math.abs(entry) > noise ? entry : 0));
  const cleaned = { A: clean(system.A), B: clean(system.B), C: clean(seen), D: clean(system.D), dt };
  const { zeros } = zerosOf(cleaned, tolerance);
  return { motion, system, zeros, delay: free - zeros.length };
}

export interface Structure {
  /** What y never shows: first the `free` states that the spare inputs reach, then those of the cancelled zeros. */
  readonly hidden: SilentMotion;
  readonly free: number;
  readonly cancelled: Complex[];
  readonly kept: Complex[];
  /** Z and U₁: the square plant that is left has the state Zᵀx, and its input ū adds U₁ū to u. */
  readonly visible: Matrix;
  readonly steering: Matrix;
  /** In the square plant's states and inputs. */
  readonly loops: Loop[];
}

/** For a balanced plant that is controllable and right invertible. */
export function structureOf(plant: Plant, cancelRadius: number, tolerance: number): Structure {
  const { motion, free } = silentMotion(plant, tolerance);
  const fixed = schur(motion.A.sliceRows(free).sliceCols(free));
  const { U, values, count } = orderSchur(fixed, cancellable(fixed.values, cancelRadius));
  const hidden = within(motion, blockDiagonal(Matrix.identity(free), U.sliceCols(0, count)));
  const [visible, steering] = [orthogonalComplement(hidden.states), orthogonalComplement(hidden.spare)];
  const square = project({ ...plant, B: plant.B.mul(steering), D: plant.D.mul(steering) }, visible);
  const loops = range(plant.C.rows).map((i) => loopOf(square, i, tolerance));
  return { hidden, free, cancelled: values.slice(0, count), kept: values.slice(count), visible, steering, loops };
}
