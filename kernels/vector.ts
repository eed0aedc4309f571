/** Is the Fortran character argument this lower-case letter, in either case? */
export function isFlag(pointer: usize, letter: i32): bool {
  return (load<u8>(pointer) | 32) === letter;
}

export const LETTER_N: i32 = 110;

/** The address of the first element of a strided vector, which a negative stride puts at the far end. */
export function firstOf(x: usize, n: i32, stride: i32): usize {
  return stride < 0 ? x + <usize>((1 - n) * stride * 8) : x;
}

/** x ← αx. With α = 0 the vector is cleared without being read, as the BLAS require. */
export function scale(n: i32, alpha: f64, x: usize, stride: i32): void {
  if (alpha === 1) return;
  for (let i = 0; i < n; i++, x += <usize>(stride * 8)) store<f64>(x, alpha === 0 ? 0 : alpha * load<f64>(x));
}

/** y ← y + αx */
export function axpy(n: i32, alpha: f64, x: usize, strideX: i32, y: usize, strideY: i32): void {
  let i = 0;
  if (strideX === 1 && strideY === 1) {
    const a = f64x2.splat(alpha);
    for (; i + 4 <= n; i += 4, x += 32, y += 32) {
      v128.store(y, f64x2.add(v128.load(y), f64x2.mul(a, v128.load(x))));
      v128.store(y, f64x2.add(v128.load(y, 16), f64x2.mul(a, v128.load(x, 16))), 16);
    }
  }
  for (; i < n; i++, x += <usize>(strideX * 8), y += <usize>(strideY * 8)) {
    store<f64>(y, load<f64>(y) + alpha * load<f64>(x));
  }
}

/** xᵀy */
export function dot(n: i32, x: usize, strideX: i32, y: usize, strideY: i32): f64 {
  let i = 0;
  let sum: f64 = 0;
  if (strideX === 1 && strideY === 1) {
    let low = f64x2.splat(0);
    let high = low;
    for (; i + 4 <= n; i += 4, x += 32, y += 32) {
      low = f64x2.add(low, f64x2.mul(v128.load(x), v128.load(y)));
      high = f64x2.add(high, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
    }
    low = f64x2.add(low, high);
    sum = f64x2.extract_lane(low, 0) + f64x2.extract_lane(low, 1);
  }
  for (; i < n; i++, x += <usize>(strideX * 8), y += <usize>(strideY * 8)) sum += load<f64>(x) * load<f64>(y);
  return sum;
}
