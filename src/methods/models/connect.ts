import { z } from "zod";
import { defineMethod, equals, field, out, readPlant } from "../../contract/index.ts";
import { responseCheck } from "../../contract/same-response.ts";
import { feedback, parallel, series } from "../../control/connect.ts";
import {
  denseEvaluator,
  type Evaluation,
  magnitudes,
  normwiseEvaluator,
  probePointsOf,
} from "../../control/frequency.ts";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { ComplexMatrix, complexSolve, eigenvalues, Matrix } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";

const TYPES = ["series", "parallel", "feedback"] as const;
type Connection = (typeof TYPES)[number];

function requireFit(type: Connection, plant: Plant, other: Plant): void {
  const [{ m, p }, found] = [sizesOf(plant), sizesOf(other)];
  const wanted = { series: { m: p, p: found.p }, parallel: { m, p }, feedback: { m: p, p: m } }[type];
  if (found.m === wanted.m && found.p === wanted.p) return;
  const sizes = (side: { m: number; p: number }) => `${side.m} input(s) and ${side.p} output(s)`;
  throw badField(
    "/other",
    `must have ${sizes(wanted)} for a ${type} connection with this plant, but has ${sizes(found)}`,
  );
}

/** The common sample period. A static gain that states none takes that of the other side. */
function commonPeriod(plant: Plant, other: Plant): number {
  const isTimeless = ({ A, dt }: Plant) => A.isEmpty && dt === 0;
  if (isTimeless(plant)) return other.dt;
  if (isTimeless(other) || Math.abs(plant.dt - other.dt) <= 1e-12 * plant.dt) return plant.dt;
  const base = ({ dt }: Plant) => (dt > 0 ? `discrete with the period ${dt}` : "continuous");
  throw badField("/other/dt", `makes it ${base(other)}, but the plant is ${base(plant)}: bring both to one time base`);
}

function product(a: Evaluation, b: Evaluation): Evaluation {
  return { value: a.value.mul(b.value), error: a.error.mul(magnitudes(b.value)).add(magnitudes(a.value).mul(b.error)) };
}

/** The connection of two values of transfer matrices, with their errors carried through to first order. */
function connectValues(type: Connection, G: Evaluation, H: Evaluation, sign: number): Evaluation {
  if (type === "series") return product(H, G);
  if (type === "parallel") return { value: G.value.add(H.value), error: G.error.add(H.error) };
  const [loop, I] = [product(G, H), Matrix.identity(G.value.rows)];
  const sensitivity = complexSolve(new ComplexMatrix(I).add(loop.value, -sign), I);
  const value = sensitivity.mul(G.value);
  return { value, error: magnitudes(sensitivity).mul(G.error.add(loop.error.mul(magnitudes(value)))) };
}

export const connect = defineMethod({
  route: "models/connect",
  summary: "Connect two plants in series, in parallel or in a feedback loop",
  description:
    "With G for `plant` and H for `other`: `series` feeds G's output into H and gives HG; `parallel` gives G + H; `feedback` closes u = r + sign·Hy around G and gives the plant from r to y. The states are G's, then H's, and none is cancelled.",
  request: z.strictObject({
    type: z.enum(TYPES).describe("How the two are connected."),
    plant: field.plant("G: the first in a series, and the forward path of a loop."),
    other: field.plant("H: the second in a series, and the return path of a loop."),
    sign: z.literal([-1, 1]).default(-1).describe("The sign of the feedback. Series and parallel do not use it."),
  }),
  result: z.strictObject({ plant: out.plant("The connected plant.") }),
  examples: [
    {
      name: "A motor under unit feedback",
      request: { type: "feedback", plant: { num: [4], den: [1, 2, 0] }, other: { num: [1], den: [1] } },
    },
    {
      name: "A lead compensator ahead of a motor",
      request: { type: "series", plant: { num: [5, 10], den: [1, 10] }, other: { num: [4], den: [1, 2, 0] } },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { staticAllowed: true });
    const other = readPlant(fields.other, limits, { staticAllowed: true, pointer: "/other" });
    requireFit(fields.type, plant, other);
    const dt = commonPeriod(plant, other);
    return { type: fields.type, plant: { ...plant, dt }, other: { ...other, dt }, sign: fields.sign };
  },
  design: ({ type, plant, other, sign }) => ({
    plant: type === "feedback" ? feedback(plant, other, sign) : { series, parallel }[type](plant, other),
  }),
  verify: ({ type, plant, other, sign }, result) => {
    const points = probePointsOf(
      result.plant,
      [plant, other, result.plant].flatMap(({ A }) => eigenvalues(A)),
    );
    const [G, H] = [denseEvaluator(plant), denseEvaluator(other)];
    return [
      responseCheck(
        "same-response",
        points,
        (s) => connectValues(type, G(s), H(s), sign),
        normwiseEvaluator(result.plant),
      ),
      equals("states-kept", result.plant.A.rows, plant.A.rows + other.A.rows),
    ];
  },
});
