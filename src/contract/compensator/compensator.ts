// The request and the result of an observer-based compensator.
import { z } from "zod";
import {
  antiWindupOf,
  requireStablePoles,
  stablePoles,
  withoutLimits,
  withWindupElement,
} from "../../control/compensator/assembly.ts";
import { feedbackFraction, feedbackGain } from "../../control/compensator/feedback.ts";
import { designObserver, type Observer } from "../../control/compensator/observer.ts";
import { meetsCircleCriterion, windupGainFor } from "../../control/compensator/windup.ts";
import { closedLoopDenominator } from "../../control/fractions/denominator.ts";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { type Complex, eigenvalues, type Matrix } from "../../linalg/index.ts";
import { PolynomialMatrix, type PolynomialRows } from "../../numerics/polynomial-matrix.ts";
import { badField } from "../../numerics/refusal.ts";
import type { Check } from "../checks.ts";
import * as field from "../field.ts";
import type { Context } from "../method.ts";
import * as out from "../out.ts";
import { warnOfPlacement } from "../placement.ts";
import { readPlant } from "../plant.ts";
import { verifiedOrOmitted } from "../polynomial-matrix.ts";
import { shaped } from "../shape.ts";
import { closedLoopDenominatorChecks } from "./denominators.ts";
import { type FeedbackRequest, lawFields } from "./feedback.ts";
import { describeFraction, fractionResult } from "./fraction.ts";
import type { ObserverRequest } from "./observer.ts";
import { observerGainsResult } from "./observer-spec.ts";
import {
  controlledField,
  feedbackSpec,
  observerSpec,
  readControlled,
  readFeedbackSpec,
  readObserverSpec,
} from "./specs.ts";

export const compensatorRequest = z.strictObject({
  plant: field.plant("The plant: strictly proper, controllable and observable."),
  dt: field.samplePeriod,
  feedback: feedbackSpec.describe(
    "The state feedback, by exactly one of: `poles`, alone or with vectors; `rowPoles`; `K`; `closedLoopDenominator`; `Q` and `R`.",
  ),
  observer: observerSpec.describe(
    "The observer, by exactly one of: `poles`, alone or with vectors; `L` and `directGain`; `closedLoopDenominator`; `noise`.",
  ),
  controlled: controlledField,
  windupWeight: field
    .matrix(
      "For a stable continuous plant: any m × n matrix, from which an element is made that excludes plant windup. A larger one recovers faster.",
    )
    .optional(),
});

export interface CompensatorRequest extends FeedbackRequest, ObserverRequest {
  readonly windupWeight?: Matrix;
}

export function readCompensatorRequest(
  fields: z.output<typeof compensatorRequest>,
  limits: { readonly states: number },
): CompensatorRequest {
  const plant = readPlant(fields.plant, limits, { strictlyProper: true, dt: fields.dt });
  const { n, m } = sizesOf(plant);
  if (fields.windupWeight && plant.dt > 0)
    throw badField("/windupWeight", "needs a continuous plant", "not-continuous");
  return {
    plant,
    feedback: readFeedbackSpec({ ...fields.feedback, controlled: fields.controlled }, plant, "/feedback"),
    observer: readObserverSpec(fields.observer, plant, "/observer"),
    controlled: readControlled(fields.controlled, plant),
    windupWeight: fields.windupWeight && shaped(fields.windupWeight, "/windupWeight", { rows: m, cols: n }),
  };
}

export const compensatorResult = z.strictObject({
  ...lawFields,
  ...observerGainsResult.shape,
  controller: out.plant("The compensator, with the inputs [r; y] and the output u, sign included."),
  order: z.int().describe("The number of states of `controller`."),
  poles: out.spectrum("The poles of the closed loop: those of A − BK, then those of the estimator."),
  antiWindup: out.plant(
    "The same compensator with the inputs [r; y; uₛ], where uₛ is u after the actuator's limits. Its states do not wind up.",
  ),
  fraction: fractionResult.optional(),
  plantWindup: z
    .enum(["excluded", "inconclusive"])
    .describe(
      "`excluded` if the circle criterion proves the loop with `antiWindup` globally stable for any input limits.",
    ),
  windupGain: out
    .matrix("With `windupWeight`: K_Ω, for which the loop around the limiter is K_Ω(sI − A)⁻¹B.")
    .optional(),
  windupDenominator: out
    .polynomialMatrix("With `windupWeight`: Ω = D + K_Ω·Nₓ, padded like the feedback's `D`.")
    .optional(),
});

export type CompensatorResult = z.output<typeof compensatorResult>;

/** The gain and the observer of the specs, with the poles of both. Refuses with `unstable-design` unless they are stable. */
export function designStableParts(
  request: CompensatorRequest,
  warn: Context["warn"],
): { K: Matrix; observer: Observer; poles: Complex[] } {
  const { plant } = request;
  if (request.feedback.kind === "rows") requireStablePoles(request.feedback.rowPoles.flat(), plant.dt, "feedback");
  const K = feedbackGain(plant, request.feedback);
  const observer = designObserver(plant, request.observer);
  const polesOf = (part: "feedback" | "observer", F: Matrix) => {
    const spec = request[part];
    if (!("poles" in spec)) return stablePoles(F, plant.dt, part);
    requireStablePoles(spec.poles, plant.dt, part);
    const poles = eigenvalues(F);
    warnOfPlacement(warn, spec.poles, poles, plant.dt);
    return poles;
  };
  return {
    K,
    observer,
    poles: [...polesOf("feedback", plant.A.sub(plant.B.mul(K))), ...polesOf("observer", observer.observer.A)],
  };
}

export function windupDenominatorChecks(
  { plant, feedback }: FeedbackRequest,
  K: Matrix,
  omega: PolynomialRows,
): Check[] {
  const loop = { plant, K, poles: eigenvalues(plant.A.sub(plant.B.mul(K))) };
  const D = feedback.D ?? feedbackFraction(plant, feedback).D;
  return closedLoopDenominatorChecks("windup-denominator", loop, PolynomialMatrix.fromRows(omega), D);
}

type Forms = Pick<
  CompensatorResult,
  "controller" | "order" | "antiWindup" | "fraction" | "plantWindup" | "windupGain" | "windupDenominator"
>;

/** The forms of u = Mr − û, where the stable `estimator` makes û, the estimate of Kx, from [uₛ; y]. */
export function describeCompensator(
  request: CompensatorRequest,
  { K, M }: { K: Matrix; M: Matrix },
  estimator: Plant,
  warn: Context["warn"],
): Forms {
  const { plant, feedback, windupWeight } = request;
  const antiWindup = antiWindupOf(estimator, M);
  const windupGain = windupWeight && windupGainFor(plant, windupWeight);
  const forms = {
    controller: withoutLimits(antiWindup),
    order: estimator.A.rows,
    fraction: describeFraction(plant, K, estimator, warn),
  };
  if (!windupGain)
    return { ...forms, antiWindup, plantWindup: meetsCircleCriterion(plant, K) ? "excluded" : "inconclusive" };
  const windupDenominator = verifiedOrOmitted(
    warn,
    "windupDenominator",
    (omega: number[][][]) => windupDenominatorChecks(request, windupGain, omega),
    () => {
      const fraction = feedbackFraction(plant, feedback);
      return closedLoopDenominator(fraction, windupGain).padColumns(fraction.degrees);
    },
  );
  return {
    ...forms,
    antiWindup: withWindupElement(plant, antiWindup, K, windupGain),
    plantWindup: "excluded",
    windupGain,
    windupDenominator,
  };
}
