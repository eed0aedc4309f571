// The checks use no matchings and no blocks. They draw a plant of the pattern and compute with it, exactly, modulo a prime.
import { type Check, equals, holds } from "../../../contract/index.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import {
  Matrix,
  modularApply,
  modularGcd,
  modularRank,
  modulo,
  PRIME,
  pencilAt,
  range,
} from "../../../linalg/index.ts";
import { Random } from "../../../numerics/random.ts";
import { drawResidues, polePencil, powersOf, squaredUp, systemPencil } from "./pencil.ts";
import type { Request } from "./request.ts";
import type { Family, Result } from "./schema.ts";
import { interpolatedDeterminant, isRegularChoice, unfoundedVerdicts } from "./verify-reasons.ts";

const statesOf = ({ paths, cycles }: Family) => [...paths.flatMap(({ states }) => states), ...cycles.flat()];

/** There are r paths, nothing is visited twice, and every step is an entry of the pattern. */
function isFamily(pattern: Plant, r: number, family: Family): boolean {
  const { n } = sizesOf(pattern);
  const { signs } = systemPencil(pattern);
  const walks = [
    ...family.paths.map(({ input, states, output }) => [n + input, ...states, n + output]),
    ...family.cycles.map((cycle) => [...cycle, cycle[0]]),
  ];
  const [from, to] = [walks.flatMap((walk) => walk.slice(0, -1)), walks.flatMap((walk) => walk.slice(1))];
  const isEdge = (j: number, k: number) => j < signs.cols && to[k] < signs.rows && signs.get(to[k], j) !== 0;
  const isDisjoint = new Set(from).size === from.length && new Set(to).size === to.length;
  return family.paths.length === r && isDisjoint && from.every(isEdge);
}

/** The states x ← Ax + Bu, under n random inputs in turn, span the whole space just if the pair is controllable. */
function spansAllStates(A: Matrix, B: Matrix, random: Random): boolean {
  const [a, b] = [drawResidues(A, random), drawResidues(B, random)];
  let x = range(A.rows).map(() => 0);
  const visited = x.map(() => {
    const pushed = modularApply(
      b,
      range(B.cols).map(() => random.integer(PRIME)),
    );
    x = modularApply(a, x).map((value, i) => modulo(value + pushed[i]));
    return x;
  });
  return modularRank(Matrix.fromRows(visited)) === A.rows;
}

/** The number of widths that are listed or that the polynomial has, but not both. */
function wrongWidths(widths: readonly number[], polynomial: readonly number[], n: number): number {
  return range(n + 1).filter((width) => widths.includes(width) !== (polynomial[n - width] !== 0)).length;
}

function poleChecks({ pattern: { A } }: Request, { poleStructure }: Result, random: Random): Check[] {
  const pencil = polePencil(A);
  const values = drawResidues(A, random);
  const roots = interpolatedDeterminant({ ...pencil, signs: values });
  return [
    equals("pole-widths", wrongWidths([0, ...poleStructure.widths], roots, A.rows), 0),
    equals("poles-at-origin", poleStructure.atOrigin, powersOf(roots)[0]),
    equals("unfounded-pole-verdicts", unfoundedVerdicts(poleStructure, { pencil, values, roots, random }), 0),
  ];
}

function zeroChecks({ pattern }: Request, result: Result, random: Random): Check[] {
  const { n, m, p } = sizesOf(pattern);
  const { zeroStructure, normalRank = 0, paths = [], safeChoice } = result;
  const pencil = systemPencil(pattern);
  const values = drawResidues(pencil.signs, random);
  const r = modularRank(pencilAt(values, pencil.places, random.integer(PRIME))) - n;
  if (!zeroStructure) return [holds("zero-structure", false)];
  const { widths, widest } = zeroStructure;
  const narrowest = { paths, cycles: [] };
  // Two generic combinations of the minors have the zeros in common, and nothing else.
  const combination = () => {
    const signs = drawResidues(squaredUp(pattern, r).signs, random).setBlock(0, 0, values);
    return interpolatedDeterminant({ ...pencil, signs });
  };
  const first = combination();
  const roots = modularGcd(first, m === r && p === r ? first : combination());
  const sample = { pencil, values, roots, random };
  const isStrong = safeChoice?.inputs.length === r && isRegularChoice(safeChoice, sample);
  return [
    equals("normal-rank", normalRank, r),
    holds("rank-verdicts", result.degenerate === r < Math.min(m, p) && result.normalRankIsStrong === isStrong),
    holds("families", isFamily(pattern, r, narrowest) && isFamily(pattern, r, widest)),
    holds("extreme-widths", statesOf(narrowest).length === widths[0] && statesOf(widest).length === widths.at(-1)),
    equals("zero-widths", wrongWidths(widths, first, n), 0),
    equals("zero-count", zeroStructure.count, roots.length - 1),
    equals("zeros-at-origin", zeroStructure.atOrigin, powersOf(roots)[0]),
    equals("unfounded-zero-verdicts", unfoundedVerdicts(zeroStructure, sample), 0),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const { A, B, C, D } = request.pattern;
  const random = new Random(request.seed + 1);
  const checks = poleChecks(request, result, random);
  if (!B.isEmpty) checks.push(holds("controllable", result.controllable === spansAllStates(A, B, random)));
  if (!C.isEmpty) checks.push(holds("observable", result.observable === spansAllStates(A.t(), C.t(), random)));
  return D.isEmpty ? checks : [...checks, ...zeroChecks(request, result, random)];
}
