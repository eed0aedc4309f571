import { describe, expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import { ComplexMatrix, cAbs, cDiv, complex, eigenvalues, Matrix, range } from "../../../src/linalg/index.ts";
import { decoupling } from "../../../src/methods/feedback/decoupling/index.ts";
import { polynomialFeedback } from "../../../src/methods/feedback/polynomial.ts";
import { Random } from "../../../src/numerics/random.ts";
import { inTimeBase, plantWithRows, polesFor, withSharedZero } from "../../support/decoupling.ts";
import { gapBetween, randomPoint, valueAt } from "../../support/fractions.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(decoupling);

const [analysed, coupled] = decoupling.examples.map(({ request }) => request);
const ROWS = [
  { zeros: [1.3, -0.7], degree: 2 },
  { zeros: [], degree: 3 },
  { zeros: [complex(0.4, 1), complex(0.4, -1)], degree: 1 },
];

/** Designs with the counts of the analysis, and closes the loop from K and M alone. */
function expectDecoupled(random, plant, options = {}) {
  const rowPoles = polesFor(random, answer(decoupling, { plant, ...options }).result.poleCounts, plant.dt);
  const { K, M, closedLoop, cancelledZeros, coupledRow, stable } = answer(decoupling, {
    plant,
    ...options,
    rowPoles,
  }).result;
  const loop = { ...plant, A: plant.A.sub(plant.B.mul(K)), B: plant.B.mul(M) };
  expect(stable).toBe(true);
  expectSpectrum(eigenvalues(loop.A), [...rowPoles.flat(), ...cancelledZeros], 1e-4);
  expectNear(responseAt(loop, complex(plant.dt ? 1 : 0)).re.toRows(), Matrix.identity(K.rows).toRows(), 1e-7);
  const s = randomPoint(random);
  const [G, num, den] = [responseAt(loop, s), valueAt(closedLoop.num, s), valueAt(closedLoop.den, s)];
  expect(
    gapBetween(
      ComplexMatrix.build(G.rows, G.cols, (i, j) => cDiv(num.get(i, j), den.get(i, j))),
      G,
    ),
  ).toBeLessThan(1e-7);
  for (const i of range(G.rows).filter((row) => row !== coupledRow)) {
    for (const j of range(G.cols).filter((col) => col !== i)) expect(cAbs(G.get(i, j))).toBeLessThan(1e-8 * G.norm());
  }
}

describe.each([0, 0.5])("with dt = %s", (dt) => {
  it("finds the rows' own zeros in any basis and units, even once the plant is printed to 12 digits", () => {
    forRandom(5, (random) => {
      const plant = disguised(random, plantWithRows(random, ROWS, dt));
      const printed = (M) => M.map((value) => Number(value.toPrecision(12)));
      for (const given of [plant, { A: printed(plant.A), B: printed(plant.B), C: printed(plant.C), dt }]) {
        const { result } = answer(decoupling, { plant: given });
        expect(result).toMatchObject({ verdict: "diagonal", relativeDegrees: [2, 3, 1], poleCounts: [3, 3, 3] });
        expectSpectrum(result.cancelledZeros, inTimeBase([-0.7], dt), 1e-6);
      }
    });
  });

  it("makes the loop diagonal without cancelling an unstable zero", () => {
    forRandom(5, (random) => expectDecoupled(random, plantWithRows(random, ROWS, dt)));
  });

  it("lets just the rows that a zero ties together take the coupling", () => {
    forRandom(4, (random) => {
      const rows = [
        { zeros: [0.8], degree: 1 },
        { zeros: [0.8, -2], degree: 1 },
        { zeros: [], degree: 1 },
      ];
      const plant = withSharedZero(plantWithRows(random, rows, dt), 2, [0, 1, 2]);
      expect(answer(decoupling, { plant }).result.coupledRowCandidates).toEqual([1, 2]);
      for (const coupledRow of [1, 2]) expectDecoupled(random, plant, { coupledRow });
    });
  });

  it("decouples a plant of no structure but for one row", () => {
    forRandom(6, (random) => expectDecoupled(random, randomPlant(random, { n: 6, m: 3, p: 3, dt })));
  });

  it("keeps a repeated zero whole, whether it is chosen or on the boundary", () => {
    forRandom(4, (random) => {
      const rows = [
        { zeros: [0, 0, -3], degree: 1 },
        { zeros: [-2, -2], degree: 1 },
      ];
      const plant = disguised(random, plantWithRows(random, rows, dt));
      const { result } = answer(decoupling, { plant, keepZeros: inTimeBase([-1.9], dt) });
      expect(result).toMatchObject({ verdict: "diagonal", poleCounts: [3, 3] });
    });
  });
});

it("turns each row into a chain of delays", () => {
  const plant = plantWithRows(
    new Random(1),
    [
      { zeros: [-1], degree: 3 },
      { zeros: [], degree: 2 },
    ],
    0.5,
  );
  const { closedLoop } = answer(decoupling, {
    plant,
    rowPoles: [
      [0, 0, 0],
      [0, 0],
    ],
    scaling: "monic",
  }).result;
  expectNear(
    closedLoop.num,
    [
      [
        [0, 0, 0, 1],
        [0, 0, 0, 0],
      ],
      [
        [0, 0, 0],
        [0, 0, 1],
      ],
    ],
    0,
  );
});

it("counts rows in the order of controlled, and serves as a feedback spec", () => {
  const swapped = { ...coupled, controlled: [1, 0], coupledRow: 0, rowPoles: [...coupled.rowPoles].reverse() };
  const { K } = answer(decoupling, coupled).result;
  for (const method of [decoupling, polynomialFeedback])
    expectNear(answer(method, swapped).result.K.toRows(), K.toRows(), 1e-10);
});

it("says so if the poles are not stable", () => {
  const { result, warnings } = answer(decoupling, { ...coupled, rowPoles: [[0.05], [-0.02, -0.04]] });
  expect([result.stable, warnings.map(({ code }) => code)]).toEqual([false, ["unstable-poles"]]);
});

const lag = { num: [1, 2], den: [1, 1, 1] };

it.each([
  ["too few controlled outputs", { ...analysed, controlled: [0] }, { code: "not-square" }],
  [
    "dependent outputs",
    {
      plant: {
        A: [
          [-1, 0],
          [0, -2],
        ],
        B: [
          [1, 0],
          [0, 1],
        ],
        C: [
          [1, 1],
          [2, 2],
        ],
      },
    },
    { code: "not-right-invertible" },
  ],
  [
    "a mode that no input moves",
    {
      plant: {
        A: [
          [-1, 0],
          [0, -2],
        ],
        B: [[1], [0]],
        C: [[1, 1]],
      },
    },
    { code: "not-controllable" },
  ],
  ["a feedthrough", { plant: { num: [1, 2], den: [1, 1] } }, { code: "not-strictly-proper" }],
  [
    "a row that is not there",
    { ...analysed, coupledRow: 2 },
    { code: "coupled-row-infeasible", evidence: { candidates: [0, 1] } },
  ],
  ["a missing row", { ...coupled, rowPoles: [[-1]] }, { code: "wrong-count", evidence: { placeable: [1, 2] } }],
  ["a pole at a zero", { plant: lag, rowPoles: [[-2]] }, { code: "pole-at-plant-zero" }],
  ["a zero at the steady state", { plant: { ...lag, num: [1, 0] }, rowPoles: [[-2, -3]] }, { code: "zero-at-dc" }],
  ["a pole at the steady state", { plant: lag, rowPoles: [[0]] }, { errors: [{ pointer: "/rowPoles" }] }],
  ["monic numerators with a coupled row", { ...coupled, scaling: "monic" }, { errors: [{ pointer: "/scaling" }] }],
])("refuses %s", (_, request, problem) => {
  expect(refusal(decoupling, request)).toMatchObject(problem);
});

const otherRow = () => answer(decoupling, { ...coupled, coupledRow: 0, rowPoles: [[-0.02, -0.04], [-0.05]] }).result;

it.each([
  ["rows-decoupled", coupled, () => ({ K: otherRow().K, M: otherRow().M })],
  ["row-poles", coupled, () => answer(decoupling, { ...coupled, rowPoles: [[-0.02], [-0.05, -0.04]] }).result],
  ["steady-state-gain", coupled, ({ M }) => ({ M: M.scale(1.001) })],
  ["numerators-monic", { plant: lag, rowPoles: [[0]], scaling: "monic" }, ({ M }) => ({ M: M.scale(2) })],
  ["closed-loop-response", coupled, () => ({ closedLoop: otherRow().closedLoop })],
  ["zeros-complete", analysed, ({ zeros }) => ({ zeros: zeros.slice(1) })],
  ["cancelled-zeros-stable", analysed, ({ zeros }) => ({ cancelledZeros: zeros })],
  ["relative-degrees", analysed, () => ({ relativeDegrees: [2, 1] })],
  ["decoupling-matrix-singular", analysed, () => ({ decouplable: false })],
  ["counts-agree", analysed, () => ({ poleCounts: [1, 1] })],
  ["verdict-by-null-vectors", analysed, () => ({ verdict: "diagonal", coupledRowCandidates: [] })],
  ["verdict-by-null-vectors", analysed, () => ({ coupledRowCandidates: [0] })],
])("fails %s on a spoiled result", (name, request, spoil) => {
  expect(failedChecks(decoupling, request, spoil)).toContain(name);
});
