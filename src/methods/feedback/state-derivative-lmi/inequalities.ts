// The LMIs of Cardim, Teixeira, Assunção and Faria (2008) in Q and Y = KQ, on the scaled polytope.
import type { Context } from "../../../contract/index.ts";
import { scaleVertex, type Vertex, type VertexUnits, vertexUnits } from "../../../control/polytope.ts";
import { largest, lu, Matrix, reciprocals, smallest, sum } from "../../../linalg/index.ts";
import {
  type Affine,
  affineBlock,
  maximizeMargin,
  normAtMost,
  solveLmi,
  type Values,
  Variable,
} from "../../../lmi/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import type { OutputPeak, Request } from "./schema.ts";

/** The margin that the least gain keeps. A hundred times more moves that gain by under 0.1%. */
const GAIN_MARGIN = 1e-6;

/** The unknowns, in the user's units. */
export interface Solution {
  readonly Q: Matrix;
  readonly Y: Matrix;
}

export class Inequalities {
  private readonly units: VertexUnits;
  private readonly Q: Variable;
  private readonly Y: Variable;
  /** Each must be negative definite. */
  private readonly decrease: Affine[];
  private readonly peak?: OutputPeak;

  constructor({ vertices, pairs, decayRate, outputPeak }: Request) {
    const { rows: n, cols: m } = vertices[0].B;
    this.units = vertexUnits(vertices);
    [this.Q, this.Y] = [Variable.symmetric(n), Variable.full(m, n)];
    const speed = Math.exp(sum(vertices.map(({ A }) => lu(A).logDeterminant())) / (n * vertices.length));
    this.decrease = pairs.map((pair) => this.decreaseAt(scaleVertex(pair, this.units), speed, decayRate / speed));
    const { states } = this.units;
    this.peak = outputPeak && {
      C: outputPeak.C.scaleCols(states),
      initialState: outputPeak.initialState.scaleRows(reciprocals(states)),
      bound: outputPeak.bound,
    };
  }

  /** The largest margin under Q ⪯ I and ‖Y‖ ≤ 1. The LMIs are homogeneous, so these bounds only keep K moderate. */
  largestMargin(progress: Context["progress"]): { margin: number; solution?: Solution } {
    const { Q, Y, peak } = this;
    const [t, s] = [Variable.scalar(), Variable.scalar()];
    const size = peak?.initialState.norm() ?? 1;
    const positive = [Q, ...this.decrease.map((H) => H.neg()), ...this.peakTerms(s, size)];
    const constraints = [...positive.map((F) => F.ge(t.timesIdentity(F.rows))), Q.le(1), normAtMost(Y, 1)];
    const { margin, values } = maximizeMargin(t, constraints, progress);
    return { margin, solution: values && this.inUserUnits(values, peak ? size ** 2 / s.at(values).get(0, 0) : 1) };
  }

  /** The least ‖Y‖₂ under Q ⪰ floor·I, both in the user's units; `undefined` if that floor breaks the peak bound. */
  leastGain(floor: number, progress: Context["progress"]): Solution | undefined {
    const { Q, Y, units } = this;
    const scale = Math.max(floor / smallest(units.states) ** 2, (this.peak?.initialState.norm() ?? 0) ** 2);
    const [rows, cols] = [units.inputs, units.states].map((scales) =>
      Matrix.diagonal(scales).scale(1 / largest(scales)),
    );
    const bound = Variable.scalar();
    const constraints = [
      Q.ge(Matrix.diagonal(units.states.map((unit) => floor / scale / unit ** 2))),
      ...this.decrease.map((H) => H.le(-GAIN_MARGIN)),
      ...this.peakTerms(Matrix.identity(1), Math.sqrt(scale)).map((F) => F.gt(0)),
      normAtMost(Y.premul(rows).mul(cols), bound),
    ];
    const outcome = solveLmi({ constraints, minimize: bound }, { tolerance: 1e-6, progress });
    if (outcome.status === "infeasible") return undefined;
    if (outcome.status === "optimal") return this.inUserUnits(outcome.values, scale);
    throw new Refusal(
      "not-converged",
      "A design exists, but the LMI solver stalled on the least gain. Leave out minimizeGain, or choose units in which the states are alike.",
    );
  }

  /** With M = Q + BY: MAᵀ + AMᵀ, or under a decay rate [MAᵀ + AMᵀ, √(2γ)M; ∗, −Q]. */
  private decreaseAt({ A, B }: Vertex, speed: number, rate: number): Affine {
    const M = this.Q.add(this.Y.premul(B));
    const H = M.mul(A.t().scale(1 / speed)).he();
    return rate === 0
      ? H
      : affineBlock([
          [H, M.scale(Math.sqrt(2 * rate))],
          ["*", this.Q.neg()],
        ]);
  }

  /** Positive if the ellipsoid of Q·size²/s holds the initial state and lies within the output bound. */
  private peakTerms(s: Affine | Matrix, size: number): Affine[] {
    if (!this.peak) return [];
    const { C, initialState, bound } = this.peak;
    const level = affineBlock([[s]]);
    return [
      affineBlock([
        [level, level.times(initialState.t().scale(1 / size))],
        ["*", this.Q],
      ]),
      level.timesIdentity(C.rows).sub(this.Q.congruence(C.t().scale(size / bound))),
    ];
  }

  private inUserUnits(values: Values, factor: number): Solution {
    const { states, inputs } = this.units;
    const [Q, Y] = [this.Q.at(values).scaleRows(states), this.Y.at(values).scaleRows(inputs)];
    return { Q: Q.scaleCols(states).scale(factor), Y: Y.scaleCols(states).scale(factor) };
  }
}
