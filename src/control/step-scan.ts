// A stable plant's step response, followed until it has died away, on steps that resolve every mode that is alive.
import { type Complex, cAbs, hcat, largest, Matrix, powerOfTwo, range } from "../linalg/index.ts";
import type { Flow } from "./flow.ts";
import { continuousPoles } from "./frequency.ts";
import type { Plant } from "./plant.ts";
import { peaksOf, simulate } from "./simulate.ts";

/** For each output, y − y(∞) at each of the times, and in continuous time its slope. */
export interface StepScan {
  readonly times: number[];
  readonly deviations: number[][];
  readonly slopes: number[][];
  /** False if the response outlasted the work that is allowed. */
  readonly complete: boolean;
}

/** The columns of `states` are x − x(∞) at these times. */
interface Stretch {
  readonly times: number[];
  readonly states: Matrix;
}

const STRETCH = 128;

/** The step, in radians of the fastest mode that is alive. */
const RESOLUTION = 0.2;

/** A mode counts as alive for this many time constants. */
const LIFETIME = 18;

/** An output has died away once its deviation is below this fraction of its largest. */
const NEGLIGIBLE = 1e-7;

const MOST_VALUES = 3e6;
const MOST_OPERATIONS = 3e10;

const lifeOf = (mode: Complex) => LIFETIME / -mode.re;

/** The step is a power of two, which a Flow takes in one product, and at most doubles from stretch to stretch. */
function* continuousStretches(flow: Flow, start: Matrix, modes: readonly Complex[]): Generator<Stretch, never> {
  const later = (Z: Matrix, time: number) => flow.advance(Z, new Array<number>(Z.cols).fill(time));
  let [time, step, states] = [0, Infinity, start];
  for (;;) {
    const fastest = largest(modes.filter((mode) => time < lifeOf(mode)).map(cAbs));
    const next = fastest > 0 ? Math.min(2 * step, powerOfTwo(RESOLUTION / fastest)) : step;
    if (next !== step) states = states.sliceCols(0, 1);
    step = next;
    while (states.cols < STRETCH) states = hcat(states, later(states, step * states.cols));
    yield { times: range(STRETCH).map((k) => time + k * step), states };
    time += STRETCH * step;
    states = later(states, STRETCH * step);
  }
}

function* discreteStretches(plant: Plant, start: Matrix): Generator<Stretch, never> {
  const rest = Matrix.zeros(STRETCH + 1, plant.B.cols);
  for (let first = 0, initialState = start.getCol(0); ; first += STRETCH) {
    const { states } = simulate(plant, rest, { initialState });
    yield { times: range(first, first + STRETCH).map((k) => k * plant.dt), states: states.sliceRows(0, STRETCH).t() };
    initialState = states.getRow(STRETCH);
  }
}

/** `start` is x(0) − x(∞), and `flow` that of A in continuous time. */
export function scanStep(plant: Plant, poles: readonly Complex[], start: Matrix, flow?: Flow): StepScan {
  const { A, C, dt } = plant;
  const modes = continuousPoles(poles, dt);
  const lifetime = Math.max(0, largest(modes.map(lifeOf))) + A.rows * dt;
  const most = Math.min(MOST_VALUES / (C.rows + 1), (flow ? MOST_OPERATIONS : MOST_OPERATIONS / 10) / A.data.length);
  // A response that is bound to outlast the budget is followed only far enough to see it rise.
  const fewest = flow
    ? largest(modes.map((mode) => (lifeOf(mode) * cAbs(mode)) / (Math.SQRT2 * RESOLUTION)))
    : lifetime / dt;
  const budget = fewest > most ? most / 50 : most;
  const stretches = flow ? continuousStretches(flow, start, modes) : discreteStretches(plant, start);
  const [CA, outputs] = [C.mul(A), range(C.rows)];
  const scan = {
    times: [] as number[],
    deviations: outputs.map((): number[] => []),
    slopes: outputs.map((): number[] => []),
  };
  let peaks = outputs.map(() => 0);
  while (scan.times.length < budget) {
    const { times, states } = stretches.next().value;
    const [deviations, slopes] = [C.mul(states), flow && CA.mul(states)];
    scan.times.push(...times);
    for (const i of outputs) {
      scan.deviations[i].push(...deviations.getRow(i));
      if (slopes) scan.slopes[i].push(...slopes.getRow(i));
    }
    const recent = peaksOf(deviations.t());
    peaks = peaks.map((peak, i) => Math.max(peak, recent[i]));
    if (times[0] >= lifetime && recent.every((size, i) => size <= NEGLIGIBLE * peaks[i]))
      return { ...scan, complete: true };
  }
  return { ...scan, complete: false };
}
