// The sampling pattern of a multi-rate plant, and the steps of a periodic system.
import { z } from "zod";
import type { Pattern } from "../../control/periodic/sampling.ts";
import type { Plant } from "../../control/plant.ts";
import { range } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import type { GivenPlant } from "../field.ts";
import * as out from "../out.ts";
import { readPlant } from "../plant.ts";
import { sized, withinLimit } from "../shape.ts";

type Rate = number | number[];

const rates = (channel: string) =>
  z
    .array(z.union([z.int().min(1), z.array(z.int().min(0).max(1))]))
    .optional()
    .describe(
      `When each ${channel}: an integer N for the steps 0, N, 2N, …, or a mask of 0 and 1 that repeats. At every step by default.`,
    );

export const patternFields = {
  dt: z.number().positive().optional().describe("The common tick, in seconds. A discrete plant brings its own."),
  outputEvery: rates("output is read"),
  inputEvery: rates("input is updated, to be held in between"),
};

export const periodField = z.int().describe("The number h of ticks after which the pattern repeats.");

export const periodicSystem = (description: string) =>
  z
    .array(
      z.strictObject({
        A: out.matrix("The state matrix of this step."),
        B: out.matrix("Its input matrix."),
        C: out.matrix("Its output matrix."),
        D: out.matrix("Its feedthrough."),
      }),
    )
    .describe(description);

/** A strictly proper plant, not yet sampled, and the tick at which it runs. */
export function readTickedPlant(
  given: GivenPlant,
  dt: number | undefined,
  limits: { readonly states: number },
  pointer = "/plant",
): { plant: Plant; dt: number } {
  const plant = readPlant(given, limits, { pointer, strictlyProper: true, time: dt ? undefined : "discrete" });
  if (dt && plant.dt > 0 && plant.dt !== dt) {
    throw badField(
      "/dt",
      `must be left out, or be the period ${plant.dt} of the discrete ${pointer}`,
      "not-continuous",
    );
  }
  return { plant, dt: dt ?? plant.dt };
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

function readRates(given: Rate[] | undefined, pointer: string, count: number): Rate[] {
  const list = sized(given ?? range(count).map(() => 1), pointer, count);
  const idle = list.findIndex((rate) => typeof rate !== "number" && !rate.includes(1));
  if (idle >= 0) throw badField(`${pointer}/${idle}`, "must hold at least one 1, or the channel is never used");
  return list;
}

/** The least period that is a multiple of `start` and of each rate's length. */
function commonPeriod(list: Rate[], start: number, pointer: string, limit: number): number {
  return list.reduce<number>((period, rate) => {
    const length = typeof rate === "number" ? rate : rate.length;
    const common = period * (length / greatestDivisor(period, length));
    withinLimit(common, limit, pointer, "or more steps in the common period");
    return common;
  }, start);
}

export function readPattern(
  fields: { readonly outputEvery?: Rate[]; readonly inputEvery?: Rate[] },
  { m, p, dt }: { m: number; p: number; dt: number },
  limits: { readonly period: number },
): Pattern {
  const outputs = readRates(fields.outputEvery, "/outputEvery", p);
  const inputs = readRates(fields.inputEvery, "/inputEvery", m);
  const reading = commonPeriod(outputs, 1, "/outputEvery", limits.period);
  const gateAt = (list: Rate[], k: number) =>
    list.map((rate) => (typeof rate === "number" ? Number(k % rate === 0) : rate[k % rate.length]));
  const steps = range(commonPeriod(inputs, reading, "/inputEvery", limits.period));
  return { dt, gates: steps.map((k) => ({ outputs: gateAt(outputs, k), inputs: gateAt(inputs, k) })) };
}
