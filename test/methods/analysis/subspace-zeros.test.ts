import { expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import { ComplexMatrix, complex, eigenvalues, solve } from "../../../src/linalg/index.ts";
import { subspaceZeros } from "../../../src/methods/analysis/subspace-zeros.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(subspaceZeros);

it("gives the nonzero eigenvalues of A − BH⁺CA, and inputs that Hᵀy does not show", () => {
  forRandom(15, (random) => {
    const plant = randomPlant(random, { n: 6, m: 3, p: 2, dt: 1 });
    const { A, B, C } = plant;
    const H = C.mul(B);
    const { result } = answer(subspaceZeros, { plant: inOtherUnits(random, plant, 3) });
    const inverse = A.sub(B.mulT(H).mul(solve(H.mulT(H), C.mul(A))));
    expectSpectrum([...result.inputSubspaceZeros, 0, 0], eigenvalues(inverse), 1e-8);
    for (const { zero, input } of result.blockedInputs) {
      expect(responseAt(plant, zero).mul(ComplexMatrix.column(input)).norm()).toBeLessThan(1e-8);
    }
  });
});

it("refuses a plant whose inputs reach no output", () => {
  const plant = {
    A: [
      [0.5, 0],
      [0, 0.2],
    ],
    B: [[1], [0]],
    C: [[0, 1]],
    dt: 1,
  };
  expect(refusal(subspaceZeros, { plant }).code).toBe("rank-deficient");
});

it("sees a spoiled result", () => {
  const spoiled = (spoil) => failedChecks(subspaceZeros, subspaceZeros.examples[0].request, spoil);
  expect(spoiled(() => ({ inputSubspaceZeros: [complex(1.31)] }))).toContain("zero-rank-drop");
  expect(spoiled(() => ({ inputSubspaceZeros: [] }))).toContain("zero-count");
  expect(spoiled(() => ({ blockedInputs: [{ zero: complex(1.3), input: [complex(1), complex(0)] }] }))).toEqual([
    "inputs-blocked",
  ]);
});
