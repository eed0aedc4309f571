// The zeros of a balanced plant that is square or tall: by the staircase, and by a second road where that may miss some.
import {
  attempt,
  type Complex,
  ComplexMatrix,
  cAbs,
  cDistance,
  complexSvd,
  EPS,
  eigen,
  eigenvalues,
  hcat,
  Matrix,
  NumericalError,
  pencilEigen,
  pencilEigenvalues,
  quotient,
  range,
  smallest,
  solve,
  vcat,
} from "../linalg/index.ts";
import { Random } from "../numerics/random.ts";
import { UNSEEN, unseenColumns, vanishesByCancellation } from "./hidden-modes.ts";
import { outputNulling, type Restriction, silentPairs } from "./output-nulling.ts";
import { dual, type Plant, sizesOf, systemMatrix } from "./plant.ts";
import { clusterValues, matchValues } from "./spectrum.ts";

/** Zeros with the columns [x; u] that the system matrix annuls at them. */
export interface ZeroVectors {
  readonly zeros: Complex[];
  readonly vectors: ComplexMatrix;
}

/** A − BD⁻¹C loses as many digits as BD⁻¹C outgrows the plant; beyond this growth the zeros come from QZ. */
const LARGEST_GROWTH = 100;

/** LAPACK's balancing can spoil the vectors of a matrix that has rounding errors in place of zeros (Watkins, 2006). */
function areEigenvectors(A: Matrix, values: Complex[], vectors: ComplexMatrix): boolean {
  return vectors.premul(A).sub(vectors.scaleCols(values)).norm() <= UNSEEN * A.norm();
}

/** The zeros of a plant with an invertible D. The vectors are left empty unless they are wanted. */
function regularZeros({ plant, basis }: Restriction, withVectors: boolean): ZeroVectors {
  const { A, B, C, D } = plant;
  const n = A.rows;
  const lifted = (pairs: Matrix, vectors?: ComplexMatrix) => {
    if (!vectors) return new ComplexMatrix(Matrix.zeros(0));
    return vectors.premul(vcat(basis.mul(pairs.sliceRows(0, n)), pairs.sliceRows(n)));
  };
  const F = attempt(() => solve(D, C));
  if (F && B.norm() * F.norm() <= LARGEST_GROWTH * systemMatrix(plant).norm()) {
    const dynamics = A.sub(B.mul(F));
    const { values, right } = withVectors ? eigen(dynamics) : { values: eigenvalues(dynamics), right: undefined };
    if (!right || areEigenvectors(dynamics, values, right))
      return { zeros: values, vectors: lifted(vcat(Matrix.identity(n), F.neg()), right) };
  }
  const pairs = silentPairs(plant);
  const pencil = [hcat(A, B).mul(pairs), pairs.sliceRows(0, n)] as const;
  const { values, right } = withVectors
    ? pencilEigen(...pencil)
    : { values: pencilEigenvalues(...pencil), right: undefined };
  const zeros = values.map(quotient);
  if (zeros.some(({ re }) => !Number.isFinite(re)))
    throw new NumericalError("a zero cannot be told from an infinite one");
  // QZ gives the two halves of a conjugate pair different denominators.
  const paired = zeros.map((zero, i) => (zero.im < 0 ? { re: zeros[i - 1].re, im: -zeros[i - 1].im } : zero));
  return { zeros: paired, vectors: lifted(pairs, right) };
}

function pick({ zeros, vectors }: ZeroVectors, indices: number[]): ZeroVectors {
  return { zeros: indices.map((j) => zeros[j]), vectors: vectors.mapParts((part) => part.pickCols(indices)) };
}

/** The plant with its inputs mixed down to `count` by a seeded orthonormal mixer. Its zeros include the plant's. */
export function mixInputs(plant: Plant, count: number, seed = 0): { plant: Plant; mix: Matrix } {
  const mix = new Random(seed).orthonormal(plant.B.cols, count);
  return { plant: { ...plant, B: plant.B.mul(mix), D: plant.D.mul(mix) }, mix };
}

/** Rounding scatters the copies of a repeated zero by less than this share of the plant's norm. */
const SCATTER = 2e-3;
/** An orthonormal direction is good to three digits while the vectors that span it are independent to this. */
const INDEPENDENT = 1e-12;

/**
 * The copies of a zero in a Jordan chain nearly share one vector, and that it is unseen says nothing of the rest of the
 * chain. So the vectors of close zeros must be independent, and all of their span unseen.
 */
function spansAreUnseen(plant: Plant, found: ZeroVectors): boolean {
  const [outputs, radius] = [hcat(plant.C, plant.D), SCATTER * systemMatrix(plant).norm1()];
  return clusterValues(found.zeros, () => radius).every((cluster) => {
    if (cluster.length === 1) return true;
    const { vectors } = pick(found, cluster);
    const perLength = cluster.map((_, j) => 1 / vectors.columnNorm(j));
    const { U, values } = complexSvd(vectors.mapParts((part) => part.scaleCols(perLength)));
    const span = U.mapParts((part) => part.sliceCols(0, cluster.length));
    const least = smallest(values);
    return least > INDEPENDENT && unseenColumns(outputs, span, 1e-6 + (4 * EPS) / least).length === cluster.length;
  });
}

/**
 * The second road for a tall plant of full rank: square it down, which keeps its zeros and adds others, and keep
 * those at which all the outputs vanish.
 */
function zerosBySquaringDown(plant: Plant, tolerance?: number): ZeroVectors | undefined {
  const { n, m } = sizesOf(plant);
  const restricted = outputNulling(dual(mixInputs(dual(plant), m).plant), tolerance);
  if (restricted.plant.D.rows < m) return undefined;
  const squared = regularZeros(restricted, true);
  const unseen = pick(squared, unseenColumns(hcat(plant.C, plant.D), squared.vectors, tolerance));
  if (unseen.zeros.length === 0) return unseen;
  const isExact =
    (tolerance ?? 0) > UNSEEN
      ? unseen.zeros.map(() => true)
      : vanishesByCancellation(systemMatrix(plant), n, unseen.zeros, unseen.vectors);
  const found = pick(
    unseen,
    range(isExact.length).filter((j) => isExact[j]),
  );
  return spansAreUnseen(plant, found) ? found : undefined;
}

/** The second road for a plant below full rank: the zeros that two different mixes of its inputs have in common. */
function commonZeros(plant: Plant, normalRank: number): Complex[] {
  if (normalRank === 0) return [];
  const [first, second] = [0, 1].map((seed) => tallPlantZeros(mixInputs(plant, normalRank, seed).plant, false).zeros);
  const partners = matchValues(first, second);
  const reach = (zero: Complex) => 1e-6 * cAbs(zero) + UNSEEN * plant.A.norm1();
  return first.filter((zero, i) => partners[i] >= 0 && cDistance(zero, second[partners[i]]) <= reach(zero));
}

/**
 * The zeros of a balanced plant with at least as many outputs as inputs. If it has the normal rank m, and they are
 * wanted, also their vectors.
 */
export function tallPlantZeros(
  plant: Plant,
  withVectors: boolean,
  tolerance?: number,
): ZeroVectors & { ranks: number[] } {
  const { m, p } = sizesOf(plant);
  const { ranks, amplified, ...restricted } = outputNulling(plant, tolerance);
  const normalRank = restricted.plant.D.rows;
  if (normalRank < m) {
    const found = tallPlantZeros(dual(restricted.plant), false, tolerance);
    const second = amplified ? commonZeros(plant, normalRank) : [];
    return { ...found, ranks, zeros: second.length > found.zeros.length ? second : found.zeros };
  }
  const found = regularZeros(restricted, withVectors);
  // A square plant has all the zeros that its relative degrees leave, and two steps amplify nothing.
  if (m === p || ranks.length <= 2) return { ...found, ranks };
  const second = attempt(() => zerosBySquaringDown(plant, tolerance));
  const isBetter = second && second.zeros.length >= found.zeros.length + (amplified ? 0 : 1);
  return { ...(isBetter ? second : found), ranks };
}
