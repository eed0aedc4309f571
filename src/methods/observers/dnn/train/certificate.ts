// Looks for one norm in which the constant gain shrinks the error at every sampled point of the training data.
import { sampledGain } from "../../../../control/neural-observer/gain.ts";
import { type NeuralObserver, scaledOutputMatrix } from "../../../../control/neural-observer/observer.ts";
import { spectralRadius } from "../../../../control/stability.ts";
import {
  attempt,
  cholesky,
  eigenvalues,
  expm,
  largest,
  Matrix,
  norm2,
  solveUpperTransposed,
  symmetricEigenvalues,
} from "../../../../linalg/index.ts";
import { solveLmi, Variable } from "../../../../lmi/index.ts";

/** The least margin t that counts as a proof. */
const LEAST_MARGIN = 1e-8;

/** Few of the inequalities bind, so each round adds only the worst of those that the last P breaks. */
const ADDED_EACH_ROUND = 8;

/** Φ = (I − LC̃)e^(hJ): what one sample does to a small error, where the network has the Jacobian J. */
export function errorTransitions(observer: NeuralObserver, jacobians: readonly Matrix[]): Matrix[] {
  const C = scaledOutputMatrix(observer);
  const correction = sampledGain(observer.K, C, observer.dt).mul(C).neg().shift(1);
  return jacobians.map((J) => correction.mul(expm(J.scale(observer.dt))));
}

/** Maximises t with tI ⪯ P ⪯ I and P − ΦᵀPΦ ⪰ tI. */
function widestMargin(transitions: readonly Matrix[]): { P: Matrix; margin: number } | undefined {
  const n = transitions[0].rows;
  const [P, t] = [Variable.symmetric(n), Variable.scalar()];
  const tI = t.timesIdentity(n);
  const decreases = transitions.map((transition) => P.sub(P.congruence(transition)).ge(tI));
  const outcome = solveLmi({ constraints: [P.ge(tI), P.le(1), ...decreases], maximize: t });
  const isUsable = outcome.status === "optimal" || (outcome.status === "not-converged" && outcome.feasible);
  return isUsable ? { P: P.at(outcome.values), margin: t.at(outcome.values).get(0, 0) } : undefined;
}

function commonMetric(transitions: readonly Matrix[]): Matrix | undefined {
  const binding = new Set<Matrix>();
  for (let P = Matrix.identity(transitions[0].rows), margin = 1; margin > LEAST_MARGIN; ) {
    const broken = transitions
      .filter((transition) => !binding.has(transition))
      .map((transition) => ({ transition, margin: symmetricEigenvalues(P.sub(transition.tMul(P.mul(transition))))[0] }))
      .filter((entry) => entry.margin < Math.max(0.99 * margin, LEAST_MARGIN))
      .sort((a, b) => a.margin - b.margin);
    if (broken.length === 0) return P;
    for (const { transition } of broken.slice(0, ADDED_EACH_ROUND)) binding.add(transition);
    ({ P, margin } = widestMargin([...binding]) ?? { P, margin: 0 });
  }
  return undefined;
}

/** P, and ρ = max‖Φ‖_P < 1, if there is such a P. */
export function contractionOf(observer: NeuralObserver, jacobians: readonly Matrix[]) {
  return attempt(() => {
    const transitions = errorTransitions(observer, jacobians);
    if (transitions.some((transition) => spectralRadius(eigenvalues(transition)) >= 1)) return undefined;
    const P = commonMetric(transitions);
    const root = P && cholesky(P);
    if (!P || !root) return undefined;
    const contraction = largest(transitions.map((Phi) => norm2(solveUpperTransposed(root, root.mul(Phi).t()))));
    return contraction < 1 - 1e-6 ? { P, contraction } : undefined;
  });
}
