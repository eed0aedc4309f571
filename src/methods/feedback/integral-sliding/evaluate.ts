// Formulas over t and named variables, as matrices of numbers.
import { Matrix, type Vector } from "../../../linalg/index.ts";
import { compileFormulas, type Formula } from "../../../numerics/formula/index.ts";

export type Rows = readonly (readonly Formula[])[];

/** Matrices of formulas as a function of (t, x). Each call overwrites the matrices of the one before. */
export function compileMatrices(matrices: readonly Rows[], states: readonly string[]) {
  const entries = matrices.flatMap((rows) => rows[0].flatMap((_, j) => rows.map((row) => row[j])));
  const evaluate = compileFormulas(entries, ["t", ...states]);
  const [point, values] = [new Float64Array(states.length + 1), new Float64Array(entries.length)];
  let end = 0;
  const views = matrices.map(({ length: rows, 0: { length: cols } }) => {
    end += rows * cols;
    return new Matrix(rows, cols, values.subarray(end - rows * cols, end));
  });
  return (t: number, x: Vector): Matrix[] => {
    point[0] = t;
    point.set(x, 1);
    evaluate(point, values);
    return views;
  };
}

export const asColumn = (formulas: readonly Formula[]): Rows => formulas.map((formula) => [formula]);

/** The formulas at each instant, where the named variables have the rows of `values`. */
export function sampleFormulas(
  formulas: readonly Formula[],
  names: readonly string[],
  times: number[],
  values: Matrix,
) {
  const evaluate = compileMatrices([[formulas]], names);
  return Matrix.fromRows(times.map((t, row) => evaluate(t, values.getRow(row))[0].getRow(0)));
}
