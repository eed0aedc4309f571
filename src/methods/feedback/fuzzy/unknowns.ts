import type { Context } from "../../../contract/index.ts";
import { scaleVertex, type Vertex, type VertexUnits, vertexUnits } from "../../../control/polytope.ts";
import { inverse, largest, Matrix, norm2, range, reciprocals } from "../../../linalg/index.ts";
import {
  type Affine,
  affineSum,
  type Constraint,
  maximizeMargin,
  normAtMost,
  type Values,
  Variable,
} from "../../../lmi/index.ts";
import type { Request } from "./request.ts";

/** gains[j][k] is Kⱼₖ. */
export interface Law {
  readonly gains: Matrix[][];
  readonly P: Matrix;
}

/** Σ weightᵢ·(Aᵢ, Bᵢ) */
export function blend(rules: readonly Vertex[], weights: readonly number[]): Vertex {
  const total = (key: keyof Vertex) =>
    rules.reduce((M, rule, i) => M.add(rule[key], weights[i]), rules[0][key].scale(0));
  return { A: total("A"), B: total("B") };
}

/** A table whose entries (j, k) and (k, j) are one and the same. */
export function symmetricTable<T>(size: number, make: (j: number, k: number) => T): T[][] {
  const lower = range(size).map((j) => range(j + 1).map((k) => make(j, k)));
  return range(size).map((j) => range(size).map((k) => (k <= j ? lower[j][k] : lower[k][j])));
}

/** X = P⁻¹, Nⱼₖ = −KⱼₖX and the margin t, on rules that are scaled to unit size and shifted by the decay rate. */
export class Unknowns {
  readonly rules: Vertex[];
  readonly t = Variable.scalar();
  readonly X: Variable;
  readonly N: Affine[][];
  private readonly free: Variable[] = [];
  private readonly enhanced: boolean;
  private readonly units: VertexUnits;
  private readonly speed: number;

  constructor({ rules, decayRate, enhanced, gradeCount }: Request) {
    const { rows: n, cols: m } = rules[0].B;
    this.units = vertexUnits(rules);
    const shifted = rules.map(({ A, B }) => scaleVertex({ A: A.shift(decayRate), B }, this.units));
    this.speed = largest(shifted.map(({ A }) => norm2(A))) || 1;
    this.rules = shifted.map(({ A, B }) => ({ A: A.scale(1 / this.speed), B }));
    this.X = Variable.symmetric(n);
    this.enhanced = enhanced;
    const fresh = () => this.free[this.free.push(Variable.full(m, n)) - 1];
    const ordinary = enhanced ? [] : range(gradeCount).map(fresh);
    this.N = symmetricTable(gradeCount, (j, k) => (enhanced ? fresh() : ordinary[j].add(ordinary[k]).scale(0.5)));
  }

  /** He(AX + BN) */
  theta({ A, B }: Vertex, N: Affine): Affine {
    return this.X.premul(A).add(N.premul(B)).he();
  }

  /** ΣΣmⱼmₖNⱼₖ, with one term for each unknown. */
  blendedN(m: readonly number[]): Affine {
    const products = m.flatMap((mj, j) => range(j + 1).map((k) => (k === j ? 1 : 2) * mj * m[k]));
    const weights = this.enhanced ? products : m;
    return affineSum(this.free.flatMap((N, i) => (weights[i] === 0 ? [] : [N.scale(weights[i])])));
  }

  /** F ⪯ −tI */
  negative(F: Affine): Constraint {
    return F.add(this.t.timesIdentity(F.rows)).le(0);
  }

  /** The largest margin under these constraints, tI ⪯ X ⪯ I and ‖N‖ ≤ 1, which only normalise. */
  solve(constraints: readonly Constraint[], progress: Context["progress"]): { margin: number; values?: Values } {
    const bounds = [this.negative(this.X.neg()), this.X.le(1), ...this.free.map((N) => normAtMost(N, 1))];
    return maximizeMargin(this.t, [...bounds, ...constraints], progress);
  }

  /** In the user's units. */
  lawAt(values: Values): Law {
    const perState = reciprocals(this.units.states);
    const P = inverse(this.X.at(values)).symmetricPart();
    const gain = (j: number, k: number) =>
      this.N[j][k].at(values).mul(P).scale(-this.speed).scaleRows(this.units.inputs).scaleCols(perState);
    return { gains: symmetricTable(this.N.length, gain), P: P.scaleRows(perState).scaleCols(perState) };
  }
}

/** m ↦ ΣΣmⱼmₖ·table[j][k] */
export function quadraticBlend(table: readonly (readonly Matrix[])[]): (m: readonly number[]) => Matrix {
  const { rows, cols } = table[0][0];
  const stacked = Matrix.fromColumns(table.flat().map(({ data }) => data));
  return (m) => Matrix.fromColumnMajor(rows, cols, stacked.apply(m.flatMap((mj) => m.map((mk) => mj * mk))));
}
