// The gain that gives each row its own poles and hides the cancelled zeros (Hippe and Deutscher, 2009, chapter 6).
import {
  blockDiagonal,
  type Complex,
  ComplexMatrix,
  cDistance,
  complexSolve,
  hcat,
  Matrix,
  NumericalError,
  orderQz,
  quotient,
  qz,
  reciprocals,
  solveRight,
  vcat,
} from "../../linalg/index.ts";
import { badField, Refusal } from "../../numerics/refusal.ts";
import { balancePlant } from "../balance.ts";
import { outputNulling, silentPairs } from "../output-nulling.ts";
import { type Plant, pickOutputs, sizesOf, systemMatrix } from "../plant.ts";
import { describeValues, matchValues } from "../spectrum.ts";
import { hasZeroAt, requireNoZeroAtDc, steadyPoint } from "../zero-conditions.ts";
import { type DecouplingOptions, decouplingStructure, type Structure } from "./structure.ts";

export type PoleLists = readonly (readonly Complex[])[];

export interface Decoupling extends DecouplingOptions {
  readonly rowPoles: PoleLists;
  readonly scaling: "steady-state" | "monic";
}

/** Refuses with `wrong-count` unless the lists have these lengths. */
export function requirePoleCounts(lists: PoleLists, placeable: readonly number[], pointer: string): void {
  if (lists.length === placeable.length && lists.every(({ length }, i) => length === placeable[i])) return;
  const detail = `must hold one list for each controlled output, of the lengths [${placeable.join(", ")}]`;
  throw badField(pointer, detail, "wrong-count", { placeable });
}

function requireAttainable(structure: Structure, { rowPoles, scaling, pointer }: Decoupling, dt: number): void {
  const { poleCounts, verdict, zeros, decouplable } = structure;
  if (!poleCounts) {
    throw new Refusal(
      "not-decouplable",
      "Under any stabilizing state feedback more than one row stays coupled. Control other outputs or keep fewer zeros; in discrete time, compensators/multipurpose decouples such a plant dynamically.",
      { evidence: { zeros, decouplable } },
    );
  }
  requirePoleCounts(rowPoles, poleCounts, `${pointer}/rowPoles`);
  const blocked = rowPoles.flat().filter((pole) => hasZeroAt(structure, pole));
  if (blocked.length > 0) {
    const detail = `holds ${describeValues(blocked)}, where the plant has a zero and no mode can reach an output: move it a little`;
    throw badField(`${pointer}/rowPoles`, detail, "pole-at-plant-zero", { zeros });
  }
  if (scaling === "monic" && verdict !== "diagonal") {
    throw badField(`${pointer}/scaling`, 'can be "monic" only if the verdict is diagonal, and one row stays coupled');
  }
  if (scaling === "monic") return;
  requireNoZeroAtDc(structure, dt, "no law has the steady-state gain I");
  if (rowPoles.flat().some((pole) => cDistance(pole, steadyPoint(dt)) === 0)) {
    const detail = `holds ${steadyPoint(dt).re}, which leaves that row no steady-state gain: only the scaling "monic" admits it`;
    throw badField(`${pointer}/rowPoles`, detail);
  }
}

/** Appends a column [v; w] to columns whose first n rows are orthonormal, and keeps them so. */
function extended(basis: Matrix, column: Matrix, n: number): Matrix {
  const states = basis.sliceRows(0, n);
  const orthogonalized = (x: Matrix) => x.sub(basis.mul(states.tMul(x.sliceRows(0, n))));
  const rest = orthogonalized(orthogonalized(column));
  return hcat(basis, rest.scale(1 / rest.sliceRows(0, n).norm()));
}

/**
 * Columns [v; w] that span the modes which this row alone sees. With P(s) = [A − sI, B; C, 0], the first solves
 * P(s₁)[v; w] = [0; eᵢ], and each next one P(sₖ)[v; w] = [vₖ₋₁; 0]: the rational Krylov method of Ruhe (1984),
 * which serves for repeated poles too. A conjugate pair gives the real and the imaginary part of one solution.
 */
function rowModes(plant: Plant, row: number, poles: readonly Complex[]): Matrix {
  const { n, m } = sizesOf(plant);
  const [system, E] = [systemMatrix(plant), blockDiagonal(Matrix.identity(n), Matrix.zeros(m))];
  const unitOutput = Matrix.zeros(n + m, 1).map((_, i) => Number(i === n + row));
  let basis = Matrix.zeros(n + m, 0);
  for (const pole of poles.filter(({ im }) => im >= 0)) {
    const drive = basis.cols === 0 ? unitOutput : E.mul(basis.sliceCols(basis.cols - 1));
    const { re, im } = complexSolve(ComplexMatrix.pencil(pole, system, E), drive);
    basis = extended(basis, re, n);
    if (pole.im > 0) basis = extended(basis, im, n);
  }
  return basis;
}

/** [V; W] with AV + BW = VZ and CV = 0, where Z has the cancelled zeros: an ordered QZ form of the zero dynamics. */
function hiddenModes(plant: Plant, { cancelledZeros: zeros, tolerance }: Structure): Matrix {
  const { n, m } = sizesOf(plant);
  if (zeros.length === 0) return Matrix.zeros(n + m, 0);
  const { plant: restricted, basis } = outputNulling(plant, tolerance);
  const pairs = silentPairs(restricted);
  const form = qz(hcat(restricted.A, restricted.B).mul(pairs), pairs.sliceRows(0, basis.cols));
  const chosen = new Set(matchValues(zeros, form.values.map(quotient)));
  const { Z, count } = orderQz(form, (_, i) => chosen.has(i));
  if (count !== zeros.length) throw new NumericalError("the zeros to cancel cannot be told from those to keep");
  const hidden = pairs.mul(Z.sliceCols(0, count));
  return vcat(basis.mul(hidden.sliceRows(0, basis.cols)), hidden.sliceRows(basis.cols));
}

/** K from K[v …] = −[w …], for a controllable plant. */
export function decouplingGain(given: Plant, wish: Decoupling, structure = decouplingStructure(given, wish)): Matrix {
  requireAttainable(structure, wish, given.dt);
  const { plant, states, inputs } = balancePlant(pickOutputs(given, wish.controlled));
  const n = plant.A.rows;
  const seen = wish.rowPoles.map((poles, row) => rowModes(plant, row, poles));
  const modes = hcat(...seen, hiddenModes(plant, structure));
  if (modes.cols !== n) throw new NumericalError("the plant's finite and infinite zeros cannot be told apart");
  return solveRight(modes.sliceRows(n), modes.sliceRows(0, n)).neg().scaleRows(inputs).scaleCols(reciprocals(states));
}
