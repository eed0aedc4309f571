import type { Matrix } from "../../linalg/index.ts";
import { Random } from "../../numerics/random.ts";
import { Affine } from "../affine.ts";
import { TextFault } from "./tokens.ts";

/** Asymmetry up to this share of the terms of an entry, or of those on its diagonal, is taken for rounding. */
const SYMMETRY_TOLERANCE = 1e-10;

function asymmetricEntry(value: Matrix, M: Matrix): [number, number] | undefined {
  const roots = M.getDiagonal().map(Math.sqrt);
  const at = value.data.findIndex((entry, k) => {
    const [i, j] = [k % value.rows, Math.floor(k / value.rows)];
    return Math.abs(entry - value.get(j, i)) > SYMMETRY_TOLERANCE * (M.get(i, j) + M.get(j, i) + roots[i] * roots[j]);
  });
  return at < 0 ? undefined : [Math.floor(at / value.rows), at % value.rows];
}

/**
 * Refuses an F that is not finite or, if it must be, not symmetric for all values. The constant and each variable's
 * part are tried apart, so that a large one hides no other. A linear map that is symmetric at a random point is so
 * everywhere, with probability 1.
 */
export function expectWellFormed(F: Affine, column: number, mustBeSymmetric: boolean): void {
  const sizes = [[F.rows, F.cols]];
  if (mustBeSymmetric && F.rows !== F.cols) {
    throw new TextFault(
      column,
      `an inequality between ${F.rows} × ${F.cols} matrices, which are not square`,
      "invalid-request",
      { sizes },
    );
  }
  const random = new Random(1);
  const parts = [...new Set(F.variables)].map((variable) => {
    const X = variable.layout.unpack(
      new Float64Array(variable.layout.count).map(() => random.uniform(0.5, 1)),
      0,
    );
    const part = new Affine(
      F.constant,
      F.terms.filter((term) => term.variable === variable),
    );
    return [part.linearAt(new Map([[variable, X]])), part.abs().linearAt(new Map([[variable, X.abs()]]))];
  });
  for (const [value, magnitude] of [[F.constant, F.constant.abs()], ...parts]) {
    if (!magnitude.isFinite()) throw new TextFault(column, "coefficients that overflow the range of floating point");
    const entry = mustBeSymmetric && asymmetricEntry(value, magnitude);
    if (!entry) continue;
    const [i, j] = entry;
    const message = `an inequality whose ${F.rows} × ${F.cols} matrix is not symmetric: its entries (${i}, ${j}) and (${j}, ${i}) differ. A transpose may be missing`;
    throw new TextFault(column, message, "not-symmetric", { sizes, entry });
  }
}
