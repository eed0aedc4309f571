// The triangular factor of a Gramian, column by column from the last (Hammarling, 1982). All matrices are complex.
import { complexAxpy, conjugate, imaginaryPart, over, realPart, scaled, times } from "./complex";
import { integer } from "./memory";
import { hypot, norm, weigh } from "./vector";

/**
 * With T = [T₁ t; 0 λ], turns u from t times the factor's diagonal entry into the column above that entry, and c into
 * what the inputs of the earlier states gain. In continuous time (T₁ + λ̄I)u = −t − αc. In discrete time u = λ̄v + αc,
 * where v = T₁u + t.
 */
function solveColumn(discrete: bool, k: i32, t: i32, across: i32, alpha: f64, u: i32, c: i32): void {
  const pole = v128.load(t + k * (16 + across));
  const one = f64x2(1, 0);
  for (let j = k - 1; j >= 0; j--) {
    const diagonal = v128.load(t + j * (16 + across));
    const known = v128.load(u + 16 * j);
    const drive = v128.load(c + 16 * j);
    let entry = scaled(drive, alpha);
    if (discrete) {
      const v = over(f64x2.add(known, times(diagonal, entry)), f64x2.sub(one, times(conjugate(pole), diagonal)));
      entry = f64x2.add(entry, times(conjugate(pole), v));
      v128.store(c + 16 * j, f64x2.sub(scaled(v, alpha), f64x2.add(drive, times(pole, drive))));
    } else {
      entry = f64x2.neg(over(f64x2.add(known, entry), f64x2.add(diagonal, conjugate(pole))));
      v128.store(c + 16 * j, scaled(entry, -alpha));
    }
    v128.store(u + 16 * j, entry);
    complexAxpy(j, entry, t + j * across, 16, u);
  }
}

/**
 * The upper triangular F with X = FFᴴ, where TX + XTᴴ + BBᴴ = 0 or TXTᴴ − X + BBᴴ = 0 for a stable triangular T. The m
 * columns of B are overwritten, and `c` is room for one more.
 */
export function gramianColumns(pDiscrete: i32, pN: i32, pM: i32, t: i32, b: i32, f: i32, c: i32): void {
  const discrete = integer(pDiscrete) !== 0;
  const m = integer(pM);
  const across = 16 * integer(pN);
  weigh(2 * integer(pN) * integer(pN), 0, f, 8);
  for (let k = integer(pN) - 1; k >= 0; k--) {
    const row = b + 16 * k;
    const length = hypot(norm(m, row, across), norm(m, row + 8, across));
    if (length < 1e-290) continue;
    const pole = v128.load(t + k * (16 + across));
    const radius = hypot(realPart(pole), imaginaryPart(pole));
    const alpha = sqrt(discrete ? (1 - radius) * (1 + radius) : -2 * realPart(pole));
    const u = f + k * across;
    const diagonal = f64x2(length / alpha, 0);
    v128.store(u + 16 * k, diagonal);
    complexAxpy(k, diagonal, t + k * across, 16, u);
    // c is the part of the other rows of B along this one.
    weigh(2 * k, 0, c, 8);
    for (let j = 0; j < m * across; j += across) {
      v128.store(row + j, scaled(v128.load(row + j), 1 / length));
      complexAxpy(k, conjugate(v128.load(row + j)), b + j, 16, c);
    }
    solveColumn(discrete, k, t, across, alpha, u, c);
    for (let j = 0; j < m * across; j += across) complexAxpy(k, v128.load(row + j), c, 16, b + j);
  }
}
