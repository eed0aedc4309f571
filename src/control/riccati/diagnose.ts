// Why an equation was not solved.
import {
  attempt,
  type Complex,
  cAbs,
  defaultTolerance,
  EPS,
  eigenvalues,
  hcat,
  largest,
  Matrix,
  orderSchur,
  type Qz,
  quotient,
  schur,
  staircase,
  sum,
} from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { balancePlant } from "../balance.ts";
import { fixedModes, refuseModes } from "../controllability.ts";
import { boundaryTest } from "../pole-conditions.ts";
import { describeValues } from "../spectrum.ts";
import { roundingSlack, stabilityMargin, unstableValues } from "../stability.ts";
import type { RiccatiEquation } from "./equation.ts";

/** A coupling this weak enters the equation squared, and is lost in the rounding of the others. */
const WEAK_COUPLING = 1e-10;

/**
 * The modes that are not stable and that the input all but misses. They are split from the stable ones first, since a
 * long staircase can lose sight of an uncontrollable mode.
 */
function barelyReachedModes(equation: RiccatiEquation): Complex[] {
  const [n, m, dt] = [equation.B.rows, equation.B.cols, Number(equation.discrete)];
  const { A, B } = balancePlant({ ...equation, C: Matrix.zeros(0, n), D: Matrix.zeros(0, m), dt }).plant;
  const slack = 100 * roundingSlack(A);
  const { T, U, count } = orderSchur(schur(A), (value) => stabilityMargin(value, dt) > slack);
  const rest = T.slice(count, n, count, n);
  const size = rest.norm() || 1;
  const inputs = U.sliceCols(count).tMul(B.scale(size / (B.norm() || 1)));
  const { Q, steps } = staircase(rest, inputs, { tolerance: WEAK_COUPLING, scale: size });
  const missed = Q.sliceCols(sum(steps));
  return unstableValues(eigenvalues(missed.tMul(rest.mul(missed))), dt, slack);
}

/** The pencil's eigenvalues on the stability boundary. They are at least double, so rounding moves them by √ε or more. */
function boundaryValues({ values }: Qz, discrete: boolean): Complex[] {
  const finite = values.map(quotient).filter((value) => Number.isFinite(cAbs(value)));
  const size = discrete ? 1 : largest(finite.map(cAbs));
  const reach = (value: Complex) => 1e-5 * cAbs(value) + 10 * Math.sqrt(EPS) * size;
  return finite.filter((value) => Math.abs(stabilityMargin(value, Number(discrete))) <= reach(value));
}

function isSingular({ S, T, values }: Qz): boolean {
  const [noiseS, noiseT] = [S, T].map((M) => 100 * EPS * M.norm());
  return values.some(({ alpha, beta }) => cAbs(alpha) <= noiseS && Math.abs(beta) <= noiseT);
}

function refuseBoundaryModes(modes: readonly Complex[]): void {
  if (modes.length === 0) return;
  throw new Refusal(
    "no-stabilizing-solution",
    `The optimal loop would keep poles on the stability boundary, or too near it to tell, at ${describeValues(modes)}. Usually Q leaves out a mode there, or Q and R are too many decades apart: let Q cover every such mode.`,
    { evidence: { modes } },
  );
}

/**
 * A mode on the stability boundary that costs nothing stays a pole of the optimal loop. Rounding lends it a weight,
 * so that the methods may well converge, to a loop that is stable by a hair.
 */
export function requireWeightedBoundary({ A, Q, S, discrete }: RiccatiEquation): void {
  const weights = S ? hcat(Q, S) : Q;
  const { modes, slack } = fixedModes(A.t(), weights, defaultTolerance(A.rows));
  refuseBoundaryModes(modes.filter(boundaryTest(modes, Number(discrete), slack)));
}

/** Refuses with the cause, for an equation that no method solved. `form` is that of its balanced pencil, if found. */
export function refuseUnsolved(equation: RiccatiEquation, form?: Qz): never {
  refuseModes("not-stabilizable", attempt(() => barelyReachedModes(equation)) ?? []);
  requireWeightedBoundary(equation);
  refuseBoundaryModes(form ? boundaryValues(form, equation.discrete) : []);
  if (equation.discrete && form && isSingular(form)) {
    throw new Refusal(
      "no-stabilizing-solution",
      "Some combination of the inputs costs nothing, now or later, so the gain is not determined. Give it a weight in R.",
    );
  }
  throw new Refusal(
    "not-converged",
    "The Riccati equation is too ill-conditioned for double precision: some unstable modes are barely within reach. Reduce the model, add actuators or sensors, or choose less extreme weights.",
  );
}
