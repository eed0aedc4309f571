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

interface Accuracy {
  readonly wanted: number;
  /** The largest relative refinement so far, which is also the factor by which each one shrinks the error. */
  error: number;
}

export type Solver = (b: Blocks, g: Float64Array) => Solution;

/** Relative increases of the Schur complement's diagonal, tried in turn until it can be factored. */
const REGULARISATIONS = [0, 1e-14, 1e-12, 1e-9, 1e-6];

/** A refinement of dz by more than this share calls for QR. */
const POOR = 1e-2;
const MOST_REFINEMENTS = 6;

/** The largest 𝒜 that is formed for a QR factorization: its entries, and its entries times its columns. */
const [MOST_ENTRIES, MOST_WORK] = [8e6, 6e9];

/**
 * Solves by the normal equations H = 𝒜ᵀ𝒜 with iterative refinement. Once those have lost their accuracy, a problem of
 * moderate size goes on with a QR factorization of 𝒜, which does not square the condition number.
 */
export class NewtonSystem {
  readonly subspace: Subspace;
  private readonly H: Matrix;
  private isOrthogonal = false;

  /** H is the room for the Schur complement. */
  constructor(subspace: Subspace, H: Matrix) {
    this.subspace = subspace;
    this.H = H;
  }

  /** The system for a new path, which begins with the normal equations again. */
  afresh(): NewtonSystem {
    return new NewtonSystem(this.subspace, this.H);
  }

  /** Lends a solver of this relative accuracy for the present scaling. `use` may be run twice, so it must change nothing. */
  withSolver<T>(cones: readonly Cone[], wanted: number, use: (solve: Solver) => T): T {
    const length = sum(cones.map(({ point }) => packedLength(point)));
    const m = this.subspace.free.length;
    const allowsQr = m > 0 && length >= m && length * m <= MOST_ENTRIES && length * m * m <= MOST_WORK;
    if (!this.isOrthogonal) {
      assembleSchur(this.H, cones);
      const reduced = this.subspace.reduce(this.H);
      for (const regularisation of allowsQr ? [0] : REGULARISATIONS) {
        const attempt = withCholesky(reduced, regularisation, (factor) => {
          const accuracy = { wanted, error: 0 };
          return { result: use(this.refined(cones, factor.solve, accuracy)), ...accuracy };
        });
        if (attempt && (attempt.error < POOR || !allowsQr)) return attempt.result;
      }
      if (!allowsQr) throw new NumericalError("the Schur complement is not positive definite");
      this.isOrthogonal = true;
    }
    return use(this.orthogonal(cones, length));
  }

  /** 𝒜ᵀz */
  adjoint(cones: readonly Cone[], z: Blocks): Float64Array {
    const Z = cones.map((cone, k) => cone.unscaleDual(z[k]));
    return adjointOf(
      cones.map(({ block }) => block),
      Z,
      this.subspace.count,
    );
  }

  /** If the first solution needs no refinement, the others with the same factor are not tested. */
  private refined(cones: readonly Cone[], solveNormal: (right: Matrix) => Matrix, accuracy: Accuracy): Solver {
    let isAccurate = false;
    const correction = (dz: Blocks, g: Float64Array) => {
      const dx = this.subspace.lift(
        solveNormal(this.subspace.restrict(addVectors(this.adjoint(cones, dz), g, -1))).data,
      );
      return { dx, image: cones.map((cone) => cone.scalePrimal(cone.block.apply(dx))) };
    };
    return (b, g) => {
      const first = correction(b, g);
      let [dx, dz] = [first.dx, addBlocks(b, first.image, -1)];
      const size = isAccurate ? 1 : normOfBlocks(first.image) + normOfBlocks(dz) || 1;
      for (let round = 0, previous = Infinity; !isAccurate && round < MOST_REFINEMENTS; round++) {
        const next = correction(dz, g);
        const change = normOfBlocks(next.image) / size;
        accuracy.error = Math.max(accuracy.error, change);
        if (!(change < previous)) break;
        [dx, dz, previous] = [addVectors(dx, next.dx), addBlocks(dz, next.image, -1), change];
        isAccurate = round === 0 && change < accuracy.wanted;
        if (change * accuracy.error < accuracy.wanted) break;
      }
      return { dx, dz };
    };
  }

  /** With 𝒜 = QR and u = Qᵀb − R⁻ᵀg: dx = R⁻¹u and dz = b − Qu. */
  private orthogonal(cones: readonly Cone[], length: number): Solver {
    const { subspace } = this;
    const m = subspace.free.length;
    const A = Matrix.zeros(length, m);
    for (let j = 0; j < m; j++) {
      const x = subspace.lift(new Float64Array(m).fill(1, j, j + 1));
      const image = cones.map((cone) => {
        const F = cone.block.apply(x);
        return F.maxAbs() === 0 ? F : cone.scalePrimal(F);
      });
      A.setBlock(0, j, pack(image, length));
    }
    const factors = new Householder(A);
    return (b, g) => {
      const rotated = factors.tMul(pack(b, length));
      const fixed = solveUpperTransposed(factors.R, subspace.restrict(g));
      const dy = solveUpper(factors.R, rotated.sliceRows(0, m).sub(fixed));
      return { dx: subspace.lift(dy.data), dz: unpack(factors.mul(rotated.setBlock(0, 0, fixed)), b) };
    };
  }
}
