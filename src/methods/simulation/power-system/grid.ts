// The machines and their observers on the reduced network, under conditions that stay as they are.
import { block, type Complex, complex, Matrix, solve } from "../../../linalg/index.ts";
import type { Conditions } from "./events.ts";
import { type Axes, axesOf, type Equilibrium, fluxRates, subtransientFlux, torqueOf } from "./machine.ts";
import { type ReducedNetwork, reduceNetwork } from "./network.ts";
import type { Request } from "./request.ts";

/** Each machine takes WIDTH places of the state: δ, z, four fluxes and their four estimates. */
export const [ANGLE, SPEED, FLUXES, ESTIMATES, WIDTH] = [0, 1, 2, 6, 10];

/** A machine's stator, in the frame of its rotor. */
export class Terminal {
  vd = 0;
  vq = 0;
  id = 0;
  iq = 0;
  /** Of the rotor angle. */
  sin = 0;
  cos = 1;

  get voltage(): number {
    return Math.sqrt(this.vd * this.vd + this.vq * this.vq);
  }

  get phasor(): Complex {
    return complex(this.sin * this.vd + this.cos * this.vq, this.sin * this.vq - this.cos * this.vd);
  }
}

export class Grid {
  /** As the last `solveStators` left them. */
  readonly terminals: Terminal[];
  readonly network: ReducedNetwork;
  readonly axes: Axes[];
  private readonly nominal: Axes[];
  private readonly request: Request;
  private readonly mechanical: number[];
  /** [G −B; B G] of the reduced network. */
  private readonly admittance: Matrix;
  private readonly system: Matrix;
  private readonly sources: Matrix;

  constructor(request: Request, start: readonly Equilibrium[], conditions: Conditions) {
    const { machines } = request;
    this.request = request;
    this.terminals = machines.map(() => new Terminal());
    this.axes = machines.map((machine) => axesOf(machine, conditions.magnetizing));
    this.nominal = machines.map((machine) => axesOf(machine));
    this.mechanical = start.map(({ torque }, i) => torque + conditions.addedTorque[i]);
    const buses = machines.map(({ bus }) => bus);
    this.network = reduceNetwork(conditions, buses);
    const { re: G, im: B } = this.network.Y;
    this.admittance = block([
      [G, B.neg()],
      [B, G],
    ]);
    this.system = this.admittance.clone();
    this.sources = Matrix.zeros(2 * machines.length, 1);
  }

  /**
   * A stator obeys i = Z⁻¹(e − v), with Z = [ra −X″q; X″d ra] and e = (−λ″q, λ″d). With R, the turn from the rotor's
   * frame to the network's, the terminal voltages solve (Y + RZ⁻¹Rᵀ)V = RZ⁻¹e.
   */
  solveStators(x: Float64Array): void {
    const { terminals, axes, system, sources, admittance } = this;
    const n = terminals.length;
    for (let i = 0, at = 0; i < n; i++, at += WIDTH) {
      const { d, q } = axes[i];
      const { ra } = this.request.machines[i];
      const terminal = terminals[i];
      const sin = Math.sin(x[at + ANGLE]);
      const cos = Math.cos(x[at + ANGLE]);
      const scale = 1 / (ra * ra + d.X * q.X);
      const ed = -subtransientFlux(q, x, at + FLUXES + 2);
      const eq = subtransientFlux(d, x, at + FLUXES);
      terminal.sin = sin;
      terminal.cos = cos;
      terminal.id = scale * (ra * ed + q.X * eq);
      terminal.iq = scale * (ra * eq - d.X * ed);
      sources.set(i, 0, sin * terminal.id + cos * terminal.iq);
      sources.set(n + i, 0, sin * terminal.iq - cos * terminal.id);
      const saliency = (q.X - d.X) * sin * cos;
      system.set(i, i, admittance.get(i, i) + scale * (ra + saliency));
      system.set(i, n + i, admittance.get(i, n + i) + scale * (q.X * sin * sin + d.X * cos * cos));
      system.set(n + i, i, admittance.get(n + i, i) - scale * (d.X * sin * sin + q.X * cos * cos));
      system.set(n + i, n + i, admittance.get(n + i, n + i) + scale * (ra - saliency));
    }
    const V = solve(system, sources).data;
    for (let i = 0; i < n; i++) {
      const { d, q } = axes[i];
      const { ra } = this.request.machines[i];
      const terminal = terminals[i];
      const scale = 1 / (ra * ra + d.X * q.X);
      terminal.vd = terminal.sin * V[i] - terminal.cos * V[n + i];
      terminal.vq = terminal.cos * V[i] + terminal.sin * V[n + i];
      terminal.id -= scale * (ra * terminal.vd + q.X * terminal.vq);
      terminal.iq -= scale * (ra * terminal.vq - d.X * terminal.vd);
    }
  }

  /** ẋ under these field voltages, once the stators are solved at x. */
  rates(x: Float64Array, field: Float64Array, out: Float64Array): void {
    const { machines, baseSpeed } = this.request;
    for (let i = 0, at = 0; i < machines.length; i++, at += WIDTH) {
      const { id, iq } = this.terminals[i];
      const { inertia, damping } = machines[i];
      const axes = this.axes[i];
      const surplus = this.mechanical[i] - torqueOf(axes, x, at + FLUXES, id, iq);
      out[at + ANGLE] = x[at + SPEED];
      out[at + SPEED] = (baseSpeed * surplus - damping * x[at + SPEED]) / (2 * inertia);
      fluxRates(axes.d, x, at + FLUXES, id, field[i], out);
      fluxRates(axes.q, x, at + FLUXES + 2, iq, 0, out);
      fluxRates(this.nominal[i].d, x, at + ESTIMATES, id, field[i], out);
      fluxRates(this.nominal[i].q, x, at + ESTIMATES + 2, iq, 0, out);
    }
  }
}
