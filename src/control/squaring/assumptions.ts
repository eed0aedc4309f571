// What a fat plant needs before outputs can be added to it. A tall plant comes here transposed, so each refusal is
// worded for the plant that the user sent.
import { type Complex, hcat, type Matrix, nullSpace, range, vcat } from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { refuseModes, splitControllable } from "../controllability.ts";
import { outputNulling } from "../output-nulling.ts";
import { type Plant, pickOutputs, sizesOf, systemMatrix } from "../plant.ts";
import { describeValues } from "../spectrum.ts";
import { unstableValues } from "../stability.ts";
import { unstableZeros, type ZeroStructure } from "../zeros.ts";

/** The user's words for the fat plant's short and long sides. */
const sidesOf = (isTall: boolean) =>
  isTall ? { short: "inputs", long: "outputs" } : { short: "outputs", long: "inputs" };

const evidenceKey = (side: string) => (side === "inputs" ? "dependentInputs" : "dependentOutputs");

/** The columns that take part in a linear dependence. */
function dependentColumns(M: Matrix, scale: number): number[] {
  const kernel = nullSpace(M, { scale });
  return range(M.cols).filter((j) => kernel.sliceRows(j, j + 1).norm() > 1e-8);
}

/** The outputs that could each be left out without lowering the normal rank. */
function redundantOutputs(plant: Plant, normalRank: number): number[] {
  const { n, p } = sizesOf(plant);
  const repeated = dependentColumns(hcat(plant.C, plant.D).t(), systemMatrix(plant).norm1());
  // A dependence through the dynamics takes a staircase for each output, which only a modest plant can afford.
  if (p * n ** 3 > 1e8) return repeated;
  const rankWithout = (i: number) =>
    outputNulling(
      pickOutputs(
        plant,
        range(p).filter((k) => k !== i),
      ),
    ).plant.D.rows;
  return range(p).filter((i) => repeated.includes(i) || rankWithout(i) === normalRank);
}

export function requireFullRank(plant: Plant, normalRank: number, isTall: boolean): void {
  if (normalRank === plant.C.rows) return;
  const { short } = sidesOf(isTall);
  const dependent = redundantOutputs(plant, normalRank);
  const named =
    dependent.length > 0 ? `The ${short} ${dependent.join(", ")} depend on each other` : `The ${short} are dependent`;
  const detail = `${named}: the transfer matrix has the rank ${normalRank} with ${plant.C.rows} ${short}, and no added channel can mend that. Leave out ${plant.C.rows - normalRank} of them.`;
  throw new Refusal("rank-deficient", detail, { evidence: { normalRank, [evidenceKey(short)]: dependent } });
}

/** A mix of inputs that reaches neither the state nor an output can show in an added output only by feedthrough. */
export function requireIndependentInputs(plant: Plant, isTall: boolean): void {
  const dependent = dependentColumns(vcat(plant.B, plant.D), systemMatrix(plant).norm1());
  if (dependent.length === 0) return;
  const { long } = sidesOf(isTall);
  const detail = `The ${long} ${dependent.join(", ")} are linearly dependent, so every square plant without added feedthrough is singular. Set allowFeedthrough, or leave out the redundant ${long}.`;
  throw new Refusal("rank-deficient", detail, {
    evidence: { normalRank: plant.C.rows, [evidenceKey(long)]: dependent },
  });
}

/** The plant's own zeros stay zeros of every square plant (Qu, Wiese, Annaswamy and Lavretsky, 2013). */
export function requireStableZeros(plant: Plant, structure: ZeroStructure, isTall: boolean): void {
  const zeros = unstableZeros(structure, plant.dt);
  if (zeros.length === 0) return;
  const hidden: Complex[] = unstableValues(splitControllable(plant.A, plant.B).modes, plant.dt, structure.slack);
  if (plant.B.cols > plant.C.rows) refuseModes(isTall ? "not-detectable" : "not-stabilizable", hidden);
  const detail = `The plant has zeros at ${describeValues(zeros)}, on or beyond the stability boundary, and no added channel moves them. Choose other sensors or actuators, or set allowUnstableZeros.`;
  throw new Refusal("unstable-zero", detail, { evidence: { zeros } });
}
