import {
  balance,
  type Complex,
  cAbs,
  cAdd,
  cConj,
  cDistance,
  cMul,
  complex,
  EPS,
  type Matrix,
  range,
  reciprocals,
  type Schur,
  schur,
  solveQuasiTriangular,
  Twofold,
} from "../linalg/index.ts";
import { Random } from "../numerics/random.ts";
import { Refusal } from "../numerics/refusal.ts";
import { describeValues } from "./spectrum.ts";

/** A = V·T·Wᵀ with Wᵀ = V⁻¹: the real Schur form of the balanced matrix, with the scales folded into its basis. */
export interface BalancedSchur extends Schur {
  readonly V: Matrix;
  readonly W: Matrix;
}

export function balancedSchur(A: Matrix): BalancedSchur {
  const { balanced, scales } = balance(A);
  const form = schur(balanced);
  return { ...form, V: form.U.scaleRows(scales), W: form.U.scaleRows(reciprocals(scales)) };
}

/** The form of Aᵀ from that of A: Tᵀ is upper triangular again when its rows and columns are read backwards. */
export function transposedSchur({ T, U, V, W, values }: BalancedSchur): BalancedSchur {
  const backwards = range(T.rows).reverse();
  const [reversedU, reversedV, reversedW] = [U, V, W].map((M) => M.pickCols(backwards));
  const reversedT = T.t().pickRows(backwards).pickCols(backwards);
  return { T: reversedT, U: reversedU, V: reversedW, W: reversedV, values: backwards.map((i) => cConj(values[i])) };
}

/** X with AX + XB = C, or if `discrete` AXB − X = C, from the forms of A and B (Bartels and Stewart, 1972). */
export function solveWithForms(a: BalancedSchur, b: BalancedSchur, C: Matrix, discrete: boolean): Matrix {
  return a.V.mul(solveQuasiTriangular(a.T, b.T, a.W.tMul(C).mul(b.V), discrete)).mulT(b.W);
}

/** A solution with an estimate of its relative error, in the Frobenius norm. */
export interface Refined {
  readonly X: Matrix;
  readonly error: number;
}

/** A change of M such as rounding its entries makes. What it does to a solution measures the problem's conditioning. */
export function roundingNoise(M: Matrix, random: Random): Matrix {
  return M.map((entry) => entry * EPS * random.uniform(-1, 1));
}

const MAXIMUM_REFINEMENTS = 12;
const SETTLED = 1e-11;
/** An error above this shows an equation that is singular to working precision. */
const HOPELESS = 1e-2;

/** The eigenvalues of A and B that come nearest to making the equation singular, and how near. */
function nearestResonance(a: Schur, b: Schur, discrete: boolean): { gap: number; modes: Complex[] } {
  let nearest = { gap: Infinity, modes: [] as Complex[] };
  for (const x of a.values) {
    for (const y of b.values) {
      const gap = discrete ? cDistance(cMul(x, y), complex(1)) : cAbs(cAdd(x, y));
      if (gap < nearest.gap) nearest = { gap, modes: [x, y] };
    }
  }
  return nearest;
}

function singularEquation(modes: Complex[], discrete: boolean): Refusal {
  const relation = discrete ? "have the product 1" : "add up to 0";
  return new Refusal(
    "singular-equation",
    `The eigenvalues ${describeValues(modes)} ${relation}, to the precision with which they are known, so the equation has no unique solution. Shift or remove these modes.`,
    { evidence: { modes } },
  );
}

/**
 * Solves, then corrects by residuals in extra precision. The error is the last correction, or what rounding A and B
 * does to X if that is more.
 */
export function refinedSylvester(
  A: Matrix,
  B: Matrix,
  C: Matrix,
  discrete: boolean,
  [a, b] = [balancedSchur(A), balancedSchur(B)],
): Refined {
  const { gap, modes } = nearestResonance(a, b, discrete);
  if (C.isEmpty) return { X: C, error: 0 };
  const [weightA, weightB] = discrete ? [cAbs(modes[1] ?? complex(0)), cAbs(modes[0] ?? complex(0))] : [1, 1];
  if (gap <= 4 * EPS * (weightA * a.T.norm() + weightB * b.T.norm())) throw singularEquation(modes, discrete);
  const random = new Random();
  if (C.maxAbs() === 0) {
    // X = 0 is untouched by rounding, so only another right side shows whether it is the only solution.
    refinedSylvester(A, B, a.V.mul(random.matrix(C.rows, C.cols)).mulT(b.W), discrete, [a, b]);
    return { X: C, error: 0 };
  }
  const excess = (X: Matrix) => {
    const AX = new Twofold(A).mul(X);
    return (discrete ? AX.mul(B).sub(X) : AX.add(new Twofold(X).mul(B))).sub(C).high;
  };
  let X = solveWithForms(a, b, C, discrete);
  let error = Infinity;
  for (let step = 0; step < MAXIMUM_REFINEMENTS && error > SETTLED; step++) {
    const correction = solveWithForms(a, b, excess(X), discrete);
    const previous = error;
    error = correction.norm() / (X.norm() || 1);
    if (error > previous / 2) break;
    X = X.sub(correction);
  }
  const [left, right] = [roundingNoise(A, random).mul(X), X.mul(roundingNoise(B, random))];
  const drift = solveWithForms(a, b, discrete ? left.mul(B).add(A.mul(right)) : left.add(right), discrete);
  error = Math.max(error, drift.norm() / (X.norm() || 1));
  if (error > HOPELESS) throw singularEquation(modes, discrete);
  return { X, error };
}

/** X with AX + XB = C. Refuses with `singular-equation` if A and −B share an eigenvalue. */
export function solveSylvester(A: Matrix, B: Matrix, C: Matrix): Matrix {
  return refinedSylvester(A, B, C, false).X;
}
