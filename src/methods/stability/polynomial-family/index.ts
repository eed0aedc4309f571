import { type Context, defineMethod, partOf } from "../../../contract/index.ts";
import type { Complex } from "../../../linalg/index.ts";
import { polyRoots } from "../../../numerics/polynomial.ts";
import { wholeBox } from "./exclusion.ts";
import { type Expansion, expand } from "./expand.ts";
import { centreOf, memberAt } from "./family.ts";
import { limits, prepare, type Request } from "./prepare.ts";
import { type Proof, prove } from "./proof.ts";
import { requireConstantDegree, valueSets } from "./ranges.ts";
import { type Result, request, result } from "./schema.ts";
import { verify } from "./verify.ts";
import { sampledWitness } from "./witness.ts";

const VERDICTS = { cleared: "stable", witness: "unstable", budget: "inconclusive", rounding: "inconclusive" } as const;

/** A stable centre, a constant degree and no root on the boundary make the whole family stable: zero exclusion. */
function decide(request: Request, expansion: Expansion, nominalRoots: Complex[], context: Context): Proof {
  const { family, region } = request;
  const witness = sampledWitness(family, region);
  if (witness) return { boxes: 0, clearedVolume: 0, ending: "witness", witness };
  requireConstantDegree(expansion);
  const proof = prove(request, wholeBox(expansion, region.arc(nominalRoots)), context);
  const isCentreStable = nominalRoots.every((root) => region.excess(root) < 0);
  return proof.ending === "cleared" && !isCentreStable ? { ...proof, ending: "rounding" } : proof;
}

function warnOf({ ending, boxes, witness }: Proof, { warn }: Context): void {
  if (ending === "budget") {
    warn(
      "budget-spent",
      `${boxes} boxes gave neither a proof nor a witness. Raise \`maxBoxes\`, or split an interval.`,
    );
  }
  if (ending === "rounding") {
    warn("lost-in-rounding", "A member is so near to having a root on the boundary that rounding hides the answer.");
  }
  if (witness?.isOnBoundary)
    warn("root-on-boundary", "The witness is marginal: its root is on the boundary, to rounding.");
}

function design(request: Request, context: Context): Result {
  const { family, region } = request;
  const expansion = expand(family);
  const nominalRoots = polyRoots(memberAt(family, centreOf(family)));
  const proofShare = request.valueSets ? 0.5 : 1;
  const proof = decide(request, expansion, nominalRoots, partOf(context, 0, proofShare));
  const { ending, witness, boxes, clearedVolume } = proof;
  warnOf(proof, context);
  return {
    verdict: VERDICTS[ending],
    degree: expansion.values.rows - 1,
    nominalRoots,
    witness: witness && {
      parameters: Object.fromEntries(family.parameters.map(({ name }, i) => [name, witness.values[i]])),
      polynomial: witness.polynomial,
      root: witness.root,
    },
    boxes,
    clearedVolume,
    valueSets: request.valueSets && valueSets(expansion, region, request.valueSets, partOf(context, proofShare, 1)),
  };
}

const DRIVE = {
  parameters: [
    { name: "m", min: 1, max: 2 },
    { name: "d", min: 0.5, max: 1 },
    { name: "T", min: 0.02, max: 0.05 },
  ],
  polynomial: "s*(m*s^2 + d*s)*(T*s + 1) + 4*s^2 + 6*s + 2",
};

export const polynomialFamily = defineMethod({
  route: "stability/polynomial-family",
  summary: "Prove a polynomial stable for all values of its uncertain parameters, or find values that break it",
  description:
    "The coefficients are polynomials in parameters that each lie in an interval. `stable` is proved for the whole box and all frequencies, by subdividing Bernstein expansions; no grid is involved. `unstable` comes with values of the parameters and a root on or outside the region's boundary. If the budget ends first, the verdict is `inconclusive`.",
  request,
  result,
  examples: [
    {
      name: "PID control of an uncertain mass behind a lag",
      request: { ...DRIVE, valueSets: { frequencies: [0.5, 1, 2], directionCount: 6 } },
    },
    {
      name: "The same loop against a least damping",
      request: { ...DRIVE, region: { type: "half-plane", minDamping: 0.7 } },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
