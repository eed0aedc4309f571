// Sorts a recording's signals into the times, inputs, outputs and states that the methods take.
import type { Context } from "../../contract/method.ts";
import { Matrix } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import { listed, quoted } from "../text.ts";
import { keyOf, type Recording } from "./recording.ts";

/** The columns' names for each part. A part that is not named goes by the usual letters: t, u1, y, x2. */
export interface Roles {
  readonly time?: string;
  readonly inputs?: readonly string[];
  readonly outputs?: readonly string[];
  readonly states?: readonly string[];
}

export interface Run {
  readonly times?: number[];
  readonly inputs?: Matrix;
  readonly outputs?: Matrix;
  readonly states?: Matrix;
}

const TIME = /^(t|times?|timestamp|seconds|zeit|temps|tiempo|tempo)(_[a-zµ]{1,3}|\([a-zµ]{1,3}\))?$/;
const USUAL = {
  inputs: /^(u|inputs?)[ _]?\d*$/,
  outputs: /^(y|outputs?)[ _]?\d*$/,
  states: /^(x|states?)[ _]?\d*$/,
};

/** Printed times are rounded, so steps this close to their mean, relatively, count as even. */
const EVENNESS = 1e-2;

function columnNamed({ signals }: Recording, name: string, pointer: string): string {
  if (signals.has(name)) return name;
  const names = [...signals.keys()];
  const matches = names.filter((candidate) => keyOf(candidate) === keyOf(name));
  if (matches.length === 1) return matches[0];
  throw badField(pointer, `names ${quoted(name)}, which is not one of the columns ${listed(names.map(quoted), 20)}`);
}

/** A lone `T` is a temperature as often as a time, so a guess must increase, and a `t` goes before it. */
function timeColumn(recording: Recording, named: string | undefined, warn: Context["warn"]): string | undefined {
  const { signals, lines, clocks } = recording;
  const fallAt = (name: string) => (signals.get(name) ?? []).findIndex((t, k, all) => k > 0 && t <= all[k - 1]);
  const guesses = [...signals.keys()].filter((name) => TIME.test(keyOf(name)));
  const guess = guesses.find((name) => name !== "T") ?? clocks[0] ?? guesses[0];
  const name = named === undefined ? guess : columnNamed(recording, named, "/time");
  if (name === undefined || fallAt(name) < 0) return name;
  const fault = `${quoted(name)}, which does not increase on line ${lines[fallAt(name)]}`;
  if (named !== undefined) throw badField("/time", `names ${fault}`);
  warn("times-not-increasing", `The run has no times, because they would be ${fault}.`);
  return undefined;
}

/** The run, the columns that it is made of, and its sample period if its times are evenly spaced. */
export function runOf(recording: Recording, roles: Roles, warn: Context["warn"]) {
  const { signals } = recording;
  const time = timeColumn(recording, roles.time, warn);
  const parts = ["inputs", "outputs", "states"] as const;
  const [inputs, outputs, states] = parts.map((part) =>
    roles[part]?.map((name, k) => columnNamed(recording, name, `/${part}/${k}`)),
  );
  const taken = new Set([time, ...(inputs ?? []), ...(outputs ?? []), ...(states ?? [])]);
  const free = [...signals.keys()].filter((name) => !taken.has(name));
  free.sort((a, b) => keyOf(a).localeCompare(keyOf(b), "en", { numeric: true }));
  const usual = (part: keyof typeof USUAL) => free.filter((name) => USUAL[part].test(keyOf(name)));
  const isLone = signals.size === (time === undefined ? 1 : 2) && usual("inputs").length + usual("states").length === 0;
  const columns = {
    time,
    inputs: inputs ?? usual("inputs"),
    outputs: outputs ?? (isLone ? free : usual("outputs")),
    states: states ?? usual("states"),
  };
  const signalOf = (names: string[]) =>
    names.length === 0 ? undefined : Matrix.fromColumns(names.map((name) => signals.get(name) ?? []));
  const times = time === undefined ? undefined : signals.get(time);
  const run: Run = {
    times,
    inputs: signalOf(columns.inputs),
    outputs: signalOf(columns.outputs),
    states: signalOf(columns.states),
  };
  return { run, columns, dt: times && periodOf(times) };
}

function periodOf(times: number[]): number | undefined {
  const dt = (times[times.length - 1] - times[0]) / (times.length - 1);
  const isEven = times.every((time, k) => Math.abs(time - times[0] - k * dt) <= EVENNESS * dt);
  return isEven && Number.isFinite(dt) ? Number(dt.toPrecision(14)) : undefined;
}
