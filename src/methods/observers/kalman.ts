import { z } from "zod";
import { residualCheck } from "../../contract/equation.ts";
import {
  type Check,
  defineMethod,
  field,
  isDefinite,
  out,
  readPlant,
  shaped,
  weightOf,
  withinLimit,
} from "../../contract/index.ts";
import { observerCheck } from "../../contract/loop.ts";
import { stabilizingChecks, warnOfRiccati } from "../../contract/riccati.ts";
import { filterEquation, kalmanGain, observerPlant } from "../../control/observer.ts";
import { jointWeight } from "../../control/riccati/equation.ts";
import { Matrix } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";

/** M(CPCᵀ + R) = PCᵀ */
function filterGainCheck(C: Matrix, R: Matrix, P: Matrix, M = Matrix.zeros(C.cols, C.rows)): Check {
  const PC = P.mulT(C);
  const factors = M.abs().mul(C.abs().mul(P.abs()).mulT(C.abs()).add(R.abs())).norm();
  return residualCheck("filter-gain", [M.mul(C.mul(PC).add(R)), PC.neg()], factors);
}

export const kalman = defineMethod({
  route: "observers/kalman",
  summary: "Design a steady-state Kalman filter",
  description:
    "The estimator of least error variance for x' = Ax + Bu + Gw, y = Cx + Du + v, where w and v are white noises. It is x̂' = Ax̂ + Bu + L(y − Cx̂ − Du). In discrete time that x̂ is the prediction from earlier samples, and x̂ + M(y − Cx̂ − Du) takes in the present one.",
  request: z.strictObject({
    plant: field.plant(),
    dt: field.samplePeriod,
    Q: field.weight("The covariance of w, g × g and positive semidefinite; in continuous time, its intensity."),
    R: field.weight("The covariance of v, p × p and positive definite; in continuous time, its intensity."),
    noiseInput: field.matrix("G, n × g, through which w enters the state. The identity by default.").optional(),
    N: field.matrix("The cross covariance E[wvᵀ], g × p. Zero by default.").optional(),
  }),
  result: z.strictObject({
    L: out.matrix("The gain, n × p; in discrete time, the predictor's."),
    M: out.matrix("In discrete time, the filter's gain PCᵀ(CPCᵀ + R)⁻¹, n × p.").optional(),
    P: out.matrix("The covariance of x − x̂, n × n."),
    poles: out.spectrum("The eigenvalues of A − LC."),
    observer: out.plant("The estimator, with the input [u; y] and the output x̂."),
  }),
  examples: [
    {
      name: "Position and speed from noisy positions",
      request: {
        plant: {
          A: [
            [1, 0.1],
            [0, 1],
          ],
          B: [[0.005], [0.1]],
          C: [[1, 0]],
          dt: 0.1,
        },
        noiseInput: [[0.005], [0.1]],
        Q: 4,
        R: 0.01,
      },
    },
  ],
  limits: { states: 1000, noises: 1000 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { dt: fields.dt });
    const [n, p] = [plant.A.rows, plant.C.rows];
    const G = fields.noiseInput ? shaped(fields.noiseInput, "/noiseInput", { rows: n }) : Matrix.identity(n);
    if (fields.noiseInput) withinLimit(G.cols, limits.noises, "/noiseInput", "columns");
    const Q = weightOf(fields.Q, "/Q", G.cols, "semidefinite");
    const R = weightOf(fields.R, "/R", p, "definite");
    const N = fields.N && shaped(fields.N, "/N", { rows: G.cols, cols: p });
    if (N && !isDefinite(jointWeight({ Q, R, S: N }), "semidefinite")) {
      throw badField("/N", "is too large: the joint covariance [Q, N; Nᵀ, R] must be positive semidefinite");
    }
    return { plant, noise: { Q: G.mul(Q).mulT(G).symmetricPart(), R, S: N && G.mul(N) } };
  },
  design: ({ plant, noise }, { warn }) => {
    const { L, M, P, ...quality } = kalmanGain(plant, noise);
    warnOfRiccati(warn, quality, plant.dt > 0);
    return { L, M, P, poles: quality.poles, observer: observerPlant(plant, L) };
  },
  verify: ({ plant, noise }, { L, M, P, poles, observer }) => [
    ...stabilizingChecks(filterEquation(plant, noise), { X: P, K: L.t() }, poles),
    ...(plant.dt > 0 ? [filterGainCheck(plant.C, noise.R, P, M)] : []),
    observerCheck(plant, L, observer),
  ],
});
