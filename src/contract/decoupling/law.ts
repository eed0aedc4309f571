// The law u = −Kx + Mr of a decoupling as results hold it, with its transfer matrix.
import { z } from "zod";
import { balancePlant } from "../../control/balance.ts";
import {
  decouplingMatrix,
  decouplingScale,
  type RowFractions,
  rowFractions,
} from "../../control/decoupling/closed-loop.ts";
import { type Decoupling, decouplingGain } from "../../control/decoupling/gain.ts";
import type { Structure } from "../../control/decoupling/structure.ts";
import { type Plant, pickOutputs } from "../../control/plant.ts";
import { range, reciprocals } from "../../linalg/index.ts";
import { atMost, type Check } from "../checks.ts";
import { steadyStateCheck } from "../compensator/feedback.ts";
import { LOOP_TOLERANCE } from "../compensator/poles.ts";
import type { Context } from "../method.ts";
import * as out from "../out.ts";
import { verifiedOrOmitted } from "../polynomial-matrix.ts";
import { decoupledLoop, decouplingChecks, type Law, rowFractionChecks } from "./checks.ts";

export const closedLoopResult = z
  .strictObject({
    num: out.polynomialMatrix("The numerators, each padded to the length of its denominator."),
    den: out.polynomialMatrix("The denominators. Those of row i are all the monic polynomial of that row's poles."),
  })
  .describe("With `rowPoles`: the transfer matrix from r to the controlled outputs, with nothing cancelled.");

export interface DecouplingLaw extends Law {
  readonly closedLoop?: RowFractions;
}

export function designDecoupling(
  plant: Plant,
  wish: Decoupling,
  structure: Structure,
  warn: Context["warn"],
): DecouplingLaw {
  const K = decouplingGain(plant, wish, structure);
  const law = { K, M: decouplingScale(plant, wish, structure, K) };
  const closedLoop = verifiedOrOmitted(
    warn,
    "closedLoop",
    (fractions: RowFractions) => rowFractionChecks(plant, wish, law, fractions),
    () => rowFractions(decoupledLoop(plant, wish, law), wish, structure),
  );
  return { ...law, closedLoop };
}

/** The leading coefficients of the loop's numerators are its own D*, which must be I. */
function monicCheck(plant: Plant, loop: Plant, relativeDegrees: readonly number[]): Check {
  const { outputs } = balancePlant(plant);
  const error = decouplingMatrix(loop, relativeDegrees).shift(-1).scaleRows(reciprocals(outputs)).scaleCols(outputs);
  return atMost("numerators-monic", error.maxAbs(), LOOP_TOLERANCE);
}

type Analysis = Parameters<typeof decouplingChecks>[2] & Pick<Structure, "relativeDegrees">;

export function decouplingLawChecks(plant: Plant, wish: Decoupling, analysis: Analysis, law: DecouplingLaw): Check[] {
  const [rows, loop] = [pickOutputs(plant, wish.controlled), decoupledLoop(plant, wish, law)];
  return [
    ...decouplingChecks(plant, wish, analysis, law),
    wish.scaling === "monic"
      ? monicCheck(rows, loop, analysis.relativeDegrees)
      : steadyStateCheck(rows, loop, range(law.M.rows)),
    ...rowFractionChecks(plant, wish, law, law.closedLoop),
  ];
}
