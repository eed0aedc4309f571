import { z } from "zod";
import { defineMethod, field, out, readPlant } from "../../../contract/index.ts";
import { schurPlant, systemNorms } from "../../../control/norms.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { verifyNorms } from "./verify.ts";

export const norms = defineMethod({
  route: "analysis/norms",
  summary: "The H2 and H∞ norms and the Hankel singular values",
  description:
    "The H∞ norm comes from the eigenvalues of a Hamiltonian matrix, so no resonance is too sharp for it. The H2 norm and the Hankel values come from factors of the Gramians. Both norms are infinite if any mode is not stable, hidden or not.",
  request: z.strictObject({ plant: field.plant() }),
  result: z.strictObject({
    h2Norm: out.extended(
      "The root of the energy in the impulse response. Infinite also for a continuous plant with D ≠ 0.",
    ),
    hinfNorm: out.extended("The largest singular value of the response over all frequencies."),
    peakFrequency: out.extended("Where that is reached, in rad/s. Left out for a plant that is not stable.").optional(),
    hankelSingularValues: out
      .vector("One for each state, falling. Left out for a plant that is not stable.")
      .optional(),
    stable: z.boolean().describe("Whether every pole is inside the stable region by more than rounding."),
  }),
  examples: [{ name: "A lightly damped resonance", request: { plant: { num: [100], den: [1, 0.4, 100] } } }],
  limits: { states: 1000 },
  prepare: ({ plant }, limits) => readPlant(plant, limits, { staticAllowed: true }),
  design: (plant, { warn }) => {
    const reduced = schurPlant(plant);
    if (reduced.unstable.length > 0) {
      warn(
        "unstable-plant",
        `The modes at ${describeValues(reduced.unstable)} are not stable, so the norms are infinite. If they are hidden, models/minimal removes them.`,
      );
      return { h2Norm: Infinity, hinfNorm: Infinity, stable: false };
    }
    const { h2, peak, hankel } = systemNorms(reduced);
    return {
      h2Norm: h2,
      hinfNorm: peak.gain,
      peakFrequency: peak.frequency,
      hankelSingularValues: hankel,
      stable: true,
    };
  },
  verify: verifyNorms,
});
