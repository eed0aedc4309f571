// The excitation law of Huerta, Loukianov and Cañedo (2008): one input, switched between the speed and the voltage.
import type { Machine } from "./fields.ts";
import { ESTIMATES, SPEED, type Terminal, WIDTH } from "./grid.ts";
import { axesOf, fluxRates, subtransientFlux, torqueOf } from "./machine.ts";
import type { Request } from "./request.ts";

/** Rounding must not throw the field to its ceiling. */
const sign = (value: number) => (Math.abs(value) <= 1e-9 ? 0 : Math.sign(value));

/** Gives the field voltage for the next step, from the machine's own part of the state and its terminal. */
export type Exciter = (own: Float64Array, terminal: Terminal) => number;

/** It reads the speed, the stator and the flux estimates, and knows the mechanical torque only at the start. */
export function slidingExciter(machine: Machine, initialTorque: number, { baseSpeed, dt }: Request): Exciter {
  const { ceiling, decayRate: k0, slidingGain: rho, boundaryLayer: epsilon, share } = machine.exciter;
  const { wideThreshold, narrowThreshold, voltageThreshold } = machine.exciter;
  const axes = axesOf(machine);
  const rates = new Float64Array(WIDTH);
  let sigma = 0;
  /** σᵥ, while the voltage loop has the field. */
  let voltageSigma: number | undefined;

  /** The rate of |V| that the observer expects of its fluxes under the field voltage E. */
  function voltageRate(own: Float64Array, { vd, vq, id, iq, voltage }: Terminal, E: number): number {
    fluxRates(axes.d, own, ESTIMATES, id, E, rates);
    fluxRates(axes.q, own, ESTIMATES + 2, iq, 0, rates);
    const along = vq * subtransientFlux(axes.d, rates, ESTIMATES) - vd * subtransientFlux(axes.q, rates, ESTIMATES + 2);
    return voltage > 0 ? along / voltage : 0;
  }

  return (own, terminal) => {
    const z = own[SPEED];
    const surplus = initialTorque - torqueOf(axes, own, ESTIMATES, terminal.id, terminal.iq);
    const s = (baseSpeed / (2 * machine.inertia)) * surplus + k0 * z + rho * Math.tanh((z + sigma) / epsilon);
    sigma += dt * (k0 * z - s);
    const e = terminal.voltage - machine.voltage;
    if (Math.abs(s) > (Math.abs(e) > voltageThreshold ? wideThreshold : narrowThreshold)) {
      voltageSigma = undefined;
      return ceiling * sign(s);
    }
    voltageSigma ??= -e;
    const nominal = -(1 - share) * ceiling * sign(e);
    const field = nominal - share * ceiling * sign(e + voltageSigma);
    voltageSigma -= dt * voltageRate(own, terminal, nominal);
    return field;
  };
}
