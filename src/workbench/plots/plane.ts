// Figures in the complex plane: poles and zeros with the stability boundary, and value sets.
import { isFields } from "../../formats/json-schema.ts";
import { type Complex, isComplex, shortText } from "../numbers.ts";
import { everyPart, isPlant, partNamed } from "../schema.ts";
import {
  type Ask,
  extentOf,
  type Figure,
  type Finder,
  isDiscrete,
  type Point,
  periodOf,
  type Range,
  type Series,
  type Subject,
  withOutputs,
} from "./figure.ts";

interface Spectrum {
  readonly name: string;
  readonly values: readonly Complex[];
}

/** Where roots are stable: inside a circle, or left of two rays from a point on the real axis. */
type Region = { center: number; radius: number } | { maxRe: number; minDamping: number };

const UNIT_DISC = { center: 0, radius: 1 };
const LEFT_HALF = { maxRe: 0, minDamping: 0 };
const usualRegion = (discrete: boolean): Region => (discrete ? UNIT_DISC : LEFT_HALF);

const pointsOf = (values: readonly Complex[]): Point[] => values.map(({ re, im }) => [re, im]);

function regionOf(subject: Subject): Region {
  const { region } = subject.request;
  if (isFields(region) && region.type === "disc") return { ...UNIT_DISC, ...region };
  if (isFields(region) && region.type === "half-plane") return { ...LEFT_HALF, ...region };
  return usualRegion(isDiscrete(subject));
}

function boundaryOf(region: Region, reach: number): Point[] {
  if ("radius" in region) {
    const angles = Array.from({ length: 361 }, (_, k) => (k * Math.PI) / 180);
    return angles.map((angle) => [region.center + region.radius * Math.cos(angle), region.radius * Math.sin(angle)]);
  }
  const { maxRe, minDamping } = region;
  const slope = minDamping / Math.sqrt(1 - minDamping ** 2);
  return [reach, 0, -reach].map((im) => [maxRe - slope * Math.abs(im), im]);
}

/** Ranges that hold the points with a margin. */
function frameOf(points: readonly Point[]): { x: Range; y: Range } {
  const [x, y] = [extentOf(points, 0), extentOf(points, 1)];
  const size = Math.max(x[1] - x[0], y[1] - y[0]) || 1;
  const padded = ([low, high]: Range): Range => {
    const margin = high - low > 1e-3 * size ? 0.08 * (high - low) : 0.25 * size;
    return [low - margin, high + margin];
  };
  return { x: padded(x), y: padded(y) };
}

/** `beside` are drawn in a neighbouring figure, which gets the same ranges. */
function planeFigure(title: string, spectra: Spectrum[], region: Region, beside: Spectrum[] = []): Figure {
  const isDisc = "radius" in region;
  const anchors = boundaryOf(region, 0);
  const frame = frameOf([...anchors, ...[...spectra, ...beside].flatMap(({ values }) => pointsOf(values))]);
  // Poles and zeros keep their colours from figure to figure.
  const names = [...new Set(["poles", "zeros", ...spectra.map(({ name }) => name)])];
  const series = spectra.map(
    ({ name, values }): Series => ({
      name,
      style: /zero/i.test(name) ? "circles" : "crosses",
      points: pointsOf(values),
      colour: names.indexOf(name),
    }),
  );
  return {
    title,
    note: `Stable ${isDisc ? "inside" : "left of"} the dashed line.`,
    x: { label: "Re", range: frame.x },
    y: { label: "Im", range: frame.y },
    series: series.filter(({ points }) => points.length > 0),
    boundary: boundaryOf(region, frame.y[1]),
    isToScale: isDisc,
  };
}

async function polesAndZerosOf(plant: unknown, ask: Ask): Promise<Spectrum[]> {
  const found = await ask("analysis/zeros", { plant: withOutputs(Object(plant)) });
  const names = isFields(plant) && (plant.C || plant.num) ? ["poles", "zeros"] : ["poles"];
  return found ? names.map((name) => ({ name, values: found[name] as Complex[] })) : [];
}

/** The spectra of a result. One that only repeats another is left out. */
function spectraOf({ result }: Subject): Spectrum[] {
  const all = everyPart(result).filter(
    ({ kind, value }) =>
      (kind === "Spectrum" && (value as Complex[]).length > 0) || (kind === "Complex" && isComplex(value)),
  );
  const spectra = all
    .filter(({ kind, name }) => kind === "Spectrum" || name === "root")
    .map(({ path, value }) => ({ name: path, values: [value].flat() as Complex[] }));
  const keys = spectra.map(
    ({ name, values }) =>
      /zero/i.test(name) +
      values
        .map((z) => shortText(z, 6))
        .sort()
        .join(),
  );
  return spectra.filter((_, k) => keys.indexOf(keys[k]) === k);
}

/** The result's spectra; and beside them, where a method designs or changes something, those of the given plant. */
export const spectra: Finder = async (subject, ask) => {
  const { method, request, result } = subject;
  const made = partNamed(result, "plant");
  const own = spectraOf(subject);
  const lacksPoles = made && isPlant(made) && !partNamed(result, "poles");
  const isAnalysis = /^(analysis|stability|simulation)\//.test(method.route);
  const [ofMade, before] = await Promise.all([
    lacksPoles ? polesAndZerosOf(made.value, ask) : [],
    request.plant && !isAnalysis && (lacksPoles || own.length > 0) ? polesAndZerosOf(request.plant, ask) : [],
  ]);
  const found = [...ofMade.filter(({ name }) => !partNamed(result, name)), ...own];
  // Multipliers belong to a whole period, so to the unit disc in either time base.
  const [multipliers, after] = [true, false].map((wanted) =>
    found.filter(({ name }) => /multipliers$/i.test(name) === wanted),
  );
  const region = lacksPoles ? usualRegion(periodOf(made.value) > 0) : regionOf(subject);
  const regionBefore = usualRegion(periodOf(request.plant) > 0);
  const isAlike = "radius" in region === "radius" in regionBefore;
  const has = (list: Spectrum[]) => list.some(({ values }) => values.length > 0);
  return [
    has(before) && planeFigure("Before: the plant as given", before, regionBefore, isAlike ? after : []),
    has(after) &&
      planeFigure(has(before) ? "After: the result" : "The complex plane", after, region, isAlike ? before : []),
    has(multipliers) && planeFigure("Multipliers over one period", multipliers, UNIT_DISC),
  ].filter((figure) => figure !== false);
};

/** Polygons, one for each frequency, about the origin that they must exclude. */
export const valueSets: Finder = ({ result }) =>
  everyPart(result).flatMap(({ path, parts }): Figure[] => {
    if (parts.length === 0 || !parts.every((set) => partNamed(set, "vertices")?.kind === "ComplexVector")) return [];
    const outlines = parts.map(({ value }): Series => {
      const { vertices, excludesZero } = value as { vertices: Complex[]; excludesZero?: boolean };
      const name = excludesZero ? "excludes 0" : "may hold 0";
      return {
        name,
        style: "outline",
        points: pointsOf([...vertices, ...vertices.slice(0, 1)]),
        colour: excludesZero ? 0 : 1,
      };
    });
    const origin: Series = { name: "origin", style: "crosses", points: [[0, 0]], colour: 3 };
    const frame = frameOf([...outlines, origin].flatMap(({ points }) => points));
    const [x, y] = [
      { label: "Re", range: frame.x },
      { label: "Im", range: frame.y },
    ];
    return [{ title: path, note: "One polygon for each frequency.", x, y, series: [...outlines, origin] }];
  });
