import { attempt, largest, Matrix, maxAbs } from "../../linalg/index.ts";
import { DEFAULT_ITERATIONS, DEFAULT_TOLERANCE, type LmiOptions, type Values } from "../problem.ts";
import { adjointOf } from "./block.ts";
import { type Cone, initialCone } from "./cone.ts";
import { removeDependencies } from "./dependencies.ts";
import { Iterate, type Path } from "./embedding.ts";
import { Equalities } from "./equalities.ts";
import type { Model } from "./model.ts";
import { addVectors, type Blocks, NewtonSystem } from "./newton.ts";
import { Subspace } from "./subspace.ts";

/** A path has stalled if μ has not halved in this many steps. */
const PATIENCE = 5;

/** What tends to 0 along the path never gets there. Entries below these shares of the largest are tried as 0. */
const CUTOFFS = [1e-12, 1e-8, 1e-4];

/** What the two phases of a solution share: the presolved problem, the budget, and the way back to the user's terms. */
export class Run {
  readonly model: Model;
  readonly tolerance: number;
  readonly system: NewtonSystem;
  /** Directions of x that no constraint sees. */
  readonly idle: readonly Float64Array[];
  iterations = 0;
  private readonly options: LmiOptions;
  private readonly cones: readonly Cone[];
  private readonly equalities?: Equalities;

  constructor(model: Model, options: LmiOptions) {
    const { blocks, scaling, unknowns } = model;
    this.model = model;
    this.options = options;
    this.tolerance = options.tolerance ?? DEFAULT_TOLERANCE;
    this.cones = model.positions("inequalities").map((k) => initialCone(blocks[k], scaling.units[k]));
    const equalities = model.positions("equalities").map((k) => blocks[k]);
    if (equalities.length > 0) this.equalities = new Equalities(equalities, scaling.sizes);
    const H = Matrix.zeros(unknowns.count);
    const allowed = this.equalities?.subspace ?? Subspace.whole(unknowns.count);
    const { subspace, idle } = removeDependencies(this.cones, allowed, scaling.sizes, H);
    this.system = new NewtonSystem(subspace, H);
    this.idle = idle;
  }

  coldStart(): Iterate {
    const { tau } = this.model.scaling;
    return new Iterate(
      this.system.subspace.lift(
        this.system.subspace.free.map(() => 0),
        tau,
      ),
      tau,
      1 / tau,
      this.cones,
    );
  }

  /** The iterates of a path, its start first, until it stalls, breaks down or runs out of iterations. */
  *follow(path: Path): Generator<Iterate> {
    const history: number[] = [];
    for (;;) {
      yield path.iterate;
      history.push(path.iterate.mu);
      if (path.iterate.mu > (history.at(-1 - PATIENCE) ?? Infinity) / 2) return;
      if (this.iterations >= (this.options.maxIterations ?? DEFAULT_ITERATIONS)) return;
      if (!attempt(() => path.advance() ?? true)) return;
      this.iterations++;
    }
  }

  report(fraction: number, stage: string): void {
    this.options.progress?.(fraction, `${stage}, iteration ${this.iterations}`);
  }

  /** The variables at x/τ; for τ = 0, along the ray x. */
  valuesAt(x: Float64Array, tau: number): Values {
    const point = tau === 0 ? x : x.map((entry) => entry / tau);
    return this.model.unknowns.valuesOf(this.system.subspace.project(point, tau === 0 ? 0 : 1));
  }

  /** x, and x without its smallest entries. */
  *roundings(x: Float64Array, tau: number): Generator<Float64Array> {
    const { sizes, tau: unit } = this.model.scaling;
    const relative = x.map((entry, i) => Math.abs(entry) / sizes[i]);
    const top = Math.max(maxAbs(relative), tau / unit);
    yield x;
    let previous = 0;
    for (const cutoff of CUTOFFS) {
      const isCut = (i: number) => relative[i] < cutoff * top;
      const count = relative.filter((entry, i) => entry > 0 && isCut(i)).length;
      if (count > previous) yield x.map((entry, i) => (isCut(i) ? 0 : entry));
      previous = count;
    }
  }

  /** Z, and Z without its smallest rows and columns, which keeps it semidefinite. */
  *truncations(Z: Blocks): Generator<Blocks> {
    const diagonalOf = (M: Matrix) => (M.cols === 1 ? M.getCol(0) : M.getDiagonal());
    const units = this.model.positions("inequalities").map((k) => diagonalOf(this.model.scaling.units[k]));
    const relative = Z.map((Zk, k) => diagonalOf(Zk).map((entry, i) => entry / units[k][i]));
    const top = largest(relative.flat());
    yield Z;
    let previous = 0;
    for (const cutoff of CUTOFFS) {
      const kept = relative.map((entries) => entries.map((entry) => Number(entry >= cutoff * top)));
      const count = kept.flat().filter((flag) => flag === 0).length;
      if (count > previous) yield Z.map((Zk, k) => (Zk.cols === 1 ? Zk : Zk.scaleCols(kept[k])).scaleRows(kept[k]));
      previous = count;
    }
  }

  /** A multiplier for every constraint: Z for the inequalities, and for the equalities those that best give F*(Z) = c. */
  multipliers(Z: Blocks, c: Float64Array): Matrix[] {
    const blocks = this.cones.map(({ block }) => block);
    return this.merged(Z, this.equalities?.multipliers(addVectors(adjointOf(blocks, Z, c.length), c, -1)) ?? []);
  }

  /** Multipliers that refute the equalities alone, if those contradict each other. */
  contradiction(): Matrix[] | undefined {
    const zeros = this.cones.map(({ point }) => point.scale(0));
    return this.equalities && this.merged(zeros, this.equalities.contradiction());
  }

  private merged(Z: Blocks, Y: Blocks): Matrix[] {
    let [z, y] = [0, 0];
    return this.model.inShape(this.model.blocks.map(({ kind }) => (kind === "equality" ? Y[y++] : Z[z++])));
  }
}
