import { z } from "zod";
import { atMost, defineMethod, equals, field, holds, out, readPlant } from "../../contract/index.ts";
import { rankDropCheck, rootsCheck } from "../../contract/zero-checks.ts";
import { balancePlant } from "../../control/balance.ts";
import { splitControllable } from "../../control/controllability.ts";
import { minimalRealization } from "../../control/minimal.ts";
import { type Plant, sizesOf, systemMatrix } from "../../control/plant.ts";
import { firstMarkovParameter, fullRankSvd, isInside, squaredByMarkov } from "../../control/subspace-zeros.ts";
import { tallPlantZeros } from "../../control/tall-zeros.ts";
import { invariantZeros } from "../../control/zeros.ts";
import {
  blockDiagonal,
  type Complex,
  ComplexMatrix,
  cAbs,
  complexSingularValues,
  largest,
  Matrix,
  unitVector,
} from "../../linalg/index.ts";

const SHAPES = ["tall", "square", "fat"] as const;

/** The zeros of a square plant with the inputs that they block, and its hidden modes. */
function analyseSquared(squared: Plant, toInputs: Matrix) {
  const { plant, inputs } = balancePlant(squared);
  const { zeros, vectors } = tallPlantZeros(plant, true);
  const blocked = vectors.mapParts((part) => toInputs.mul(part.sliceRows(plant.A.rows).scaleRows(inputs)));
  const blockedInputs = zeros
    .map((zero, j) => ({ zero, input: unitVector(blocked.getCol(j)) }))
    .filter(({ zero }) => !isInside(zero));
  const lostModes = [
    ...splitControllable(plant.A, plant.B).modes,
    ...splitControllable(plant.A.t(), plant.C.t()).modes,
  ];
  return { zeros, blockedInputs, lostModes };
}

/** How far the system matrix of (A, B·input, HᵀC) is from losing rank at the zero. */
function leakage(plant: Plant, H: Matrix, zero: Complex, input: readonly Complex[]): number {
  const { plant: seen, inputs } = balancePlant({ ...plant, C: H.tMul(plant.C), D: H.tMul(plant.D) });
  const n = plant.A.rows;
  const M = systemMatrix(seen);
  const u = ComplexMatrix.column(
    unitVector(input.map(({ re, im }, i) => ({ re: re / inputs[i], im: im / inputs[i] }))),
  );
  const along = new ComplexMatrix(blockDiagonal(Matrix.identity(n), u.re), blockDiagonal(Matrix.zeros(n), u.im));
  const pencil = ComplexMatrix.pencil(zero, M, blockDiagonal(Matrix.identity(n), Matrix.zeros(u.rows)));
  return complexSingularValues(pencil.mul(along))[n] / (M.norm() + cAbs(zero));
}

/** Each blocked input that is tested costs one singular value decomposition. */
const TESTED_INPUTS = 20;

export const subspaceZeros = defineMethod({
  route: "analysis/subspace-zeros",
  summary: "Will retrospective cost adaptive control diverge on this non-square plant?",
  description:
    "RCAC squares a fat or tall plant by the transpose of its first Markov parameter H, and diverges if that creates a zero outside the unit circle, even where the plant has none (Sumer and Bernstein, 2014). Zeros are those of a minimal realization; inside means |z| < 1 − 1e-9.",
  request: z.strictObject({ plant: field.plant("Discrete, with D = 0."), dt: field.samplePeriod }),
  result: z.strictObject({
    shape: z.enum(SHAPES).describe("Fat: more inputs than outputs. Tall: fewer."),
    relativeDegree: z.int().describe("d, the index of the first Markov parameter that is not zero."),
    markovParameter: out.matrix("H = CA^(d−1)B, p × m."),
    transmissionZeros: out.spectrum("The plant's own zeros."),
    minimumPhase: z.boolean().describe("They are all inside the unit circle."),
    inputSubspaceZeros: out.spectrum("For a fat plant the zeros of (A, BHᵀ, C); otherwise the transmission zeros."),
    outputSubspaceZeros: out.spectrum("For a tall plant the zeros of (A, B, HᵀC); otherwise the transmission zeros."),
    lostModes: out.spectrum("The modes that the squaring hides. They are among the subspace zeros."),
    subspaceMinimumPhase: z
      .boolean()
      .describe("Both lists are inside the unit circle. If not, expect plain RCAC to diverge."),
    blockedInputs: z
      .array(
        z.strictObject({
          zero: out.complex("ζ"),
          input: out.complexVector("Of length 1: u(k) = Re(ζᵏ·input) does not show in Hᵀy."),
        }),
      )
      .describe("One for each subspace zero that is not inside."),
  }),
  examples: [
    {
      name: "A fat plant without zeros, whose squaring has one at 1.3",
      request: {
        plant: {
          num: [
            [
              [1, -0.5],
              [2, -3],
            ],
          ],
          den: [1, -0.2, -0.1, 0.3],
          dt: 1,
        },
      },
    },
  ],
  limits: { states: 200 },
  prepare: ({ plant, dt }, limits) => readPlant(plant, limits, { time: "discrete", dt, strictlyProper: true }),
  design: (given) => {
    const { m, p } = sizesOf(given);
    const { plant } = minimalRealization(given);
    // Where nothing is left, the Markov parameters of the given plant are only rounding.
    const { H, relativeDegree } = firstMarkovParameter(plant.A.isEmpty ? plant : given);
    const factors = fullRankSvd(H);
    const { zeros, ...rest } = analyseSquared(squaredByMarkov(plant, factors), m > p ? factors.V : Matrix.identity(m));
    const transmissionZeros = m === p ? zeros : invariantZeros(plant).zeros;
    return {
      shape: SHAPES[1 + Math.sign(m - p)],
      relativeDegree,
      markovParameter: H,
      transmissionZeros,
      minimumPhase: transmissionZeros.every(isInside),
      inputSubspaceZeros: m > p ? zeros : transmissionZeros,
      outputSubspaceZeros: m < p ? zeros : transmissionZeros,
      subspaceMinimumPhase: [...zeros, ...transmissionZeros].every(isInside),
      ...rest,
    };
  },
  verify: (given, result) => {
    const { plant } = minimalRealization(given);
    const { n, m, p } = sizesOf(plant);
    const rank = Math.min(m, p);
    const squared = squaredByMarkov(plant, fullRankSvd(result.markovParameter));
    const zeros = m > p ? result.inputSubspaceZeros : result.outputSubspaceZeros;
    const leakages = result.blockedInputs
      .slice(0, TESTED_INPUTS)
      .map(({ zero, input }) => leakage(plant, result.markovParameter, zero, input));
    return [
      rankDropCheck("zero-rank-drop", squared, rank, zeros),
      equals("zero-count", zeros.length, n - result.relativeDegree * rank),
      rootsCheck("zeros-fit-determinant", systemMatrix(balancePlant(squared).plant), n, zeros),
      rankDropCheck("transmission-rank-drop", plant, rank, result.transmissionZeros),
      atMost("inputs-blocked", largest([0, ...leakages]), 1e-8),
      holds("verdict-follows", result.subspaceMinimumPhase === [...zeros, ...result.transmissionZeros].every(isInside)),
    ];
  },
});
