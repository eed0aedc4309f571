import { defineMethod } from "../../../../contract/index.ts";
import { OBSERVER_LIMITS } from "../../../../contract/neural-observer/read.ts";
import { readTraining } from "./request.ts";
import { requestSchema, resultSchema } from "./schema.ts";
import { train } from "./train.ts";
import { verifyTraining } from "./verify.ts";

export const dnnTrain = defineMethod({
  route: "observers/dnn/train",
  summary: "Train a neural observer: a software sensor for a nonlinear plant",
  description:
    "Learns ẋ = f(x, u) from runs in which all states were recorded, or from a model that it simulates, and tunes a projectional differential neural network observer that estimates x from u and y = Cx alone. Every estimate lies in `constraint`. Nothing is promised away from the training data, so let the runs cover all that the plant will do. Post the `observer` to `observers/dnn/estimate`.",
  request: requestSchema,
  result: resultSchema,
  examples: [
    {
      name: "Concentration from temperature in a stirred tank",
      request: {
        model: {
          states: ["c", "T"],
          inputs: ["Tc"],
          parameters: { k0: 7.2e10, E: 8750 },
          derivatives: ["1 - c - k0*exp(-E/T)*c", "350 - T + 209.2*k0*exp(-E/T)*c + 2.092*(Tc - T)"],
        },
        C: [[0, 1]],
        experiment: {
          duration: 3,
          dt: 0.02,
          runs: 6,
          initialMin: [0.3, 310],
          initialMax: [0.7, 340],
          inputMin: [290],
          inputMax: [301],
        },
        outputNoise: [0.2],
        neurons: 40,
      },
    },
  ],
  limits: OBSERVER_LIMITS,
  prepare: readTraining,
  design: train,
  verify: verifyTraining,
});
