// Members with a root that is not inside the region.
import { type Complex, cAbs, cAdd, cDiv, cMul, complex, cSub, EPS, range, smallest } from "../../../linalg/index.ts";
import { binomials } from "../../../numerics/bernstein.ts";
import {
  type Polynomial,
  polyComplexValue,
  polyDerivative,
  polyRoots,
  polyTrim,
  polyValue,
} from "../../../numerics/polynomial.ts";
import { Random } from "../../../numerics/random.ts";
import { centreOf, type Family, memberAt, randomValues } from "./family.ts";
import type { Region } from "./region.ts";

export interface Witness {
  readonly values: number[];
  readonly polynomial: number[];
  readonly root: Complex;
  /** Rounding cannot tell the root from the boundary. */
  readonly isOnBoundary: boolean;
}

/** A root that rounding cannot tell from the boundary is on it, if it is known this well: enough for a double root. */
const RESOLUTION = 1e-6;

const RANDOM_MEMBERS = 200;

/** Two Newton steps, since a root that is small beside the others comes with few right digits. */
function polished(p: Polynomial, root: Complex): Complex {
  return range(2).reduce((s) => {
    const next = cSub(s, cDiv(polyComplexValue(p, s), polyComplexValue(polyDerivative(p), s)));
    return cAbs(polyComplexValue(p, next)) < cAbs(polyComplexValue(p, s)) ? next : s;
  }, root);
}

/** An exact root lies within this distance of s: the least of (C(n, k)·|t₀/tₖ|)^(1/k) for the Taylor coefficients t. */
function inclusionRadius(p: Polynomial, s: Complex): number {
  const n = p.length - 1;
  const shifted = p.map((coefficient) => complex(coefficient));
  for (let end = n; end > 0; end--)
    for (let i = 1; i <= end; i++) shifted[i] = cAdd(shifted[i], cMul(shifted[i - 1], s));
  const value = cAbs(shifted[n]) + 2 * n * EPS * polyValue(p.map(Math.abs), cAbs(s));
  const weights = binomials(n);
  return value === 0
    ? 0
    : smallest(range(1, n + 1).map((k) => ((weights[k] * value) / cAbs(shifted[n - k])) ** (1 / k)));
}

/** The member at these values, if a root of it is outside or on the boundary whatever rounding did to that root. */
export function witnessAt(family: Family, region: Region, values: number[]): Witness | undefined {
  const polynomial = polyTrim(memberAt(family, values));
  const suspects = polyRoots(polynomial)
    .filter((root) => root.im >= 0 && region.excess(root) >= -RESOLUTION * region.scaleAt(root))
    .map((root) => polished(polynomial, root))
    .sort((a, b) => region.excess(b) - region.excess(a));
  for (const root of suspects) {
    const [excess, radius] = [region.excess(root), inclusionRadius(polynomial, root)];
    if (excess > radius) return { values, polynomial, root, isOnBoundary: false };
    if (excess >= -radius && radius <= RESOLUTION * region.scaleAt(root)) {
      return { values, polynomial, root: region.boundaryNear(root), isOnBoundary: true };
    }
  }
  return undefined;
}

/** The centre of the box, its corners, the centre with one parameter at 0, and seeded points. */
function firstTrials(family: Family): number[][] {
  const { parameters } = family;
  const centre = centreOf(family);
  const corners = parameters.reduce<number[][]>(
    (partial, { min, max }) => partial.flatMap((corner) => [...new Set([min, max])].map((end) => [...corner, end])),
    [[]],
  );
  const zeroed = parameters.flatMap(({ min, max }, i) => (min < 0 && max > 0 ? [centre.with(i, 0)] : []));
  const random = new Random();
  return [centre, ...corners, ...zeroed, ...range(RANDOM_MEMBERS).map(() => randomValues(family, random))];
}

/** A witness among the first trials. A root beyond the boundary is preferred to one on it. */
export function sampledWitness(family: Family, region: Region): Witness | undefined {
  let marginal: Witness | undefined;
  for (const values of firstTrials(family)) {
    const witness = witnessAt(family, region, values);
    if (witness && !witness.isOnBoundary) return witness;
    marginal ??= witness;
  }
  return marginal;
}
