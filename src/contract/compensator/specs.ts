// The feedback and observer specs of a request.
import { z } from "zod";
import type { FeedbackChoice, FeedbackSpec } from "../../control/compensator/feedback.ts";
import type { ObserverChoice, ObserverSpec } from "../../control/compensator/observer.ts";
import type { Noise } from "../../control/observer.ts";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { Matrix, range } from "../../linalg/index.ts";
import type { PolynomialRows } from "../../numerics/polynomial-matrix.ts";
import { badField } from "../../numerics/refusal.ts";
import { decouplingFields, readDecoupling, readSquareOutputs } from "../decoupling/spec.ts";
import * as field from "../field.ts";
import { readPolynomials } from "../polynomial-matrix.ts";
import { counted, indicesOf, shaped, weightOf, withinLimit } from "../shape.ts";
import { feedbackVectorFields, observerVectorFields, readPoleChoice } from "./parametric.ts";

export const feedbackSpec = z.strictObject({
  poles: field.spectrum("The n poles of A − BK.").optional(),
  ...feedbackVectorFields,
  ...decouplingFields.shape,
  K: field.matrix("The gain in u = −Kx itself, m × n.").optional(),
  closedLoopDenominator: field
    .polynomials(
      "D̃ = D + K·Nₓ, m × m, where (sI − A)⁻¹B = Nₓ·D⁻¹. It has the column degrees and leading coefficients of `D`.",
    )
    .optional(),
  Q: field.weight("With `R`: the weight of the outputs in the cost yᵀQy + uᵀRu, p × p.").optional(),
  R: field.weight("With `Q`: the weight of the inputs, m × m and positive definite.").optional(),
  D: field
    .polynomials(
      "A column-reduced right denominator of the plant, to which the other polynomials refer. By default the Popov form.",
    )
    .optional(),
});

export const noiseSpec = z.strictObject({
  noiseInput: field
    .matrix("G, through which the noise w enters the state, with n rows. The identity by default.")
    .optional(),
  Q: field.weight("The covariance of w."),
  R: field
    .weight("The covariance of the noise on the filtered outputs, positive definite. Left out if all are direct.")
    .optional(),
});

export const directField = field.indices(
  "The κ outputs y₂ = C₂x that enter the estimate unfiltered; the others are y₁ = C₁x. Both count in rising order.",
);

export const observerSpec = z.strictObject({
  direct: directField.optional(),
  poles: field.spectrum("The n − κ poles of the observer.").optional(),
  ...observerVectorFields,
  L: field.matrix("The gain L₁ of the filtered outputs, n × (p − κ), with C₂L₁ = 0.").optional(),
  directGain: field.matrix("The gain Ψ₂ of the direct outputs, n × κ, with C₂Ψ₂ = I.").optional(),
  closedLoopDenominator: field
    .polynomials(
      "D̃ = N̄ₓL̄ + D·J, p × p, where C(sI − A)⁻¹ = D⁻¹N̄ₓ, L̄ holds L₁ and Ψ₂ by output, and J is I with zeros at the direct outputs.",
    )
    .optional(),
  noise: noiseSpec
    .describe("The noises for which the observer is the Kalman filter. The direct outputs have none.")
    .optional(),
  estimate: z
    .enum(["predicted", "current"])
    .optional()
    .describe(
      "For a discrete Kalman filter: whether the estimate uses the filtered outputs up to the last sample (the default), or this one.",
    ),
  D: field
    .polynomials(
      "A row-reduced left denominator of the plant, to which the other polynomials refer. By default the Popov form with the direct outputs taken first.",
    )
    .optional(),
});

export const controlledField = field
  .indices(
    "The m outputs that follow r with the steady-state gain I. By default all if p = m, and else none, which makes M = I.",
  )
  .optional();

/** Refuses a spec that does not take exactly one of the ways, which are named as the user would. */
export function requireOneOf(pointer: string, ways: Record<string, unknown>): void {
  const taken = Object.keys(ways).filter((name) => ways[name] !== undefined);
  if (taken.length === 1) return;
  const found = taken.length === 0 ? "none" : taken.join("; ");
  throw badField(pointer, `must have exactly one of: ${Object.keys(ways).join("; ")}. It has ${found}`);
}

/** Refuses fields that only qualify the one named `owner`, where that is missing. */
export function requireOwner(
  pointer: string,
  owner: string,
  value: unknown,
  qualifiers: Record<string, unknown>,
): void {
  const stray = Object.keys(qualifiers).find((name) => qualifiers[name] !== undefined);
  if (stray && value === undefined) throw badField(`${pointer}/${stray}`, `goes only with ${owner}`);
}

function required<T>(value: T | undefined, pointer: string): T {
  if (value === undefined) throw badField(pointer, "is required");
  return value;
}

/** No denominator has a degree above n. Up to this, one that does is refused for its structure and not its size. */
const HIGHEST_POWER = 200;

const readDenominator = (given: PolynomialRows, pointer: string, size: number, n: number) =>
  readPolynomials(given, pointer, { rows: size, cols: size }, Math.max(n, HIGHEST_POWER));

/** With the `controlled` of the request, whose outputs are the rows of a decoupling. */
type FeedbackFields = z.output<typeof feedbackSpec> & { readonly controlled?: number[] };

function readFeedbackChoice(fields: FeedbackFields, plant: Plant, at: string): FeedbackChoice {
  const { poles, parameterVectors, poleDirections, rowPoles, coupledRow, keepZeros } = fields;
  const { K, closedLoopDenominator, Q, R } = fields;
  const { n, m, p } = sizesOf(plant);
  requireOneOf(at, { poles, rowPoles, K, closedLoopDenominator, "Q and R": Q ?? R });
  requireOwner(at, "poles", poles, { parameterVectors, poleDirections });
  requireOwner(at, "rowPoles", rowPoles, { coupledRow, keepZeros });
  if (poles) return readPoleChoice(counted(poles, `${at}/poles`, n), fields, m, at);
  if (rowPoles) {
    return { kind: "rows", rowPoles, ...readDecoupling(fields, readSquareOutputs(fields.controlled, plant), at) };
  }
  if (K) return { kind: "gain", K: shaped(K, `${at}/K`, { rows: m, cols: n }) };
  if (closedLoopDenominator) {
    return { kind: "denominator", wanted: readDenominator(closedLoopDenominator, `${at}/closedLoopDenominator`, m, n) };
  }
  if (p === 0) throw badField("/plant/C", "is required, because Q weighs the outputs");
  return {
    kind: "weights",
    Q: weightOf(required(Q, `${at}/Q`), `${at}/Q`, p, "semidefinite"),
    R: weightOf(required(R, `${at}/R`), `${at}/R`, m, "definite"),
  };
}

/** `pointer` is "" where the spec's fields are the request's own. */
export function readFeedbackSpec(fields: FeedbackFields, plant: Plant, pointer: string): FeedbackSpec {
  const { n, m } = sizesOf(plant);
  const D = fields.D && readDenominator(fields.D, `${pointer}/D`, m, n);
  return { ...readFeedbackChoice(fields, plant, pointer), pointer, D };
}

/** The m outputs that follow the reference, or none. */
export function readControlled(given: number[] | undefined, plant: Plant): number[] {
  const { m, p } = sizesOf(plant);
  if (!given) return range(p === m ? p : 0);
  if (given.length === m || given.length === 0) return indicesOf(given, "/controlled", p);
  throw badField("/controlled", `must list as many outputs as there are inputs, ${m}, or none`, "not-square");
}

type ObserverFields = z.output<typeof observerSpec>;

/** The noise may have this many channels, or one for each state if that is more. */
const NOISE_CHANNELS = 1000;

function readNoise({ noiseInput, Q, R }: z.output<typeof noiseSpec>, n: number, filtered: number, at: string): Noise {
  const G = noiseInput ? shaped(noiseInput, `${at}/noiseInput`, { rows: n }) : Matrix.identity(n);
  withinLimit(G.cols, Math.max(n, NOISE_CHANNELS), `${at}/noiseInput`, "columns");
  const W = G.mul(weightOf(Q, `${at}/Q`, G.cols, "semidefinite"))
    .mulT(G)
    .symmetricPart();
  if (filtered > 0) return { Q: W, R: weightOf(required(R, `${at}/R`), `${at}/R`, filtered, "definite") };
  if (R && !R.entries.isEmpty)
    throw badField(`${at}/R`, "must be left out: every output is direct, and so free of noise");
  return { Q: W, R: Matrix.zeros(0) };
}

function readObserverChoice(fields: ObserverFields, plant: Plant, directs: number, at: string): ObserverChoice {
  const { poles, parameterVectors, poleDirections, L, directGain, closedLoopDenominator, noise } = fields;
  const { n, p } = sizesOf(plant);
  requireOneOf(at, { poles, "L and directGain": L ?? directGain, closedLoopDenominator, noise });
  requireOwner(at, "poles", poles, { parameterVectors, poleDirections });
  const current = fields.estimate === "current";
  if (current && !(noise && plant.dt > 0 && directs < p)) {
    throw badField(
      `${at}/estimate`,
      'can be "current" only with noise, a discrete plant and an output that is not direct',
    );
  }
  if (poles) return readPoleChoice(directs > n ? poles : counted(poles, `${at}/poles`, n - directs), fields, p, at);
  if (noise) return { kind: "noise", noise: readNoise(noise, n, p - directs, `${at}/noise`), current };
  if (closedLoopDenominator) {
    return { kind: "denominator", wanted: readDenominator(closedLoopDenominator, `${at}/closedLoopDenominator`, p, n) };
  }
  const gain = (given: field.GivenMatrix | undefined, pointer: string, cols: number) =>
    cols === 0 && !given ? Matrix.zeros(n, 0) : shaped(required(given, pointer), pointer, { rows: n, cols });
  return {
    kind: "gain",
    L: gain(L, `${at}/L`, p - directs),
    directGain: gain(directGain, `${at}/directGain`, directs),
  };
}

/** `pointer` is "" where the spec's fields are the request's own. */
export function readObserverSpec(fields: ObserverFields, plant: Plant, pointer: string): ObserverSpec {
  const { n, p } = sizesOf(plant);
  const direct = [...indicesOf(fields.direct ?? [], `${pointer}/direct`, p)].sort((a, b) => a - b);
  const D = fields.D && readDenominator(fields.D, `${pointer}/D`, p, n);
  return { ...readObserverChoice(fields, plant, direct.length, pointer), pointer, direct, D };
}
