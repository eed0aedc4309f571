// A network of one tanh layer that stays in WASM memory, where kernels/network.ts evaluates it without allocating.
//
//   σ = [1; z; tanh(Hz + b)]    φ = the first 1 + n + q entries of σ    ψ = [σ; v₁φ; …; vₘφ]    F(z, v) = Az + Wψ
import { Matrix } from "./matrix.ts";
import type { Vector } from "./vector.ts";
import { TANH_TABLE } from "./wasm/tanh-table.ts";
import { type Workspace, withWorkspace } from "./wasm/workspace.ts";

export interface Activations {
  /** H, N × n. */
  readonly weights: Matrix;
  readonly biases: number[];
  /** q */
  readonly inputNeurons: number;
}

/** The lengths of σ, φ and ψ, with n states and m inputs. */
export function featureCounts({ weights: H, inputNeurons }: Activations, m: number) {
  const [sigma, phi] = [1 + H.cols + H.rows, 1 + H.cols + inputNeurons];
  return { sigma, phi, psi: sigma + m * phi };
}

/** The covariance S of an error in z, the intensity Q of the noise that drives it, and a cap on its variances. */
export interface Uncertainty {
  readonly S: Matrix;
  readonly Q: Matrix;
  readonly largestVariance: number;
}

const roundedUp = (count: number, unit: number) => unit * Math.ceil(count / unit);

const kernelsOf = (space: Workspace) => ({
  activate: space.kernel("networkActivate"),
  rate: space.kernel("networkRate"),
  jacobian: space.kernel("networkJacobian"),
  hold: space.kernel("networkHold"),
  features: space.kernel("networkFeatures"),
  advance: space.kernel("networkAdvance"),
  learn: space.kernel("networkLearn"),
});

export class Network {
  private readonly space: Workspace;
  private readonly kernels: ReturnType<typeof kernelsOf>;
  private readonly n: number;
  private readonly psiCount: number;
  /** From one row of W to the next. */
  private readonly stride: number;
  /** The index in memory at which each array begins. */
  private readonly at: Record<"A" | "W" | "trained" | "z" | "v" | "psi" | "out" | "S" | "Q", number>;
  private readonly layout: number;

  constructor(space: Workspace, activations: Activations, m: number) {
    const { weights, biases: b } = activations;
    const counts = featureCounts(activations, m);
    const n = weights.cols;
    // tanh goes by pairs from an entry that may be odd, so it needs one entry to spare.
    const [rows, width, stride] = [roundedUp(n, 4), roundedUp(counts.sigma + 1, 2), roundedUp(counts.psi, 2)];
    const zeros = (count: number) => space.zeros(count).address / 8;
    const table = space.copy(TANH_TABLE).address / 8;
    const [H, held, biases, sigma, slopes] = [rows, rows, 1, 1, 1].map((count) => zeros(count * width));
    const [W, trained, psi] = [n, n, 1].map((count) => zeros(count * stride));
    const [A, z, v, out] = [n * n, rows, m, n * rows].map(zeros);
    const [S, Q, work] = [n, n, n + 2].map((count) => zeros(count * n));
    const sizes = [n, m, counts.sigma, counts.phi, 8 * width, 8 * stride];
    const arrays = [table, H, biases, A, W, held, z, v, sigma, psi, slopes, out, S, Q, work];
    this.layout = space.copyIntegers([...sizes, ...arrays.map((start) => 8 * start)]).address;
    this.space = space;
    this.kernels = kernelsOf(space);
    this.n = n;
    this.psiCount = counts.psi;
    this.stride = stride;
    this.at = { A, W, trained, z, v, psi, out, S, Q };
    space.memory[biases] = 1;
    space.memory.set(b, biases + 1 + n);
    this.writeRows(Matrix.identity(n), H + 1, width);
    this.writeRows(weights.t(), H + 1 + n, width);
  }

  /** Sets A and the weights W = [W₁ W₂], which `learn` keeps near the trained ones. They count from the next `hold`. */
  load(A: Matrix, W: Matrix, trained = W): void {
    this.writeRows(A, this.at.A, this.n);
    this.writeRows(W, this.at.W, this.stride);
    this.writeRows(trained, this.at.trained, this.stride);
  }

  /** W as it is now. */
  weights(): Matrix {
    return Matrix.build(this.n, this.psiCount, (i, j) => this.space.memory[this.at.W + i * this.stride + j]);
  }

  /** Fixes the weights and the input for F, J and ψ. */
  hold(v: Vector): void {
    this.write(v, this.at.v);
    this.kernels.hold(this.layout);
  }

  /** Computes σ at z. */
  activate(z: Float64Array): void {
    this.write(z, this.at.z);
    this.kernels.activate(this.layout);
  }

  /** Activates z and writes F(z). */
  rate(z: Float64Array, out: Float64Array): void {
    this.write(z, this.at.z);
    this.kernels.rate(this.layout);
    this.read(this.at.out, out);
  }

  /** Writes J = ∂F/∂z, by columns, at the state that was last activated. */
  jacobian(J: Float64Array): void {
    this.kernels.jacobian(this.layout);
    this.read(this.at.out, J);
  }

  /** Moves z by Runge-Kutta steps of length s. In each, S ← GSGᵀ + sQ with G = I + sJ + s²J²/2 at its start. */
  advance(z: Float64Array, steps: number, s: number, uncertainty?: Uncertainty): void {
    this.write(z, this.at.z);
    if (uncertainty) {
      this.write(uncertainty.S.data, this.at.S);
      this.write(uncertainty.Q.data, this.at.Q);
    }
    this.kernels.advance(this.layout, steps, s, uncertainty?.largestVariance ?? 0);
    this.read(this.at.z, z);
    if (uncertainty) this.read(this.at.S, uncertainty.S.data);
  }

  /** Adds weight·ψ, at the state that was last activated, to a column of `sums`. */
  addFeatures(weight: number, { data: sums }: Matrix, column: number): void {
    const { psiCount, at } = this;
    const { memory } = this.space;
    this.kernels.features(this.layout);
    for (let j = 0; j < psiCount; j++) sums[j + column * psiCount] += weight * memory[at.psi + j];
  }

  /** ΔW ← kept·ΔW + rate·correction·ψᵀ/(ψᵀψ) with ψ at z, within ‖ΔW‖ ≤ most. */
  learn(z: Float64Array, correction: Float64Array, kept: number, rate: number, most: number): void {
    if (rate > 0) {
      this.activate(z);
      this.kernels.features(this.layout);
    }
    this.write(correction, this.at.out);
    this.kernels.learn(this.layout, 8 * this.at.trained, kept, rate, most);
  }

  private write(values: Vector, start: number): void {
    const { memory } = this.space;
    for (let i = 0; i < values.length; i++) memory[start + i] = values[i];
  }

  private read(start: number, values: Float64Array): void {
    const { memory } = this.space;
    for (let i = 0; i < values.length; i++) values[i] = memory[start + i];
  }

  private writeRows(M: Matrix, start: number, stride: number): void {
    const { memory } = this.space;
    for (let i = 0; i < M.rows; i++) for (let j = 0; j < M.cols; j++) memory[start + i * stride + j] = M.get(i, j);
  }
}

/** Lends a network with these neurons and m inputs. Its weights are zero until they are loaded. */
export function withNetwork<T>(activations: Activations, m: number, use: (network: Network) => T): T {
  return withWorkspace((space) => use(new Network(space, activations, m)));
}
