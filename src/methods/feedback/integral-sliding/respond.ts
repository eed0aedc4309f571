// The run of the perturbed closed loop.
import type { Context } from "../../../contract/index.ts";
import { evenTimes, finalOf, tailOf } from "../../../control/simulate.ts";
import { Matrix, maxAbs, range } from "../../../linalg/index.ts";
import {
  call,
  constant,
  derivativesAlong,
  type Formula,
  isConstant,
  minus,
  nodesOf,
  over,
  plus,
  substitute,
  times,
  variable,
  ZERO,
} from "../../../numerics/formula/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { sampleFormulas } from "./evaluate.ts";
import { byName, demandOf, integralRates, type Law } from "./law.ts";
import { type Loop, runLoop, startingSizes } from "./loop.ts";
import { byState, placesOf } from "./model.ts";
import { type Request, switchingNames } from "./request.ts";
import type { Response } from "./schema.ts";

const SAMPLES = 501;
const TOLERANCE = 1e-8;

/** A block slides while |s| stays within this many ε, where w is within 0.5 % of its bound. */
const SLIDING_WIDTH = 3;

/** A gap in s = z + σ above this, relative to z, is no error of integration. */
const LEAST_JUMP = 1e-5;
const JUMPING = ["sign", "step", "floor", "ceil", "round", "mod"];

/**
 * The loop in the states [x; s; σ]. Forming s = z + σ would cancel, and every block would multiply that error by
 * its ρ/ε. So s follows its own equation, ṡᵢ = (∂zᵢ/∂x)g + (∂zᵢ/∂w)ẇ − wᵢ, and σ is carried along for the checks.
 */
function perturbedLoop(request: Request, law: Law): { loop: Loop; z: Formula[] } {
  const { model, sizes, disturbance } = request;
  const [rho, epsilon] = [request.rho, request.epsilon].map((values) => byState(values, sizes).map(constant));
  const wNames = switchingNames(model.states.length);
  // No name of a user's has a space.
  const [sNames, sigmaNames] = ["s", "σ"].map((symbol) => wNames.map((_, j) => `${symbol} ${j}`));
  const w = new Map<string, Formula>();
  const closed = (formulas: readonly Formula[]) => substitute(formulas, w);

  const slidingRates: Formula[] = [];
  const perturbation = byName(model.states, disturbance);
  for (const [i, places] of placesOf(sizes).entries()) {
    const unmatched = derivativesAlong(closed(law.errorVariables[i]), perturbation);
    for (const [j, place] of places.entries()) {
      // What nothing perturbs stays at 0 exactly, and must feed no rounding to the later blocks.
      const layer = isConstant(unmatched[j], 0) ? ZERO : call("tanh", over(variable(sNames[place]), epsilon[place]));
      const switching = times(rho[place], layer);
      w.set(wNames[place], switching);
      slidingRates.push(minus(unmatched[j], switching));
      perturbation.set(sNames[place], slidingRates[place]);
    }
  }
  const plantRates = model.drift.map((rate, j) => plus(rate, disturbance[j]));
  const loop = {
    states: [...model.states, ...sNames, ...sigmaNames],
    drift: [...plantRates, ...slidingRates, ...closed(integralRates(request, law))],
    inputGain: model.inputGain,
    inputMatrix: law.inputMatrix,
    demand: closed(demandOf(request, law)),
  };
  return { loop, z: closed(law.errorVariables.flat()) };
}

/** The law takes a jump for flat, so a z that jumps leaves its sliding surface unseen. */
function requireNoJump(formulas: readonly Formula[], z: Matrix, gap: Matrix, instants: number[]): void {
  if (!nodesOf(formulas).some((node) => node.kind === "call" && JUMPING.includes(node.name))) return;
  const limit = LEAST_JUMP * Math.max(1, z.maxAbs());
  const time = instants.find((_, row) => maxAbs(gap.getRow(row)) > limit);
  if (time === undefined) return;
  const message = `The error variables jump just before t = ${Number(time.toPrecision(6))}. The law differentiates the reference and all blocks but the last, so smooth their steps and corners, as with tanh, or move them to stateDisturbance.`;
  throw new Refusal("invalid-request", message, { evidence: { time } });
}

export function respond(request: Request, law: Law, progress: Context["progress"]): Response {
  const { sizes, k, epsilon, initialState, duration } = request;
  const n = initialState.length;
  const { loop, z: errorVariables } = perturbedLoop(request, law);
  const instants = evenTimes(duration, SAMPLES);
  const onSurface = [...initialState, ...initialState.map(() => 0)];
  const z0 = sampleFormulas(errorVariables, loop.states.slice(0, 2 * n), [0], Matrix.row(onSurface)).getRow(0);

  const places = placesOf(sizes);
  const [peakSliding, tailSliding] = [sizes.map(() => 0), sizes.map(() => 0)];
  const onStep = (t: number, state: Float64Array) => {
    for (const [i, own] of places.entries()) {
      const size = maxAbs(own.map((j) => state[n + j]));
      peakSliding[i] = Math.max(peakSliding[i], size);
      if (t >= instants[(SAMPLES - 1) / 2]) tailSliding[i] = Math.max(tailSliding[i], size);
    }
    progress(t / duration, "simulating");
  };
  const run = runLoop(loop, [...onSurface, ...z0.map((value) => -value)], instants, {
    tolerance: TOLERANCE,
    floors: [
      ...startingSizes(initialState).map((size) => (TOLERANCE / 10) * size),
      ...byState(epsilon, sizes).map((width) => TOLERANCE * width),
      ...z0.map(() => (TOLERANCE / 10) * Math.max(1, maxAbs(z0))),
    ],
    onStep,
  });

  const [states, slidingVariables, integrals] = range(3).map((part) => run.states.sliceCols(part * n, (part + 1) * n));
  const z = sampleFormulas(errorVariables, loop.states, instants, run.states);
  requireNoJump(errorVariables, z, z.add(integrals).sub(slidingVariables), instants);
  const errors = z.sliceCols(0, sizes[0]);
  return {
    times: instants,
    states,
    inputs: run.inputs,
    errors,
    slidingVariables,
    integrals,
    initialInput: run.inputs.getRow(0),
    finalState: finalOf(states),
    finalInput: finalOf(run.inputs),
    tailError: tailOf(errors, 1 / 5),
    peakSliding,
    tailSliding,
    sliding: tailSliding.map((size, i) => size <= SLIDING_WIDTH * epsilon[i]),
    errorBound: peakSliding.reduceRight((next, peak, i) => 2 * peak + next / k[i], 0),
  };
}
