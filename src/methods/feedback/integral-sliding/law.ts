// The block control law of Huerta, Loukianov and Cañedo (2008), as formulas over t, the states and w.
import { Matrix, orthogonalComplement, range, solve } from "../../../linalg/index.ts";
import {
  constant,
  derivativesAlong,
  evaluateFormula,
  type Formula,
  jacobianOf,
  minus,
  negate,
  ONE,
  printedSize,
  sumOf,
  times,
  variable,
} from "../../../numerics/formula/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { constantsOf, placesOf, product } from "./model.ts";
import { type Request, switchingNames } from "./request.ts";

export interface Law {
  readonly errorVariables: readonly (readonly Formula[])[];
  readonly drift: readonly Formula[];
  readonly inputMatrix: readonly (readonly Formula[])[];
}

export const byName = (names: readonly string[], formulas: readonly Formula[]): Map<string, Formula> =>
  new Map(names.map((name, j) => [name, formulas[j]]));

/** Passes formulas through while all that it has seen, written out, have no more terms than the limit. */
function termCounter(limit: number): (formulas: Formula[]) => Formula[] {
  let size = 0;
  return (formulas) => {
    for (const formula of formulas) {
      size += printedSize(formula);
      if (size <= limit) continue;
      const message = `The law has more than ${limit} terms when written out, as each block differentiates all before it. Simplify the earlier blocks, or move small terms to stateDisturbance.`;
      throw new Refusal("limit-exceeded", message, { evidence: { size, limit } });
    }
    return formulas;
  };
}

/** rate + k·z + w, entry by entry. */
function stabilizing(rate: readonly Formula[], k: number, z: readonly Formula[], w: readonly Formula[]): Formula[] {
  return rate.map((entry, j) => sumOf([entry, times(constant(k), z[j]), w[j]]));
}

/**
 * z₁ = x₁ − reference and zᵢ₊₁ = [Dzᵢ + kᵢzᵢ + wᵢ; Mᵢxᵢ₊₁], where D differentiates along the unperturbed plant with
 * u = 0 and w constant, and the rows of Mᵢ span the null space of Bᵢ at the start.
 */
export function deriveLaw({ model, sizes, k, reference, lawTerms }: Request): Law {
  const { states, blocks, inputGain } = model;
  const wNames = switchingNames(states.length);
  const w = placesOf(sizes).map((places) => places.map((j) => variable(wNames[j])));
  const names = [...states, ...wNames];
  const counted = termCounter(lawTerms);
  // Linear formulas are collected to one term a variable, so they do not swell.
  const kept = (formulas: Formula[]) =>
    counted(model.linear ? product(jacobianOf(formulas, names), names.map(variable)) : formulas);
  const flow = byName(states, model.drift).set("t", ONE);

  const z = [kept(blocks[0].coordinates.map((x, j) => minus(x, reference[j])))];
  for (const i of range(blocks.length - 1)) {
    const M = orthogonalComplement(blocks[i].coupling.t()).t();
    const steering = stabilizing(derivativesAlong(z[i], flow), k[i], z[i], w[i]);
    z.push(kept([...steering, ...product(constantsOf(M), blocks[i + 1].coordinates)]));
  }
  const last = z[z.length - 1];
  const drift = kept(derivativesAlong(last, flow));
  const gainOf = (input: number) => inputGain.map((row) => row[input]);
  const columns = last.map((_, input) => counted(derivativesAlong(last, byName(states, gainOf(input)))));
  return { errorVariables: z, drift, inputMatrix: last.map((_, i) => columns.map((column) => column[i])) };
}

/** −(drift + kᵣzᵣ + wᵣ), which inputMatrix·u must equal. */
export function demandOf({ model, k }: Request, { errorVariables, drift }: Law): Formula[] {
  const r = k.length;
  const w = switchingNames(model.states.length).slice(-drift.length).map(variable);
  return stabilizing(drift, k[r - 1], errorVariables[r - 1], w).map(negate);
}

/** σ̇ᵢ = kᵢzᵢ − Eᵢzᵢ₊₁, where Eᵢ takes the first nᵢ entries and zᵣ₊₁ = 0. */
export function integralRates({ k }: Request, { errorVariables: z }: Law): Formula[] {
  return z.flatMap((own, i) =>
    own.map((entry, j) => {
      const decay = times(constant(k[i]), entry);
      return i + 1 < z.length ? minus(decay, z[i + 1][j]) : decay;
    }),
  );
}

/** The K of u = −Kx, which is the law of a linear plant where w = 0. */
export function nominalGain(request: Request, law: Law): Matrix {
  const numbers = (rows: Law["inputMatrix"]) => Matrix.fromRows(rows.map((row) => row.map((f) => evaluateFormula(f))));
  return solve(numbers(law.inputMatrix), numbers(jacobianOf(demandOf(request, law), request.model.states))).neg();
}
