// The linear plant and the reference loop that a request stands for.
import { balanceStates } from "../../../control/balance-states.ts";
import { series } from "../../../control/connect.ts";
import { isSingularToRounding, unstableModes } from "../../../control/marginal.ts";
import { h2Norm } from "../../../control/norms.ts";
import type { Plant } from "../../../control/plant.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { type Complex, eigenvalues, hcat, Matrix, solve } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Model, Request } from "./request.ts";
import { controllerOf, fixedPart, type Structure } from "./structure.ts";

/** A bilinear plant at its steady state x₀ = −Ā⁻¹Bu, where Ā = A + Σ uᵢNᵢ and B̄ = B + [N₁x₀, …, Nₘx₀]. */
export function linearPlant({ plant, bilinear }: Model): Plant {
  if (!bilinear) return plant;
  const { N, input, pointer } = bilinear;
  const A = N.reduce((total, M, i) => total.add(M, input[i]), plant.A);
  const sizes = N.reduce((total, M, i) => total.add(M.abs(), Math.abs(input[i])), plant.A.abs());
  if (isSingularToRounding(A, sizes)) {
    const detail = "makes A + Σ uᵢNᵢ singular, so the plant has no single steady state there: choose another input";
    throw badField(`${pointer}/input`, detail, "singular-state-matrix", { A });
  }
  const rest = solve(A, plant.B.mul(Matrix.column(input))).neg();
  return { ...plant, A, B: plant.B.add(hcat(...N.map((M) => M.mul(rest)))) };
}

/** (I + W)⁻¹W for a strictly proper W. */
export const closed = (open: Plant): Plant => ({ ...open, A: open.A.sub(open.B.mul(open.C)) });

/** Φm, and the open loop Wm that gives it. */
export function referenceLoops({ reference, structure }: Request): { target: Plant; openTarget: Plant } {
  if ("closedLoop" in reference) {
    const target = reference.closedLoop;
    return { target, openTarget: { ...target, A: target.A.add(target.B.mul(target.C)) } };
  }
  const openTarget = series(controllerOf(structure, reference.gains), linearPlant(reference.model));
  return { target: closed(openTarget), openTarget };
}

export interface Problem {
  readonly structure: Structure;
  readonly plant: Plant;
  /** The plant behind the controller's fixed part: the open loop is drive·Θ. */
  readonly drive: Plant;
  readonly target: Plant;
  readonly openTarget: Plant;
  readonly targetPoles: Complex[];
  /** ‖Φm‖₂ */
  readonly targetNorm: number;
}

export function problemOf(request: Request): Problem {
  const { structure } = request;
  const plant = linearPlant(request.model);
  const { target, openTarget } = referenceLoops(request);
  const targetPoles = eigenvalues(target.A);
  const unstable = unstableModes(target.A, 0, targetPoles);
  if (unstable.length > 0) {
    const detail = `has poles at ${describeValues(unstable)}, and only a stable loop can be imitated`;
    throw badField("/referenceLoop", detail, "unstable-target", { poles: unstable });
  }
  const targetNorm = h2Norm(target);
  if (targetNorm === 0) throw badField("/referenceLoop", "does not respond to the reference at all");
  const drive = series(fixedPart(structure), balanceStates(plant));
  return { structure, plant, drive, target: balanceStates(target), openTarget, targetPoles, targetNorm };
}
