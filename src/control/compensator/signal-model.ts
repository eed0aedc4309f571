// A model of the disturbances, run as a second observer so that neither the reference nor a saturated actuator
// excites it (Hippe and Deutscher, 2009, chapter 7).
import { block, type Complex, complex, hcat, kron, Matrix, range, vcat } from "../../linalg/index.ts";
import { type Polynomial, polyRoots, polyShift } from "../../numerics/polynomial.ts";
import { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { badField } from "../../numerics/refusal.ts";
import { unlessRefused } from "../../numerics/trial.ts";
import { gainFor } from "../fractions/denominator.ts";
import type { StateFraction } from "../fractions/popov.ts";
import type { Plant } from "../plant.ts";
import { solveSylvester } from "../sylvester.ts";
import { estimatorOf } from "./assembly.ts";
import type { Observer } from "./observer.ts";

/**
 * Polynomials are held in powers of s − centre. Under fast sampling all roots crowd at z = 1, where a companion
 * matrix in powers of z loses them to rounding, and one in powers of z − 1 does not (Middleton and Goodwin, 1986).
 */
export interface SignalSpec {
  readonly centre: number;
  /** ψ, monic and of degree q. */
  readonly signal: Polynomial;
  /** D̃_S, whose highest term is the q-th power times I. */
  readonly denominator: PolynomialMatrix;
  /** The roots of its determinant, where it was given by them. */
  readonly poles?: readonly Complex[];
  /** The m outputs in which the signals are rejected. */
  readonly controlled: readonly number[];
}

type Model = Pick<SignalSpec, "centre" | "signal" | "controlled">;

/** û = Kₓx̂ + K_v·v, where v estimates Σx. The model is the companion matrix of ψ itself. */
export interface SignalGains {
  readonly stateGain: Matrix;
  readonly signalGain: Matrix;
  readonly signalTransform: Matrix;
}

/** Kₓ, K_v and B_σ = −ΣB for the centred model, which is the one that runs in the compensator. */
export interface RunningGains extends Omit<SignalGains, "signalTransform"> {
  readonly drive: Matrix;
}

/** 1 for a discrete ψ whose roots are, on average, nearer to that than to 0. */
export const centreFor = (monic: Polynomial, dt: number): number =>
  Number(dt > 0 && -monic[1] > (monic.length - 1) / 2);

export const signalRoots = ({ signal, centre }: Model): Complex[] =>
  polyRoots(signal).map(({ re, im }) => complex(re + centre, im));

/** v' = Sv + B_ε·y_c, with one block for each controlled output: the centre plus the companion matrix of ψ. */
export function signalModel({ centre, signal, controlled }: Model): { S: Matrix; fromOutputs: Matrix } {
  const q = signal.length - 1;
  const companion = Matrix.build(q, q, (i, j) => (i === q - 1 ? -signal[q - j] : Number(j === i + 1)));
  const perOutput = Matrix.identity(controlled.length);
  return {
    S: kron(perOutput, companion).shift(centre),
    fromOutputs: kron(perOutput, Matrix.identity(q).sliceCols(q - 1)),
  };
}

/** Takes the model's state to that of a centre higher by `shift`. State k of a block is (s − centre)ᵏ/ψ times y. */
export function recentring({ signal, controlled }: Model, shift: number): Matrix {
  const powers = Matrix.identity(signal.length - 1).toRows();
  const shifted = powers.map((power) => polyShift(power.reverse(), -shift).reverse());
  return kron(Matrix.identity(controlled.length), Matrix.fromRows(shifted));
}

/** The pair (S − centre·I, B_σ), which K_v feeds back. */
export function signalPair(spec: SignalSpec, drive: Matrix): Plant {
  const { S } = signalModel({ ...spec, centre: 0 });
  return { A: S, B: drive, C: Matrix.zeros(0, S.rows), D: Matrix.zeros(0, drive.cols), dt: 0 };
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

/** Σ from Σ(A − BK) − SΣ = B_ε·C_c, K_v from D̃_S as a gain follows from its denominator, and Kₓ = K − K_vΣ. */
export function signalGains(plant: Plant, spec: SignalSpec, K: Matrix): { gains: SignalGains; running: RunningGains } {
  const { S, fromOutputs } = signalModel({ ...spec, centre: 0 });
  const loop = plant.A.shift(-spec.centre).sub(plant.B.mul(K));
  const seen = fromOutputs.mul(plant.C.pickRows(spec.controlled));
  const transform = unlessRefused(() => solveSylvester(S.neg(), loop, seen));
  if (!transform) {
    const detail = "has a root that cannot be told from a pole of A − BK: move the feedback's poles away from it";
    throw badField("/signal", detail, "singular-equation", { roots: signalRoots(spec) });
  }
  const pair = signalPair(spec, transform.mul(plant.B).neg());
  const signalGain = gainFor(pair, signalFraction(pair, spec), spec.denominator, "/signalDenominator");
  const stateGain = K.sub(signalGain.mul(transform));
  return {
    running: { stateGain, signalGain, drive: pair.B },
    gains: {
      stateGain,
      signalGain: signalGain.mul(recentring(spec, spec.centre)),
      signalTransform: recentring(spec, -spec.centre).mul(transform),
    },
  };
}

/** The estimator of Kx with the state [ζ; v] and the inputs [uₛ; y], where v' = Sv + B_ε·y_c − B_σ(û + uₛ). */
export function jointEstimator(plant: Plant, spec: SignalSpec, observer: Observer, gains: RunningGains): Plant {
  const { stateGain, signalGain, drive } = gains;
  const { A, B, C, D, dt } = estimatorOf(observer, stateGain);
  const { S, fromOutputs } = signalModel(spec);
  const fromControlled = fromOutputs.mul(Matrix.identity(plant.C.rows).pickRows(spec.controlled));
  return {
    A: block([
      [A, 0],
      [drive.mul(C).neg(), S.sub(drive.mul(signalGain))],
    ]),
    B: vcat(B, hcat(drive.neg(), fromControlled).sub(drive.mul(D))),
    C: hcat(C, signalGain),
    D,
    dt,
  };
}
