// Checks on poles, zeros and hidden modes that take another road than the staircase and the eigenvalue iterations.
import { balancePlant } from "../control/balance.ts";
import { typicalSize } from "../control/hidden-modes.ts";
import { type Plant, systemMatrix } from "../control/plant.ts";
import {
  blockDiagonal,
  type Complex,
  ComplexMatrix,
  cAbs,
  cDistance,
  complex,
  complexSingularValues,
  EPS,
  hcat,
  largest,
  lu,
  Matrix,
  smallest,
  sum,
} from "../linalg/index.ts";
import { atMost, type Check } from "./checks.ts";

/** The first n columns and rows of the identity, in a matrix shaped like M. */
function statePart(M: Matrix, n: number): Matrix {
  return blockDiagonal(Matrix.identity(n), Matrix.zeros(M.rows - n, M.cols - n));
}

/** As many of the values as singular value decompositions of this order can be afforded for, the least stable first. */
function affordable(values: readonly Complex[], order: number, dt: number): Complex[] {
  const growth = (value: Complex) => (dt > 0 ? cAbs(value) : value.re);
  const upper = values.filter(({ im }) => im >= 0).sort((a, b) => growth(b) - growth(a));
  return upper.slice(0, Math.max(1, Math.floor(2e6 / order ** 3)));
}

/** The worst, over the values, of the `rank`-th singular value of M − λ·[I 0; 0 0] beside the `size` of M and λ. */
function rankDrop(M: Matrix, n: number, rank: number, values: readonly Complex[], dt: number, size = M.norm()): number {
  const E = statePart(M, n);
  const drops = affordable(values, Math.max(M.rows, M.cols), dt).map((value) => {
    const singular = complexSingularValues(ComplexMatrix.pencil(value, M, E));
    return singular[rank - 1] / (size + cAbs(value) || 1);
  });
  return Math.max(0, largest(drops));
}

/** The system matrix falls below its normal rank at the zeros: at all on a small plant, else at the least stable. */
export function rankDropCheck(
  name: string,
  plant: Plant,
  normalRank: number,
  zeros: readonly Complex[],
  limit = 1e-8,
): Check {
  const n = plant.A.rows;
  return atMost(name, rankDrop(systemMatrix(balancePlant(plant).plant), n, n + normalRank, zeros, plant.dt), limit);
}

/** [A − λI, B] lacks full rank at these modes (Hautus, 1969): at all on a small plant, else at the least stable. */
export function uncontrollableCheck(name: string, plant: Plant, modes: readonly Complex[], limit = 1e-8): Check {
  if (modes.length === 0) return atMost(name, 0, limit);
  const { A, B } = balancePlant(plant).plant;
  return atMost(name, rankDrop(hcat(A, B), A.rows, A.rows, modes, plant.dt), limit);
}

/** A − λI is singular at these values, for an A that was cut from a balanced matrix of this `size`. */
export function singularCheck(name: string, A: Matrix, values: readonly Complex[], dt: number, size: number): Check {
  const drop = values.length > A.rows ? Infinity : rankDrop(A, A.rows, A.rows, values, dt, Math.max(size, A.norm()));
  return atMost(name, drop, 1e-8);
}

/** Two real points, on the scale of the plant, that keep away from the roots. */
function clearPoints(roots: readonly Complex[], size: number): number[] {
  const clearance = (s: number) => smallest(roots.map((root) => cDistance(root, complex(s)))) / Math.abs(s);
  const clearest = (factors: number[]) =>
    factors.map((factor) => factor * size).reduce((a, b) => (clearance(b) > clearance(a) ? b : a));
  return [clearest([0.11, 0.17, 0.29, -0.13, -0.23]), clearest([1.3, 1.9, 2.9, -1.7, -2.3])];
}

/**
 * det(M − s·[I 0; 0 0]) is a constant times Π(s − root), so its ratio at two points shows a root that is missing,
 * spurious or misplaced. Rounding moves each logarithm by about ε times the order and the condition number there.
 */
export function rootsCheck(name: string, M: Matrix, n: number, roots: readonly Complex[], tolerance = 1e-8): Check {
  const E = statePart(M, n);
  const [near, far] = clearPoints(roots, typicalSize(M.slice(0, n, 0, n))).map((s) => {
    const factors = lu(M.add(E, -s));
    const logProduct = sum(roots.map((root) => Math.log(cDistance(root, complex(s)))));
    return { constant: factors.logDeterminant() - logProduct, condition: 1 / factors.reciprocalCondition() };
  });
  const rounding = 100 * M.rows * EPS * (near.condition + far.condition);
  const gap = near.constant === far.constant ? 0 : Math.abs(near.constant - far.constant);
  return atMost(name, gap, tolerance + rounding);
}
