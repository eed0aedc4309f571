// Pole placement that spends the freedom of several inputs on eigenvectors that are far from dependent (Kautsky,
// Nichols and Van Dooren, 1985), by raising the determinant of the unit eigenvectors (Tits and Yang, 1996).
import {
  type Complex,
  type ComplexMatrix,
  controllerForm,
  hcat,
  Matrix,
  shiftedNullSpaces,
  solveRight,
  solveUpper,
  spreadEigenvectors,
} from "../../linalg/index.ts";
import { Random } from "../../numerics/random.ts";

const widthOf = ({ im }: Complex) => (im === 0 ? 1 : 2);

/** A unit eigenvector in the span of the basis: one column, or Re x and Im x. */
function randomEigenvector(basis: ComplexMatrix, pole: Complex, random: Random): Matrix {
  const z = random.matrix(basis.cols, widthOf(pole));
  const x = pole.im === 0 ? basis.re.mul(z) : basis.re.mul(z).add(basis.im.mul(z.pickCols([1, 0]).scaleCols([-1, 1])));
  return x.scale(1 / z.norm());
}

/** The real block-diagonal Λ that goes with such columns. */
function realSpectrum(modes: readonly Complex[], n: number): Matrix {
  const result = Matrix.zeros(n);
  let at = 0;
  for (const { re, im } of modes) {
    const own = im === 0 ? Matrix.column([re]) : Matrix.fromColumnMajor(2, 2, [re, -im, im, re]);
    result.setBlock(at, at, own);
    at += own.rows;
  }
  return result;
}

/** K = B⁺(A − XΛX⁻¹), for independent columns of B and no pole that is repeated more often than B has columns. */
export function placeRobustly(A: Matrix, B: Matrix, poles: readonly Complex[]): Matrix {
  const [n, m] = [B.rows, B.cols];
  const { Q, H, R } = controllerForm(A, B);
  const modes = poles.filter(({ im }) => im >= 0);
  // An eigenvector x is admissible if (A − λI)x lies in the range of B.
  const bases = shiftedNullSpaces(H, m, modes);
  const random = new Random();
  const start = hcat(
    ...modes.map((pole, k) =>
      randomEigenvector(
        bases.mapParts((part) => part.sliceCols(k * m, (k + 1) * m)),
        pole,
        random,
      ),
    ),
  );
  const X = spreadEigenvectors(start, modes.map(widthOf), bases);
  const effort = H.sliceRows(0, m)
    .mul(X)
    .sub(X.sliceRows(0, m).mul(realSpectrum(modes, n)));
  return solveRight(solveUpper(R, effort), X).mulT(Q);
}
