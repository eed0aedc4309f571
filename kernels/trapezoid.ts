// The null space of a wide complex matrix that is zero below its diagonal.
import { complexAxpy, complexDot, conjugate, imaginaryPart, over, realPart, times } from "./complex";
import { integer, put } from "./memory";
import { hypot, norm, weigh } from "./vector";

/** y ← (I − τvvᴴ)y, where v is 1 at `head` and has m more entries, which meet those of y at `tail`. */
function reflect(m: i32, tau: v128, v: i32, head: i32, tail: i32): void {
  const factor = f64x2.neg(times(tau, f64x2.add(v128.load(head), complexDot(m, v, tail))));
  v128.store(head, f64x2.add(v128.load(head), factor));
  complexAxpy(m, factor, v, 16, tail);
}

/** Makes the reflector that clears `tail` into `head`. It leaves v in the first and τ in the second. */
function makeReflector(m: i32, head: i32, tail: i32): void {
  const first = v128.load(head);
  const rest = norm(2 * m, tail, 8);
  v128.store(head, f64x2.splat(0));
  if (rest === 0) return;
  const length = f64x2(copysign(hypot(hypot(realPart(first), imaginaryPart(first)), rest), realPart(first)), 0);
  const pivot = f64x2.add(first, length);
  for (let at = tail; at < tail + 16 * m; at += 16) v128.store(at, over(v128.load(at), pivot));
  v128.store(head, over(pivot, length));
}

/**
 * m orthonormal columns Z that are orthogonal to the n − m columns of a lower trapezoidal L, which is overwritten. From
 * the last column on, a reflector clears the m bottom rows into the diagonal, so the work is of order n²m.
 */
export function trapezoidComplement(pN: i32, pM: i32, l: i32, z: i32): void {
  const m = integer(pM);
  const count = integer(pN) - m;
  const across = 16 * integer(pN);
  for (let k = count - 1; k >= 0; k--) {
    const v = l + k * across + 16 * count;
    makeReflector(m, l + k * (16 + across), v);
    const tau = conjugate(v128.load(l + k * (16 + across)));
    for (let y = l; y < l + k * across; y += across) reflect(m, tau, v, y + 16 * k, y + 16 * count);
  }
  weigh(2 * integer(pN) * m, 0, z, 8);
  for (let j = 0; j < m; j++, z += across) {
    put(z + 16 * (count + j), 1);
    for (let k = 0; k < count; k++) {
      reflect(m, v128.load(l + k * (16 + across)), l + k * across + 16 * count, z + 16 * k, z + 16 * count);
    }
  }
}
