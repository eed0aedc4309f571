import { type Context, partOf } from "../../../contract/index.ts";
import { designCore } from "../../../control/periodic/tracker.ts";
import { largest } from "../../../linalg/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { describePoint, type OperatingPoint, operatingPoints } from "./family.ts";
import { frozenH2Norm, frozenRadius } from "./frozen.ts";
import type { Request } from "./request.ts";
import { respond } from "./respond.ts";
import { planFit, type Schedule, withCore } from "./schedule.ts";
import type { Result } from "./schema.ts";

/** The best core for one point. A refusal names the point. */
function designAt({ wiring, weights }: Request, { at, plant }: OperatingPoint) {
  try {
    return designCore(plant, wiring, weights);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const evidence = { ...error.details.evidence, at };
    throw new Refusal(error.code, `At ${describePoint(at)}: ${error.message}`, { evidence });
  }
}

function fit(request: Request, points: OperatingPoint[], { progress }: Context) {
  const grid = points.map(({ at }) => at);
  const { shares, ...basis } = planFit(grid, request.degree);
  let coefficients: Schedule["coefficients"] = [];
  const optimalH2Norms = points.map((point, i) => {
    progress(i / points.length, "designing at each point");
    const { core, h2Norm } = designAt(request, point);
    coefficients = withCore(coefficients, core, shares.getCol(i));
    return h2Norm;
  });
  return { schedule: { ...basis, coefficients }, optimalH2Norms };
}

/** The spectral radii at these points, if all are below 1. */
function stableRadii(request: Request, schedule: Schedule, points: OperatingPoint[], { progress }: Context): number[] {
  const radii = points.map((point, i) => {
    progress(i / points.length, "closing the frozen loops");
    return frozenRadius(request, schedule, point);
  });
  const spectralRadius = largest(radii);
  if (spectralRadius < 1) return radii;
  const { at } = points[radii.indexOf(spectralRadius)];
  const detail = `The fitted controller does not stabilize the plant at ${describePoint(at)}, where the spectral radius is ${spectralRadius.toPrecision(4)}. Add points, raise degree, or schedule over a smaller range.`;
  throw new Refusal("unstable-design", detail, { evidence: { at, spectralRadius } });
}

export function design(request: Request, context: Context): Result {
  const { source, wiring, run } = request;
  const { points, between } = operatingPoints(request);
  const { schedule, optimalH2Norms } = fit(request, points, partOf(context, 0, 0.4));
  const radii = stableRadii(request, schedule, [...points, ...between], partOf(context, 0.4, 0.6));
  const scheduledH2Norms = points.map((point, i) => {
    context.progress(0.6 + (0.2 * i) / points.length, "costing the frozen loops");
    return frozenH2Norm(request, schedule, point);
  });
  context.warn(
    "frozen-stability-only",
    "Stability is shown only with α held still, at the points that were tested. A fast change of α may still upset the loop: simulate the manoeuvres that you expect.",
  );
  if ("points" in source && source.realized) {
    context.warn(
      "realized-points",
      "Each transfer matrix is realized by itself, so the states may differ from point to point and the fit may be poor between them. Send state-space plants in common coordinates.",
    );
  }
  return {
    period: wiring.gates.length,
    ...schedule,
    optimalH2Norms,
    scheduledH2Norms,
    spectralRadii: radii.slice(0, points.length),
    spectralRadius: largest(radii),
    response: run && "model" in source ? respond(source, wiring, schedule, run, partOf(context, 0.8, 1)) : undefined,
  };
}
