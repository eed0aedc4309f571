// Turns constraints into blocks: few products where a matrix variable enters whole, sparse entries elsewhere.
import { EPS, Matrix, range } from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import type { Affine, ScalarTerm } from "../affine.ts";
import { type Constraint, isMatrixInequality } from "../problem.ts";
import { type Entry, SparseAffine } from "../sparse-affine.ts";
import type { Unknowns } from "../unknowns.ts";
import { Block, compress, type Product } from "./block.ts";

/** A product with no more entries than this is cheaper to keep as entries. */
const FEW_ENTRIES = 40;

/** The most sparse entries that the expressions of one problem may be expanded into. */
const MOST_ENTRIES = 4_000_000;

/** The α with A = αB, if there is one. */
function ratio(A: Matrix, B: Matrix): number | undefined {
  const pivot = B.data.findIndex((entry) => entry !== 0);
  const alpha = A.data[pivot] / B.data[pivot];
  return A.data.every((entry, k) => Math.abs(entry - alpha * B.data[k]) <= 2 * EPS * Math.abs(entry))
    ? alpha
    : undefined;
}

/** Two products as one, if they share a factor. Under the symmetric part, a symmetric X lets U and V change places. */
function joined(a: Product, b: Product, symmetric: boolean): Product | undefined {
  if (a.layout !== b.layout) return undefined;
  const sign = b.layout.structure === "skew" ? -1 : 1;
  const swapped = symmetric && b.layout.structure !== "full" ? [{ U: b.V, V: b.U, sign }] : [];
  for (const { U, V, sign } of [{ U: b.U, V: b.V, sign: 1 }, ...swapped]) {
    const right = ratio(V, a.V);
    if (right !== undefined) return { ...a, U: a.U.add(U, sign * right) };
    const left = ratio(U, a.U);
    if (left !== undefined) return { ...a, V: a.V.add(V, sign * left) };
  }
  return undefined;
}

const vanishes = ({ U, V }: Product) => U.maxAbs() === 0 || V.maxAbs() === 0;

/** The Schur complement costs the square of the number of products, so those that share a factor are joined. */
function merge(products: readonly Product[], symmetric: boolean): Product[] {
  const kept: Product[] = [];
  for (let product of products) {
    for (let k = 0; k < kept.length && !vanishes(product); k++) {
      const both = joined(kept[k], product, symmetric);
      if (!both) continue;
      kept.splice(k, 1);
      [product, k] = [both, -1];
    }
    if (!vanishes(product)) kept.push(product);
  }
  return kept;
}

/** For each column, the rows in which it is not zero. */
function supports(M: Matrix): number[][] {
  return range(M.cols).map((j) => range(M.rows).filter((i) => M.get(i, j) !== 0));
}

function countEntries({ layout: { row, col, mirror, count }, U, V }: Product): number {
  const [u, v] = [U, V].map((M) => supports(M).map((rows) => rows.length));
  let total = 0;
  for (let k = 0; k < count; k++) total += u[row[k]] * v[col[k]] + (mirror[k] === 0 ? 0 : u[col[k]] * v[row[k]]);
  return total;
}

/** Compiles the constraints of one problem. */
export class Compiler {
  private readonly unknowns: Unknowns;
  private entryCount = 0;

  constructor(unknowns: Unknowns) {
    this.unknowns = unknowns;
  }

  block(constraint: Constraint): Block {
    const { constant } = constraint.F;
    const isMatrix = isMatrixInequality(constraint);
    const { products, entries } = this.split(constraint.F, isMatrix);
    if (!isMatrix) {
      const stacked = entries.map(({ unknown, row, col, value }) => ({
        unknown,
        row: row + col * constant.rows,
        col: 0,
        value,
      }));
      const kind = constraint.kind === "zero" ? "equality" : "linear";
      const column = Matrix.column(constant.data);
      return new Block(kind, column, [], compress(stacked, column));
    }
    const upper = entries.map((entry) => {
      const { unknown, row, col, value } = entry;
      return row > col ? { unknown, row: col, col: row, value } : entry;
    });
    const sparse = compress(upper, constant);
    const isDiagonal =
      products.length === 0 &&
      sparse.row.every((i, e) => i === sparse.col[e]) &&
      constant.data.every((entry, k) => entry === 0 || k % (constant.rows + 1) === 0);
    if (!isDiagonal) return new Block("semidefinite", constant.symmetricPart(), products, sparse);
    return new Block("linear", Matrix.column(constant.getDiagonal()), [], { ...sparse, col: sparse.col.fill(0) });
  }

  private split(F: Affine | SparseAffine, isMatrix: boolean): { products: Product[]; entries: Entry[] } {
    if (F instanceof SparseAffine) {
      const offset = this.unknowns.offsetOf(F.x);
      const shifted = (entry: Entry) => (offset === 0 ? entry : { ...entry, unknown: offset + entry.unknown });
      return { products: [], entries: F.entries.map(shifted) };
    }
    const entries: Entry[] = [];
    const [direct, transposed]: Product[][] = [[], []];
    for (const term of F.terms) {
      if (term.kind === "scalar") {
        this.expandScalar(term, entries);
        continue;
      }
      const place = { layout: term.variable.layout, offset: this.unknowns.offsetOf(term.variable) };
      if (!term.transposed) direct.push({ ...place, U: term.L, V: term.R.t() });
      else (isMatrix ? direct : transposed).push({ ...place, U: term.R.t(), V: term.L });
    }
    for (const product of merge(transposed, false)) this.expandProduct(product, entries, true);
    const products: Product[] = [];
    for (const product of merge(direct, isMatrix)) {
      const { rows, cols } = product.layout;
      const entersWhole = countEntries(product) > Math.max(FEW_ENTRIES, (rows * cols) / 2);
      if (isMatrix && F.rows > 1 && entersWhole) products.push(product);
      else this.expandProduct(product, entries, false);
    }
    return { products, entries };
  }

  private expandScalar({ variable, W, M }: ScalarTerm, entries: Entry[]): void {
    const weights = new Float64Array(variable.layout.count);
    variable.layout.fold(W, weights, 0);
    const places = supports(M).flatMap((rows, col) => rows.map((row) => ({ row, col, value: M.get(row, col) })));
    const offset = this.unknowns.offsetOf(variable);
    weights.forEach((weight, k) => {
      if (weight === 0) return;
      this.spend(places.length);
      for (const { row, col, value } of places) entries.push({ unknown: offset + k, row, col, value: weight * value });
    });
  }

  private expandProduct(product: Product, entries: Entry[], transposed: boolean): void {
    const { layout, offset, U, V } = product;
    this.spend(countEntries(product));
    const [u, v] = [supports(U), supports(V)];
    const addOuterProduct = (unknown: number, a: number, b: number, sign: number) => {
      for (const i of u[a]) {
        for (const j of v[b]) {
          const value = sign * U.get(i, a) * V.get(j, b);
          entries.push({ unknown, row: transposed ? j : i, col: transposed ? i : j, value });
        }
      }
    };
    for (let k = 0; k < layout.count; k++) {
      addOuterProduct(offset + k, layout.row[k], layout.col[k], 1);
      if (layout.mirror[k] !== 0) addOuterProduct(offset + k, layout.col[k], layout.row[k], layout.mirror[k]);
    }
  }

  private spend(count: number): void {
    this.entryCount += count;
    if (this.entryCount <= MOST_ENTRIES) return;
    const detail = `The equalities and scalar terms have more than ${MOST_ENTRIES} coefficients. Use fewer or smaller ones.`;
    throw new Refusal("limit-exceeded", detail, { evidence: { size: this.entryCount, limit: MOST_ENTRIES } });
  }
}
