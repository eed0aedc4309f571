// The linear algebra of a step. With 𝒜x = Gᵀ·F(x)·G, every direction solves  𝒜·dx + dz = b,  𝒜ᵀ·dz = g.
import {
  Householder,
  Matrix,
  NumericalError,
  solveUpper,
  solveUpperTransposed,
  sum,
  withCholesky,
} from "../../linalg/index.ts";
import { adjointOf } from "./block.ts";
import type { Cone } from "./cone.ts";
import { assembleSchur } from "./schur.ts";
import type { Subspace } from "./subspace.ts";
import { addBlocks, addVectors, type Blocks, normOfBlocks, pack, packedLength, unpack } from "./vectors.ts";

export interface Solution {
  readonly dx: Float64Array;
  readonly dz: Blocks;
}

export interface Solver {
  solve(b: Blocks, g: Float64Array): Solution;
  /** Corrects a solution for the error in 𝒜ᵀ·dz = g, down to about `wanted` times `size`. */
  refine(solution: Solution, g: Float64Array, size: number, wanted: number): Solution;
}

/** Relative increases of the Schur complement's diagonal, tried in turn until it can be factored. */
const REGULARISATIONS = [0, 1e-14, 1e-12, 1e-9, 1e-6];

/** A refinement by more than this share shows that the normal equations have lost their accuracy. */
const POOR = 1e-3;
const MOST_REFINEMENTS = 8;

/** The largest 𝒜 that is formed for a QR factorization: its entries, and its entries times its columns. */
const [MOST_ENTRIES, MOST_WORK] = [6e6, 6e9];

/** H·dx = 𝒜ᵀb − g, with the Schur complement H = 𝒜ᵀ𝒜. */
class NormalEquations implements Solver {
  /** The largest refinement so far, relative to its size. */
  error = 0;
  private readonly cones: readonly Cone[];
  private readonly subspace: Subspace;
  private readonly divide: (right: Matrix) => Matrix;
  private readonly refinesAll: boolean;

  constructor(cones: readonly Cone[], subspace: Subspace, divide: (right: Matrix) => Matrix, refinesAll: boolean) {
    this.cones = cones;
    this.subspace = subspace;
    this.divide = divide;
    this.refinesAll = refinesAll;
  }

  solve(b: Blocks, g: Float64Array): Solution {
    const { dx, image } = this.correction(b, g);
    const solution = { dx, dz: addBlocks(b, image, -1) };
    return this.refinesAll ? this.refine(solution, g, normOfBlocks(image) || 1, POOR ** 2) : solution;
  }

  refine({ dx, dz }: Solution, g: Float64Array, size: number, wanted: number): Solution {
    for (let round = 0, previous = Infinity; round < MOST_REFINEMENTS; round++) {
      const next = this.correction(dz, g);
      const change = normOfBlocks(next.image) / size;
      this.error = Math.max(this.error, change);
      if (!(change < previous)) break;
      [dx, dz] = [addVectors(dx, next.dx), addBlocks(dz, next.image, -1)];
      if (change * Math.min(1, round === 0 ? change : change / previous) < wanted) break;
      previous = change;
    }
    return { dx, dz };
  }

  private correction(dz: Blocks, g: Float64Array): { dx: Float64Array; image: Blocks } {
    const { cones, subspace } = this;
    const Z = cones.map((cone, k) => cone.unscaleDual(dz[k]));
    const residual = addVectors(
      adjointOf(
        cones.map(({ block }) => block),
        Z,
        subspace.count,
      ),
      g,
      -1,
    );
    const dx = subspace.lift(this.divide(subspace.restrict(residual)).data);
    return { dx, image: cones.map((cone) => cone.scalePrimal(cone.block.apply(dx))) };
  }
}

/** With 𝒜 = QR and u = Qᵀb − R⁻ᵀg: dx = R⁻¹u and dz = b − Qu. That is backward stable, and needs no refinement. */
function orthogonalSolver(cones: readonly Cone[], subspace: Subspace, length: number): Solver {
  const m = subspace.free.length;
  const A = Matrix.zeros(length, m);
  for (let j = 0; j < m; j++) {
    const x = subspace.lift(new Float64Array(m).fill(1, j, j + 1));
    A.setBlock(
      0,
      j,
      pack(
        cones.map((cone) => cone.scaleSparse(cone.block.apply(x))),
        length,
      ),
    );
  }
  const factors = new Householder(A);
  return {
    solve(b, g) {
      const rotated = factors.tMul(pack(b, length));
      const fixed = solveUpperTransposed(factors.R, subspace.restrict(g));
      const dy = solveUpper(factors.R, rotated.sliceRows(0, m).sub(fixed));
      return { dx: subspace.lift(dy.data), dz: unpack(factors.mul(rotated.setBlock(0, 0, fixed)), b) };
    },
    refine: (solution) => solution,
  };
}

/**
 * Solves by the normal equations until they have lost their accuracy. A problem of moderate size then goes on with a QR
 * factorization of 𝒜, which does not square the condition number; a large one with regularisation and more refinement.
 */
export class NewtonSystem {
  readonly subspace: Subspace;
  private readonly H: Matrix;
  private isIllConditioned = false;

  /** H is the room for the Schur complement. */
  constructor(subspace: Subspace, H: Matrix) {
    this.subspace = subspace;
    this.H = H;
  }

  /** The system for a new path, which begins with the normal equations again. */
  afresh(): NewtonSystem {
    return new NewtonSystem(this.subspace, this.H);
  }

  /** Lends the solver for the present scaling. `use` may be run twice, so it must change nothing. */
  withSolver<T>(cones: readonly Cone[], use: (solver: Solver) => T): T {
    const { subspace, H } = this;
    const length = sum(cones.map(({ point }) => packedLength(point)));
    const m = subspace.free.length;
    const allowsQr = m > 0 && length >= m && length * m <= MOST_ENTRIES && length * m * m <= MOST_WORK;
    if (this.isIllConditioned && allowsQr) return use(orthogonalSolver(cones, subspace, length));
    assembleSchur(H, cones);
    const reduced = subspace.reduce(H);
    for (const regularisation of REGULARISATIONS) {
      const outcome = withCholesky(reduced, regularisation, (factor) => {
        const solver = new NormalEquations(cones, subspace, factor.solve, this.isIllConditioned);
        return { result: use(solver), isAccurate: solver.error < POOR };
      });
      this.isIllConditioned ||= !outcome?.isAccurate;
      if (this.isIllConditioned && allowsQr) return this.withSolver(cones, use);
      if (outcome) return outcome.result;
    }
    throw new NumericalError("the Schur complement is not positive definite");
  }
}
