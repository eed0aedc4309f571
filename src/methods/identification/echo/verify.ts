import { atMost, type Check, holds } from "../../../contract/index.ts";
import {
  EPS,
  Householder,
  hcat,
  largest,
  Matrix,
  norm,
  range,
  reciprocals,
  solveUpper,
} from "../../../linalg/index.ts";
import { deadBand, FOULING_PATTERN } from "./fouling.ts";
import {
  byParameter,
  freeParameters,
  jacobianOf,
  PARAMETERS,
  residualOf,
  strongest,
  toSampleUnits,
  unitSizes,
} from "./model.ts";
import { inSampleUnits, SINGULAR_JACOBIAN, STATIONARY } from "./record.ts";
import type { MeasuredEcho, Recording, Request, Result } from "./schema.ts";

/** The echoes as returned are a least-squares fit, with the noise and the standard errors that are stated. */
function fitChecks(prefix: string, recording: Recording, fitted: NonNullable<Result["baseline"]>): Check[] {
  const { samples, units } = inSampleUnits(recording);
  const free = freeParameters(recording.knownFrequencies !== undefined);
  const echoes = fitted.echoes.map((echo) => toSampleUnits(echo, units));
  const r = residualOf(samples, echoes);
  const J = hcat(...echoes.map((echo) => jacobianOf(echo, free, 0, samples.length)));
  const lengths = range(J.cols).map((j) => norm(J.getCol(j)) || 1);
  const unitJ = J.scaleCols(reciprocals(lengths));

  const noise = (fitted.noiseLevel ?? Number.NaN) / units.peak;
  const noiseError = Math.abs(noise * Math.sqrt(J.rows - J.cols) - norm(r)) / norm(samples);
  const explainedError = Math.abs(1 - (norm(r) / norm(samples)) ** 2 - (fitted.explained ?? Number.NaN));

  // (JᵀJ)⁻¹ = R⁻¹R⁻ᵀ, from a QR of the whole Jacobian where the design has an SVD of a reduced one.
  const spread = solveUpper(new Householder(unitJ).R, Matrix.identity(J.cols));
  const stated = fitted.echoes.flatMap((echo) =>
    free.map((name) => echo.standardErrors[name] / unitSizes(units)[name]),
  );
  const gaps = stated.map((error, j) => {
    const expected = (noise * norm(spread.getRow(j))) / lengths[j];
    return error === expected ? 0 : Math.abs(error / expected - 1);
  });
  return [
    atMost(`${prefix}stationary`, unitJ.tMul(Matrix.column(r)).maxAbs() / norm(samples), STATIONARY),
    atMost(`${prefix}noise-level`, Math.max(noiseError, explainedError), STATIONARY),
    // The carrier's angle is rounded by N·ε, and the condition of J multiplies that.
    atMost(`${prefix}standard-errors`, largest(gaps), 1e-6 + (10 * samples.length * EPS) / SINGULAR_JACOBIAN),
  ];
}

/** The changes lead from the clean echo to the present one, and the trends and the verdict follow from them. */
function verdictHolds({ thresholds }: Request, result: Result, cleanEchoes: MeasuredEcho[]): boolean {
  const { changes, signature, verdict } = result;
  if (!changes) return false;
  const [now, clean] = [strongest(result.echoes), strongest(cleanEchoes)];
  const errors = byParameter((name) => norm([now.standardErrors[name], clean.standardErrors[name]]));
  const band = deadBand(clean, errors, thresholds);
  const eachHolds = PARAMETERS.every((name) => {
    const { change, standardError, trend } = changes[name];
    const miss = clean[name] + change - now[name];
    const arrives =
      name === "phase"
        ? Math.abs(Math.sin(miss / 2)) <= 8 * EPS
        : Math.abs(miss) <= 4 * EPS * (Math.abs(clean[name]) + Math.abs(now[name]));
    const follows = { up: change > band[name], down: change < -band[name], same: Math.abs(change) <= band[name] };
    return arrives && follows[trend] && Math.abs(standardError - errors[name]) <= 8 * EPS * errors[name];
  });
  const trends = PARAMETERS.map((name) => changes[name].trend);
  return (
    eachHolds &&
    signature === PARAMETERS.filter((name) => changes[name].trend === FOULING_PATTERN[name]).length &&
    (verdict === "fouled") === (changes.amplitude.trend === "down") &&
    (verdict === "clean") === trends.every((trend) => trend === "same")
  );
}

export function verify(request: Request, result: Result): Check[] {
  const checks = fitChecks("", request.recording, result);
  const { baseline } = request;
  if (!baseline || !result.baseline) return checks;
  if ("samples" in baseline) checks.push(...fitChecks("baseline-", baseline, result.baseline));
  const cleanEchoes = "echoes" in baseline ? baseline.echoes : result.baseline.echoes;
  return [...checks, holds("verdict", verdictHolds(request, result, cleanEchoes))];
}
