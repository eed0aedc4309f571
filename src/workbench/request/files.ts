// Puts what a file holds into the request.
import { type Fields, isFields, kindNameOf } from "../../formats/json-schema.ts";
import { recordingFields, takesRecording } from "../../formats/recording-fields.ts";
import type { Method, Service } from "../service.ts";

export interface Opened {
  readonly request: Fields;
  readonly notes: string[];
  readonly trueStates?: number[][];
}

const fieldNamesOf = (method: Method) => Object.keys(method.request.properties ?? {});

async function asFileField(file: File): Promise<unknown> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\uFFFD") && !text.includes("\0")) return text;
  return { base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
}

/** A JSON file is a request, a plant, or an answer with a plant. */
async function openJson(file: File, method: Method, request: Fields): Promise<Opened> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  const held: unknown = JSON.parse(new TextDecoder(encoding).decode(bytes));
  if (!isFields(held)) throw new Error("It holds no object.");
  const plant = isFields(held.result) ? held.result.plant : "A" in held || "num" in held ? held : undefined;
  if (plant && fieldNamesOf(method).includes("plant"))
    return { request: { ...request, plant }, notes: ["It sets plant."] };
  return { request: held, notes: ["It is the whole request."] };
}

/** The plant, and the matrices that have the names of fields, such as Q and R. */
function variableFields(method: Method, plant: Fields | undefined, variables: Fields): Fields {
  const { properties = {} } = method.request;
  const isMatrix = (name: string) => /^(Matrix|Weight)$/.test(kindNameOf(properties[name] ?? {}) ?? "");
  const loose = Object.entries(properties.plant ? variables : { ...variables, ...plant }).filter(([name]) =>
    isMatrix(name),
  );
  // A scalar is a number, which a weight takes for that multiple of I.
  const plain = loose.map(([name, M]) => [name, [M].flat(2).length === 1 ? [M].flat(2)[0] : M]);
  return { ...(properties.plant && plant && { plant }), ...Object.fromEntries(plain) };
}

async function openImported(
  file: File,
  service: Service,
  method: Method,
  request: Fields,
  options: string,
): Promise<Opened> {
  const query = Object.fromEntries(new URLSearchParams(options.trim().replace(/\s+(?=\w+=)/g, "&")));
  const reply = await service.importFile(file, query);
  if (!reply.ok) throw new Error(reply.problem.detail.replace(/^\/file/, "It"));
  const { result, warnings } = reply.answer;
  const names = fieldNamesOf(method);
  const notes = warnings.map(({ message }) => message);
  if (result.run && !takesRecording(names)) throw new Error("It is a recording, and this method takes none.");
  const fields = result.run
    ? recordingFields(names, result, request)
    : variableFields(method, result.plant, result.variables);
  if (Object.keys(fields).length === 0)
    throw new Error(["It holds nothing that this method takes.", ...notes].join(" "));
  const set = `It sets ${Object.keys(fields).join(", ")}.`;
  return { request: { ...request, ...fields }, notes: [set, ...notes], trueStates: result.run?.states };
}

/** Recorded runs take the place of those that were there, and of a model to simulate them with. */
const REPLACED_BY_RUNS = /^(trajectories|model|experiment|validation)$/;

/** The request with these files in it. `options` are fields of `models/import`, such as `decimal=comma`. */
export async function openFiles(
  files: readonly File[],
  service: Service,
  method: Method,
  start: Fields,
  options: string,
): Promise<Opened> {
  const takesRuns = fieldNamesOf(method).includes("trajectories");
  const kept = Object.entries(start).filter(([name]) => !(takesRuns && REPLACED_BY_RUNS.test(name)));
  let opened: Opened = { request: Object.fromEntries(kept), notes: [] };
  for (const file of files) {
    const { request, notes } = opened;
    try {
      if (/\.json$/i.test(file.name)) opened = await openJson(file, method, request);
      else if (method.acceptsFile) opened = { request: { ...request, file: await asFileField(file) }, notes: [] };
      else opened = await openImported(file, service, method, request, options);
    } catch (error) {
      throw new Error(`${file.name} was not taken. ${(error as Error).message.replace(/^\/file/, "It")}`);
    }
    opened = { ...opened, notes: [...notes, `Read ${file.name}.`, ...opened.notes] };
  }
  return opened;
}
