import {
  above,
  atLeast,
  atMost,
  below,
  type Check,
  type Context,
  defineMethod,
  independentEigenvalues,
  independentSymmetricEigenvalues,
  positiveDefiniteCheck,
} from "../../../contract/index.ts";
import { figuresCheck, inconclusiveCheck } from "../../../contract/polytope.ts";
import { algebraicLoop, requireRegular, warnOfAlgebraicLoop } from "../../../control/derivative-feedback.ts";
import { defaultTolerance, eigenvalues, norm2, solveRight, symmetricEigenvalues } from "../../../linalg/index.ts";
import { figuresOf } from "./figures.ts";
import { Inequalities } from "./inequalities.ts";
import { limits, prepare, type Request, type Result, request, result } from "./schema.ts";

function design(request: Request, { progress, warn }: Context): Result {
  const { vertices, pointers, lyapunovFloor: floor } = request;
  for (const [i, { A }] of vertices.entries()) requireRegular(A, pointers[i]);
  const inequalities = new Inequalities(request);
  const share = floor ? 0.5 : 1;
  const { margin, solution: widest } = inequalities.largestMargin((fraction) =>
    progress(share * fraction, "largest margin"),
  );
  if (!widest) return { verdict: "inconclusive", margin };
  const solution = floor
    ? inequalities.leastGain(floor, (fraction) => progress(share + share * fraction, "least gain"))
    : widest;
  if (!solution) {
    warn(
      "floor-too-large",
      "A design exists, but none with Q ⪰ lyapunovFloor·I keeps the output bound. Lower lyapunovFloor.",
    );
    return { verdict: "inconclusive", margin: 0 };
  }
  const { Q, Y } = solution;
  const K = solveRight(Y, Q);
  const { regularity, speed, ...figures } = figuresOf(request, K, Q, {
    general: eigenvalues,
    symmetric: symmetricEigenvalues,
  });
  const loop = algebraicLoop(
    K,
    vertices.map(({ B }) => B),
  );
  warnOfAlgebraicLoop(warn, loop);
  const cost = floor && { gainCost: norm2(Y) ** 2, gainBound: norm2(Y) / floor };
  return { verdict: "feasible", margin, K, Q, ...figures, loopRadius: loop.radius, ...cost };
}

function verify(request: Request, result: Result): Check[] {
  const { K, Q } = result;
  if (result.verdict === "inconclusive" || !K || !Q) return [inconclusiveCheck(result.margin)];
  const definite = positiveDefiniteCheck("q-positive-definite", Q);
  if (!definite.passed) return [definite];
  const { decayRate, outputPeak } = request;
  const found = figuresOf(request, K, Q, {
    general: independentEigenvalues,
    symmetric: independentSymmetricEigenvalues,
  });
  const rounding = defaultTolerance(Q.rows);
  const checks = [
    definite,
    above("loop-solvable", found.regularity, rounding),
    below("abscissa", found.abscissa, -decayRate),
    atLeast("certified-decay-rate", found.certifiedDecayRate, decayRate + rounding * found.speed),
    figuresCheck([
      [result.gainNorm, found.gainNorm],
      [result.abscissa, found.abscissa, found.speed],
      [result.certifiedDecayRate, found.certifiedDecayRate, 1e-6 * found.speed],
      [result.peakBound ?? 0, found.peakBound ?? 0],
    ]),
  ];
  if (outputPeak) checks.push(atMost("peak-bound", found.peakBound ?? Infinity, outputPeak.bound));
  // ‖K‖ meets its bound exactly where Q sits on its floor, which the solver holds to its tolerance.
  if (request.lyapunovFloor) checks.push(atMost("gain-bound", found.gainNorm, (result.gainBound ?? 0) * (1 + 1e-9)));
  return checks;
}

export const stateDerivativeLmi = defineMethod({
  route: "feedback/state-derivative-lmi",
  summary: "State-derivative feedback for a plant with uncertain or failing parts",
  description:
    "One gain of u = −Kẋ for a polytope of plants, with a common Lyapunov function that also covers jumps inside it, and optionally a decay rate, an output bound and the least gain (Cardim, Teixeira, Assunção and Faria, 2008).",
  request,
  result,
  examples: [
    {
      name: "A mass on a spring whose damper may fail",
      request: {
        vertices: [
          {
            A: [
              [0, 1],
              [-100, -2],
            ],
            B: [[0], [1]],
          },
          {
            A: [
              [0, 1],
              [-100, 0],
            ],
            B: [[0], [1]],
          },
        ],
        decayRate: 1,
        outputPeak: { C: [[1, 0]], initialState: [0.1, 0], bound: 0.15 },
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
