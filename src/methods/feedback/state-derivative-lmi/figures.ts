import { lyapunovDecayRate, scaleVertex, vertexUnits } from "../../../control/polytope.ts";
import { abscissa } from "../../../control/stability.ts";
import {
  type Complex,
  cholesky,
  largest,
  lu,
  type Matrix,
  NumericalError,
  norm2,
  reciprocals,
  smallest,
  solveUpperTransposed,
} from "../../../linalg/index.ts";
import type { Request } from "./schema.ts";

export interface Spectra {
  readonly general: (A: Matrix) => Complex[];
  readonly symmetric: (A: Matrix) => number[];
}

/** What K and Q prove about the loops ẋ = (I + BK)⁻¹Ax, worked out in scaled units and without the LMIs. */
export function figuresOf({ vertices, pairs, outputPeak }: Request, K: Matrix, Q: Matrix, spectra: Spectra) {
  const units = vertexUnits(vertices);
  const perState = reciprocals(units.states);
  const scaledK = K.scaleRows(reciprocals(units.inputs)).scaleCols(units.states);
  const root = cholesky(Q.scaleRows(perState).scaleCols(perState));
  if (!root) throw new NumericalError("the Lyapunov matrix is not positive definite");
  const loops = pairs.map((pair) => {
    const { A, B } = scaleVertex(pair, units);
    const mass = lu(B.mul(scaledK).shift(1));
    return { F: mass.solve(A), regularity: mass.reciprocalCondition() };
  });
  const peakBound = ({ C, initialState }: NonNullable<Request["outputPeak"]>) =>
    solveUpperTransposed(root, initialState.scaleRows(perState)).norm() * norm2(C.scaleCols(units.states).mulT(root));
  return {
    regularity: smallest(loops.map(({ regularity }) => regularity)),
    speed: largest(loops.map(({ F }) => F.norm())),
    gainNorm: norm2(K),
    abscissa: largest(loops.map(({ F }) => abscissa(spectra.general(F)))),
    // xᵀQ⁻¹x decays along F as xᵀQx does along Fᵀ.
    certifiedDecayRate: smallest(loops.map(({ F }) => lyapunovDecayRate(F.t(), root, spectra.symmetric))),
    peakBound: outputPeak && peakBound(outputPeak),
  };
}
