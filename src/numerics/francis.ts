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

/** Restores the Hessenberg form of a block that has at most `depth` entries below the diagonal in a column. */
function toHessenberg(H: number[][], top: number, bottom: number, depth: number): void {
  for (let k = top + 1; k < bottom; k++) {
    const x: number[] = [];
    for (let i = k; i < k + depth && i <= bottom; i++) x.push(H[i][k - 1]);
    reflect(H, top, bottom, k, x);
    for (let i = 1; i < x.length; i++) H[k + i][k - 1] = 0;
  }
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
  reflect(H, top, bottom, top, [a * a + im * im + H[top][top + 1] * c, c * (a + d), c * H[top + 2][top + 1]]);
  toHessenberg(H, top, bottom, 3);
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
  toHessenberg(H, 0, A.rows - 1, A.rows);
  const values: Complex[] = [];
  for (let bottom = A.rows - 1; bottom >= 0; bottom = A.rows - 1 - values.length) {
    const top = deflate(H, bottom);
    if (top === undefined) return undefined;
    values.unshift(...(top === bottom ? [complex(H[top][top])] : blockEigenvalues(H, top)));
  }
  return values;
}
