// Pole placement that spends the freedom of several inputs on eigenvectors that are far from dependent (Kautsky,
// Nichols and Van Dooren, 1985), by raising the determinant of the unit eigenvectors (Tits and Yang, 1996).
import {
  block,
  blockDiagonal,
  type Complex,
  exchangeColumn,
  Householder,
  inverse,
  Matrix,
  orthogonalComplement,
  solveRight,
  solveUpper,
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

const QUARTER_TURN = Matrix.fromRows([
  [0, 1],
  [-1, 0],
]);

const widthOf = ({ pole }: Mode) => (pole.im === 0 ? 1 : 2);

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
function eigenvector(mode: Mode, coordinates: Matrix): Matrix {
  const x = mode.basis.mul(coordinates.scale(1 / coordinates.norm()));
  return new Matrix(x.rows / widthOf(mode), widthOf(mode), x.data);
}

/** The admissible columns V with the largest |det(YV)|, where Y holds the mode's rows of X⁻¹. */
function bestEigenvector(mode: Mode, Y: Matrix): Matrix {
  const { basis } = mode;
  if (Y.rows === 1) return eigenvector(mode, basis.tMul(Y.t()));
  // With y = y₁ + jy₂, 4·det(YV) = |ȳx|² − |yx|². The coordinates a and b make these |a·z|² and |b·z|², up to a phase.
  const [y1, y2] = [Y.getRow(0), Y.getRow(1)];
  const negated = y2.map((entry) => -entry);
  const vectors = [y1.concat(y2), y1.concat(negated), y2.concat(y1)];
  const [a, b, jb] = vectors.map((vector) => basis.tMul(Matrix.column(vector)));
  const [aa, bb, re, im] = [a.dot(a), b.dot(b), a.dot(b), a.dot(jb)];
  const root = (aa + bb) / 2 + Math.sqrt(Math.max(0, ((aa + bb) / 2) ** 2 - re ** 2 - im ** 2));
  const overlap = Math.hypot(re, im);
  const aligned = overlap > 0 ? b.scale(re / overlap).add(jb, im / overlap) : b;
  return eigenvector(mode, aa >= bb ? a.add(aligned, -overlap / root) : aligned.add(a, -overlap / root));
}

/** Replaces each mode's columns of X in turn, keeping X⁻¹ up to date. Gives the logarithm of the determinant's growth. */
function sweep(X: Matrix, modes: readonly Mode[]): number {
  const Y = inverse(X);
  let [at, growth] = [0, 0];
  for (const mode of modes) {
    const rows = Y.sliceRows(at, at + widthOf(mode));
    let V = bestEigenvector(mode, rows);
    if (V.cols === 2) {
      // Any phase of x will do. This one gives the first exchange its largest pivot.
      const [re, im] = rows.mul(V).getRow(0);
      V = V.mul(QUARTER_TURN.scale(-im).shift(re)).scale(1 / Math.hypot(re, im));
    }
    X.setBlock(0, at, V);
    for (let j = 0; j < V.cols; j++) growth += Math.log(Math.abs(exchangeColumn(Y, at++, V.sliceCols(j, j + 1))));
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
