// The steps of src/linalg/doubling.ts, on n × n matrices without gaps. The export takes its numbers by value.
import { denseProduct, multiply } from "./gemm";
import { factorSquare, solveFactored } from "./lu";
import { get, increase, put } from "./memory";
import { norm } from "./vector";

/** Step k covers a horizon of 2ᵏ samples, so this reaches poles as near to the unit circle as rounding allows. */
const MAXIMUM_STEPS = 50;
/** What is left of X after a step is at most ‖E‖² of it. */
const VANISHED = 1e-8;

/** Computing one triangle would be faster, but without the mean of both, ill-conditioned equations fail far more often. */
function averageTriangles(n: i32, a: i32): void {
  for (let j = 1; j < n; j++) {
    for (let i = 0, above = a + 8 * n * j, below = a + 8 * j; i < j; i++, above += 8, below += 8 * n) {
      const mean = get(above) / 2 + get(below) / 2;
      put(above, mean);
      put(below, mean);
    }
  }
}

/** Leaves X in H, if it gives true. E and G are overwritten, and `room` takes four matrices. */
export function doublingSteps(n: i32, e: i32, g: i32, h: i32, room: i32, pivots: i32): bool {
  const across = 8 * n;
  const bytes = across * n;
  const w = room;
  const solved = room + bytes;
  const product = room + 2 * bytes;
  let next = room + 3 * bytes;
  for (let step = 0, left = norm(n * n, e, 8); step < MAXIMUM_STEPS && left < Infinity; step++) {
    denseProduct(n, n, n, g, false, h, false, w);
    for (let k = 0; k < bytes; k += across + 8) increase(w + k, 1);
    if (!factorSquare(n, w, pivots)) return false;
    solveFactored(n, w, pivots, e, solved);
    denseProduct(n, n, n, h, false, solved, false, product);
    multiply(n, n, n, 1, e, across, 8, product, 8, across, h, 8, across);
    averageTriangles(n, h);
    if (left * norm(n * n, solved, 8) <= VANISHED) return true;
    denseProduct(n, n, n, e, false, solved, false, next);
    left = norm(n * n, next, 8);
    if (left <= VANISHED) return true;
    solveFactored(n, w, pivots, g, solved);
    denseProduct(n, n, n, e, false, solved, false, product);
    multiply(n, n, n, 1, product, 8, across, e, across, 8, g, 8, across);
    averageTriangles(n, g);
    const spent = e;
    e = next;
    next = spent;
  }
  return false;
}
