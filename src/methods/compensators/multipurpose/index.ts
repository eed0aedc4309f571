import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare } from "./request.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

/** Four tanks whose pumps each feed the other's side most, which gives the plant an unstable zero. */
const fourTanks = {
  A: [
    [-0.0159, 0, 0.0256, 0],
    [0, -0.011, 0, 0.0179],
    [0, 0, -0.0256, 0],
    [0, 0, 0, -0.0179],
  ],
  B: [
    [0.0482, 0],
    [0, 0.035],
    [0, 0.0776],
    [0.0559, 0],
  ],
  C: [
    [0.5, 0, 0, 0],
    [0, 0.5, 0, 0],
  ],
};

export const multipurpose = defineMethod({
  route: "compensators/multipurpose",
  summary: "Decouple a discrete plant, place each loop's poles and remove its steady-state error",
  description:
    "One controller under which yᵢ = (numᵢ/denᵢ)·rᵢ for each output alone, and the references and disturbances that `signal` models leave no error (Bańka, 1994). The plant may be unstable, have unstable zeros, a feedthrough and spare inputs, and need not be decouplable by static feedback. Without `poles` the answer tells how many each loop takes.",
  request,
  result,
  examples: [
    {
      name: "Four tanks with an unstable zero",
      request: { plant: fourTanks, dt: 10, poles: 0.75, observer: { poles: [0.3, 0.4, 0.5, 0.55] } },
    },
    { name: "The structure alone", request: { plant: fourTanks, dt: 10 } },
  ],
  limits,
  prepare,
  design,
  verify,
});
