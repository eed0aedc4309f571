import { sum } from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import type { Block } from "./block.ts";

/** The most multiplications in the Schur complement of one iteration: about those of its largest factorization. */
const MOST_WORK = 4e10;

/** The most entries of the equalities' dense matrix. */
const MOST_EQUALITY_ENTRIES = 3e6;

/** Each pair of products is a matrix kept through the assembly. */
const MOST_PAIRS = 1e6;

/** A multiplication in a plain loop takes as long as this many in a matrix product. */
const LOOP = 6;

function schurWork({ products, sparse, order: n }: Block): number {
  const width = sum(products.map(({ layout }) => layout.rows * layout.cols));
  const sides = sum(products.map(({ layout }) => layout.rows + layout.cols));
  const [unknowns, entries] = [sparse.unknown.length, sparse.value.length];
  const depth = Math.min(n, entries / (unknowns || 1));
  const amongSparse = Math.min(LOOP * depth * entries, n * n * (depth + LOOP) + (LOOP * entries) / 2);
  const againstProducts = products.length > 0 ? n * n * (depth + sides) + n * width : 0;
  return 2 * width ** 2 + n * sides ** 2 + LOOP * n * entries + unknowns * (amongSparse + againstProducts);
}

function within(size: number, limit: number, what: string, remedy: string): void {
  if (size <= limit) return;
  const detail = `The problem has ${size.toPrecision(2)} ${what}, and the limit is ${limit.toPrecision(2)}. ${remedy}.`;
  throw new Refusal("limit-exceeded", detail, { evidence: { size, limit } });
}

/** Sizes that are each within their limits can still multiply to more than a job's time or memory. */
export function expectAffordable(blocks: readonly Block[], unknowns: number): void {
  const equations = sum(blocks.map(({ kind, order }) => (kind === "equality" ? order : 0)));
  const fewerTerms = "Use fewer vertices or terms, or smaller variables";
  within(equations * unknowns, MOST_EQUALITY_ENTRIES, "scalar equations times unknowns", "Use fewer equalities");
  within(sum(blocks.map(({ products }) => products.length ** 2)), MOST_PAIRS, "pairs of terms", fewerTerms);
  const work = sum(blocks.filter(({ kind }) => kind !== "equality").map(schurWork));
  within(
    work + 2 * Math.min(equations, unknowns) * unknowns ** 2,
    MOST_WORK,
    "multiplications in each iteration",
    fewerTerms,
  );
}
