// The search for r inputs and r outputs whose minor passes a test in each of its blocks. The dummy rows lie in one
// block and the dummy columns in another, and a choice changes only those two. So each is searched on its own.
import { type Plant, sizesOf } from "../../../control/plant.ts";
import type { Submatrix } from "../../../numerics/matching.ts";
import type { Block, Factoring } from "./blocks.ts";
import type { Choice, Family } from "./schema.ts";

/**
 * The choices on either side that a search tries in full, and the multiplications that all searches together may take.
 * Among more choices a search is only a `sample`, which gets fewer.
 */
const BUDGET = { choices: 1000, work: 2e9, sample: 1e8 };

function* subsets(items: readonly number[], size: number): Generator<number[]> {
  if (size === 0) yield [];
  for (let k = 0; size > 0 && k + size <= items.length; k++) {
    for (const rest of subsets(items.slice(k + 1), size - 1)) yield [items[k], ...rest];
  }
}

export class ChoiceSearch {
  /** A search ended before it had tried every choice. */
  isPartial = false;
  private readonly n: number;
  private readonly height: number;
  private readonly width: number;
  private readonly factoring: Factoring;
  private readonly families: readonly Family[];
  private readonly progress: (fraction: number) => void;

  /** The choices that the `families` make are tried first, as their minors are known not to vanish. */
  constructor(pattern: Plant, factoring: Factoring, families: readonly Family[], progress: (fraction: number) => void) {
    const { n, m, p } = sizesOf(pattern);
    [this.n, this.height, this.width] = [n, n + p, n + m];
    [this.factoring, this.families, this.progress] = [factoring, families, progress];
  }

  /** The rows and columns that are no dummies. */
  realPart({ rows, columns }: Submatrix): Submatrix {
    return { rows: rows.filter((i) => i < this.height), columns: columns.filter((j) => j < this.width) };
  }

  /** A block without dummies divides the minor of every choice. */
  isOwn({ rows, columns }: Submatrix): boolean {
    return rows.every((i) => i < this.height) && columns.every((j) => j < this.width);
  }

  /** A choice all of whose blocks pass the test, given the blocks of the squared-up pencil. */
  find(blocks: readonly Block[], test: (block: Block) => boolean): Choice | undefined {
    const parts: Submatrix[] = blocks.filter((block) => this.isOwn(block));
    if (!blocks.every((block) => !this.isOwn(block) || test(block))) return undefined;
    for (const shared of blocks.filter((block) => !this.isOwn(block))) {
      const part = this.findWithin(this.realPart(shared), test);
      if (!part) return undefined;
      parts.push(part);
    }
    const channels = (side: keyof Submatrix) =>
      parts.flatMap((part) => part[side].map((k) => k - this.n).filter((k) => k >= 0)).sort((a, b) => a - b);
    return { inputs: channels("columns"), outputs: channels("rows") };
  }

  private findWithin(oblong: Submatrix, test: (block: Block) => boolean): Submatrix | undefined {
    const parts: Submatrix[] = [];
    const most = BUDGET.choices + this.families.length;
    for (const part of this.squareParts(oblong)) if (parts.push(part) > most) break;
    const isSample = parts.length > most;
    const end = Math.min(BUDGET.work, isSample ? this.factoring.work + BUDGET.sample : Infinity);
    for (const [k, part] of parts.entries()) {
      if (k >= this.families.length && this.factoring.work > end) {
        this.isPartial = true;
        return undefined;
      }
      this.progress(Math.min(1, this.factoring.work / BUDGET.work));
      if (this.factoring.blocksOf(part)?.every(test)) return part;
    }
    this.isPartial ||= isSample;
    return undefined;
  }

  /** What remains when spare outputs, or spare inputs, are left out. */
  private *squareParts(oblong: Submatrix): Generator<Submatrix> {
    const excess = oblong.rows.length - oblong.columns.length;
    const [side, end] = excess > 0 ? (["rows", "output"] as const) : (["columns", "input"] as const);
    const [states, channels] = [oblong[side].filter((k) => k < this.n), oblong[side].filter((k) => k >= this.n)];
    const keeping = (kept: number[]) => ({ ...oblong, [side]: [...states, ...kept] });
    for (const { paths } of this.families) {
      yield keeping(channels.filter((k) => paths.some((path) => this.n + path[end] === k)));
    }
    for (const kept of subsets(channels, channels.length - Math.abs(excess))) yield keeping(kept);
  }
}
