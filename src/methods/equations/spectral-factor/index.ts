import { z } from "zod";
import { defineMethod, out } from "../../../contract/index.ts";
import { PolynomialMatrix } from "../../../numerics/polynomial-matrix.ts";
import { spectralFactorOf } from "./factor.ts";
import { limits, prepare, request } from "./prepare.ts";
import { factorChecks } from "./verify.ts";

export const spectralFactor = defineMethod({
  route: "equations/spectral-factor",
  summary: "The stable factor of a polynomial spectrum",
  description:
    "For a para-Hermitian H that is positive definite on the imaginary axis or the unit circle: the polynomial matrix F with H = F(−s)ᵀF(s) or F(1/z)ᵀF(z) whose determinant has only stable roots. F is column reduced, and its leading coefficients form an upper triangular matrix with a positive diagonal, which makes it unique. The left factor is the transposed right factor of the transposed H.",
  request,
  result: z.strictObject({
    factor: out.polynomialMatrix("F. Each entry of column j (left: row j) has δⱼ + 1 coefficients."),
    degrees: out.indices("δⱼ, the degrees of its columns (left: rows)."),
    zeros: out.spectrum("The roots of its determinant."),
  }),
  examples: [
    { name: "The optimal poles of a double integrator: s⁴ + 1", request: { spectrum: [[[1, 0, 0, 0, 1]]] } },
    {
      name: "The innovations model of two correlated moving averages",
      request: {
        spectrum: [
          [
            [0.5, 2, 0.5],
            [0.3, 0.4, 0],
          ],
          [
            [0, 0.4, 0.3],
            [-0.2, 1, -0.2],
          ],
        ],
        dt: 1,
        side: "left",
      },
    },
  ],
  limits,
  prepare,
  design: (spectrum) => {
    const { degrees, isLeft } = spectrum;
    const { F, zeros } = spectralFactorOf(spectrum);
    return { factor: isLeft ? F.t().padRows(degrees) : F.padColumns(degrees), degrees, zeros };
  },
  verify: (spectrum, { factor, degrees, zeros }) => {
    const F = PolynomialMatrix.fromRows(factor);
    return factorChecks(spectrum, spectrum.isLeft ? F.t() : F, degrees, zeros);
  },
});
