import { expect, it } from "vitest";
import {
  complex,
  eigenvalues,
  Matrix,
  pencilEigen,
  pencilEigenvalues,
  quotient,
  qz,
  solve,
} from "../../src/linalg/index.ts";
import { expectSpectrum } from "../support/matchers.ts";
import { forRandom } from "../support/plants.ts";

const roads = [pencilEigenvalues, (A, E) => qz(A, E).values, (A, E) => pencilEigen(A, E).values];

it("finds the complex pair of a pencil whose E has a negative determinant", () => {
  for (const values of roads) {
    const found = values(
      Matrix.fromRows([
        [0, 1],
        [1, 0],
      ]),
      Matrix.diagonal([1, -1]),
    );
    expectSpectrum(found.map(quotient), [complex(0, 1), complex(0, -1)], 1e-15);
    expect(found.map(({ beta }) => beta)).toEqual([1, 1]);
  }
});

it("gives the eigenvalues of E⁻¹A", () => {
  forRandom(30, (random) => {
    const n = 2 + random.integer(12);
    const [A, E] = [random.matrix(n), random.orthonormal(n)];
    for (const values of roads) expectSpectrum(values(A, E).map(quotient), eigenvalues(solve(E, A)), 1e-11);
  });
});
