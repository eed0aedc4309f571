import { describe, expect, it } from "vitest";
import { ComplexMatrix, complexSolve, eigenvalues, Matrix } from "../../../src/linalg/index.ts";
import { observerBased } from "../../../src/methods/compensators/observer-based.ts";
import { parametricFeedback } from "../../../src/methods/feedback/parametric.ts";
import { vectorsFor } from "../../support/decoupling.ts";
import { gapBetween, randomPoles, valueAt } from "../../support/fractions.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(parametricFeedback);

const example = parametricFeedback.examples[0].request;
const integrators = { A: Matrix.zeros(2), B: Matrix.identity(2) };

describe.each([0, 0.5])("with dt = %s", (dt) => {
  it("gives each eigenvector its parameter vector, in any units", () => {
    forRandom(8, (random) => {
      const plant = inOtherUnits(random, randomPlant(random, { n: 7, m: 3, dt }), 3);
      const poles = randomPoles(random, 7, dt);
      const parameterVectors = vectorsFor(random, poles, 3);
      const { K } = answer(parametricFeedback, { plant, poles, parameterVectors }).result;
      expectSpectrum(eigenvalues(plant.A.sub(plant.B.mul(K))), poles, 1e-7);
      for (const [i, pole] of poles.entries()) {
        const p = ComplexMatrix.column(parameterVectors[i]);
        const v = complexSolve(ComplexMatrix.pencil(pole, plant.A), p.premul(plant.B.neg()));
        expect(gapBetween(v.premul(K), p)).toBeLessThan(1e-8);
      }
    });
  });

  it("annuls each pole direction with the returned denominator, for poles that repeat", () => {
    forRandom(8, (random) => {
      const plant = randomPlant(random, { n: 6, m: 2, dt });
      const distinct = randomPoles(random, 3, dt);
      const poles = [...distinct, ...distinct];
      const poleDirections = vectorsFor(random, poles, 2);
      const { closedLoopDenominator } = answer(parametricFeedback, { plant, poles, poleDirections }).result;
      for (const [i, pole] of poles.entries()) {
        const residual = valueAt(closedLoopDenominator, pole).mul(ComplexMatrix.column(poleDirections[i]));
        expect(residual.norm()).toBeLessThan(1e-8);
      }
    });
  });
});

it("takes a vector at any complex scale", () => {
  const parameterVectors = [
    [{ re: 0, im: 2 }, 0],
    [-3, 0],
    [0, { re: 1, im: 1 }],
    [0, 1e-200],
  ];
  const gainOf = (request) => answer(parametricFeedback, request).result.K.toRows();
  expectNear(gainOf({ ...example, parameterVectors }), gainOf(example), 1e-12);
});

it("serves as the feedback spec of a compensator", () => {
  const { plant, ...feedback } = example;
  const { K } = answer(observerBased, { plant, feedback, observer: { noise: { Q: 1, R: 1 } } }).result;
  expect(K).toEqual(answer(parametricFeedback, example).result.K);
});

it.each([
  ["no vectors", { parameterVectors: undefined }, "invalid-request"],
  ["both kinds of vector", { poleDirections: example.parameterVectors }, "invalid-request"],
  ["too few poles", { poles: [-1] }, "wrong-count"],
  ["too few vectors", { parameterVectors: [[1, 0]] }, "invalid-request"],
  ["short vectors", { parameterVectors: [[1], [1], [1], [1]] }, "invalid-request"],
  [
    "vectors that are not conjugate",
    {
      parameterVectors: [
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 1],
      ],
    },
    "invalid-request",
  ],
  [
    "a zero vector",
    {
      parameterVectors: [
        [1, 0],
        [1, 0],
        [0, 0],
        [0, 1],
      ],
    },
    "dependent-directions",
  ],
  [
    "a pole more than m times",
    {
      poles: [-1, -1, -1, -2],
      parameterVectors: [
        [1, 0],
        [0, 1],
        [1, 1],
        [1, 0],
      ],
    },
    "dependent-directions",
  ],
  [
    "a repeated pole of the plant",
    {
      plant: integrators,
      poles: [0, -1],
      parameterVectors: [
        [1, 0],
        [0, 1],
      ],
    },
    "pole-at-open-loop-pole",
  ],
])("refuses %s", (_, change, code) => {
  expect(refusal(parametricFeedback, { ...example, ...change }).code).toBe(code);
});

it.each(["parameterVectors", "poleDirections"])("notices the right poles with other %s", (given) => {
  const requestWith = (vectors) => ({ plant: integrators, poles: [-1, -2], [given]: vectors });
  const other = answer(
    parametricFeedback,
    requestWith([
      [1, 1],
      [0, 1],
    ]),
  ).result;
  expect(
    failedChecks(
      parametricFeedback,
      requestWith([
        [1, 0],
        [0, 1],
      ]),
      () => other,
    ),
  ).toEqual(["vectors-assigned"]);
});
