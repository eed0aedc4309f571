import { type Context, defineMethod } from "../../../contract/index.ts";
import type { Matrix } from "../../../linalg/index.ts";
import { atUnitSize, bilinearImage, scaledImage } from "./polynomial.ts";
import { LARGEST_RADIUS, spectralRadius } from "./radius.ts";
import { limits, prepare, type Result, request, result } from "./schema.ts";
import { stages } from "./stages.ts";
import { verify } from "./verify.ts";
import { continuousCoordinate, judge } from "./witness.ts";

function bothRadii(B: Matrix, { progress }: Context) {
  return [B, B.t()].map((side, k) => {
    progress(k / 2, `largest root in variable ${k + 1}`);
    return spectralRadius(side);
  });
}

function judgeDiscrete(coefficients: Matrix, context: Context): Omit<Result, "degrees"> {
  const B = atUnitSize(coefficients);
  const radii = bothRadii(B, context);
  const { verdict, zero } = judge(B, radii, false);
  return {
    verdict,
    witness: zero,
    spectralRadii: radii.map(({ value }) => (value > LARGEST_RADIUS ? Infinity : value)),
    peakAngles: radii.map(({ x }) => x),
    ...stages(B, radii[0].x, verdict === "stable"),
  };
}

function judgeContinuous(coefficients: Matrix, context: Context): Omit<Result, "degrees"> {
  const { B, units } = scaledImage(coefficients);
  const { verdict, zero } = judge(B, bothRadii(B, context), true);
  return {
    verdict,
    witness: zero?.map((z, k) => continuousCoordinate(z, units[k])),
    discreteCoefficients: bilinearImage(coefficients),
  };
}

export const bivariate = defineMethod({
  route: "stability/bivariate",
  summary: "Decide whether a polynomial in two variables is stable",
  description:
    "For 2-D filters, repetitive processes and networks in two frequencies. Stable means no zero with |z₁| ≥ 1 and |z₂| ≥ 1, or none with Re s₁ ≥ 0 and Re s₂ ≥ 0, points at infinity included. The largest root over the circle is found by level sets, so no resonance is too narrow. Any other verdict comes with a zero that shows it.",
  request,
  result,
  examples: [
    {
      name: "A second-order recursive image filter",
      request: {
        discrete: true,
        coefficients: [
          [1, 0.5, 0.25],
          [0.5, 0.25, 0],
          [0.25, 0, 0],
        ],
      },
    },
    {
      name: "A network that is stable only in the strict sense",
      request: {
        discrete: false,
        coefficients: [
          [1, 0],
          [1, 1],
        ],
      },
    },
  ],
  limits,
  prepare,
  design: ({ discrete, coefficients }, context) => ({
    ...(discrete ? judgeDiscrete : judgeContinuous)(coefficients, context),
    degrees: [coefficients.rows - 1, coefficients.cols - 1],
  }),
  verify,
});
