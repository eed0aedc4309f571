import {
  type CompensatorRequest,
  type CompensatorResult,
  compensatorRequest,
  compensatorResult,
  describeCompensator,
  designStableParts,
  readCompensatorRequest,
} from "../../contract/compensator/compensator.ts";
import { THREE_TANKS } from "../../contract/compensator/examples.ts";
import { compensatorChecks, estimatorIn, loopResponseCheck } from "../../contract/compensator/loop-checks.ts";
import { describeGains, observerIn } from "../../contract/compensator/observer-spec.ts";
import { type Check, defineMethod, field, shaped } from "../../contract/index.ts";
import { estimatorOf } from "../../control/compensator/assembly.ts";
import { referenceGain } from "../../control/compensator/feedback.ts";
import { sizesOf } from "../../control/plant.ts";
import type { Matrix } from "../../linalg/index.ts";

type Request = CompensatorRequest & { readonly feedthroughGain?: Matrix };

/** The returned forms hold the estimator of the returned gains, and no other with the same poles. */
function estimatorCheck({ plant, observer, feedthroughGain }: Request, result: CompensatorResult): Check {
  const wanted = estimatorOf(observerIn(plant, observer, result), result.K, feedthroughGain);
  return loopResponseCheck("estimator-of-gains", wanted, estimatorIn(result.antiWindup, result.order));
}

export const observerBased = defineMethod({
  route: "compensators/observer-based",
  summary: "State feedback and an observer as one compensator",
  description:
    "The compensator u = Mr − û, where û = Kx̂ + F₁(y₁ − C₁x̂) comes from an observer of full or reduced order. It is returned in state space, in a form that does not wind up, and as a matrix fraction. The reference sees only the poles of A − BK. A fraction too ill-conditioned to verify is left out, with the warning `polynomials-omitted`.",
  request: compensatorRequest.extend({
    feedthroughGain: field
      .matrix("F₁, m × (p − κ): a direct path from the filtered outputs that moves no pole. Zero by default.")
      .optional(),
  }),
  result: compensatorResult,
  examples: [
    {
      name: "Three tanks with two level sensors",
      request: {
        plant: THREE_TANKS,
        feedback: { poles: [-1, -1.5, -2] },
        observer: { direct: [0, 1], poles: [-4] },
      },
    },
    {
      name: "A fast loop on a lag of third order, safe under any input limit",
      request: {
        plant: {
          A: [
            [0, 1, 0],
            [0, 0, 1],
            [-1, -3, -3],
          ],
          B: [[0], [0], [1]],
          C: [[1, 0, 0]],
        },
        feedback: { poles: [-7, -8, -9] },
        observer: { noise: { Q: 100, R: 0.01 } },
        windupWeight: [[3, 2, 0.5]],
      },
    },
  ],
  limits: { states: 200 },
  prepare: (fields, limits): Request => {
    const request = readCompensatorRequest(fields, limits);
    const { m, p } = sizesOf(request.plant);
    const shape = { rows: m, cols: p - request.observer.direct.length };
    return {
      ...request,
      feedthroughGain: fields.feedthroughGain && shaped(fields.feedthroughGain, "/feedthroughGain", shape),
    };
  },
  design: (request, { warn }) => {
    const { plant, controlled, feedthroughGain } = request;
    const { K, observer, poles } = designStableParts(request, warn);
    const M = referenceGain(plant, K, controlled);
    const forms = describeCompensator(request, { K, M }, estimatorOf(observer, K, feedthroughGain), warn);
    return { K, M, ...describeGains(observer), poles, ...forms };
  },
  verify: (request, result) => [...compensatorChecks(request, result), estimatorCheck(request, result)],
});
