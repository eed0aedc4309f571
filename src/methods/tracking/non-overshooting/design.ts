import { balancePlant } from "../../../control/balance.ts";
import { refuseModes, splitControllable } from "../../../control/controllability.ts";
import { type Plant, sizesOf, systemMatrix } from "../../../control/plant.ts";
import { constantSignal, simulate } from "../../../control/simulate.ts";
import { unstableValues } from "../../../control/stability.ts";
import { hasZeroAt, requireNoZeroAtDc, requireRightInvertible, steadyPoint } from "../../../control/zero-conditions.ts";
import { invariantZeros } from "../../../control/zeros.ts";
import {
  complex,
  eigenvalues,
  Householder,
  hcat,
  Matrix,
  norm,
  orthogonalComplement,
  qr,
  rank,
  reciprocals,
  solveRight,
  solveUpperTransposed,
  vcat,
} from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import { type HiddenMotion, hiddenMotion } from "./hidden-motion.ts";
import type { Request, Result } from "./schema.ts";

/** The least-norm [X; U] with (A − λI)X + BU = 0 and CX + DU = I, at a λ that is no zero. */
function unitResponses(plant: Plant, lambda: number): Matrix {
  const { n, p } = sizesOf(plant);
  const { Q, R } = qr(systemMatrix({ ...plant, A: plant.A.shift(-lambda) }).t());
  return Q.mul(solveUpperTransposed(R, vcat(Matrix.zeros(n, p), Matrix.identity(p))));
}

/** For each output, the unit column [v; w] of a mode at its rate that no other output sees. */
function outputModes(plant: Plant, rates: number[]): Matrix {
  const byRate = new Map([...new Set(rates)].map((rate) => [rate, unitResponses(plant, rate)]));
  const columns = rates.map((rate, i) => byRate.get(rate)?.getCol(i) ?? []);
  return Matrix.fromColumns(columns).scaleCols(columns.map((column) => 1 / norm(column)));
}

/** K from the hidden motion and as many output modes as complete a basis. The outputs left over are instant. */
function assignEigenvectors(hidden: HiddenMotion, modes: Matrix): { K: Matrix; instantOutputs: number[] } {
  const n = hidden.states.rows;
  const outside = orthogonalComplement(hidden.states).tMul(modes.sliceRows(0, n));
  if (rank(outside, { scale: 1 }) < outside.rows) {
    const detail = "The eigenvectors that these poles call for are dependent. Try other outputPoles or hiddenPoles.";
    throw new Refusal("infeasible", detail, { evidence: { hideable: hidden.poles.length, needed: n - modes.cols } });
  }
  const { order } = new Householder(outside, true);
  const kept = modes.pickCols(order.slice(0, outside.rows));
  const K = solveRight(hcat(hidden.inputs, kept.sliceRows(n)), hcat(hidden.states, kept.sliceRows(0, n))).neg();
  return { K, instantOutputs: order.slice(outside.rows).sort((a, b) => a - b) };
}

/** The run of the closed loop from time 0, at the instants that were asked for. */
function responseOf({ setpoint, initialState }: Request, times: number[], loop: Plant, K: Matrix, N: Matrix) {
  const grid = times[0] > loop.dt / 2 ? [0, ...times] : times;
  const references = constantSignal(setpoint, grid.length);
  const { states, outputs } = simulate(loop, references, { times: grid, initialState });
  const first = grid.length - times.length;
  return { times, outputs: outputs.sliceRows(first), inputs: references.mulT(N).sub(states.mulT(K)).sliceRows(first) };
}

export function design(request: Request): Result {
  const { plant: given, rates, times } = request;
  const { plant, states, inputs, outputs } = balancePlant(given);
  const { A, B, C, D, dt } = given;
  const structure = invariantZeros(given);
  const uncontrollable = splitControllable(plant.A, plant.B).modes;
  refuseModes("not-stabilizable", unstableValues(uncontrollable, dt, structure.slack));
  requireRightInvertible(plant, structure);
  requireNoZeroAtDc(structure, dt, "some constant references cannot be held");
  const hidden = hiddenMotion(plant, structure, uncontrollable, request.hiddenPoles);
  const blocked = rates.find((rate) => hasZeroAt(structure, complex(rate)));
  if (blocked !== undefined) {
    const detail = `holds ${blocked}, a zero of the plant, where no mode can reach an output: move it a little`;
    throw badField("/outputPoles", detail, "pole-at-plant-zero", { zeros: structure.zeros });
  }

  const gain = assignEigenvectors(hidden, outputModes(plant, rates));
  const steady = unitResponses(plant, steadyPoint(dt).re);
  const reference = steady.sliceRows(A.rows).add(gain.K.mul(steady.sliceRows(0, A.rows)));
  const K = gain.K.scaleRows(inputs).scaleCols(reciprocals(states));
  const N = reference.scaleRows(inputs).scaleCols(reciprocals(outputs));
  const closedLoop = { A: A.sub(B.mul(K)), B: B.mul(N), C: C.sub(D.mul(K)), D: D.mul(N), dt };
  return {
    K,
    N,
    poles: eigenvalues(closedLoop.A),
    hiddenPoles: hidden.poles,
    zeros: structure.zeros,
    freePoleCount: hidden.freePoleCount,
    instantOutputs: gain.instantOutputs,
    closedLoop,
    response: times && responseOf(request, times, closedLoop, K, N),
  };
}
