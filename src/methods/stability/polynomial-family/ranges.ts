// Bounds over the box by branch and bound: on the leading coefficient, and on the value sets.

import type { Context } from "../../../contract/index.ts";
import { ComplexMatrix, cAbs, cMul, complex, largest, Matrix, maxAbs, range } from "../../../linalg/index.ts";
import { type Enclosure, encloseMaximum } from "../../../numerics/bernstein.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import type { Expansion } from "./expand.ts";
import type { Region } from "./region.ts";
import type { ValueSet, ValueSetOptions } from "./schema.ts";

/** The most entries that one bound may work through, and that all the polygons may together. */
const BOUND_BUDGET = 1e7;
const POLYGONS_BUDGET = 2e9;

/** A support is settled once it is known to this share of the largest coefficient. */
const SUPPORT_GAP = 1e-5;

/** The leading coefficient must stay above this share of its largest magnitude. */
const LEAST_LEADING = 1e-9;

/** Refuses a family whose leading coefficient is found to come near 0. */
export function requireConstantDegree({ values, shape }: Expansion): void {
  const degree = values.rows - 1;
  const leading = values.sliceRows(degree);
  const sign = Math.sign(leading.get(0, 0)) || 1;
  const isTight = ({ lower, upper }: Enclosure) => upper - lower <= SUPPORT_GAP * upper;
  const most = encloseMaximum(leading.scale(sign).data, shape, isTight, BOUND_BUDGET).upper;
  const floor = LEAST_LEADING * most;
  const isDecided = ({ lower, upper }: Enclosure) => -upper > floor || -lower <= floor;
  const least = -encloseMaximum(leading.scale(-sign).data, shape, isDecided, BOUND_BUDGET).lower;
  if (least > floor) return;
  throw new Refusal(
    "degree-drop",
    `The coefficient of degree ${degree} vanishes in the box, or all but, so a root can pass through infinity. Narrow the intervals, and post the family of lower degree on its own.`,
    { evidence: { degree, min: Math.min(sign * least, sign * most), max: Math.max(sign * least, sign * most) } },
  );
}

/** Where the line of support h at angle φ meets the next one. */
function vertexOf(h: number, angle: number, nextH: number, nextAngle: number) {
  const sine = Math.sin(nextAngle - angle);
  return complex(
    (h * Math.sin(nextAngle) - nextH * Math.sin(angle)) / sine,
    (nextH * Math.cos(angle) - h * Math.cos(nextAngle)) / sine,
  );
}

/** Polygons that hold {p(s₀, q)}, from its support in evenly spread directions (Hušek, 2008). */
export function valueSets(
  { values, errors, shape }: Expansion,
  region: Region,
  { frequencies, directionCount }: ValueSetOptions,
  { progress, warn }: Context,
): ValueSet[] {
  const angleOf = (r: number) => (r * Math.PI) / directionCount;
  const budget = Math.min(BOUND_BUDGET, POLYGONS_BUDGET / (2 * directionCount * frequencies.length));
  let loose = 0;
  const polygons = frequencies.map((frequency, index) => {
    progress(index / frequencies.length, "bounding value sets");
    const point = region.pointAt(frequency);
    const powers = [complex(1)];
    for (const k of range(values.rows - 1)) powers.push(cMul(powers[k], point));
    const { re, im } = ComplexMatrix.build(1, values.rows, (_, k) => powers[k]).mul(values);
    const rounding = maxAbs(Matrix.row(powers.map(cAbs)).mul(errors).data);
    const gap = SUPPORT_GAP * largest(re.data.map((x, k) => Math.hypot(x, im.data[k])));
    const isTight = ({ lower, upper }: Enclosure) => !(upper - lower > gap);
    const support = range(2 * directionCount).map((r) => {
      const projection = re.scale(Math.cos(angleOf(r))).add(im, Math.sin(angleOf(r)));
      const enclosure = encloseMaximum(projection.data, shape, isTight, budget);
      if (!isTight(enclosure)) loose++;
      return enclosure.upper + rounding;
    });
    const vertices = support.map((h, r) => vertexOf(h, angleOf(r), support[(r + 1) % support.length], angleOf(r + 1)));
    return { frequency, point, support, vertices, excludesZero: support.some((h) => h < 0) };
  });
  if (loose > 0) warn("loose-value-set", `${loose} supports ran out of budget: they hold, but are not tight.`);
  return polygons;
}
