// The functions that the search minimizes, of the tuned numbers in their units.
import type { Plant } from "../../../control/plant.ts";
import { abscissa } from "../../../control/stability.ts";
import { balancedSchur } from "../../../control/sylvester.ts";
import { attempt, eigenvalues, Matrix, sum } from "../../../linalg/index.ts";
import type { Objective, Slope } from "../../../numerics/bfgs.ts";
import { abscissaOf, type Measure, peakOf, squaredErrorFrom } from "./measures.ts";
import { closed, type Problem } from "./problem.ts";
import { effectOn } from "./structure.ts";

export interface Demands {
  readonly decayRate: number;
  readonly maxHinfNorm?: number;
}

/** Both limits are drawn in by this fraction, and a point that exceeds them by less than half of it holds them. */
const TIGHTENING = 1e-6;
/** The least decay that is searched for, beside the reference's: a loop must be stable by more than rounding. */
const LEAST_DECAY = 1e-6;
/** A relative squared error more negative than this is no rounding: the Gramians have broken down. */
const BROKEN = -1e-9;

/** scale·(measure − offset) */
interface Term {
  readonly measure: Measure;
  readonly scale: number;
  readonly offset: number;
}

const valueOfTerms = (terms: Term[]) =>
  sum(terms.map(({ measure, scale, offset }) => scale * (measure.value - offset)));

export interface Objectives {
  /** The abscissa over the reference's decay rate, and the value of it that the demands ask for. */
  readonly abscissa: Objective;
  readonly wantedAbscissa: number;
  /**
   * ‖Φ − Φm‖₂²/‖Φm‖₂² plus `penalty` times the relative excess over each limit, for stable loops. Each point that holds
   * the limits is shown to `onFeasible` with its first term.
   */
  penalized(penalty: number, onFeasible: (x: Matrix, error: number) => void): Objective;
}

export function objectivesOf(problem: Problem, units: number[], demands: Demands): Objectives {
  const { structure, drive, target, targetNorm, targetPoles } = problem;
  const [n, p] = [drive.A.rows, structure.p];
  const toInputMatrix = effectOn(structure, drive.B, Matrix.identity(p)).scaleCols(units);
  const loopAt = (x: Matrix) =>
    closed({ ...drive, B: new Matrix(n, p, toInputMatrix.mul(x).data), D: Matrix.zeros(p) });
  const targetDecay = -abscissa(targetPoles);
  const decay = Math.max(demands.decayRate, LEAST_DECAY * targetDecay) * (1 + TIGHTENING);
  // An integrator makes Φ(0) = I, so no bound can be drawn in below 1.
  const level = Math.max((demands.maxHinfNorm ?? Infinity) * (1 - TIGHTENING), structure.type === "custom" ? 0 : 1);
  const squaredError = squaredErrorFrom(target, targetNorm);

  /** The loop's B is linear in x, and its A is a fixed matrix less BC. */
  const slopeOf = (terms: Term[]): Slope => ({
    value: valueOfTerms(terms),
    gradient() {
      const parts = terms.map(({ measure, scale }) => {
        const { A, B } = attempt(measure.gradient) ?? { A: Matrix.identity(n, NaN), B: Matrix.zeros(n, p) };
        return B.sub(A.mulT(drive.C)).scale(scale);
      });
      return toInputMatrix.tMul(Matrix.column(parts.reduce((a, b) => a.add(b)).data));
    },
  });

  /** The terms that are not zero, and whether the limits hold; nothing for a loop that is not worth weighing. */
  function weigh(loop: Plant, penalty: number, ceiling: number): { terms: Term[]; holds: boolean } | undefined {
    const form = balancedSchur(loop.A);
    const rightmost = abscissaOf(loop, form.values);
    if (!(rightmost.value < 0)) return undefined;
    const terms = [{ measure: squaredError(loop, form), scale: targetNorm ** -2, offset: 0 }];
    if (!(valueOfTerms(terms) > BROKEN)) return undefined;
    if (rightmost.value > -decay) terms.push({ measure: rightmost, scale: penalty / targetDecay, offset: -decay });
    // The peak costs more than all else.
    if (valueOfTerms(terms) > ceiling) return undefined;
    const peak = level < Infinity ? peakOf(loop, form) : undefined;
    if (peak && peak.value > level) terms.push({ measure: peak, scale: penalty / level, offset: level });
    const slack = TIGHTENING / 2;
    return { terms, holds: rightmost.value <= -decay * (1 - slack) && (peak?.value ?? 0) <= level * (1 + slack) };
  }

  return {
    abscissa: (x) =>
      attempt(() => {
        const loop = loopAt(x);
        return slopeOf([{ measure: abscissaOf(loop, eigenvalues(loop.A)), scale: 1 / targetDecay, offset: 0 }]);
      }),
    wantedAbscissa: -decay / targetDecay,
    penalized: (penalty, onFeasible) => (x, ceiling) => {
      const weighed = attempt(() => weigh(loopAt(x), penalty, ceiling));
      if (weighed?.holds) onFeasible(x, valueOfTerms(weighed.terms.slice(0, 1)));
      return weighed && slopeOf(weighed.terms);
    },
  };
}
