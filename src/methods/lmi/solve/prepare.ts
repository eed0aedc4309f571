import { type GivenMatrix, shaped, withinLimit } from "../../../contract/index.ts";
import { pointerOf } from "../../../contract/validate.ts";
import { type Matrix, sum } from "../../../linalg/index.ts";
import { countUnknowns, LMI_NAME, LmiModel, readSdpa, readText, type Statement, Variable } from "../../../lmi/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Declaration, Fields } from "./schema.ts";

export const LIMITS = {
  unknowns: 6000,
  blockOrder: 1000,
  blocks: 5000,
  blockEntries: 1_200_000,
  characters: 200_000,
  sdpaEntries: 500_000,
};

type Limits = typeof LIMITS;

export interface Request extends Statement {
  /** The same problem, compiled. Its `evidence` measures multipliers. */
  readonly model: LmiModel;
  /** The variables whose values are numbers and not matrices. */
  readonly scalars: ReadonlySet<string>;
  readonly tolerance: number;
  readonly maxIterations: number;
}

function entriesOf<T>(record: Record<string, T>, path: (string | number)[], isTaken: (name: string) => boolean) {
  return Object.entries(record).map(([name, item]) => {
    const pointer = pointerOf([...path, name]);
    if (!LMI_NAME.test(name))
      throw badField(pointer, "must be named by a letter and up to 63 letters, digits and underscores");
    if (isTaken(name)) throw badField(pointer, "has a name that is already that of a variable or of other data");
    return { name, item, pointer };
  });
}

function shapeOf(declared: Declaration) {
  if (declared.type === "scalar") return { structure: "full", rows: 1, cols: 1 } as const;
  if (declared.type === "full") return { structure: declared.type, rows: declared.rows, cols: declared.cols };
  return { structure: declared.type, rows: declared.size, cols: declared.size };
}

function readVariables(given: Record<string, Declaration>, limits: Limits): Map<string, Variable> {
  const shapes = entriesOf(given, ["variables"], () => false).map(({ name, item, pointer }) => {
    const shape = shapeOf(item);
    withinLimit(Math.max(shape.rows, shape.cols), limits.blockOrder, pointer, "rows or columns");
    return { name, ...shape };
  });
  if (shapes.length === 0) throw badField("/variables", "must name at least one variable");
  const count = sum(shapes.map(({ structure, rows, cols }) => Math.max(1, countUnknowns(structure, rows, cols))));
  withinLimit(count, limits.unknowns, "/variables", "scalar unknowns");
  return new Map(shapes.map(({ name, structure, rows, cols }) => [name, Variable[structure](rows, cols)]));
}

function readData(
  given: Record<string, GivenMatrix>,
  path: (string | number)[],
  isTaken: (name: string) => boolean,
  limits: Limits,
) {
  const data = new Map<string, Matrix>();
  for (const { name, item, pointer } of entriesOf(given, path, isTaken)) {
    const M = shaped(item, pointer);
    withinLimit(Math.max(M.rows, M.cols), limits.blockOrder, pointer, "rows or columns");
    data.set(name, M);
  }
  return data;
}

function expectSameNames(vertices: readonly ReadonlyMap<string, Matrix>[]): void {
  for (const [k, vertex] of vertices.entries()) {
    const missing = [...vertices[0].keys()].find((name) => !vertex.has(name));
    const extra = [...vertex.keys()].find((name) => !vertices[0].has(name));
    if (missing) throw badField(`/vertices/${k}/${missing}`, "is required, as the first vertex has it");
    if (extra) throw badField(`/vertices/0/${extra}`, `is required, as vertex ${k} has it`);
  }
}

function readWritten(fields: Fields, limits: Limits): Statement {
  const { constraints, minimize, maximize } = fields;
  if (!fields.variables) throw badField("/variables", "is required, unless the problem is given as sdpa");
  if (!constraints) throw badField("/constraints", "is required, unless the problem is given as sdpa");
  if (minimize !== undefined && maximize !== undefined)
    throw badField("/maximize", "cannot be given together with minimize");
  const [sense, text] = minimize === undefined ? (["maximize", maximize] as const) : (["minimize", minimize] as const);
  withinLimit(text?.length ?? 0, limits.characters, `/${sense}`, "characters");
  withinLimit(sum(constraints.map(({ length }) => length)), limits.characters, "/constraints", "characters");
  withinLimit(fields.vertices?.length ?? 0, limits.blocks, "/vertices", "entries");

  const variables = readVariables(fields.variables, limits);
  const data = readData(fields.data ?? {}, ["data"], (name) => variables.has(name), limits);
  const isTaken = (name: string) => variables.has(name) || data.has(name);
  const vertices = (fields.vertices ?? []).map((vertex, k) => readData(vertex, ["vertices", k], isTaken, limits));
  expectSameNames(vertices);
  const objective = text === undefined ? undefined : { sense, text };
  return readText({ variables, data, vertices, constraints, objective }, limits);
}

export function prepare(fields: Fields, limits: Limits): Request {
  const { sdpa, tolerance, maxIterations, ...written } = fields;
  const [other] = Object.keys(written);
  if (sdpa !== undefined && other)
    throw badField(`/${other}`, "cannot be given together with sdpa, which states the whole problem");
  const statement = sdpa === undefined ? readWritten(fields, limits) : readSdpa(sdpa, limits);
  const scalars = Object.entries(fields.variables ?? {}).flatMap(([name, { type }]) =>
    type === "scalar" ? [name] : [],
  );
  return { ...statement, model: new LmiModel(statement.problem), scalars: new Set(scalars), tolerance, maxIterations };
}
