// Seeded formulas over x and y, for fuzzing.
import { FUNCTIONS } from "../../src/numerics/formula/index.ts";

const pick = (random, items) => items[random.integer(items.length)];

/** A well-formed formula. */
export function randomFormula(random, depth = 4) {
  const inner = () => randomFormula(random, depth - 1);
  const form = depth === 0 ? 0 : random.integer(7);
  if (form === 0) return pick(random, ["x", "y", "x", "y", "2", "0.5", "1e-3", "pi"]);
  if (form === 1) return `-${inner()}`;
  if (form === 2) return `(${inner()})`;
  if (form > 3) return `${inner()} ${pick(random, [..."+-*/^"])} ${inner()}`;
  const [name, { length }] = pick(random, Object.entries(FUNCTIONS));
  return `${name}(${Array.from({ length }, inner).join(", ")})`;
}

const SCRAPS = [
  ..."()+-*/^,.<>=;[]{}'\"`\\ \n\0e0θ",
  "\ud800",
  "1e308",
  "1e-320",
  "__proto__",
  "constructor",
  "=>",
  "/0",
];

/** A formula with a few pieces cut out or put in. */
export function garbledFormula(random) {
  let text = randomFormula(random);
  for (let edits = random.integer(3); edits > 0; edits--) {
    const at = random.integer(text.length + 1);
    text = text.slice(0, at) + pick(random, SCRAPS) + text.slice(at + random.integer(3));
  }
  return text;
}
