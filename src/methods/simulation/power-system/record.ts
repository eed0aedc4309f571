// What is kept of a run: figures over all steps, and samples of some.
import { tailOf } from "../../../control/simulate.ts";
import { cMul, cPolar, largest, Matrix, maxAbs, range, smallest } from "../../../linalg/index.ts";
import { ANGLE, ESTIMATES, FLUXES, type Grid, SPEED } from "./grid.ts";
import { torqueOf } from "./machine.ts";
import type { Request } from "./request.ts";
import { type Result, SETTLED } from "./result.ts";

const INTERVALS = 500;

export type Outcome = Omit<Result, "loadFlow" | "initial" | "observerPoles">;

export class Recorder {
  private readonly request: Request;
  /** Each machine's part of the state, which the run changes in place. */
  private readonly parts: readonly Float64Array[];
  private readonly speeds: number[] = [];
  private readonly voltageErrors: number[] = [];
  private samples: { time: number; angle: number[]; speed: number[]; voltage: number[]; field: number[] }[] = [];
  private stride = 1;
  private peakAngle = 0;

  constructor(request: Request, parts: readonly Float64Array[]) {
    this.request = request;
    this.parts = parts;
  }

  /** Takes in a step, and tells whether the run ends with it. */
  add(step: number, { terminals }: Grid, field: Float64Array): boolean {
    const { machines, steps, dt } = this.request;
    const angle = this.parts.map((own) => own[ANGLE] - this.parts[0][ANGLE]);
    const speed = this.parts.map((own) => own[SPEED]);
    const voltage = terminals.map((terminal) => terminal.voltage);
    this.peakAngle = Math.max(this.peakAngle, largest(angle) - smallest(angle));
    this.speeds.push(maxAbs(speed));
    this.voltageErrors.push(maxAbs(voltage.map((value, i) => value - machines[i].voltage)));
    const isLast = step === steps || this.peakAngle > Math.PI;
    if (isLast || step % this.stride === 0) {
      this.samples.push({ time: step * dt, angle, speed, voltage, field: Array.from(field) });
    }
    // The run may stop at any step, so it is sampled finely and thinned as it grows.
    if (this.samples.length > 20 * INTERVALS && !isLast) {
      this.samples = this.samples.filter((_, k) => k % 2 === 0);
      this.stride *= 2;
    }
    return isLast;
  }

  outcome(grid: Grid): Outcome {
    const { samples, peakAngle } = this;
    const every = Math.max(1, Math.round(samples.length / INTERVALS));
    const kept = samples.filter((_, k) => k % every === 0 || k === samples.length - 1);
    const signal = (name: "angle" | "speed" | "voltage" | "field") => Matrix.fromRows(kept.map((row) => row[name]));
    const { time, angle, speed, voltage } = kept[kept.length - 1];
    const [tailSpeed, tailVoltageError] = [this.speeds, this.voltageErrors].map((all) =>
      tailOf(Matrix.column(all), 0.1),
    );
    const synchronous = peakAngle <= Math.PI;
    return {
      synchronous,
      lostAt: synchronous ? undefined : time,
      settled: synchronous && tailSpeed <= SETTLED.speed && tailVoltageError <= SETTLED.voltageError,
      peakAngle,
      peakSpeed: largest(this.speeds),
      tailSpeed,
      tailVoltageError,
      final: { angle, speed, voltage, ...this.electricalState(grid) },
      response: {
        times: kept.map((row) => row.time),
        angle: signal("angle"),
        speed: signal("speed"),
        voltage: signal("voltage"),
        field: signal("field"),
      },
    };
  }

  private electricalState({ terminals, axes, network }: Grid) {
    const { parts } = this;
    const turn = cPolar(1, -parts[0][ANGLE]);
    return {
      observerError: parts.map((own) => maxAbs(range(4).map((j) => own[ESTIMATES + j] - own[FLUXES + j]))),
      torque: terminals.map(({ id, iq }, i) => torqueOf(axes[i], parts[i], FLUXES, id, iq)),
      fluxes: Matrix.fromRows(parts.map((own) => own.subarray(FLUXES, ESTIMATES))),
      busVoltages: network.busVoltages(terminals.map(({ phasor }) => cMul(phasor, turn))),
    };
  }
}
