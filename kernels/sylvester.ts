// SX + XT = C, or SXT − X = C, for upper quasi-triangular S and T: one pair of diagonal blocks at a time.
import { addColumns } from "./level2";
import { get, increase, integer, put, SPARE_BLOCK } from "./memory";
import { axpy, swap, weigh } from "./vector";

/** Entry (i, j) of the small system [M | b], which has b in column 4. */
function cell(i: i32, j: i32): i32 {
  return SPARE_BLOCK + 40 * i + 8 * j;
}

/** Solves the small system by elimination with pivoting. The solution replaces b; false if there is none. */
function eliminate(order: i32): bool {
  for (let k = 0; k < order; k++) {
    let best = k;
    for (let i = k + 1; i < order; i++) if (abs(get(cell(i, k))) > abs(get(cell(best, k)))) best = i;
    if (best !== k) swap(5 - k, cell(k, k), 8, cell(best, k), 8);
    if (get(cell(k, k)) === 0) return false;
    for (let i = k + 1; i < order; i++) {
      const factor = get(cell(i, k)) / get(cell(k, k));
      for (let j = k + 1; j < 5; j++) increase(cell(i, j), -factor * get(cell(k, j)));
    }
  }
  for (let k = order - 1; k >= 0; k--) {
    let rest = get(cell(k, 4));
    for (let j = k + 1; j < order; j++) rest -= get(cell(k, j)) * get(cell(j, 4));
    put(cell(k, 4), rest / get(cell(k, k)));
  }
  return true;
}

/** The equation of one block x of the solution, in which y is what the blocks below it have added to SX. */
// biome-ignore format: a matrix and its step stay together
function solveBlock(
  discrete: bool, height: i32, width: i32, s: i32, x: i32, y: i32, across: i32, t: i32, acrossT: i32,
): bool {
  for (let j = 0, row = 0; j < width; j++) {
    for (let i = 0; i < height; i++, row++) {
      let known = discrete ? 0 : get(y + 8 * i + j * across);
      for (let l = 0, col = 0; l < width; l++) {
        const right = get(t + 8 * l + j * acrossT);
        if (discrete) known += get(y + 8 * i + l * across) * right;
        for (let k = 0; k < height; k++, col++) {
          const left = get(s + 8 * i + k * across);
          put(cell(row, col), discrete ? left * right - (row === col ? 1 : 0) : (l === j ? left : 0) + (k === i ? right : 0));
        }
      }
      put(cell(row, 4), get(x + 8 * i + j * across) - known);
    }
  }
  if (!eliminate(height * width)) return false;
  for (let j = 0; j < width; j++) {
    for (let i = 0; i < height; i++) put(x + 8 * i + j * across, get(cell(i + j * height, 4)));
  }
  return true;
}

/** X replaces the m × n matrix C, and SX is built up in Y. False if the equation is exactly singular. */
export function quasiTriangularSylvester(pDiscrete: i32, pM: i32, pN: i32, s: i32, t: i32, c: i32, y: i32): bool {
  const discrete = integer(pDiscrete) !== 0;
  const m = integer(pM);
  const n = integer(pN);
  const across = 8 * m;
  weigh(m * n, 0, y, 8);
  for (let left = 0, width = 1; left < n; left += width) {
    const blockT = t + 8 * left * (n + 1);
    width = left + 1 < n && get(blockT + 8) !== 0 ? 2 : 1;
    for (let j = left; j < left + width; j++) {
      addColumns(m, left, -1, discrete ? y : c, across, t + 8 * j * n, 8, c + j * across, 8);
    }
    for (let end = m, height = 1; end > 0; end -= height) {
      height = end > 1 && get(s + 8 * (end - 1) + (end - 2) * across) !== 0 ? 2 : 1;
      const top = end - height;
      const at = 8 * top + left * across;
      if (!solveBlock(discrete, height, width, s + top * (8 + across), c + at, y + at, across, blockT, 8 * n))
        return false;
      for (let j = left * across; j < (left + width) * across; j += across) {
        for (let i = top; i < end; i++) axpy(end, get(c + 8 * i + j), s + i * across, 8, y + j, 8);
      }
    }
  }
  return true;
}
