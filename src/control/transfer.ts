// From state space to poles, zeros and polynomials, and from poles and zeros back.

import {
  attempt,
  type Complex,
  cAbs,
  cConj,
  cDistance,
  cDiv,
  cExp,
  cMul,
  complex,
  cScale,
  cSub,
  EPS,
  eigenvalues,
  Matrix,
  NumericalError,
  range,
} from "../linalg/index.ts";
import { companion, polyDivide, polyFromRoots, polyScale } from "../numerics/polynomial.ts";
import { Refusal } from "../numerics/refusal.ts";
import { series, staticGain } from "./connect.ts";
import { connectedStates } from "./controllability.ts";
import { normwiseEvaluator, probePointsOf } from "./frequency.ts";
import { minimalRealization } from "./minimal.ts";
import { type Plant, pickInputs, pickOutputs, sizesOf } from "./plant.ts";
import { restoredAt } from "./pole-conditions.ts";
import { roundingSlack } from "./stability.ts";
import { zerosOfMinimal } from "./transmission-zeros.ts";
import { invariantZeros } from "./zeros.ts";

/** gain · Π(s − zero) / Π(s − pole) */
export interface ZeroPoleGain {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly gain: number;
}

/** The poles of a `minimalEntry` are known to this many times the rounding slack of the whole plant. */
export const REDUCTION_SLACK = 8;

/** One entry without the states that the pattern of zeros cuts off, which rounds nothing. */
function linkedEntry(plant: Plant, output: number, input: number): Plant {
  const { A, B, C, D, dt } = pickOutputs(pickInputs(plant, [input]), [output]);
  const seen = new Set(connectedStates(A.t(), C.t()));
  const kept = connectedStates(A, B).filter((i) => seen.has(i));
  return { A: A.pickRows(kept).pickCols(kept), B: B.pickRows(kept), C: C.pickCols(kept), D, dt };
}

/** A minimal realization of one entry. */
export function minimalEntry(plant: Plant, output: number, input: number): Plant {
  return minimalRealization(linkedEntry(plant, output, input)).plant;
}

/** Π(s − zero) / Π(s − pole), a zero and a pole at a time so that it does not overflow on the way. */
export function rootRatio(zeros: readonly Complex[], poles: readonly Complex[], s: Complex): Complex {
  const factor = (root?: Complex) => (root ? cSub(s, root) : complex(1));
  return range(Math.max(zeros.length, poles.length)).reduce(
    (product, k) => cMul(product, cDiv(factor(zeros[k]), factor(poles[k]))),
    complex(1),
  );
}

/** The gain that fits the response at the probe point where that is known best. */
function fitGain(plant: Plant, zeros: readonly Complex[], poles: readonly Complex[]): number {
  const evaluate = normwiseEvaluator(plant);
  const fits = probePointsOf(plant, poles).map((s) => {
    const { value, error } = evaluate(s);
    return { gain: cDiv(value.get(0, 0), rootRatio(zeros, poles, s)).re, doubt: error.get(0, 0) / value.norm() };
  });
  const [best] = fits.filter(({ gain, doubt }) => Number.isFinite(gain + doubt)).sort((a, b) => a.doubt - b.doubt);
  if (!best) throw new NumericalError("the gain of a transfer function is beyond the range of floating point");
  return best.gain;
}

const bySize = (values: readonly Complex[]) => [...values].sort((a, b) => cAbs(a) - cAbs(b));

/**
 * The poles, invariant zeros and gain of a plant with one input and one output. Nothing is cancelled.
 * Roots within `slack` of the steady state are put exactly there.
 */
export function zeroPoleGain(plant: Plant, slack = roundingSlack(plant.A)): ZeroPoleGain {
  const { n } = sizesOf(plant);
  if (n === 0) return { zeros: [], poles: [], gain: plant.D.get(0, 0) };
  const steady = complex(plant.dt > 0 ? 1 : 0);
  const cleaned = (roots: readonly Complex[]) =>
    roots.map((root) => (cDistance(root, steady) <= slack ? steady : root));
  const structure = invariantZeros(plant);
  const [zeros, poles] = [bySize(structure.zeros), bySize(eigenvalues(plant.A))];
  if (structure.normalRank === 0) return { zeros: [], poles: cleaned(poles), gain: 0 };
  return { zeros: cleaned(zeros), poles: cleaned(poles), gain: fitGain(plant, zeros, poles) };
}

/**
 * The same in lowest terms. The rotations that remove hidden modes scatter integrators and delays, and can bring zeros
 * in from infinity; the relative degree is that of the plant as given.
 */
function lowestTerms(given: Plant, slack: number): ZeroPoleGain {
  const minimal = minimalRealization(given);
  const { plant } = minimal;
  const lost = given.A.rows - plant.A.rows;
  if (lost === 0 || plant.A.isEmpty) return zeroPoleGain(plant, slack);
  const whole = invariantZeros(given);
  if (whole.normalRank === 0) return { zeros: [], poles: [], gain: 0 };
  const noise = Math.max(slack, 4 * REDUCTION_SLACK * EPS * plant.A.norm());
  const restored = (roots: readonly Complex[]) =>
    restoredAt(complex(0), plant.dt > 0 ? restoredAt(complex(1), roots, noise) : roots, noise);
  const found = bySize(attempt(() => zerosOfMinimal(given, minimal, whole)) ?? invariantZeros(plant).zeros);
  const isRemote = (zero: Complex, k: number) => k >= whole.zeros.length - lost && cAbs(zero) > 10 * plant.A.norm1();
  const [zeros, poles] = [found.filter((zero, k) => !isRemote(zero, k)), bySize(eigenvalues(plant.A))];
  return { zeros: restored(zeros), poles: restored(poles), gain: fitGain(plant, zeros, poles) };
}

/** The transfer matrix, each entry in lowest terms with a monic denominator; a zero entry is 0/1. */
export function transferMatrix(
  plant: Plant,
  progress: (fraction: number) => void = () => {},
): { num: number[][][]; den: number[][][]; dt: number } {
  const { m, p } = sizesOf(plant);
  const slack = REDUCTION_SLACK * roundingSlack(plant.A);
  const entries = range(p).map((i) =>
    range(m).map((j) => {
      progress((i * m + j) / (p * m));
      const { zeros, poles, gain } = lowestTerms(linkedEntry(plant, i, j), slack);
      if (gain === 0) return { num: [0], den: [1] };
      const entry = { num: polyScale(polyFromRoots(zeros), gain), den: polyFromRoots(poles) };
      if ([...entry.num, ...entry.den].every(Number.isFinite)) return entry;
      const detail = `Entry (${i}, ${j}) has the order ${poles.length}, and its coefficients are beyond the range of floating point. Keep the plant in state space, or reduce its order.`;
      throw new Refusal("not-converged", detail, { evidence: { row: i, column: j, order: poles.length } });
    }),
  );
  const part = (name: "num" | "den") => entries.map((row) => row.map((entry) => entry[name]));
  return { num: part("num"), den: part("den"), dt: plant.dt };
}

/** The roots in twos that make real quadratics, from the smallest up; last the one real root that may be left. */
function inPairs(roots: readonly Complex[]): Complex[][] {
  const real = bySize(roots.filter(({ im }) => im === 0));
  const pairs = [
    ...roots.filter(({ im }) => im > 0).map((root) => [root, cConj(root)]),
    ...range(Math.floor(real.length / 2)).map((k) => real.slice(2 * k, 2 * k + 2)),
  ].sort((a, b) => cAbs(a[1]) - cAbs(b[1]));
  return real.length % 2 === 0 ? pairs : [...pairs, real.slice(-1)];
}

/** One or two poles, and no more zeros, in controller form about the poles' centre, where no digits cancel. */
function section(zeros: readonly Complex[], poles: readonly Complex[], dt: number): Plant {
  const centre = complex(poles[0].re);
  const about = (roots: readonly Complex[]) => polyFromRoots(roots.map((root) => cSub(root, centre)));
  const { quotient, remainder } = polyDivide(about(zeros), about(poles));
  const B = Matrix.identity(poles.length).sliceCols(0, 1);
  return { A: companion(about(poles)).shift(centre.re), B, C: Matrix.row(remainder), D: Matrix.row(quotient), dt };
}

/** A proper transfer function as a chain of first- and second-order sections, which keeps its roots accurate. */
export function realizeRoots({ zeros, poles, gain }: ZeroPoleGain, dt: number): Plant {
  const zeroPairs = inPairs(zeros);
  const chain = (sections: Plant[]): Plant => {
    const half = Math.floor(sections.length / 2);
    return half === 0 ? sections[0] : series(chain(sections.slice(0, half)), chain(sections.slice(half)));
  };
  const sections = inPairs(poles).map((pair, k) => section(zeroPairs[k] ?? [], pair, dt));
  return chain([...sections, staticGain(Matrix.identity(1, gain), dt)]);
}

/** (e^(r·dt) − 1)/r: the ratio of a sampled root's distance from z = 1 to the root's own distance from s = 0. */
function sampledDistanceRatio(root: Complex, dt: number): Complex {
  const { re, im } = cScale(root, dt);
  if (re === 0 && im === 0) return complex(dt);
  return cDiv(complex(Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, Math.exp(re) * Math.sin(im)), root);
}

/** Beyond this r·dt, the factor z − e^(r·dt) is a constant to working precision. */
const REMOTE = 40;

/**
 * The matched discrete equivalent: each pole and zero r goes to e^(r·dt), all but one of the zeros at infinity go to
 * −1, and the gain keeps the response at low frequency, also of a plant that integrates or differentiates.
 */
export function matchRoots({ zeros, poles, gain }: ZeroPoleGain, dt: number): ZeroPoleGain {
  const isRemote = (zero: Complex) => zero.re * dt > REMOTE;
  const zeroRatio = (zero: Complex) => (isRemote(zero) ? cDiv(complex(-1), zero) : sampledDistanceRatio(zero, dt));
  const sampled = (roots: readonly Complex[]) => roots.map((root) => cExp(cScale(root, dt)));
  const added = range(poles.length - zeros.length - 1).map(() => complex(-1));
  const ratio = poles.reduce((product, pole, k) => {
    const divisor = k < zeros.length ? zeroRatio(zeros[k]) : complex(k > zeros.length ? 2 : 1);
    return cMul(product, cDiv(sampledDistanceRatio(pole, dt), divisor));
  }, complex(gain));
  return {
    zeros: [...sampled(zeros.filter((zero) => !isRemote(zero))), ...added],
    poles: sampled(poles),
    gain: ratio.re,
  };
}
