// What the plots are made from, and a figure as plain data.
import { type Fields, isFields } from "../../formats/json-schema.ts";
import { isMatrix } from "../numbers.ts";
import { everyPart, type Part } from "../schema.ts";
import type { Method } from "../service.ts";

/** An answered request. */
export interface Subject {
  readonly method: Method;
  readonly request: Fields;
  readonly result: Part;
  readonly trueStates?: number[][];
}

/** Gets a result from another route, or nothing if that refuses. The page itself does no numerics. */
export type Ask = (route: string, request: Fields) => Promise<Fields | undefined>;

export type Point = readonly [number, number];
export type Range = readonly [number, number];

export interface Series {
  readonly name: string;
  readonly style: "line" | "faint" | "steps" | "dashed" | "dots" | "crosses" | "circles" | "outline";
  readonly points: readonly Point[];
  /** Series with the same number share a colour. By default it is the series' position. */
  readonly colour?: number;
}

export interface Axis {
  readonly label: string;
  readonly isLog?: boolean;
  readonly range?: Range;
}

export interface Figure {
  readonly title: string;
  readonly note?: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** A dashed line, such as the stability boundary. */
  readonly boundary?: readonly Point[];
  /** A unit is as long on both axes, so that a circle is round. */
  readonly isToScale?: boolean;
}

/** Finds the figures of one sort in an answer. */
export type Finder = (subject: Subject, ask: Ask) => Figure[] | Promise<Figure[]>;

/** More lines than this tell nothing. */
export const MOST_LINES = 12;

export const zip = (x: readonly number[], y: readonly number[]): Point[] => y.map((value, k) => [x[k], value]);

/** The least and the largest of one coordinate. */
export const extentOf = (points: readonly Point[], axis: 0 | 1): Range =>
  points.reduce<Range>(
    ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
    [Infinity, -Infinity],
  );

export const periodOf = (plant: unknown): number => (isFields(plant) ? Number(plant.dt ?? plant.Ts ?? 0) : 0);

/** A plant for state feedback may have no outputs, which other routes ask for. It gets its first state as one. */
export const withOutputs = (plant: Fields): Fields =>
  isMatrix(plant.A) && !plant.C ? { ...plant, C: [plant.A.map((_, j) => Number(j === 0))], D: 0 } : plant;

/** Whether the result speaks of z and not of s. */
export function isDiscrete({ method, request, result }: Subject): boolean {
  const names = result.parts.map(({ name }) => name);
  const plants = everyPart(result).filter(({ kind }) => kind === "StateSpace");
  if (plants.length > 0 && plants.every(({ value }) => periodOf(value) > 0)) return true;
  if (names.includes("abscissa") !== names.includes("spectralRadius")) return names.includes("spectralRadius");
  // A simulation's own `dt` is the step of its integrator.
  const isSampled = periodOf(request) > 0 && request.form !== "continuous" && !method.route.startsWith("simulation/");
  return request.discrete === true || isSampled || periodOf(request.plant) > 0;
}
