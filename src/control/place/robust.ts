// Pole placement that spends the freedom of several inputs on eigenvectors that are far from dependent (Kautsky,
// Nichols and Van Dooren, 1985), by raising the determinant of the unit eigenvectors (Tits and Yang, 1996).
import {
  block,
  blockDiagonal,
  type Complex,
  Householder,
  inverse,
  Matrix,
  orthogonalComplement,
  solveRight,
  solveUpper,
  symmetricEigen,
} from "../../linalg/index.ts";
import { Random } from "../../numerics/random.ts";

/** A real pole or a conjugate pair, with an orthonormal basis of the eigenvectors x, or [Re x; Im x], that it can have. */
interface Mode {
  readonly pole: Complex;
  readonly basis: Matrix;
}

const MAXIMUM_SWEEPS = 30;
/** Sweeps end when one lengthens the eigenvectors' independent parts by less than this on average. */
const LEAST_GAIN = 0.01;

/** The x for which (A − λI)x lies in the range of B: those orthogonal to (A − λI)ᵀN, where N spans what B does not. */
function admissibleBasis(AtN: Matrix, N: Matrix, { re, im }: Complex): Matrix {
  const shifted = AtN.add(N, -re);
  if (im === 0) return orthogonalComplement(shifted);
  return orthogonalComplement(
    block([
      [shifted, N.scale(-im)],
      [N.scale(im), shifted],
    ]),
  );
}

/** The eigenvector with these coordinates in the mode's basis, at unit length: one column, or Re x and Im x. */
function eigenvector({ pole, basis }: Mode, coordinates: Matrix): Matrix {
  const width = pole.im === 0 ? 1 : 2;
  return new Matrix(basis.rows / width, width, basis.mul(coordinates).scale(1 / coordinates.norm()).data);
}

/** The admissible columns V with the largest |det(YV)|, where Y holds the mode's rows of X⁻¹. */
function bestEigenvector(mode: Mode, Y: Matrix): Matrix {
  const { basis } = mode;
  if (Y.rows === 1) return eigenvector(mode, Y.mul(basis).t());
  const [re, im] = [Y.mul(basis.sliceRows(0, Y.cols)), Y.mul(basis.sliceRows(Y.cols))];
  const determinant = re.tMul(QUARTER_TURN.mul(im)).symmetricPart();
  const { values, vectors } = symmetricEigen(determinant);
  const dominant = -values[0] > values[values.length - 1] ? 0 : values.length - 1;
  return eigenvector(mode, vectors.sliceCols(dominant, dominant + 1));
}

const QUARTER_TURN = Matrix.fromRows([
  [0, 1],
  [-1, 0],
]);

/** Replaces each mode's columns of X in turn, keeping X⁻¹ up to date. Gives the logarithm of the determinant's growth. */
function sweep(X: Matrix, modes: readonly Mode[]): number {
  let [Y, at, growth] = [inverse(X), 0, 0];
  for (const mode of modes) {
    const width = mode.pole.im === 0 ? 1 : 2;
    const rows = Y.sliceRows(at, at + width);
    const columns = bestEigenvector(mode, rows);
    const image = Y.mul(columns);
    const pivot = image.sliceRows(at, at + width);
    const determinant =
      width === 1 ? pivot.get(0, 0) : pivot.get(0, 0) * pivot.get(1, 1) - pivot.get(0, 1) * pivot.get(1, 0);
    const adjugate = width === 1 ? Matrix.identity(1) : pivot.neg().shift(pivot.trace());
    const newRows = adjugate.scale(1 / determinant).mul(rows);
    Y = Y.sub(image.mul(newRows)).setBlock(at, 0, newRows);
    X.setBlock(0, at, columns);
    growth += Math.log(Math.abs(determinant));
    at += width;
  }
  return growth;
}

/** K = B⁺(A − XΛX⁻¹), for independent columns of B and no pole that is repeated more often than B has columns. */
export function placeRobustly(A: Matrix, B: Matrix, poles: readonly Complex[]): Matrix {
  const [n, m] = [B.rows, B.cols];
  const inputs = new Householder(B);
  const N = inputs.q().sliceCols(m);
  const AtN = A.tMul(N);
  const modes = poles.filter(({ im }) => im >= 0).map((pole) => ({ pole, basis: admissibleBasis(AtN, N, pole) }));
  const random = new Random();
  const X = block([modes.map((mode) => eigenvector(mode, random.matrix(mode.basis.cols, 1)))]);
  for (let count = 0; count < MAXIMUM_SWEEPS; count++) if (!(sweep(X, modes) > LEAST_GAIN * n)) break;
  const blocks = modes.map(({ pole }) =>
    (pole.im === 0 ? Matrix.zeros(1) : QUARTER_TURN.scale(pole.im)).shift(pole.re),
  );
  const effort = inputs.tMul(A.mul(X).sub(X.mul(blockDiagonal(...blocks)))).sliceRows(0, m);
  return solveRight(solveUpper(inputs.R, effort), X);
}
