import { distinctNames, readFormulas } from "../../../contract/formula.ts";
import { withinLimit } from "../../../contract/index.ts";
import { entryCount } from "../../../numerics/bernstein.ts";
import { nodeCount, parseFormula, variablesOf } from "../../../numerics/formula/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import { type Family, HIGHEST_POWER, writtenDegrees } from "./family.ts";
import { disc, type Region, sector } from "./region.ts";
import type { Fields } from "./schema.ts";

export const limits = {
  degree: 30,
  parameters: 12,
  tensorEntries: 200_000,
  formulaNodes: 20_000,
  frequencies: 200,
  directions: 64,
  boxes: 2_000_000,
};

type Limits = typeof limits;

export interface Request extends Pick<Fields, "valueSets" | "maxBoxes"> {
  readonly family: Family;
  readonly region: Region;
}

function readNames({ parameters }: Fields, most: number): Set<string> {
  withinLimit(parameters.length, most, "/parameters", "parameters");
  for (const [i, { name, min, max }] of parameters.entries()) {
    if (min > max) throw badField(`/parameters/${i}/min`, `must not exceed \`max\`, ${max}`);
    if (name === "__proto__") throw badField(`/parameters/${i}/name`, "cannot be a key of the witness; choose another");
  }
  return distinctNames({ "/parameters": parameters.map(({ name }) => name) });
}

function readFamilyFormulas(
  { coefficients, polynomial }: Fields,
  names: Set<string>,
  most: Limits,
): Family["formulas"] {
  if (coefficients && polynomial === undefined) {
    if (coefficients.length === 0) throw badField("/coefficients", "must have at least one coefficient");
    withinLimit(coefficients.length - 1, most.degree, "/coefficients", "as its degree");
    return readFormulas(coefficients, names, "/coefficients").map((formula, k) => ({
      formula,
      pointer: `/coefficients/${k}`,
    }));
  }
  if (coefficients || polynomial === undefined) throw badField("", "must have either `coefficients` or `polynomial`");
  const formula = parseFormula(polynomial, new Set([...names, "s", "z"]), "/polynomial");
  if ([...variablesOf(formula)].filter((name) => !names.has(name)).length > 1) {
    throw badField("/polynomial", "must be in s or in z, not in both");
  }
  if (![...variablesOf(formula)].some((name) => !names.has(name))) {
    throw badField("/polynomial", "must hold s or z, under a name that no parameter has");
  }
  return [{ formula, pointer: "/polynomial" }];
}

function readFamily(fields: Fields, most: Limits): Family {
  const formulas = readFamilyFormulas(fields, readNames(fields, most.parameters), most);
  const family = { parameters: fields.parameters, formulas };
  const pointer = fields.coefficients ? "/coefficients" : "/polynomial";
  withinLimit(
    nodeCount(formulas.map(({ formula }) => formula)),
    most.formulaNodes,
    pointer,
    "numbers, names and operators",
  );
  const degrees = writtenDegrees(family);
  withinLimit(degrees[0], most.degree, pointer, "as its degree");
  withinLimit(Math.max(...degrees), HIGHEST_POWER, pointer, "as its degree in a parameter");
  withinLimit(entryCount(degrees.map((degree) => degree + 1)), most.tensorEntries, pointer, "Bernstein coefficients");
  return family;
}

function readRegion({ region, dt }: Fields): Region {
  if (!region) return dt ? disc(0, 1) : sector(0, 0);
  return region.type === "disc" ? disc(region.center, region.radius) : sector(region.maxRe, region.minDamping);
}

export function prepare(fields: Fields, most: Limits): Request {
  const { valueSets, maxBoxes } = fields;
  const region = readRegion(fields);
  withinLimit(maxBoxes, most.boxes, "/maxBoxes", "boxes");
  if (valueSets) {
    withinLimit(valueSets.frequencies.length, most.frequencies, "/valueSets/frequencies", "frequencies");
    withinLimit(valueSets.directionCount, most.directions, "/valueSets/directionCount", "directions");
    const negative = valueSets.frequencies.findIndex((frequency) => frequency < 0);
    if (negative >= 0) throw badField(`/valueSets/frequencies/${negative}`, "must not be negative");
  }
  return { family: readFamily(fields, most), region, valueSets, maxBoxes };
}
