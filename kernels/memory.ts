// Addresses, and the steps from one entry to the next, are i32 counts of bytes. A matrix is its address with a step
// `down` a column and a step `across` a row, so swapping the two transposes it. The kernels share LAPACK's memory,
// and so may have no static data: no strings, no arrays, no objects.

// The scratch area that src/linalg/wasm/runtime.ts leaves free, from 4 MiB to 8 MiB.
export const PACKED_A = 4 << 20;
export const PACKED_B = 5 << 20;
export const SPARE_TILE = 6 << 20;
export const SPARE_BLOCK = 7 << 20;

export function get(address: i32): f64 {
  return load<f64>(address);
}

export function put(address: i32, value: f64): void {
  store<f64>(address, value);
}

export function increase(address: i32, value: f64): void {
  put(address, get(address) + value);
}

/** A Fortran INTEGER or LOGICAL argument. */
export function integer(pointer: i32): i32 {
  return load<i32>(pointer);
}

/** A Fortran increment or leading dimension, as a step. */
export function stepOf(pointer: i32): i32 {
  return 8 * integer(pointer);
}

/** The address of the first element of a vector, which a negative step puts at the far end. */
export function firstOf(x: i32, n: i32, step: i32): i32 {
  return step < 0 ? x + (1 - n) * step : x;
}

export enum Letter {
  B = 66,
  E = 69,
  F = 70,
  I = 73,
  L = 76,
  M = 77,
  N = 78,
  O = 79,
  P = 80,
  R = 82,
  S = 83,
  T = 84,
  U = 85,
}

/** A Fortran CHARACTER argument, in upper case. */
export function letter(pointer: i32): i32 {
  const code = <i32>load<u8>(pointer);
  return code >= 97 ? code - 32 : code;
}

/** Two entries a step apart, as the lanes of one vector. */
export function gather(address: i32, step: i32): v128 {
  return v128.load64_lane(address + step, v128.load64_zero(address), 1);
}

export function scatter(address: i32, step: i32, pair: v128): void {
  v128.store64_lane(address, pair, 0);
  v128.store64_lane(address + step, pair, 1);
}

/** sum + a·b */
export function mulAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
