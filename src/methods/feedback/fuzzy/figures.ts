import { lyapunovDecayRate, scaleVertex, vertexUnits } from "../../../control/polytope.ts";
import { abscissa } from "../../../control/stability.ts";
import {
  type Complex,
  cholesky,
  largest,
  type Matrix,
  NumericalError,
  norm2,
  reciprocals,
  smallest,
} from "../../../linalg/index.ts";
import { bandCorners } from "./bands.ts";
import { type Grades, matchedGrades, offGridGrades, withMixtures } from "./grades.ts";
import type { Request } from "./request.ts";
import { blend, type Law, quadraticBlend } from "./unknowns.ts";

/** The seeded grades at which a law is tried. */
export function trialGrades({ method, memberships, bands, rules }: Request): Grades[] {
  if (method === "matched") return matchedGrades(rules.length);
  if (memberships) return offGridGrades(memberships);
  return bands ? withMixtures(bandCorners(bands)) : [];
}

/** What a law does to the loop F = Σwᵢ(Aᵢ − BᵢΣmⱼmₖKⱼₖ) at those grades, worked out without the LMIs. */
export function figuresOf(
  request: Request,
  { gains, P }: Law,
  general: (A: Matrix) => Complex[],
  symmetric: (A: Matrix) => number[],
) {
  const units = vertexUnits(request.rules);
  const rules = request.rules.map((rule) => scaleVertex(rule, units));
  const gainAt = quadraticBlend(
    gains.map((row) => row.map((K) => K.scaleRows(reciprocals(units.inputs)).scaleCols(units.states))),
  );
  const root = cholesky(P.scaleRows(units.states).scaleCols(units.states));
  if (!root) throw new NumericalError("the Lyapunov matrix is not positive definite");
  const loops = trialGrades(request).map(({ w, m }) => {
    const { A, B } = blend(rules, w);
    return A.sub(B.mul(gainAt(m)));
  });
  return {
    speed: largest(loops.map((F) => F.norm())),
    gainNorm: largest(gains.flat().map(norm2)),
    certifiedDecayRate: smallest(loops.map((F) => lyapunovDecayRate(F, root, symmetric))),
    abscissa: largest(loops.map((F) => abscissa(general(F)))),
  };
}
