import { atMost, type Check, equals, holds } from "../../../contract/index.ts";
import { rankDropCheck, rootsCheck, singularCheck, uncontrollableCheck } from "../../../contract/zero-checks.ts";
import { type BalancedPlant, rescale } from "../../../control/balance.ts";
import { series } from "../../../control/connect.ts";
import { dual, type Plant, sizesOf, systemMatrix } from "../../../control/plant.ts";
import { unstableValues } from "../../../control/stability.ts";
import { balance, hcat, largest, Matrix, norm, nullSpace, range, reciprocals, vcat } from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";
import { balancedUnits } from "./units.ts";
import { degreeChecks, LIMIT } from "./verify-degrees.ts";

/** The worst row of LR − target, over the norms of that row of L and of R. */
function productGap(L: Matrix, R: Matrix, target: Matrix): number {
  const [gaps, size] = [L.mul(R).sub(target), R.norm()];
  return largest([
    0,
    ...range(L.rows)
      .map((i) => norm(gaps.getRow(i)))
      .map((gap, i) => gap && gap / (norm(L.getRow(i)) * size)),
  ]);
}

/** How far `extended` is from the plant behind its `extension`, whose states `series` puts first. */
function extensionGap({ plant, inputs, outputs, states }: BalancedPlant, { extension, extended }: Result): number {
  const { n: added, m } = sizesOf(extension);
  if (extended.A.rows !== states.length + added) return Infinity;
  const ones = (count: number) => range(count).map(() => 1);
  const { A, B, C, D } = series(rescale(extension, ones(added), ones(m), inputs), plant);
  const order = [...range(added, A.rows), ...range(added)];
  const joined = { A: A.pickRows(order).pickCols(order), B: B.pickRows(order), C: C.pickCols(order), D, dt: plant.dt };
  const [wanted, found] = [joined, rescale(extended, [...states, ...ones(added)], ones(m), outputs)].map(systemMatrix);
  const gap = wanted.sub(found).norm();
  return gap && gap / wanted.norm();
}

/** From each chosen output a chain of pure integrators leads back to an input, and these fill the first d states. */
function hasChains({ normalForm: { A, B, C }, chosenOutputs, totalRelativeDegree, normalRank }: Result): boolean {
  const picks = (row: number[], state: number) => row.every((entry, j) => entry === Number(j === state));
  let state = 0;
  for (const output of chosenOutputs) {
    if (output >= C.rows || state >= A.rows || !picks(C.getRow(output), state)) return false;
    for (; !B.getRow(state).some(Boolean); state++) {
      if (state + 1 === A.rows || !picks(A.getRow(state), state + 1)) return false;
    }
    state++;
  }
  return state === totalRelativeDegree && chosenOutputs.length === normalRank;
}

/** In balanced states, and with the rows of Φ scaled to length 1. */
function formChecks(balanced: BalancedPlant, result: Result): Check[] {
  const { normalForm, zeroDynamics, totalRelativeDegree: d } = result;
  const states = range(result.extended.A.rows).map((i) => balanced.states[i] ?? 1);
  const inputs = result.integrators > 0 ? balanced.inputs.map(() => 1) : balanced.inputs;
  const { A, B, C } = rescale(result.extended, states, inputs, balanced.outputs);
  const lengths = result.transform.scaleCols(states).toRows().map(norm);
  const Φ = result.transform.scaleCols(states).scaleRows(reciprocals(lengths));
  const form = rescale(normalForm, lengths, inputs, balanced.outputs);
  const K = result.K.scaleRows(reciprocals(inputs)).scaleCols(states);
  const Z = zeroDynamics.basis.scaleRows(reciprocals(states));
  const size = A.norm() + B.abs().mul(K.abs()).norm();
  const loop = A.sub(B.mul(K));
  const drift = loop.mul(Z).sub(Z.mul(zeroDynamics.A)).norm();
  // Where K is huge its rounding hides any drift, but no input can make up one across the range of B.
  const unforced = A.mul(Z).sub(Z.mul(zeroDynamics.A));
  const across = nullSpace(
    B.scaleCols(
      B.t()
        .toRows()
        .map((column) => 1 / (norm(column) || 1)),
    ).t(),
  )
    .tMul(unforced)
    .norm();
  const unit = A.norm() || 1;
  const similarity = [
    productGap(hcat(form.A.scale(-1 / unit), Φ), vcat(Φ, A.scale(1 / unit)), Matrix.zeros(A.rows)),
    productGap(Φ, B, form.B),
    productGap(form.C, Φ, C),
  ];
  const ends = range(d).filter((i) => form.B.getRow(i).some(Boolean));
  const left = Φ.pickRows(ends).mul(loop).norm();
  return [
    holds("chains", hasChains(result)),
    atMost("normal-form", largest(similarity), LIMIT),
    atMost("outputs-held", left && left / size, LIMIT),
    atMost("basis", productGap(Φ, Z, Matrix.identity(A.rows).sliceCols(d).scaleRows(reciprocals(lengths))), LIMIT),
    atMost("invariance", drift && drift / size, LIMIT),
    atMost("invariance-across-inputs", across && across / (unit + zeroDynamics.A.norm()), LIMIT),
    singularCheck("holds-system-zeros", zeroDynamics.A, result.systemZeros, form.dt, A.norm()),
    rootsCheck("eigenvalues-fit-determinant", balance(zeroDynamics.A).balanced, Z.cols, zeroDynamics.eigenvalues),
  ];
}

function zeroChecks(plant: Plant, result: Result): Check[] {
  const { n, m, p } = sizesOf(plant);
  const { normalRank, zeros, transmissionZeros, systemZeros, inputDecouplingZeros, outputDecouplingZeros } = result;
  const hidden = [inputDecouplingZeros.length, outputDecouplingZeros.length];
  const lost = systemZeros.length - transmissionZeros.length;
  const checks = [
    rankDropCheck("zero-rank-drop", plant, normalRank, zeros),
    rankDropCheck("transmission-rank-drop", plant, normalRank, transmissionZeros),
    uncontrollableCheck("uncontrollable-rank-drop", plant, inputDecouplingZeros),
    uncontrollableCheck("unobservable-rank-drop", dual(plant), outputDecouplingZeros),
    holds("lost-modes", largest(hidden) <= lost && lost <= hidden[0] + hidden[1] && zeros.length <= systemZeros.length),
    holds("minimum-phase", !result.systemMinimumPhase || unstableValues(systemZeros, plant.dt).length === 0),
  ];
  if (m !== normalRank || p !== normalRank) return checks;
  return [...checks, equals("zero-count", systemZeros.length, n + result.integrators - result.totalRelativeDegree)];
}

export function verify({ plant }: Request, result: Result): Check[] {
  const balanced = balancedUnits(plant);
  return [
    ...degreeChecks(balanced, result),
    atMost("extension", extensionGap(balanced, result), LIMIT),
    ...formChecks(balanced, result),
    ...zeroChecks(plant, result),
  ];
}
