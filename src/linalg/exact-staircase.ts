// The reachable subspace in exact arithmetic. A double is a rational number, and modulo a prime its ranks are exact
// but for a chance of about one in the prime.
import { Matrix } from "./matrix.ts";
import { modularApply, modularPower, modularReciprocal, modulo, PRIME } from "./modular.ts";

/** The largest numerator and denominator that are recovered from a residue. */
const SIMPLE = 1024;

function residue(x: number): number {
  let halvings = 0;
  let whole = x;
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  return (modulo(whole % PRIME) * modularPower((PRIME + 1) / 2, halvings)) % PRIME;
}

/** The simple fraction with this residue, or NaN. */
function fraction(value: number): number {
  for (let denominator = 1; denominator <= SIMPLE; denominator++) {
    const numerator = modulo(value * denominator + SIMPLE) - SIMPLE;
    if (numerator <= SIMPLE) return numerator / denominator;
  }
  return Number.NaN;
}

const eliminate = (v: number[], by: number[], pivot: number) => v.map((x, i) => modulo(x - v[pivot] * by[i]));

/**
 * The span of B, AB, A²B, … as the columns of V, whose rows `pivots` are the identity. It is `undefined` unless the
 * other entries are simple fractions, as they are where symmetry or a repeated subsystem hides modes.
 */
export function exactReachableBasis(A: Matrix, B: Matrix): { V: Matrix; pivots: number[] } | undefined {
  const residues = A.map(residue);
  const queue = B.map(residue).t().toRows();
  const pivots: number[] = [];
  let basis: number[][] = [];
  for (const candidate of queue) {
    const rest = basis.reduce((v, column, k) => eliminate(v, column, pivots[k]), candidate);
    const pivot = rest.findIndex(Boolean);
    if (pivot < 0) continue;
    const factor = modularReciprocal(rest[pivot]);
    const column = rest.map((x) => (x * factor) % PRIME);
    basis = [...basis.map((v) => eliminate(v, column, pivot)), column];
    pivots.push(pivot);
    queue.push(modularApply(residues, column));
  }
  const V = Matrix.fromColumns(basis, A.rows).map(fraction);
  return V.isFinite() ? { V, pivots } : undefined;
}
