import type { GivenMatrix, GivenPlant } from "../../../contract/field.ts";
import { counted, readPlant, shaped, sized, square, withinLimit } from "../../../contract/index.ts";
import { sizesOf } from "../../../control/plant.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { unstableValues } from "../../../control/stability.ts";
import { type Complex, Matrix, range } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import { cyclicGenerator, type Regulated } from "./generator.ts";
import type { Fields, limits } from "./schema.ts";

type Limits = typeof limits;

export const POINTS_PER_PERIOD = 8;
const CONTINUOUS_POINTS = 401;

export interface Run {
  readonly duration: number;
  readonly points: number;
  readonly x: number[];
  readonly w: number[];
}

export interface Request extends Regulated, Pick<Fields, "form" | "law" | "decayRate"> {
  /** 0 in the continuous form. */
  readonly dt: number;
  /** S reduced to its minimal polynomial, whose degree sets the number of poles and the size of the problem. */
  readonly cyclic: Matrix;
  readonly surface?: Matrix;
  readonly slidingPoles?: readonly Complex[];
  readonly feedbackPoles?: readonly Complex[];
  readonly observerPoles?: readonly Complex[];
  readonly reachingRate: number;
  readonly actual?: Regulated;
  readonly run?: Run;
}

/** A plant and its P. Where the plant has an E, P stands on the same side of the equation as B. */
function readDisturbed(given: GivenPlant, P: GivenMatrix | undefined, parent: string, cols: number, most: Limits) {
  const plant = readPlant(given, most, { pointer: `${parent}/plant`, time: "continuous", strictlyProper: true });
  const rows = plant.A.rows;
  if (!P) return { plant, P: Matrix.zeros(rows, cols) };
  if (given.num) throw badField(`${parent}/P`, "needs a plant in state space, on whose states it acts");
  shaped(P, `${parent}/P`, { rows, cols });
  return { plant, P: readPlant({ A: given.A, E: given.E, B: P }, most, { outputsOptional: true }).B };
}

function readActual({ actual, P }: Fields, nominal: Regulated, most: Limits): Regulated | undefined {
  if (!actual) return undefined;
  const inherited = nominal.P.maxAbs() > 0 ? P : undefined;
  const disturbed = readDisturbed(actual.plant, actual.P ?? inherited, "/actual", nominal.S.rows, most);
  const [found, wanted] = [sizesOf(disturbed.plant), sizesOf(nominal.plant)];
  if (found.m !== wanted.m || found.p !== wanted.p) {
    throw badField("/actual/plant", `must have ${wanted.m} inputs and ${wanted.p} outputs, like the plant`);
  }
  return { ...nominal, ...disturbed };
}

function readRun(fields: Fields, { plant, S }: Regulated, dt: number, most: Limits): Run | undefined {
  const { duration, initialGeneratorState: w, initialState: x } = fields;
  if (!duration && !w && !x) return undefined;
  if (!duration || !w)
    throw badField(duration ? "/initialGeneratorState" : "/duration", "is required for a simulated run");
  const { n, p } = sizesOf(plant);
  const points = dt > 0 ? POINTS_PER_PERIOD * Math.round(duration / dt) : CONTINUOUS_POINTS;
  if (points === 0) throw badField("/duration", `must cover at least one sample period, ${dt}`);
  withinLimit(points, most.points, "/duration", "simulated points");
  withinLimit(points * p, most.numbers, "/duration", "simulated errors");
  return {
    duration,
    points,
    x: sized(x ?? range(n).map(() => 0), "/initialState", n),
    w: sized(w, "/initialGeneratorState", S.rows),
  };
}

function requireFieldsOfLaw(fields: Fields): void {
  const { law, form } = fields;
  const foreign =
    law === "sliding" ? (["feedbackPoles"] as const) : (["surface", "slidingPoles", "reachingRate"] as const);
  const stray = foreign.find((name) => fields[name]);
  if (stray) throw badField(`/${stray}`, `does not belong to the ${law} law: leave it out, or change law`);
  if (fields.surface && fields.slidingPoles) throw badField("/slidingPoles", "cannot stand beside surface: send one");
  if (fields.reachingRate && form !== "continuous") {
    throw badField("/reachingRate", "belongs to the continuous form: a sampled law reaches the surface in one step");
  }
}

function requirePoles(fields: Fields, n: number, m: number, q: number, dt: number): void {
  const counts = [
    ["slidingPoles", Math.max(0, n - m)],
    ["feedbackPoles", n],
    ["observerPoles", n + m * q],
  ] as const;
  for (const [name, count] of counts) if (fields[name]) counted(fields[name], `/${name}`, count);
  for (const [name] of counts) {
    const poles = unstableValues(fields[name] ?? [], dt, dt > 0 ? 1e-12 : 0);
    if (poles.length === 0) continue;
    const region = dt > 0 ? "inside the unit circle, as the form is sampled" : "in the open left half plane";
    throw badField(`/${name}`, `must lie ${region}, unlike ${describeValues(poles)}`, "unstable-design", { poles });
  }
}

export function prepare(fields: Fields, most: Limits): Request {
  const { form, law, decayRate, slidingPoles, feedbackPoles, observerPoles, reachingRate = 1 + decayRate } = fields;
  const S = square(fields.S, "/S", most.generatorStates);
  const { plant, P } = readDisturbed(fields.plant, fields.P, "", S.rows, most);
  const { n, m, p } = sizesOf(plant);
  const R = fields.R ? shaped(fields.R, "/R", { rows: p, cols: S.rows }) : Matrix.zeros(p, S.rows);
  const dt = form === "continuous" ? 0 : fields.dt;
  if (dt === undefined) throw badField("/dt", `is required for the ${form} form`);
  requireFieldsOfLaw(fields);
  const surface = fields.surface && shaped(fields.surface, "/surface", { rows: m, cols: n });
  const nominal = { plant, S, P, R };
  const actual = readActual(fields, nominal, most);
  const run = readRun(fields, actual ?? nominal, dt, most);
  const cyclic = cyclicGenerator(S);
  requirePoles(fields, n, m, cyclic.rows, dt);
  if (m !== p) {
    const detail = `has ${m} inputs and ${p} outputs, and must have as many of each: the squaring routes mend that`;
    throw badField("/plant", detail, "not-square", { inputs: m, outputs: p });
  }
  withinLimit(n + m * cyclic.rows, most.states, "", "controller states, n + mq");
  const wishes = { surface, slidingPoles, feedbackPoles, observerPoles, decayRate, reachingRate };
  return { ...nominal, form, law, dt, cyclic, ...wishes, actual, run };
}
