import type { z } from "zod";
import { Fault } from "../../../contract/decode.ts";
import type { Context } from "../../../contract/index.ts";
import { withinLimit } from "../../../contract/shape.ts";
import { Budget } from "../../../formats/budget.ts";
import { findPlant } from "../../../formats/find-plant.ts";
import { readMat } from "../../../formats/matlab/mat.ts";
import { readScript } from "../../../formats/matlab/script.ts";
import type { SniffedFile } from "../../../formats/sniff.ts";
import { readRecording } from "../../../formats/table/recording.ts";
import { runOf } from "../../../formats/table/run.ts";
import { listed } from "../../../formats/text.ts";
import type { Workspace } from "../../../formats/workspace.ts";
import { ComplexMatrix } from "../../../linalg/index.ts";
import type { ImportResult, request } from "./schema.ts";

export const LIMITS = {
  entries: 10_000_000,
  inflatedBytes: 100_000_000,
  variables: 1000,
  lines: 500_000,
  cells: 2_000_000,
};

export interface ImportRequest {
  readonly file: SniffedFile;
  readonly options: Omit<z.output<typeof request>, "file">;
  readonly limits: typeof LIMITS;
}

export const inflationBudget = ({ limits }: ImportRequest) => new Budget(limits.inflatedBytes, "bytes once inflated");

/** A script pays for its intermediate values too. */
const WORK_PER_ENTRY = 3;

function workspaceOf(request: ImportRequest): Workspace {
  const { file, limits } = request;
  const entries = new Budget(limits.entries, "entries in its matrices");
  if (file.format === "mat") {
    const variables = new Budget(limits.variables, "variables");
    return readMat(file.bytes, { entries, variables, inflation: inflationBudget(request) });
  }
  const workspace = readScript(file.text, new Budget(WORK_PER_ENTRY * limits.entries, "entries and steps to evaluate"));
  withinLimit(workspace.variables.size, limits.variables, "/file", "variables");
  for (const { re, im } of workspace.variables.values()) entries.spendOnMatrix(re.rows, im ? 8 * re.cols : re.cols);
  return workspace;
}

function importVariables(request: ImportRequest, warn: Context["warn"]): ImportResult {
  const workspace = workspaceOf(request);
  const { variables, unread, calls } = workspace;
  for (const name of request.options.ignore ?? []) {
    variables.delete(name);
    unread.delete(name);
  }
  const found = findPlant(workspace, request.options, warn);
  const reasons = listed([...unread].map(([name, reason]) => `(${name} ${reason})`));
  if (variables.size === 0) throw new Fault(`holds no numeric variable that can be read ${reasons}`.trim());
  if (unread.size > 0) warn("variables-skipped", `Some variables are left out: ${reasons}.`);
  if (calls.length > 0)
    warn("lines-skipped", `Nothing is executed, so the calls on lines ${listed(calls.map(String))} are passed over.`);
  const used = new Set(Object.values(found?.sources ?? {}));
  const others = [...variables]
    .filter(([name]) => !used.has(name))
    .map(([name, { re, im }]) => [name, im?.maxAbs() ? new ComplexMatrix(re, im) : re] as const);
  return { format: request.file.format, ...found, variables: Object.fromEntries(others) };
}

function importRecording(text: string, { options, limits }: ImportRequest, warn: Context["warn"]): ImportResult {
  const cells = new Budget(limits.cells, "cells");
  const recording = readRecording(text, options, cells, warn);
  const { inputs = [], outputs = [], states = [] } = options;
  new Budget(limits.cells, "cells in the run").spend(
    recording.lines.length * [...inputs, ...outputs, ...states].length,
  );
  return {
    format: "table",
    variables: {},
    signals: Object.fromEntries(recording.signals),
    units: recording.units.size > 0 ? Object.fromEntries(recording.units) : undefined,
    ...runOf(recording, options, warn),
  };
}

export function importFile(request: ImportRequest, warn: Context["warn"]): ImportResult {
  const { file } = request;
  if (file.format !== "table") return importVariables(request, warn);
  if (file.guessed) {
    warn("encoding-assumed", "The file is not Unicode and is read as Windows-1252. If names look wrong, set encoding.");
  }
  return importRecording(file.text, request, warn);
}
