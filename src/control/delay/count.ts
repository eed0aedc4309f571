// The number of roots beyond a level of growth, by the argument principle.
import {
  type Complex,
  cAbs,
  cDistance,
  complex,
  cPolar,
  eigenvalues,
  largest,
  norm2,
  symmetricEigenvalues,
} from "../../linalg/index.ts";
import { wrapAngle } from "../../numerics/angle.ts";
import { spectralRadius } from "../stability.ts";
import type { Characteristic } from "./system.ts";

const MOST_HALVINGS = 52;
/** The arithmetic that one count may take: some seconds. */
const MOST_WORK = 2e10;

/** How many points of a contour can be afforded. */
export function affordablePoints({ system: { A, terms } }: Characteristic): number {
  return MOST_WORK / (4e4 + 10 * A.rows ** 2 * (A.rows + terms.length));
}

/** A piece of a contour for t from 0 to 1, and the number of steps to start with. */
interface Path {
  readonly point: (t: number) => Complex;
  readonly steps: number;
}

/** The change of the phase of det Δ along paths; NaN if a root lies on one, or they take too many points. */
function phaseChange(delta: Characteristic, paths: Path[]): number {
  let left = affordablePoints(delta);
  if (!(paths.reduce((total, { steps }) => total + steps, 0) <= left)) return Number.NaN;
  let total = 0;
  for (const { point, steps } of paths) {
    const sample = (t: number) => {
      const s = point(t);
      const { phase, slope } = delta.logSlope(s) ?? { phase: Number.NaN, slope: complex(Number.NaN) };
      return { t, s, phase, rate: cAbs(slope) };
    };
    type Sample = ReturnType<typeof sample>;
    // 1/rate is about the distance to the nearest root, so a step shorter than that cannot hide a turn.
    const change = (from: Sample, to: Sample, halvings: number): number => {
      const turn = wrapAngle(to.phase - from.phase);
      if (Math.abs(turn) <= Math.PI / 4 && cDistance(from.s, to.s) * Math.max(from.rate, to.rate) <= 1) return turn;
      if (Number.isNaN(turn) || halvings === MOST_HALVINGS || left-- < 0) return Number.NaN;
      const middle = sample((from.t + to.t) / 2);
      const first = change(from, middle, halvings + 1);
      return Number.isNaN(first) ? first : first + change(middle, to, halvings + 1);
    };
    for (let k = 1, from = sample(0); k <= steps && !Number.isNaN(total); k++) {
      const to = sample(k / steps);
      total += change(from, to, 0);
      from = to;
    }
  }
  return total;
}

/**
 * The roots with Re s ≥ level have at most this real and imaginary part: by the field of values, and by the Perron
 * root of |A| + Σ|Aₖ|e^(−level·τₖ), which is far smaller for a loop of high relative degree.
 */
export function rootBounds(delta: Characteristic, level: number): { right: number; height: number } {
  const { A, terms } = delta.system;
  const [bound, weights] = [delta.delayedBound(level), delta.weightsAt(level)];
  const radius = spectralRadius(
    eigenvalues(terms.reduce((total, term, k) => total.add(term.A.abs(), weights[k]), A.abs())),
  );
  const right = largest(symmetricEigenvalues(A.symmetricPart())) + delta.delayedBound(Math.max(0, level));
  return { right: Math.min(radius, Math.max(0, right)), height: Math.min(radius, norm2(A.sub(A.t())) / 2 + bound) };
}

/** The upper half of a rectangle around those roots, anticlockwise. Conjugate symmetry gives the lower half. */
function upperRectangle(delta: Characteristic, level: number, room: number): Path[] {
  const bounds = rootBounds(delta, level);
  const margin = room * (Math.max(bounds.right, bounds.height, Math.abs(level)) || 1);
  const [right, top] = [Math.max(bounds.right, level) + margin, bounds.height + margin];
  const corners = [complex(right), complex(right, top), complex(level, top), complex(level)];
  return corners.slice(1).map((to, i) => {
    const from = corners[i];
    const point = (t: number) => complex(from.re * (1 - t) + to.re * t, from.im * (1 - t) + to.im * t);
    // Only an upright side turns the exponentials, and only where they have not died away.
    const turns = from.re === to.re && from.re * delta.longest < 40 ? (top * delta.longest) / (Math.PI / 4) : 0;
    return { point, steps: Math.ceil(turns + 4 / room) };
  });
}

/**
 * How many roots have a real part, or a modulus, above `level`; NaN if that cannot be told. `room` sets the contour's
 * distance from them and its steps, so that another value gives a count by other points.
 */
export function countRoots(delta: Characteristic, level: number, room = 0.25): number {
  const { A, discrete } = delta.system;
  if (!discrete) return Math.round(phaseChange(delta, upperRectangle(delta, level, room)) / Math.PI) + 0;
  const halfCircle = {
    point: (t: number) => cPolar(level, Math.PI * t),
    steps: Math.ceil(4 * delta.longest + 4 / room),
  };
  return A.rows - Math.round(phaseChange(delta, [halfCircle]) / Math.PI);
}
