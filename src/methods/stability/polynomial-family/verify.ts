// Every check works on the request's own formulas, never on their expansion.
import { atLeast, atMost, below, type Check, holds, independentEigenvalues } from "../../../contract/index.ts";
import {
  type Complex,
  cAbs,
  cMul,
  complex,
  cPolar,
  cScale,
  EPS,
  largest,
  maxAbs,
  range,
} from "../../../linalg/index.ts";
import {
  companion,
  type Polynomial,
  polyAdd,
  polyComplexValue,
  polyFromRoots,
  polyTrim,
  polyValue,
} from "../../../numerics/polynomial.ts";
import { Random } from "../../../numerics/random.ts";
import { centreOf, memberAt, randomValues } from "./family.ts";
import type { Request } from "./prepare.ts";
import type { Result, ValueSet } from "./schema.ts";

const SAMPLES = 100;

/** Another seed than that of the search. */
const SEED = 1;

const sizeAt = (p: Polynomial, s: Complex) => polyValue(p.map(Math.abs), cAbs(s));

/** How far the polynomial with these roots is from p, coefficient by coefficient, with the largest root scaled to 1. */
function rootsError(p: Polynomial, roots: readonly Complex[]): number {
  if (roots.length !== p.length - 1) return Infinity;
  const unit = maxAbs(roots.map(cAbs)) || 1;
  const scaled = roots.map((root) => cScale(root, 1 / unit));
  const sizes = polyFromRoots(scaled.map((root) => complex(-cAbs(root) - 1e-3)));
  const expected = p.map((coefficient, k) => range(k).reduce((value) => value / unit, coefficient / p[0]));
  return maxAbs(polyAdd(polyFromRoots(scaled), expected, -1).map((gap, k) => gap / sizes[k]));
}

function witnessChecks({ family, region }: Request, witness: Result["witness"]): Check[] {
  if (!witness) return [holds("witness", false)];
  const { parameters, polynomial, root } = witness;
  const values = family.parameters.map(({ name }) => parameters[name]);
  const p = memberAt(family, values);
  const residual = cAbs(polyComplexValue(p, root));
  const isInBox = family.parameters.every(({ min, max }, i) => min <= values[i] && values[i] <= max);
  return [
    atMost("witness", residual && residual / sizeAt(p, root), 1e-9),
    holds("witness-in-box", isInBox && maxAbs(polyAdd(p, polynomial, -1)) === 0),
    atLeast("witness-outside", region.excess(root), -8 * EPS * region.scaleAt(root)),
  ];
}

/** How far a sampled value or a vertex lies beyond a support line, against the size of the terms. */
function polygonError({ region }: Request, members: Polynomial[], polygon: ValueSet): number {
  const { frequency, support, vertices, excludesZero } = polygon;
  if (excludesZero !== support.some((h) => h < 0)) return Infinity;
  const point = region.pointAt(frequency);
  const values = members.map((p) => polyComplexValue(p, point));
  const size = largest([...members.map((p) => sizeAt(p, point)), maxAbs(support)]) || 1;
  const errors = support.map((h, r) => {
    const turn = cPolar(1, (-2 * Math.PI * r) / support.length);
    const beyond = (value: Complex) => cMul(turn, value).re - h;
    const ends = [vertices[r], vertices[(r + support.length - 1) % support.length]];
    return Math.max(largest(values.map(beyond)), maxAbs(ends.map(beyond)));
  });
  return largest(errors) / size;
}

export function verify(request: Request, result: Result): Check[] {
  const { family, region } = request;
  const { verdict, valueSets } = result;
  const random = new Random(SEED);
  const nominal = polyTrim(memberAt(family, centreOf(family)));
  const members = [nominal, ...range(SAMPLES).map(() => memberAt(family, randomValues(family, random)))];
  const checks = [atMost("nominal-roots", rootsError(nominal, result.nominalRoots), 1e-8)];
  if (verdict === "unstable") checks.push(...witnessChecks(request, result.witness));
  if (verdict === "stable") {
    const roots = members.flatMap((p) => independentEigenvalues(companion(p)));
    checks.push(
      below("samples-stable", largest(roots.map(region.excess)), 0),
      atMost("cover", Math.abs(result.clearedVolume - 1), result.boxes * EPS),
    );
  }
  if (valueSets) {
    checks.push(
      atMost("value-set", largest([0, ...valueSets.map((set) => polygonError(request, members, set))]), 1e-10),
    );
  }
  return checks;
}
