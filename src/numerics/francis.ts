// The eigenvalues of a small matrix in plain arithmetic, sharing no code with LAPACK or its kernels. The entries must
// be near 1 at most, and their squares must not underflow. At the cap of the iteration the answer is `undefined`.
import { type Complex, complex, EPS, type Matrix, norm } from "../linalg/index.ts";

const FRANCIS_SWEEPS = 100;

/** H ← PHP in the block `top` to `bottom`, for the reflector P that clears x, from row k, below its first entry. */
function reflect(H: number[][], top: number, bottom: number, k: number, x: number[]): void {
  const length = x[0] < 0 ? -norm(x) : norm(x);
  if (length === 0) return;
  const head = x[0] + length;
  const tau = head / length;
  const v = x.map((entry, i) => (i === 0 ? 1 : entry / head));
  for (let j = Math.max(top, k - 1); j <= bottom; j++) {
    let sum = 0;
    for (let i = 0; i < v.length; i++) sum += v[i] * H[k + i][j];
    for (let i = 0; i < v.length; i++) H[k + i][j] -= tau * sum * v[i];
  }
  for (let i = top; i <= Math.min(bottom, k + v.length); i++) {
    const row = H[i];
    let sum = 0;
    for (let j = 0; j < v.length; j++) sum += row[k + j] * v[j];
    for (let j = 0; j < v.length; j++) row[k + j] -= tau * sum * v[j];
  }
}

/** `reflect` for x = (a, b, c), written out: nearly all the work is here. */
function reflectThree(H: number[][], top: number, bottom: number, k: number, a: number, b: number, c: number): void {
  const squares = a * a + b * b + c * c;
  const length = (a < 0 ? -1 : 1) * (squares > 1e-280 ? Math.sqrt(squares) : Math.hypot(a, b, c));
  if (length === 0) return;
  const tau = (a + length) / length;
  const v1 = b / (a + length);
  const v2 = c / (a + length);
  const first = H[k];
  const second = H[k + 1];
  const third = H[k + 2];
  for (let j = Math.max(top, k - 1); j <= bottom; j++) {
    const sum = tau * (first[j] + v1 * second[j] + v2 * third[j]);
    first[j] -= sum;
    second[j] -= sum * v1;
    third[j] -= sum * v2;
  }
  for (let i = top; i <= Math.min(bottom, k + 3); i++) {
    const row = H[i];
    const sum = tau * (row[k] + v1 * row[k + 1] + v2 * row[k + 2]);
    row[k] -= sum;
    row[k + 1] -= sum * v1;
    row[k + 2] -= sum * v2;
  }
}

/** Clears column k − 1 of the block below its subdiagonal. */
function clearColumn(H: number[][], top: number, bottom: number, k: number): void {
  const x: number[] = [];
  for (let i = k; i <= bottom; i++) x.push(H[i][k - 1]);
  reflect(H, top, bottom, k, x);
  for (let i = k + 1; i <= bottom; i++) H[i][k - 1] = 0;
}

/** The eigenvalues of the 2 × 2 block at k; if they are real, the second is the one nearer its last entry. */
function blockEigenvalues(H: number[][], k: number): Complex[] {
  const [a, product, d] = [H[k][k], H[k][k + 1] * H[k + 1][k], H[k + 1][k + 1]];
  const half = (a - d) / 2;
  const discriminant = half * half + product;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return [complex(d + half, root), complex(d + half, -root)];
  const far = half < 0 ? half - root : half + root;
  return [complex(d + far), complex(far === 0 ? d : d - product / far)];
}

/** One QR step with a shift and its conjugate. */
function francisSweep(H: number[][], top: number, bottom: number, { re, im }: Complex): void {
  const [a, c, d] = [H[top][top] - re, H[top + 1][top], H[top + 1][top + 1] - re];
  reflectThree(H, top, bottom, top, a * a + im * im + H[top][top + 1] * c, c * (a + d), c * H[top + 2][top + 1]);
  for (let k = top + 1; k < bottom - 1; k++) {
    reflectThree(H, top, bottom, k, H[k][k - 1], H[k + 1][k - 1], H[k + 2][k - 1]);
    H[k + 1][k - 1] = H[k + 2][k - 1] = 0;
  }
  clearColumn(H, top, bottom, bottom - 1);
}

/** Iterates until one or two eigenvalues split off at `bottom`, and gives the first row of their block. */
function deflate(H: number[][], bottom: number): number | undefined {
  const splits = (k: number) => Math.abs(H[k][k - 1]) <= EPS * (Math.abs(H[k - 1][k - 1]) + Math.abs(H[k][k]));
  for (let sweep = 1; sweep <= FRANCIS_SWEEPS; sweep++) {
    let top = bottom;
    while (top > 0 && !splits(top)) top--;
    if (top > 0) H[top][top - 1] = 0;
    if (top >= bottom - 1) return top;
    // Every tenth shift is unrelated to the spectrum, to break a cycle.
    const size = Math.abs(H[bottom][bottom - 1]) + Math.abs(H[bottom - 1][bottom - 2]);
    const shift =
      sweep % 10 ? blockEigenvalues(H, bottom - 1)[1] : complex(H[bottom][bottom] + 0.75 * size, 0.66 * size);
    francisSweep(H, top, bottom, shift);
  }
  return undefined;
}

/** The eigenvalues by the double-shift QR iteration (Francis, 1961). A conjugate pair is adjacent, the upper first. */
export function francisEigenvalues(A: Matrix): Complex[] | undefined {
  const H = A.toRows();
  for (let k = 1; k < A.rows - 1; k++) clearColumn(H, 0, A.rows - 1, k);
  const values: Complex[] = [];
  for (let bottom = A.rows - 1; bottom >= 0; bottom = A.rows - 1 - values.length) {
    const top = deflate(H, bottom);
    if (top === undefined) return undefined;
    values.unshift(...(top === bottom ? [complex(H[top][top])] : blockEigenvalues(H, top)));
  }
  return values;
}
