import { attempt, Matrix, range } from "../../linalg/index.ts";
import { DEFAULT_ITERATIONS, DEFAULT_TOLERANCE, type LmiOptions, type Values } from "../problem.ts";
import { adjointOf } from "./block.ts";
import { type Cone, initialCone } from "./cone.ts";
import { removeDependencies } from "./dependencies.ts";
import { Iterate, type Path } from "./embedding.ts";
import { Equalities } from "./equalities.ts";
import type { Scaling } from "./equilibrate.ts";
import type { Model } from "./model.ts";
import { NewtonSystem } from "./newton.ts";
import { Subspace } from "./subspace.ts";
import { addVectors, type Blocks } from "./vectors.ts";

/** A path has stalled if μ has not halved in this many steps. */
const PATIENCE = 5;

/** Sizes are parted where one is this many times the next, at this many places. */
const [NARROWEST_GAP, MOST_GAPS] = [1e3, 3];

/**
 * What tends to 0 along the path never gets there, but parts from the rest. These are the rising sizes that lie just
 * above the widest gaps; what is below one of them is tried as 0.
 */
function cutoffsOf(sizes: ArrayLike<number>): number[] {
  const sorted = Float64Array.from(sizes)
    .filter((size) => size > 0)
    .sort();
  const gaps = range(1, sorted.length).map((k) => ({ above: sorted[k], width: sorted[k] / sorted[k - 1] }));
  const widest = gaps.filter(({ width }) => width >= NARROWEST_GAP).sort((a, b) => b.width - a.width);
  return widest
    .slice(0, MOST_GAPS)
    .map(({ above }) => above)
    .sort((a, b) => a - b);
}

/** What the two phases of a solution share: the presolved problem, the budget, and the way back to the user's terms. */
export class Run {
  readonly model: Model;
  readonly tolerance: number;
  /** Directions of x that no constraint sees. */
  readonly idle: readonly Float64Array[];
  system: NewtonSystem;
  iterations = 0;
  private readonly options: LmiOptions;
  private readonly equalities?: Equalities;
  private scaling: Scaling;
  private fraction = 0;

  constructor(model: Model, options: LmiOptions) {
    const { blocks, scaling, unknowns } = model;
    this.model = model;
    this.options = options;
    this.tolerance = options.tolerance ?? DEFAULT_TOLERANCE;
    this.scaling = scaling;
    const equalities = model.positions("equalities").map((k) => blocks[k]);
    if (equalities.length > 0) this.equalities = new Equalities(equalities, scaling.sizes);
    const H = Matrix.zeros(unknowns.count);
    const allowed = this.equalities?.subspace ?? Subspace.whole(unknowns.count);
    const { subspace, idle } = removeDependencies(this.initialCones(), allowed, scaling.sizes, H);
    this.system = new NewtonSystem(subspace, H);
    this.idle = idle;
  }

  get isExhausted(): boolean {
    return this.iterations >= (this.options.maxIterations ?? DEFAULT_ITERATIONS);
  }

  /** Makes the next cold start one in other units. */
  restart(scaling: Scaling): void {
    this.scaling = scaling;
    this.system = this.system.afresh();
  }

  coldStart(): Iterate {
    const { tau } = this.scaling;
    const x = this.system.subspace.project(new Float64Array(this.model.c.length), tau);
    return new Iterate(x, tau, 1 / tau, this.initialCones());
  }

  /** The iterates of a path, its start first, until it stalls, breaks down or runs out of iterations. */
  *follow(path: Path): Generator<Iterate> {
    const history: number[] = [];
    for (;;) {
      yield path.iterate;
      history.push(path.iterate.mu);
      if (path.iterate.mu > (history.at(-1 - PATIENCE) ?? Infinity) / 2) return;
      if (this.isExhausted || !attempt(() => path.advance() ?? true)) return;
      this.iterations++;
    }
  }

  /** Progress never falls, nor passes `most`. */
  report(fraction: number, stage: string, most = 1): void {
    if (fraction > this.fraction) this.fraction = Math.min(fraction, most);
    this.options.progress?.(this.fraction, `${stage}, iteration ${this.iterations}`);
  }

  /** The variables at x/τ; for τ = 0, along the ray x. */
  valuesAt(x: Float64Array, tau: number): Values {
    const point = tau === 0 ? x : x.map((entry) => entry / tau);
    return this.model.unknowns.valuesOf(this.system.subspace.project(point, tau === 0 ? 0 : 1));
  }

  /** x, and x without its smallest entries. */
  *roundings(x: Float64Array, tau: number): Generator<Float64Array> {
    const { sizes, tau: unit } = this.scaling;
    const relative = x.map((entry, i) => Math.abs(entry) / sizes[i]);
    yield x;
    for (const cutoff of cutoffsOf([...relative, tau / unit]))
      yield x.map((entry, i) => (relative[i] < cutoff ? 0 : entry));
  }

  /** Z, and Z without its smallest rows and columns, which keeps it semidefinite. */
  *truncations(Z: Blocks): Generator<Blocks> {
    const diagonalOf = (M: Matrix) => (M.cols === 1 ? M.getCol(0) : M.getDiagonal());
    const units = this.model.positions("inequalities").map((k) => diagonalOf(this.scaling.units[k]));
    const relative = Z.map((Zk, k) => diagonalOf(Zk).map((entry, i) => entry / units[k][i]));
    yield Z;
    for (const cutoff of cutoffsOf(relative.flat())) {
      const kept = relative.map((entries) => entries.map((entry) => Number(entry >= cutoff)));
      yield Z.map((Zk, k) => (Zk.cols === 1 ? Zk : Zk.scaleCols(kept[k])).scaleRows(kept[k]));
    }
  }

  /** A multiplier for every constraint: Z for the inequalities, and for the equalities those that best give F*(Z) = c. */
  multipliers(Z: Blocks, c: Float64Array): Matrix[] {
    const blocks = this.model.positions("inequalities").map((k) => this.model.blocks[k]);
    return this.merged(Z, this.equalities?.multipliers(addVectors(adjointOf(blocks, Z, c.length), c, -1)) ?? []);
  }

  /** Multipliers that refute the equalities alone, if those contradict each other. */
  contradiction(): Matrix[] | undefined {
    const zeros = this.model.positions("inequalities").map((k) => this.model.blocks[k].constant.scale(0));
    return this.equalities && this.merged(zeros, this.equalities.contradiction());
  }

  private initialCones(): Cone[] {
    return this.model.positions("inequalities").map((k) => initialCone(this.model.blocks[k], this.scaling.units[k]));
  }

  private merged(Z: Blocks, Y: Blocks): Matrix[] {
    let [z, y] = [0, 0];
    return this.model.inShape(this.model.blocks.map(({ kind }) => (kind === "equality" ? Y[y++] : Z[z++])));
  }
}
