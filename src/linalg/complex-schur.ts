import { type Complex, cAbs, cAdd, cConj, cDiv, cMul, complex, cScale, cSub } from "./complex.ts";
import { ComplexMatrix } from "./complex-matrix.ts";
import type { Schur } from "./schur.ts";

/** Multiplies columns k and k + 1 by the unitary [c, −s; s, c̄]. */
function rotateColumns(M: ComplexMatrix, k: number, c: Complex, s: number): void {
  const [re, im] = [M.re.data, M.im.data];
  for (let x = k * M.rows, y = x + M.rows, end = y; x < end; x++, y++) {
    const xRe = re[x];
    const xIm = im[x];
    re[x] = xRe * c.re - xIm * c.im + re[y] * s;
    im[x] = xRe * c.im + xIm * c.re + im[y] * s;
    const yRe = re[y];
    re[y] = yRe * c.re + im[y] * c.im - xRe * s;
    im[y] = im[y] * c.re - yRe * c.im - xIm * s;
  }
}

/** The triangular form UᴴTU of a real Schur form, where U is one rotation for each 2 × 2 block. */
export function splitBlocks({ T, values }: Pick<Schur, "T" | "values">) {
  const rotations = values.flatMap((value, k) => {
    if (value.im <= 0) return [];
    const [lead, below] = [cSub(value, complex(T.get(k + 1, k + 1))), T.get(k + 1, k)];
    const length = Math.hypot(cAbs(lead), below);
    return [{ k, c: cScale(lead, 1 / length), s: below / length }];
  });
  /** M ← MU */
  const rotate = (M: ComplexMatrix) => {
    for (const { k, c, s } of rotations) rotateColumns(M, k, c, s);
    return M;
  };
  /** M ← MUᴴ */
  const rotateBack = (M: ComplexMatrix) => {
    for (const { k, c, s } of rotations) rotateColumns(M, k, cConj(c), -s);
    return M;
  };
  const triangular = rotate(rotate(new ComplexMatrix(T.t())).h());
  for (const { k } of rotations) triangular.set(k + 1, k, complex(0));
  return { triangular, rotate, rotateBack };
}

/** A = UTUᴴ with T triangular, from the real Schur form. */
export function complexSchur(form: Schur): { T: ComplexMatrix; U: ComplexMatrix } {
  const { triangular, rotate } = splitBlocks(form);
  return { T: triangular, U: rotate(new ComplexMatrix(form.U.clone())) };
}

/** Exchanges the eigenvalues k and k + 1 of a triangular T, in place, and rotates the columns of U with them. */
export function swapSchurPair(T: ComplexMatrix, U: ComplexMatrix, k: number): void {
  const [first, second] = [T.get(k, k), T.get(k + 1, k + 1)];
  const gap = cSub(second, first);
  if (cAbs(gap) === 0) return;
  // [lead; 1] is the eigenvector of the second, which becomes the first column.
  const lead = cDiv(T.get(k, k + 1), gap);
  const s = 1 / Math.hypot(cAbs(lead), 1);
  const c = cScale(lead, s);
  rotateColumns(U, k, c, s);
  rotateColumns(T, k, c, s);
  for (let j = k; j < T.cols; j++) {
    const [upper, lower] = [T.get(k, j), T.get(k + 1, j)];
    T.set(k, j, cAdd(cMul(cConj(c), upper), cScale(lower, s)));
    T.set(k + 1, j, cSub(cMul(c, lower), cScale(upper, s)));
  }
  T.set(k, k, second);
  T.set(k + 1, k + 1, first);
  T.set(k + 1, k, complex(0));
}
