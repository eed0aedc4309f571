import type { Context } from "../../../contract/index.ts";
import { complex } from "../../../linalg/index.ts";
import { printFormula } from "../../../numerics/formula/index.ts";
import { deriveLaw, nominalGain } from "./law.ts";
import { byState } from "./model.ts";
import type { Request } from "./request.ts";
import { respond } from "./respond.ts";
import type { Result } from "./schema.ts";

export function design(request: Request, { progress, warn }: Context): Result {
  const { model, sizes, k } = request;
  const law = deriveLaw(request);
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
    poles: byState(k, sizes).map((rate) => complex(-rate)),
    lawFormulas: {
      errorVariables: law.errorVariables.map((z) => z.map(printFormula)),
      drift: law.drift.map(printFormula),
      inputMatrix: law.inputMatrix.map((row) => row.map(printFormula)),
    },
    transform: model.linear?.T,
    K: model.linear && nominalGain(request, law),
    response,
  };
}
