// The homogeneous self-dual embedding (Ye, Todd and Mizuno, 1994) of  minimise cᵀx subject to F₀ + F(x) ⪰ 0:
//   S = τF₀ + F(x),   F*(Z) = τc,   κ = −cᵀx − ⟨F₀, Z⟩,   S, Z ⪰ 0,   τ, κ ≥ 0.
// Its central path ends at an optimum (x, Z)/τ if τ stays positive, and otherwise at a proof that there is none.
import { dot, EPS, largest, NumericalError, smallest, sum } from "../../linalg/index.ts";
import type { Cone } from "./cone.ts";
import type { NewtonSystem, Solver } from "./newton.ts";
import { addBlocks, addVectors, type Blocks, dotBlocks, normOfBlocks, scaleBlocks, scaleVector } from "./vectors.ts";

/** A point of the embedding. S and Z are in the cones. */
export class Iterate {
  readonly x: Float64Array;
  readonly tau: number;
  readonly kappa: number;
  readonly cones: readonly Cone[];
  /** Gᵀ(τF₀ + F(x))G, which is Λ once the primal residual is gone. */
  readonly slack: Blocks;
  /** The mean of the complementary products. */
  readonly mu: number;

  constructor(x: Float64Array, tau: number, kappa: number, cones: readonly Cone[]) {
    this.x = x;
    this.tau = tau;
    this.kappa = kappa;
    this.cones = cones;
    this.slack = cones.map((cone) => cone.scalePrimal(cone.block.apply(x, tau)));
    this.mu = (dotBlocks(this.lambda, this.lambda) + tau * kappa) / (1 + sum(cones.map(({ block }) => block.order)));
  }

  get lambda(): Blocks {
    return this.cones.map(({ point }) => point);
  }

  get Z(): Blocks {
    return this.cones.map((cone) => cone.unscaleDual(cone.point));
  }

  /** Whether τF₀ + F(x) ⪰ share·S. */
  isInside(share: number): boolean {
    return this.cones.every((cone, k) => cone.isInterior(this.slack[k].add(cone.point, -share)));
  }

  /** The perfectly centred iterate at the same x, which must be inside. It has no primal residual, nor will later ones. */
  centered(): Iterate {
    const cones = this.cones.map((cone, k) => cone.centeredAt(this.slack[k]));
    return new Iterate(this.x, this.tau, 1 / this.tau, cones);
  }
}

/** The step in x is dx + x·dτ/τ, which spares the equations the cancellation between τF₀ and F(x). */
interface Direction {
  readonly dx: Float64Array;
  readonly ds: Blocks;
  readonly dz: Blocks;
  readonly dTau: number;
  readonly dKappa: number;
}

/** The error of a direction stays in the dual residual, so it must fall with μ. */
const accuracyAt = (mu: number) => Math.max(10 * EPS, Math.min(1e-8, mu / 100));

/**
 * The Newton directions at an iterate. Each removes the share η of the three residuals, and has ds + dz = q and
 * κ·dτ + τ·dκ = ρ. The dual equation is solved for w = dz + ηΛ, for which it reads 𝒜ᵀw = (ητ + dτ)·c.
 */
function directionsAt({ tau, kappa, mu, slack, lambda }: Iterate, c: Float64Array, solver: Solver) {
  const residual = addBlocks(slack, lambda, -1);
  const perTau = solver.solve(scaleBlocks(slack, -1 / tau), c);
  const curvature = dotBlocks(perTau.dz, perTau.dz) + kappa / tau;
  return (eta: number, q: Blocks, rho: number, precision: "rough" | "refined"): Direction => {
    const shifted = addBlocks(q, lambda, eta);
    const base = solver.solve(addBlocks(shifted, residual, -eta), scaleVector(c, eta * tau));
    const dTau = (eta * kappa + dot(c, base.dx) + (dotBlocks(slack, base.dz) + rho) / tau) / curvature;
    const rough = { dx: addVectors(base.dx, perTau.dx, dTau), dz: addBlocks(base.dz, perTau.dz, dTau) };
    const { dx, dz: w } =
      precision === "rough"
        ? rough
        : solver.refine(rough, scaleVector(c, eta * tau + dTau), Math.sqrt(mu), accuracyAt(mu));
    const dKappa = (rho - kappa * dTau) / tau;
    return { dx, ds: addBlocks(shifted, w, -1), dz: addBlocks(w, lambda, -eta), dTau, dKappa };
  };
}

/** The step at which the first of these relative rates of change reaches the boundary. */
const stepFor = (rates: number[]) => 1 / Math.max(0, -smallest(rates));

/** The predictor has ds + dz = −Λ, so one spectrum serves both. */
function predictorStep({ cones, tau, kappa }: Iterate, { ds, dTau, dKappa }: Direction): number {
  const spectra = cones.map((cone, k) => cone.relativeSpectrum(ds[k]));
  const rates = spectra.flatMap((values) => [smallest(values), -1 - largest(values)]);
  return Math.min(1, stepFor([...rates, dTau / tau, dKappa / kappa]));
}

/** The step to the boundary, or `longest`. A Cholesky test spares most blocks their eigenvalues. */
function boundaryStep({ cones, tau, kappa }: Iterate, { ds, dz, dTau, dKappa }: Direction, longest: number): number {
  let step = Math.min(longest, stepFor([dTau / tau, dKappa / kappa]));
  for (const [k, cone] of cones.entries()) {
    for (const delta of [ds[k], dz[k]]) {
      if (cone.isInterior(cone.point.add(delta, step))) continue;
      step = Math.min(step, stepFor([smallest(cone.relativeSpectrum(delta))]));
    }
  }
  return step;
}

/** Mehrotra's predictor and corrector (1992). A short predictor keeps the step further from the boundary. */
function predictAndCorrect(iterate: Iterate, direction: ReturnType<typeof directionsAt>) {
  const { cones, tau, kappa, mu, lambda } = iterate;
  const predictor = direction(1, scaleBlocks(lambda, -1), -tau * kappa, "rough");
  const reach = predictorStep(iterate, predictor);
  const sigma = (1 - reach) ** 3;
  const q = cones.map((cone, k) => cone.centering(sigma * mu, predictor.ds[k], predictor.dz[k]));
  const corrector = direction(1 - sigma, q, sigma * mu - tau * kappa - predictor.dTau * predictor.dKappa, "refined");
  const share = 0.9 + 0.09 * reach;
  return { ...corrector, step: share * boundaryStep(iterate, corrector, 1 / share) };
}

/** Follows the central path for the cost weight·c. */
export class Path {
  iterate: Iterate;
  /** Set at the first step, so that the dual solution is of the size of the starting Z in the local norm. */
  weight?: number;
  private readonly system: NewtonSystem;
  private readonly c: Float64Array;

  constructor(system: NewtonSystem, c: Float64Array, start: Iterate) {
    this.system = system;
    this.c = c;
    this.iterate = start;
  }

  /** Throws a NumericalError where floating point allows no further step. */
  advance(): void {
    const { iterate, system } = this;
    const { x, tau, kappa, cones, lambda } = iterate;
    const { weight, step, dx, ds, dz, dTau, dKappa } = system.withSolver(cones, (solver) => {
      const weight = this.weight ?? this.weigh(solver);
      return { weight, ...predictAndCorrect(iterate, directionsAt(iterate, scaleVector(this.c, weight), solver)) };
    });
    const nextTau = tau + step * dTau;
    if (!(step > 0 && nextTau > 0)) throw new NumericalError("no step stays inside the cone");
    const nextX = addVectors(scaleVector(x, nextTau / tau), dx, step);
    const moved = cones.map((cone, k) => cone.movedTo(lambda[k].add(ds[k], step), lambda[k].add(dz[k], step)));
    this.weight = weight;
    this.iterate = new Iterate(system.subspace.project(nextX, nextTau), nextTau, kappa + step * dKappa, moved);
  }

  private weigh(solver: Solver): number {
    if (this.c.every((entry) => entry === 0)) return 1;
    const { lambda, tau } = this.iterate;
    const least = tau * normOfBlocks(solver.solve(scaleBlocks(lambda, 0), this.c).dz);
    return least > 0 ? normOfBlocks(lambda) / least : 1;
  }
}
