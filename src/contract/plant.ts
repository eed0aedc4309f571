import { sampleWithHold } from "../control/discretize.ts";
import { type Plant, sizesOf } from "../control/plant.ts";
import { realize } from "../control/realize.ts";
import { defaultTolerance, hcat, lu, Matrix, maxAbs, powerOfTwo } from "../linalg/index.ts";
import { polyDegree } from "../numerics/polynomial.ts";
import { badField } from "../numerics/refusal.ts";
import type { GivenPlant } from "./field.ts";
import { shaped, square, withinLimit } from "./shape.ts";

/** What a route needs of its plant. */
export interface PlantNeeds {
  /** Where the plant is in the request; `/plant` by default. */
  readonly pointer?: string;
  /** The time base, after any sampling. */
  readonly time?: "continuous" | "discrete";
  /** The request's `dt` beside `plant`, at which a continuous plant is sampled. */
  readonly dt?: number;
  /** `C` may be left out, and the plant then has no outputs. */
  readonly outputsOptional?: boolean;
  /** A plant without states is taken. */
  readonly staticAllowed?: boolean;
  readonly strictlyProper?: boolean;
}

interface PlantLimits {
  readonly states: number;
}

/** A plant may have this many inputs or outputs, or as many as it may have states if that is more. */
const CHANNELS = 200;

function limitChannels(m: number, p: number, limits: PlantLimits, pointer: string): void {
  withinLimit(m, Math.max(CHANNELS, limits.states), pointer, "inputs");
  withinLimit(p, Math.max(CHANNELS, limits.states), pointer, "outputs");
}

function readTransferMatrix(given: GivenPlant, limits: PlantLimits, pointer: string): Plant {
  const mixed = (["A", "B", "C", "D", "E"] as const).find((name) => given[name]);
  if (mixed) throw badField(`${pointer}/${mixed}`, "cannot stand beside num and den: send one form of the plant");
  const { num, den: sent, dt = 0 } = given;
  if (!num || !sent) throw badField(`${pointer}/${num ? "den" : "num"}`, "is required for a transfer matrix");
  const [p, m] = [num.length, num[0].length];
  limitChannels(m, p, limits, pointer);
  const isCommon = sent.length === 1 && sent[0].length === 1;
  const den = isCommon ? num.map((row) => row.map(() => sent[0][0])) : sent;
  if (den.length !== p || den[0].length !== m) {
    throw badField(`${pointer}/den`, `must be ${p} × ${m} like num, but is ${den.length} × ${den[0].length}`);
  }
  for (const [i, row] of sent.entries()) {
    const j = row.findIndex((entry) => polyDegree(entry) < 0);
    if (j >= 0) throw badField(`${pointer}/den${isCommon ? "" : `/${i}/${j}`}`, "is zero, which no denominator may be");
    for (const entry of row) withinLimit(polyDegree(entry), limits.states, `${pointer}/den`, "poles");
  }
  return realize({ num, den, dt }, (order) => withinLimit(order, limits.states, pointer, "states before cancellation"));
}

function readStateSpace(given: GivenPlant, limits: PlantLimits, needs: PlantNeeds, pointer: string): Plant {
  const required = (name: "A" | "B" | "C" | "D") => {
    const matrix = given[name];
    if (!matrix) throw badField(`${pointer}/${name}`, "is required");
    return matrix;
  };
  const dt = given.dt ?? 0;
  if (required("A").entries.isEmpty && given.D && !given.B?.entries.data.length && !given.C?.entries.data.length) {
    const D = shaped(given.D, `${pointer}/D`);
    limitChannels(D.cols, D.rows, limits, pointer);
    return { A: Matrix.zeros(0), B: Matrix.zeros(0, D.cols), C: Matrix.zeros(D.rows, 0), D, dt };
  }
  withinLimit(required("A").entries.rows, limits.states, `${pointer}/A`, "states");
  const A = square(required("A"), `${pointer}/A`, limits.states);
  const B = shaped(required("B"), `${pointer}/B`, { rows: A.rows });
  const hasOutputs = !needs.outputsOptional || (given.C && !given.C.entries.isEmpty);
  const C = hasOutputs ? shaped(required("C"), `${pointer}/C`, { cols: A.rows }) : Matrix.zeros(0, A.rows);
  limitChannels(B.cols, C.rows, limits, pointer);
  const sent = given.D?.entries;
  const isZero = !sent || !hasOutputs || sent.isEmpty || (given.D?.form === "number" && sent.get(0, 0) === 0);
  const D = isZero
    ? Matrix.zeros(C.rows, B.cols)
    : shaped(required("D"), `${pointer}/D`, { rows: C.rows, cols: B.cols });
  return { A, B, C, D, dt };
}

/** The plant with its `E` kept, for a route that handles descriptor plants. `needs.dt` is not applied. */
export function readDescriptorPlant(
  given: GivenPlant,
  limits: PlantLimits,
  needs: PlantNeeds = {},
): { plant: Plant; E?: Matrix } {
  const { pointer = "/plant" } = needs;
  const isTransfer = given.num || given.den;
  const plant = isTransfer ? readTransferMatrix(given, limits, pointer) : readStateSpace(given, limits, needs, pointer);
  const { n } = sizesOf(plant);
  if (n === 0 && !needs.staticAllowed)
    throw badField(pointer, "is a static gain, and this method needs a plant with states");
  if (needs.strictlyProper && plant.D.maxAbs() > 0) {
    throw badField(pointer, "has a feedthrough, and this method needs D = 0", "not-strictly-proper");
  }
  if (needs.time === "continuous" && plant.dt > 0) {
    throw badField(
      `${pointer}/dt`,
      "makes the plant discrete, and this method needs a continuous one",
      "not-continuous",
    );
  }
  if (needs.time === "discrete" && plant.dt === 0 && needs.dt === undefined) {
    throw badField(
      pointer,
      "is continuous, and this method needs a discrete one: add dt beside it to sample it",
      "not-discrete",
    );
  }
  const hasE = given.E && !given.E.entries.isEmpty;
  return { plant, E: given.E && hasE ? shaped(given.E, `${pointer}/E`, { rows: n, cols: n }) : undefined };
}

/** Multiplies the state equation by E⁻¹. E is judged after its rows and columns are brought to one size. */
function solveOut(plant: Plant, E: Matrix, pointer: string): Plant {
  const rowScales = E.toRows().map((row) => 1 / powerOfTwo(maxAbs(row)));
  const colScales = E.scaleRows(rowScales)
    .t()
    .toRows()
    .map((col) => 1 / powerOfTwo(maxAbs(col)));
  const factors = lu(E.scaleRows(rowScales).scaleCols(colScales));
  if (factors.reciprocalCondition() <= defaultTolerance(E.rows)) {
    throw badField(
      `${pointer}/E`,
      "is singular, and this method needs it invertible: eliminate the algebraic states first",
      "singular-descriptor",
    );
  }
  const solved = factors.solve(hcat(plant.A, plant.B).scaleRows(rowScales)).scaleRows(colScales);
  return { ...plant, A: solved.sliceCols(0, E.rows), B: solved.sliceCols(E.rows) };
}

/** The request's plant in plain state space: a transfer matrix realized, `E` solved out, and sampled if asked. */
export function readPlant(given: GivenPlant, limits: PlantLimits, needs: PlantNeeds = {}): Plant {
  const { plant: sent, E } = readDescriptorPlant(given, limits, needs);
  const plant = E ? solveOut(sent, E, needs.pointer ?? "/plant") : sent;
  if (needs.dt === undefined || needs.dt === plant.dt) return plant;
  if (plant.dt > 0) {
    throw badField(
      "/dt",
      `samples a continuous plant, but this one is discrete already, with the period ${plant.dt}`,
      "not-continuous",
    );
  }
  return sampleWithHold(plant, needs.dt);
}
