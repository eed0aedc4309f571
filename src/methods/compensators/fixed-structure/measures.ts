// The three measures of a loop that the search weighs, with their gradients in the loop's A and B.
import { frequencyPoint, gainOf, hessenbergResponse } from "../../../control/frequency.ts";
import { peakGain } from "../../../control/peak-gain.ts";
import type { Plant } from "../../../control/plant.ts";
import { abscissa } from "../../../control/stability.ts";
import { type BalancedSchur, balancedSchur, solveWithForms, transposedSchur } from "../../../control/sylvester.ts";
import {
  type Complex,
  ComplexMatrix,
  cDiv,
  complex,
  complexSolve,
  complexSvd,
  Matrix,
  twoSidedEigen,
} from "../../../linalg/index.ts";

export interface Measure {
  readonly value: number;
  gradient(): { readonly A: Matrix; readonly B: Matrix };
}

const columnOf = (M: ComplexMatrix, j: number) => M.mapParts((part) => part.sliceCols(j, j + 1));

/**
 * ‖Φ − Φm‖₂² for a stable loop and its Schur form. With the Gramians X and Y of the difference the gradients are the
 * loop's blocks of 2YX and 2Y[B; Bm]. Only the blocks that change with the loop are solved for.
 */
export function squaredErrorFrom(target: Plant, targetNorm: number): (loop: Plant, form: BalancedSchur) => Measure {
  const targetForm = balancedSchur(target.A);
  const targetTransposed = transposedSchur(targetForm);
  const gramian = (left: BalancedSchur, right: BalancedSchur, Q: Matrix) => solveWithForms(left, right, Q.neg(), false);
  return ({ B, C }, form) => {
    const transposed = transposedSchur(form);
    const [X, crossX] = [gramian(form, transposed, B.mulT(B)), gramian(form, targetTransposed, B.mulT(target.B))];
    return {
      value: C.mul(X).dot(C) - 2 * C.mul(crossX).dot(target.C) + targetNorm ** 2,
      gradient() {
        const [Y, crossY] = [
          gramian(transposed, form, C.tMul(C)),
          gramian(transposed, targetForm, C.tMul(target.C).neg()),
        ];
        return { A: Y.mul(X).add(crossY.mulT(crossX)).scale(2), B: Y.mul(B).add(crossY.mul(target.B)).scale(2) };
      },
    };
  };
}

/** The largest real part of the poles. That pole, with the eigenvectors l and r, moves by lᴴ·ΔA·r/lᴴr. */
export function abscissaOf({ A, B }: Plant, poles: readonly Complex[]): Measure {
  return {
    value: abscissa(poles),
    gradient() {
      const { values, left, right } = twoSidedEigen(A);
      const rightmost = abscissa(values);
      const k = values.findIndex(({ re }) => re === rightmost);
      const [l, r] = [columnOf(left, k).h(), columnOf(right, k)];
      const projector = r.mul(l).scale(cDiv(complex(1), l.mul(r).get(0, 0)));
      return { A: projector.re.t(), B: Matrix.zeros(B.rows, B.cols) };
    },
  };
}

/** ‖Φ‖∞ of a stable loop. With the top singular vectors u and v at the peak, it moves by Re(uᴴ·ΔΦ·v). */
export function peakOf(loop: Plant, { T, V, W, values }: BalancedSchur): Measure {
  const triangular = { ...loop, A: T, B: W.tMul(loop.B), C: loop.C.mul(V) };
  const respond = hessenbergResponse(triangular);
  const { gain, frequency } = peakGain(triangular, values, (w) => gainOf(respond(frequencyPoint(w, 0))));
  return {
    value: gain,
    gradient() {
      const s = frequencyPoint(frequency, 0);
      const singular = complexSvd(respond(s));
      const [u, v] = [columnOf(singular.U, 0), columnOf(singular.V, 0)];
      const pencil = ComplexMatrix.pencil(s, T);
      const reached = complexSolve(pencil, v.premul(triangular.B)).premul(V);
      const seen = complexSolve(pencil.h(), u.premul(triangular.C.t())).premul(W);
      return { A: seen.mul(reached.h()).re, B: seen.mul(v.h()).re };
    },
  };
}
