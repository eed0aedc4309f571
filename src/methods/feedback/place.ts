import { z } from "zod";
import { atLeast, type Check, counted, defineMethod, field, out, readPlant } from "../../contract/index.ts";
import { placementChecks, warnOfPlacement } from "../../contract/placement.ts";
import { placePoles } from "../../control/place.ts";
import { type Complex, cAbs, conditionNumber, defaultTolerance, eigen, type Matrix, norm } from "../../linalg/index.ts";

/** The eigenvalues, and the condition number of the unit eigenvectors: for a pair, √2·[Re x, Im x] is as [x, x̄]. */
function eigenstructure(F: Matrix): { poles: Complex[]; conditioning: number } {
  const { values, right } = eigen(F);
  const vectors = right.re.map((re, i, j) => {
    return values[j].im === 0 ? re : Math.SQRT2 * (values[j].im > 0 ? re : right.im.get(i, j));
  });
  return { poles: values, conditioning: conditionNumber(vectors) };
}

/** F = XΛX⁻¹ gives ‖F‖ ≤ cond(X)·‖Λ‖ in the Frobenius norm, which needs no eigenvector. */
function conditioningCheck(F: Matrix, poles: readonly Complex[], conditioning: number): Check {
  const rounding = defaultTolerance(F.rows);
  const bound = F.norm() / (norm(poles.map(cAbs)) + rounding * F.norm() || 1);
  return atLeast("conditioning-bound", conditioning, bound * (1 - 1e-6));
}

export const place = defineMethod({
  route: "feedback/place",
  summary: "Place the poles by state feedback",
  description:
    "The gain of u = −Kx that gives A − BK the wanted poles, which may repeat any number of times. With several inputs, the freedom that is left makes the poles insensitive to errors in the model.",
  request: z.strictObject({
    plant: field.plant("The plant. Its outputs are not used."),
    dt: field.samplePeriod,
    poles: field.spectrum("The n poles wanted. They must include any mode that no input moves."),
  }),
  result: z.strictObject({
    K: out.matrix("The gain in u = −Kx, m × n."),
    poles: out.spectrum("The eigenvalues of A − BK."),
    conditioning: out.extended(
      "The condition number of the unit eigenvectors of A − BK: a change Δ of the loop moves no pole by more than this times ‖Δ‖. It is 1 at best, and huge or infinite where a repeated pole lacks eigenvectors.",
    ),
  }),
  examples: [
    {
      name: "A chemical reactor with two inputs",
      request: {
        plant: {
          A: [
            [1.38, -0.2077, 6.715, -5.676],
            [-0.5814, -4.29, 0, 0.675],
            [1.067, 4.273, -6.654, 5.893],
            [0.048, 4.273, 1.343, -2.104],
          ],
          B: [
            [0, 0],
            [5.679, 0],
            [1.136, -3.146],
            [1.136, 0],
          ],
        },
        poles: [-0.2, -0.5, -5.0566, -8.6659],
      },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { outputsOptional: true, dt: fields.dt });
    return { plant, wanted: counted(fields.poles, "/poles", plant.A.rows) };
  },
  design: ({ plant: { A, B, dt }, wanted }, { warn }) => {
    const K = placePoles(A, B, wanted, dt);
    const { poles, conditioning } = eigenstructure(A.sub(B.mul(K)));
    warnOfPlacement(warn, wanted, poles, dt);
    return { K, poles, conditioning };
  },
  verify: ({ plant: { A, B, dt }, wanted }, { K, poles, conditioning }) => {
    const F = A.sub(B.mul(K));
    return [...placementChecks(F, wanted, poles, dt), conditioningCheck(F, poles, conditioning)];
  },
});
