import { attempt, type Complex, cAbs, defaultTolerance, largest, Matrix, range, vcat } from "../linalg/index.ts";
import { balancePlant } from "./balance.ts";
import { dual, type Plant, sizesOf, systemMatrix } from "./plant.ts";
import { stabilityMargin } from "./stability.ts";
import { tallPlantZeros } from "./tall-zeros.ts";

export interface ZeroStructure {
  /** Where [A − sI, B; C, D] has less than its normal rank, with multiplicities. */
  readonly zeros: Complex[];
  /** The rank of the transfer matrix at almost every point. */
  readonly normalRank: number;
  /** Rising; a direct feedthrough, of order 0, is not listed. */
  readonly infiniteZeroOrders: number[];
  /** How far rounding moves a well-conditioned zero: the slack for `unstableValues`. */
  readonly slack: number;
}

/** What the staircase's ranks say about a balanced plant with these zeros. */
export function zeroStructure(balanced: Plant, { zeros, ranks }: { zeros: Complex[]; ranks: number[] }): ZeroStructure {
  const { n, m, p } = sizesOf(balanced);
  return {
    zeros,
    normalRank: ranks[ranks.length - 1],
    infiniteZeroOrders: range(1, ranks.length).flatMap((order) =>
      range(ranks[order] - ranks[order - 1]).map(() => order),
    ),
    slack: defaultTolerance(n + Math.max(m, p)) * systemMatrix(balanced).norm1(),
  };
}

/**
 * The plant without the rows of A that one input alone can cancel, by u = v − Fx, and the columns that one output alone
 * can. That is exact and keeps the zeros. Of a companion form it leaves a chain, which can be balanced at any size.
 */
function withoutLoops(plant: Plant): { plant: Plant; F: Matrix } {
  const { B, C, D } = plant;
  const [A, F] = [plant.A.clone(), Matrix.zeros(B.cols, B.rows)];
  const loneEntry = (entries: number[], direct: number[]) =>
    entries.filter(Boolean).length === 1 && !direct.some(Boolean) ? [entries.findIndex(Boolean)] : [];
  for (const j of range(B.cols)) {
    for (const i of loneEntry(B.getCol(j), D.getCol(j))) {
      F.setBlock(j, 0, A.sliceRows(i, i + 1).scale(1 / B.get(i, j)));
      A.setBlock(i, 0, Matrix.zeros(1, A.cols));
    }
  }
  for (const k of range(C.rows).flatMap((i) => loneEntry(C.getRow(i), D.getRow(i))))
    A.setBlock(0, k, Matrix.zeros(A.rows, 1));
  return { plant: { ...plant, A }, F };
}

/** The zeros of a balanced plant that are about this slow, with their vectors in its units. */
function slowZeros(plant: Plant, size: number, withVectors: boolean) {
  const { plant: open, F } = withoutLoops(plant);
  const { plant: balanced, states, inputs } = balancePlant(open, size);
  const found = tallPlantZeros(balanced, withVectors);
  if (!withVectors || found.ranks.at(-1) !== inputs.length) return found;
  const vectors = found.vectors.mapParts((part) => {
    const x = part.sliceRows(0, states.length).scaleRows(states);
    return vcat(x, part.sliceRows(states.length).scaleRows(inputs).sub(F.mul(x)));
  });
  return { ...found, vectors };
}

/** Zeros this many times faster or slower than the plant's poles are sought again at their own size. */
const FAST = 30;

/**
 * `tallPlantZeros` of a plant in any scaling, with the balanced plant that they were found on. At the size of the poles,
 * several much faster zeros shrink the first Markov parameter, until they lose digits or it falls below the rank rule.
 * Several much slower ones drown in the rounding of A.
 */
export function balancedZeros(tall: Plant, withVectors: boolean, tolerance?: number) {
  const at = (size?: number) => {
    const balanced = balancePlant(tall, size);
    return { balanced, ...tallPlantZeros(balanced.plant, withVectors, tolerance) };
  };
  const first = at();
  const sizes = first.zeros.map(cAbs).sort((a, b) => a - b);
  const isFast = (size = 0) => size > FAST * first.balanced.target;
  const median = sizes[(sizes.length - 1) >> 1];
  if (tolerance !== undefined) return first;
  const areAllSlow = sizes.length > 2 && median > 0 && FAST * largest(sizes) < first.balanced.target;
  if (areAllSlow && first.ranks.at(-1) === tall.B.cols) {
    const slow = attempt(() => slowZeros(first.balanced.plant, median, withVectors));
    const fits = slow?.zeros.length === sizes.length && `${slow.ranks}` === `${first.ranks}`;
    return fits ? { ...first, ...slow } : first;
  }
  if (!isFast(sizes.at(-1))) return first;
  const second = attempt(() => at(isFast(median) ? median : sizes.at(-1)));
  if (!second || second.ranks.at(-1) !== first.ranks.at(-1)) return first;
  const gained = second.zeros.length - first.zeros.length;
  const isEarlier = second.ranks.some((rank, k) => rank > first.ranks[k]);
  return (gained > 0 && isEarlier) || (gained === 0 && isFast(median)) ? second : first;
}

/** The invariant zeros of a plant of any shape, rank and scaling. `tolerance` is that of the rank rule. */
export function invariantZeros(plant: Plant, tolerance?: number): ZeroStructure {
  const { balanced, ...found } = balancedZeros(plant.C.rows < plant.B.cols ? dual(plant) : plant, false, tolerance);
  return zeroStructure(balanced.plant, found);
}

/** A zero that is damped by less than this is one on the boundary that is not quite well conditioned. */
const LEAST_DAMPING = 1e-12;

/** The zeros on or beyond the stability boundary, as far as rounding lets one tell. */
export function unstableZeros({ zeros, slack }: ZeroStructure, dt: number): Complex[] {
  return zeros.filter((zero) => !(stabilityMargin(zero, dt) > Math.max(slack, LEAST_DAMPING * cAbs(zero))));
}
