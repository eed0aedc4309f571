// A polynomial with all its roots in the open left half plane has every power up to its degree, and all with one sign.
import { range } from "../../../linalg/index.ts";
import type { Submatrix } from "../../../numerics/matching.ts";
import type { Block } from "./blocks.ts";
import type { Choice, Level, Reason } from "./schema.ts";

/** The powers of s whose coefficients are nonzero for almost all values, for all, or for all of the given signs. */
export function certainPowers(block: Block, level: Level): number[] {
  if (level === "sign") return [...block.definite().keys()];
  return level === "strong" ? block.unique() : block.present();
}

const MOST_NAMED = 12;

/** The states of a block, with a message that reads on from their names. */
function about({ rows, columns }: Submatrix, names: readonly string[], finding: string) {
  const states = range(names.length).filter((i) => rows.includes(i) || columns.includes(i));
  const listed = states.slice(0, MOST_NAMED).map((i) => names[i]);
  const more = states.length > MOST_NAMED ? ` and ${states.length - MOST_NAMED} more` : "";
  return { states, message: `The factor of the states ${listed.join(", ")}${more} ${finding}.` };
}

/** A block without a constant term. It may hold dummies, as s then divides the minor of every choice. */
export function rootAtOrigin(blocks: readonly Block[], names: readonly string[]): Reason | undefined {
  const block = blocks.find((candidate) => candidate.present()[0] > 0);
  if (!block) return undefined;
  const [lowest] = block.present();
  const finding = `has no term below s^${lowest}, so it has a root at 0`;
  return { cause: "origin", ...about(block, names, finding), powers: [0, lowest] };
}

function faultOf(block: Block, level: Level, names: readonly string[]): Reason | undefined {
  const certain = certainPowers(block, level);
  const reason = (cause: Reason["cause"], powers: number[], finding: string): Reason => ({
    cause,
    ...about(block, names, `${finding}, so it has a root with Re s ≥ 0`),
    powers,
    block: { rows: block.rows, columns: block.columns },
  });
  const absent = range(certain.at(-1) ?? 0).find((power) => !block.present().includes(power));
  if (absent !== undefined) {
    const [above] = certain.filter((power) => power > absent);
    return reason("gap", [absent, above], `has a term in s^${above} but none in s^${absent}`);
  }
  if (level !== "sign") return undefined;
  const [first] = certain;
  const opposite = certain.find((power) => block.definite().get(power) !== block.definite().get(first));
  if (opposite === undefined) return undefined;
  return reason("opposite-signs", [first, opposite], `has opposite signs at s^${first} and s^${opposite}`);
}

/** The first block with a gap under a coefficient that is certain at this level, or with two of opposite signs. */
export function unstableFactor(blocks: readonly Block[], level: Level, names: readonly string[]): Reason | undefined {
  for (const block of blocks) {
    const fault = faultOf(block, level, names);
    if (fault) return fault;
  }
  return undefined;
}

/** Without a choice, the reason holds for almost all values. */
export function noZeros(n: number, choice?: Choice): Reason {
  const message = choice
    ? `Every family from the inputs [${choice.inputs.join(", ")}] to the outputs [${choice.outputs.join(", ")}] covers all the states, and they cannot cancel: that minor is a nonzero multiple of s^0, so there are no zeros.`
    : "No factor above s^0 is common to all choices of inputs and outputs, so there are no zeros.";
  return { cause: "no-zeros", message, states: range(n), powers: [0], choice };
}
