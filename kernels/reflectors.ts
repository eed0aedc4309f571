import { gather, get, mulAdd, put, scatter } from "./memory";

/** Applies I − τvvᵀ, with v = (1, v₁, v₂), to three adjacent rows of `count` entries. */
export function reflectRows(count: i32, a: i32, step: i32, tau: f64, v1: f64, v2: f64): void {
  const minusTau = f64x2.splat(-tau);
  const second = f64x2.splat(v1);
  const third = f64x2.splat(v2);
  for (; count > 0; count -= 2, a += 2 * step) {
    const lane = count > 1 ? step : 0;
    const left = v128.load(a);
    const right = v128.load(a + lane);
    let x = v128.shuffle<f64>(left, right, 0, 2);
    let y = v128.shuffle<f64>(left, right, 1, 3);
    const z = gather(a + 16, lane);
    const sum = f64x2.mul(minusTau, mulAdd(mulAdd(x, second, y), third, z));
    x = f64x2.add(x, sum);
    y = mulAdd(y, sum, second);
    v128.store(a, v128.shuffle<f64>(x, y, 0, 2));
    v128.store(a + lane, v128.shuffle<f64>(x, y, 1, 3));
    scatter(a + 16, lane, mulAdd(z, sum, third));
  }
}

/** The same for three adjacent columns. */
export function reflectColumns(count: i32, a: i32, step: i32, tau: f64, v1: f64, v2: f64): void {
  const minusTau = f64x2.splat(-tau);
  const second = f64x2.splat(v1);
  const third = f64x2.splat(v2);
  for (; count > 1; count -= 2, a += 16) {
    const x = v128.load(a);
    const y = v128.load(a + step);
    const z = v128.load(a + 2 * step);
    const sum = f64x2.mul(minusTau, mulAdd(mulAdd(x, second, y), third, z));
    v128.store(a, f64x2.add(x, sum));
    v128.store(a + step, mulAdd(y, sum, second));
    v128.store(a + 2 * step, mulAdd(z, sum, third));
  }
  if (count === 0) return;
  const sum = tau * (get(a) + v1 * get(a + step) + v2 * get(a + 2 * step));
  put(a, get(a) - sum);
  put(a + step, get(a + step) - sum * v1);
  put(a + 2 * step, get(a + 2 * step) - sum * v2);
}
