// A controller K = C(sI − A)⁻¹B + D whose A and C are fixed, so that Θ = [B; D] is linear in the tuned numbers.
import type { Plant } from "../../../control/plant.ts";
import { blockDiagonal, hcat, Matrix, range, vcat } from "../../../linalg/index.ts";
import type { GainName, Gains } from "./schema.ts";

export interface Structure {
  readonly type: "pi" | "pid" | "custom";
  readonly filterTime?: number;
  readonly A: Matrix;
  readonly C: Matrix;
  /** The number of errors that the controller reads. */
  readonly p: number;
  readonly isDiagonal: boolean;
  /** Θ is the sum of weight·gain over these. */
  readonly terms: readonly { readonly name: GainName; readonly weight: Matrix }[];
}

export function piStructure(p: number, isDiagonal: boolean): Structure {
  const [I, O] = [Matrix.identity(p), Matrix.zeros(p)];
  const terms = [
    { name: "kp", weight: vcat(O, I) },
    { name: "ki", weight: vcat(I, O) },
  ] as const;
  return { type: "pi", A: O, C: I, p, isDiagonal, terms };
}

/** kd·s/(τs + 1) = kd/τ − (kd/τ²)/(s + 1/τ) */
export function pidStructure(p: number, isDiagonal: boolean, filterTime: number): Structure {
  const [I, O, rate] = [Matrix.identity(p), Matrix.zeros(p), 1 / filterTime];
  const terms = [
    { name: "kp", weight: vcat(O, O, I) },
    { name: "ki", weight: vcat(I, O, O) },
    { name: "kd", weight: vcat(O, I.scale(-rate * rate), I.scale(rate)) },
  ] as const;
  return { type: "pid", filterTime, A: blockDiagonal(O, I.scale(-rate)), C: hcat(I, I), p, isDiagonal, terms };
}

export function customStructure(A: Matrix, C: Matrix, p: number): Structure {
  const I = Matrix.identity(A.rows + C.rows);
  const terms = [
    { name: "B", weight: I.sliceCols(0, A.rows) },
    { name: "D", weight: I.sliceCols(A.rows) },
  ] as const;
  return { type: "custom", A, C, p, isDiagonal: false, terms };
}

/** The tuned numbers x, in their order: each is the entry (i, j) of a gain. */
export function tunedEntries({ terms, p, isDiagonal }: Structure) {
  return terms.flatMap((term) =>
    range(term.weight.cols).flatMap((i) => (isDiagonal ? [i] : range(p)).map((j) => ({ ...term, i, j }))),
  );
}

export function gainsAt(structure: Structure, x: Matrix): Gains {
  const gains: Gains = {};
  for (const { name, weight } of structure.terms) gains[name] = Matrix.zeros(weight.cols, structure.p);
  for (const [k, { name, i, j }] of tunedEntries(structure).entries()) gains[name]?.set(i, j, x.get(k, 0));
  return gains;
}

export function tunedNumbers(structure: Structure, gains: Gains): Matrix {
  return Matrix.column(tunedEntries(structure).map(({ name, i, j }) => gains[name]?.get(i, j) ?? 0));
}

/** Θ; a gain that is left out is zero. */
export function stackedGains({ A, C, p, terms }: Structure, gains: Gains): Matrix {
  const parts = terms.map(({ name, weight }) => weight.mul(gains[name] ?? Matrix.zeros(weight.cols, p)));
  return parts.reduce((total, part) => total.add(part), Matrix.zeros(A.rows + C.rows, p));
}

/** The matrix that takes x to the entries of left·Θ·right, column by column. */
export function effectOn(structure: Structure, left: Matrix, right: Matrix): Matrix {
  const effects = tunedEntries(structure).map(
    ({ weight, i, j }) => left.mul(weight.sliceCols(i, i + 1)).mul(right.sliceRows(j, j + 1)).data,
  );
  return Matrix.fromColumns(effects);
}

/** [C(sI − A)⁻¹, I], which times Θ is K. */
export function fixedPart({ A, C }: Structure): Plant {
  const I = Matrix.identity(A.rows + C.rows);
  return { A, B: I.sliceRows(0, A.rows), C, D: I.sliceRows(A.rows), dt: 0 };
}

export function controllerOf(structure: Structure, gains: Gains): Plant {
  const { A, C } = structure;
  const stacked = stackedGains(structure, gains);
  return { A, B: stacked.sliceRows(0, A.rows), C, D: stacked.sliceRows(A.rows), dt: 0 };
}
