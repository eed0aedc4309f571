import type { Vector } from "../linalg/index.ts";

/**
 * Minimizes ‖x‖²/β + Σ(aₖᵀx − bₖ)² as rows arrive. Each is rotated into a triangular factor [R | q], which keeps its
 * digits under a huge β and growing rows, where an update of the covariance does not.
 */
export class RecursiveLeastSquares {
  private readonly size: number;
  /** By rows, each with q as its last entry. */
  private readonly factor: Float64Array;
  private readonly row: Float64Array;

  constructor(size: number, beta: number) {
    this.size = size;
    this.factor = new Float64Array(size * (size + 1));
    this.row = new Float64Array(size + 1);
    for (let i = 0; i < size; i++) this.factor[i * (size + 2)] = 1 / Math.sqrt(beta);
  }

  /** Adds the row aₖ = weight·a. */
  add(a: Vector, weight: number, b: number): void {
    const { size, factor, row } = this;
    for (let j = 0; j < size; j++) row[j] = weight * a[j];
    row[size] = b;
    for (let i = 0; i < size; i++) {
      if (row[i] === 0) continue;
      const start = i * (size + 1);
      const length = Math.hypot(factor[start + i], row[i]);
      const cosine = factor[start + i] / length;
      const sine = row[i] / length;
      for (let j = i; j <= size; j++) {
        const upper = factor[start + j];
        factor[start + j] = cosine * upper + sine * row[j];
        row[j] = cosine * row[j] - sine * upper;
      }
    }
  }

  solveInto(x: Float64Array): void {
    const { size, factor } = this;
    for (let i = size - 1; i >= 0; i--) {
      const start = i * (size + 1);
      let rest = factor[start + size];
      for (let j = i + 1; j < size; j++) rest -= factor[start + j] * x[j];
      x[i] = rest / factor[start + i];
    }
  }
}
