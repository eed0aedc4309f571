import { isFlag, LETTER_N, scale } from "./vector";

// Panels are packed into the scratch area that src/linalg/wasm/runtime.ts leaves free, from 4 MiB to 8 MiB.
const PACKED_A: usize = 4 << 20;
const PACKED_B: usize = 5 << 20;
const TILE: usize = (8 << 20) - 128;
const BLOCK_M: i32 = 128;
const BLOCK_K: i32 = 256;
const BLOCK_N: i32 = 1024;

/** Copies `count` lines of `depth` entries into panels four lines wide, padded with zeros. Steps are in bytes. */
function pack(source: usize, count: i32, depth: i32, lineStep: usize, depthStep: usize, target: usize): void {
  for (let line = 0; line < count; line += 4, source += 4 * lineStep) {
    const left = count - line;
    let from = source;
    for (let k = 0; k < depth; k++, from += depthStep, target += 32) {
      store<f64>(target, load<f64>(from));
      store<f64>(target, left > 1 ? load<f64>(from + lineStep) : 0, 8);
      store<f64>(target, left > 2 ? load<f64>(from + 2 * lineStep) : 0, 16);
      store<f64>(target, left > 3 ? load<f64>(from + 3 * lineStep) : 0, 24);
    }
  }
}

function addColumn(c: usize, alpha: v128, top: v128, bottom: v128): void {
  v128.store(c, f64x2.add(v128.load(c), f64x2.mul(alpha, top)));
  v128.store(c, f64x2.add(v128.load(c, 16), f64x2.mul(alpha, bottom)), 16);
}

/** Adds α times the product of two packed panels to a 4 × 4 tile of C. */
function tile(depth: i32, alpha: f64, a: usize, b: usize, c: usize, column: usize): void {
  const zero = f64x2.splat(0);
  let top0 = zero;
  let top1 = zero;
  let top2 = zero;
  let top3 = zero;
  let bottom0 = zero;
  let bottom1 = zero;
  let bottom2 = zero;
  let bottom3 = zero;
  for (const end = a + <usize>depth * 32; a < end; a += 32, b += 32) {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    top0 = f64x2.add(top0, f64x2.mul(top, factor));
    bottom0 = f64x2.add(bottom0, f64x2.mul(bottom, factor));
    factor = v128.load64_splat(b, 8);
    top1 = f64x2.add(top1, f64x2.mul(top, factor));
    bottom1 = f64x2.add(bottom1, f64x2.mul(bottom, factor));
    factor = v128.load64_splat(b, 16);
    top2 = f64x2.add(top2, f64x2.mul(top, factor));
    bottom2 = f64x2.add(bottom2, f64x2.mul(bottom, factor));
    factor = v128.load64_splat(b, 24);
    top3 = f64x2.add(top3, f64x2.mul(top, factor));
    bottom3 = f64x2.add(bottom3, f64x2.mul(bottom, factor));
  }
  const scalar = f64x2.splat(alpha);
  addColumn(c, scalar, top0, bottom0);
  addColumn(c + column, scalar, top1, bottom1);
  addColumn(c + 2 * column, scalar, top2, bottom2);
  addColumn(c + 3 * column, scalar, top3, bottom3);
}

/** C ← C + α·(packed A)(packed B). A tile that overhangs C goes through scratch memory. */
function multiplyPacked(m: i32, n: i32, depth: i32, alpha: f64, c: usize, column: usize): void {
  for (let j = 0; j < n; j += 4) {
    const b = PACKED_B + <usize>(j * depth * 8);
    for (let i = 0; i < m; i += 4) {
      const a = PACKED_A + <usize>(i * depth * 8);
      const target = c + <usize>j * column + <usize>i * 8;
      if (i + 4 <= m && j + 4 <= n) {
        tile(depth, alpha, a, b, target, column);
        continue;
      }
      for (let offset: usize = 0; offset < 128; offset += 16) v128.store(TILE + offset, f64x2.splat(0));
      tile(depth, alpha, a, b, TILE, 32);
      for (let q = 0; q < min(4, n - j); q++) {
        for (let r = 0; r < min(4, m - i); r++) {
          const entry = target + <usize>q * column + <usize>r * 8;
          store<f64>(entry, load<f64>(entry) + load<f64>(TILE + <usize>(q * 32 + r * 8)));
        }
      }
    }
  }
}

/** C ← α·op(A)op(B) + βC */
export function dgemm(
  transA: usize,
  transB: usize,
  pM: usize,
  pN: usize,
  pK: usize,
  pAlpha: usize,
  a: usize,
  pLda: usize,
  b: usize,
  pLdb: usize,
  pBeta: usize,
  c: usize,
  pLdc: usize,
): i32 {
  const m = load<i32>(pM);
  const n = load<i32>(pN);
  const k = load<i32>(pK);
  const alpha = load<f64>(pAlpha);
  const columnA = <usize>load<i32>(pLda) * 8;
  const columnB = <usize>load<i32>(pLdb) * 8;
  const columnC = <usize>load<i32>(pLdc) * 8;
  const lineA: usize = isFlag(transA, LETTER_N) ? 8 : columnA;
  const depthA: usize = isFlag(transA, LETTER_N) ? columnA : 8;
  const lineB: usize = isFlag(transB, LETTER_N) ? columnB : 8;
  const depthB: usize = isFlag(transB, LETTER_N) ? 8 : columnB;
  for (let j = 0; j < n; j++) scale(m, load<f64>(pBeta), c + <usize>j * columnC, 1);
  if (alpha === 0) return 0;
  for (let j = 0; j < n; j += BLOCK_N) {
    const width = min(BLOCK_N, n - j);
    for (let l = 0; l < k; l += BLOCK_K) {
      const depth = min(BLOCK_K, k - l);
      pack(b + <usize>j * lineB + <usize>l * depthB, width, depth, lineB, depthB, PACKED_B);
      for (let i = 0; i < m; i += BLOCK_M) {
        const height = min(BLOCK_M, m - i);
        pack(a + <usize>i * lineA + <usize>l * depthA, height, depth, lineA, depthA, PACKED_A);
        multiplyPacked(height, width, depth, alpha, c + <usize>j * columnC + <usize>i * 8, columnC);
      }
    }
  }
  return 0;
}
