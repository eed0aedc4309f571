// A para-Hermitian matrix, and its values on the stability boundary.
import { continuousPoles, frequencyPoint, highestFrequency } from "../../../control/frequency.ts";
import {
  block,
  type Complex,
  type ComplexMatrix,
  cAbs,
  cPolar,
  defaultTolerance,
  type Matrix,
  NumericalError,
  smallest,
  symmetricEigenvalues,
} from "../../../linalg/index.ts";
import { climb } from "../../../numerics/brent.ts";
import type { PolynomialMatrix } from "../../../numerics/polynomial-matrix.ts";
import { Refusal } from "../../../numerics/refusal.ts";

/** H = P/z^centre, which is to be F(−s)ᵀF(s), or F(1/z)ᵀF(z), for an F with these column degrees. */
export interface Spectrum {
  readonly P: PolynomialMatrix;
  /** 0 in continuous time. */
  readonly centre: number;
  readonly degrees: number[];
  /** 0, or 1 for any sample period: a frequency is then in radians a sample. */
  readonly dt: number;
}

/** H at a frequency, and the sum of its terms' magnitudes there. */
export function spectrumAt({ P, centre, dt }: Spectrum, frequency: number): { value: ComplexMatrix; bound: Matrix } {
  const s = frequencyPoint(frequency, dt);
  return { value: P.at(s).scale(cPolar(1, -centre * frequency)), bound: P.boundAt(cAbs(s)) };
}

/** The ends of the boundary and the frequencies nearest to these points, where H may be least; rising. */
export function frequenciesNear(points: readonly Complex[], dt: number): number[] {
  const nearest = continuousPoles(points, dt).map(({ im }) => Math.abs(im));
  return [...new Set([0, ...nearest, highestFrequency(dt)])].filter(Number.isFinite).sort((a, b) => a - b);
}

export function notPositive(where: string, evidence: Record<string, unknown>): Refusal {
  const detail = `The spectrum is not positive definite ${where}, to within the rounding of its coefficients, so it has no stable factor. Check its signs, or add a small positive constant to its diagonal.`;
  return new Refusal("not-positive", detail, { evidence });
}

/** The least eigenvalue of H at a frequency, relative to the terms of its diagonal. */
function leastEigenvalue(spectrum: Spectrum, frequency: number): number {
  const { value, bound } = spectrumAt(spectrum, frequency);
  if (!bound.isFinite()) throw new NumericalError("the spectrum overflows");
  const scales = bound.getDiagonal().map((size) => 1 / Math.sqrt(size || 1));
  const { re, im } = value.mapParts((part) => part.scaleRows(scales).scaleCols(scales));
  return smallest(
    symmetricEigenvalues(
      block([
        [re, im.neg()],
        [im, re],
      ]),
    ),
  );
}

/** A frequency from a multiple root may be off by this fraction. */
const SCATTER = 1e-2;

/** Refuses with `not-positive` if H is not so at one of these frequencies, or close to the worst of them. */
export function requirePositiveAt(spectrum: Spectrum, frequencies: readonly number[]): void {
  const deficit = (frequency: number) => -leastEigenvalue(spectrum, frequency);
  const samples = frequencies.map((x) => ({ x, value: deficit(x) }));
  const worst = samples.reduce((a, b) => (b.value > a.value ? b : a));
  const [low, high] = [worst.x * (1 - SCATTER), worst.x * (1 + SCATTER)];
  const { x: frequency, value } = worst.x > 0 ? climb(deficit, low, high, worst, 1e-10 * worst.x) : worst;
  if (-value > defaultTolerance(spectrum.P.rows)) return;
  const where = `at ${spectrum.dt > 0 ? "z = e^(jω)" : "s = jω"} with ω = ${Number(frequency.toPrecision(6))}`;
  throw notPositive(where, { point: frequencyPoint(frequency, spectrum.dt), leastEigenvalue: -value });
}
