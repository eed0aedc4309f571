import type { Matrix } from "../linalg/index.ts";
import type { Variable } from "./affine.ts";
import { costOf, type LmiProblem, type Values } from "./problem.ts";

/** The variables of a problem, laid end to end as one vector x. */
export class Unknowns {
  readonly offsets = new Map<Variable, number>();
  readonly count: number = 0;

  constructor(problem: LmiProblem) {
    const variables = [...problem.constraints.flatMap(({ F }) => F.variables), ...(costOf(problem)?.variables ?? [])];
    for (const variable of new Set(variables)) {
      this.offsets.set(variable, this.count);
      this.count += variable.layout.count;
    }
  }

  offsetOf(variable: Variable): number {
    return this.offsets.get(variable) ?? 0;
  }

  valuesOf(x: Float64Array): Values {
    return new Map([...this.offsets].map(([variable, offset]) => [variable, variable.layout.unpack(x, offset)]));
  }

  vectorOf(values: Values): Float64Array {
    const x = new Float64Array(this.count);
    for (const [variable, offset] of this.offsets) {
      const { count, row, col } = variable.layout;
      const X = values.get(variable);
      for (let k = 0; X && k < count; k++) x[offset + k] = X.get(row[k], col[k]);
    }
    return x;
  }

  /** The derivatives of Σ⟨G, X⟩ by the unknowns. `unsigned` is for sums of magnitudes. */
  gradientOf(pairs: readonly [Variable, Matrix][], unsigned = false): Float64Array {
    const gradient = new Float64Array(this.count);
    for (const [variable, G] of pairs) variable.layout.fold(G, gradient, this.offsetOf(variable), unsigned);
    return gradient;
  }
}
