import { z } from "zod";
import { defineMethod, field, holds, out, readPlant, withinLimit } from "../../contract/index.ts";
import { responseCheck } from "../../contract/same-response.ts";
import { type Evaluation, frequencyPoint, normwiseEvaluator, probePointsOf } from "../../control/frequency.ts";
import { resolvingGrid } from "../../control/frequency-grid.ts";
import { minimalRealization } from "../../control/minimal.ts";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { realizeInChains, type TransferMatrix } from "../../control/realize.ts";
import { transferMatrix } from "../../control/transfer.ts";
import { type Complex, ComplexMatrix, cAbs, cDiv, complex, EPS, eigenvalues, Matrix } from "../../linalg/index.ts";
import { type Polynomial, polyComplexValue, polyPad, polyValue } from "../../numerics/polynomial.ts";

/** Above this relative error from the rounding of its coefficients, a transfer function earns a warning. */
const FRAGILE = 1e-6;

/** p(s) by Horner's rule, with its error bound. Beyond the unit circle both are divided by s^degree. */
function horner(p: Polynomial, degree: number, s: Complex): { value: Complex; error: number } {
  const [q, x] = cAbs(s) > 1 ? [polyPad(p, degree + 1).reverse(), cDiv(complex(1), s)] : [p, s];
  return { value: polyComplexValue(q, x), error: 4 * p.length * EPS * polyValue(q.map(Math.abs), cAbs(x)) };
}

/** The value of a proper transfer matrix, with the error that the rounding of its coefficients causes. */
function evaluateTransfer({ num, den }: TransferMatrix, s: Complex): Evaluation {
  const error = Matrix.zeros(num.length, num[0].length);
  const value = ComplexMatrix.build(error.rows, error.cols, (i, j) => {
    const degree = Math.max(num[i][j].length, den[i][j].length) - 1;
    const [top, bottom] = [horner(num[i][j], degree, s), horner(den[i][j], degree, s)];
    const ratio = cDiv(top.value, bottom.value);
    error.set(i, j, (top.error + cAbs(ratio) * bottom.error) / cAbs(bottom.value));
    return ratio;
  });
  return { value, error };
}

/** The transfer matrix as it was sent, if it was. */
function sentTransfer({ num, den, dt = 0 }: field.GivenPlant): TransferMatrix | undefined {
  if (!num || !den) return undefined;
  const isCommon = den.length === 1 && den[0].length === 1;
  return { num, den: isCommon ? num.map((row) => row.map(() => den[0][0])) : den, dt };
}

/** A sent transfer matrix, with the error that cancelling its shared poles may cause, even in an entry that is zero. */
function sentEvaluator(sent: TransferMatrix, order: number): (s: Complex) => Evaluation {
  const chains = realizeInChains(sent);
  const uncancelled = chains.A.rows > order ? normwiseEvaluator(chains) : undefined;
  return (s) => {
    const { value, error } = evaluateTransfer(sent, s);
    return { value, error: uncancelled ? error.add(uncancelled(s).error) : error };
  };
}

/** A frequency at which the coefficients no longer determine a denominator's value. */
function fragileFrequency(plant: Plant, { den, dt }: TransferMatrix): number | undefined {
  const longest = den.flat().reduce((a, b) => (b.length > a.length ? b : a));
  return resolvingGrid(eigenvalues(plant.A), dt).find((frequency) => {
    const { value, error } = horner(longest, longest.length - 1, frequencyPoint(frequency, dt));
    return error > 4 * longest.length * FRAGILE * cAbs(value);
  });
}

const transferResult = z.strictObject({
  num: out.polynomialMatrix("The numerator of each entry, without leading zeros."),
  den: out.polynomialMatrix("The monic denominator of each entry, with no root in common with its numerator."),
  dt: z.number().describe("The sample period; 0 in continuous time."),
});

export const convert = defineMethod({
  route: "models/convert",
  summary: "Convert between state space and a transfer matrix",
  description:
    "To `ss`: a minimal realization. To `tf`: each entry in lowest terms, built from the poles and zeros of its own minimal realization. Either result can be posted back as a plant.",
  request: z.strictObject({
    plant: field.plant(),
    to: z.enum(["ss", "tf"]).describe("The form that is wanted: state space, or a transfer matrix."),
  }),
  result: z.strictObject({
    plant: z
      .union([out.plant("A minimal realization."), transferResult.describe("A transfer matrix.")])
      .describe("The plant in the form that was asked for."),
  }),
  examples: [
    {
      name: "A motor's transfer function",
      request: {
        plant: {
          A: [
            [0, 1, 0],
            [0, -10, 1],
            [0, -0.02, -2],
          ],
          B: [[0], [0], [2]],
          C: [[1, 0, 0]],
        },
        to: "tf",
      },
    },
    {
      name: "A transfer matrix with a shared pole",
      request: {
        plant: {
          num: [[[1], [2]]],
          den: [
            [
              [1, 1],
              [1, 3, 2],
            ],
          ],
        },
        to: "ss",
      },
    },
  ],
  limits: { states: 1000, transferWork: 2e9, coefficients: 2e6 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { staticAllowed: true });
    const { n, m, p } = sizesOf(plant);
    if (fields.to === "tf") {
      withinLimit(m * p * n ** 3, limits.transferWork, "/plant", "as its inputs × outputs × states³");
      withinLimit(2 * m * p * (n + 1), limits.coefficients, "/plant", "coefficients");
    }
    return { plant, to: fields.to, sent: sentTransfer(fields.plant) };
  },
  design: ({ plant, to }, { progress, warn }) => {
    if (to === "ss") return { plant: minimalRealization(plant).plant };
    const transfer = transferMatrix(plant, (fraction) => progress(fraction, "entries"));
    const frequency = fragileFrequency(plant, transfer);
    if (frequency !== undefined) {
      warn(
        "ill-conditioned-polynomials",
        `Near ${frequency.toPrecision(3)} rad/s the rounding of the coefficients changes the response in its first six digits. Keep this plant in state space for computing.`,
      );
    }
    return { plant: transfer };
  },
  verify: ({ plant, sent }, result) => {
    const found = result.plant;
    const points = probePointsOf(plant);
    const exact = normwiseEvaluator(plant);
    const asSent = sent
      ? [responseCheck("realizes-transfer-matrix", points, sentEvaluator(sent, plant.A.rows), exact)]
      : [];
    if ("A" in found) return [...asSent, responseCheck("same-response", points, exact, normwiseEvaluator(found))];
    const isTidy = (num: Polynomial, den: Polynomial) =>
      den[0] === 1 && num.length <= den.length && (num[0] !== 0 || den.length === 1);
    return [
      ...asSent,
      responseCheck("same-response", points, exact, (s) => evaluateTransfer(found, s)),
      holds(
        "monic-and-proper",
        found.num.every((row, i) => row.every((num, j) => isTidy(num, found.den[i][j]))),
      ),
    ];
  },
});
