// Input signals: rows of samples or a formula for each channel; and piecewise constant references.
import { z } from "zod";
import { Matrix, range, type Vector } from "../linalg/index.ts";
import { compileFormulas, type Formula, nodeCount } from "../numerics/formula/index.ts";
import { badField } from "../numerics/refusal.ts";
import {
  Fault,
  isTableText,
  kindOf,
  listOf,
  ROWS,
  readList,
  readNumber,
  readNumbers,
  readRows,
  valueKind,
} from "./decode.ts";
import * as field from "./field.ts";
import { FORMULA, readFormulas, readFormulaText } from "./formula.ts";
import { shaped, sized, withinLimit } from "./shape.ts";

/** The most arithmetic that sampling one signal's formulas may take. */
const MOST_OPERATIONS = 2e9;

/** An input signal as it was sent. `readSignal` makes a Signal of it. */
export type GivenSignal = field.GivenMatrix | { readonly formulas: readonly string[] };

/** Rows of samples, or one formula for each channel. */
export const signalField = valueKind<GivenSignal>(
  "SignalInput",
  {
    anyOf: [ROWS, listOf(FORMULA), ...FORMULA.anyOf],
    description: "One row for each sample, or one formula in `t` (in discrete time also `k`) for each channel.",
  },
  (value) => {
    if (typeof value === "string" && !isTableText(value)) return { formulas: [value] };
    if (typeof value === "number") return { entries: Matrix.column([readNumber(value)]), form: "number" };
    if (!Array.isArray(value)) throw new Fault(`must be rows of samples or a list of formulas, not ${kindOf(value)}`);
    if (value.some((item) => typeof item === "string"))
      return { formulas: readList(value, "formulas", readFormulaText) };
    if (typeof value[0] === "number") return { entries: Matrix.column(readNumbers(value)), form: "list" };
    return { entries: readRows(value), form: "rows" };
  },
);

export interface Signal {
  /** The number of rows that were sent; `undefined` for formulas and for a signal that was left out. */
  readonly length?: number;
  /** Over `t`, and `k` if the signal is discrete; `undefined` unless formulas were sent. */
  readonly formulas?: readonly Formula[];
  /** A row for each instant, with k its index. Rows that were sent hold their last one past their end. */
  sample(times: Vector): Matrix;
}

function formulaSignal(formulas: readonly Formula[], pointer: string): Signal {
  const evaluate = compileFormulas(formulas, ["t", "k"]);
  const sample = (times: Vector) => {
    withinLimit(nodeCount(formulas) * times.length, MOST_OPERATIONS, pointer, "operations over all samples");
    const samples = Matrix.zeros(times.length, formulas.length);
    const row = new Float64Array(formulas.length);
    for (let k = 0; k < times.length; k++) {
      evaluate([times[k], k], row);
      for (let j = 0; j < row.length; j++) {
        if (!Number.isFinite(row[j])) throw badField(`${pointer}/${j}`, `has no finite value at t = ${times[k]}`);
        samples.set(k, j, row[j]);
      }
    }
    return samples;
  };
  return { formulas, sample };
}

/** A signal of this many channels; zero if it is left out. Only a `discrete` one may name `k`. */
export function readSignal(
  given: GivenSignal | undefined,
  pointer: string,
  channels: number,
  time: "continuous" | "discrete",
): Signal {
  if (!given) return { sample: (times) => Matrix.zeros(times.length, channels) };
  if ("formulas" in given) {
    const names = time === "discrete" ? ["t", "k"] : ["t"];
    return formulaSignal(readFormulas(sized(given.formulas, pointer, channels), names, pointer), pointer);
  }
  const rows = shaped(given, pointer, { cols: channels });
  const sample = (times: Vector) =>
    Matrix.build(times.length, channels, (k, j) => rows.get(Math.min(k, rows.rows - 1), j));
  return { length: rows.rows, sample };
}

/** The signal, if it is formulas, one constant row, or a row for each of `count` instants. */
export function spanning(signal: Signal, pointer: string, count: number): Signal {
  if (signal.length === undefined || signal.length === 1 || signal.length === count) return signal;
  throw badField(pointer, `must have a row for each of the ${count} times, but has ${signal.length}`);
}

export { sampleTimes } from "../control/simulate.ts";

export interface SetpointChange {
  readonly time: number;
  readonly value: number[];
}

export const setpointChangesField = (description: string): z.ZodType<SetpointChange[]> =>
  z
    .array(
      z.strictObject({
        time: z.number().min(0).describe("When the reference takes this value."),
        value: field.vector("The reference from then on, one entry for each channel."),
      }),
    )
    .describe(description);

/** The changes, if each has this many channels and none is earlier than the one before it. */
export function readSetpointChanges(changes: SetpointChange[], pointer: string, channels: number): SetpointChange[] {
  for (const [i, { time, value }] of changes.entries()) {
    sized(value, `${pointer}/${i}/value`, channels);
    if (i > 0 && time < changes[i - 1].time) {
      throw badField(
        `${pointer}/${i}/time`,
        `must not be earlier than the change before it, at ${changes[i - 1].time}`,
      );
    }
  }
  return changes;
}

/** A row for each step. A change takes effect at step round(time/dt); before the first, the reference is `start`. */
export function sampleSetpoints(changes: readonly SetpointChange[], start: Vector, steps: number, dt: number): Matrix {
  let taken = 0;
  const rows = range(steps).map((k) => {
    while (taken < changes.length && Math.round(changes[taken].time / dt) <= k) taken++;
    return taken === 0 ? start : changes[taken - 1].value;
  });
  return Matrix.fromRows(rows, start.length);
}
