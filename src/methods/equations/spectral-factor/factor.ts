// Spectral factorization as an LQ problem on chains of integrators or delays.
import { isDefinite } from "../../../contract/index.ts";
import { monomialChains } from "../../../control/fractions/realize.ts";
import { highestFrequency } from "../../../control/frequency.ts";
import { withMidpoints } from "../../../control/peak-gain.ts";
import { riccatiPencil } from "../../../control/riccati/pencil.ts";
import { balancingUnits, inUnits } from "../../../control/riccati/scaling.ts";
import { type RiccatiEquation, solveRiccati } from "../../../control/riccati.ts";
import {
  type Complex,
  cholesky,
  hcat,
  Matrix,
  NumericalError,
  pencilEigenvalues,
  quotient,
  range,
  sum,
} from "../../../linalg/index.ts";
import { PolynomialMatrix } from "../../../numerics/polynomial-matrix.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { unlessRefused } from "../../../numerics/trial.ts";
import { frequenciesNear, notPositive, requirePositiveAt, type Spectrum } from "./spectrum.ts";

/** For each j, the places of eⱼ, s·eⱼ, …, s^δⱼ·eⱼ among the chains' states followed by their inputs. */
function monomialPlaces(degrees: readonly number[]): number[][] {
  return degrees.map((degree, j) => [
    ...range(degree).map((power) => sum(degrees.slice(0, j)) + power),
    sum(degrees) + j,
  ]);
}

/**
 * The powers (a, b) of the monomials between which a coefficient of Hᵢⱼ is put. That of zᵏ takes the highest pair with
 * b − a = k. That of sᵏ takes the pair with a + b = k that is largest by the diagonal of H, so that nothing has to
 * cancel it where the zeros span decades.
 */
function pairFor({ P, degrees, dt }: Spectrum, i: number, j: number, power: number): number[] | undefined {
  const pairs = range(degrees[i] + 1)
    .map((a) => [a, dt > 0 ? power + a : power - a])
    .filter(([a, b]) => b >= 0 && b <= degrees[j] && (dt > 0 || i !== j || a === b));
  const weight = ([a, b]: number[]) =>
    Math.sqrt(Math.abs(P.get(i, i, 2 * a))) * Math.sqrt(Math.abs(P.get(j, j, 2 * b)));
  return (dt > 0 ? pairs : pairs.sort((x, y) => weight(x) - weight(y))).at(-1);
}

/** The weight W with H(s) = Ψ(−s)ᵀ·W·Ψ(s), or Ψ(1/z)ᵀ·W·Ψ(z), where Ψ lists the monomials. */
function symmetricForm(spectrum: Spectrum): Matrix {
  const { P, centre, degrees, dt } = spectrum;
  const places = monomialPlaces(degrees);
  const W = Matrix.zeros(sum(degrees) + degrees.length);
  for (const [k, coefficient] of P.coefficients.entries()) {
    for (const [at, value] of coefficient.data.entries()) {
      if (value === 0) continue;
      const [i, j] = [at % P.rows, Math.floor(at / P.rows)];
      const pair = pairFor(spectrum, i, j, k - centre);
      if (!pair)
        throw notPositive(`at high frequencies, where the entry (${i}, ${j}) outgrows the diagonal`, { entry: [i, j] });
      W.set(places[i][pair[0]], places[j][pair[1]], dt > 0 ? value : (-1) ** pair[0] * value);
    }
  }
  return W.symmetricPart();
}

/** In continuous time R is ΓᵀΓ, the spectrum at infinity. */
function requireReduced(R: Matrix): void {
  if (isDefinite(R, "definite")) return;
  const evidence = { leadingCoefficients: R };
  if (R.getDiagonal().includes(0) || !isDefinite(R, "semidefinite")) throw notPositive("at high frequencies", evidence);
  const detail =
    "The spectrum's leading coefficients form a singular matrix, so no factor of it is reduced. Add a small multiple of (−s²)^δ to a diagonal entry of degree 2δ.";
  throw new Refusal("not-reduced", detail, { evidence });
}

/** The LQ problem on the chains whose cost is the symmetric form W. */
function equationOf({ degrees, dt }: Spectrum, W: Matrix): RiccatiEquation {
  const [n, end] = [sum(degrees), W.rows];
  return {
    ...monomialChains(degrees),
    Q: W.slice(0, n, 0, n),
    S: W.slice(0, n, n, end),
    R: W.slice(n, end, n, end),
    discrete: dt > 0,
  };
}

/** On the unit circle all monomials have one size, so a discrete problem is well scaled once H has a unit diagonal. */
function scaledEquation(spectrum: Spectrum, W: Matrix): RiccatiEquation {
  const { P, centre, degrees, dt } = spectrum;
  const equation = equationOf(spectrum, W);
  if (dt === 0) return inUnits(equation, balancingUnits(equation));
  const owners = [...degrees.flatMap((degree, j) => range(degree).map(() => j)), ...range(degrees.length)];
  const scales = owners.map((j) => 1 / Math.sqrt(Math.abs(P.get(j, j, centre)) || 1));
  return equationOf(spectrum, W.scaleRows(scales).scaleCols(scales));
}

/** The Riccati equation has no stabilizing solution. H can lose its sign only at the roots of its determinant. */
function refuseUnsolved(spectrum: Spectrum, W: Matrix): never {
  const { M, E } = riccatiPencil(scaledEquation(spectrum, W));
  const roots = pencilEigenvalues(M, E)
    .filter(({ beta }) => beta !== 0)
    .map(quotient);
  const crossings = frequenciesNear(roots, spectrum.dt).slice(1);
  requirePositiveAt(spectrum, [0, ...withMidpoints(crossings, highestFrequency(spectrum.dt))]);
  throw new NumericalError("the spectrum is too ill-conditioned to be factored");
}

/** The stable F = chol(R̃)·[K I]·Ψ, with the roots of its determinant. Refuses with `not-positive` or `not-reduced`. */
export function spectralFactorOf(spectrum: Spectrum): { F: PolynomialMatrix; zeros: Complex[] } {
  const { degrees, dt } = spectrum;
  const W = symmetricForm(spectrum);
  const equation = equationOf(spectrum, W);
  const { B, R } = equation;
  if (dt === 0) requireReduced(R);
  requirePositiveAt(spectrum, frequenciesNear([], dt));
  const solution = unlessRefused(() => solveRiccati(equation));
  const leading = solution && cholesky(dt > 0 ? R.add(B.tMul(solution.X.mul(B))) : R);
  if (!solution || !leading) return refuseUnsolved(spectrum, W);
  // A double root on the boundary splits by rounding, and one half of it then looks stable.
  requirePositiveAt(spectrum, frequenciesNear(solution.poles, dt));
  const coefficients = hcat(leading.mul(solution.K), leading);
  return {
    F: PolynomialMatrix.fromColumns(monomialPlaces(degrees).map((places) => coefficients.pickCols(places))),
    zeros: solution.poles,
  };
}
