// Newton's load flow in polar coordinates, from a flat start.
import {
  attempt,
  block,
  ComplexMatrix,
  cConj,
  cMul,
  cPolar,
  Matrix,
  range,
  solve,
  sum,
} from "../../../linalg/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { demandOf } from "./events.ts";
import { admittanceMatrix, busesFedBy } from "./network.ts";
import type { Request } from "./request.ts";
import type { LoadFlow } from "./result.ts";

const MOST_ITERATIONS = 50;

/** Below this mismatch the iteration goes on only while it gains, so that the run starts at rest to rounding. */
const SOLVED = 1e-9;

function requireConnected({ machines, buses, lines }: Request): void {
  const fed = busesFedBy([machines[0].bus], buses, lines);
  const unreached = range(buses).filter((bus) => !fed.includes(bus));
  if (unreached.length === 0) return;
  const message = `No line leads from the slack to bus ${unreached[0]}. Join it, and number the buses from 0 without gaps.`;
  throw new Refusal("no-load-flow", message, { evidence: { unreached } });
}

/** The terms Vᵢ·conj(YᵢⱼVⱼ), of which row i sums to the power that bus i gives to the network. */
function powerTerms(Y: ComplexMatrix, voltage: readonly number[], angle: readonly number[]) {
  const V = voltage.map((size, bus) => cPolar(size, angle[bus]));
  const terms = ComplexMatrix.build(Y.rows, Y.cols, (i, j) => cMul(V[i], cConj(cMul(Y.get(i, j), V[j]))));
  const [p, q] = [terms.re, terms.im].map((part) => part.toRows().map(sum));
  return { terms, p, q };
}

/** ∂[p; q]/∂[angle; log voltage] */
function jacobianOf({ terms: { re, im }, p, q }: ReturnType<typeof powerTerms>): Matrix {
  const [P, Q] = [Matrix.diagonal(p), Matrix.diagonal(q)];
  return block([
    [im.sub(Q), re.add(P)],
    [P.sub(re), im.add(Q)],
  ]);
}

export function solveLoadFlow(request: Request): LoadFlow {
  requireConnected(request);
  const { machines, buses, lines } = request;
  const [Y, demand] = [admittanceMatrix(buses, lines), demandOf(request)];
  const machineAt = new Map(machines.map((machine) => [machine.bus, machine]));
  const voltage = range(buses).map((bus) => machineAt.get(bus)?.voltage ?? 1);
  const angle = voltage.map(() => 0);
  const wanted = [
    ...demand.map(({ re }, bus) => (machineAt.get(bus)?.power ?? 0) - re),
    ...demand.map(({ im }) => -im),
  ];
  const free = range(2 * buses).filter((k) => (k < buses ? k !== machines[0].bus : !machineAt.has(k - buses)));

  let least = Infinity;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const power = powerTerms(Y, voltage, angle);
    const mismatch = Matrix.column(wanted)
      .sub(Matrix.column([...power.p, ...power.q]))
      .pickRows(free);
    const size = mismatch.maxAbs();
    if (size <= SOLVED && size >= least / 10) {
      if (voltage.some((value) => value <= 0)) break;
      const p = machines.map(({ bus }) => power.p[bus] + demand[bus].re);
      return { voltage, angle, p, q: machines.map(({ bus }) => power.q[bus] + demand[bus].im) };
    }
    if (size < least) least = size;
    const step = attempt(() => solve(jacobianOf(power).pickRows(free).pickCols(free), mismatch));
    if (!step) break;
    for (const [row, k] of free.entries()) {
      if (k < buses) angle[k] += step.get(row, 0);
      else voltage[k - buses] *= 1 + step.get(row, 0);
    }
  }
  const message =
    "Newton's method finds no load flow from a flat start: the lines seem unable to carry these powers. Lower the loads, or check that all values are per unit on one base.";
  throw new Refusal("no-load-flow", message, { evidence: { mismatch: least } });
}
