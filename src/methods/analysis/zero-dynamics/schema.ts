import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import type { Plant } from "../../../control/plant.ts";

export const request = z.strictObject({ plant: field.plant() });

export interface Request {
  readonly plant: Plant;
  /** The largest order that the integrators may bring the plant to. */
  readonly extendedStates: number;
}

export const result = z.strictObject({
  normalRank: z.int().describe("The rank r of the transfer matrix at almost every point."),
  relativeDegrees: z
    .array(out.extended("δᵢ."))
    .describe("For each output the least δᵢ with cᵢA^(δᵢ−1)B ≠ 0; infinite if no input reaches it."),
  decouplingMatrix: out.matrix("The rows cᵢA^(δᵢ−1)B; zero where δᵢ is infinite."),
  hasRelativeDegree: z.boolean().describe("The decoupling matrix has the rank r."),
  zeros: out.spectrum("The invariant zeros: where [A − sI, B; C, 0] falls below its normal rank."),
  transmissionZeros: out.spectrum("The zeros of the minimal part, and so of the transfer matrix."),
  inputDecouplingZeros: out.spectrum("The modes that no input moves."),
  outputDecouplingZeros: out.spectrum("The modes that no output sees."),
  systemZeros: out.spectrum("The transmission zeros, and each mode that a minimal realization loses."),
  systemMinimumPhase: z.boolean().describe("Every system zero is inside the stable region, by more than rounding."),
  integrators: z.int().describe("How many were added to get a relative degree. In discrete time they are unit delays."),
  extension: out.plant("The integrators, from the extended plant's inputs to the given plant's. Without any, D = I."),
  extended: out.plant(
    "The plant behind its `extension`, with its own states first. The fields below describe this one.",
  ),
  chosenOutputs: out.indices("The r outputs that are held at zero, ascending."),
  totalRelativeDegree: z.int().describe("The sum d of their relative degrees."),
  K: out.matrix("u = −Kx makes the δᵢ-th derivative of each chosen output zero. It does not bring them to zero."),
  transform: out.matrix("Φ: cᵢ, …, cᵢA^(δᵢ−1) for each chosen output, then the states η of the zero dynamics."),
  normalForm: out.plant("The plant in the states Φx."),
  zeroDynamics: z
    .strictObject({
      A: out.matrix("η̇ = Aη, or η⁺ = Aη."),
      eigenvalues: out.spectrum("They hold every system zero, and no others if m = p = r."),
      basis: out.matrix("Z, with x = Zη and ΦZ = [0; I]. It is orthonormal in balanced states."),
    })
    .describe("The motion that is left under u = −Kx while the chosen outputs stay at zero."),
});

export type Result = z.output<typeof result>;
