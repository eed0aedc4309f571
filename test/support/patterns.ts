// Sign patterns, and their determinants by listing every term.
import { Matrix, range } from "../../src/linalg/index.ts";

/** Entries ±1 with this chance each; a feedthrough has a fifth of it. */
export function randomPattern(random, { n, m, p }, density) {
  const marks = (rows, cols, chance) =>
    Matrix.build(rows, cols, () => (random.uniform() < chance ? 2 * random.integer(2) - 1 : 0));
  return { A: marks(n, n, density), B: marks(n, m, density), C: marks(p, n, density), D: marks(p, m, density / 5) };
}

/** A continuous plant of the pattern, with sizes over a decade, and with its signs if `signed`. */
export function realization(random, { A, B, C, D }, signed) {
  const draw = (M) =>
    M.map((sign) => sign && (signed || random.integer(2) ? sign : -sign) * 10 ** random.uniform(-0.5, 0.5));
  return { A: draw(A), B: draw(B), C: draw(C), D: draw(D), dt: 0 };
}

/** Every term `{power, sign}` of det [sI − A, −B; C, D] over these inputs and outputs. */
export function termsOf({ A, B, C, D }, inputs = [], outputs = []) {
  const rows = [
    ...range(A.rows).map((i) => [...A.getRow(i), ...inputs.map((j) => B.get(i, j))].map((entry) => -entry)),
    ...outputs.map((i) => [...C.getRow(i), ...inputs.map((j) => D.get(i, j))]),
  ];
  const expand = (i, free, power, sign) => {
    if (free.length === 0) return [{ power, sign }];
    return free.flatMap((j, k) => {
      const [rest, placed] = [free.filter((other) => other !== j), k % 2 ? -sign : sign];
      return [
        ...(rows[i][j] === 0 ? [] : expand(i + 1, rest, power, placed * rows[i][j])),
        ...(i === j && i < A.rows ? expand(i + 1, rest, power + 1, placed) : []),
      ];
    });
  };
  return expand(0, range(rows.length), 0, 1);
}

const subsetsOf = (count) => range(2 ** count).map((mask) => range(count).filter((k) => (mask >> k) & 1));

/** The generic rank, and the terms of each minor of that order that has any. */
export function minorsOf(pattern) {
  const minors = subsetsOf(pattern.B.cols).flatMap((inputs) =>
    subsetsOf(pattern.C.rows)
      .filter((outputs) => outputs.length === inputs.length)
      .map((outputs) => ({ order: inputs.length, terms: termsOf(pattern, inputs, outputs) }))
      .filter(({ terms }) => terms.length > 0),
  );
  const rank = Math.max(...minors.map(({ order }) => order));
  return { rank, minors: minors.filter(({ order }) => order === rank).map(({ terms }) => terms) };
}
