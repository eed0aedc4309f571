// A synchronous machine with two rotor windings on each axis: f and kd on d, g and kq on q.
import { type Complex, cAdd, cArg, cMul, complex, cPolar, eigenvalues, Matrix } from "../../../linalg/index.ts";
import type { Machine } from "./fields.ts";

/** One axis. Winding 1 is the transient one and 2 the subtransient; an absent winding 1 has y₁ = a₁ = 0. */
export interface Axis {
  readonly Lm: number;
  /** The reciprocals of the windings' leakage inductances. */
  readonly y1: number;
  readonly y2: number;
  readonly a1: number;
  readonly a2: number;
  /** L″ and X″. */
  readonly L: number;
  readonly X: number;
  /** The rate of λ₁ for a unit of field voltage; 0 on the q axis. */
  readonly drive: number;
}

export interface Axes {
  readonly d: Axis;
  readonly q: Axis;
}

/** `magnetizing` multiplies Lm in L″ alone: the leakages and resistances of the windings stay as they are. */
export function axesOf(machine: Machine, magnetizing = 1): Axes {
  const axis = (name: "d" | "q"): Axis => {
    const { xl } = machine;
    const Lm = machine[`x${name}`] - xl;
    const [L1, L2] = [machine[`x${name}Transient`] - xl, machine[`x${name}Subtransient`] - xl];
    const [y1, y2] = [1 / L1 - 1 / Lm, 1 / L2 - 1 / L1];
    const a1 = y1 > 0 ? (1 + Lm * y1) / machine[`t${name}Transient`] : 0;
    const a2 = (1 + L1 * y2) / machine[`t${name}Subtransient`];
    const L = 1 / (1 / (magnetizing * Lm) + y1 + y2);
    return { Lm, y1, y2, a1, a2, L, X: L + xl, drive: name === "d" ? a1 / (y1 * Lm) : 0 };
  };
  return { d: axis("d"), q: axis("q") };
}

/** λ″ of the two fluxes from place `at` on. It is linear, so their rates give its rate. */
export const subtransientFlux = ({ L, y1, y2 }: Axis, x: ArrayLike<number>, at: number): number =>
  L * (y1 * x[at] + y2 * x[at + 1]);

/** Writes the rates of the two fluxes from place `at` on, under the stator current i and the field voltage E. */
export function fluxRates(axis: Axis, x: Float64Array, at: number, i: number, E: number, out: Float64Array): void {
  const mutual = subtransientFlux(axis, x, at) - axis.L * i;
  out[at] = -axis.a1 * (x[at] - mutual) + axis.drive * E;
  out[at + 1] = -axis.a2 * (x[at + 1] - mutual);
}

/** Te of the four fluxes from place `at` on. */
export function torqueOf({ d, q }: Axes, x: ArrayLike<number>, at: number, id: number, iq: number): number {
  return subtransientFlux(d, x, at) * iq - subtransientFlux(q, x, at + 2) * id + (q.X - d.X) * id * iq;
}

/** A phasor as d + jq, for a rotor at the angle δ. */
export const inRotorFrame = (phasor: Complex, delta: number): Complex => cMul(phasor, cPolar(1, Math.PI / 2 - delta));

export interface Equilibrium {
  readonly angle: number;
  readonly field: number;
  readonly torque: number;
  readonly fluxes: number[];
}

/** The machine at rest where it gives p + jq. Angles are taken from that of its bus, so none wraps around. */
export function equilibriumOf(machine: Machine, busAngle: number, p: number, q: number): Equilibrium {
  const { ra, xd, xq, voltage } = machine;
  const axes = axesOf(machine);
  const [V, I] = [complex(voltage), complex(p / voltage, -q / voltage)];
  const lead = cArg(cAdd(V, cMul(complex(ra, xq), I)));
  const { re: id, im: iq } = inRotorFrame(I, lead);
  const field = inRotorFrame(V, lead).im + ra * iq + xd * id;
  const [onD, onQ] = [field - axes.d.Lm * id, -axes.q.Lm * iq];
  const fluxes = [onD + field / (axes.d.y1 * axes.d.Lm), onD, axes.q.y1 > 0 ? onQ : 0, onQ];
  return { angle: busAngle + lead, field, torque: torqueOf(axes, fluxes, 0, id, iq), fluxes };
}

/** The observer is fed the true currents, so its error decays as the fluxes of the open-circuited machine do. */
export function observerPolesOf(machine: Machine): Complex[] {
  const { d, q } = axesOf(machine);
  return [d, q].flatMap(({ a1, a2, y1, y2, L }) => {
    const A = Matrix.fromRows([
      [a1 * (L * y1 - 1), a1 * L * y2],
      [a2 * L * y1, a2 * (L * y2 - 1)],
    ]);
    return y1 > 0 ? eigenvalues(A) : [complex(A.get(1, 1))];
  });
}

/** An estimate from above of the machine's fastest mode: its fluxes in a short circuit, its swing on a stiff grid. */
export function fastestRate(machine: Machine, baseSpeed: number): number {
  const { d, q } = axesOf(machine);
  const shorted = ({ a1, a2, y1, y2, L, X }: Axis) => a1 + a2 - ((L * machine.xl) / X) * (a1 * y1 + a2 * y2);
  const swing = machine.voltage * Math.sqrt(baseSpeed / (2 * machine.inertia * Math.min(d.X, q.X)));
  return Math.max(shorted(d), shorted(q), swing, machine.damping / (2 * machine.inertia));
}
