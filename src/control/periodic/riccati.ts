// The periodic Riccati equation Pₖ = Q + AₖᵀPₖ₊₁(I + GₖPₖ₊₁)⁻¹Aₖ, Gₖ = BₖRₖ⁻¹Bₖᵀ, by structure-preserving doubling (Chu,
// Fan, Lin and Wang, 2004). Nothing inverts Aₖ, which may be singular.
import { attempt, congruence, eigenvalues, Matrix, solve, solveByDoublingSteps } from "../../linalg/index.ts";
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

/** The best gain before the cost P, its loop, and the cost a step earlier: a sum of squares, and so semidefinite. */
function stepBack({ A, B, R }: WeightedStep, Q: Matrix, P: Matrix) {
  const BP = B.tMul(P);
  const curvature = R.add(BP.mul(B));
  const gain = solve(curvature, BP.mul(A));
  const loop = A.sub(B.mul(gain));
  const cost = Q.add(congruence(loop, P)).add(gain.tMul(R.mul(gain)).symmetricPart());
  return { curvature, gain, loop, cost };
}

/** The steps as one stretch. It grows backwards, so that each solve has only the size of a step's inputs. */
function stretchOf(steps: readonly WeightedStep[], Q: Matrix): Stretch {
  const none = Matrix.zeros(Q.rows);
  return steps.reduceRight(
    ({ A, G, H }, step) => {
      const { curvature, loop, cost } = stepBack(step, Q, H);
      const reach = A.mul(step.B);
      return { A: A.mul(loop), G: G.add(reach.mul(solve(curvature, reach.t())).symmetricPart()), H: cost };
    },
    { A: Matrix.identity(Q.rows), G: none, H: none },
  );
}

/** One period backwards from the cost at its end. */
function sweepBack(steps: readonly WeightedStep[], Q: Matrix, last: Matrix): PeriodicSolution {
  const [costs, gains, loops]: Matrix[][] = [[last], [], []];
  for (const step of [...steps].reverse()) {
    const { gain, loop, cost } = stepBack(step, Q, costs[0]);
    gains.unshift(gain);
    loops.unshift(loop);
    costs.unshift(cost);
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
  const period = attempt(() => stretchOf(steps, Q));
  if (!period) return undefined;
  const solveBy = (fixedPoint: FixedPoint) =>
    unlessRefused(() => {
      const solution = refine(steps, Q, sweepBack(steps, Q, fixedPoint(period)));
      const radius = spectralRadius(eigenvalues(solution.loop));
      return radius < 1 ? { ...solution, radius } : undefined;
    });
  return solveBy(byDoubling) ?? (seesAll ? solveBy(byGeneralSolver) : undefined);
}
