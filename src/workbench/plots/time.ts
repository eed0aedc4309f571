// Figures over time: the signals of a run, estimates against true states, step responses, and fitted echoes.
import type { Fields } from "../../formats/json-schema.ts";
import { columnsOf, isMatrix, isNumbers } from "../numbers.ts";
import { everyPart, isPlant, type Part, partNamed } from "../schema.ts";
import { extentOf, type Figure, type Finder, isDiscrete, MOST_LINES, periodOf, type Series, zip } from "./figure.ts";

const TIME = { label: "time" };
const SYMBOLS = new Map(Object.entries({ states: "x", estimates: "x̂", inputs: "u", outputs: "y", errors: "e" }));
const MOST_STEPPED_INPUTS = 3;
const MOST_APART = 4;

export function linesOf(times: number[], rows: number[][], symbol: string, style: Series["style"]): Series[] {
  const columns = columnsOf(rows.map((row) => row.slice(0, MOST_LINES)));
  return columns.map((values, j) => ({
    name: columns.length > 1 ? `${symbol}[${j}]` : symbol,
    style,
    points: zip(times, values),
    colour: j,
  }));
}

const heightOf = (series: readonly Series[]) => {
  const [low, high] = extentOf(
    series.flatMap(({ points }) => points),
    1,
  );
  return high - low;
};

/** One figure; or one for each channel, where a common scale would flatten some. */
export function overTime(title: string, series: Series[], width: number, note = ""): Figure[] {
  const cut = width > MOST_LINES ? `The first ${MOST_LINES} of ${width} channels.` : "";
  const figure = { title, note: `${note} ${cut}`.trim(), x: TIME, y: { label: "" }, series };
  if (width === 1 || width > MOST_APART) return [figure];
  const channels = Array.from({ length: width }, (_, j) => series.filter(({ colour }) => colour === j));
  const whole = heightOf(series);
  const isFlattened = channels.map(heightOf).some((height) => height > 1e-6 * whole && height < 0.03 * whole);
  return isFlattened
    ? channels.map((own) => ({ ...figure, title: `${title}: ${own[0].name}`, series: own }))
    : [figure];
}

export function againstTruth(times: number[], states: number[][], estimates: number[][], note?: string): Figure[] {
  const series = [...linesOf(times, states, "x", "faint"), ...linesOf(times, estimates, "x̂", "dashed")];
  return overTime("Estimates against true states", series, states[0].length, note);
}

/** A part as one row for each of `count` samples, if it is a signal or a vector of that length. */
function samplesOf({ kind, name, value }: Part, count: number): number[][] | undefined {
  if (kind === "Signal" && isMatrix(value) && value.length === count && value[0].length > 0) return value;
  const isSummary = /^(final|peak|tail|initial)/.test(name);
  return kind === "Vector" && !isSummary && isNumbers(value) && value.length === count
    ? value.map((x) => [x])
    : undefined;
}

/** Whatever stands beside a list of times and is as long. */
export const runs: Finder = (subject) =>
  everyPart(subject.result).flatMap((run) => {
    const times = run.parts.find(({ kind }) => kind === "Times")?.value;
    if (!isNumbers(times) || times.length < 2) return [];
    const signals = new Map(run.parts.map((part) => [part.name, samplesOf(part, times.length)]));
    const recorded = subject.trueStates?.length === times.length ? subject.trueStates : undefined;
    const [states, errors] = [signals.get("states") ?? recorded, signals.get("errors")];
    return run.parts.flatMap(({ name, path }): Figure[] => {
      const rows = signals.get(name);
      if (!rows || (name === "states" && signals.get("estimates"))) return [];
      if (name === "estimates" && states?.[0].length === rows[0].length) return againstTruth(times, states, rows);
      const isHeld = name === "inputs" && isDiscrete(subject);
      const series = linesOf(times, rows, SYMBOLS.get(name) ?? name, isHeld ? "steps" : "line");
      if (name === "outputs" && errors?.[0].length === rows[0].length && !subject.request.controlled) {
        const reference = rows.map((row, k) => row.map((y, j) => y - errors[k][j]));
        series.push(...linesOf(times, reference, "r", "dashed"));
      }
      return overTime(path, series, rows[0].length);
    });
  });

/** The columns of a recording, each on a scale of its own. */
export const recordings: Finder = ({ result }) => {
  const { run, columns, units } = result.value as { run?: Fields; columns?: Fields; units?: Fields };
  const drawn = [columns?.time, ...(isNumbers(run?.times) ? Object.values(columns ?? {}).flat() : [])];
  const signals = partNamed(result, "signals")?.parts.filter(({ name }) => !drawn.includes(name)) ?? [];
  return signals.slice(0, MOST_LINES).flatMap(({ name, value }): Figure[] => {
    if (!isNumbers(value)) return [];
    const [times, x] = isNumbers(run?.times) ? [run.times, TIME] : [value.map((_, k) => k), { label: "sample" }];
    const label = units && Object.hasOwn(units, name) ? String(units[name]) : "";
    return [{ title: name, x, y: { label }, series: [{ name, style: "line", points: zip(times, value) }] }];
  });
};

/** The response of a `closedLoop` to a step on each of its first inputs. */
export const steps: Finder = async ({ result }, ask) => {
  const loop = partNamed(result, "closedLoop");
  const { D } = (loop?.value ?? {}) as Fields;
  if (!loop || !isPlant(loop) || !isMatrix(D)) return [];
  const channels = D[0].slice(0, MOST_STEPPED_INPUTS).map((_, channel) => channel);
  const responses = await Promise.all(
    channels.map((channel) => ask("simulation/response", { plant: loop.value, input: "step", channel })),
  );
  return responses.flatMap((response, channel) => {
    const { times, outputs } = response ?? {};
    if (!isNumbers(times) || !isMatrix(outputs)) return [];
    const series = linesOf(times, outputs, "y", periodOf(loop.value) > 0 ? "steps" : "line");
    return overTime(`closedLoop, a step on input ${channel}`, series, D.length, "From simulation/response.");
  });
};

interface Echo {
  readonly bandwidth: number;
  readonly arrival: number;
  readonly frequency: number;
  readonly amplitude: number;
  readonly phase: number;
}

/** The record with Σ β·exp(−α(t − τ)²)·cos(2πf(t − τ) + φ). */
export const echoes: Finder = ({ request: { samples, dt, startTime = 0 }, result }) => {
  const { echoes: found, baseline } = result.value as { echoes?: Echo[]; baseline?: { echoes: Echo[] } };
  if (!found || !isNumbers(samples)) return [];
  const times = samples.map((_, k) => Number(startTime) + k * Number(dt));
  const at = (t: number, { bandwidth, arrival, frequency, amplitude, phase }: Echo) =>
    amplitude * Math.exp(-bandwidth * (t - arrival) ** 2) * Math.cos(2 * Math.PI * frequency * (t - arrival) + phase);
  const curve = (list: Echo[]) => times.map((t) => [t, list.reduce((total, echo) => total + at(t, echo), 0)] as const);
  const series: Series[] = [
    { name: "record", style: "dots", points: zip(times, samples) },
    { name: "fit", style: "line", points: curve(found) },
  ];
  if (baseline) series.push({ name: "baseline", style: "dashed", points: curve(baseline.echoes) });
  return overTime("The record and its echoes", series, 1);
};
