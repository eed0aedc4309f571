import { type Matrix, range, type Vector } from "../../linalg/index.ts";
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
  /** For each state, the entries of σ that depend on it: most neurons read only one or two states. */
  private readonly readers: Int32Array[];
  /** σ′: the slope of each entry of σ along its argument. */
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
    this.slopes = new Float64Array(width).fill(1);
    this.biases = new Float64Array(width).fill(1, 0, 1);
    this.biases.set(biases, 1 + n);
    for (let i = 0; i < n; i++) {
      this.H[placeOf(i, 1 + i, width)] = 1;
      for (let j = 0; j < H.rows; j++) this.H[placeOf(i, 1 + n + j, width)] = H.get(j, i);
    }
    this.readers = range(n).map((i) => Int32Array.from(range(width).filter((j) => this.H[placeOf(i, j, width)] !== 0)));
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
    const { n, held, padded } = this;
    this.activate(z);
    for (let band = 0; band < n; band += LANES) multiplyBand(padded, held, band, this.sigma);
    for (let i = 0; i < n; i++) out[i] = padded[i];
  }

  /** Writes J = W(v)·diag(σ′)·H, by columns, at the state that was last activated. */
  jacobian(J: Float64Array): void {
    const { n, sigma, slopes, H, held, padded } = this;
    for (let j = 1 + n; j < sigma.length; j++) slopes[j] = 1 - sigma[j] * sigma[j];
    for (let state = 0; state < n; state++) {
      const readers = this.readers[state];
      const row = placeOf(state, 0, sigma.length);
      for (let band = 0; band < n; band += LANES) {
        let a = 0;
        let b = 0;
        let c = 0;
        let d = 0;
        for (let k = 0; k < readers.length; k++) {
          const j = readers[k];
          const slope = slopes[j] * H[row + j * LANES];
          const at = band * sigma.length + j * LANES;
          a += held[at] * slope;
          b += held[at + 1] * slope;
          c += held[at + 2] * slope;
          d += held[at + 3] * slope;
        }
        padded[band] = a;
        padded[band + 1] = b;
        padded[band + 2] = c;
        padded[band + 3] = d;
      }
      for (let i = 0; i < n; i++) J[i + state * n] = padded[i];
    }
  }
}
