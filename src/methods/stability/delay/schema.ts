// What the two routes for systems with delays ask and answer alike.
import { z } from "zod";
import { out, withinLimit } from "../../../contract/index.ts";
import type { StateRange } from "../../../control/delay/solvent.ts";
import type { DelaySystem } from "../../../control/delay/system.ts";
import { badField } from "../../../numerics/refusal.ts";

export const delayField = z.number().min(0).describe("In time, or if `dt` > 0 in whole samples.");

export const commonFields = {
  dt: z.number().min(0).optional().describe("The sample period of a discrete system. Absent or 0: continuous time."),
  rootCount: z.int().min(1).default(6).describe("How many of the worst roots to list, at least."),
  maxDelay: z
    .number()
    .positive()
    .optional()
    .describe("For a continuous system with one distinct delay: list its stable intervals up to this."),
};

export const limits = { states: 100, terms: 200, order: 2000, roots: 200 };

export interface Request {
  readonly system: DelaySystem;
  readonly rootCount: number;
  readonly maxDelay?: number;
  /** The subsystems whose solvent will do, in order of preference. */
  readonly subsystems: readonly (StateRange & { readonly index: number })[];
  /** The largest order of the matrix that gives the roots. */
  readonly largestOrder: number;
}

export function readDelay(delay: number, pointer: string, discrete: boolean, most: typeof limits): number {
  if (!discrete) return delay;
  if (!Number.isInteger(delay)) throw badField(pointer, "must be a whole number of samples in discrete time");
  withinLimit(delay, most.order, pointer, "samples");
  return delay;
}

export function readSearch({ rootCount, maxDelay }: { rootCount: number; maxDelay?: number }, most: typeof limits) {
  withinLimit(rootCount, most.roots, "/rootCount", "roots");
  return { rootCount, maxDelay, largestOrder: most.order };
}

export const solventFields = {
  R: out.complexMatrix("The maximal solvent."),
  eigenvalues: out.spectrum("Its eigenvalues: roots, the worst among them."),
  P: out.complexMatrix("If the system is stable: P ≻ 0 with R*P + PR = −I, or R*PR − P = −I.").optional(),
};

export const verdictFields = {
  verdict: z
    .enum(["stable", "unstable", "marginal"])
    .describe("`marginal`: the worst root is on the boundary, to 1e-8."),
  abscissa: z
    .number()
    .optional()
    .describe("Continuous time: the largest real part of a root, or a bound on it if none is listed."),
  spectralRadius: z
    .number()
    .optional()
    .describe("Discrete time: the largest modulus of a root, or a bound on it if none is listed."),
  roots: out.spectrum(
    "The worst roots first, with multiplicities, and all that are not stable. Discrete roots at 0 are left out.",
  ),
  completeAbove: z
    .number()
    .describe("`roots` holds every root whose real part, or in discrete time modulus, is above this."),
  unstableCount: z.int().describe("The number of roots strictly beyond the boundary."),
  delayMargin: out
    .extended(
      "If stable: the least delay which, added to every delayed term, ends stability. Discrete: the most extra samples that do not.",
    )
    .optional(),
  crossingFrequency: z
    .number()
    .optional()
    .describe("Continuous time, with a finite margin: where the root then crosses, in rad/s."),
  stableIntervals: z
    .array(out.vector("[from, to]"))
    .optional()
    .describe("With `maxDelay`: the values of the delay at which the system is stable."),
  solventFound: z
    .boolean()
    .describe("False says that no solvent was found that passes its check, not that none exists."),
};

export type Verdict = z.output<z.ZodObject<typeof verdictFields>>;
export type ReportedSolvent = z.output<z.ZodObject<typeof solventFields>>;
