// Where an imported recording goes in a request. The command line and the workbench both go by this.

import { badField } from "../numerics/refusal.ts";
import type { Fields } from "./json-schema.ts";

/** What `models/import` answers for a recording, as JSON. */
export interface ImportedRecording {
  readonly signals?: Fields;
  readonly run?: { times?: number[]; inputs?: number[][]; outputs?: number[][]; states?: number[][] };
  readonly dt?: number;
}

export const takesRecording = (fieldNames: readonly string[]): boolean =>
  ["trajectories", "samples", "times"].some((name) => fieldNames.includes(name));

function lacking(what: string, { signals = {} }: ImportedRecording) {
  return badField("/file", `must give ${what}; its columns are ${Object.keys(signals).slice(0, 20).join(", ")}`);
}

/** One signal on an even grid. Without a column of times, the request's own `dt` holds. */
function sampleFields(recording: ImportedRecording): Fields {
  const { run: { times, outputs } = {}, dt } = recording;
  if (outputs?.[0].length !== 1) throw lacking("one signal: name its column in outputs", recording);
  if (times && dt === undefined) throw badField("/file", "has times that are not evenly spaced");
  return { samples: outputs.flat(), ...(times && { dt, startTime: times[0] }) };
}

/** The fields that a recording sets in a request with these fields. A run joins the `trajectories` that are there. */
export function recordingFields(fieldNames: readonly string[], recording: ImportedRecording, request: Fields): Fields {
  const { run } = recording;
  if (!run) throw badField("/file", "holds variables, not a recording: save the signals as CSV");
  if (fieldNames.includes("samples")) return sampleFields(recording);
  if (!run.times) throw lacking("increasing times: name their column in time", recording);
  if (fieldNames.includes("trajectories")) {
    if (!run.states) throw lacking("the states: name their columns in states", recording);
    return { trajectories: [request.trajectories ?? [], run].flat() };
  }
  if (fieldNames.includes("outputs") && !run.outputs) {
    throw lacking("the outputs: name their columns in outputs", recording);
  }
  return Object.fromEntries(Object.entries(run).filter(([name]) => fieldNames.includes(name)));
}
