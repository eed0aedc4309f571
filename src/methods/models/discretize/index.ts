import { z } from "zod";
import { type Context, defineMethod, field, out, readPlant } from "../../../contract/index.ts";
import { sampleByTustin, sampleWithHold, sampleWithRamps, tustinRate } from "../../../control/discretize.ts";
import { highestFrequency } from "../../../control/frequency.ts";
import { isSingularToRounding } from "../../../control/marginal.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { matchRoots, realizeRoots, zeroPoleGain } from "../../../control/transfer.ts";
import { eigenvalues } from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import { METHODS, type Sampling, verifySampling } from "./verify.ts";

function byTustin({ plant, dt, prewarp }: Sampling): Plant {
  const alpha = tustinRate(dt, prewarp);
  if (isSingularToRounding(plant.A.shift(-alpha), plant.A.abs().shift(alpha))) {
    const detail = `Tustin's rule sends the pole at ${alpha} to infinity, so the result has no state-space form. Choose another dt.`;
    throw new Refusal("improper", detail, { evidence: { pole: alpha } });
  }
  return sampleByTustin(plant, dt, alpha);
}

const RULES = {
  zoh: ({ plant, dt }: Sampling) => sampleWithHold(plant, dt),
  foh: ({ plant, dt }: Sampling) => sampleWithRamps(plant, dt),
  tustin: byTustin,
  matched: ({ plant, dt }: Sampling) => realizeRoots(matchRoots(zeroPoleGain(plant), dt), dt),
};

function warnOfAliasing({ plant, dt, method }: Sampling, warn: Context["warn"]): void {
  const aliased = method === "tustin" ? [] : eigenvalues(plant.A).filter(({ im }) => im >= highestFrequency(dt));
  if (aliased.length === 0) return;
  warn(
    "aliased-modes",
    `The modes at ${describeValues(aliased)} oscillate at or above the Nyquist frequency, and the samples show them as slower ones. A shorter dt avoids that.`,
  );
}

export const discretize = defineMethod({
  route: "models/discretize",
  summary: "Sample a continuous plant",
  description:
    "`zoh` is exact for an input that is held between samples, and `foh` for one that is joined by straight lines. `tustin` substitutes s = (2/dt)(z − 1)/(z + 1). `matched` sends each pole and zero r to e^(r·dt) and keeps the gain at low frequency. Only `zoh` keeps the meaning of the states.",
  request: z.strictObject({
    plant: field.plant("The continuous plant."),
    dt: z.number().positive().describe("The sample period."),
    method: z.enum(METHODS).default("zoh").describe("The rule. `matched` needs one input and one output."),
    prewarp: z
      .number()
      .min(0)
      .optional()
      .describe("For `tustin`: the frequency, in rad/s, at which the response is kept exactly."),
  }),
  result: z.strictObject({ plant: out.plant("The discrete plant.") }),
  examples: [
    {
      name: "A motor behind a hold",
      request: {
        plant: {
          A: [
            [0, 1],
            [0, -2],
          ],
          B: [[0], [4]],
          C: [[1, 0]],
        },
        dt: 0.05,
      },
    },
    {
      name: "A notch filter that keeps its frequency",
      request: { plant: { num: [1, 2, 2500], den: [1, 50, 2500] }, dt: 0.02, method: "tustin", prewarp: 50 },
    },
  ],
  limits: { states: 1000 },
  prepare: ({ plant: given, dt, method, prewarp }, limits): Sampling => {
    const plant = readPlant(given, limits, { time: "continuous", staticAllowed: true });
    const { m, p } = sizesOf(plant);
    if (method === "matched" && m * p > 1) {
      throw badField("/method", `"matched" needs one input and one output, but the plant has ${m} and ${p}`);
    }
    if (prewarp !== undefined && method !== "tustin") throw badField("/prewarp", 'belongs to the method "tustin" only');
    if (prewarp !== undefined && prewarp >= highestFrequency(dt)) {
      throw badField("/prewarp", `must be below the Nyquist frequency, ${highestFrequency(dt)} rad/s`);
    }
    return { plant, dt, method, prewarp };
  },
  design: (request, { warn }) => {
    warnOfAliasing(request, warn);
    return { plant: RULES[request.method](request) };
  },
  verify: (request, result) => verifySampling(request, result.plant),
});
