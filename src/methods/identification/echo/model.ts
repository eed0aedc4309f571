// The Gaussian echo β·exp(−α(t − τ)²)·cos(2πf(t − τ) + φ), in sample units: sample i is at t = i.
import { allocate, dot, Matrix } from "../../../linalg/index.ts";
import { wrapAngle } from "../../../numerics/angle.ts";

export const PARAMETERS = ["bandwidth", "arrival", "frequency", "amplitude", "phase"] as const;

export type Parameter = (typeof PARAMETERS)[number];

export type Echo = Readonly<Record<Parameter, number>>;

export function byParameter<T>(valueFor: (name: Parameter) => T): Record<Parameter, T> {
  return Object.fromEntries(PARAMETERS.map((name) => [name, valueFor(name)])) as Record<Parameter, T>;
}

/** The parameters that a fit may move. */
export const freeParameters = (frequenciesKnown: boolean): readonly Parameter[] =>
  frequenciesKnown ? PARAMETERS.filter((name) => name !== "frequency") : PARAMETERS;

/** Proportional to the echo's energy. */
const strength = ({ amplitude, bandwidth }: Echo): number => Math.abs(amplitude) / bandwidth ** 0.25;

export const strongest = <E extends Echo>(echoes: readonly E[]): E =>
  echoes.reduce((best, echo) => (strength(echo) > strength(best) ? echo : best));

export const byArrival = (echoes: readonly Echo[]): Echo[] => [...echoes].sort((a, b) => a.arrival - b.arrival);

/** Where α(t − τ)² exceeds this, the envelope is below the rounding of its peak. */
const NEGLIGIBLE_EXPONENT = 40;

/** The samples from `start` to before `end` that the echo reaches, as a range of the same kind. */
export function reach({ bandwidth, arrival }: Echo, start: number, end: number): [number, number] {
  const radius = Math.sqrt(NEGLIGIBLE_EXPONENT / bandwidth);
  return [Math.max(start, Math.ceil(arrival - radius)), Math.min(end, Math.floor(arrival + radius) + 1)];
}

/** Sines and cosines are most of the cost, so those within a block come from its first by the addition theorem. */
const BLOCK = 16;

/** The echo at unit amplitude, `c`, and the same with a sine for the cosine, `s`, over a block of samples. */
class Wave {
  readonly c = allocate(BLOCK);
  readonly s = allocate(BLOCK);
  private readonly echo: Echo;
  private readonly cosines = allocate(BLOCK);
  private readonly sines = allocate(BLOCK);

  constructor(echo: Echo) {
    this.echo = echo;
    for (let k = 0; k < BLOCK; k++) {
      this.cosines[k] = Math.cos(2 * Math.PI * echo.frequency * k);
      this.sines[k] = Math.sin(2 * Math.PI * echo.frequency * k);
    }
  }

  /** Moves to the block that starts at this sample. */
  moveTo(start: number): void {
    const { c, s, cosines, sines } = this;
    const { bandwidth, arrival, frequency, phase } = this.echo;
    const angle = 2 * Math.PI * frequency * (start - arrival) + phase;
    const cosine = Math.cos(angle);
    const sine = Math.sin(angle);
    for (let k = 0; k < BLOCK; k++) {
      const d = start + k - arrival;
      const envelope = Math.exp(-bandwidth * d * d);
      c[k] = envelope * (cosine * cosines[k] - sine * sines[k]);
      s[k] = envelope * (sine * cosines[k] + cosine * sines[k]);
    }
  }
}

/** The samples less the echoes. */
export function residualOf(samples: Float64Array, echoes: readonly Echo[]): Float64Array {
  const residual = samples.slice();
  for (const echo of echoes) {
    const { amplitude } = echo;
    const [first, end] = reach(echo, 0, samples.length);
    const wave = new Wave(echo);
    for (let t = first, k = 0; t < end; t++, k = (k + 1) % BLOCK) {
      if (k === 0) wave.moveTo(t);
      residual[t] -= amplitude * wave.c[k];
    }
  }
  return residual;
}

export const energy = (x: Float64Array): number => dot(x, x);

/** The derivatives of an echo by these parameters, as columns, at the samples from `start` to before `end`. */
export function jacobianOf(echo: Echo, free: readonly Parameter[], start: number, end: number): Matrix {
  const { bandwidth, arrival, frequency, amplitude } = echo;
  const J = Matrix.zeros(end - start, PARAMETERS.length);
  const [first, last] = reach(echo, start, end);
  const wave = new Wave(echo);
  for (let t = first, k = 0; t < last; t++, k = (k + 1) % BLOCK) {
    if (k === 0) wave.moveTo(t);
    const d = t - arrival;
    const c = wave.c[k];
    const s = wave.s[k];
    J.set(t - start, 0, -amplitude * d * d * c);
    J.set(t - start, 1, amplitude * (2 * bandwidth * d * c + 2 * Math.PI * frequency * s));
    J.set(t - start, 2, -2 * Math.PI * amplitude * d * s);
    J.set(t - start, 3, c);
    J.set(t - start, 4, -amplitude * s);
  }
  return free === PARAMETERS ? J : J.pickCols(free.map((name) => PARAMETERS.indexOf(name)));
}

/** The echo with the same samples that has β > 0, f in [0, 1/2] and φ in (−π, π]. */
export function canonical(echo: Echo): Echo {
  const aliases = Math.round(echo.frequency);
  const frequency = echo.frequency - aliases;
  const phase = echo.phase - 2 * Math.PI * aliases * echo.arrival + (echo.amplitude < 0 ? Math.PI : 0);
  return {
    ...echo,
    frequency: Math.abs(frequency),
    amplitude: Math.abs(echo.amplitude),
    phase: wrapAngle(frequency < 0 ? -phase : phase),
  };
}

/** How sample units, with the peak at 1, read in the request's. */
export interface Units {
  readonly dt: number;
  readonly startTime: number;
  readonly peak: number;
}

/** What one sample unit of each parameter is in the request's units. */
export function unitSizes({ dt, peak }: Units): Echo {
  return { bandwidth: 1 / dt / dt, arrival: dt, frequency: 1 / dt, amplitude: peak, phase: 1 };
}

const originOf = (name: Parameter, units: Units) => (name === "arrival" ? units.startTime : 0);

export const toSampleUnits = (echo: Echo, units: Units): Echo =>
  byParameter((name) => (echo[name] - originOf(name, units)) / unitSizes(units)[name]);

export const toRequestUnits = (echo: Echo, units: Units): Echo =>
  byParameter((name) => echo[name] * unitSizes(units)[name] + originOf(name, units));
