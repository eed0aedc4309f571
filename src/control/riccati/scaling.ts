import { type Matrix, powerOfTwo, range, reciprocals } from "../../linalg/index.ts";
import type { Candidate, RiccatiEquation } from "./equation.ts";

/** The given x and u are the scaled ones times these powers of two. */
export interface Units {
  readonly states: number[];
  readonly inputs: number[];
}

const MAXIMUM_SWEEPS = 100;

export function inUnits({ A, B, Q, R, S, discrete }: RiccatiEquation, { states, inputs }: Units): RiccatiEquation {
  const perState = reciprocals(states);
  return {
    A: A.scaleSides(perState, states),
    B: B.scaleSides(perState, inputs),
    Q: Q.scaleSides(states, states),
    R: R.scaleSides(inputs, inputs),
    S: S?.scaleSides(states, inputs),
    discrete,
  };
}

export function gainInUnits(K: Matrix, { states, inputs }: Units): Matrix {
  return K.scaleSides(reciprocals(inputs), states);
}

export function candidateInUnits({ X, K }: Candidate, units: Units): Candidate {
  return { X: X.scaleSides(units.states, units.states), K: gainInUnits(K, units) };
}

/** The units that undo these. */
export function inverseUnits({ states, inputs }: Units): Units {
  return { states: reciprocals(states), inputs: reciprocals(inputs) };
}

/** Units in which each input costs about 1. In discrete time its effect on the next state counts, as R may be 0. */
function inputUnits({ B, Q, R, discrete }: RiccatiEquation): number[] {
  const cost = discrete ? R.abs().add(B.abs().tMul(Q.abs().mul(B.abs()))) : R;
  return cost.getDiagonal().map((entry) => 1 / powerOfTwo(Math.sqrt(Math.abs(entry))));
}

/** Σⱼ |Mⱼᵢ|·uⱼ + |Nⱼᵢ|·vⱼ without the diagonal entries. */
function offDiagonalSum(i: number, M: Matrix, u: Float64Array, N: Matrix, v: Float64Array): number {
  const { rows: n, data: first } = M;
  const { data: second } = N;
  let total = 0;
  for (let j = 0, k = i * n; j < n; j++, k++)
    if (j !== i) total += Math.abs(first[k]) * u[j] + Math.abs(second[k]) * v[j];
  return total;
}

/**
 * Scales the states so that the Hamiltonian [A, G; Q, Aᵀ] has rows and columns of like sums, and stays Hamiltonian
 * (Benner, 2001). A's diagonal counts on both sides, which keeps a state without couplings from drifting.
 */
function stateUnits(A: Matrix, G: Matrix, Q: Matrix, discrete: boolean): number[] {
  const common = powerOfTwo(Math.sqrt(Math.sqrt(G.maxAbs()) / Math.sqrt(Q.maxAbs())));
  const scales = new Float64Array(A.rows).fill(common);
  const inverses = new Float64Array(A.rows).fill(1 / common);
  const At = A.t();
  for (let sweep = 0, changed = true; changed && sweep < MAXIMUM_SWEEPS; sweep++) {
    changed = false;
    for (let i = 0; i < A.rows; i++) {
      const d = scales[i];
      const own = 1e-3 * Math.abs(A.get(i, i) - Number(discrete));
      const col = own + d * (offDiagonalSum(i, A, inverses, Q, scales) + d * Math.abs(Q.get(i, i)));
      const row = own + (offDiagonalSum(i, At, scales, G, inverses) + Math.abs(G.get(i, i)) / d) / d;
      if (row < 4.5 * col && col < 4.5 * row) continue;
      const scale = d * powerOfTwo(Math.sqrt(Math.sqrt(row / col)));
      if (scale === d || !(scale > 1e-150 && scale < 1e150)) continue;
      scales[i] = scale;
      inverses[i] = 1 / scale;
      changed = true;
    }
  }
  return range(A.rows).map((i) => scales[i]);
}

export function balancingUnits(equation: RiccatiEquation): Units {
  const inputs = inputUnits(equation);
  const B = equation.B.scaleCols(inputs);
  return { states: stateUnits(equation.A, B.mulT(B), equation.Q, equation.discrete), inputs };
}
