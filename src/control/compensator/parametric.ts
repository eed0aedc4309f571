// A gain from its poles and a vector for each, which picks the eigenvector (Hippe and Deutscher, 2009, chapter 5).
// An observer is the same design for the dual plant.
import {
  attempt,
  type Complex,
  ComplexMatrix,
  complexSolve,
  hcat,
  Matrix,
  maxAbs,
  powerOfTwo,
  rank,
  reciprocals,
} from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import { balancePlant } from "../balance.ts";
import type { StateFraction } from "../fractions/popov.ts";
import { magnitudes } from "../frequency.ts";
import type { Plant } from "../plant.ts";
import { poleTest } from "../pole-conditions.ts";
import { describeValues } from "../spectrum.ts";

/** A real pole with a real vector, or a conjugate pair of both, for which one of the two stands. */
export interface Mode {
  readonly pole: Complex;
  readonly vector: ComplexMatrix;
  readonly isPair: boolean;
}

export interface ParametricChoice {
  readonly kind: "parametric";
  readonly poles: readonly Complex[];
  readonly modes: readonly Mode[];
  /** The vectors are pᵢ = Kvᵢ, or qᵢ with D̃(sᵢ)qᵢ = 0. */
  readonly given: "parameterVectors" | "poleDirections";
}

type Spec = ParametricChoice & { readonly pointer: string };

/** Real columns with K·states = inputs. `sizes` bounds the terms that each entry of `states` is the sum of. */
interface Columns {
  readonly states: Matrix;
  readonly inputs: Matrix;
  readonly sizes: Matrix;
}

function columnsOf({ vector, isPair }: Mode, toState: ComplexMatrix, input: ComplexMatrix): Columns {
  const parts = ({ re, im }: ComplexMatrix) => (isPair ? hcat(re, im) : re);
  const size = magnitudes(toState).mul(magnitudes(vector));
  return { states: parts(toState.mul(vector)), inputs: parts(input), sizes: parts(new ComplexMatrix(size, size)) };
}

/** One refinement makes each equation hold to its own terms, which on a stiff plant differ widely (Skeel, 1980). */
function refinedSolve(A: ComplexMatrix, B: Matrix): ComplexMatrix {
  const X = complexSolve(A, B);
  return X.sub(complexSolve(A, A.mul(X).sub(B)));
}

/** v = (A − sI)⁻¹Bp */
function fromParameters(plant: Plant, { modes, pointer }: Spec): Columns[] {
  const { plant: balanced, states, inputs } = balancePlant(plant);
  const isOpenLoopPole = poleTest(plant.A);
  return modes.map((mode) => {
    const pencil = ComplexMatrix.pencil(mode.pole, balanced.A);
    const response = isOpenLoopPole(mode.pole) ? undefined : attempt(() => refinedSolve(pencil, balanced.B.neg()));
    if (!response) {
      const detail = `holds ${describeValues([mode.pole])}, a pole of the plant, where a parameter vector fixes no eigenvector: send poleDirections instead`;
      throw badField(`${pointer}/poles`, detail, "pole-at-open-loop-pole", { pole: mode.pole });
    }
    const toState = response.mapParts((part) => part.scaleRows(states).scaleCols(reciprocals(inputs)));
    return columnsOf(mode, toState, mode.vector);
  });
}

/** v = Nₓ(s)q and p = −D(s)q, which holds at a pole of the plant too. */
function fromDirections({ Nx, D }: StateFraction, { modes }: Spec): Columns[] {
  const negated = D.map((P) => P.neg());
  return modes.map((mode) => columnsOf(mode, Nx.at(mode.pole), negated.at(mode.pole).mul(mode.vector)));
}

/** The K with K·states = inputs. The eigenvectors are equilibrated before their rank is judged. */
function gainFrom(plant: Plant, parts: readonly Columns[], { pointer, given }: Spec): Matrix {
  const joined = (name: keyof Columns) => hcat(...parts.map((part) => part[name]));
  const perLargest = (M: Matrix) => M.toRows().map((row) => 1 / powerOfTwo(maxAbs(row)));
  const sizes = joined("sizes");
  const perColumn = perLargest(sizes.scaleRows(reciprocals(balancePlant(plant).states)).t());
  const perRow = perLargest(sizes.scaleCols(perColumn));
  const eigenvectors = joined("states").scaleCols(perColumn).scaleRows(perRow);
  const independent = rank(eigenvectors, { scale: 1 });
  if (independent < eigenvectors.rows) {
    const detail = `give eigenvectors that, to working precision, span only ${independent} of the ${eigenvectors.rows} dimensions: change some of them, give a repeated pole independent ones, or spread the poles`;
    throw badField(`${pointer}/${given}`, detail, "dependent-directions", { rank: independent });
  }
  const inputs = joined("inputs").scaleCols(perColumn);
  return refinedSolve(new ComplexMatrix(eigenvectors.t()), inputs.t()).re.t().scaleCols(perRow);
}

/**
 * K with Kvᵢ = pᵢ. For the dual plant of an observer, the `direct` entries of each pᵢ drop out, and K also maps the
 * direct columns of B to those of the identity: that is wᵢᵀL̄ = p̄ᵢᵀJ with C₂L₁ = 0 and C₂Ψ₂ = I.
 */
export function parametricGain(
  plant: Plant,
  spec: Spec,
  fraction: () => StateFraction,
  direct: readonly number[] = [],
): Matrix {
  const ofModes = spec.given === "parameterVectors" ? fromParameters(plant, spec) : fromDirections(fraction(), spec);
  const filtered = ({ inputs, ...others }: Columns) => ({
    ...others,
    inputs: inputs.map((value, i) => (direct.includes(i) ? 0 : value)),
  });
  const states = plant.B.pickCols(direct);
  const constraints = { states, inputs: Matrix.identity(plant.B.cols).pickCols(direct), sizes: states.abs() };
  return gainFrom(plant, [...ofModes.map(filtered), constraints], spec);
}
