// Retarded linear systems, and their characteristic matrix Δ(s) = sI − A − E(s).
import {
  balance,
  type Complex,
  ComplexMatrix,
  cAbs,
  cDiv,
  cExp,
  cLog,
  complex,
  complexSingularValues,
  cScale,
  largest,
  logDeterminantSlope,
  type Matrix,
  norm2,
  range,
  sum,
} from "../../linalg/index.ts";

export interface DelayedTerm {
  readonly A: Matrix;
  /** In time, or if the system is discrete in samples. */
  readonly delay: number;
}

/** ẋ(t) = Ax(t) + ΣAₖx(t − τₖ), or x(k + 1) = Ax(k) + ΣAₖx(k − τₖ). */
export interface DelaySystem {
  readonly A: Matrix;
  readonly terms: readonly DelayedTerm[];
  readonly discrete: boolean;
}

export const longestDelay = ({ terms }: DelaySystem): number => largest([0, ...terms.map(({ delay }) => delay)]);

export function mapMatrices(system: DelaySystem, transform: (M: Matrix) => Matrix): DelaySystem {
  return { ...system, A: transform(system.A), terms: system.terms.map(({ A, delay }) => ({ A: transform(A), delay })) };
}

export function withExtraDelay(system: DelaySystem, extra: number): DelaySystem {
  return { ...system, terms: system.terms.map(({ A, delay }) => ({ A, delay: delay + extra })) };
}

/** One term for each distinct delay, and none that is zero. */
function merged(system: DelaySystem): DelaySystem {
  const byDelay = new Map<number, Matrix>();
  for (const { A, delay } of system.terms) byDelay.set(delay, byDelay.get(delay)?.add(A) ?? A);
  return { ...system, terms: [...byDelay].map(([delay, A]) => ({ A, delay })).filter(({ A }) => A.maxAbs() > 0) };
}

const couplingsOf = ({ A, terms }: DelaySystem) => terms.reduce((total, term) => total.add(term.A.abs()), A.abs());

/** The system in the state x/scales. */
export function balancedSystem(given: DelaySystem): { system: DelaySystem; scales: number[] } {
  const system = merged(given);
  const { scales } = balance(couplingsOf(system));
  return { system: mapMatrices(system, (M) => M.map((entry, i, j) => entry * (scales[j] / scales[i]))), scales };
}

/** Balanced, and without the couplings that lie on no loop. It has the same roots, and a cascade's delays are gone. */
export function loopsOf(given: DelaySystem): DelaySystem {
  const system = merged(given);
  const reaches = couplingsOf(system)
    .toRows()
    .map((row, i) => row.map((entry, j) => entry > 0 || i === j));
  for (const k of range(reaches.length)) {
    for (const [i, row] of reaches.entries()) if (row[k]) reaches[i] = row.map((direct, j) => direct || reaches[k][j]);
  }
  return balancedSystem(mapMatrices(system, (M) => M.map((entry, i, j) => (reaches[j][i] ? entry : 0)))).system;
}

/** How much a root grows: its real part, or its modulus. The boundary of stability is at 0, or at 1. */
export const growthOf = (root: Complex, discrete: boolean): number => (discrete ? cAbs(root) : root.re);

/** Δ and the sizes that bound its roots. */
export class Characteristic {
  readonly system: DelaySystem;
  readonly longest: number;
  /** ‖A‖ + Σ‖Aₖ‖ */
  readonly size: number;
  private readonly norms: number[];

  constructor(system: DelaySystem) {
    this.system = system;
    this.longest = longestDelay(system);
    this.norms = system.terms.map(({ A }) => norm2(A));
    this.size = norm2(system.A) + sum(this.norms);
  }

  /** |e^(−sτₖ)| or |z^(−τₖ)| at this growth. */
  weightsAt(level: number): number[] {
    return this.system.terms.map(({ delay }) => (this.system.discrete ? level ** -delay : Math.exp(-level * delay)));
  }

  /** A bound on ‖E‖ at this growth and beyond. */
  delayedBound(level: number): number {
    return sum(this.weightsAt(level).map((weight, k) => weight * this.norms[k]));
  }

  /** E(s) = ΣAₖe^(−sτₖ), or ΣAₖz^(−τₖ). */
  delayed(s: Complex): ComplexMatrix {
    return this.combine(this.factorsAt(s));
  }

  at(s: Complex): ComplexMatrix {
    return ComplexMatrix.pencil(s, this.system.A).sub(this.delayed(s));
  }

  /** The phase of det Δ and its logarithmic derivative; `undefined` exactly at a root. */
  logSlope(s: Complex): ReturnType<typeof logDeterminantSlope> {
    const { terms, discrete } = this.system;
    const rates = this.factorsAt(s).map((factor, k) => cScale(discrete ? cDiv(factor, s) : factor, terms[k].delay));
    const { re, im } = this.combine(rates);
    return logDeterminantSlope(this.at(s), new ComplexMatrix(re.shift(1), im));
  }

  /** The least singular value of Δ, over the sizes of its terms. */
  residual(s: Complex): number {
    const least = complexSingularValues(this.at(s))[this.system.A.rows - 1];
    return (
      least && least / (cAbs(s) + this.size - sum(this.norms) + this.delayedBound(growthOf(s, this.system.discrete)))
    );
  }

  private factorsAt(s: Complex): Complex[] {
    const exponent = this.system.discrete ? cLog(s) : s;
    return this.system.terms.map(({ delay }) => (delay === 0 ? complex(1) : cExp(cScale(exponent, -delay))));
  }

  private combine(factors: Complex[]): ComplexMatrix {
    const { A, terms } = this.system;
    const part = (key: keyof Complex) =>
      terms.reduce((total, term, k) => total.add(term.A, factors[k][key]), A.scale(0));
    return new ComplexMatrix(part("re"), part("im"));
  }
}
