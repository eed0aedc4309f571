import {
  atLeast,
  below,
  type Check,
  type Context,
  defineMethod,
  independentEigenvalues,
  independentSymmetricEigenvalues,
  positiveDefiniteCheck,
} from "../../../contract/index.ts";
import { figuresCheck, inconclusiveCheck } from "../../../contract/polytope.ts";
import { defaultTolerance, eigenvalues, symmetricEigenvalues } from "../../../linalg/index.ts";
import { fitBands, requireNonEmptyBands, requireWithinBands } from "./bands.ts";
import { bandConditions, matchedConditions, solveOnSamples } from "./conditions.ts";
import { figuresOf } from "./figures.ts";
import { gridGrades, offGridGrades } from "./grades.ts";
import { limits, prepare, type Request } from "./request.ts";
import { type Result, request, result } from "./schema.ts";
import { Unknowns } from "./unknowns.ts";

function design(request: Request, { progress }: Context): Result {
  const { method, memberships, bands: given } = request;
  const grid = memberships ? gridGrades(memberships) : [];
  if (given) requireNonEmptyBands(given);
  if (given && memberships && request.gradeCount === request.rules.length) requireWithinBands(given, grid);
  const bands = method === "bands" ? (given ?? fitBands(grid)) : undefined;
  const unknowns = new Unknowns(request);
  const { margin, values } =
    method === "samples" && memberships
      ? solveOnSamples(unknowns, [...grid, ...offGridGrades(memberships)], progress)
      : unknowns.solve(bands ? bandConditions(unknowns, bands) : matchedConditions(unknowns), progress);
  if (!values) return { verdict: "inconclusive", method, margin, bands };
  const law = unknowns.lawAt(values);
  const { speed, ...figures } = figuresOf(request, law, eigenvalues, symmetricEigenvalues);
  return { verdict: "feasible", method, margin, bands, ...law, ...figures };
}

function verify(request: Request, result: Result): Check[] {
  const { gains, P } = result;
  if (result.verdict === "inconclusive" || !gains || !P) return [inconclusiveCheck(result.margin)];
  const definite = positiveDefiniteCheck("p-positive-definite", P);
  if (!definite.passed) return [definite];
  const found = figuresOf(request, { gains, P }, independentEigenvalues, independentSymmetricEigenvalues);
  return [
    definite,
    atLeast(
      "certified-decay-rate",
      found.certifiedDecayRate,
      request.decayRate + defaultTolerance(P.rows) * found.speed,
    ),
    below("abscissa", found.abscissa, -request.decayRate),
    figuresCheck([
      [result.gainNorm, found.gainNorm],
      [result.abscissa, found.abscissa, found.speed],
      [result.certifiedDecayRate, found.certifiedDecayRate, 1e-6 * found.speed],
    ]),
  ];
}

export const fuzzy = defineMethod({
  route: "feedback/fuzzy",
  summary: "A blended state feedback for a Takagi-Sugeno model, with simpler grades than the plant's",
  description:
    "u = −ΣΣmⱼmₖKⱼₖx for ẋ = Σwᵢ(Aᵢx + Bᵢu), with a common quadratic Lyapunov function (Lam and Narimani, 2008). The result speaks of the blended model while the premise variables stay in range, not of a plant that the model only approximates.",
  request,
  result,
  examples: [
    {
      name: "An inverted pendulum up to 80°, under triangular grades",
      request: {
        rules: [
          {
            A: [
              [0, 1],
              [17.29, 0],
            ],
            B: [[0], [-0.1765]],
          },
          {
            A: [
              [0, 1],
              [10.4, 0],
            ],
            B: [[0], [-0.026]],
          },
        ],
        memberships: {
          variables: [{ name: "theta", min: -1.4, max: 1.4 }],
          plantGrades: ["cos(theta) - cos(1.4)", "1 - cos(theta)"],
          controllerGrades: ["1.4 - abs(theta)", "abs(theta)"],
        },
        decayRate: 0.5,
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
