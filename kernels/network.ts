// The hot loops of the neural observer. Each vector and row is padded with zeros to an even length, and H and W(v) to
// whole bands of four rows. Lengths are in bytes.
import { get, mulAdd, put, sumOfLanes } from "./memory";
import { tanhInPlace } from "./tanh";
import { axpy, dot } from "./vector";

/** The sizes and addresses that src/linalg/resident-network.ts writes, in this order. */
@unmanaged
export class Layout {
  n!: i32;
  m!: i32;
  sigmaCount!: i32;
  phiCount!: i32;
  sigmaLength!: i32;
  psiLength!: i32;
  table!: i32;
  /** Hᵀ and [1; 0; b], aligned with σ: σ = tanh(biases + Hz) but for its first 1 + n entries. */
  H!: i32;
  biases!: i32;
  /** A, W = [W₁ W₂] and W(v), by rows. */
  A!: i32;
  W!: i32;
  held!: i32;
  z!: i32;
  v!: i32;
  sigma!: i32;
  psi!: i32;
  slopes!: i32;
  /** A vector of states, or n × n entries by columns. */
  out!: i32;
  /** The covariance of the error, the intensity of its noise, and room for n × (n + 2) entries. */
  S!: i32;
  Q!: i32;
  work!: i32;
}

/** out ← W(v)x. It writes a whole number of bands. */
function multiplyHeld(net: Layout, x: i32, out: i32): void {
  const length = net.sigmaLength;
  for (let band = 0; band < net.n; band += 4, out += 32) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let j = 0, at = net.held + band * length; j < length; j += 16, at += 16) {
      const pair = v128.load(x + j);
      a = mulAdd(a, pair, v128.load(at));
      b = mulAdd(b, pair, v128.load(at + length));
      c = mulAdd(c, pair, v128.load(at + 2 * length));
      d = mulAdd(d, pair, v128.load(at + 3 * length));
    }
    put(out, sumOfLanes(a));
    put(out + 8, sumOfLanes(b));
    put(out + 16, sumOfLanes(c));
    put(out + 24, sumOfLanes(d));
  }
}

/** σ at z. */
export function networkActivate(net: Layout): void {
  const length = net.sigmaLength;
  const sigma = net.sigma;
  for (let band = 0, z = net.z; band < net.n; band += 4, z += 32) {
    const base = band === 0 ? net.biases : sigma;
    const a = v128.load64_splat(z);
    const b = v128.load64_splat(z, 8);
    const c = v128.load64_splat(z, 16);
    const d = v128.load64_splat(z, 24);
    for (let j = 0, at = net.H + band * length; j < length; j += 16, at += 16) {
      const half = mulAdd(mulAdd(v128.load(base + j), a, v128.load(at)), b, v128.load(at + length));
      v128.store(sigma + j, mulAdd(mulAdd(half, c, v128.load(at + 2 * length)), d, v128.load(at + 3 * length)));
    }
  }
  tanhInPlace(sigma + 8 * (1 + net.n), sigma + 8 * net.sigmaCount, net.table);
}

/** σ at z, and out ← F = W(v)σ. */
export function networkRate(net: Layout): void {
  networkActivate(net);
  multiplyHeld(net, net.sigma, net.out);
}

/** out ← J = W(v)·diag(σ′)·H. What the padding of a column spills, the next column overwrites. */
export function networkJacobian(net: Layout): void {
  const length = net.sigmaLength;
  const sigma = net.sigma;
  const slopes = net.slopes;
  const one = f64x2.splat(1);
  for (let state = 0; state < net.n; state++) {
    const row = net.H + state * length;
    for (let j = 0; j < length; j += 16) {
      const pair = v128.load(sigma + j);
      v128.store(slopes + j, f64x2.mul(f64x2.sub(one, f64x2.mul(pair, pair)), v128.load(row + j)));
    }
    for (let j = 0; j <= 8 * net.n; j += 8) put(slopes + j, get(row + j));
    multiplyHeld(net, slopes, net.out + 8 * net.n * state);
  }
}

/** W(v), such that F = W(v)σ under the input v. */
export function networkHold(net: Layout): void {
  const n = net.n;
  for (let i = 0; i < n; i++) {
    const row = net.held + i * net.sigmaLength;
    const weights = net.W + i * net.psiLength;
    memory.copy(row, weights, 8 * net.sigmaCount);
    axpy(n, 1, net.A + 8 * n * i, 8, row + 8, 8);
    for (let input = 0; input < net.m; input++) {
      axpy(net.phiCount, get(net.v + 8 * input), weights + 8 * (net.sigmaCount + input * net.phiCount), 8, row, 8);
    }
  }
}

/** ψ from σ and v. */
export function networkFeatures(net: Layout): void {
  memory.copy(net.psi, net.sigma, 8 * net.sigmaCount);
  for (let input = 0, at = net.psi + 8 * net.sigmaCount; input < net.m; input++) {
    const level = get(net.v + 8 * input);
    for (let j = 0; j < 8 * net.phiCount; j += 8, at += 8) put(at, level * get(net.sigma + j));
  }
}

/** ΔW ← kept·ΔW + rate·cψᵀ/(ψᵀψ) within ‖ΔW‖ ≤ most, where ΔW = W − trained and `out` holds c. */
export function networkLearn(net: Layout, trained: i32, kept: f64, rate: f64, most: f64): void {
  const length = net.psiLength;
  const psi = net.psi;
  const W = net.W;
  const step = rate > 0 ? rate / dot(length / 8, psi, 8, psi, 8) : 0;
  const decay = f64x2.splat(kept);
  let squares = f64x2.splat(0);
  for (let i = 0, at = 0; i < net.n; i++) {
    const push = f64x2.splat(step * get(net.out + 8 * i));
    for (let j = 0; j < length; j += 16, at += 16) {
      const origin = v128.load(trained + at);
      const change = mulAdd(f64x2.mul(decay, f64x2.sub(v128.load(W + at), origin)), push, v128.load(psi + j));
      v128.store(W + at, f64x2.add(origin, change));
      squares = mulAdd(squares, change, change);
    }
  }
  const shrink = most / sqrt(sumOfLanes(squares));
  if (!(shrink < 1)) return;
  for (let at = 0; at < net.n * length; at += 16) {
    const origin = v128.load(trained + at);
    v128.store(W + at, mulAdd(origin, f64x2.splat(shrink), f64x2.sub(v128.load(W + at), origin)));
  }
}
