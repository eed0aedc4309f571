import { type Matrix, modularPencilPolynomial, modularReciprocal, modulo, range } from "../../../linalg/index.ts";
import { irreducibleBlocks, type Submatrix } from "../../../numerics/matching.ts";
import type { Random } from "../../../numerics/random.ts";
import { drawResidues, type Pencil, partOfPencil, powersOf, supportOf } from "./pencil.ts";
import { definiteSigns } from "./signs.ts";

/** A test modulo the prime q errs with a chance of about 2n/q, and must do so in every draw. */
const DRAWS = 2;

function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => {
    kept ??= { value: compute() };
    return kept.value;
  };
}

/** An irreducible factor of a determinant. Its coefficients are classified when they are first asked for. */
export interface Block extends Submatrix {
  /** The ascending powers of s that some family adds to. */
  present(): number[];
  /** Those with one family, whose coefficient is zero for no values. */
  unique(): number[];
  /** Those whose families all have one sign, with that sign. */
  definite(): Map<number, number>;
}

/** Splits square parts of one pencil into blocks, and keeps account of what their classification takes. */
export class Factoring {
  /** About the number of multiplications so far. */
  work = 0;
  /** Some block was too wide for the test of signs. */
  signsArePartial = false;
  private readonly pencil: Pencil;
  private readonly draws: { values: Matrix; reciprocals: Matrix }[];
  private readonly known = new Map<string, Block>();

  constructor(pencil: Pencil, random: Random) {
    this.pencil = pencil;
    this.draws = range(DRAWS).map(() => {
      const values = drawResidues(pencil.signs, random);
      return { values, reciprocals: values.map(modularReciprocal) };
    });
  }

  /** The blocks of the whole pencil, which must be square and have a perfect matching. */
  whole(): Block[] {
    const all = range(this.pencil.signs.rows);
    return this.blocksOf({ rows: all, columns: all }) ?? [];
  }

  /** It is `undefined` where the determinant is zero for all values. */
  blocksOf(part: Submatrix): Block[] | undefined {
    this.work += part.rows.length ** 3;
    return irreducibleBlocks(supportOf(partOfPencil(this.pencil, part)))?.map(({ rows, columns }) => {
      const found = { rows: rows.map((i) => part.rows[i]), columns: columns.map((j) => part.columns[j]) };
      const key = `${found.rows};${found.columns}`;
      const block = this.known.get(key) ?? this.classify(found);
      this.known.set(key, block);
      return block;
    });
  }

  private determinant(values: Matrix, part: Submatrix): number[] {
    const { signs, places } = partOfPencil({ ...this.pencil, signs: values }, part);
    this.work += 3 * signs.rows ** 3;
    return modularPencilPolynomial(signs, places);
  }

  /** A coefficient c is present if c(μ) ≠ 0 at random values μ, and a single product if c(μ)·c(1/μ) = 1. */
  private classify(part: Submatrix): Block {
    const drawn = this.draws.map(({ values }) => once(() => this.determinant(values, part)));
    const present = once(() => powersOf(drawn[0]().map((c, power) => c || drawn[1]()[power])));
    const unique = once(() =>
      this.draws.reduce((powers, { reciprocals }, k) => {
        const mirrored = powers.length > 0 ? this.determinant(reciprocals, part) : [];
        return powers.filter((power) => modulo(drawn[k]()[power] * mirrored[power]) === 1);
      }, powersOf(drawn[0]())),
    );
    const block: Block = { ...part, present, unique, definite: once(() => this.definiteOf(block)) };
    return block;
  }

  /** Where the expansion is out of reach, the unique coefficients remain: with entries ±1 they are their own signs. */
  private definiteOf(block: Block): Map<number, number> {
    const expanded = definiteSigns(partOfPencil(this.pencil, block));
    if (expanded) {
      this.work += expanded.work;
      return new Map(powersOf(expanded.signs).map((power) => [power, expanded.signs[power]]));
    }
    this.signsArePartial ||= block.unique().length < block.present().length;
    const atSigns = block.unique().length > 0 ? this.determinant(this.pencil.signs, block) : [];
    return new Map(block.unique().map((power) => [power, atSigns[power] === 1 ? 1 : -1]));
  }
}

/** The ascending widths n − k, over the powers sᵏ in the product of the blocks. No terms of it cancel. */
export function widthsOf(blocks: readonly Block[], n: number): number[] {
  const powers = blocks.reduce(
    (sums, block) => [...new Set(sums.flatMap((total) => block.present().map((power) => total + power)))],
    [0],
  );
  return powers.map((power) => n - power).sort((a, b) => a - b);
}
