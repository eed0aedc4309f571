// Sufficient conditions for Σwᵢmⱼmₖ·Θᵢⱼₖ ≺ 0, with Θᵢⱼₖ = He(AᵢX + BᵢNⱼₖ), after Lam and Narimani (2008).
import type { Context } from "../../../contract/index.ts";
import { range, sum, symmetricEigenvalues } from "../../../linalg/index.ts";
import { type Affine, affineBlock, affineSum, type Constraint, type Values, Variable } from "../../../lmi/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import type { Grades } from "./grades.ts";
import type { Bands } from "./schema.ts";
import { blend, quadraticBlend, symmetricTable, type Unknowns } from "./unknowns.ts";

type Triple = readonly [number, number, number];

const triples = (p: number): Triple[] =>
  range(p ** 3).map((k) => [Math.floor(k / p ** 2), Math.floor(k / p) % p, k % p]);

/** The n × n block (i, j). */
const blockOf = (F: Affine, n: number, i: number, j: number) => F.slice(i * n, (i + 1) * n, j * n, (j + 1) * n);

/** The cubic form Σmᵢmⱼmₖ·Ξᵢⱼₖ is at most that of the blocks [Yₖ]ᵢⱼ, coefficient by coefficient. */
function cubicBound(Y: Variable[], n: number, xi: (triple: Triple) => Affine): Constraint[] {
  const orderings = new Map<string, Affine[]>();
  for (const [a, b, c] of triples(Y.length)) {
    const monomial = [a, b, c].sort((x, y) => x - y).join();
    orderings.set(monomial, [...(orderings.get(monomial) ?? []), blockOf(Y[c], n, a, b).sub(xi([a, b, c]))]);
  }
  return [...orderings.values()].map((terms) => affineSum(terms).ge(0));
}

/** For m = w, of any shape. */
export function matchedConditions(unknowns: Unknowns): Constraint[] {
  const { rules, X, N } = unknowns;
  const Y = rules.map(() => Variable.symmetric(rules.length * X.rows));
  return [
    ...cubicBound(Y, X.rows, ([i, j, k]) => unknowns.theta(rules[i], N[j][k])),
    ...Y.map((Yk) => unknowns.negative(Yk)),
  ];
}

/** Their Theorem 1, with its index symmetries repaired: for all grades within the bands. */
export function bandConditions(unknowns: Unknowns, { slope, offset, widthSlope, widthOffset }: Bands): Constraint[] {
  const { rules, X, N } = unknowns;
  const [p, n] = [rules.length, X.rows];
  const V = symmetricTable(p, () => Variable.symmetric(n));
  const [Y, S] = range(2).map(() => rules.map(() => Variable.symmetric(p * n)));
  const R = rules.map(() => Variable.full(p * n, p * n));
  const he = (F: Variable[], [i, j, k]: Triple) => blockOf(F[k], n, i, j).he();
  const xi = ([i, j, k]: Triple) => {
    const weights = offset.map((sigma, l) => sigma + (l === i ? slope[i] : 0));
    return unknowns.theta(blend(rules, weights), N[j][k]).add(V[j][k], sum(weights) - 1);
  };
  const T = ([i, j, k]: Triple) => {
    const widths = range(p).map((l) => he(S, [i, l, k]).scale(widthOffset[l] + (l === j ? widthSlope[j] : 0)));
    return affineSum([unknowns.theta(rules[i], N[j][k]), V[j][k], ...widths]);
  };
  const mixed = ([i, j, k]: Triple) =>
    he(R, [i, j, k])
      .add(he(R, [i, k, j]))
      .ge(T([i, j, k]).add(T([i, k, j])));
  return [
    ...cubicBound(Y, n, xi),
    ...triples(p)
      .filter(([, j, k]) => j <= k)
      .map(mixed),
    ...triples(p)
      .filter(([i, j]) => i < j)
      .map((triple) => he(S, triple).ge(0)),
    ...range(p).map((k) =>
      unknowns.negative(
        affineBlock([
          [Y[k], "*"],
          [R[k], S[k].scale(-2)],
        ]),
      ),
    ),
  ];
}

const FIRST_SAMPLES = 20;
const ADDED_SAMPLES = 12;
const MOST_ROUNDS = 40;

/** The largest eigenvalue of the blended Θ at each of the grades. */
function worstEigenvalues({ rules, X, N }: Unknowns, values: Values, grades: readonly Grades[]): number[] {
  const lyapunov = X.at(values);
  const products = rules.map(({ A, B }) => ({ A: A.mul(lyapunov), B }));
  const gainAt = quadraticBlend(N.map((row) => row.map((entry) => entry.at(values))));
  return grades.map(({ w, m }) => {
    const { A, B } = blend(products, w);
    return 2 * symmetricEigenvalues(A.add(B.mul(gainAt(m))).symmetricPart())[X.rows - 1];
  });
}

const spread = (indices: number[], count: number) =>
  range(count).map((k) => indices[Math.floor((k * (indices.length - 1)) / (count - 1))]);

/** Solves at a few of the grades, and adds those where less than half of the margin is left until there are none. */
export function solveOnSamples(
  unknowns: Unknowns,
  grades: readonly Grades[],
  progress: Context["progress"],
): { margin: number; values?: Values } {
  const active = new Set(spread(range(grades.length), FIRST_SAMPLES));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const constraints = [...active].map((k) =>
      unknowns.negative(unknowns.theta(blend(unknowns.rules, grades[k].w), unknowns.blendedN(grades[k].m))),
    );
    const { margin, values } = unknowns.solve(constraints, (fraction) =>
      progress(1 - 0.7 ** (round + fraction), `round ${round + 1}`),
    );
    if (!values) return { margin };
    const worst = worstEigenvalues(unknowns, values, grades);
    const failing = range(grades.length)
      .filter((k) => worst[k] >= -margin / 2)
      .sort((a, b) => worst[b] - worst[a]);
    if (failing.length === 0) return { margin, values };
    for (const k of spread(failing, ADDED_SAMPLES)) active.add(k);
  }
  throw new Refusal(
    "not-converged",
    `After ${MOST_ROUNDS} rounds the design still failed at some grades. Use smoother memberships, or the method bands.`,
  );
}
