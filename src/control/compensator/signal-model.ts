// A model of the disturbances, run as a second observer so that neither the reference nor a saturated actuator
// excites it (Hippe and Deutscher, 2009, chapter 7).
import { block, type Complex, cAbs, hcat, kron, Matrix, range, vcat } from "../../linalg/index.ts";
import { type Polynomial, polyRoots } from "../../numerics/polynomial.ts";
import { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { badField, Refusal } from "../../numerics/refusal.ts";
import { unlessRefused } from "../../numerics/trial.ts";
import { gainFor } from "../fractions/denominator.ts";
import type { StateFraction } from "../fractions/popov.ts";
import { type Plant, pickOutputs } from "../plant.ts";
import { clusterValues, describeValues, meanValue } from "../spectrum.ts";
import { solveSylvester } from "../sylvester.ts";
import { hasZeroAt, requireRightInvertible } from "../zero-conditions.ts";
import { invariantZeros } from "../zeros.ts";
import { estimatorOf } from "./assembly.ts";
import type { Observer } from "./observer.ts";

export interface SignalSpec {
  /** ψ, monic and of degree q. */
  readonly signal: Polynomial;
  /** D̃_S, which is sᵠI plus lower terms. */
  readonly denominator: PolynomialMatrix;
  /** The roots of its determinant, where it was given by them. */
  readonly poles?: readonly Complex[];
  /** The m outputs in which the signals are rejected. */
  readonly controlled: readonly number[];
}

/** û = Kₓx̂ + K_v·v, where v estimates Σx. */
export interface SignalGains {
  readonly stateGain: Matrix;
  readonly signalGain: Matrix;
  readonly signalTransform: Matrix;
}

/** v' = Sv + B_ε·y_c, with one companion block of ψ for each controlled output. */
export function signalModel({ signal, controlled }: SignalSpec): { S: Matrix; fromOutputs: Matrix } {
  const q = signal.length - 1;
  const companion = Matrix.build(q, q, (i, j) => (i === q - 1 ? -signal[q - j] : Number(j === i + 1)));
  const perOutput = Matrix.identity(controlled.length);
  return { S: kron(perOutput, companion), fromOutputs: kron(perOutput, Matrix.identity(q).sliceCols(q - 1)) };
}

/** The pair (S, B_σ) with B_σ = −ΣB, which K_v feeds back. */
export function signalPair({ B, dt }: Plant, spec: SignalSpec, transform: Matrix): Plant {
  const { S } = signalModel(spec);
  return { A: S, B: transform.mul(B).neg(), C: Matrix.zeros(0, S.rows), D: Matrix.zeros(0, B.cols), dt };
}

/** (sI − S)⁻¹B_σ = Nₓ·(ψI)⁻¹, where Nₓ follows from the top by Nₖ₋₁ = SNₖ + ψₖB_σ. */
export function signalFraction({ A: S, B }: Plant, { signal }: SignalSpec): StateFraction {
  const falling = [B];
  for (const [k, coefficient] of signal.slice(1, -1).entries()) falling.push(S.mul(falling[k]).add(B, coefficient));
  return {
    Nx: new PolynomialMatrix(falling.reverse()),
    D: new PolynomialMatrix(signal.map((coefficient) => Matrix.identity(B.cols, coefficient)).reverse()),
    degrees: range(B.cols).map(() => signal.length - 1),
  };
}

/** Rounding scatters a repeated root of ψ by less than this, relatively. Its mean stays. */
const ROOT_SCATTER = 1e-3;

/** The inputs must reach every controlled output at each root of ψ. Refuses with `resonant-zero` if they do not. */
export function requireRejectable(given: Plant, { signal, controlled }: SignalSpec): void {
  const plant = pickOutputs(given, controlled);
  const structure = invariantZeros(plant);
  requireRightInvertible(plant, structure);
  const roots = polyRoots(signal);
  const clusters = clusterValues(roots, (root) => ROOT_SCATTER * cAbs(root)).map((at) => at.map((i) => roots[i]));
  const blocked = clusters.flatMap(
    (cluster) => [meanValue(cluster), ...cluster].find((root) => hasZeroAt(structure, root)) ?? [],
  );
  if (blocked.length === 0) return;
  throw new Refusal(
    "resonant-zero",
    `The signal model has the roots ${describeValues(blocked)}, which are zeros of the plant: no input counters such a disturbance. Take them out of signal, or control other outputs.`,
    { evidence: { zeros: blocked } },
  );
}

/** Σ from Σ(A − BK) − SΣ = B_ε·C_c, K_v from D̃_S as a gain follows from its denominator, and Kₓ = K − K_vΣ. */
export function signalGains(plant: Plant, spec: SignalSpec, K: Matrix): SignalGains {
  const { S, fromOutputs } = signalModel(spec);
  const [loop, seen] = [plant.A.sub(plant.B.mul(K)), fromOutputs.mul(plant.C.pickRows(spec.controlled))];
  const signalTransform = unlessRefused(() => solveSylvester(S.neg(), loop, seen));
  if (!signalTransform) {
    const detail = "has a root that cannot be told from a pole of A − BK: move the feedback's poles away from it";
    throw badField("/signal", detail, "singular-equation", { roots: polyRoots(spec.signal) });
  }
  const pair = signalPair(plant, spec, signalTransform);
  const signalGain = gainFor(pair, signalFraction(pair, spec), spec.denominator, "/signalDenominator");
  return { stateGain: K.sub(signalGain.mul(signalTransform)), signalGain, signalTransform };
}

/** The estimator of Kx with the state [ζ; v] and the inputs [uₛ; y], where v' = Sv + B_ε·y_c − B_σ(û + uₛ). */
export function jointEstimator(plant: Plant, spec: SignalSpec, observer: Observer, gains: SignalGains): Plant {
  const { A, B, C, D, dt } = estimatorOf(observer, gains.stateGain);
  const { A: S, B: fromInputs } = signalPair(plant, spec, gains.signalTransform);
  const fromOutputs = signalModel(spec).fromOutputs.mul(Matrix.identity(plant.C.rows).pickRows(spec.controlled));
  return {
    A: block([
      [A, 0],
      [fromInputs.mul(C).neg(), S.sub(fromInputs.mul(gains.signalGain))],
    ]),
    B: vcat(B, hcat(fromInputs.neg(), fromOutputs).sub(fromInputs.mul(D))),
    C: hcat(C, gains.signalGain),
    D,
    dt,
  };
}
