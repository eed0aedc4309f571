import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { request } from "./fields.ts";
import { limits, prepare } from "./request.ts";
import { result } from "./result.ts";
import { verify } from "./verify.ts";

const generator = {
  xd: 0.9,
  xq: 0.86,
  xdTransient: 0.12,
  xqTransient: 0.2,
  xdSubtransient: 0.06,
  xqSubtransient: 0.06,
  xl: 0.05,
  tdTransient: 6,
  tqTransient: 0.5,
  tdSubtransient: 0.3,
  tqSubtransient: 0.3,
  exciter: { ceiling: 40, decayRate: 2 },
};

export const powerSystem = defineMethod({
  route: "simulation/power-system",
  summary: "Try sliding-mode exciters on a multimachine power system",
  description:
    "Solves the load flow, then simulates sixth-order synchronous machines on the network through faults, line trips, and changes of load, torque and inductance. Each field is driven by the sliding-mode law of Huerta, Loukianov and Cañedo (2008) on a flux observer, or held constant. Values are per unit on one base, angles in rad and speeds in rad/s. The verdicts speak of this run alone.",
  request,
  result,
  examples: [
    {
      name: "Two machines ride through a fault at their load",
      request: {
        machines: [
          { bus: 0, voltage: 1.03, inertia: 12, ...generator },
          { bus: 1, voltage: 1.02, power: 0.8, inertia: 6, ...generator },
        ],
        lines: [
          { from: 0, to: 2, r: 0.01, x: 0.1 },
          { from: 1, to: 2, r: 0.01, x: 0.15, b: 0.1 },
        ],
        loads: [{ bus: 2, p: 1.8, q: 0.4 }],
        duration: 3,
        events: [{ type: "fault", bus: 2, time: 0.5, duration: 0.08 }],
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
