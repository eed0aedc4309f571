import { readFileSync } from "node:fs";
import { importModel } from "../../../../src/methods/models/import/index.ts";
import { call, refusal } from "../../../support/methods.ts";

export const fixture = (name) => readFileSync(new URL(`../../../fixtures/formats/${name}`, import.meta.url));

export const requestOf = (file, options = {}) => ({
  file: typeof file === "string" ? file : { base64: file.toString("base64") },
  ...options,
});

/** The result as JSON, with the codes of its warnings. */
export function imported(file, options?) {
  const { status, body } = call(importModel, requestOf(file, options));
  if (status !== 200) throw new Error(body.detail);
  return { ...body.result, warnings: body.warnings.map(({ code }) => code) };
}

export const refused = (file, options?) => refusal(importModel, requestOf(file, options));
