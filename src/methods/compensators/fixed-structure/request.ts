import type { z } from "zod";
import { type GivenPlant, readPlant, shaped, sized, square, withinLimit } from "../../../contract/index.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { Matrix } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type * as schema from "./schema.ts";
import { customStructure, pidStructure, piStructure, type Structure, tunedEntries } from "./structure.ts";

/** `lqStates` bounds the outputs too. A reference's `closedLoop` may have as many states as a tuned loop. */
export const limits = { states: 60, tunedNumbers: 100, lqStates: 20 };

type Fields = z.output<typeof schema.request>;

/** A linear plant, or with `bilinear` the terms A, B and C of ẋ = Ax + Bu + Σ uᵢNᵢx. */
export interface Model {
  readonly plant: Plant;
  readonly bilinear?: { readonly N: Matrix[]; readonly input: number[]; readonly pointer: string };
}

export interface Request extends Pick<Fields, "criterion" | "maxHinfNorm" | "decayRate" | "seed"> {
  readonly model: Model;
  readonly structure: Structure;
  readonly reference: { readonly closedLoop: Plant } | { readonly model: Model; readonly gains: schema.Gains };
  /** The plant is small enough for the `lq` criterion. */
  readonly hasCoefficients: boolean;
}

const readLinear = (given: GivenPlant, states: number, pointer: string) =>
  readPlant(given, { states }, { pointer, time: "continuous", strictlyProper: true });

function readModel(given: GivenPlant, bilinear: Fields["bilinear"], states: number, at: string): Model {
  const plant = readLinear(given, states, `${at}/plant`);
  if (!bilinear) return { plant };
  const [{ n, m }, pointer] = [sizesOf(plant), `${at}/bilinear`];
  if (given.num || given.E) throw badField(pointer, "acts on the plant's own states: send the plant as A, B and C");
  const N = sized(bilinear.N, `${pointer}/N`, m).map((M, i) => shaped(M, `${pointer}/N/${i}`, { rows: n, cols: n }));
  return { plant, bilinear: { N, input: sized(bilinear.input, `${pointer}/input`, m), pointer } };
}

function readStructure(given: Fields["structure"], plant: Plant, most: typeof limits): Structure {
  const { m, p } = sizesOf(plant);
  if (given.type === "custom") {
    const A = given.A.entries.isEmpty ? Matrix.zeros(0) : square(given.A, "/structure/A", most.tunedNumbers);
    return customStructure(A, shaped(given.C, "/structure/C", { rows: m, cols: A.rows }), p);
  }
  if (m !== p) {
    const detail = `has ${m} inputs and ${p} outputs, and a PI or PID needs as many of each: use a custom structure`;
    throw badField("/plant", detail, "not-square");
  }
  const isDiagonal = given.pattern === "diagonal";
  return given.type === "pi" ? piStructure(p, isDiagonal) : pidStructure(p, isDiagonal, given.filterTime);
}

function readGains(given: z.output<typeof schema.givenGains>, { type, terms, p }: Structure): schema.Gains {
  const at = "/referenceLoop/gains";
  const names: string[] = terms.map(({ name }) => name);
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray) throw badField(`${at}/${stray}`, `is no gain of a ${type} structure, which has ${names.join(", ")}`);
  const gains: schema.Gains = {};
  for (const { name, weight } of terms) {
    const gain = given[name];
    if (gain) gains[name] = shaped(gain, `${at}/${name}`, { rows: weight.cols, cols: p });
    else if (name !== "kd" && weight.cols > 0) throw badField(`${at}/${name}`, "is required");
  }
  return gains;
}

function requireChannels(plant: Plant, m: number, p: number, pointer: string): void {
  const sizes = sizesOf(plant);
  if (sizes.m === m && sizes.p === p) return;
  throw badField(pointer, `must have ${m} inputs and ${p} outputs, but has ${sizes.m} and ${sizes.p}`);
}

function readReference(given: Fields["referenceLoop"], structure: Structure, states: number): Request["reference"] {
  const { plant, gains, bilinear, closedLoop } = given;
  const [{ A, C, p }, at] = [structure, "/referenceLoop"];
  if (closedLoop && !plant && !gains && !bilinear) {
    const target = readLinear(closedLoop, states + A.rows, `${at}/closedLoop`);
    requireChannels(target, p, p, `${at}/closedLoop`);
    return { closedLoop: target };
  }
  if (closedLoop || !plant || !gains) throw badField(at, "must have either plant and gains, or closedLoop alone");
  const model = readModel(plant, bilinear, states, at);
  requireChannels(model.plant, C.rows, p, `${at}/plant`);
  return { model, gains: readGains(gains, structure) };
}

export function prepare(fields: Fields, most: typeof limits): Request {
  const { criterion, maxHinfNorm, decayRate, seed } = fields;
  const model = readModel(fields.plant, fields.bilinear, most.states, "");
  const { n, p } = sizesOf(model.plant);
  const structure = readStructure(fields.structure, model.plant, most);
  withinLimit(tunedEntries(structure).length, most.tunedNumbers, "/structure", "numbers to tune");
  if (criterion === "lq") {
    withinLimit(n, most.lqStates, "/plant", "states for the lq criterion");
    withinLimit(p, most.lqStates, "/plant", "outputs for the lq criterion");
    if (decayRate !== undefined) throw badField("/decayRate", "goes only with the h2 criterion");
  }
  const reference = readReference(fields.referenceLoop, structure, most.states);
  const hasCoefficients = Math.max(n, p) <= most.lqStates;
  return { model, structure, reference, criterion, maxHinfNorm, decayRate, seed, hasCoefficients };
}
