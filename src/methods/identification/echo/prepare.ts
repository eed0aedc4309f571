import { withinLimit } from "../../../contract/index.ts";
import { wrapAngle } from "../../../numerics/angle.ts";
import { badField } from "../../../numerics/refusal.ts";
import { byParameter, type Echo } from "./model.ts";
import type { Fields, Recording, Request } from "./schema.ts";
import { SAMPLES_PER_ECHO } from "./search.ts";

export const limits = { samples: 20_000, echoes: 16 };

type Limits = typeof limits;
type RecordFields = Pick<Fields, "samples" | "count" | "initialEchoes" | "knownFrequencies">;

const FEWEST_SAMPLES = 20;

/** α goes with 1/dt², which must stay inside the range of floating point. */
const EXTREME_PERIOD = 1e100;

/** An arrival more samples than this from time 0 has too few digits left to fix the carrier's phase. */
const LATEST_START = 1e9;

function requireBelowNyquist(frequency: number, dt: number, pointer: string): void {
  if (frequency > 0 && frequency < 1 / (2 * dt)) return;
  throw badField(pointer, `must lie between 0 and half the sample rate, ${1 / (2 * dt)}`);
}

function requireSampled(echoes: readonly Echo[], dt: number, pointer: string): void {
  for (const [e, { frequency }] of echoes.entries()) requireBelowNyquist(frequency, dt, `${pointer}/${e}/frequency`);
}

/** The number of echoes, on which all the fields that set it must agree. */
function countOf({ count, initialEchoes, knownFrequencies }: RecordFields, base: string, most: number) {
  const counts = { count, initialEchoes: initialEchoes?.length, knownFrequencies: knownFrequencies?.length };
  let agreed: number | undefined;
  for (const [name, given] of Object.entries(counts)) {
    if (given === undefined) continue;
    if (given === 0) throw badField(`${base}/${name}`, "must not be empty");
    withinLimit(given, most, `${base}/${name}`, "echoes");
    agreed ??= given;
    if (given !== agreed)
      throw badField(`${base}/${name}`, `has ${given} entries, but there are to be ${agreed} echoes`);
  }
  return agreed;
}

function readRecording(given: RecordFields, base: string, { dt, startTime }: Fields, limits: Limits): Recording {
  const { samples, initialEchoes, knownFrequencies } = given;
  const pointer = `${base}/samples`;
  withinLimit(samples.length, limits.samples, pointer, "samples");
  const count = countOf(given, base, limits.echoes);
  const fewest = Math.max(FEWEST_SAMPLES, SAMPLES_PER_ECHO * (count ?? 1));
  if (samples.length < fewest)
    throw badField(pointer, `must have at least ${fewest} entries, but has ${samples.length}`);
  requireSampled(initialEchoes ?? [], dt, `${base}/initialEchoes`);
  for (const [e, f] of (knownFrequencies ?? []).entries()) requireBelowNyquist(f, dt, `${base}/knownFrequencies/${e}`);
  return { pointer, samples, dt, startTime, count, initialEchoes, knownFrequencies };
}

function readBaseline(fields: Fields, limits: Limits): Request["baseline"] {
  if (!fields.baseline) return undefined;
  const { samples, echoes, ...options } = fields.baseline;
  if (samples && !echoes) return readRecording({ samples, ...options }, "/baseline", fields, limits);
  if (samples || !echoes) throw badField("/baseline", "must have either `samples` or `echoes`");
  const [unused] = Object.keys(options);
  if (unused) throw badField(`/baseline/${unused}`, "goes with `samples`, not with `echoes`");
  withinLimit(echoes.length, limits.echoes, "/baseline/echoes", "echoes");
  requireSampled(echoes, fields.dt, "/baseline/echoes");
  const measured = echoes.map((echo) => ({
    ...echo,
    phase: wrapAngle(echo.phase),
    standardErrors: byParameter((name) => echo.standardErrors?.[name] ?? 0),
  }));
  return { echoes: measured.sort((a, b) => a.arrival - b.arrival) };
}

export function prepare(fields: Fields, limits: Limits): Request {
  const { dt, startTime, minStandardErrors, minChange } = fields;
  if (Math.max(dt, 1 / dt) > EXTREME_PERIOD) throw badField("/dt", "is too far from 1; use another unit of time");
  if (Math.abs(startTime) > LATEST_START * dt) {
    throw badField("/startTime", `is more than ${LATEST_START} samples from 0; count the time from the pulse`);
  }
  return {
    recording: readRecording(fields, "", fields, limits),
    baseline: readBaseline(fields, limits),
    thresholds: { minStandardErrors, minChange },
  };
}
