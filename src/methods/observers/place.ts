import { z } from "zod";
import { counted, defineMethod, field, out, readPlant } from "../../contract/index.ts";
import { observerCheck } from "../../contract/loop.ts";
import { placementChecks, warnOfPlacement } from "../../contract/placement.ts";
import { observerPlant, placeObserverPoles } from "../../control/observer.ts";
import { eigenvalues } from "../../linalg/index.ts";

export const placeObserver = defineMethod({
  route: "observers/place",
  summary: "Design a state observer by placing its poles",
  description:
    "The gain L of the observer x̂' = Ax̂ + Bu + L(y − Cx̂ − Du) that gives the error dynamics A − LC the wanted poles, which may repeat any number of times. With several outputs, the freedom that is left makes the poles insensitive.",
  request: z.strictObject({
    plant: field.plant(),
    dt: field.samplePeriod,
    poles: field.spectrum("The n poles wanted. They must include any mode that no output sees."),
  }),
  result: z.strictObject({
    L: out.matrix("The observer's gain, n × p."),
    poles: out.spectrum("The eigenvalues of A − LC."),
    observer: out.plant("The observer, with the input [u; y] and the output x̂."),
  }),
  examples: [
    {
      name: "The speed and current of a motor from its angle",
      request: {
        plant: {
          A: [
            [0, 1, 0],
            [0, -10, 1],
            [0, -0.02, -2],
          ],
          B: [[0], [0], [2]],
          C: [[1, 0, 0]],
        },
        poles: [-30, { re: -20, im: 10 }, { re: -20, im: -10 }],
      },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { dt: fields.dt });
    return { plant, wanted: counted(fields.poles, "/poles", plant.A.rows) };
  },
  design: ({ plant, wanted }, { warn }) => {
    const L = placeObserverPoles(plant.A, plant.C, wanted, plant.dt);
    const observer = observerPlant(plant, L);
    const poles = eigenvalues(observer.A.t());
    warnOfPlacement(warn, wanted, poles, plant.dt);
    return { L, poles, observer };
  },
  verify: ({ plant, wanted }, { L, poles, observer }) => [
    ...placementChecks(plant.A.sub(L.mul(plant.C)).t(), wanted, poles, plant.dt),
    observerCheck(plant, L, observer),
  ],
});
