// Subdivision until every box is clear, a witness turns up, or the budget is spent.
import type { Context } from "../../../contract/index.ts";
import { smallest } from "../../../linalg/index.ts";
import { nodeCount } from "../../../numerics/formula/index.ts";
import { type Box, halves, isClear, isHopeless } from "./exclusion.ts";
import { type Family, valuesAt } from "./family.ts";
import type { Request } from "./prepare.ts";
import { type Witness, witnessAt } from "./witness.ts";

export interface Proof {
  readonly boxes: number;
  /** The share of the whole that the clear boxes fill. */
  readonly clearedVolume: number;
  readonly ending: "cleared" | "witness" | "budget" | "rounding";
  readonly witness?: Witness;
}

/** The most arithmetic operations, roughly, that a proof may take however many boxes are allowed. */
const MOST_OPERATIONS = 1e11;

/** The waiting boxes may hold this many coefficients before the search turns depth first, and twice as many at all. */
const WAITING_ENTRIES = 5e6;

/** A side this short is not halved again. */
const SHORTEST_SIDE = 2 ** -50;

function affordableBoxes({ formulas }: Family, { re, shape }: Box): number {
  const halving = 3 * re.length * (shape.length + Math.max(...shape));
  const roots = 1000 * nodeCount(formulas.map(({ formula }) => formula)) + 50 * shape[0] ** 3;
  return Math.ceil(MOST_OPERATIONS / (halving + roots));
}

/** The box's centre and, if it touches some ends of the intervals, the point across from that on those ends. */
function trialShares({ corner, sides }: Box): number[][] {
  const centre = corner.map((start, axis) => start + sides[axis] / 2).slice(1);
  const outermost = centre.map((share, i) => {
    if (sides[i + 1] === 1) return share;
    return Math.min(share, 1 - share) < sides[i + 1] ? Math.round(share) : share;
  });
  return outermost.some((share, i) => share !== centre[i]) ? [centre, outermost] : [centre];
}

/** The largest boxes come first, for as long as memory allows. */
export function prove({ family, region, maxBoxes }: Request, whole: Box, { progress }: Context): Proof {
  const budget = Math.min(maxBoxes, affordableBoxes(family, whole));
  const room = WAITING_ENTRIES / (whole.re.length + 50);
  const waiting = [whole];
  let [boxes, clearedVolume, givenUp] = [0, 0, false];
  while (boxes < budget) {
    const box = waiting.length < room ? waiting.shift() : waiting.pop();
    if (!box) break;
    progress(boxes++ / budget, "excluding zero from boxes");
    if (isClear(box)) {
      clearedVolume += box.sides.reduce((volume, side) => volume * side);
      continue;
    }
    for (const shares of trialShares(box)) {
      const witness = witnessAt(family, region, valuesAt(family, shares));
      if (witness) return { boxes, clearedVolume, ending: "witness", witness };
    }
    const isLost = isHopeless(box) || smallest(box.sides) <= SHORTEST_SIDE || waiting.length > 2 * room + 20;
    if (isLost) givenUp = true;
    else waiting.push(...halves(box));
  }
  if (waiting.length > 0) return { boxes, clearedVolume, ending: "budget" };
  return { boxes, clearedVolume, ending: givenUp ? "rounding" : "cleared" };
}
