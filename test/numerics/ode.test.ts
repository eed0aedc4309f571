import { describe, expect, it } from "vitest";
import { integrate, rungeKutta4 } from "../../src/numerics/ode/index.ts";
import { expectNear } from "../support/matchers.ts";

const systemOf = (f) => ({ derivative: (t, x, out) => out.set(f(t, x)) });
const last = ({ states }) => states.getRow(states.rows - 1);
const refused = (code) => expect.objectContaining({ code });

describe("integrate", () => {
  it.each(["explicit", "stiff"])("follows a forced nonlinear equation by the %s method", (method) => {
    const system = systemOf((t, [x]) => [x * x * Math.cos(t)]);
    const run = integrate(system, [0.5], [0, 10], { method, tolerance: 1e-9 });
    expectNear(last(run), [1 / (2 - Math.sin(10))], 1e-7);
    expect(run.steps[method]).toBeLessThan(1000);
  });

  it("keeps the explicit method for an oscillator, in any units", () => {
    for (const unit of [1e-30, 1, 1e30]) {
      const run = integrate(
        systemOf((_, [x, v]) => [v, -x]),
        [unit, 0],
        [0, 20],
      );
      expectNear([last(run)[0] / unit], [Math.cos(20)], 1e-6);
      expect(run.steps.stiff).toBe(0);
    }
  });

  it("turns to the stiff method for Van der Pol's oscillator at μ = 1000", () => {
    const run = integrate(
      systemOf((_, [x, v]) => [v, 1000 * (1 - x * x) * v - x]),
      [2, 0],
      [0, 2000],
    );
    expectNear(last(run), [1.706167732170469, -8.928097010248125e-4], 1e-5);
    expect(run.steps.explicit + run.steps.stiff).toBeLessThan(10_000);
  });

  it("follows Robertson's kinetics over eleven decades", () => {
    const rates = (_, [a, b, c]) => [-0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b];
    expect(last(integrate(systemOf(rates), [1, 0, 0], [0, 1e11]))[0] / 2.083340149701255e-8).toBeCloseTo(1, 3);
  });

  it("crosses a jump from rest", () => {
    const run = integrate(
      systemOf((t, [, v]) => [v, t >= 1000.3 ? 1e3 : 0]),
      [0, 0],
      [0, 1001.3],
    );
    expectNear(last(run), [500, 1000], 1e-7);
  });

  it("holds an input over each interval", () => {
    let u = 0;
    const beforeInterval = (k) => {
      u = [1, -2][k];
    };
    expectNear(
      integrate(
        systemOf(() => [u]),
        [0],
        [0, 1, 3],
        { beforeInterval },
      ).states,
      [[0], [1], [-3]],
      1e-13,
    );
  });

  it.each(["auto", "stiff"])("refuses a finite escape by the method %s", (method) => {
    const escaping = systemOf((_, [x]) => [x * x]);
    expect(() => integrate(escaping, [1], [0, 2], { method })).toThrow(refused("simulation-diverged"));
  });

  it("gives up on chatter", () => {
    const chattering = systemOf((_, [x]) => [0.3 - Math.sign(x)]);
    expect(() => integrate(chattering, [1], [0, 5], { maxSteps: 5000 })).toThrow(refused("not-converged"));
  });
});

it("rungeKutta4 has order 4", () => {
  const errorWith = (steps) => {
    const step = rungeKutta4(systemOf((t, [x]) => [x * Math.cos(t)]).derivative, 1);
    const x = Float64Array.of(1);
    for (let k = 0; k < steps; k++) step(k / steps, x, 1 / steps);
    return x[0] - Math.exp(Math.sin(1));
  };
  expect(Math.log2(errorWith(20) / errorWith(40))).toBeCloseTo(4, 0);
});
