import { defineMethod } from "../../../contract/index.ts";
import { trackerLimits } from "../../../contract/periodic/tracker.ts";
import { design } from "./design.ts";
import { prepare, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const multiRate = defineMethod({
  route: "tracking/multi-rate",
  summary: "Track constant references with sensors and actuators that run at different rates",
  description:
    "A periodic H2 controller between a differencer of the measured outputs and an integrator at the plant's input (Antunes, Silvestre and Cunha). It uses every extra sensor, and the controlled outputs reach constant references without error, whatever constant disturbances act.",
  request,
  result,
  examples: [
    {
      name: "A cart with a slow position fix and a fast speed sensor",
      request: {
        plant: {
          A: [
            [0, 1],
            [0, -0.5],
          ],
          B: [[0], [1]],
          C: [
            [1, 0],
            [0, 1],
          ],
        },
        dt: 0.1,
        controlled: [0],
        outputEvery: [4, 1],
        inputEvery: [2],
        duration: 15,
        setpointChanges: [{ time: 1, value: [1] }],
        inputDisturbance: [0.3],
      },
    },
  ],
  limits: trackerLimits,
  prepare,
  design,
  verify,
});
