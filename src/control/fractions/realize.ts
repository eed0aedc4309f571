// From a right fraction N·D⁻¹ to state space (Kailath, 1980, sections 6.3 and 6.4).
import {
  Matrix,
  maxAbs,
  NumericalError,
  norm,
  qr,
  range,
  reciprocals,
  solve,
  solveRight,
  solveUpper,
  sum,
  vcat,
} from "../../linalg/index.ts";
import { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { Refusal } from "../../numerics/refusal.ts";
import type { Plant } from "../plant.ts";
import type { Fraction } from "./popov.ts";

/** Chains of δⱼ integrators or delays. Their states stand for 1, s, …, s^(δⱼ − 1) times eⱼ, and input j for s^δⱼ·eⱼ. */
export function monomialChains(degrees: readonly number[]): { A: Matrix; B: Matrix } {
  const owners = degrees.flatMap((degree, j) => range(degree).map(() => j));
  const n = owners.length;
  return {
    A: Matrix.build(n, n, (i, k) => Number(k === i + 1 && owners[k] === owners[i])),
    B: Matrix.build(n, degrees.length, (i, j) => Number(owners[i] === j && owners[i + 1] !== j)),
  };
}

/** A sum below this, relative to its terms, is what rounding has left of a cancellation. */
const CANCELLED = 1e-11;

const withoutResidue = (sums: Matrix, terms: Matrix) =>
  sums.map((value, i, j) => (Math.abs(value) > CANCELLED * terms.get(i, j) ? value : 0));

/** The first column of Γ, by rising degree, that depends on those before it; and a with Γa = 0 and a 1 there. */
function dependence(leading: Matrix, degrees: readonly number[]): { column: number; weights: number[] } | undefined {
  const rising = range(degrees.length).sort((i, j) => degrees[i] - degrees[j]);
  const perColumn = (M: Matrix) => range(M.cols).map((j) => 1 / (norm(M.getCol(j)) || 1));
  const rowScales = perColumn(leading.scaleCols(perColumn(leading)).t());
  const sorted = leading.scaleRows(rowScales).pickCols(rising);
  const scales = perColumn(sorted);
  const { R } = qr(sorted.scaleCols(scales));
  const at = R.getDiagonal().findIndex((pivot) => Math.abs(pivot) <= CANCELLED);
  if (at < 0) return undefined;
  const shares = solveUpper(R.slice(0, at, 0, at), R.slice(0, at, at, at + 1)).getCol(0);
  const weightAt = (k: number) =>
    k < at && Math.abs(shares[k]) > CANCELLED ? (-shares[k] * scales[k]) / scales[at] : Number(k === at);
  return { column: rising[at], weights: degrees.map((_, j) => weightAt(rising.indexOf(j))) };
}

/** Σ aᵢ·s^(δⱼ − δᵢ)·columnᵢ, in which the coefficients of s^δⱼ in the denominator's rows cancel. */
function lowered(
  columns: readonly Matrix[],
  degrees: readonly number[],
  weights: readonly number[],
  j: number,
): Matrix {
  const used = range(columns.length).filter((i) => weights[i] !== 0);
  const width = maxAbs(used.map((i) => columns[i].cols + degrees[j] - degrees[i]));
  const terms = used.map((i) =>
    Matrix.zeros(columns[i].rows, width).setBlock(0, degrees[j] - degrees[i], columns[i].scale(weights[i])),
  );
  const total = (parts: Matrix[]) => parts.reduce((a, b) => a.add(b));
  const column = total(terms);
  if (!column.isFinite()) throw new NumericalError("the coefficients of the fraction overflow");
  return withoutResidue(column, total(terms.map((term) => term.abs()))).setBlock(
    0,
    degrees[j],
    Matrix.zeros(columns.length, 1),
  );
}

const degreeOf = (column: Matrix) =>
  range(column.cols)
    .map((k) => column.getCol(k).some(Boolean))
    .lastIndexOf(true);

/** The same transfer matrix with a column-reduced denominator. Refuses with `singular-denominator`. */
export function columnReduced(N: PolynomialMatrix, D: PolynomialMatrix): Fraction {
  const m = D.cols;
  const [degrees, heights] = [D.columnDegrees(), N.columnDegrees()];
  const columns = degrees
    .map((degree, j) => [D, N].map((P) => P.column(j, Math.max(0, degree, heights[j]) + 1)))
    .map((parts) => vcat(...parts));
  // Each step lowers a degree, so there are at most Σδⱼ + 1 of them.
  while (!degrees.includes(-1)) {
    const leading = Matrix.fromColumns(columns.map((column, j) => column.getCol(degrees[j]).slice(0, m)));
    const found = dependence(leading, degrees);
    if (!found) {
      const both = PolynomialMatrix.fromColumns(columns);
      return { D: both.map((P) => P.sliceRows(0, m)), N: both.map((P) => P.sliceRows(m)), degrees };
    }
    columns[found.column] = lowered(columns, degrees, found.weights, found.column);
    degrees[found.column] = degreeOf(columns[found.column].sliceRows(0, m));
  }
  throw new Refusal(
    "singular-denominator",
    "The determinant of D is zero at every s, so the fraction stands for no transfer matrix. Look for a row or a column of D that is a combination of the others.",
  );
}

/** The controller form of a reduced fraction, of order Σδⱼ. Refuses with `improper`. */
export function controllerForm({ N, D, degrees }: Fraction, dt: number): Plant {
  const numeratorDegrees = N.columnDegrees();
  if (numeratorDegrees.some((degree, j) => degree > degrees[j])) {
    const detail =
      "The fraction grows without bound at high frequencies, so there is no state-space form. Add fast poles to it.";
    throw new Refusal("improper", detail, { evidence: { degrees, numeratorDegrees } });
  }
  const chains = monomialChains(degrees);
  const perRow = reciprocals(D.leading(degrees).toRows().map(maxAbs));
  const leading = D.leading(degrees).scaleRows(perRow);
  const gain = solve(leading, D.trailing(degrees).scaleRows(perRow));
  const [high, low] = [N.leading(degrees), N.trailing(degrees)];
  return {
    A: chains.A.sub(chains.B.mul(gain)),
    B: sum(degrees) > 0 ? solveRight(chains.B, leading).scaleCols(perRow) : chains.B,
    C: withoutResidue(low.sub(high.mul(gain)), high.abs().mul(gain.abs())),
    D: solveRight(high, leading).scaleCols(perRow),
    dt,
  };
}
