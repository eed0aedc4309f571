// Currents are summed line by line on the whole network: no admittance matrix is formed, and none is reduced.
import { atMost, type Check, holds } from "../../../contract/index.ts";
import { finalOf } from "../../../control/simulate.ts";
import {
  type Complex,
  cAbs,
  cAdd,
  cConj,
  cDiv,
  cMul,
  complex,
  cPolar,
  cSub,
  largest,
  maxAbs,
  smallest,
  sum,
} from "../../../linalg/index.ts";
import { conditionsAt } from "./events.ts";
import type { Line, Machine } from "./fields.ts";
import { axesOf, inRotorFrame, subtransientFlux } from "./machine.ts";
import type { Request } from "./request.ts";
import { type Result, SETTLED } from "./result.ts";

/** Per unit, for the operating point and for the last step. */
const [AT_REST, AT_END] = [1e-8, 1e-6];

/** The current that each bus gives to its lines. */
function lineCurrents(lines: readonly Line[], V: readonly Complex[]): Complex[] {
  const I = V.map(() => complex(0));
  for (const { from, to, r, x, b } of lines) {
    const through = cDiv(cSub(V[from], V[to]), complex(r, x));
    I[from] = cAdd(cAdd(I[from], through), cMul(V[from], complex(0, b / 2)));
    I[to] = cAdd(cSub(I[to], through), cMul(V[to], complex(0, b / 2)));
  }
  return I;
}

function startChecks({ machines, lines, loads }: Request, { loadFlow, initial }: Result): Check[] {
  const { voltage, angle, p, q } = loadFlow;
  const V = voltage.map((size, bus) => cPolar(size, angle[bus]));
  const mismatch = lineCurrents(lines, V).map((I, bus) => cMul(V[bus], cConj(I)));
  for (const load of loads) mismatch[load.bus] = cAdd(mismatch[load.bus], complex(load.p, load.q));
  for (const [i, { bus }] of machines.entries()) mismatch[bus] = cSub(mismatch[bus], complex(p[i], q[i]));
  const offSchedule = machines.flatMap((own, i) => [voltage[own.bus] - own.voltage, p[i] - (own.power ?? p[i])]);
  const unrest = machines.flatMap(({ bus, ra, xd, xq }, i) => {
    const { re: vd, im: vq } = inRotorFrame(V[bus], initial.angle[i]);
    const { re: id, im: iq } = inRotorFrame(cConj(cDiv(complex(p[i], q[i]), V[bus])), initial.angle[i]);
    return [vd + ra * id - xq * iq, vq + ra * iq + xd * id - initial.field[i]];
  });
  return [
    atMost("load-flow", maxAbs([...mismatch.map(cAbs), ...offSchedule, angle[machines[0].bus]]), AT_REST),
    atMost("starts-at-rest", maxAbs(unrest), AT_REST),
  ];
}

function endChecks(request: Request, { loadFlow, final, lostAt }: Result): Check[] {
  const { machines, dt, steps } = request;
  const step = lostAt === undefined ? steps : Math.round(lostAt / dt);
  const { lines, shunts, magnetizing } = conditionsAt(request, loadFlow.voltage, step);
  const V = final.busVoltages;
  const I = lineCurrents(lines, V).map((current, bus) => cAdd(current, cMul(shunts[bus], V[bus])));
  const unfed = I.filter((_, bus) => !machines.some((machine) => machine.bus === bus));
  const imbalance = machines.map(
    ({ bus, ra }, i) => final.torque[i] - ra * cAbs(I[bus]) ** 2 - cMul(V[bus], cConj(I[bus])).re,
  );
  const statorGaps = machines.flatMap((machine, i) => {
    const [{ bus, ra }, { d, q }, fluxes] = [machine, axesOf(machine, magnetizing), final.fluxes.getRow(i)];
    const [{ re: vd, im: vq }, { re: id, im: iq }] = [V, I].map((all) => inRotorFrame(all[bus], final.angle[i]));
    return [
      vd + ra * id - q.X * iq + subtransientFlux(q, fluxes, 2),
      vq + ra * iq + d.X * id - subtransientFlux(d, fluxes, 0),
      cAbs(V[bus]) - final.voltage[i],
    ];
  });
  return [
    atMost("power-balance", maxAbs(imbalance), AT_END),
    atMost("network-currents", maxAbs(unfed.map(cAbs)), AT_END),
    atMost("stator-equations", maxAbs(statorGaps), AT_END),
  ];
}

/** From the data sheet: an axis's poles have the product 1/(T′T″) and the sum −1/T″ − (1 + κ)/T′. */
function observerGap(machine: Machine, poles: readonly Complex[]): number {
  const axes = (["d", "q"] as const).map((name) => {
    const [x, x1, x2] = [machine[`x${name}`], machine[`x${name}Transient`], machine[`x${name}Subtransient`]];
    const [t1, t2] = [machine[`t${name}Transient`], machine[`t${name}Subtransient`]];
    const kappa = ((x - x1) * (x1 - x2)) / (x1 - machine.xl) ** 2;
    return x === x1 ? { total: 1 / t2, product: 1 / t2 } : { total: 1 / t2 + (1 + kappa) / t1, product: 1 / (t1 * t2) };
  });
  const product = poles.reduce((all, { re }) => -re * all, 1) / (axes[0].product * axes[1].product);
  return maxAbs([product - 1, sum(poles.map(({ re }) => re)) / (axes[0].total + axes[1].total) + 1]);
}

/** The figures against the samples. Those taken over all steps can only be larger. */
function figuresAgree({ machines, dt, steps }: Request, result: Result): boolean {
  const { response, final, synchronous, peakAngle, tailSpeed, tailVoltageError } = result;
  const end = response.times[response.times.length - 1];
  const tail = response.times.findIndex((time) => time > 0.9 * end + dt / 2 || time === end);
  const voltageErrors = response.voltage.map((value, _, i) => value - machines[i].voltage);
  const endsAsListed = (name: "angle" | "speed" | "voltage") =>
    finalOf(response[name]).every((value, i) => value === final[name][i]);
  return [
    response.angle.toRows().every((row) => largest(row) - smallest(row) <= peakAngle),
    response.speed.maxAbs() <= result.peakSpeed,
    response.speed.sliceRows(tail).maxAbs() <= tailSpeed,
    voltageErrors.sliceRows(tail).maxAbs() <= tailVoltageError,
    endsAsListed("angle") && endsAsListed("speed") && endsAsListed("voltage"),
    synchronous ? peakAngle <= Math.PI : largest(final.angle) - smallest(final.angle) > Math.PI,
    end === (synchronous ? steps * dt : result.lostAt),
    result.settled === (synchronous && tailSpeed <= SETTLED.speed && tailVoltageError <= SETTLED.voltageError),
  ].every(Boolean);
}

export function verify(request: Request, result: Result): Check[] {
  const poleGaps = request.machines.map((machine, i) => observerGap(machine, result.observerPoles[i]));
  return [
    ...startChecks(request, result),
    ...endChecks(request, result),
    atMost("observer-poles", largest(poleGaps), AT_REST),
    holds("figures-of-run", figuresAgree(request, result)),
  ];
}
