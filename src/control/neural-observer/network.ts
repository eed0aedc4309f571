import type { Matrix, Vector } from "../../linalg/index.ts";
import { type Activations, featureCounts } from "./observer.ts";
import { tanhInPlace } from "./tanh.ts";

/** The hot loops are unrolled over this many states, and their arrays are padded with zeros to a multiple of it. */
const LANES = 4;

/** Where entry (state, j) lies in an array that holds one band of four states after another, each `width` long. */
const placeOf = (state: number, j: number, width: number) =>
  (state - (state % LANES)) * width + j * LANES + (state % LANES);

/** out[band … band + 3] ← that band of a banded matrix times x. */
function multiplyBand(out: Float64Array, banded: Float64Array, band: number, x: Float64Array): void {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let j = 0, at = band * x.length; j < x.length; j++, at += LANES) {
    const entry = x[j];
    a += banded[at] * entry;
    b += banded[at + 1] * entry;
    c += banded[at + 2] * entry;
    d += banded[at + 3] * entry;
  }
  out[band] = a;
  out[band + 1] = b;
  out[band + 2] = c;
  out[band + 3] = d;
}

/** Evaluates σ, ψ, F and ∂F/∂z on flat arrays, without allocating. */
export class Network {
  private readonly n: number;
  private readonly phiLength: number;
  /** [1; 0; b], and Hᵀ in bands, both aligned with σ. */
  private readonly biases: Float64Array;
  private readonly H: Float64Array;
  /** W(v) in bands, such that F = W(v)σ under the held input. */
  private readonly held: Float64Array;
  private readonly sigma: Float64Array;
  /** ∂σ/∂zᵢ for one i at a time. */
  private readonly slopes: Float64Array;
  /** A vector of states, padded. */
  private readonly padded: Float64Array;

  constructor(activations: Activations) {
    const { weights: H, biases } = activations;
    const { sigma: width, phi } = featureCounts(activations, 0);
    const n = H.cols;
    this.n = n;
    this.phiLength = phi;
    this.padded = new Float64Array(LANES * Math.ceil(n / LANES));
    this.H = new Float64Array(this.padded.length * width);
    this.held = new Float64Array(this.H.length);
    this.sigma = new Float64Array(width);
    this.slopes = new Float64Array(width);
    this.biases = new Float64Array(width).fill(1, 0, 1);
    this.biases.set(biases, 1 + n);
    for (let i = 0; i < n; i++) {
      this.H[placeOf(i, 1 + i, width)] = 1;
      for (let j = 0; j < H.rows; j++) this.H[placeOf(i, 1 + n + j, width)] = H.get(j, i);
    }
  }

  /** Computes σ at z. */
  activate(z: Float64Array): void {
    const { n, sigma, H, padded } = this;
    for (let i = 0; i < padded.length; i++) padded[i] = i < n ? z[i] : 0;
    for (let band = 0; band < n; band += LANES) {
      const base = band === 0 ? this.biases : sigma;
      const a = padded[band];
      const b = padded[band + 1];
      const c = padded[band + 2];
      const d = padded[band + 3];
      for (let j = 0, at = band * sigma.length; j < sigma.length; j++, at += LANES) {
        sigma[j] = base[j] + H[at] * a + H[at + 1] * b + H[at + 2] * c + H[at + 3] * d;
      }
    }
    tanhInPlace(sigma, 1 + n);
  }

  /** Writes ψ at the state that was last activated. */
  features(v: Vector, psi: Float64Array): void {
    const { sigma, phiLength } = this;
    psi.set(sigma);
    for (let input = 0, at = sigma.length; input < v.length; input++) {
      for (let j = 0; j < phiLength; j++) psi[at++] = v[input] * sigma[j];
    }
  }

  /** Fixes A, the weights W = [W₁ W₂] and the input for `rate` and `jacobian`. */
  hold(A: Matrix, { data: W }: Matrix, v: Vector): void {
    const { n, held, phiLength } = this;
    const width = this.sigma.length;
    for (let i = 0; i < n; i++) {
      const row = placeOf(i, 0, width);
      for (let j = 0; j < width; j++) held[row + j * LANES] = W[i + j * n];
      for (let j = 0; j < n; j++) held[row + (1 + j) * LANES] += A.get(i, j);
      for (let input = 0, at = i + width * n; input < v.length; input++) {
        const level = v[input];
        for (let j = 0; j < phiLength; j++, at += n) held[row + j * LANES] += level * W[at];
      }
    }
  }

  /** Activates z and writes F(z). */
  rate(z: Float64Array, out: Float64Array): void {
    this.activate(z);
    this.multiplyHeld(this.sigma, out, 0);
  }

  /** Writes J = ∂F/∂z, by columns, at the state that was last activated. */
  jacobian(J: Float64Array): void {
    const { n, sigma, slopes, H } = this;
    for (let i = 0; i < n; i++) {
      const row = placeOf(i, 0, sigma.length);
      for (let j = 1; j <= n; j++) slopes[j] = H[row + j * LANES];
      for (let j = 1 + n; j < sigma.length; j++) slopes[j] = H[row + j * LANES] * (1 - sigma[j] * sigma[j]);
      this.multiplyHeld(slopes, J, i * n);
    }
  }

  /** Writes W(v)x into `out`, from `offset` on. */
  private multiplyHeld(x: Float64Array, out: Float64Array, offset: number): void {
    const { n, held, padded } = this;
    for (let band = 0; band < n; band += LANES) multiplyBand(padded, held, band, x);
    for (let i = 0; i < n; i++) out[offset + i] = padded[i];
  }
}
