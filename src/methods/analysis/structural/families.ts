// What matchings alone tell: the normal rank, the extreme families, and whether the inputs reach every mode.
import { connectedStates } from "../../../control/controllability.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { hcat, type Matrix, type Place, range } from "../../../linalg/index.ts";
import { largestMatching } from "../../../numerics/matching.ts";
import { squaredUp, supportOf, systemPencil } from "./pencil.ts";
import type { Family } from "./schema.ts";

export function genericRank(pattern: Plant): number {
  return largestMatching(supportOf(systemPencil(pattern))).length - pattern.A.rows;
}

/** For almost all values (Lin, 1974): an input reaches every state, and [A B] has a matching of size n. */
export function isControllable(A: Matrix, B: Matrix): boolean {
  return connectedStates(A, B).length === A.rows && largestMatching(hcat(A, B)).length === A.rows;
}

/** An entry (i, j) of a perfect matching is an edge from j to i. A state that is matched to itself may stand for s. */
function familyOf(pattern: Plant, matching: Place[], hasLoop: (state: number) => boolean): Family {
  const { n, m, p } = sizesOf(pattern);
  const next = range(matching.length);
  for (const [i, j] of matching) next[j] = i;
  const unvisited = new Set(range(n));
  const walk = (start: number) => {
    const states: number[] = [];
    for (let at = start; unvisited.delete(at); at = next[at]) states.push(at);
    return states;
  };
  const paths = range(m)
    .filter((input) => next[n + input] < n + p)
    .map((input) => {
      const states = walk(next[n + input]);
      return { input, states, output: next[states.at(-1) ?? n + input] - n };
    });
  const cycles = range(n).map(walk);
  return { paths, cycles: cycles.filter((cycle) => cycle.length > 1 || cycle.some(hasLoop)) };
}

/** The terms of the squared-up determinant that use s most and least often. A nonzero aᵢᵢ may stand in for s. */
export function extremeFamilies(pattern: Plant, r: number): { narrowest: Family; widest: Family } {
  const support = supportOf(squaredUp(pattern, r));
  const hasS = (i: number, j: number) => i === j && i < pattern.A.rows;
  const hasLoop = (i: number) => pattern.A.get(i, i) !== 0;
  const most = largestMatching(support, (i, j) => Number(!hasS(i, j)));
  const least = largestMatching(support, (i, j) => Number(hasS(i, j) && !hasLoop(i)));
  return { narrowest: familyOf(pattern, most, () => false), widest: familyOf(pattern, least, hasLoop) };
}
