import { withWorkspace } from "./wasm/workspace.ts";

interface Dense {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

/** Below this many multiplications, copying into WASM costs more than its kernel saves. */
const SMALL_PRODUCT = 300;

/** From this order on, AᵀA and AAᵀ are computed as one triangle and mirrored. */
const SMALLEST_MIRRORED = 24;

function multiplyByKernel(C: Dense, A: Dense, transposeA: boolean, B: Dense, transposeB: boolean): void {
  const { rows: m, cols: n, data: c } = C;
  const depth = transposeA ? A.rows : A.cols;
  const mirrored = A === B && transposeA !== transposeB && n >= SMALLEST_MIRRORED;
  withWorkspace((space) => {
    const a = space.copy(A.data);
    const b = A === B ? a : space.copy(B.data);
    const product = space.reals(m * n);
    if (mirrored) {
      space.blas(
        "dsyrk",
        "L",
        transposeA ? "T" : "N",
        n,
        depth,
        space.scalar(1),
        a,
        A.rows,
        space.scalar(0),
        product,
        n,
      );
    } else {
      space.kernel("denseProduct")(m, n, depth, a.address, +transposeA, b.address, +transposeB, product.address);
    }
    c.set(space.view(product, m * n));
  });
  if (mirrored) for (let j = 1; j < n; j++) for (let i = 0; i < j; i++) c[i + j * n] = c[j + i * n];
}

/** C ← op(A)·op(B), for a C of zeros. */
export function multiplyInto(C: Dense, A: Dense, transposeA: boolean, B: Dense, transposeB: boolean): void {
  const { rows: m, cols: n, data: c } = C;
  const depth = transposeA ? A.rows : A.cols;
  if (depth !== (transposeB ? B.cols : B.rows)) {
    throw new RangeError(`cannot multiply ${m}×${depth} by ${transposeB ? B.cols : B.rows}×${n}`);
  }
  if (m * n * depth > SMALL_PRODUCT && m > 1 && n > 1) {
    multiplyByKernel(C, A, transposeA, B, transposeB);
    return;
  }
  const { data: a } = A;
  const { data: b } = B;
  const stepK = transposeB ? n : 1;
  const stepJ = transposeB ? 1 : depth;
  for (let j = 0; j < n; j++) {
    if (transposeA || m === 1) {
      for (let i = 0; i < m; i++) {
        let sum = 0;
        for (let k = 0; k < depth; k++) sum += a[k + i * depth] * b[k * stepK + j * stepJ];
        c[i + j * m] = sum;
      }
    } else {
      for (let k = 0; k < depth; k++) {
        const factor = b[k * stepK + j * stepJ];
        for (let i = 0; i < m; i++) c[i + j * m] += a[i + k * m] * factor;
      }
    }
  }
}
