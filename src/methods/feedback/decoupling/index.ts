import { designDecoupling } from "../../../contract/decoupling/law.ts";
import { type Context, defineMethod } from "../../../contract/index.ts";
import { warnOfPlacement } from "../../../contract/placement.ts";
import { requireControllable } from "../../../control/controllability.ts";
import { decouplingStructure } from "../../../control/decoupling/structure.ts";
import { unstableModes } from "../../../control/marginal.ts";
import { unstableValues } from "../../../control/stability.ts";
import { eigenvalues } from "../../../linalg/index.ts";
import { limits, prepare, type Request, type Result, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

function design({ plant, options, wish }: Request, { warn }: Context): Result {
  const { A, B, dt } = plant;
  requireControllable(A, B);
  const structure = decouplingStructure(plant, options);
  const { relativeDegrees, zeros, cancelledZeros, decouplable } = structure;
  const { verdict, coupledRowCandidates, coupledRow, poleCounts } = structure;
  const facts = { relativeDegrees, zeros, cancelledZeros, decouplable };
  const analysis = { ...facts, verdict, coupledRowCandidates, coupledRow, poleCounts };
  if (!wish) return analysis;
  const law = designDecoupling(plant, wish, structure, warn);
  const loop = A.sub(B.mul(law.K));
  const [wanted, poles] = [[...wish.rowPoles.flat(), ...cancelledZeros], eigenvalues(loop)];
  warnOfPlacement(warn, wanted, poles, dt);
  const stable = unstableValues(wanted, dt).length === 0 && unstableModes(loop, dt, poles).length === 0;
  return { ...analysis, ...law, poles, stable };
}

const FOUR_TANKS = {
  A: [
    [-0.016, 0, 0.026, 0],
    [0, -0.011, 0, 0.018],
    [0, 0, -0.026, 0],
    [0, 0, 0, -0.018],
  ],
  B: [
    [0.048, 0],
    [0, 0.035],
    [0, 0.078],
    [0.056, 0],
  ],
  C: [
    [0.5, 0, 0, 0],
    [0, 0.5, 0, 0],
  ],
};

export const decoupling = defineMethod({
  route: "feedback/decoupling",
  summary: "Make each output follow its own reference alone",
  description:
    "The law u = −Kx + Mr for a diagonal transfer matrix from r to the controlled outputs. Where that is impossible, or would cancel an unstable zero, one coupled row takes all the cross-coupling. Without `rowPoles` the answer is the analysis, which tells how many poles each row takes.",
  request,
  result,
  examples: [
    { name: "Four tanks with an unstable zero: what can be had", request: { plant: FOUR_TANKS } },
    {
      name: "The same, with the coupling in the second level",
      request: { plant: FOUR_TANKS, coupledRow: 1, rowPoles: [[-0.05], [-0.02, -0.04]] },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
