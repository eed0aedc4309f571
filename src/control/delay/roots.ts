// The worst characteristic roots: candidates from a matrix, polished by Newton's method, and proved complete by a count.
import {
  attempt,
  type Complex,
  cAbs,
  cConj,
  cDistance,
  cDiv,
  complex,
  cSub,
  EPS,
  eigenvalues,
} from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { affordablePoints, countRoots, rootBounds } from "./count.ts";
import { delayedDirections, generator, historyLength } from "./generator.ts";
import { type Characteristic, growthOf } from "./system.ts";

const FIRST_NODES = 20;
const NEWTON_STEPS = 60;
/** Roots are not sought where the delayed terms have grown by more than this. */
const LARGEST_GROWTH = 1e5;

export interface Roots {
  /** All roots whose growth is above `level`, the worst first. */
  readonly roots: Complex[];
  readonly level: number;
  /** Those and the further ones that were found, which need not be all. */
  readonly known: Complex[];
  /** Fewer roots than were asked for lie above the floor of the search, and there may be more below it. */
  readonly truncated: boolean;
  /** The Chebyshev nodes that resolved them. */
  readonly nodes: number;
}

/** The distance from s = 0 below which a root's own size no longer sets its accuracy. */
function smallestScale({ longest, size }: Characteristic): number {
  return longest > 0 ? Math.min(1 / longest, size) : 1e-6 * size;
}

/** How far a root lies beyond the stability boundary, in units of what counts as on it. */
export function boundarySide(delta: Characteristic, root: Complex): number {
  if (delta.system.discrete) return (cAbs(root) - 1) / 1e-8;
  return root.re && root.re / (1e-8 * (cAbs(root) + smallestScale(delta)));
}

/** The level just inside the boundary: a count of 0 there means stable. */
export function insideBoundary(delta: Characteristic): number {
  return delta.system.discrete ? 1 - 1e-8 : -1e-8 * (smallestScale(delta) || 1);
}

/** The least growth at which roots are sought. */
function floorOf(delta: Characteristic): number {
  const { longest, size, system } = delta;
  if (longest === 0) return system.discrete ? 1e-7 * (size || EPS) : -2 * (size || 1);
  const toLevel = (decay: number) => (system.discrete ? Math.exp(-decay) : -decay);
  const target = Math.max(
    system.discrete ? LARGEST_GROWTH : LARGEST_GROWTH / longest,
    2 * delta.delayedBound(toLevel(0)),
  );
  let [low, high] = [0, 600 / longest];
  for (let k = 0; k < 60; k++) {
    const middle = (low + high) / 2;
    if (delta.delayedBound(toLevel(middle)) < target) low = middle;
    else high = middle;
  }
  return toLevel(low);
}

/** How far a candidate may be from its root. */
export function reachOf({ longest, size, system }: Characteristic, root: Complex): number {
  return 1e-3 * (cAbs(root) + (system.discrete ? 0 : longest > 0 ? 1 / longest : size));
}

/** The root next to a candidate, or `undefined`: the matrices have false eigenvalues too. */
function polish(delta: Characteristic, candidate: Complex): Complex | undefined {
  let [root, previous] = [candidate, Infinity];
  for (let k = 0; k < NEWTON_STEPS; k++) {
    const at = delta.logSlope(root);
    if (!at) break;
    const step = cDiv(complex(1), at.slope);
    // Rounding has taken over once the steps stop shrinking.
    if (!(cAbs(step) < previous) || cAbs(step) <= EPS * cAbs(root)) break;
    previous = cAbs(step);
    const next = cSub(root, candidate.im === 0 ? complex(step.re) : step);
    if (cDistance(next, candidate) > reachOf(delta, candidate))
      return k === 0 && delta.residual(root) <= 100 * EPS ? root : undefined;
    root = next;
  }
  return delta.residual(root) <= 1e-10 ? root : undefined;
}

/** The worst roots among the candidates above the floor, until there are `enough`. */
function polished(
  delta: Characteristic,
  candidates: Complex[],
  floor: number,
  enough: (roots: Complex[]) => boolean,
): Complex[] {
  const growth = (root: Complex) => growthOf(root, delta.system.discrete);
  const worstFirst = (a: Complex, b: Complex) => growth(b) - growth(a);
  const roots: Complex[] = [];
  for (const candidate of candidates.filter((value) => value.im >= 0 && growth(value) > floor).sort(worstFirst)) {
    if (enough(roots)) break;
    const root = delta.longest === 0 ? candidate : attempt(() => polish(delta, candidate));
    if (root && growth(root) > floor) roots.push(...(candidate.im === 0 ? [root] : [root, cConj(root)]));
  }
  return roots.sort(worstFirst);
}

/** A level in a clear gap after at least `count` roots and after a stable one; `undefined` if there is no such root. */
function levelAfter(delta: Characteristic, roots: Complex[], count: number, floor: number): number | undefined {
  const { discrete } = delta.system;
  const growths = [...roots.map((root) => growthOf(root, discrete)), floor];
  const last = roots.findIndex((root, i) => {
    const isApart = roots.slice(i + 1).every((other) => cDistance(other, root) > 1e-3 * cAbs(root));
    const isGap = growths[i] - growths[i + 1] > 1e-9 * (cAbs(root) + smallestScale(delta));
    return i + 1 >= count && boundarySide(delta, root) < -1 && isGap && isApart;
  });
  if (last < 0) return undefined;
  return (
    growths[last] -
    Math.min((growths[last] - growths[last + 1]) / 2, discrete ? 0.1 * growths[last] : 0.1 / delta.longest)
  );
}

function tooManyTurns(finding: string): Refusal {
  const detail = `${finding}: the system's time scales are too far from its longest delay. Leave out its fastest modes or negligible delays, or lower rootCount.`;
  return new Refusal("not-converged", detail);
}

/** At least the `count` worst roots, if so many lie above the floor, and all that are not stable. */
export function worstRoots(
  delta: Characteristic,
  count: number,
  largestOrder: number,
  progress: (fraction: number) => void,
): Roots {
  const { system, longest } = delta;
  const V = delayedDirections(system);
  const n = system.A.rows;
  const mostNodes = Math.floor((largestOrder - n) / Math.max(1, V.cols));
  if (historyLength(system, 1) > mostNodes) {
    const size = n + V.cols * historyLength(system, 1);
    const detail = `The delays give the system ${size} states, and the limit is ${largestOrder}. Sample it more slowly.`;
    throw new Refusal("limit-exceeded", detail, { evidence: { size, limit: largestOrder } });
  }
  const turnsAt = (level: number) =>
    system.discrete ? 0 : (rootBounds(delta, level).height * longest) / (2 * Math.PI);
  if (!(8 * turnsAt(0) <= affordablePoints(delta))) throw tooManyTurns("The roots are too many to count");
  const floor = floorOf(delta);
  // The roots past those that are reported keep the level clear of them, and serve the solvent.
  const enough = (roots: Complex[]) =>
    roots.filter((root) => boundarySide(delta, root) < -1).length >= count + 6 * n + 20;
  for (let nodes = Math.min(FIRST_NODES, mostNodes), before = -1; ; nodes = Math.min(2 * nodes, mostNodes)) {
    progress(nodes / mostNodes);
    const isLast = system.discrete || longest === 0 || nodes === mostNodes;
    const known = polished(delta, eigenvalues(generator(system, V, nodes)), floor, enough);
    const gap = levelAfter(delta, known, count, floor);
    // A count at the floor is dear, so it waits until more nodes bring no more roots.
    if (gap !== undefined || isLast || known.length === before) {
      const level = gap ?? floor;
      const roots = known.filter((root) => growthOf(root, system.discrete) > level);
      const isWhole = longest === 0 || (system.discrete && roots.length === n + V.cols * longest);
      const counted = countRoots(delta, level);
      if (counted === roots.length) return { roots, level, known, truncated: roots.length < count && !isWhole, nodes };
      // A few nodes for each turn resolve every root above the level; beyond that, more of them will not help.
      const isResolved = nodes > 8 * (FIRST_NODES + turnsAt(level));
      if (isLast || isResolved || counted > largestOrder) {
        // Roots far to the left can be beyond the matrix's accuracy. The verdict needs only the first stable one.
        const near = levelAfter(delta, known, 1, floor) ?? insideBoundary(delta);
        const worst = known.filter((root) => growthOf(root, system.discrete) > near);
        if (worst.length > 0 && countRoots(delta, near) === worst.length)
          return { roots: worst, level: near, known, truncated: worst.length < count, nodes };
        throw tooManyTurns(
          Number.isNaN(counted)
            ? "The roots could not be counted"
            : `Of ${counted} roots only ${roots.length} were found`,
        );
      }
    }
    before = known.length;
  }
}
