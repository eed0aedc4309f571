// Where a frequency response may cross a level, from eigenvalues. Rounding moves an imaginary eigenvalue off its axis,
// so these lists are generous: they hold every crossing, and the caller tells them apart by evaluating the response.
import {
  attempt,
  blockDiagonal,
  type Complex,
  cAbs,
  eigenvalues,
  hcat,
  lu,
  Matrix,
  pencilEigenvalues,
  quotient,
  singularValues,
  solve,
  vcat,
} from "../linalg/index.ts";
import { Random } from "../numerics/random.ts";
import { balancePlant } from "./balance.ts";
import { continuousImage } from "./discretize.ts";
import { type Plant, project, sizesOf, systemMatrix } from "./plant.ts";

/** A discrete pole at −1 would have an infinite image. Such a plant's poles are drawn inward by this much. */
const NYQUIST_CLEARANCE = 1e-7;

function inContinuousTime(plant: Plant): Plant {
  if (plant.dt === 0) return plant;
  const shifted = plant.A.shift(1);
  const isClear = lu(shifted).reciprocalCondition() * shifted.norm1() > 1e-13;
  return continuousImage(isClear ? plant : { ...plant, A: plant.A.scale(1 - NYQUIST_CLEARANCE) });
}

/** The distinct frequencies, rising, of the zeros near the imaginary axis, and of those too small to have a direction. */
function frequenciesOf(zeros: readonly Complex[], size: number, dt: number): number[] {
  const near = zeros.filter((zero) => Math.abs(zero.re) <= 0.2 * cAbs(zero) || cAbs(zero) <= 1e-6 * size);
  const frequencies = near.map(cAbs).filter((w) => w > 0 && w < Infinity);
  return [...new Set(frequencies.map((w) => (dt > 0 ? (2 * Math.atan(w)) / dt : w)))].sort((a, b) => a - b);
}

/** The finite zeros of a square plant by QZ, with no rank decision: some of the infinite ones come out large. */
function pencilZeros(square: Plant): Complex[] {
  const { plant } = balancePlant(square);
  const E = blockDiagonal(Matrix.identity(plant.A.rows), Matrix.zeros(plant.D.rows));
  const valuesOf = (form: Plant) => pencilEigenvalues(systemMatrix(form), E);
  // QZ can cycle on a pattern of whole numbers, which another basis breaks.
  return (attempt(() => valuesOf(plant)) ?? valuesOf(project(plant, new Random().orthonormal(plant.A.rows))))
    .filter(({ beta }) => beta !== 0)
    .map(quotient);
}

/**
 * The frequencies at which a singular value of G may equal `level`: the imaginary zeros of [G −γI; −γI G~], which are
 * the eigenvalues of a Hamiltonian matrix (Boyd, Balakrishnan and Kabamba, 1989). Where γ is close to a singular
 * value of D, forming that matrix would lose digits, and the pencil is solved as it stands.
 */
export function levelCandidates(plant: Plant, level: number): number[] {
  if (plant.A.isEmpty) return [];
  const image = inContinuousTime(plant);
  const { m, p } = sizesOf(plant);
  const root = 1 / Math.sqrt(level);
  const [A, B, C, D] = [image.A, image.B.scale(root), image.C.scale(root), image.D.scale(1 / level)];
  const popov = {
    A: blockDiagonal(A, A.t().neg()),
    B: blockDiagonal(B, C.t().neg()),
    C: blockDiagonal(C, B.t()),
    D: vcat(hcat(D, Matrix.identity(p, -1)), hcat(Matrix.identity(m, -1), D.t())),
    dt: 0,
  };
  const isClear = singularValues(D).every((value) => Math.abs(value - 1) > 1e-3);
  const zeros = isClear ? eigenvalues(popov.A.sub(popov.B.mul(solve(popov.D, popov.C)))) : pencilZeros(popov);
  return frequenciesOf(zeros, A.norm1(), plant.dt);
}

/** The frequencies at which a SISO response may be real: the imaginary zeros of G(s) − G(−s). */
export function realResponseCandidates(plant: Plant): number[] {
  if (plant.A.isEmpty) return [];
  const { A, B, C } = inContinuousTime(plant);
  const odd = { A: blockDiagonal(A, A.neg()), B: vcat(B, B), C: hcat(C, C), D: Matrix.zeros(1), dt: 0 };
  return frequenciesOf(pencilZeros(odd), A.norm1(), plant.dt);
}
