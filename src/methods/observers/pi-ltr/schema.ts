import { z } from "zod";
import { field, isDefinite, out, readPlant, shaped, weightOf, withinLimit } from "../../../contract/index.ts";
import { highestFrequency } from "../../../control/frequency.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { unstableValues } from "../../../control/stability.ts";
import { eigenvalues, Matrix, range, vcat } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";

export const request = z.strictObject({
  plant: field.plant("Discrete, with D = 0 and at least as many outputs as inputs."),
  dt: field.samplePeriod,
  K: field.matrix("The target feedback u = −Kx, m × n. By default the LQR with the weights CᵀC and I.").optional(),
  estimate: z
    .enum(["predicted", "current"])
    .default("predicted")
    .describe("The prediction form, or the filtering form, in which u(t) also uses y(t)."),
  integralGain: field
    .weight("For the LTR design: L₂, m × m or a number, with I − L₂ stable. 0.1 unless `Q` is given.")
    .optional(),
  Q: field
    .weight(
      "For the LQG design: the process weight on [x; v], (n + m) × (n + m), its last m × m block positive definite.",
    )
    .optional(),
  R: field.weight("The measurement weight, p × p. Zero by default.").optional(),
  frequencies: field
    .vector("In rad/s. By default 61, spaced evenly in the logarithm over three decades up to π/dt.")
    .optional(),
  steps: z.int().min(1).default(50).describe("The length of `stepError`."),
});

export const limits = {
  states: 200,
  frequencies: 2000,
  steps: 10_000,
  frequenciesTimesInputs: 20_000,
  stepsTimesInputs: 100_000,
};

export interface Request {
  readonly plant: Plant;
  readonly K?: Matrix;
  readonly isCurrent: boolean;
  /** The LTR design, whose Q is [B; L₂][B; L₂]ᵀ. */
  readonly isLtr: boolean;
  readonly Q: Matrix;
  readonly R: Matrix;
  readonly frequencies: number[];
  readonly steps: number;
}

type Fields = z.output<typeof request>;

function processWeight({ Q, integralGain }: Fields, plant: Plant): Matrix {
  const { n, m } = sizesOf(plant);
  if (Q && integralGain) throw badField("/integralGain", "cannot stand beside Q: send one of the two");
  if (Q) {
    const weight = weightOf(Q, "/Q", n + m, "semidefinite");
    if (isDefinite(weight.slice(n, n + m, n, n + m), "definite")) return weight;
    throw badField("/Q", `must have a positive definite last ${m} × ${m} block, or the integral state never moves`);
  }
  const isMatrix = integralGain && integralGain.form !== "number";
  const L2 = isMatrix
    ? shaped(integralGain, "/integralGain", { rows: m, cols: m })
    : Matrix.identity(m, integralGain?.entries.get(0, 0) ?? 0.1);
  if (unstableValues(eigenvalues(L2.neg().shift(1)), 1).length > 0) {
    throw badField("/integralGain", "must make I − L₂ stable; a number must lie between 0 and 2");
  }
  const noiseInput = vcat(plant.B, L2);
  return noiseInput.mulT(noiseInput);
}

export function prepare(fields: Fields, most: typeof limits): Request {
  const plant = readPlant(fields.plant, most, { time: "discrete", dt: fields.dt, strictlyProper: true });
  const { n, m, p } = sizesOf(plant);
  const { steps, frequencies = range(61).map((k) => highestFrequency(plant.dt) * 10 ** (k / 20 - 3)) } = fields;
  withinLimit(n + m, most.states, "/plant", "states and inputs");
  withinLimit(frequencies.length, most.frequencies, "/frequencies", "frequencies");
  withinLimit(frequencies.length * m, most.frequenciesTimesInputs, "/frequencies", "frequencies times inputs");
  withinLimit(steps, most.steps, "/steps", "steps");
  withinLimit(steps * m, most.stepsTimesInputs, "/steps", "steps times inputs");
  const negative = frequencies.findIndex((frequency) => frequency < 0);
  if (negative >= 0) throw badField(`/frequencies/${negative}`, "must not be negative");
  return {
    plant,
    K: fields.K && shaped(fields.K, "/K", { rows: m, cols: n }),
    isCurrent: fields.estimate === "current",
    isLtr: !fields.Q,
    Q: processWeight(fields, plant),
    R: fields.R ? weightOf(fields.R, "/R", p, "semidefinite") : Matrix.zeros(p),
    frequencies,
    steps,
  };
}

const observerDesign = z.strictObject({
  L: out.matrix("The predictor gain. In `piDesign` it has n + m rows: proportional, then integral."),
  M: out.matrix("The filter gain, shaped like L."),
  P: out.matrix("The solution of the Riccati equation."),
  poles: out.spectrum("The observer's poles."),
  observer: out.plant("From [u; y] to the estimate of x, followed in `piDesign` by that of the input disturbance v."),
  controller: out.plant("From y to u, sign included."),
  recovery: out.vector("The largest singular value of the recovery matrix Δ, at each frequency."),
  sensitivityError: out.vector("The same of the target's sensitivity less this loop's."),
  sensitivity: out.vector("The same of this loop's sensitivity at the plant input."),
  dcRecovery: z.number().describe("‖Δ(1)‖₂"),
  timeRecovery: z.boolean().describe("`dcRecovery` is below 1e-7: the target loop is recovered in the steady state."),
  exactRecovery: z
    .boolean()
    .describe("Every Markov parameter of Δ is below 1e-7: the target loop is recovered at all frequencies."),
  stepError: out.vector("The 2-norm of the step response of the sensitivity error, at the samples 0, 1, …"),
});

export type ObserverDesign = z.output<typeof observerDesign>;

export const result = z.strictObject({
  K: out.matrix("The target feedback."),
  zeros: out.spectrum("The plant's invariant zeros."),
  frequencies: out.vector("The frequencies of all curves, in rad/s."),
  targetSensitivity: out.vector(
    "The largest singular value of the state feedback loop's sensitivity, at each frequency.",
  ),
  piDesign: observerDesign.describe("The observer with an integral term."),
  plainDesign: observerDesign.describe("The plain observer with the same weights, for comparison."),
});

export type Result = z.output<typeof result>;
