// Finds the plant among a file's variables.
import { Fault } from "../contract/decode.ts";
import type { Context } from "../contract/method.ts";
import { Matrix } from "../linalg/index.ts";
import { badField } from "../numerics/refusal.ts";
import { listed, quoted } from "./text.ts";
import type { Workspace } from "./workspace.ts";

export type FilePlant =
  | { A: Matrix; B: Matrix; C?: Matrix; D?: Matrix; E?: Matrix; dt: number }
  | { num: number[]; den: number[]; dt: number };

/** The variable that each field of a plant comes from. */
export type Sources = Record<string, string>;

export interface PlantOptions {
  /** The struct or model that holds the plant. */
  readonly variable?: string;
  readonly dt?: number;
}

/** Why the variables make no plant. They are still an answer. */
class Misfit extends Error {}

/** The names that a plant would have behind a prefix such as `sys.`, if it is there at all. */
function sourcesAt({ variables, unread }: Workspace, prefix: string): Sources | undefined {
  const has = (name: string) => variables.has(prefix + name) || unread.has(prefix + name);
  const present = (pairs: string[][]): Sources =>
    Object.fromEntries(pairs.filter(([, name]) => has(name)).map(([field, name]) => [field, prefix + name]));
  const period = ["dt", "ts", "Ts"].map((name) => ["dt", name]);
  const letters = [..."ABCDE"];
  if (has("A") && has("B")) return present([...letters.map((letter) => [letter, letter]), ...period]);
  // Alone, a and b are more often parameters than a plant.
  if (has("a") && has("b") && has("c")) return present([...letters.map((x) => [x, x.toLowerCase()]), ...period]);
  return has("num") && has("den") ? present([["num", "num"], ["den", "den"], ...period]) : undefined;
}

function chooseSources(workspace: Workspace, variable?: string): Sources {
  const { variables, unread } = workspace;
  const owners = new Set([...variables.keys()].map((name) => name.slice(0, Math.max(0, name.lastIndexOf(".")))));
  const models = [...owners].filter((owner) => owner !== "" && sourcesAt(workspace, `${owner}.`));
  const loose = sourcesAt(workspace, "");
  if (variable !== undefined) {
    const chosen = variable === "" ? loose : sourcesAt(workspace, `${variable}.`);
    if (chosen) return chosen;
    const reason = unread.get(variable) ?? `holds no plant (the file's models: ${listed(models) || "none"})`;
    throw badField("/variable", `names ${quoted(variable)}, which ${reason}`);
  }
  // A model made of the loose matrices says more than they do: it knows its time base.
  const isMadeOfLoose = (model: string) =>
    ["A", "B", "C", "num", "den"].every((field) => {
      const [own, other] = [sourcesAt(workspace, `${model}.`)?.[field], loose?.[field]];
      const [x, y] = [own, other].map((name) => variables.get(name ?? "")?.re.data);
      return !other || (x && y && x.length === y.length && x.every((value, k) => value === y[k]));
    });
  const candidates = models.filter(isMadeOfLoose);
  if (candidates.length > 1) throw new Misfit(`it holds the models ${listed(candidates)}: name one in variable`);
  const chosen = candidates.length === 1 ? sourcesAt(workspace, `${candidates[0]}.`) : loose;
  if (!chosen) throw new Misfit("it has neither A and B nor num and den");
  return chosen;
}

const sizeOf = (M: Matrix) => `${M.rows} × ${M.cols}`;

function stateSpaceOf(parts: Record<string, Matrix | undefined>, sources: Sources, warn: Context["warn"]) {
  const { A = Matrix.zeros(0) } = parts;
  const n = A.rows;
  const fitted = (field: string, rows?: number, cols?: number) => {
    const M = parts[field];
    const fits = (X: Matrix) => (rows ?? X.rows) === X.rows && (cols ?? X.cols) === X.cols;
    if (!M || M.isEmpty) return undefined;
    if (fits(M)) return M;
    if (Math.min(M.rows, M.cols) === 1 && fits(M.t())) {
      warn("transposed", `${sources[field]} is ${sizeOf(M)} and fits the plant only as its transpose, which is taken.`);
      return M.t();
    }
    const wanted = rows && cols ? `be ${rows} × ${cols}` : rows ? `have ${rows} rows` : `have ${cols} columns`;
    const remedy = "AB".includes(field) ? "" : `; if it is no part of the plant, name it in ignore`;
    throw new Misfit(`${sources[field]} is ${sizeOf(M)}, and as the plant's ${field} it must ${wanted}${remedy}`);
  };
  const B = fitted("A", n, n) && fitted("B", n);
  if (!B) throw new Misfit(`${sources.A} or ${sources.B} is empty`);
  const C = fitted("C", undefined, n);
  const isZero = parts.D?.data.length === 1 && parts.D.data[0] === 0;
  const D = C && ((isZero ? undefined : fitted("D", C.rows, B.cols)) ?? Matrix.zeros(C.rows, B.cols));
  return { A, B, C, D, E: fitted("E", n, n) };
}

function transferFunctionOf(parts: Record<string, Matrix | undefined>) {
  const [num, den] = ["num", "den"].map((field) => {
    const M = parts[field];
    if (M && Math.min(M.rows, M.cols) === 1) return Array.from(M.data);
    throw new Misfit(`${field} is not one row of coefficients`);
  });
  return { num, den };
}

function periodOf(period: Matrix | undefined, name: string, warn: Context["warn"]): number {
  if (!period) return 0;
  const [dt] = period.data;
  if (period.data.length !== 1 || (dt < 0 && dt !== -1)) throw new Misfit(`${name} is no sample period: set dt`);
  if (dt === -1) warn("sample-period-assumed", `${name} is -1, an unspecified period, and is taken as 1; or set dt.`);
  else if (dt > 0 && !name.includes(".")) {
    warn(
      "sample-period-assumed",
      `The plant is taken as discrete, with the period ${name}. If it is not, set dt to 0.`,
    );
  }
  return Math.abs(dt);
}

function assemble(workspace: Workspace, options: PlantOptions, warn: Context["warn"]) {
  const { variables, unread } = workspace;
  const { dt: periodName, ...sources } = chooseSources(workspace, options.variable);
  const hasSampledCopy = workspace.discretizes || ["Ad", "A_d", "Phi"].some((x) => variables.has(x) || unread.has(x));
  if (periodName && options.dt === undefined) {
    if (periodName.includes(".") || !hasSampledCopy) sources.dt = periodName;
    else {
      const cause = `The file samples a model, so the plant is taken as continuous and ${periodName} as no part of it`;
      warn("sample-period-assumed", `${cause}. If the plant is discrete, set dt.`);
    }
  }
  const parts: Record<string, Matrix | undefined> = {};
  for (const [field, name] of Object.entries(sources)) {
    const grid = variables.get(name);
    if (!grid) throw new Fault(`gives no plant: ${name} ${unread.get(name)}`);
    if (grid.im?.maxAbs()) throw new Misfit(`${name} is complex`);
    parts[field] = grid.re;
  }
  const owner = (sources.A ?? sources.num).replace(/\w+$/, "");
  const delay = [...variables].find(
    ([name, { re }]) => owner && name.startsWith(owner) && /delay$/i.test(name) && re.maxAbs(),
  );
  if (delay) throw new Misfit(`${delay[0]} is a delay, which a plant cannot hold; name it in ignore to go without`);
  const model = sources.num ? transferFunctionOf(parts) : stateSpaceOf(parts, sources, warn);
  const used = Object.entries(sources).filter(([field]) => field === "dt" || Reflect.get(model, field));
  const dt = options.dt ?? periodOf(parts.dt, sources.dt, warn);
  return { plant: { ...model, dt }, sources: Object.fromEntries(used) };
}

/** The plant and where its fields come from; or nothing, with a warning that says why. */
export function findPlant(
  workspace: Workspace,
  options: PlantOptions,
  warn: Context["warn"],
): { plant: FilePlant; sources: Sources } | undefined {
  try {
    return assemble(workspace, options, warn);
  } catch (misfit) {
    if (!(misfit instanceof Misfit)) throw misfit;
    const object = [...workspace.unread].find(([, reason]) => /object of the class (ss|tf|zpk|dss|idss)$/.test(reason));
    if (object) {
      const [name, reason] = object;
      throw new Fault(
        `has no matrices for a plant: ${name} ${reason}, which only MATLAB can read. Save it with [A,B,C,D,Ts] = ssdata(${name}); save('plant.mat','A','B','C','D','Ts','-v7')`,
      );
    }
    warn("no-plant", `The file gives no plant: ${misfit.message}.`);
    return undefined;
  }
}
