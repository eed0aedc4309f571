import type { Context } from "../../../contract/index.ts";
import { LARGEST_ERROR } from "../../../contract/placement.ts";
import { placementError } from "../../../control/place.ts";
import { type Complex, complex, eigenvalues, type Matrix } from "../../../linalg/index.ts";
import { printFormula } from "../../../numerics/formula/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { deriveLaw, type Law, nominalGain } from "./law.ts";
import { byState } from "./model.ts";
import type { Request } from "./request.ts";
import { respond } from "./respond.ts";
import type { Result } from "./schema.ts";

/** A gain that rounding has spoilt is refused before the run, which would spend its whole budget on the noise. */
function gainOf(request: Request, law: Law, poles: readonly Complex[]): Matrix | undefined {
  if (!request.model.linear) return undefined;
  const { A, B } = request.model.linear;
  const K = nominalGain(request, law);
  const error = placementError(poles, eigenvalues(A.sub(B.mul(K))), 0);
  if (error <= LARGEST_ERROR) return K;
  const message =
    "The law cancels the plant's own dynamics, and here rounding defeats that: the plant is nearly uncontrollable, or far faster than decayRate. Choose rates nearer to its own, or leave its fast stable modes out of the model.";
  throw new Refusal("not-converged", message, { evidence: { error } });
}

export function design(request: Request, { progress, warn }: Context): Result {
  const { model, sizes, k } = request;
  const law = deriveLaw(request);
  const poles = byState(k, sizes).map((rate) => complex(-rate));
  const K = gainOf(request, law, poles);
  const response = respond(request, law, progress);
  const first = response.sliding.indexOf(false);
  if (first >= 0) {
    warn(
      "not-sliding",
      `Block ${first} does not stay on its sliding surface, so its perturbation reaches the error. Raise its slidingGain, and those of the later blocks with it.`,
    );
  }
  return {
    sizes,
    poles,
    lawFormulas: {
      errorVariables: law.errorVariables.map((z) => z.map(printFormula)),
      drift: law.drift.map(printFormula),
      inputMatrix: law.inputMatrix.map((row) => row.map(printFormula)),
    },
    transform: model.linear?.T,
    K,
    response,
  };
}
