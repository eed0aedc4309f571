import { z } from "zod";
import { Fault, kindOf, valueKind } from "../../../contract/decode.ts";
import { out } from "../../../contract/index.ts";

const BASE64 = /^[\w+/=\s-]*$/;

const file = valueKind(
  "File",
  {
    anyOf: [
      { type: "string" },
      {
        type: "object",
        properties: { base64: { type: "string", description: "The file's bytes in Base64." } },
        required: ["base64"],
        additionalProperties: false,
      },
    ],
    description: "A file: its text, or its bytes in Base64.",
  },
  (value): Uint8Array => {
    if (value instanceof Uint8Array) return value;
    // The mark keeps `encoding` from being applied to what is text already.
    if (typeof value === "string") return Buffer.from(`\uFEFF${value.replace(/^\uFEFF/, "")}`);
    const { base64, ...others } = Object(value) as { base64?: unknown };
    if (typeof base64 !== "string" || Object.keys(others).length > 0) {
      throw new Fault(`must be the file's text or {"base64"}, not ${kindOf(value)}`);
    }
    if (!BASE64.test(base64)) throw new Fault("is not Base64", ["base64"]);
    return Buffer.from(base64, "base64");
  },
);

// Beside a file's bytes these fields come in the query, where everything is text.
const numeric = (schema: z.ZodNumber) =>
  z.preprocess((value) => (typeof value === "string" && value.trim() !== "" ? Number(value) : value), schema);

const name = z.string().max(200);
const names = (description: string) =>
  z
    .union([z.array(name).max(2000), z.string().max(20_000)])
    .transform((value) => (typeof value === "string" ? value.split(",").flatMap((item) => item.trim() || []) : value))
    .optional()
    .describe(`${description} A list, or one text with commas between the names.`);

export const request = z.strictObject({
  file: file("A MAT file, a MATLAB script, or a CSV or TSV recording."),
  format: z.enum(["script", "table"]).optional().describe("What a text file is, where its content misleads."),
  encoding: name.optional().describe("The encoding of a text file that is not Unicode, such as `gbk`."),
  ignore: names("Variables or columns to leave out."),
  variable: name.optional().describe("The struct or model that holds the plant, where a file has several."),
  dt: numeric(z.number().min(0))
    .optional()
    .describe("The plant's sample period, whatever the file says; 0: continuous."),
  separator: z.enum(["comma", "semicolon", "tab", "space", "bar"]).optional().describe("What parts a table's cells."),
  decimal: z.enum(["point", "comma"]).optional().describe("A table's decimal mark; the other one marks thousands."),
  headerLine: numeric(z.int().min(1)).optional().describe("The line with the columns' names, counted from 1."),
  firstDataLine: numeric(z.int().min(1)).optional().describe("The line of the first sample, counted from 1."),
  gaps: z
    .enum(["refuse", "drop-rows"])
    .default("refuse")
    .describe("What becomes of rows with a cell that is no number."),
  time: name.optional().describe("The column of the times; by default `t` or `time`."),
  inputs: names("The columns of the run's inputs; by default `u`, `u1`, `u2` and so on."),
  outputs: names("The columns of the run's outputs; by default `y`, `y1`, `y2` and so on, or the only signal."),
  states: names("The columns of the run's states; by default `x1`, `x2` and so on."),
});

const dt = z.number().describe("The sample period; 0 in continuous time.");

const plant = z.union([
  z.strictObject({
    A: out.matrix("The state matrix, n × n."),
    B: out.matrix("The input matrix, n × m."),
    C: out.matrix("The output matrix, p × n, if the file has one.").optional(),
    D: out.matrix("The feedthrough, p × m, beside `C`.").optional(),
    E: out.matrix("The descriptor matrix, n × n, if the file has one.").optional(),
    dt,
  }),
  z.strictObject({ num: out.polynomial("The numerator."), den: out.polynomial("The denominator."), dt }),
]);

const columnNames = (part: string) => z.array(z.string()).describe(`The columns that make the ${part}.`);

export const result = z.strictObject({
  format: z.enum(["mat", "script", "table"]).describe("What the file is."),
  plant: plant.optional().describe("The plant, if the file has one; it can be posted as it is."),
  sources: z.record(z.string(), z.string()).optional().describe("The variable that each field of the plant is from."),
  variables: z
    .record(z.string(), z.union([out.matrix("A real variable."), out.complexMatrix("A complex variable.")]))
    .describe("The other numeric variables, by name; a struct's fields by their dotted names."),
  signals: z.record(z.string(), out.vector("A column.")).optional().describe("A recording's columns, by name."),
  units: z.record(z.string(), z.string()).optional().describe("The columns' units, if a row gives them."),
  run: z
    .strictObject({
      times: out.times("The sample instants.").optional(),
      inputs: out.signal("The inputs.").optional(),
      outputs: out.signal("The outputs.").optional(),
      states: out.signal("The states.").optional(),
    })
    .optional()
    .describe("The recording as the observers take it."),
  columns: z
    .strictObject({
      time: z.string().optional().describe("The column of the times."),
      inputs: columnNames("inputs"),
      outputs: columnNames("outputs"),
      states: columnNames("states"),
    })
    .optional()
    .describe("What `run` is made of."),
  dt: z.number().optional().describe("The recording's sample period, if its times are evenly spaced."),
});

export type ImportResult = z.output<typeof result>;
