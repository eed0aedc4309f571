// Writes what follows from the definitions of the methods. With --check it only lists the files that have drifted.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import openapiTypeScript, { astToString } from "openapi-typescript";
import { formatJson } from "../src/formats/format-json.ts";
import { openApiDocument } from "../src/http/openapi/document.ts";
import { referencePages } from "./reference.ts";

const FOLDERS = ["openapi", "docs/reference"];
const at = (path: string) => new URL(`../${path}`, import.meta.url);

const document = formatJson(openApiDocument());
const types = astToString(await openapiTypeScript(document, { defaultNonNullable: false }));
const pages = Object.entries(referencePages(JSON.parse(document).components.schemas));
const files: Record<string, string> = {
  "openapi/openapi.json": `${document}\n`,
  "openapi/types.ts": `// Generated from openapi.json by \`npm run generate\`.\n\n${types}`,
  ...Object.fromEntries(pages.map(([name, text]) => [`docs/reference/${name}`, text])),
};

const present = FOLDERS.filter((folder) => existsSync(at(folder))).flatMap((folder) =>
  readdirSync(at(folder)).map((name) => `${folder}/${name}`),
);
const drifted = [...new Set([...Object.keys(files), ...present])].filter(
  (path) => !present.includes(path) || readFileSync(at(path), "utf8") !== files[path],
);

if (!process.argv.includes("--check")) {
  for (const folder of FOLDERS) mkdirSync(at(folder), { recursive: true });
  for (const path of drifted) path in files ? writeFileSync(at(path), files[path]) : rmSync(at(path));
} else if (drifted.length > 0) {
  console.error(`These differ from the definitions; run "npm run generate":\n${drifted.join("\n")}`);
  process.exitCode = 1;
}
