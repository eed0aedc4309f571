import { type Context, partOf } from "../../../contract/index.ts";
import { parallel, series } from "../../../control/connect.ts";
import { uncontrollableModes } from "../../../control/controllability.ts";
import { unstableModes } from "../../../control/marginal.ts";
import { h2Norm, hinfNorm } from "../../../control/norms.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { abscissa, unstableValues } from "../../../control/stability.ts";
import { attempt, balance, cAbs, EPS, eigenvalues, type Matrix, smallest } from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import { type CoefficientFit, fitCoefficients } from "./coefficient-fit.ts";
import { type FrequencyFit, fitFrequencies } from "./frequency-fit.ts";
import { closed, type Problem, problemOf } from "./problem.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";
import { searchGains } from "./search.ts";
import { controllerOf, gainsAt, tunedNumbers } from "./structure.ts";
import { PEAK_TOLERANCE } from "./verify-norms.ts";

/** Without some decay the optimum can sit on the stability boundary. A double integrator scatters by √ε. */
function defaultDecayRate({ plant, targetPoles }: Problem): number {
  const zero = Math.sqrt(EPS) * balance(plant.A).balanced.norm1();
  const moduli = eigenvalues(plant.A).map(cAbs);
  return smallest([-abscissa(targetPoles), ...moduli.filter((modulus) => modulus > zero)]) / 10;
}

/** No search is needed to see that a mode which no gain moves is too slow. */
function requireMovable({ drive: { A, B, C } }: Problem, decayRate: number): void {
  const modes = unstableValues([...uncontrollableModes(A, B), ...uncontrollableModes(A.t(), C.t())], 0, decayRate);
  if (modes.length === 0) return;
  throw new Refusal(
    "not-converged",
    `No gains move the loop's poles at ${describeValues(modes)}, which do not decay at the rate ${decayRate.toPrecision(3)}. They are hidden modes of the plant or the structure, or poles of the structure that a zero of the plant cancels. Remove them, or lower decayRate if they are stable.`,
    { evidence: { modes, decayRate } },
  );
}

function tuneByH2(
  request: Request,
  problem: Problem,
  fit: FrequencyFit,
  lq: CoefficientFit | undefined,
  context: Context,
) {
  const { reference, structure, maxHinfNorm, seed, decayRate = defaultDecayRate(problem) } = request;
  requireMovable(problem, decayRate);
  const starts = [
    fit.x,
    ...(lq ? [lq.x] : []),
    ...("gains" in reference ? [tunedNumbers(structure, reference.gains)] : []),
  ];
  return { x: searchGains(problem, { starts, units: fit.units, decayRate, maxHinfNorm, seed }, context), decayRate };
}

/** The loop of these tuned numbers. The search sees to stability and the bound; the `lq` gains may break either. */
function describeLoop({ maxHinfNorm = Infinity }: Request, { structure, plant, target }: Problem, x: Matrix) {
  const gains = gainsAt(structure, x);
  const controller = controllerOf(structure, gains);
  const loop = closed(series(controller, plant));
  const poles = eigenvalues(loop.A);
  const unstable = unstableModes(loop.A, 0, poles);
  if (unstable.length > 0) {
    const detail = `The best gains leave the loop with poles at ${describeValues(unstable)}, which are not stable. The h2 criterion with a decayRate keeps it stable.`;
    throw new Refusal("unstable-design", detail, { evidence: { gains, poles } });
  }
  const peak = hinfNorm(loop).gain;
  if (peak > maxHinfNorm * (1 + PEAK_TOLERANCE)) {
    const detail = `The best gains give a peak gain of ${peak.toPrecision(6)}, above maxHinfNorm. The h2 criterion searches within the bound.`;
    throw new Refusal("infeasible", detail, { evidence: { gains, hinfNorm: peak } });
  }
  return { gains, controller, poles, h2Error: h2Norm(parallel(loop, target, -1)), hinfNorm: peak };
}

export function design(request: Request, context: Context): Result {
  const { structure, criterion, maxHinfNorm = Infinity } = request;
  const problem = problemOf(request);
  if (structure.type !== "custom" && maxHinfNorm < 1) {
    throw badField("/maxHinfNorm", "must be at least 1: integral action makes the steady-state gain I", "infeasible");
  }
  const fit = fitFrequencies(problem, partOf(context, 0, 0.05));
  const coefficients = () => fitCoefficients(request, problem);
  const lq =
    criterion === "lq" ? coefficients() : attempt(() => (request.hasCoefficients ? coefficients() : undefined));
  const { x, ...demanded } = lq && criterion === "lq" ? { x: lq.x } : tuneByH2(request, problem, fit, lq, context);
  return {
    ...describeLoop(request, problem, x),
    lqResidual: lq?.residualAt(x),
    adaptability: fit.adaptability,
    ...demanded,
    linearized: request.model.bilinear && problem.plant,
  };
}
