import { distinctNames, readFormulas } from "../../../contract/formula.ts";
import { sized, withinLimit } from "../../../contract/index.ts";
import { readVertices } from "../../../contract/polytope.ts";
import type { Vertex } from "../../../control/polytope.ts";
import { type Formula, nodeCount } from "../../../numerics/formula/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Bands, Fields, Result } from "./schema.ts";

export const limits = { states: 12, rules: 16, unknowns: 2000, sampledUnknowns: 4000, formulaNodes: 20_000 };

export interface Memberships {
  readonly variables: readonly { name: string; min: number; max: number }[];
  readonly plantGrades: readonly Formula[];
  readonly controllerGrades: readonly Formula[];
}

export interface Request {
  readonly rules: readonly Vertex[];
  readonly method: Result["method"];
  readonly memberships?: Memberships;
  readonly bands?: Bands;
  readonly decayRate: number;
  readonly enhanced: boolean;
  /** The number of the controller's grades. */
  readonly gradeCount: number;
}

function readMemberships(
  given: NonNullable<Fields["memberships"]>,
  p: number,
  method: Request["method"],
  most: typeof limits,
): Memberships {
  const { variables } = given;
  const reversed = variables.findIndex(({ min, max }) => !(min <= max));
  if (reversed >= 0) throw badField(`/memberships/variables/${reversed}/max`, "must not be below min");
  const names = distinctNames({ "/memberships/variables": variables.map(({ name }) => name) });
  const plantGrades = readFormulas(
    sized(given.plantGrades, "/memberships/plantGrades", p),
    names,
    "/memberships/plantGrades",
  );
  const pointer = "/memberships/controllerGrades";
  const texts = given.controllerGrades;
  if (texts && method === "matched")
    throw badField(pointer, "cannot be given under the method matched, which means m = w");
  if (texts?.length === 0) throw badField(pointer, "must have at least one formula");
  if (texts && method === "bands") sized(texts, pointer, p);
  withinLimit(texts?.length ?? 0, most.rules, pointer, "grades");
  const controllerGrades = texts ? readFormulas(texts, names, pointer) : plantGrades;
  withinLimit(nodeCount([...plantGrades, ...controllerGrades]), most.formulaNodes, "/memberships", "operations");
  return { variables, plantGrades, controllerGrades };
}

function unknownCount({ rules, method, enhanced, gradeCount }: Request): number {
  const [p, { rows: n, cols: m }] = [rules.length, rules[0].B];
  const triangle = (order: number) => (order * (order + 1)) / 2;
  const common = triangle(n) + (enhanced ? triangle(gradeCount) : gradeCount) * m * n;
  if (method === "samples") return common;
  const matched = common + p * triangle(p * n);
  return method === "matched" ? matched : matched + triangle(p) * triangle(n) + p * (triangle(p * n) + (p * n) ** 2);
}

export function prepare(fields: Fields, most: typeof limits): Request {
  const { bands, decayRate, enhanced } = fields;
  const p = fields.rules.length;
  withinLimit(p, most.rules, "/rules", "rules");
  const rules = readVertices(fields.rules, "/rules", most);
  const { method = bands ? "bands" : fields.memberships ? "samples" : "matched" } = fields;
  if (method !== "matched" && !fields.memberships && !(method === "bands" && bands)) {
    throw badField("/memberships", `${method === "bands" ? "or bands " : ""}is required under the method ${method}`);
  }
  for (const [name, values] of Object.entries(bands ?? {})) sized(values, `/bands/${name}`, p);
  const memberships = fields.memberships && readMemberships(fields.memberships, p, method, most);
  const request = {
    rules,
    method,
    memberships,
    bands,
    decayRate,
    enhanced,
    gradeCount: memberships?.controllerGrades.length ?? p,
  };
  const isSampled = method === "samples";
  const what = `scalar unknowns under the method ${method}${isSampled ? "" : " (samples needs far fewer)"}`;
  withinLimit(unknownCount(request), isSampled ? most.sampledUnknowns : most.unknowns, "/rules", what);
  return request;
}
