// The staircase of Emami-Naeini and Van Dooren (1982), which restricts a plant to V*: the largest subspace in which
// some input can keep the output at zero.
import { countRank, Householder, hcat, Matrix, nullSpace, pseudoInverse, range, svd, vcat } from "../linalg/index.ts";
import { Random } from "../numerics/random.ts";
import { type Plant, systemMatrix } from "./plant.ts";

/** A plant on a subspace, whose state ξ stands for x = basis·ξ. It has the inputs and the zeros of the whole. */
export interface Restriction {
  readonly plant: Plant;
  readonly basis: Matrix;
}

export interface OutputNulling extends Restriction {
  /** The rank of D at each step. The last is the normal rank, and the restricted plant's number of outputs. */
  readonly ranks: number[];
}

/** Annuls the state along the columns of `normals`; the derivatives of those coordinates become new outputs. */
function restrict({ plant, basis }: Restriction, normals: Matrix): Restriction {
  const count = normals.cols;
  // With the largest entries first, the reflections leave the states that they do not concern exactly as they are.
  const { order } = new Householder(normals.t(), true);
  const Q = new Householder(normals.pickRows(order));
  const keep = (M: Matrix) => Q.premul(M.pickCols(order)).sliceCols(count);
  const A = Q.tMul(keep(plant.A).pickRows(order));
  const B = Q.tMul(plant.B.pickRows(order));
  const [C, D] = [vcat(keep(plant.C), A.sliceRows(0, count)), vcat(plant.D, B.sliceRows(0, count))];
  return { plant: { A: A.sliceRows(count), B: B.sliceRows(count), C, D, dt: plant.dt }, basis: keep(basis) };
}

/** Singular values that await a rank decision, of which the first `known` are known to count. */
interface Decision {
  readonly values: number[];
  readonly known: number;
  readonly of: "D" | "C";
}

/** Yields at each rank decision and is sent the rank, so that two runs can take the same ones. */
function* reduction(given: Plant): Generator<Decision, OutputNulling, number> {
  let current: Restriction = { plant: given, basis: Matrix.identity(given.A.rows) };
  const ranks: number[] = [];
  // Each pass removes at least one state, or ends.
  for (;;) {
    const { C, D } = current.plant;
    const { U, values } = svd(D, "full");
    const rank = yield { values, known: ranks.at(-1) ?? 0, of: "D" };
    const [direct, indirect] = [U.sliceCols(0, rank), U.sliceCols(rank)];
    const rest = svd(indirect.tMul(C));
    const normals = rest.V.sliceCols(0, yield { values: rest.values, known: 0, of: "C" });
    current = { ...current, plant: { ...current.plant, C: direct.tMul(C), D: direct.tMul(D) } };
    ranks.push(rank);
    if (normals.cols === 0) return { ...current, ranks };
    current = restrict(current, normals);
  }
}

/** Singular values below this, relative to the plant, might be rounding errors that the steps have amplified. */
const DOUBTFUL = 1e-5;
/** The relative change of each entry in the twin run: some tens of roundings. */
const JITTER = 2e-14;

/** The plant with each entry changed in its last two digits. */
export function jittered(plant: Plant): Plant {
  const random = new Random();
  const jitter = (M: Matrix) => M.map((value) => value * (1 + JITTER * random.uniform(-1, 1)));
  return { A: jitter(plant.A), B: jitter(plant.B), C: jitter(plant.C), D: jitter(plant.D), dt: plant.dt };
}

/**
 * Restricts a balanced plant to V*. Without a `tolerance`, a small singular value counts only if it passes the rank
 * rule and also recurs, to two digits, in a twin run on slightly perturbed data: amplified rounding does not.
 * `amplified` tells that such a value was dropped, so that the result is no more accurate than it was small.
 */
export function outputNulling(plant: Plant, tolerance?: number): OutputNulling & { amplified: boolean } {
  const system = systemMatrix(plant);
  const [size, scale] = [Math.max(system.rows, system.cols), system.norm1()];
  const decisions: number[] = [];
  let twin: ReturnType<typeof reduction> | undefined;
  let twinSteps = 0;
  let amplified = false;
  const twinValues = (): number[] => {
    twin ??= reduction(jittered(plant));
    let step = twin.next(decisions[twinSteps++ - 1]);
    while (twinSteps <= decisions.length) step = twin.next(decisions[twinSteps++ - 1]);
    return step.done ? [] : step.value.values;
  };
  const decide = ({ values, known, of }: Decision): number => {
    const rank = Math.max(known, countRank(values, size, { tolerance, scale }));
    // Noise that has been seen in D goes on growing from step to step, to any size.
    const doubtful = amplified && of === "D" ? Infinity : DOUBTFUL * scale;
    if (tolerance !== undefined || rank === known || values[rank - 1] > doubtful) return rank;
    const again = twinValues();
    const isNoise = (i: number) => values[i] <= doubtful && Math.abs(values[i] - again[i]) > 0.01 * values[i];
    const firstNoise = range(known, rank).find(isNoise);
    amplified ||= firstNoise !== undefined;
    return firstNoise ?? rank;
  };
  const run = reduction(plant);
  let step = run.next(0);
  while (!step.done) {
    decisions.push(decide(step.value));
    step = run.next(decisions[decisions.length - 1]);
  }
  return { ...step.value, amplified };
}

/**
 * The motion with zero output of a plant whose D has full row rank: under u = −Fξ + Nv it is ξ̇ = Aξ + Bv, where
 * the orthonormal columns of N span ker D. The modes that v does not move are the plant's zeros.
 */
export function zeroDynamics(plant: Plant): { A: Matrix; B: Matrix; F: Matrix; N: Matrix } {
  const F = pseudoInverse(plant.D, { tolerance: 0 }).mul(plant.C);
  const N = nullSpace(plant.D, { tolerance: 0 });
  return { A: plant.A.sub(plant.B.mul(F)), B: plant.B.mul(N), F, N };
}

/** Orthonormal columns that span the pairs [ξ; u] with zero output, for a D of full row rank. */
export function silentPairs({ C, D }: Plant): Matrix {
  return new Householder(hcat(C, D).t()).q().sliceCols(C.rows);
}
