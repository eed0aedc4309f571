// Linear observers, identified from the runs on which the network is trained.
import { kalmanGain } from "../../src/control/observer.ts";
import { hcat, leastSquares, Matrix, range, vcat } from "../../src/linalg/index.ts";
import type { Run } from "../../src/methods/observers/dnn/train/data.ts";
import { unlessRefused } from "../../src/numerics/trial.ts";

/** The estimates along a run, from a first guess. */
export type Estimator = (run: Run, start: number[]) => Matrix;

const ones = (rows: number) => Matrix.build(rows, 1, () => 1);

/** Least squares, with each regressor brought to unit size first. */
function regress(regressors: Matrix, targets: Matrix): Matrix {
  const scales = regressors
    .tMul(regressors)
    .getDiagonal()
    .map((square) => square ** -0.5);
  return leastSquares(regressors.scaleCols(scales), targets).scaleRows(scales);
}

/** Steady-state Kalman filters on the fitted x⁺ = Ax + Bu + c, with the residual's covariance times 10⁻² … 10⁴. */
function kalmanFilters(runs: readonly Run[], C: Matrix, R: Matrix): Estimator[] {
  const now = vcat(
    ...runs.map(({ states, inputs }) => hcat(states, inputs, ones(states.rows)).sliceRows(0, states.rows - 1)),
  );
  const next = vcat(...runs.map(({ states }) => states.sliceRows(1)));
  const fitted = regress(now, next).t();
  const residuals = next.sub(now.mulT(fitted));
  const floor = Matrix.diagonal(next.tMul(next).getDiagonal()).scale(1e-12);
  const covariance = residuals
    .tMul(residuals)
    .add(floor)
    .scale(1 / next.rows);
  const plant = { A: fitted.sliceCols(0, C.cols), C, dt: 1 };
  return range(-2, 5).flatMap((k) => {
    const M = unlessRefused(() => kalmanGain(plant, { Q: covariance.scale(10 ** k), R, S: C.t().scale(0) }).M);
    if (!M) return [];
    return ({ times, inputs, outputs }: Run, start: number[]) => {
      let x = Matrix.column(start);
      const estimates = times.map((_, sample) => {
        const corrected = x.add(M.mul(Matrix.column(outputs.getRow(sample)).sub(C.mul(x)))).getCol(0);
        x = fitted.mul(Matrix.column([...corrected, ...inputs.getRow(sample), 1]));
        return corrected;
      });
      return Matrix.fromRows(estimates);
    };
  });
}

/** The state as a fitted linear map of the last `taps` inputs and outputs. */
function firMap(runs: readonly Run[], taps: number): Estimator {
  const history = ({ times, inputs, outputs }: Run) => {
    const delayed = range(taps).map((lag) => hcat(outputs, inputs).pickRows(times.map((_, k) => Math.max(0, k - lag))));
    return hcat(ones(times.length), ...delayed);
  };
  const settled = (signals: Matrix[]) => vcat(...signals.map((signal) => signal.sliceRows(taps)));
  const map = regress(settled(runs.map(history)), settled(runs.map(({ states }) => states)));
  return (run) => history(run).mul(map);
}

export function linearObservers(runs: readonly Run[], C: Matrix, R: Matrix): Estimator[] {
  return [...kalmanFilters(runs, C, R), ...[5, 10, 20, 40].map((taps) => firMap(runs, taps))];
}
