// The reference pages, from the OpenAPI document, the methods' limits and the table of settings.
import { CALL_CAUSES } from "../src/contract/problem.ts";
import { GROUPS, groupOf } from "../src/http/openapi/document.ts";
import { nameOf } from "../src/http/openapi/schemas.ts";
import { SETTINGS } from "../src/http/settings.ts";
import { methods } from "../src/methods/registry.ts";
import { CAUSES } from "../src/numerics/refusal.ts";

interface Schema {
  readonly $ref?: string;
  readonly type?: string;
  readonly description?: string;
  readonly properties?: Record<string, Schema>;
  readonly required?: string[];
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly prefixItems?: Schema[];
  readonly anyOf?: Schema[];
  readonly oneOf?: Schema[];
  readonly allOf?: Schema[];
  readonly enum?: unknown[];
  readonly [keyword: string]: unknown;
}

const BOUNDS = { minimum: "≥", exclusiveMinimum: ">", maximum: "≤", exclusiveMaximum: "<" };

const literal = (value: unknown) => `\`${JSON.stringify(value)}\``;
const anchorOf = (heading: string) => heading.toLowerCase().replaceAll("/", "");
const linkTo = (route: string) => `[\`${route}\`](${groupOf(route)}.md#${anchorOf(route)})`;
const formsOf = (schema: Schema) => schema.anyOf ?? schema.oneOf ?? schema.allOf;

function page(title: string, ...blocks: string[]): string {
  return `${[`# ${title}`, "<!-- Generated from the definitions by `npm run generate`. -->", ...blocks].join("\n\n")}\n`;
}

function table(head: string[], rows: string[][]): string {
  const cell = (text: string) => text.replaceAll("|", "\\|").replaceAll("\n", " ");
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}

function typeOf(schema: Schema): string {
  const name = schema.$ref?.split("/").at(-1);
  if (name) return `[${name}](values.md#${anchorOf(name)})`;
  const forms = formsOf(schema);
  if (forms) return [...new Set(forms.map(typeOf))].join(" or ");
  if ("const" in schema) return literal(schema.const);
  if (schema.enum) return schema.enum.map(literal).join(", ");
  if (schema.prefixItems) return `[${schema.prefixItems.map(typeOf).join(", ")}]`;
  if (schema.items) return `list of ${formsOf(schema.items) ? `(${typeOf(schema.items)})` : typeOf(schema.items)}`;
  if (typeof schema.additionalProperties === "object") return `${typeOf(schema.additionalProperties)} by name`;
  const bounds = Object.entries(BOUNDS).flatMap(([keyword, sign]) =>
    keyword in schema ? `${sign} ${schema[keyword]}` : [],
  );
  return `${schema.type ?? "any"} ${bounds.join(", ")}`.trim();
}

/** A row for each field, those inside lists, records and alternatives too. */
function fieldRows(schema: Schema, path = ""): string[][] {
  const own = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => {
    const inner = path ? `${path}.${name}` : name;
    const presence =
      "default" in field ? `default ${literal(field.default)}` : schema.required?.includes(name) ? "" : "optional";
    return [[`\`${inner}\``, typeOf(field), presence, field.description ?? ""], ...fieldRows(field, inner)];
  });
  const rows = [
    ...own,
    ...(formsOf(schema) ?? []).flatMap((form) => fieldRows(form, path)),
    ...(schema.items ? fieldRows(schema.items, `${path}[]`) : []),
    ...(typeof schema.additionalProperties === "object" ? fieldRows(schema.additionalProperties, `${path}.*`) : []),
  ];
  return [...new Map(rows.map((row) => [row.join(), row])).values()];
}

const fieldTable = (title: string, schema: Schema) => table([title, "type", "", "meaning"], fieldRows(schema));

function groupPage(group: string, schemas: Record<string, Schema>): string {
  const sections = methods
    .filter(({ route }) => groupOf(route) === group)
    .flatMap(({ route, summary, description, acceptsFile }) => [
      `## ${route}`,
      `\`POST /v1/${route}\`: ${summary}.${acceptsFile ? " It also takes a file's bytes as `application/octet-stream`." : ""}`,
      description,
      fieldTable("request", schemas[`${nameOf(route)}Request`]),
      fieldTable("result", schemas[`${nameOf(route)}Result`]),
    ]);
  return page(group, GROUPS[group], ...sections);
}

function valuesPage(schemas: Record<string, Schema>): string {
  const ofRoutes = methods.flatMap(({ route }) => ["Request", "Result", "Answer"].map((part) => nameOf(route) + part));
  const sections = Object.entries(schemas)
    .filter(([name]) => !ofRoutes.includes(name))
    .flatMap(([name, schema]) => [
      `## ${name}`,
      `${schema.description ?? ""} In JSON: ${typeOf(schema)}.`.trim(),
      ...(fieldRows(schema).length > 0 ? [fieldTable("field", schema)] : []),
    ]);
  return page("Values", "The kinds of value that several routes share.", ...sections);
}

function limitsPage(): string {
  const settings = Object.entries(SETTINGS).map(([name, { fallback, shown, meaning }]) => {
    return [`\`${name}\``, shown ?? (fallback ? `\`${fallback}\`` : "none"), meaning];
  });
  const sizes = methods.map(({ route, limits }) => {
    const each = Object.entries(limits).map(([name, value]) => `\`${name}\` ${value.toLocaleString("en-US")}`);
    return [linkTo(route), each.join("; ")];
  });
  return page(
    "Limits and settings",
    "## Settings",
    "Each is an environment variable, checked at the start. [Operations](../operations.md) says how they work together.",
    table(["setting", "default", "meaning"], settings),
    "## Sizes",
    "A request above a size limit is refused with `limit-exceeded` before any work. `LIMITS` sets each by route and name, and `GET /v1/methods` gives those in force. A request near its limits may need a [job](../jobs.md).",
    table(["method", "limits"], sizes),
  );
}

function refusalsPage(): string {
  const ofCalls = Object.entries(CALL_CAUSES).map(([code, { status, title }]) => [`\`${code}\``, `${status}`, title]);
  const ofMethods = Object.entries(CAUSES).map(([code, title]) => [`\`${code}\``, "422", title]);
  return page(
    "Refusals",
    "Every `code` that a [refusal](../api.md#refusals) can have.",
    table(["code", "status", "cause"], [...ofCalls, ...ofMethods]),
  );
}

function indexPage(): string {
  return page(
    "Reference",
    "The fields of every method. See also the shared [values](values.md), the [limits and settings](limits.md) and the [refusals](refusals.md).",
    table(
      ["method", "what it does"],
      methods.map(({ route, summary }) => [linkTo(route), summary]),
    ),
  );
}

/** The text of each page, by file name. */
export function referencePages(schemas: Record<string, Schema>): Record<string, string> {
  const groups = [...new Set(methods.map(({ route }) => groupOf(route)))];
  return {
    ...Object.fromEntries(groups.map((group) => [`${group}.md`, groupPage(group, schemas)])),
    "README.md": indexPage(),
    "values.md": valuesPage(schemas),
    "limits.md": limitsPage(),
    "refusals.md": refusalsPage(),
  };
}
