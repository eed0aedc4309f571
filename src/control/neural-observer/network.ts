import type { Matrix, Vector } from "../../linalg/index.ts";
import { type Activations, featureCounts } from "./observer.ts";
import { tanh } from "./tanh.ts";

/** Evaluates σ, ψ, F and ∂F/∂z on flat arrays, without allocating. */
export class Network {
  private readonly n: number;
  private readonly phiLength: number;
  private readonly biases: Float64Array;
  /** The entries of H that are not zero, row after row: most neurons read only one or two states. */
  private readonly entries: Float64Array;
  private readonly columns: Int32Array;
  private readonly rowEnds: Int32Array;
  private readonly sigma: Float64Array;
  /** W(v) by rows, such that F = W(v)σ under the held input. */
  private readonly held: Float64Array;

  constructor(activations: Activations) {
    const rows = activations.weights.toRows();
    const used = rows.map((row) => row.flatMap((entry, i) => (entry === 0 ? [] : [i])));
    const { sigma, phi } = featureCounts(activations, 0);
    let end = 0;
    this.n = activations.weights.cols;
    this.phiLength = phi;
    this.biases = Float64Array.from(activations.biases);
    this.entries = Float64Array.from(rows.flat().filter((entry) => entry !== 0));
    this.columns = Int32Array.from(used.flat());
    this.rowEnds = Int32Array.from(used, ({ length }) => {
      end += length;
      return end;
    });
    this.sigma = new Float64Array(sigma).fill(1);
    this.held = new Float64Array(this.n * sigma);
  }

  /** Computes σ at z. */
  activate(z: Float64Array): void {
    const { n, sigma, biases, entries, columns, rowEnds } = this;
    for (let i = 0; i < n; i++) sigma[1 + i] = z[i];
    for (let j = 0, at = 0; j < biases.length; j++) {
      let argument = biases[j];
      for (const end = rowEnds[j]; at < end; at++) argument += entries[at] * z[columns[at]];
      sigma[1 + n + j] = tanh(argument);
    }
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
      const row = i * width;
      for (let j = 0; j < width; j++) held[row + j] = W[i + j * n];
      for (let j = 0; j < n; j++) held[row + 1 + j] += A.get(i, j);
      for (let input = 0, column = width; input < v.length; input++) {
        for (let j = 0; j < phiLength; j++, column++) held[row + j] += v[input] * W[i + column * n];
      }
    }
  }

  /** Activates z and writes F(z). */
  rate(z: Float64Array, out: Float64Array): void {
    this.activate(z);
    const { n, held, sigma } = this;
    const width = sigma.length;
    // Two rows at a time share each load of σ; an odd last row is done twice.
    for (let i = 0; i < n; i += 2) {
      const other = Math.min(i + 1, n - 1);
      let first = 0;
      let second = 0;
      for (let j = 0, a = i * width, b = other * width; j < width; j++) {
        first += held[a++] * sigma[j];
        second += held[b++] * sigma[j];
      }
      out[i] = first;
      out[other] = second;
    }
  }

  /** Writes J = ∂F/∂z, by columns, at the state that was last activated. */
  jacobian(J: Float64Array): void {
    const { n, held, sigma, entries, columns, rowEnds } = this;
    const width = sigma.length;
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) J[i + j * n] = held[i * width + 1 + j];
    for (let j = 0, at = 0; j < rowEnds.length; j++) {
      const neuron = 1 + n + j;
      const slope = 1 - sigma[neuron] * sigma[neuron];
      for (const end = rowEnds[j]; at < end; at++) {
        const factor = slope * entries[at];
        const column = columns[at] * n;
        for (let i = 0; i < n; i++) J[column + i] += held[i * width + neuron] * factor;
      }
    }
  }
}
