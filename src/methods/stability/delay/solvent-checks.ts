// The equations of a solvent and its Lyapunov matrix, in real arithmetic: X + jY stands as [X −Y; Y X].
import { atMost, type Check, positiveDefiniteCheck, relativeResidual, spectrumCheck } from "../../../contract/index.ts";
import type { StateRange } from "../../../control/delay/solvent.ts";
import { balancedSystem, type DelaySystem, growthOf, longestDelay } from "../../../control/delay/system.ts";
import { solveLyapunov } from "../../../control/lyapunov.ts";
import {
  block,
  type Complex,
  ComplexMatrix,
  cAbs,
  complexEigenvalues,
  expm,
  largest,
  Matrix,
  vcat,
} from "../../../linalg/index.ts";
import type { ReportedSolvent } from "./schema.ts";

const asReal = ({ re, im }: ComplexMatrix) =>
  block([
    [re, im.neg()],
    [im, re],
  ]);

export function lyapunovMatrix(R: ComplexMatrix, discrete: boolean): ComplexMatrix {
  const n = R.rows;
  const P = solveLyapunov(asReal(R).t(), Matrix.identity(2 * n), discrete);
  return new ComplexMatrix(P.slice(0, n, 0, n), P.slice(n, 2 * n, 0, n));
}

function power(M: Matrix, exponent: number): Matrix {
  if (exponent === 0) return Matrix.identity(M.rows);
  const half = power(M.mul(M), exponent >> 1);
  return exponent % 2 === 0 ? half : half.mul(M);
}

/** In balanced units, so that no state hides behind another. */
function solventResidual(
  given: DelaySystem,
  { from, to }: StateRange,
  solvent: ComplexMatrix,
  rows: ComplexMatrix,
): number {
  const { system, scales } = balancedSystem(given);
  const own = scales.slice(from, to);
  const inUnits = (M: ComplexMatrix, units: number[]) =>
    M.mapParts((part) => part.map((entry, i, j) => (entry * units[j]) / own[i]));
  const [R, scaled] = [asReal(inUnits(solvent, own)), inUnits(rows, scales)];
  const S = vcat(scaled.re, scaled.im);
  const h = longestDelay(system);
  const lag = (delay: number) => (system.discrete ? power(R, h - delay) : expm(R.scale(-delay)));
  const delayed = system.terms.map(({ A, delay }) => lag(delay).mul(S).mul(A));
  return relativeResidual(lag(0).mul(R).mul(S).neg(), lag(0).mul(S).mul(system.A), ...delayed);
}

function lyapunovChecks(solvent: ComplexMatrix, lyapunov: ComplexMatrix, discrete: boolean): Check[] {
  const [R, P] = [asReal(solvent), asReal(lyapunov)];
  const terms = discrete ? [R.tMul(P).mul(R), P.neg()] : [R.tMul(P), P.mul(R)];
  return [
    positiveDefiniteCheck("lyapunov-definite", P),
    atMost("lyapunov-residual", relativeResidual(...terms, Matrix.identity(R.rows)), 1e-8),
  ];
}

export function solventChecks(
  system: DelaySystem,
  states: StateRange,
  solvent: ReportedSolvent,
  S: ComplexMatrix,
  worst?: Complex,
): Check[] {
  const { R, P, eigenvalues } = solvent;
  const growth = largest(eigenvalues.map((value) => growthOf(value, system.discrete)));
  const size = largest(eigenvalues.map(cAbs));
  // A repeated root keeps only some of its digits, here and in the list of roots.
  const shortfall = worst ? Math.abs(growth - growthOf(worst, system.discrete)) : 0;
  return [
    atMost("solvent-residual", solventResidual(system, states, R, S), 1e-7),
    spectrumCheck("solvent-eigenvalues", eigenvalues, complexEigenvalues(R), 1e-3 * size),
    atMost("solvent-maximal", shortfall && shortfall / (size || 1), 1e-4),
    ...(P ? lyapunovChecks(R, P, system.discrete) : []),
  ];
}
