import { firstOf, get, integer, stepOf } from "./memory";
import { axpy, dot, indexOfLargest, norm, rotate, scale, sumOfMagnitudes } from "./vector";

export function daxpy(pN: i32, pAlpha: i32, x: i32, pIncX: i32, y: i32, pIncY: i32): i32 {
  const n = integer(pN);
  const stepX = stepOf(pIncX);
  const stepY = stepOf(pIncY);
  if (get(pAlpha) !== 0) axpy(n, get(pAlpha), firstOf(x, n, stepX), stepX, firstOf(y, n, stepY), stepY);
  return 0;
}

export function ddot(pN: i32, x: i32, pIncX: i32, y: i32, pIncY: i32): f64 {
  const n = integer(pN);
  const stepX = stepOf(pIncX);
  const stepY = stepOf(pIncY);
  return dot(n, firstOf(x, n, stepX), stepX, firstOf(y, n, stepY), stepY);
}

export function drot(pN: i32, x: i32, pIncX: i32, y: i32, pIncY: i32, pC: i32, pS: i32): i32 {
  const n = integer(pN);
  const stepX = stepOf(pIncX);
  const stepY = stepOf(pIncY);
  rotate(n, get(pC), get(pS), firstOf(x, n, stepX), stepX, firstOf(y, n, stepY), stepY);
  return 0;
}

export function dscal(pN: i32, pAlpha: i32, x: i32, pInc: i32): i32 {
  if (integer(pInc) > 0) scale(integer(pN), get(pAlpha), x, stepOf(pInc));
  return 0;
}

export function dnrm2(pN: i32, x: i32, pInc: i32): f64 {
  return integer(pInc) > 0 ? norm(integer(pN), x, stepOf(pInc)) : 0;
}

export function idamax(pN: i32, x: i32, pInc: i32): i32 {
  return integer(pN) > 0 && integer(pInc) > 0 ? 1 + indexOfLargest(integer(pN), x, stepOf(pInc)) : 0;
}

export function dasum(pN: i32, x: i32, pInc: i32): f64 {
  return integer(pInc) > 0 ? sumOfMagnitudes(integer(pN), x, stepOf(pInc)) : 0;
}
