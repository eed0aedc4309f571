// The bands 0 ≤ wᵢ − ρᵢmᵢ − σᵢ ≤ γᵢmᵢ + ζᵢ. Empty ones would make the LMIs feasible for any plant.
import { dot, largest, Matrix, range, smallest, sum } from "../../../linalg/index.ts";
import { type Affine, type Constraint, solveLmi, type Values, Variable } from "../../../lmi/index.ts";
import { Random } from "../../../numerics/random.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import { GRADE_TOLERANCE, type Grades, normalized } from "./grades.ts";
import type { Bands } from "./schema.ts";

/** The room that fitted bands leave for what the grades do between grid points. */
const FIT_ROOM = 1e-4;

/** The least-squares line of each wᵢ on mᵢ, widened to hold all the grades. */
export function fitBands(grades: readonly Grades[]): Bands {
  const lines = grades[0].w.map((_, i) => {
    const [w, m] = [grades.map((grade) => grade.w[i]), grades.map((grade) => grade.m[i])];
    const mean = sum(m) / m.length;
    const centred = m.map((value) => value - mean);
    const slope = largest(m) - smallest(m) > GRADE_TOLERANCE ? dot(centred, w) / dot(centred, centred) : 0;
    const rest = w.map((value, k) => value - slope * m[k]);
    return { slope, low: smallest(rest) - FIT_ROOM, high: largest(rest) + FIT_ROOM };
  });
  return {
    slope: lines.map(({ slope }) => slope),
    offset: lines.map(({ low }) => low),
    widthSlope: lines.map(() => 0),
    widthOffset: lines.map(({ low, high }) => high - low),
  };
}

/** The rule whose band these grades leave the furthest, and by how much. */
function worstViolation(
  { slope, offset, widthSlope, widthOffset }: Bands,
  { w, m }: Grades,
): { rule: number; amount: number } {
  const amounts = w.map((grade, i) => {
    const rest = grade - slope[i] * m[i] - offset[i];
    return Math.max(-rest, rest - widthSlope[i] * m[i] - widthOffset[i]);
  });
  return { rule: amounts.indexOf(largest(amounts)), amount: largest(amounts) };
}

export function requireWithinBands(bands: Bands, grades: readonly Grades[]): void {
  const worst = grades
    .map((grade) => ({ ...worstViolation(bands, grade), point: grade.point }))
    .reduce((a, b) => (b.amount > a.amount ? b : a));
  if (worst.amount <= GRADE_TOLERANCE) return;
  const detail = `do not hold the grades of rule ${worst.rule}, which leave them by ${worst.amount.toPrecision(3)} at (${worst.point}): widen them, or leave them out to have them fitted`;
  throw badField("/bands", detail, "membership-condition-violated", worst);
}

/** Linear programmes over the grades of the simplex that lie within the bands. */
class BandPolytope {
  private readonly bands: Bands;
  private readonly w: Variable;
  private readonly m: Variable;

  constructor(bands: Bands) {
    this.bands = bands;
    [this.w, this.m] = range(2).map(() => Variable.full(bands.slope.length, 1));
  }

  /** The grades that lie deepest inside the bands, or least outside. */
  centre(): Grades {
    const depth = Variable.scalar();
    const found = this.maximize(depth, depth.times(this.ones()));
    if (found) return found;
    throw new Refusal("not-converged", "The bands could not be tested for being empty. Give them in moderate numbers.");
  }

  /** The corner furthest along a direction, in the bands widened just enough to have an interior. */
  corner(direction: Matrix): Grades | undefined {
    const objective = this.w.dot(direction.sliceCols(0, 1)).add(this.m.dot(direction.sliceCols(1)));
    return this.maximize(objective, this.ones().scale(-10 * GRADE_TOLERANCE));
  }

  private ones(): Matrix {
    return Matrix.build(this.w.rows, 1, () => 1);
  }

  private maximize(objective: Affine, depth: Affine | Matrix): Grades | undefined {
    const { w, m, bands } = this;
    const rest = w.sub(m.premul(Matrix.diagonal(bands.slope))).sub(Matrix.column(bands.offset));
    const width = m.premul(Matrix.diagonal(bands.widthSlope)).add(Matrix.column(bands.widthOffset));
    const constraints = [
      ...[w, m, rest.sub(depth), width.sub(rest).sub(depth)].map((F): Constraint => ({ kind: "nonnegative", F })),
      ...[w, m].map((grades) => grades.dot(this.ones()).eq(1)),
    ];
    const outcome = solveLmi({ constraints, maximize: objective }, { tolerance: GRADE_TOLERANCE / 10 });
    if (outcome.status !== "optimal" && !(outcome.status === "not-converged" && outcome.feasible)) return undefined;
    const read = (grades: Variable, values: Values) =>
      normalized(
        grades
          .at(values)
          .getCol(0)
          .map((grade) => Math.max(0, grade)),
      );
    return { w: read(w, outcome.values), m: read(m, outcome.values) };
  }
}

export function requireNonEmptyBands(bands: Bands): void {
  const centre = new BandPolytope(bands).centre();
  const worst = worstViolation(bands, centre);
  if (worst.amount <= GRADE_TOLERANCE) return;
  const detail = `admit no grades that add up to 1: the nearest leave the band of rule ${worst.rule} by ${worst.amount.toPrecision(3)}`;
  throw badField("/bands", detail, "membership-condition-violated", {
    ...worst,
    grades: { plant: centre.w, controller: centre.m },
  });
}

/** The centre of the bands' polytope and its corners in seeded directions. */
export function bandCorners(bands: Bands): Grades[] {
  const [polytope, random, p] = [new BandPolytope(bands), new Random(), bands.slope.length];
  return [polytope.centre(), ...range(6 * p).flatMap(() => polytope.corner(random.matrix(p, 2)) ?? [])];
}
