// To first order Φ − Φm = Sm·PK·Sm − Sm·Φm with Sm = I − Φm, which is linear in the tuned numbers.
import type { Context } from "../../../contract/index.ts";
import { frequencyResponder } from "../../../control/frequency.ts";
import {
  attempt,
  cAbs,
  complex,
  Householder,
  hcat,
  largest,
  leastSquares,
  Matrix,
  norm,
  range,
  rank,
  smallest,
  vcat,
} from "../../../linalg/index.ts";
import type { Problem } from "./problem.ts";
import type { Result } from "./schema.ts";
import { effectOn, tunedEntries } from "./structure.ts";

const FREQUENCIES = 200;
/** The frequencies reach this factor beyond the reference's poles at either end. */
const MARGIN = 30;
const RANK_RULE = { tolerance: 1e-10 };
/** A relative residual below this is an exact match. */
const EXACT = 1e-8;

export interface FrequencyFit {
  readonly x: Matrix;
  /** For each tuned number, the size at which it alone has as much effect as the reference. */
  readonly units: number[];
  readonly adaptability: Result["adaptability"];
}

/** The triangular factor of the equations [L N] at all frequencies, each weighted by √ω as the integral over log ω asks. */
function compressedEquations({ structure, drive, target, targetPoles }: Problem, { progress }: Context): Matrix {
  const [driveAt, targetAt] = [frequencyResponder(drive), frequencyResponder(target)];
  const equationsAt = (w: number) => {
    const wanted = targetAt(complex(0, w));
    const S = wanted.scale(complex(-1)).add(Matrix.identity(structure.p));
    const [left, right] = [S.mul(driveAt(complex(0, w))), S.mul(wanted)];
    const re = effectOn(structure, left.re, S.re).sub(effectOn(structure, left.im, S.im));
    const im = effectOn(structure, left.re, S.im).add(effectOn(structure, left.im, S.re));
    const rows = vcat(hcat(re, Matrix.column(right.re.data)), hcat(im, Matrix.column(right.im.data)));
    return rows.scale(Math.sqrt(w));
  };
  const [low, high] = [smallest(targetPoles.map(cAbs)) / MARGIN, largest(targetPoles.map(cAbs)) * MARGIN];
  return range(FREQUENCIES).reduce(
    (R, k) => {
      progress(k / FREQUENCIES, "fitting the frequency response");
      // A frequency that falls on an undamped pole is left out.
      const rows = attempt(() => equationsAt(low * (high / low) ** (k / (FREQUENCIES - 1))));
      return rows ? new Householder(vcat(R, rows)).R : R;
    },
    Matrix.zeros(tunedEntries(structure).length + 1),
  );
}

export function fitFrequencies(problem: Problem, context: Context): FrequencyFit {
  const equations = compressedEquations(problem, context);
  const count = equations.cols - 1;
  const N = equations.sliceCols(count);
  const units = range(count).map((j) => N.norm() / (norm(equations.getCol(j)) || N.norm()));
  const L = equations.sliceCols(0, count).scaleCols(units);
  const scaled = leastSquares(L, N, RANK_RULE);
  const match = L.mul(scaled).sub(N).norm() < EXACT * N.norm() ? "complete" : "partial";
  return { x: scaled.scaleRows(units), units, adaptability: rank(L, RANK_RULE) < count ? "weak" : match };
}
