// The grades (w, m) at which the blended loop is designed and tried.
import { range, sum } from "../../../linalg/index.ts";
import { compileFormulas, type Formula } from "../../../numerics/formula/index.ts";
import { Random } from "../../../numerics/random.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Memberships } from "./request.ts";

/** The plant's grades w and the controller's m, each adding up to 1, and the premise variables that gave them. */
export interface Grades {
  readonly w: readonly number[];
  readonly m: readonly number[];
  readonly point?: readonly number[];
}

/** How many grades the checks try. */
export const TRIALS = 3000;
/** Points along each axis of the grid, by the number of premise variables. */
const GRID_POINTS = [2001, 101, 21, 11];
/** A grade may be this far below zero, or outside its band. */
export const GRADE_TOLERANCE = 1e-9;

export function normalized(weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

function gradeFunction(formulas: readonly Formula[], names: string[], pointer: string): (point: number[]) => number[] {
  const evaluate = compileFormulas(formulas, names);
  return (point) => {
    const grades = formulas.map(() => 0);
    evaluate(point, grades);
    const where = () => names.map((name, i) => `${name} = ${point[i]}`).join(", ");
    const rule = grades.findIndex((grade) => !(grade >= -GRADE_TOLERANCE && grade < Infinity));
    if (rule >= 0) {
      const detail = `is ${grades[rule]} at ${where()}, and a grade must be finite and not negative`;
      throw badField(`${pointer}/${rule}`, detail, "invalid-membership", { rule, point });
    }
    const clipped = grades.map((grade) => Math.max(0, grade));
    if (sum(clipped) === 0) throw badField(pointer, `are all 0 at ${where()}`, "invalid-membership", { point });
    return normalized(clipped);
  };
}

/** The grades at points whose coordinates run from 0 to 1 over the ranges of the premise variables. */
function gradesAt({ variables, plantGrades, controllerGrades }: Memberships, fractions: number[][]): Grades[] {
  const names = variables.map(({ name }) => name);
  const w = gradeFunction(plantGrades, names, "/memberships/plantGrades");
  const m = gradeFunction(controllerGrades, names, "/memberships/controllerGrades");
  return fractions.map((fraction) => {
    const point = variables.map(({ min, max }, i) => min * (1 - fraction[i]) + max * fraction[i]);
    return { w: w(point), m: m(point), point };
  });
}

export function gridGrades(memberships: Memberships): Grades[] {
  const axes = memberships.variables.length;
  const count = GRID_POINTS[axes - 1];
  const fractions = range(count ** axes).map((k) =>
    range(axes).map((i) => (Math.floor(k / count ** i) % count) / (count - 1)),
  );
  return gradesAt(memberships, fractions);
}

export function offGridGrades(memberships: Memberships): Grades[] {
  const random = new Random();
  return gradesAt(
    memberships,
    range(TRIALS).map(() => memberships.variables.map(() => random.uniform())),
  );
}

/** The corners themselves, and seeded mixtures of two to all of them. */
export function withMixtures(corners: readonly Grades[]): Grades[] {
  const random = new Random();
  const mixtures = range(TRIALS).map(() => {
    const picked = random.shuffled(corners).slice(0, 2 + random.integer(Math.min(corners.length, corners[0].w.length)));
    const weights = normalized(picked.map(() => -Math.log(random.uniform())));
    const mix = (key: "w" | "m") =>
      corners[0][key].map((_, i) => sum(picked.map((corner, c) => weights[c] * corner[key][i])));
    return { w: mix("w"), m: mix("m") };
  });
  return [...corners, ...mixtures];
}

/** m = w all over the simplex. */
export function matchedGrades(p: number): Grades[] {
  const corners = range(p).map((i) => range(p).map((j) => Number(i === j)));
  return withMixtures(corners.map((w) => ({ w, m: w })));
}
