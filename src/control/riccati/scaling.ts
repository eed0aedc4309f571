import { type Matrix, powerOfTwo, range } from "../../linalg/index.ts";
import type { Candidate, RiccatiEquation } from "./equation.ts";

/** The given x and u are the scaled ones times these powers of two. */
export interface Units {
  readonly states: number[];
  readonly inputs: number[];
}

const MAXIMUM_SWEEPS = 100;

const reciprocals = (scales: number[]) => scales.map((scale) => 1 / scale);

export function inUnits({ A, B, Q, R, S, discrete }: RiccatiEquation, { states, inputs }: Units): RiccatiEquation {
  const perState = reciprocals(states);
  return {
    A: A.scaleRows(perState).scaleCols(states),
    B: B.scaleRows(perState).scaleCols(inputs),
    Q: Q.scaleRows(states).scaleCols(states),
    R: R.scaleRows(inputs).scaleCols(inputs),
    S: S?.scaleRows(states).scaleCols(inputs),
    discrete,
  };
}

export function gainInUnits(K: Matrix, { states, inputs }: Units): Matrix {
  return K.scaleRows(reciprocals(inputs)).scaleCols(states);
}

export function candidateInUnits({ X, K }: Candidate, units: Units): Candidate {
  return { X: X.scaleRows(units.states).scaleCols(units.states), K: gainInUnits(K, units) };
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

/** Σⱼ |Mⱼᵢ|·weightⱼ without the diagonal entry. */
function offDiagonalSum({ data, rows }: Matrix, i: number, weights: number[]): number {
  let total = 0;
  for (let j = 0; j < rows; j++) if (j !== i) total += Math.abs(data[j + i * rows]) * weights[j];
  return total;
}

/**
 * Scales the states so that the Hamiltonian [A, G; Q, Aᵀ] has rows and columns of like sums, and stays Hamiltonian
 * (Benner, 2001). A's diagonal counts on both sides, which keeps a state without couplings from drifting.
 */
function stateUnits(A: Matrix, G: Matrix, Q: Matrix, discrete: boolean): number[] {
  const common = powerOfTwo(Math.sqrt(Math.sqrt(G.maxAbs()) / Math.sqrt(Q.maxAbs())));
  const scales = range(A.rows).map(() => common);
  const inverses = reciprocals(scales);
  const At = A.t();
  for (let sweep = 0, changed = true; changed && sweep < MAXIMUM_SWEEPS; sweep++) {
    changed = false;
    for (let i = 0; i < A.rows; i++) {
      const d = scales[i];
      const own = 1e-3 * Math.abs(A.get(i, i) - Number(discrete));
      const col = own + d * (offDiagonalSum(A, i, inverses) + offDiagonalSum(Q, i, scales) + d * Math.abs(Q.get(i, i)));
      const row =
        own + (offDiagonalSum(At, i, scales) + offDiagonalSum(G, i, inverses) + Math.abs(G.get(i, i)) / d) / d;
      if (row < 4.5 * col && col < 4.5 * row) continue;
      const scale = d * powerOfTwo(Math.sqrt(Math.sqrt(row / col)));
      if (scale === d || !(scale > 1e-150 && scale < 1e150)) continue;
      scales[i] = scale;
      inverses[i] = 1 / scale;
      changed = true;
    }
  }
  return scales;
}

export function balancingUnits(equation: RiccatiEquation): Units {
  const inputs = inputUnits(equation);
  const B = equation.B.scaleCols(inputs);
  return { states: stateUnits(equation.A, B.mulT(B), equation.Q, equation.discrete), inputs };
}
