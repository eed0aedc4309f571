import { defineMethod, partOf } from "../../../contract/index.ts";
import { range } from "../../../linalg/index.ts";
import { Random } from "../../../numerics/random.ts";
import { compare } from "./fouling.ts";
import { limits, prepare } from "./prepare.ts";
import { fitRecord } from "./record.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

/** An echo at 24 MHz, sampled at 100 MHz from 1.6 µs on, in a little noise. */
function exampleRecord(): number[] {
  const random = new Random(1);
  return range(100).map((i) => {
    const d = 1.6 + 0.01 * i - 2.1;
    const y = 0.09 * Math.exp(-70 * d * d) * Math.cos(2 * Math.PI * 24 * d + 0.9) + 0.003 * random.normal();
    return Number(y.toFixed(4));
  });
}

export const echo = defineMethod({
  route: "identification/echo",
  summary: "Fit Gaussian echoes to an ultrasonic record, and tell whether a pipe has fouled",
  description:
    "Fits y(t) = Σ β·exp(−α(t − τ)²)·cos(2πf(t − τ) + φ) by least squares, with starting values and the number of echoes found from the record, and gives each parameter's standard error. With the `baseline` of the clean pipe it compares the strongest echoes: the pipe is `fouled` if the amplitude has fallen by more than the noise explains.",
  request,
  result,
  examples: [
    {
      name: "A pipe against its clean signature",
      request: {
        samples: exampleRecord(),
        dt: 0.01,
        startTime: 1.6,
        baseline: { echoes: [{ bandwidth: 85, arrival: 1.95, frequency: 30, amplitude: 0.18, phase: 0.8 }] },
      },
    },
  ],
  limits,
  prepare,
  design: ({ recording, baseline, thresholds }, context) => {
    if (!baseline) return fitRecord(recording, context);
    const now = fitRecord(recording, partOf(context, 0, 0.5));
    const clean = "samples" in baseline ? fitRecord(baseline, partOf(context, 0.5, 1)) : baseline;
    return { ...now, baseline: clean, ...compare(now.echoes, clean.echoes, thresholds) };
  },
  verify,
});
