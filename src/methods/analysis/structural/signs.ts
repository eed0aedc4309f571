// The signs of all the terms of a determinant, by expanding it row by row. Partial terms that have used the same
// columns go on alike, so each such set keeps only the powers of s that it has reached with either sign.
import { range, smallest } from "../../../linalg/index.ts";
import { type Pencil, supportOf } from "./pencil.ts";

/** A column is open from the first row that has an entry in it to the last. A set of open columns is a bit mask. */
const MOST_OPEN_COLUMNS = 20;
/** A set of powers is a 32-bit mask too. */
const HIGHEST_POWER = 31;

/** One way to go on in a row. */
interface Move {
  /** The bit of the column that it takes. */
  readonly bit: number;
  /** The bits of the open columns to its right: each that is in use flips the sign. */
  readonly right: number;
  /** 1 if the entry's sign and the closed columns to its right flip the sign. */
  readonly flip: number;
  readonly power: 0 | 1;
}

/** A row's moves, and the bits of the columns that no later row can take. */
interface Step {
  readonly moves: Move[];
  readonly closing: number;
}

/** Always the row that opens the fewest columns. The order of the rows changes the sign of all terms alike. */
function narrowOrder(columnsOf: number[][]): number[] {
  const [left, opened] = [range(columnsOf.length), new Set<number>()];
  return columnsOf.map(() => {
    const fresh = left.map((i) => columnsOf[i].filter((j) => !opened.has(j)).length);
    const [row] = left.splice(fresh.indexOf(smallest(fresh)), 1);
    for (const j of columnsOf[row]) opened.add(j);
    return row;
  });
}

/** The steps of the expansion and the most columns that are open at once, unless those are too many. */
function planExpansion(pencil: Pencil): { steps: Step[]; width: number } | undefined {
  const support = supportOf(pencil).toRows();
  const columnsOf = support.map((row) => range(row.length).filter((j) => row[j] !== 0));
  const order = narrowOrder(columnsOf);
  const lastRow = new Map(order.flatMap((i) => columnsOf[i].map((j) => [j, i])));
  /** The open column that has each bit, or −1. */
  const slots = range(MOST_OPEN_COLUMNS).map(() => -1);
  const maskOf = (test: (column: number) => boolean) => slots.reduce((mask, j, k) => mask | (+test(j) << k), 0);
  const [closed, steps]: [number[], Step[]] = [[], []];
  let width = 0;
  for (const i of order) {
    for (const j of columnsOf[i].filter((column) => !slots.includes(column))) {
      const free = slots.indexOf(-1);
      if (free < 0) return undefined;
      slots[free] = j;
      width = Math.max(width, free + 1);
    }
    const move = (j: number, sign: number, power: 0 | 1): Move => ({
      bit: 1 << slots.indexOf(j),
      right: maskOf((column) => column > j),
      flip: (closed.filter((column) => column > j).length + Number(sign < 0)) % 2,
      power,
    });
    const moves = [
      ...pencil.signs.getRow(i).flatMap((sign, j) => (sign === 0 ? [] : [move(j, sign, 0)])),
      ...pencil.places.flatMap(([row, j]) => (row === i ? [move(j, 1, 1)] : [])),
    ];
    steps.push({ moves, closing: maskOf((column) => lastRow.get(column) === i) });
    for (const j of columnsOf[i].filter((column) => lastRow.get(column) === i)) {
      slots[slots.indexOf(j)] = -1;
      closed.push(j);
    }
  }
  return { steps, width };
}

function parity(mask: number): number {
  let folded = mask ^ (mask >> 16);
  folded ^= folded >> 8;
  folded ^= folded >> 4;
  return (0x6996 >> (folded & 15)) & 1;
}

/**
 * Takes one row. The powers of a set's positive and negative terms are at 2·set and 2·set + 1; they pass from `from`,
 * which is left empty, to `to`. A set that leaves a closing column unused is dropped.
 */
function expandRow({ moves, closing }: Step, sets: number[], from: Int32Array, to: Int32Array): number[] {
  const reached: number[] = [];
  for (const set of sets) {
    for (const { bit, right, flip, power } of moves) {
      if (set & bit || ((set | bit) & closing) !== closing) continue;
      const next = (set | bit) ^ closing;
      const negated = flip ^ parity(set & right);
      if ((to[2 * next] | to[2 * next + 1]) === 0) reached.push(next);
      to[2 * next + negated] |= from[2 * set] << power;
      to[2 * next + 1 - negated] |= from[2 * set + 1] << power;
    }
    from[2 * set] = from[2 * set + 1] = 0;
  }
  return reached;
}

/**
 * For each power of s in the determinant: ±1 if all its terms have that sign, up to one sign for the whole, and
 * otherwise 0. With it, the number of moves that were tried. It is `undefined` for a pencil that is too wide.
 */
export function definiteSigns(pencil: Pencil): { signs: number[]; work: number } | undefined {
  const plan = pencil.places.length <= HIGHEST_POWER && planExpansion(pencil);
  if (!plan) return undefined;
  let [from, to] = [new Int32Array(2 << plan.width), new Int32Array(2 << plan.width)];
  let [sets, work] = [[0], from.length];
  from[0] = 1;
  for (const step of plan.steps) {
    work += sets.length * step.moves.length;
    sets = expandRow(step, sets, from, to);
    [from, to] = [to, from];
  }
  const [positive, negative] = from;
  return { signs: range(pencil.places.length + 1).map((k) => ((positive >> k) & 1) - ((negative >> k) & 1)), work };
}
