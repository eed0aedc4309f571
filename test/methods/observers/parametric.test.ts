import { expect, it } from "vitest";
import { ComplexMatrix, complexSolve, eigenvalues } from "../../../src/linalg/index.ts";
import { parametricObserver } from "../../../src/methods/observers/parametric.ts";
import { vectorsFor } from "../../support/decoupling.ts";
import { gapBetween, randomPoles, valueAt } from "../../support/fractions.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(parametricObserver);

const example = parametricObserver.examples[0].request;

it.each([0, 0.5])("gives A − LC the left eigenvectors of the parameter vectors, with dt = %s", (dt) => {
  forRandom(8, (random) => {
    const plant = inOtherUnits(random, randomPlant(random, { n: 5, p: 2, dt }), 2);
    const poles = randomPoles(random, 5, dt);
    const parameterVectors = vectorsFor(random, poles, 2);
    const { L } = answer(parametricObserver, { plant, poles, parameterVectors }).result;
    for (const [i, pole] of poles.entries()) {
      const w = complexSolve(
        ComplexMatrix.pencil(pole, plant.A.t()),
        ComplexMatrix.column(parameterVectors[i]).premul(plant.C.t()),
      );
      expect(gapBetween(w.premul(plant.A.sub(L.mul(plant.C)).t()), w.scale(pole))).toBeLessThan(1e-7);
    }
  });
});

it.each([[[]], [[1]], [[0, 2]], [[0, 1, 2]]])(
  "annuls each direction from the left, with the direct outputs %j",
  (direct) => {
    forRandom(5, (random) => {
      const plant = randomPlant(random, { n: 7, p: 3 });
      const poles = randomPoles(random, 7 - direct.length);
      const poleDirections = vectorsFor(random, poles, 3);
      const { observer, closedLoopDenominator } = answer(parametricObserver, {
        plant,
        direct,
        poles,
        poleDirections,
      }).result;
      expectSpectrum(eigenvalues(observer.A), poles, 1e-7);
      for (const [i, pole] of poles.entries()) {
        const row = ComplexMatrix.column(poleDirections[i]).mapParts((part) => part.t());
        expect(row.mul(valueAt(closedLoopDenominator, pole)).norm()).toBeLessThan(1e-8);
      }
    });
  },
);

it("needs no pole where every state is a direct output", () => {
  const request = { plant: { A: [[1]], B: [[1]], C: [[2]] }, direct: [0], poles: [], parameterVectors: [] };
  expect(answer(parametricObserver, request).result.directGain.toRows()).toEqual([[0.5]]);
});

it("refuses an eigenvector that depends on the direct outputs, and a pole of the plant", () => {
  const plant = {
    A: [
      [-1, 0],
      [0, -2],
    ],
    B: [[1], [1]],
    C: [
      [1, 0],
      [0, 1],
    ],
  };
  const codeFor = (pole, vector) =>
    refusal(parametricObserver, { plant, direct: [0], poles: [pole], parameterVectors: [vector] }).code;
  expect(codeFor(-5, [1, 0])).toBe("dependent-directions");
  expect(codeFor(-2, [0, 1])).toBe("pole-at-open-loop-pole");
});

it("notices the right poles with other directions", () => {
  const request = { ...example, poles: [-8, -9] };
  const other = answer(parametricObserver, {
    ...request,
    poleDirections: [
      [1, 1],
      [0, 1],
    ],
  }).result;
  expect(failedChecks(parametricObserver, request, () => other)).toEqual(["observer-vectors-assigned"]);
});
