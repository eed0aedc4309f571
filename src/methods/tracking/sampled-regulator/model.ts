// The model that the gains are designed on, and what it must satisfy.
import { aliasedMultipliers, lostModes } from "../../../control/aliasing.ts";
import { balancePlant } from "../../../control/balance.ts";
import { requireDetectable, requireStabilizable } from "../../../control/controllability.ts";
import { sampleWithHold } from "../../../control/discretize.ts";
import { clusterValues, describeValues, meanValue } from "../../../control/spectrum.ts";
import { hasZeroAt } from "../../../control/zero-conditions.ts";
import { invariantZeros } from "../../../control/zeros.ts";
import {
  balance,
  block,
  type Complex,
  complex,
  eigenvalues,
  expm,
  hcat,
  Matrix,
  norm2,
  powerOfTwo,
} from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import { type InternalModel, internalModel } from "./generator.ts";
import type { Request } from "./request.ts";

/** x⁺ = ax + bv + Mξ₂ and ξ₂⁺ = φξ₂, where ⁺ is the next sample, or if dt = 0 the derivative. */
export interface DesignModel {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly C: Matrix;
  readonly M: Matrix;
  readonly phi: Matrix;
  readonly dt: number;
}

export function designModel({ plant, form, dt }: Request, { Phi, H }: InternalModel): DesignModel {
  const { A, B, C } = plant;
  if (form === "continuous") return { a: A, b: B, C, M: B.mul(H), phi: Phi, dt };
  const { A: a, B: b } = sampleWithHold(plant, dt);
  const phi = expm(Phi.scale(dt));
  if (form === "discrete") return { a, b, C, M: b.mul(H), phi, dt };
  const size = powerOfTwo(B.norm1() * dt);
  const flow = expm(
    block([
      [A, B.mul(H).scale(1 / size)],
      [0, Phi],
    ]).scale(dt),
  );
  return { a, b, C, M: flow.slice(0, A.rows, A.rows, flow.cols).scale(size), phi, dt };
}

/** The pair ([a −M; 0 φ], [C 0]) that the observer is designed for. */
export function observedPair({ a, C, M, phi }: DesignModel): { A: Matrix; C: Matrix } {
  return {
    A: block([
      [a, M.neg()],
      [0, phi],
    ]),
    C: hcat(C, Matrix.zeros(C.rows, phi.rows)),
  };
}

/** How far from the imaginary axis, relative to ‖S‖, rounding may put a triple eigenvalue. */
const NEUTRAL = 1e-5;

function requireReachableRates({ plant, S }: Request, rates: Complex[]): void {
  const structure = invariantZeros(plant);
  const { normalRank, zeros } = structure;
  if (normalRank < plant.C.rows) {
    const detail = `The inputs can steer only ${normalRank} of the ${plant.C.rows} outputs independently, at any frequency. Choose other outputs or inputs.`;
    throw new Refusal("resonant-zero", detail, { evidence: { normalRank, modes: rates } });
  }
  // A multiple eigenvalue scatters, but its mean stays.
  const size = balance(S).balanced.norm();
  const means = clusterValues(rates, () => 2 * NEUTRAL * size).map((cluster) =>
    meanValue(cluster.map((i) => rates[i])),
  );
  const origin = rates.some(({ re, im }) => Math.hypot(re, im) <= 1e-12 * size) ? [complex(0)] : [];
  const modes = [rates, means, origin]
    .map((list) => list.filter((rate) => hasZeroAt(structure, rate)))
    .find((list) => list.length);
  if (!modes) return;
  const detail = `The plant has zeros at the generator's eigenvalues ${describeValues(modes)}, so no input moves the output at those frequencies. Take them out of S, or choose other outputs or inputs.`;
  throw new Refusal("resonant-zero", detail, { evidence: { modes, zeros } });
}

export function pathologicalSampling(modes: readonly Complex[], dt: number): Refusal {
  const detail = `Sampling every ${dt} s loses the modes at z = ${describeValues(modes)}, which are not stable: the plant and the generator have frequencies that the samples cannot tell apart. Change dt.`;
  return new Refusal("pathological-sampling", detail, { evidence: { modes } });
}

function requireFaithfulSampling(request: Request, rates: Complex[]): void {
  const { plant, cyclic, dt } = request;
  // The zero-order hold is one more mode, at rest.
  const aliased = aliasedMultipliers([...eigenvalues(plant.A), ...rates, complex(0)], dt);
  if (aliased.length === 0) return;
  const copies = internalModel(balance(cyclic).balanced, plant.B.cols);
  const model = designModel({ ...request, plant: balancePlant(plant).plant }, copies);
  const { A, C } = observedPair(model);
  const modes = [...lostModes(model.a, model.b, aliased), ...lostModes(A.t(), C.t().scale(1 / C.norm()), aliased)];
  if (modes.length > 0) throw pathologicalSampling(modes, dt);
}

export function requireSolvable(request: Request): void {
  const { plant, S, dt } = request;
  const rates = eigenvalues(S);
  const reach = NEUTRAL * norm2(S);
  const modes = rates.filter(({ re }) => Math.abs(re) > reach);
  if (modes.length > 0) {
    const detail = `has the eigenvalues ${describeValues(modes)} off the imaginary axis: it may make only steps, ramps, sinusoids and their products`;
    throw badField("/S", detail, "exosystem-not-neutral", { modes });
  }
  requireStabilizable(plant.A, plant.B, 0);
  requireDetectable(plant.A, plant.C, 0);
  requireReachableRates(request, rates);
  if (dt > 0) requireFaithfulSampling(request, rates);
}
