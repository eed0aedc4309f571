import { type Constraint, clip } from "../../src/control/neural-observer/constraint.ts";
import { compileOver, linearizer, type NonlinearModel } from "../../src/control/nonlinear-model.ts";
import { expm, Matrix, solveRight } from "../../src/linalg/index.ts";
import { rungeKutta4 } from "../../src/numerics/ode/index.ts";
import type { Estimator } from "./linear.ts";

const SUBSTEPS = 2;

export interface Prior {
  /** The covariance of the states in the training runs. */
  readonly spread: Matrix;
  readonly constraint: Constraint;
}

/** An extended Kalman filter that knows the true model and noise, clipped to the same set as the neural observer. */
export function extendedKalman(model: NonlinearModel, C: Matrix, R: Matrix, prior: Prior, slack: number): Estimator {
  const [derivative, linearized] = [compileOver(model, model.derivatives), linearizer(model)];
  const Q = prior.spread.scale(slack);
  let u: number[] = [];
  const step = rungeKutta4((t, x, out) => derivative(t, x, u, out), C.cols);
  return ({ times, inputs, outputs }, start) => {
    let [x, S] = [Matrix.column(start), prior.spread];
    const estimates = times.map((time, k) => {
      for (let taken = 0; k > 0 && taken < SUBSTEPS; taken++) {
        const h = (time - times[k - 1]) / SUBSTEPS;
        const G = expm(linearized(x.data, u).A.scale(h));
        S = G.mul(S)
          .mulT(G)
          .add(Q, 1 / SUBSTEPS);
        step(time, x.data, h);
      }
      const L = solveRight(S.mulT(C), C.mul(S).mulT(C).add(R));
      x = x.add(L.mul(Matrix.column(outputs.getRow(k)).sub(C.mul(x))));
      S = S.sub(L.mul(C).mul(S)).symmetricPart();
      clip(prior.constraint, x.data);
      u = inputs.getRow(k);
      return x.getCol(0);
    });
    return Matrix.fromRows(estimates);
  };
}
