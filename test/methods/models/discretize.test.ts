import { expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import { transferMatrix } from "../../../src/control/transfer.ts";
import { complex, cPolar } from "../../../src/linalg/index.ts";
import { discretize } from "../../../src/methods/models/discretize/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(discretize);

const METHODS = ["zoh", "foh", "tustin", "matched"];
const sampled = (request) => answer(discretize, request).result.plant;
const lag = { num: [1], den: [1, 1] };

function expectTransfer(request, num, den) {
  expectNear(transferMatrix(sampled(request)), { num: [[num]], den: [[den]] }, 1e-10);
}

it("samples a double integrator as the tables do", () => {
  const plant = { num: [1], den: [1, 0, 0] };
  expectTransfer({ plant, dt: 1, method: "zoh" }, [0.5, 0.5], [1, -2, 1]);
  expectTransfer({ plant, dt: 1, method: "foh" }, [1 / 6, 4 / 6, 1 / 6], [1, -2, 1]);
  expectTransfer({ plant, dt: 1, method: "tustin" }, [0.25, 0.5, 0.25], [1, -2, 1]);
  expectTransfer({ plant, dt: 1, method: "matched" }, [0.5, 0.5], [1, -2, 1]);
});

it("matches the roots of a lead", () => {
  const [zero, pole] = [Math.exp(-0.1), Math.exp(-1)];
  const gain = (0.1 * (1 - pole)) / (1 - zero);
  expectTransfer(
    { plant: { num: [1, 1], den: [1, 10] }, dt: 0.1, method: "matched" },
    [gain, -gain * zero],
    [1, -pole],
  );
});

it.each(METHODS)("keeps the steady-state gain by %s, in any units", (method) => {
  forRandom(10, (random) => {
    const plant = randomPlant(random, { n: 1 + random.integer(6), stable: true, feedthrough: random.integer(2) });
    const discrete = sampled({ plant: inOtherUnits(random, plant, 5), dt: 0.2, method });
    expectNear(responseAt(discrete, complex(1)).re, responseAt(plant, complex(0)).re, 1e-8);
  });
});

it.each(METHODS)("leaves a static gain alone by %s", (method) => {
  expectNear(sampled({ plant: { num: [3], den: [1] }, dt: 1, method }).D, [[3]], 0);
});

it("keeps the response at the prewarp frequency", () => {
  const discrete = sampled({ plant: lag, dt: 1, method: "tustin", prewarp: 2 });
  expectNear(responseAt(discrete, cPolar(1, 2)).get(0, 0), complex(0.2, -0.4), 1e-14);
});

it("warns of aliasing", () => {
  expect(answer(discretize, { plant: { num: [1], den: [1, 1, 100] }, dt: 1 }).warnings[0].code).toBe("aliased-modes");
});

it.each([
  [{ plant: { ...lag, dt: 1 } }, "not-continuous"],
  [{ plant: { num: [1], den: [1, -2] }, method: "tustin" }, "improper"],
  [{ plant: { num: [[[1], [2]]], den: [1, 1] }, method: "matched" }, "invalid-request"],
  [{ plant: lag, prewarp: 1 }, "invalid-request"],
  [{ plant: lag, method: "tustin", prewarp: 4 }, "invalid-request"],
])("refuses %j", (fields, code) => expect(refusal(discretize, { dt: 1, ...fields }).code).toBe(code));

it.each(METHODS)("catches a wrong result of %s", (method) => {
  const spoil = ({ plant }) => ({ plant: { ...plant, B: plant.B.scale(1.00001) } });
  expect(failedChecks(discretize, { plant: lag, dt: 0.1, method }, spoil)).toHaveLength(1);
});
