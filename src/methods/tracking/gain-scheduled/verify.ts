import { atMost, below, type Check, independentEigenvalues } from "../../../contract/index.ts";
import { advanceTracker, trackerAtRest, trackerInput } from "../../../control/periodic/tracker-law.ts";
import { EPS, largest, Matrix, maxAbs, range, smallest } from "../../../linalg/index.ts";
import { Random } from "../../../numerics/random.ts";
import { evenlySpread } from "../../../numerics/statistics.ts";
import { type OperatingPoint, operatingPoints, type Trim } from "./family.ts";
import { frozenH2Norm, frozenRadius } from "./frozen.ts";
import type { Request } from "./request.ts";
import { coreStepAt } from "./schedule.ts";
import type { Result } from "./schema.ts";

/** The step of the central differences, as a part of each signal's range over the points. */
const STEP = 1e-7;

/** At how many points the cost is computed again from the coefficients. It is the dearest part of the work. */
const RECOSTED = 2;

type Rest = Pick<Trim, "at" | "u" | "y">;

/** A linear plant has no trim of its own, and the controller must rest at any u and y. */
function restOf(point: OperatingPoint | Trim, random: Random): Rest {
  if ("y" in point) return point;
  const { B, C } = point.plant;
  return { at: point.at, u: random.matrix(B.cols, 1).getCol(0), y: random.matrix(C.rows, 1).getCol(0) };
}

/** How far each output moves over the points; for one that hardly does, its size. */
function outputRanges(rests: Rest[]): number[] {
  return range(rests[0].y.length).map((i) => {
    const values = rests.map(({ y }) => y[i]);
    const width = largest(values) - smallest(values);
    return width > 1e-6 * maxAbs(values) && width > 1e-12 ? width : Math.max(maxAbs(values), 1e-6);
  });
}

/**
 * Central differences of each step of the controller about its rest, along a seeded direction: the relative gap
 * between those with α free to move and those with α frozen. Without a model, α moves along a seeded direction too.
 */
function hiddenCoupling({ source, wiring }: Request, result: Result, rest: Rest, ranges: number[], random: Random) {
  const resting = trackerAtRest(wiring, result.coefficients[0].A[0].rows, rest.u, rest.y);
  const nudges = (sizes: number[]) => sizes.map((size) => STEP * size * random.uniform(-1, 1));
  const gaps = range(result.period).map((k) => {
    const [dy, dr, dAlpha] = [ranges, wiring.controlled.map((i) => ranges[i]), result.halfWidth].map(nudges);
    const dx = Matrix.column(nudges(resting.getCol(0).map(() => smallest(ranges))));
    const frozenCore = coreStepAt(result, k, rest.at);
    const next = (sign: number, isFree: boolean) => {
      const y = rest.y.map((value, i) => value + sign * dy[i]);
      const r = wiring.controlled.map((i, j) => rest.y[i] + sign * dr[j]);
      const moved = "model" in source ? source.schedule([...y, ...r]) : rest.at.map((x, i) => x + sign * dAlpha[i]);
      const core = isFree ? coreStepAt(result, k, moved) : frozenCore;
      return advanceTracker(wiring, k, core, resting.add(dx, sign), trackerInput(wiring, y, r));
    };
    const [free, frozen] = [true, false].map((isFree) => next(1, isFree).sub(next(-1, isFree)));
    return Math.max(0, free.sub(frozen).norm() - 4 * EPS * resting.norm()) / (frozen.norm() || 1);
  });
  return largest(gaps);
}

export function verify(request: Request, result: Result): Check[] {
  const { points, between } = operatingPoints(request);
  const radii = [...points, ...between].map((point) => frozenRadius(request, result, point, independentEigenvalues));
  const radiusGaps = [
    ...result.spectralRadii.map((radius, i) => radius - radii[i]),
    result.spectralRadius - largest(radii),
  ];
  const { scheduledH2Norms: scheduled, optimalH2Norms: optimal } = result;
  const excess = (cost: number, other: number) => (cost - other) / (other || 1);
  const costGaps = evenlySpread(points.length, RECOSTED).map((i) =>
    excess(scheduled[i], frozenH2Norm(request, result, points[i])),
  );
  const random = new Random();
  const rests = points.map((point) => restOf(point, random));
  const ranges = outputRanges(rests);
  const couplings = rests.map((rest) => hiddenCoupling(request, result, rest, ranges, random));
  return [
    below("frozen-stable", largest(radii), 1),
    // A multiplier may be double, and then rounding moves it by the root of the error.
    atMost("radii-as-listed", maxAbs(radiusGaps), 1e-4),
    atMost("h2-cost", maxAbs(costGaps), 1e-6),
    // The optimal costs come from the Riccati equations, and the scheduled ones from the loop.
    atMost("no-better-than-optimal", largest(optimal.map((cost, i) => excess(cost, scheduled[i]))), 1e-6),
    atMost("linearization-property", largest(couplings), 1e-5),
  ];
}
