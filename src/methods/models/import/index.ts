import { Fault } from "../../../contract/decode.ts";
import { defineMethod } from "../../../contract/index.ts";
import { Budget } from "../../../formats/budget.ts";
import { sniff } from "../../../formats/sniff.ts";
import { badField } from "../../../numerics/refusal.ts";
import { type ImportRequest, importFile, LIMITS } from "./read.ts";
import { request, result } from "./schema.ts";
import { verifyImport } from "./verify.ts";

/** What a reader finds wrong is a fault of the field `file`. */
function blamingFile<T>(read: () => T): T {
  try {
    return read();
  } catch (fault) {
    throw fault instanceof Fault ? badField("/file", fault.detail) : fault;
  }
}

const SCRIPT = `% A DC motor: the states are speed and current
J = 0.01; b = 0.1; K = 0.01; R = 1; L = 0.5;
A = [-b/J   K/J
     -K/L  -R/L];
B = [0 1/L]';
C = [1 0];
D = 0;
`;

const RECORDING = `Step test, tank 2
time;u;y
s;V;m
0,0;0;0,000
0,5;2;0,000
1,0;2;0,157
1,5;2;0,253
2,0;2;0,311
2,5;2;0,346
3,0;2;0,367
`;

export const importModel = defineMethod({
  route: "models/import",
  summary: "Read a plant or a recording from a file",
  description:
    "Takes a MAT file (versions 5 to 7), a MATLAB script of plain assignments, or a CSV or TSV recording, and tells which from its content. Post the file's bytes as `application/octet-stream` with the other fields in the query, or post JSON. Nothing is executed. What is ambiguous gets a refusal or a warning that names the cause and the field that settles it.",
  request,
  result,
  examples: [
    { name: "A MATLAB script", request: { file: SCRIPT } },
    { name: "A recording from a spreadsheet", request: { file: RECORDING } },
  ],
  limits: LIMITS,
  acceptsFile: true,
  prepare: ({ file, ...options }, limits): ImportRequest => ({
    file: blamingFile(() => sniff(file, options, new Budget(limits.lines, "lines"))),
    options,
    limits,
  }),
  design: (request, { warn }) => blamingFile(() => importFile(request, warn)),
  verify: verifyImport,
});
