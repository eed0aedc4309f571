// Poles with parameter vectors or pole directions in a spec, and the check that a gain has them.
import { balancePlant } from "../../control/balance.ts";
import type { Mode, ParametricChoice } from "../../control/compensator/parametric.ts";
import { limiterLoop } from "../../control/compensator/windup.ts";
import { closedLoopDenominator } from "../../control/fractions/denominator.ts";
import type { StateFraction } from "../../control/fractions/popov.ts";
import { magnitudes, normwiseEvaluator } from "../../control/frequency.ts";
import {
  attempt,
  type Complex,
  ComplexMatrix,
  cAbs,
  cConj,
  cDistance,
  largest,
  Matrix,
  reciprocals,
  unitVector,
} from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import { atMost, type Check } from "../checks.ts";
import * as field from "../field.ts";
import { FRACTION_TOLERANCE } from "../polynomial-matrix.ts";
import { sized } from "../shape.ts";
import type { GainLoop } from "./denominators.ts";

export const feedbackVectorFields = {
  parameterVectors: field
    .complexVectors(
      "With `poles`: for each an m-vector pᵢ = Kvᵢ, where vᵢ is its eigenvector. No pole may then be one of the plant's.",
    )
    .optional(),
  poleDirections: field.complexVectors("With `poles`: for each an m-vector qᵢ with D̃(sᵢ)qᵢ = 0.").optional(),
};

export const observerVectorFields = {
  parameterVectors: field
    .complexVectors(
      "With `poles`: for each a p-vector p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹. No pole may then be one of the plant's.",
    )
    .optional(),
  poleDirections: field.complexVectors("With `poles`: for each a p-vector q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0.").optional(),
};

/** Vectors that should be conjugate may differ by this angle. */
const CONJUGATE_TOLERANCE = 1e-8;

/** Is the unit vector b a multiple of the conjugate of the unit vector a? A vector's scale has no meaning. */
function areConjugate(a: ComplexMatrix, b: ComplexMatrix): boolean {
  const mirrored = new ComplexMatrix(a.re, a.im.neg());
  return b.sub(mirrored.mul(mirrored.h().mul(b))).norm() <= CONJUGATE_TOLERANCE;
}

function pairModes(poles: readonly Complex[], given: readonly Complex[][], pointer: string): Mode[] {
  const vectors = given.map((vector) => ComplexMatrix.column(unitVector(vector)));
  const open = new Set(poles.keys());
  const modes: Mode[] = [];
  for (const i of open) {
    const isMirror = (j: number) => cDistance(poles[j], cConj(poles[i])) === 0 && areConjugate(vectors[i], vectors[j]);
    const partner = [...open].find(isMirror);
    if (partner === undefined) {
      const detail = "makes the gain complex: a real pole takes a real vector, and conjugate poles conjugate ones";
      throw badField(`${pointer}/${i}`, detail);
    }
    modes.push({ pole: poles[i], vector: vectors[i], isPair: partner !== i });
    open.delete(i);
    open.delete(partner);
  }
  return modes;
}

interface VectorFields {
  readonly parameterVectors?: Complex[][];
  readonly poleDirections?: Complex[][];
}

/** The choice that `poles` makes, alone or with vectors of this length. */
export function readPoleChoice(
  poles: readonly Complex[],
  { parameterVectors, poleDirections }: VectorFields,
  length: number,
  at: string,
): ParametricChoice | { kind: "poles"; poles: readonly Complex[] } {
  if (parameterVectors && poleDirections) throw badField(`${at}/poleDirections`, "cannot go with parameterVectors");
  const vectors = parameterVectors ?? poleDirections;
  if (!vectors) return { kind: "poles", poles };
  const given = parameterVectors ? "parameterVectors" : "poleDirections";
  const pointer = `${at}/${given}`;
  for (const [i, vector] of sized(vectors, pointer, poles.length).entries()) sized(vector, `${pointer}/${i}`, length);
  return { kind: "parametric", poles, modes: pairModes(poles, vectors, pointer), given };
}

type Loop = Omit<GainLoop, "poles">;

/** A matrix function that should annul each mode's vector at its pole, and the size of the terms in its entries. */
type Annihilator = (pole: Complex) => { value: ComplexMatrix; sizes: Matrix };

/** J + K(sI − A)⁻¹B annuls p just when (A − sI)⁻¹Bp is an eigenvector of the loop. */
function returnDifference({ plant, K, J = Matrix.identity(K.rows) }: Loop): Annihilator {
  const evaluate = normwiseEvaluator(limiterLoop(plant, K));
  return (pole) => {
    const { value, error } = evaluate(pole);
    return { value: value.add(J), sizes: magnitudes(value).add(error, 1 / FRACTION_TOLERANCE) };
  };
}

function denominator({ K, J }: Loop, fraction: StateFraction): Annihilator {
  const closed = closedLoopDenominator(fraction, K, J);
  const terms = fraction.D.abs().add(fraction.Nx.abs().premul(K.abs()));
  return (pole) => ({ value: closed.at(pole), sizes: terms.boundAt(cAbs(pole)) });
}

/** Each pole has the vector that was asked for, in the balanced units of the inputs. */
export function vectorsCheck(loop: Loop, { modes, given }: ParametricChoice, fraction: () => StateFraction): Check {
  const perInput = reciprocals(balancePlant(loop.plant).inputs);
  const annihilator = given === "parameterVectors" ? returnDifference(loop) : denominator(loop, fraction());
  const errorOf = ({ pole, vector }: Mode) => {
    const { value, sizes } = annihilator(pole);
    const residual = magnitudes(value.mul(vector)).scaleRows(perInput).norm();
    return residual && residual / sizes.mul(magnitudes(vector)).scaleRows(perInput).norm();
  };
  return atMost("vectors-assigned", attempt(() => largest([0, ...modes.map(errorOf)])) ?? Infinity, FRACTION_TOLERANCE);
}
