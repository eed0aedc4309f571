// Power systems, and a second simulator for them in other coordinates and on the unreduced network.
import { cAdd, cDiv, cMul, complex, cPolar, Matrix, range, solve, sum } from "../../src/linalg/index.ts";
import { rungeKutta4 } from "../../src/numerics/ode/index.ts";

/** Salient machines on a ring of buses with a few chords. Every bus has a load, and the first machine no g winding. */
export function randomPowerSystem(random, machineCount, buses) {
  const near = (value) => value * random.uniform(0.85, 1.15);
  const loads = range(buses).map((bus) => ({ bus, p: near((0.6 * machineCount) / buses), q: near(0.2 / buses) }));
  const share = sum(loads.map(({ p }) => p)) / machineCount;
  const typical = { xd: 1, xdTransient: 0.2, xdSubtransient: 0.1, xqSubtransient: 0.12, xl: 0.05, ra: 0.005 };
  const times = {
    tdTransient: 6,
    tqTransient: 0.6,
    tdSubtransient: 0.05,
    tqSubtransient: 0.08,
    inertia: 6,
    damping: 2,
  };
  const machines = range(machineCount).map((i) => ({
    ...Object.fromEntries(Object.entries({ ...typical, ...times }).map(([name, value]) => [name, near(value)])),
    bus: Math.floor((i * buses) / machineCount),
    voltage: random.uniform(1, 1.03),
    power: i > 0 ? share : undefined,
    xq: 0.7,
    xqTransient: i > 0 ? near(0.3) : 0.7,
  }));
  const ring = range(buses).map((from) => [from, (from + 1) % buses]);
  const chords = range(Math.ceil(buses / 3)).map((k) => [3 * k, (3 * k + 1 + random.integer(buses - 1)) % buses]);
  const lines = [...ring, ...chords].map(([from, to]) => ({ from, to, r: near(0.01), x: near(0.1), b: near(0.02) }));
  return { machines, lines, loads };
}

/** ψ″d and ψ″q of the states [δ, z, E′q, ψ1d, E′d, ψ2q]. */
function behindSubtransient(m, [, , eq, psi1, ed, psi2]) {
  const onD = (m.xdSubtransient - m.xl) / (m.xdTransient - m.xl);
  const onQ = (m.xqSubtransient - m.xl) / (m.xqTransient - m.xl);
  return [onD * eq + (1 - onD) * psi1, -onQ * ed + (1 - onQ) * psi2];
}

/** The rates of E′q, ψ1d, E′d and ψ2q, as Sauer and Pai write them. */
function windingRates(m, [, , eq, psi1, ed, psi2], { id, iq }, field) {
  const [ld, lq] = [m.xdTransient - m.xl, m.xqTransient - m.xl];
  const [dampD, dampQ] = [psi1 + ld * id - eq, psi2 + lq * iq + ed];
  return [
    (field - eq - (m.xd - m.xdTransient) * (id - ((m.xdTransient - m.xdSubtransient) / ld ** 2) * dampD)) /
      m.tdTransient,
    -dampD / m.tdSubtransient,
    (-ed + (m.xq - m.xqTransient) * (iq - ((m.xqTransient - m.xqSubtransient) / lq ** 2) * dampQ)) / m.tqTransient,
    -dampQ / m.tqSubtransient,
  ];
}

/** One linear system in the voltages of all buses and the currents of all stators. */
function statorsOf({ machines, lines, loads }, loadFlow, active, states) {
  const buses = loadFlow.voltage.length;
  const M = Matrix.zeros(2 * (buses + machines.length));
  const right = Matrix.zeros(M.rows, 1);
  const add = (i, j, rows) =>
    M.setBlock(2 * i, 2 * j, M.slice(2 * i, 2 * i + 2, 2 * j, 2 * j + 2).add(Matrix.fromRows(rows)));
  const stamp = (i, j, { re, im }) =>
    add(i, j, [
      [re, -im],
      [im, re],
    ]);
  for (const [k, { from, to, r, x, b }] of lines.entries()) {
    if (active.some(({ line }) => line === k)) continue;
    for (const [i, j] of [
      [from, to],
      [to, from],
    ]) {
      stamp(i, i, cAdd(cDiv(complex(1), complex(r, x)), complex(0, b / 2)));
      stamp(i, j, cDiv(complex(-1), complex(r, x)));
    }
  }
  for (const { bus, p, q } of loads) {
    const factor = active.find((event) => event.type === "load" && event.bus === bus)?.factor ?? 1;
    stamp(bus, bus, cMul(complex(p, -q), complex(factor / loadFlow.voltage[bus] ** 2)));
  }
  for (const { type, bus, reactance } of active) if (type === "fault") stamp(bus, bus, complex(0, -1 / reactance));
  for (const [i, m] of machines.entries()) {
    const [psiD, psiQ] = behindSubtransient(m, states[i]);
    stamp(m.bus, buses + i, cPolar(-1, states[i][0] - Math.PI / 2));
    stamp(buses + i, m.bus, cPolar(1, Math.PI / 2 - states[i][0]));
    add(buses + i, buses + i, [
      [m.ra, -m.xqSubtransient],
      [m.xdSubtransient, m.ra],
    ]);
    right.setBlock(2 * (buses + i), 0, Matrix.column([-psiQ, psiD]));
  }
  const solution = solve(M, right).data;
  return machines.map((m, i) => {
    const [id, iq] = solution.subarray(2 * (buses + i));
    const [vd, vq] = [
      right.data[2 * (buses + i)] - m.ra * id + m.xqSubtransient * iq,
      right.data[2 * (buses + i) + 1] - m.ra * iq - m.xdSubtransient * id,
    ];
    return { id, iq, vd, vq, voltage: Math.hypot(vd, vq), torque: (vq + m.ra * iq) * iq + (vd + m.ra * id) * id };
  });
}

/** The sliding law at its default tuning and 60 Hz, on the true states. */
function exciterOf(m, initialTorque, dt) {
  const sign = (value) => (Math.abs(value) > 1e-9 ? Math.sign(value) : 0);
  let [sigma, sigmaV] = [0, undefined];
  return (state, stator) => {
    const [z, e] = [state[1], stator.voltage - m.voltage];
    const s =
      ((60 * Math.PI) / m.inertia) * (initialTorque - stator.torque) + 5 * z + 10 * Math.tanh((z + sigma) / 0.1);
    sigma += dt * (5 * z - s);
    const isSpeedLoop = Math.abs(s) > (Math.abs(e) > 0.001 ? 1 : 0.02);
    sigmaV = isSpeedLoop ? undefined : (sigmaV ?? -e);
    if (isSpeedLoop) return 10 * sign(s);
    const field = -7.5 * sign(e) - 2.5 * sign(e + sigmaV);
    const [rateD, rateQ] = behindSubtransient(m, [0, 0, ...windingRates(m, state, stator, -7.5 * sign(e))]);
    sigmaV -= (dt * (stator.vq * rateD - stator.vd * rateQ)) / stator.voltage;
    return field;
  };
}

function restOf(m, { loadFlow, initial }, i) {
  const I = cPolar(1 / m.voltage, loadFlow.angle[m.bus] + Math.PI / 2 - initial.angle[i]);
  const { re: id, im: iq } = cMul(complex(loadFlow.p[i], -loadFlow.q[i]), I);
  const [eq, ed] = [initial.field[i] - (m.xd - m.xdTransient) * id, (m.xq - m.xqTransient) * iq];
  return [initial.angle[i], 0, eq, eq - (m.xdTransient - m.xl) * id, ed, -ed - (m.xqTransient - m.xl) * iq];
}

/** The signals of the run at every step, from the operating point of `result`. It knows no `magnetizing` event. */
export function sauerPaiRun(request, result) {
  const { machines, events, duration, dt, law } = request;
  const split = (x) => machines.map((_, i) => x.subarray(6 * i, 6 * i + 6));
  const x = Float64Array.from(machines.flatMap((m, i) => restOf(m, result, i)));
  const torques = statorsOf(request, result.loadFlow, [], split(x)).map(({ torque }) => torque);
  const exciters = machines.map((m, i) =>
    law === "sliding" ? exciterOf(m, torques[i], dt) : () => result.initial.field[i],
  );
  return range(Math.round(duration / dt) + 1).map((step) => {
    const middle = (step + 0.5) * dt;
    const active = events.filter(({ time, duration = Infinity }) => time < middle && middle < time + duration);
    const [states, stators] = [split(x), statorsOf(request, result.loadFlow, active, split(x))];
    const field = exciters.map((exciter, i) => exciter(states[i], stators[i]));
    const [angle, speed] = [states.map(([delta]) => delta - x[0]), states.map(([, z]) => z)];
    const derivative = (_, at, out) => {
      for (const [i, stator] of statorsOf(request, result.loadFlow, active, split(at)).entries()) {
        const [m, own] = [machines[i], split(at)[i]];
        const surplus = torques[i] + (active.find(({ machine }) => machine === i)?.amount ?? 0) - stator.torque;
        const acceleration = (120 * Math.PI * surplus - m.damping * own[1]) / (2 * m.inertia);
        out.set([own[1], acceleration, ...windingRates(m, own, stator, field[i])], 6 * i);
      }
    };
    rungeKutta4(derivative, x.length)(0, x, dt);
    return { angle, speed, field, voltage: stators.map(({ voltage }) => voltage) };
  });
}
