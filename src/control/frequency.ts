// Transfer matrices at points of the complex plane, and the points that are worth looking at.

import {
  attempt,
  type Complex,
  ComplexMatrix,
  cAbs,
  cAdd,
  cDistance,
  cLog,
  complex,
  complexSingularValues,
  complexSolve,
  cPolar,
  cScale,
  EPS,
  eigenvalues,
  hessenberg,
  largest,
  type Matrix,
  norm,
  range,
  reciprocals,
  smallest,
  solveShiftedHessenberg,
} from "../linalg/index.ts";
import { balancePlant } from "./balance.ts";
import { balanceStates } from "./balance-states.ts";
import { dual, type Plant } from "./plant.ts";

/** A value of a transfer matrix, with an estimate of what rounding can do to each entry. */
export interface Evaluation {
  readonly value: ComplexMatrix;
  readonly error: Matrix;
}

/** s = jω, or z = e^(jω·dt) if dt > 0. The Nyquist frequency gives exactly −1. */
export function frequencyPoint(frequency: number, dt: number): Complex {
  if (dt === 0) return complex(0, frequency);
  return frequency === highestFrequency(dt) ? complex(-1) : cPolar(1, frequency * dt);
}

/** The Nyquist frequency; ∞ in continuous time. */
export function highestFrequency(dt: number): number {
  return Math.PI / dt;
}

/** The continuous poles that behave like these: ln(z)/dt if dt > 0, without the poles at z = 0. */
export function continuousPoles(poles: readonly Complex[], dt: number): Complex[] {
  return dt === 0 ? [...poles] : poles.filter((pole) => cAbs(pole) > 0).map((pole) => cScale(cLog(pole), 1 / dt));
}

/** The largest singular value. */
export function gainOf(G: ComplexMatrix): number {
  return complexSingularValues(G)[0] ?? 0;
}

/** The modulus of each entry, to within a factor √2 from above. */
export function magnitudes(M: ComplexMatrix): Matrix {
  return M.re.abs().add(M.im.abs());
}

const transposed = (M: ComplexMatrix) => M.mapParts((part) => part.t());

/** s ↦ G(s) for a plant whose A is upper Hessenberg or a Schur form. It throws a NumericalError exactly at a pole. */
export function hessenbergResponse({ A, B, C, D }: Plant): (s: Complex) => ComplexMatrix {
  return (s) => solveShiftedHessenberg(A, s, B).premul(C).add(D);
}

/** s ↦ G(s) for a sweep: balancing and one Hessenberg reduction, then O(n²) for each point and input (Laub, 1981). */
export function frequencyResponder(plant: Plant): (s: Complex) => ComplexMatrix {
  if (plant.B.cols > plant.C.rows) {
    const respond = frequencyResponder(dual(plant));
    return (s) => transposed(respond(s));
  }
  const balanced = balanceStates(plant);
  const { H, Q } = hessenberg(balanced.A);
  return hessenbergResponse({ ...balanced, A: H, B: Q.tMul(balanced.B), C: balanced.C.mul(Q) });
}

/** X = (sI − A)⁻¹B and Y = C(sI − A)⁻¹. */
interface Resolvents {
  readonly X: ComplexMatrix;
  readonly Y: ComplexMatrix;
}

function denseResolvents({ A, B, C }: Plant, s: Complex): Resolvents {
  const X = complexSolve(ComplexMatrix.pencil(s, A), B);
  return { X, Y: transposed(complexSolve(ComplexMatrix.pencil(s, A.t()), C.t())) };
}

/** A relative error that no further work is spent on. */
const SETTLED = 1e-12;

/**
 * G = D + CX + Y(B − (sI − A)X), in which the errors of X and Y enter only as their product. What is left is the
 * rounding of each entry of the plant, |Y|(|s| + |A|)|X| and the like, and that product, which is judged by the size
 * of the last term. `settled` tells that the product does not matter in any entry.
 */
function corrected({ A, B, C, D }: Plant, absA: Matrix, s: Complex, { X, Y }: Resolvents) {
  const correction = Y.mul(X.premul(A).sub(X.scale(s)).add(B));
  const value = X.premul(C).add(D).add(correction);
  const [absX, change, size] = [magnitudes(X), magnitudes(correction), magnitudes(value)];
  const rounding = magnitudes(Y)
    .mul(absA.mul(absX).add(absX, cAbs(s)).add(B.abs()))
    .add(C.abs().mul(absX))
    .add(D.abs())
    .scale(4 * EPS * Math.sqrt(A.rows + 1));
  const product = change.map((step, i, j) => (step === 0 ? 0 : 10 * step * Math.min(1, step / size.get(i, j))));
  return {
    value,
    error: rounding.add(product),
    settled: product.data.every((doubt, k) => doubt <= rounding.data[k] + SETTLED * size.data[k]),
  };
}

/** s ↦ G(s) with its error, by dense solves: for a few points. It throws a NumericalError exactly at a pole. */
export function denseEvaluator(given: Plant): (s: Complex) => Evaluation {
  const plant = balanceStates(given);
  const absA = plant.A.abs();
  return (s) => corrected(plant, absA, s, denseResolvents(plant, s));
}

/** Up to this order a point that the Hessenberg form cannot resolve is worth a dense solve. */
const DENSE_FALLBACK = 100;

/**
 * Like `frequencyResponder`, at a few times its cost, but corrected against the plant as given and with an error
 * estimate. It keeps the digits that an orthogonal reduction loses: far down a roll-off, and next to an integrator.
 */
export function preciseEvaluator(given: Plant): (s: Complex) => Evaluation {
  const plant = balanceStates(given);
  const n = plant.A.rows;
  const absA = plant.A.abs();
  const { H, Q } = hessenberg(plant.A);
  // With the states in reverse order, Hᵀ is upper Hessenberg too.
  const reverse = range(n).reverse();
  const [flippedH, flippedQ] = [H.t().pickRows(reverse).pickCols(reverse), Q.pickCols(reverse)];
  const [drive, sense] = [Q.tMul(plant.B), plant.C.mul(flippedQ).t()];
  const resolvents = (s: Complex) => ({
    X: solveShiftedHessenberg(H, s, drive).premul(Q),
    Y: transposed(solveShiftedHessenberg(flippedH, s, sense).premul(flippedQ)),
  });
  return (s) => {
    const fast = attempt(() => corrected(plant, absA, s, resolvents(s)));
    const isEnough = fast && (fast.settled || n > DENSE_FALLBACK);
    return isEnough ? fast : corrected(plant, absA, s, denseResolvents(plant, s));
  };
}

/** For each entry of G, the first-order effect of changes of relative size nε in the norms of A, B, C and D. */
function normwiseError({ A, B, C, D }: Plant, s: Complex, X: Matrix, Y: Matrix): (i: number, j: number) => number {
  const columns = (M: Matrix) => range(M.cols).map((j) => norm(M.getCol(j)));
  const [x, y, b, c, a] = [columns(X), columns(Y.t()), columns(B), columns(C.t()), cAbs(s) + A.norm()];
  return (i, j) => 10 * (A.rows + 1) * EPS * (y[i] * (a * x[j] + b[j]) + c[i] * x[j] + Math.abs(D.get(i, j)));
}

/**
 * s ↦ G(s), with the error that orthogonal transformations may cause, whether they follow `balanceStates` or
 * `balancePlant`. It is for comparing a plant with one that was computed from it.
 */
export function normwiseEvaluator(given: Plant): (s: Complex) => Evaluation {
  const plant = balanceStates(given);
  const whole = balancePlant(plant);
  return (s) => {
    const resolvents = denseResolvents(plant, s);
    const [X, Y] = [magnitudes(resolvents.X), magnitudes(resolvents.Y)];
    const byStates = normwiseError(plant, s, X, Y);
    const wholeX = X.scaleRows(reciprocals(whole.states)).scaleCols(whole.inputs);
    const wholeY = Y.scaleRows(reciprocals(whole.outputs)).scaleCols(whole.states);
    const byWhole = normwiseError(whole.plant, s, wholeX, wholeY);
    const error = plant.D.map((_, i, j) => byStates(i, j) + byWhole(i, j) * (whole.outputs[i] / whole.inputs[j]));
    return { value: resolvents.X.premul(plant.C).add(plant.D), error };
  };
}

/** Directions of probe points, in radians: all into the unstable region, where few poles are. */
const PROBE_ANGLES = [1.2, 0.9, 0.55];

/** Poles slower than this fraction of the fastest are taken for integrators that rounding has moved. */
const SLOWEST_PROBE = 1e-7;

/** Rounding scatters a chain of up to four integrators over this fraction of the state matrix's size. */
const SCATTER = 3e-4;

/**
 * Points at which to compare two transfer matrices with these poles. Their distances from the steady state (s = 0 or
 * z = 1) span those of the poles, so that slow and fast modes both show, and each keeps away from every pole.
 * If all poles are at the steady state, to within their scatter, the distance is `scale`.
 */
export function probePoints(poles: readonly Complex[], dt: number, count = 4, scale = dt > 0 ? 1e-3 : 0): Complex[] {
  const origin = complex(dt > 0 ? 1 : 0);
  const all = poles.map((pole) => cDistance(pole, origin));
  const distances = largest(all) > SCATTER * scale ? all : [scale || 1];
  const fastest = largest(distances);
  const slowest = Math.min(fastest, smallest(distances.filter((distance) => distance > SLOWEST_PROBE * fastest)));
  const [low, high] = [0.6 * slowest, 1.3 * fastest];
  const clearance = (point: Complex) => smallest(poles.map((pole) => cDistance(pole, point)));
  return range(count).map((k) => {
    const radius = low * (high / low) ** (count === 1 ? 0.5 : k / (count - 1));
    const choices = PROBE_ANGLES.map((angle) => cAdd(origin, cPolar(radius, angle)));
    const isClear = (point: Complex) => clearance(point) >= 0.3 * radius;
    return choices.find(isClear) ?? choices.reduce((a, b) => (clearance(b) > clearance(a) ? b : a));
  });
}

/** The probe points of a plant, at the scale of its own state matrix. */
export function probePointsOf(plant: Plant, poles: readonly Complex[] = eigenvalues(plant.A)): Complex[] {
  const moving = balanceStates(plant).A.shift(plant.dt > 0 ? -1 : 0);
  return probePoints(poles, plant.dt, 4, Math.max(moving.norm1(), plant.dt > 0 ? 1e-4 : 0));
}
