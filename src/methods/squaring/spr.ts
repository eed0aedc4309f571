import { z } from "zod";
import {
  atMost,
  defineMethod,
  field,
  independentEigenvalues,
  out,
  positiveDefiniteCheck,
  readPlant,
  spectrumCheck,
  stableCheck,
} from "../../contract/index.ts";
import { requireStableWish, zeroPlacementFields } from "../../contract/squaring.ts";
import { balancePlant } from "../../control/balance.ts";
import { solveLyapunov } from "../../control/lyapunov.ts";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { squareUp } from "../../control/squaring/index.ts";
import {
  complex,
  largest,
  type Matrix,
  orthogonalComplement,
  range,
  rank,
  reciprocals,
  smallest,
  solveRight,
} from "../../linalg/index.ts";
import { badField, Refusal } from "../../numerics/refusal.ts";

/** PB = CᵀSᵀ makes SCB = BᵀPB positive definite, so no mixer exists unless CB has full column rank. */
function requireRelativeDegreeOne(plant: Plant): void {
  const { B, C } = balancePlant(plant).plant;
  const found = rank(C.mul(B), { scale: C.norm() * B.norm() });
  if (found === B.cols) return;
  const detail = `CB has the rank ${found} with ${B.cols} inputs, and a strictly positive real system needs it full. Measure a rate that each input drives directly.`;
  throw new Refusal("rank-deficient", detail, { evidence: { rank: found } });
}

/** Outputs whose units differ by more than this are weighted, since P = CᵀC + … would lose the small ones. */
const WIDEST_UNITS = 2 ** 10;

/**
 * For a square plant with an invertible CB: the gain that makes the output error decay as e^(−νt), and the Lyapunov
 * matrix P = CᵀW²C + NᵀP_zN. In y = Cx and η = Nx the error obeys ẏ = −νy + CAMη and η̇ = Zη, and P_z covers that
 * coupling. W is the identity unless the outputs' units are far apart.
 */
function positiveRealObserver(square: Plant, rate: number): { L: Matrix; P: Matrix; W: number[] } {
  const { plant, states, outputs } = balancePlant(square);
  const { A, B, C } = plant;
  const [perState, perOutput] = [states, outputs].map(reciprocals);
  const W = largest(outputs) > WIDEST_UNITS * smallest(outputs) ? perOutput : outputs.map(() => 1);
  const WC = C.scaleRows(outputs).scaleRows(W);
  const G = solveRight(B, C.mul(B));
  const M = orthogonalComplement(C.t());
  const N = M.t().sub(M.tMul(G).mul(C));
  const coupling = WC.mul(A).mul(M);
  // Half of couplingᵀ·coupling/ν would just do; the shift makes the decrease strict where that is singular.
  const margin = 1e-2 * Math.max(coupling.norm() ** 2 / rate, rate * WC.norm() ** 2);
  const Pz = solveLyapunov(
    N.mul(A).mul(M).t(),
    coupling
      .tMul(coupling)
      .scale(1 / rate)
      .shift(margin),
  );
  const P = WC.tMul(WC)
    .add(N.tMul(Pz.mul(N)))
    .symmetricPart();
  const L = A.shift(rate).mul(G).scaleRows(states).scaleCols(perOutput);
  return { L, P: P.scaleRows(perState).scaleCols(perState), W };
}

export const squaringSpr = defineMethod({
  route: "squaring/spr",
  summary: "An observer gain and an output mixer that make the error dynamics strictly positive real",
  description:
    "For output-feedback adaptive control: L, S and P ≻ 0 with (A − LC)ᵀP + P(A − LC) ≺ 0 and PB = (SC)ᵀ. The plant is squared up, and the poles of A − LC are the square plant's zeros and −ν, p times.",
  request: z.strictObject({
    plant: field.plant("Continuous, tall or square, with D = 0 and rank CB = m."),
    observerRate: z.number().positive().default(1).describe("ν: the output error decays as e^(−νt)."),
    ...zeroPlacementFields,
  }),
  result: z.strictObject({
    L: out.matrix("The observer gain, n × p."),
    S: out.matrix("The output mixer, m × p."),
    P: out.matrix("The Lyapunov matrix that proves the property, n × n."),
    poles: out.spectrum("The eigenvalues of A − LC."),
  }),
  examples: [
    {
      name: "Boeing 747, lateral motion (Qu and others, 2013)",
      request: {
        plant: {
          A: [
            [-0.0605, 0, -871, -32.3],
            [-0.0015, -0.4603, 0.28, 0],
            [0.0011, -0.0208, -0.141, 0],
            [0, -1, 0, 0],
          ],
          B: [
            [0, 4.038],
            [-0.186, 0.1],
            [0.0061, -0.4419],
            [0, 0],
          ],
          C: [
            [0, 1, 0, 0],
            [0, 0, 1, 0],
            [0, 0, 0, 1],
          ],
        },
        observerRate: 2,
      },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { time: "continuous", strictlyProper: true });
    const { m, p } = sizesOf(plant);
    if (m > p) {
      throw badField(
        "/plant",
        `has ${m} inputs and only ${p} outputs, so CB cannot have the rank ${m}`,
        "rank-deficient",
      );
    }
    if (fields.zeros) requireStableWish(fields.zeros, fields.decayRate, 0);
    return { ...fields, plant };
  },
  design: ({ plant, observerRate, zeros, decayRate }) => {
    requireRelativeDegreeOne(plant);
    const squared = squareUp(plant, { zeros, decayRate });
    const outputPoles = range(plant.C.rows).map(() => complex(-observerRate));
    const poles = [...squared.fixedZeros, ...squared.placedZeros, ...outputPoles];
    const { L, P, W } = positiveRealObserver(squared.plant, observerRate);
    return { L, S: plant.C.mul(plant.B).scaleRows(W).scaleRows(W).t(), P, poles };
  },
  verify: ({ plant: { A, B, C }, observerRate }, { L, S, P, poles }) => {
    const error = A.sub(L.mul(C));
    const found = independentEigenvalues(error);
    const decay = P.mul(error).symmetricPart().neg();
    // √(Pᵢᵢ·(BᵀPB)ⱼⱼ) bounds entry (i, j) of PB, in any units.
    const [rows, cols] = [P, S.mul(C).mul(B)].map((W) => W.getDiagonal().map((entry) => 1 / Math.sqrt(entry)));
    const mismatch = P.mul(B).sub(S.mul(C).t()).scaleRows(rows).scaleCols(cols);
    return [
      positiveDefiniteCheck("p-positive-definite", P),
      positiveDefiniteCheck("lyapunov-decrease", decay),
      atMost("pb-equals-sc-transposed", mismatch.maxAbs(), 1e-8),
      stableCheck("observer-stable", error, 0, found),
      spectrumCheck("poles-as-listed", poles, found, 1e-2 * observerRate, 1e-4),
    ];
  },
});
