// Everything here is computed from the law as it is printed.
import {
  atMost,
  type Check,
  holds,
  independentEigenvalues,
  relativeGap,
  spectrumCheck,
  stableCheck,
} from "../../../contract/index.ts";
import { LARGEST_ERROR } from "../../../contract/placement.ts";
import { Flow } from "../../../control/flow.ts";
import { placementError } from "../../../control/place.ts";
import { constantSignal, finalOf, lastPart, tailOf } from "../../../control/simulate.ts";
import { attempt, hcat, largest, Matrix, solve } from "../../../linalg/index.ts";
import { parsePrinted, substitute } from "../../../numerics/formula/index.ts";
import { asColumn, compileMatrices, sampleFormulas } from "./evaluate.ts";
import { demandOf, type Law } from "./law.ts";
import { runLoop, startingSizes } from "./loop.ts";
import { byState, placesOf } from "./model.ts";
import { type Request, switchingNames } from "./request.ts";
import type { Response, Result } from "./schema.ts";

/** Relative to max(1, |z|): ten thousand steps, each within the integrator's tolerance. */
const RUN_TOLERANCE = 1e-5;

/** For two evaluations of one formula, with room for terms that cancel. */
const ROUNDING = 1e-8;

const namesOf = ({ model }: Request) => [...model.states, ...switchingNames(model.states.length)];

const runGap = (gap: Matrix, z: Matrix) => gap.maxAbs() / Math.max(1, z.maxAbs());

function readLaw(request: Request, { lawFormulas }: Result): Law {
  const names = new Set(["t", ...namesOf(request)]);
  const read = (texts: string[]) => texts.map((text) => parsePrinted(text, names));
  const { errorVariables, drift, inputMatrix } = lawFormulas;
  return { errorVariables: errorVariables.map(read), drift: read(drift), inputMatrix: inputMatrix.map(read) };
}

/** The F of ż = Fz, that is, of żᵢ = −kᵢzᵢ + Eᵢzᵢ₊₁. */
function errorDynamics({ k, sizes }: Request): Matrix {
  const F = Matrix.diagonal(byState(k, sizes)).neg();
  const places = placesOf(sizes);
  for (const [i, next] of places.slice(1).entries()) F.setBlock(places[i][0], next[0], Matrix.identity(sizes[i]));
  return F;
}

/** z along the plant without g, where s and so w stay at 0. */
function unperturbedErrors(request: Request, law: Law, times: number[]): Matrix {
  const { model, initialState } = request;
  const atRest = new Map(switchingNames(initialState.length).map((name) => [name, 0]));
  const loop = { ...model, inputMatrix: law.inputMatrix, demand: substitute(demandOf(request, law), atRest) };
  const floors = startingSizes(initialState).map((size) => 1e-11 * size);
  const { states } = runLoop(loop, initialState, times, { tolerance: 1e-9, floors });
  return sampleFormulas(substitute(law.errorVariables.flat(), atRest), model.states, times, states);
}

/** A constant w must add Δz to z and nothing to its rate Fz − w + [0; drift + kᵣzᵣ + wᵣ]. Each w is tried at its bound. */
function switchingGap(request: Request, law: Law, F: Matrix): number {
  const { initialState, rho, sizes } = request;
  const [n, m] = [initialState.length, law.drift.length];
  const w = Matrix.diagonal(byState(rho, sizes));
  const formulas = [...law.errorVariables.flat(), ...law.drift];
  const start = constantSignal(initialState, n);
  const zeros = initialState.map(() => 0);
  const [off, on] = [w.scale(0), w].map((held) => sampleFormulas(formulas, namesOf(request), zeros, hcat(start, held)));
  const change = on.sub(off);
  const earlier = change
    .sliceCols(0, n)
    .mulT(F)
    .sub(w)
    .sliceCols(0, n - m);
  return hcat(earlier, change.sliceCols(n)).maxAbs() / (largest(rho) + (1 + F.norm1()) * on.maxAbs());
}

/** The run is that of this law: s = z + σ throughout, and each input solves the law's equation. */
function runChecks(request: Request, law: Law, response: Response): Check[] {
  const { times, states, inputs, errors, slidingVariables: s, integrals } = response;
  const [rho, epsilon] = [request.rho, request.epsilon].map((values) => byState(values, request.sizes));
  const w = s.map((value, _, j) => rho[j] * Math.tanh(value / epsilon[j]));
  const [names, points] = [namesOf(request), hcat(states, w)];
  const z = sampleFormulas(law.errorVariables.flat(), names, times, points);
  const evaluate = compileMatrices([law.inputMatrix, asColumn(demandOf(request, law))], names);
  const demanded = times.map((t, row) => {
    const [inputMatrix, demand] = evaluate(t, points.getRow(row));
    return attempt(() => solve(inputMatrix, demand).getCol(0)) ?? law.drift.map(() => Number.NaN);
  });
  return [
    atMost("sliding-variables", runGap(z.add(integrals).sub(s), z), RUN_TOLERANCE),
    atMost("inputs-follow-law", relativeGap(inputs, Matrix.fromRows(demanded)), ROUNDING),
    atMost("errors-follow-states", runGap(errors.sub(z.sliceCols(0, errors.cols)), errors), ROUNDING),
  ];
}

/** The figures against the samples. Those taken over all steps can only be larger. */
function figuresAgree({ sizes, epsilon }: Request, response: Response): boolean {
  const { states, inputs, errors, peakSliding, tailSliding, sliding } = response;
  const listed = [...response.initialInput, ...response.finalInput, ...response.finalState, response.tailError];
  const sampled = [...inputs.getRow(0), ...finalOf(inputs), ...finalOf(states), tailOf(errors, 1 / 5)];
  const blockAgrees = (places: number[], i: number) => {
    const s = response.slidingVariables.pickCols(places);
    const isCovered = s.maxAbs() <= peakSliding[i] && lastPart(s, 1 / 2).maxAbs() <= tailSliding[i];
    return isCovered && sliding[i] === tailSliding[i] <= 3 * epsilon[i];
  };
  return sampled.every((value, j) => value === listed[j]) && placesOf(sizes).every(blockAgrees);
}

/** K has the poles, and T is orthogonal with the output x₁ in its first rows. */
function linearChecks({ model }: Request, { K, transform: T, poles, response }: Result): Check[] {
  if (!model.linear) return [];
  if (!K || !T) return [holds("gain-and-transform", false)];
  const loop = model.linear.A.sub(model.linear.B.mul(K));
  const found = independentEigenvalues(loop);
  const outputs = response.states.mulT(T.sliceRows(0, response.errors.cols));
  return [
    atMost("poles-placed", placementError(poles, found, 0), LARGEST_ERROR),
    stableCheck("closed-loop-stable", loop, 0, found),
    atMost("transform-orthogonal", T.mulT(T).shift(-1).maxAbs(), ROUNDING),
    atMost("transform-gives-output", relativeGap(outputs, response.errors, response.states.norm()), ROUNDING),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const { times, errors, errorBound } = result.response;
  const law = readLaw(request, result);
  const F = errorDynamics(request);
  const unperturbed = unperturbedErrors(request, law, times);
  const course = new Flow(F).advance(constantSignal(unperturbed.getRow(0), times.length).t(), times).t();
  const stray = errors.sub(course.sliceCols(0, errors.cols)).maxAbs();
  return [
    atMost("nominal-dynamics", runGap(unperturbed.sub(course), course), RUN_TOLERANCE),
    atMost("error-bound", stray, 1.1 * errorBound + RUN_TOLERANCE * Math.max(1, course.maxAbs())),
    atMost("switching-terms", switchingGap(request, law, F), ROUNDING),
    spectrumCheck("poles-as-listed", independentEigenvalues(F), result.poles, 0),
    ...runChecks(request, law, result.response),
    holds("figures-of-run", figuresAgree(request, result.response)),
    ...linearChecks(request, result),
  ];
}
