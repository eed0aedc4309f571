// Makes a request of the files and the settings on the command line of `loopsmith run`.
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { parseArgs } from "node:util";
import { answerRequest } from "../contract/answer.ts";
import type { Method } from "../contract/method.ts";
import { readJson } from "../formats/json.ts";
import type { Fields } from "../formats/json-schema.ts";
import { type ImportedRecording, recordingFields, takesRecording } from "../formats/recording-fields.ts";
import { readRequest } from "../formats/request.ts";
import { fieldNamesOf } from "../formats/respell.ts";
import { decodeText } from "../formats/text.ts";
import type { Settings } from "../http/settings.ts";
import { limitsInForce } from "../jobs/pool/limits.ts";
import { importModel } from "../methods/models/import/index.ts";
import { badField } from "../numerics/refusal.ts";
import { UsageError } from "./usage.ts";

const OPTIONS = {
  plant: { type: "string" },
  recording: { type: "string", multiple: true },
  baseline: { type: "string" },
  set: { type: "string", multiple: true },
  import: { type: "string", multiple: true },
} as const;

function parseArguments(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

async function readInput(path: string): Promise<Uint8Array> {
  try {
    return await (path === "-" ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    throw new UsageError(`Cannot read ${path} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

const isJson = (path: string, bytes: Uint8Array) =>
  /\.json$/i.test(path) || /^\s*(```\w*\s*)?(\{|\/\/|$)/.test(decodeText(bytes.subarray(0, 1024)).text);

function pairsOf(settings: string[] = []): [string, string][] {
  return settings.map((setting) => {
    const at = setting.indexOf("=");
    if (at < 1) throw new UsageError(`Write "${setting}" as name=value.`);
    return [setting.slice(0, at), setting.slice(at + 1)];
  });
}

/** JSON if it is that, and else text, such as a matrix in MATLAB's spelling. */
function settingValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Reads files as `models/import` does. Its warnings go to standard error. */
function importerWith(options: Fields, settings: Settings) {
  return (file: Uint8Array) => {
    const request = readRequest(importModel, { ...options, file }, limitsInForce(importModel, settings.LIMITS));
    const { result, warnings } = answerRequest(importModel, request);
    for (const { code, message } of warnings) console.error(`${code}: ${message}`);
    return result as ImportedRecording & { plant?: Fields };
  };
}

/** The baseline shares the record's time axis. */
function baselineField(names: string[], recording: ImportedRecording, body: Fields): Fields {
  const { samples, dt, startTime } = recordingFields(names, recording, {});
  const gaps = [Number(dt) / Number(body.dt) - 1, (Number(startTime) - Number(body.startTime ?? 0)) / Number(dt)];
  if (Math.abs(gaps[0]) > 1e-4 || Math.abs(gaps[1]) > 1e-2) {
    throw badField("/baseline", `is sampled every ${dt} from ${startTime}, and must have the times of the record`);
  }
  return { baseline: { ...Object(body.baseline), samples } };
}

/** The body that the arguments after the route stand for. */
export async function readBody(method: Method, args: string[], settings: Settings): Promise<unknown> {
  const { positionals, values } = parseArguments(args);
  if (positionals.length > 1 || args.length === 0) {
    throw new UsageError(`Usage: loopsmith run ${method.route} <file|-> [options]; see loopsmith --help.`);
  }
  const names = fieldNamesOf(method.request);
  const options = Object.fromEntries(pairsOf(values.import));
  const importFile = importerWith(options, settings);
  const body: Fields = {};
  const need = (field: boolean, what: string) => {
    if (!field) throw new UsageError(`${method.route} takes no ${what}.`);
  };
  const addRecording = (recording: ImportedRecording) => {
    need(takesRecording(names), "recording");
    Object.assign(body, recordingFields(names, recording, body));
  };
  const addPlant = (plant: unknown) => {
    need(names.includes("plant"), "plant");
    if (!plant) throw badField("/plant", "is not in that file");
    body.plant = plant;
  };

  for (const path of positionals) {
    const bytes = await readInput(path);
    if (isJson(path, bytes)) {
      const request = readJson(bytes);
      if (args.length === 1) return request;
      Object.assign(body, request);
    } else if (method.acceptsFile) Object.assign(body, options, { file: bytes });
    else {
      const imported = importFile(bytes);
      if (imported.run) addRecording(imported);
      else addPlant(imported.plant);
    }
  }
  if (values.plant !== undefined) {
    const bytes = await readInput(values.plant);
    const held = Object(isJson(values.plant, bytes) ? readJson(bytes) : { result: importFile(bytes) });
    // A JSON file may be the plant, a request with one, or an answer with one.
    addPlant(held.result ? held.result.plant : (held.plant ?? held));
  }
  const { recording: recordings = [] } = values;
  need(recordings.length <= 1 || names.includes("trajectories"), "second recording");
  for (const path of recordings) addRecording(importFile(await readInput(path)));
  for (const [name, text] of pairsOf(values.set)) body[name] = settingValue(text);
  if (values.baseline !== undefined) {
    need(names.includes("baseline"), "baseline");
    Object.assign(body, baselineField(names, importFile(await readInput(values.baseline)), body));
  }
  return body;
}
