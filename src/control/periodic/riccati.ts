// The periodic Riccati equation Pₖ = Q + AₖᵀPₖ₊₁(I + GₖPₖ₊₁)⁻¹Aₖ, Gₖ = BₖRₖ⁻¹Bₖᵀ, by structure-preserving doubling (Chu,
// Fan, Lin and Wang, 2004). Nothing inverts Aₖ, which may be singular.
import {
  attempt,
  balance,
  congruence,
  eigenvalues,
  hcat,
  Matrix,
  reciprocals,
  solve,
  solveByDoublingSteps,
} from "../../linalg/index.ts";
import { unlessRefused } from "../../numerics/trial.ts";
import { solveLyapunov } from "../lyapunov.ts";
import { solveRiccati } from "../riccati.ts";
import { spectralRadius } from "../stability.ts";
import { weightRoot } from "../tracker/cost.ts";
import { monodromy } from "./system.ts";

/** x⁺ = Ax + Bu at the cost uᵀRu. B may have no columns. */
export interface WeightedStep {
  readonly A: Matrix;
  readonly B: Matrix;
  readonly R: Matrix;
}

export interface PeriodicSolution {
  /** P₀ … P_h, of which the last equals the first. */
  readonly costs: Matrix[];
  /** The Fₖ of u = −Fₖx. */
  readonly gains: Matrix[];
  /** The monodromy matrix of the steps Aₖ − BₖFₖ. */
  readonly loop: Matrix;
}

/** A stretch of steps, which takes the cost P at its end to H + AᵀP(I + GP)⁻¹A at its start. */
interface Stretch {
  readonly A: Matrix;
  readonly G: Matrix;
  readonly H: Matrix;
}

const MAXIMUM_REFINEMENTS = 20;
const SETTLED = 1e-11;

function join(early: Stretch, late: Stretch): Stretch {
  const n = early.A.rows;
  const { balanced, scales } = balance(early.G.mul(late.H).shift(1));
  const solved = solve(balanced, hcat(early.A, early.G).scaleRows(reciprocals(scales))).scaleRows(scales);
  const [XA, XG] = [solved.sliceCols(0, n), solved.sliceCols(n)];
  return {
    A: late.A.mul(XA),
    G: late.G.add(congruence(late.A.t(), XG.symmetricPart())),
    H: early.H.add(early.A.tMul(late.H.mul(XA))).symmetricPart(),
  };
}

/** One period backwards from the cost at its end, as sums of squares, which keep each Pₖ semidefinite. */
function sweepBack(steps: readonly WeightedStep[], Q: Matrix, last: Matrix): PeriodicSolution {
  const [costs, gains, loops]: Matrix[][] = [[last], [], []];
  for (const { A, B, R } of [...steps].reverse()) {
    const BP = B.tMul(costs[0]);
    const F = solve(R.add(BP.mul(B)), BP.mul(A));
    gains.unshift(F);
    loops.unshift(A.sub(B.mul(F)));
    costs.unshift(Q.add(congruence(loops[0], costs[0])).add(F.tMul(R.mul(F)).symmetricPart()));
  }
  return { costs, gains, loop: monodromy(loops) };
}

/** How far P₀ is from P_h, in units in which their diagonal is 1. */
function mismatch({ costs }: PeriodicSolution): number {
  const [first, last] = [costs[0], costs[costs.length - 1]];
  const perUnit = first.getDiagonal().map((entry) => (entry > 0 ? 1 / Math.sqrt(entry) : 0));
  return first.sub(last).scaleRows(perUnit).scaleCols(perUnit).maxAbs();
}

/** Newton's method on P₀ = P_h, for as long as it gains. */
function refine(steps: readonly WeightedStep[], Q: Matrix, start: PeriodicSolution): PeriodicSolution {
  let best = start;
  for (let count = 0; count < MAXIMUM_REFINEMENTS && mismatch(best) > SETTLED; count++) {
    const { costs, loop } = best;
    const last = costs[steps.length];
    const next = unlessRefused(() => sweepBack(steps, Q, last.add(solveLyapunov(loop.t(), costs[0].sub(last), true))));
    if (!next || !(mismatch(next) < mismatch(best))) break;
    best = next;
  }
  return best;
}

/** The cost that a stretch leaves unchanged. */
type FixedPoint = (period: Stretch) => Matrix;

/** It needs Q to see every mode that is not stable. */
const byDoubling: FixedPoint = ({ A, G, H }) => solveByDoublingSteps(A, G, H);

/** Slower, but it balances the equation and has other methods to turn to. */
const byGeneralSolver: FixedPoint = ({ A, G, H }) =>
  solveRiccati({ A, B: weightRoot(G).t(), Q: H, R: Matrix.identity(A.rows), discrete: true }).X;

/**
 * The stabilizing solution with the spectral radius of its loop over a period, or `undefined` if none is found. Unless
 * Q is known to see every mode that is not stable, doubling alone is tried, which ends without a result if it does not.
 */
export function solvePeriodicRiccati(
  steps: readonly WeightedStep[],
  Q: Matrix,
  seesAll: boolean,
): (PeriodicSolution & { radius: number }) | undefined {
  const period = attempt(() =>
    steps.map(({ A, B, R }): Stretch => ({ A, G: B.mul(solve(R, B.t())), H: Q })).reduce(join),
  );
  if (!period) return undefined;
  const solveBy = (fixedPoint: FixedPoint) =>
    unlessRefused(() => {
      const solution = refine(steps, Q, sweepBack(steps, Q, fixedPoint(period)));
      const radius = spectralRadius(eigenvalues(solution.loop));
      return radius < 1 ? { ...solution, radius } : undefined;
    });
  return solveBy(byDoubling) ?? (seesAll ? solveBy(byGeneralSolver) : undefined);
}
