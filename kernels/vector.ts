import { gather, get, increase, mulAdd, put, sumOfLanes } from "./memory";

/** x ← αx */
export function scale(n: i32, alpha: f64, x: i32, step: i32): void {
  const a = f64x2.splat(alpha);
  if (step === 8) for (; n >= 2; n -= 2, x += 16) v128.store(x, f64x2.mul(a, v128.load(x)));
  for (; n > 0; n--, x += step) put(x, alpha * get(x));
}

/** y ← βy, ahead of a sum. With β = 0 the vector is cleared without being read, as the BLAS require. */
export function weigh(n: i32, beta: f64, y: i32, step: i32): void {
  if (beta === 1) return;
  if (beta !== 0) scale(n, beta, y, step);
  else if (step === 8 && n > 64) memory.fill(y, 0, 8 * n);
  else for (; n > 0; n--, y += step) put(y, 0);
}

/** x ← x/d. Unlike a product with 1/d this rounds once, and cannot overflow for a tiny d alone. */
export function divide(n: i32, divisor: f64, x: i32, step: i32): void {
  const d = f64x2.splat(divisor);
  if (step === 8) for (; n >= 2; n -= 2, x += 16) v128.store(x, f64x2.div(v128.load(x), d));
  for (; n > 0; n--, x += step) put(x, get(x) / divisor);
}

/** y ← y + αx */
export function axpy(n: i32, alpha: f64, x: i32, stepX: i32, y: i32, stepY: i32): void {
  if (stepX === 8 && stepY === 8) {
    const a = f64x2.splat(alpha);
    for (; n >= 4; n -= 4, x += 32, y += 32) {
      v128.store(y, mulAdd(v128.load(y), a, v128.load(x)));
      v128.store(y, mulAdd(v128.load(y, 16), a, v128.load(x, 16)), 16);
    }
  }
  for (; n > 0; n--, x += stepX, y += stepY) increase(y, alpha * get(x));
}

/** xᵀy */
export function dot(n: i32, x: i32, stepX: i32, y: i32, stepY: i32): f64 {
  let sum: f64 = 0;
  if (stepX === 8 && stepY === 8) {
    let low = f64x2.splat(0);
    let high = low;
    for (; n >= 4; n -= 4, x += 32, y += 32) {
      low = mulAdd(low, v128.load(x), v128.load(y));
      high = mulAdd(high, v128.load(x, 16), v128.load(y, 16));
    }
    sum = sumOfLanes(f64x2.add(low, high));
  }
  for (; n > 0; n--, x += stepX, y += stepY) sum += get(x) * get(y);
  return sum;
}

/** Σ|xᵢ| */
export function sumOfMagnitudes(n: i32, x: i32, step: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (; n >= 4; n -= 4, x += 4 * step) {
    low = f64x2.add(low, f64x2.abs(gather(x, step)));
    high = f64x2.add(high, f64x2.abs(gather(x + 2 * step, step)));
  }
  let sum = sumOfLanes(f64x2.add(low, high));
  for (; n > 0; n--, x += step) sum += abs(get(x));
  return sum;
}

export function largestMagnitude(n: i32, x: i32, step: i32): f64 {
  return n > 0 ? abs(get(x + step * indexOfLargest(n, x, step))) : 0;
}

/** The index, from 0, of the first entry of largest magnitude. */
export function indexOfLargest(n: i32, x: i32, step: i32): i32 {
  let index = 0;
  let most = abs(get(x));
  for (let i = 1; i < n; i++) {
    const size = abs(get(x + i * step));
    if (size > most) {
      most = size;
      index = i;
    }
  }
  return index;
}

/** Has this sum of squares lost nothing to underflow or overflow? */
export function isSafeSquare(squares: f64): bool {
  return squares > 1e-280 && squares < 1e280;
}

/** The power of two that brings entries into range when their sum of squares is not safe. */
export function rescuingFactor(squares: f64): f64 {
  return reinterpret<f64>((<i64>(squares < 1 ? 1023 + 600 : 1023 - 600)) << 52);
}

/** ‖x‖₂ */
export function norm(n: i32, x: i32, step: i32): f64 {
  const squares = dot(n, x, step, x, step);
  if (isSafeSquare(squares)) return sqrt(squares);
  const factor = rescuingFactor(squares);
  let sum: f64 = 0;
  for (; n > 0; n--, x += step) sum += factor * get(x) * (factor * get(x));
  return sqrt(sum) / factor;
}

/** √(x² + y²) */
export function hypot(x: f64, y: f64): f64 {
  const squares = x * x + y * y;
  if (isSafeSquare(squares)) return sqrt(squares);
  const factor = rescuingFactor(squares);
  return sqrt(factor * x * (factor * x) + factor * y * (factor * y)) / factor;
}

export function swap(n: i32, x: i32, stepX: i32, y: i32, stepY: i32): void {
  for (; n > 0; n--, x += stepX, y += stepY) {
    const held = get(x);
    put(x, get(y));
    put(y, held);
  }
}

/** (x, y) ← (cx + sy, cy − sx) */
export function rotate(n: i32, c: f64, s: f64, x: i32, stepX: i32, y: i32, stepY: i32): void {
  if (stepX === 8 && stepY === 8) {
    const cosine = f64x2.splat(c);
    const sine = f64x2.splat(s);
    for (; n >= 2; n -= 2, x += 16, y += 16) {
      const first = v128.load(x);
      const second = v128.load(y);
      v128.store(x, mulAdd(f64x2.mul(cosine, first), sine, second));
      v128.store(y, f64x2.sub(f64x2.mul(cosine, second), f64x2.mul(sine, first)));
    }
  } else if (y === x + 8 && stepX === stepY) {
    const cosine = f64x2.splat(c);
    const sines = f64x2(s, -s);
    for (; n > 0; n--, x += stepX) {
      const pair = v128.load(x);
      v128.store(x, mulAdd(f64x2.mul(cosine, pair), sines, v128.shuffle<f64>(pair, pair, 1, 0)));
    }
  }
  for (; n > 0; n--, x += stepX, y += stepY) {
    const first = get(x);
    const second = get(y);
    put(x, c * first + s * second);
    put(y, c * second - s * first);
  }
}

/** Are these n contiguous entries all finite? Unlike the other exports it takes n by value. */
export function allFinite(n: i32, x: i32): bool {
  let faults = f64x2.splat(0);
  for (; n >= 2; n -= 2, x += 16) faults = v128.or(faults, f64x2.sub(v128.load(x), v128.load(x)));
  return sumOfLanes(faults) === 0 && (n === 0 || abs(get(x)) < Infinity);
}
