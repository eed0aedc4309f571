import { defineMethod } from "../../../contract/index.ts";
import { fractionCheck } from "../../../contract/polynomial-matrix.ts";
import { FINEST_TOLERANCE, type Fraction, popovFraction, rightFraction } from "../../../control/fractions/popov.ts";
import { columnReduced, controllerForm } from "../../../control/fractions/realize.ts";
import { minimalRealization } from "../../../control/minimal.ts";
import { dual, type Plant } from "../../../control/plant.ts";
import { eigenvalues, sum } from "../../../linalg/index.ts";
import { type GivenFraction, limits, prepare, type Result, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

/** A coupling that is faint beside the plant's norm can still carry its response. Then no chain may end at it. */
function coprimeFraction(plant: Plant): Fraction {
  const usual = rightFraction(plant);
  if (fractionCheck("response", plant, usual.N, usual.D).passed) return usual;
  return rightFraction(plant, popovFraction(plant, undefined, FINEST_TOLERANCE));
}

function fractionsOf(given: Plant): Result {
  const { plant } = minimalRealization(given);
  const [right, left] = [coprimeFraction(plant), coprimeFraction(dual(plant))];
  return {
    right: { N: right.N.padColumns(right.degrees), D: right.D.padColumns(right.degrees), degrees: right.degrees },
    left: { N: left.N.t().padRows(left.degrees), D: left.D.t().padRows(left.degrees), degrees: left.degrees },
    order: plant.A.rows,
    poles: eigenvalues(plant.A),
    plant,
  };
}

/** A fraction is coprime just when its controller form is minimal. */
function fromFraction({ isLeft, N, D, dt }: GivenFraction): Result {
  const realized = controllerForm(columnReduced(N, D), dt);
  const fractions = fractionsOf(isLeft ? dual(realized) : realized);
  const [degrees, roots] = [D.columnDegrees(), realized.A.rows];
  return { ...fractions, given: { degrees, reduced: roots === sum(degrees), coprime: fractions.order === roots } };
}

export const mfd = defineMethod({
  route: "models/mfd",
  summary: "A plant as right and left matrix fractions",
  description:
    "The coprime fractions G = N·D⁻¹ = D̄⁻¹·N̄ of a plant, or of any other fraction, with a minimal realization. Both are in Popov form, which is unique: Dⱼⱼ is monic of degree δⱼ, the rest of row j has lower degree, and the columns' leading coefficients form a unit upper triangular matrix. The left form is the transposed right form of the transposed plant.",
  request,
  result,
  examples: [
    {
      name: "A distillation column with two products",
      request: {
        plant: {
          num: [
            [[12.8], [-18.9]],
            [[6.6], [-19.4]],
          ],
          den: [
            [
              [16.7, 1],
              [21, 1],
            ],
            [
              [10.9, 1],
              [14.4, 1],
            ],
          ],
        },
      },
    },
    {
      name: "Two masses on springs, from their equations of motion",
      request: {
        fraction: {
          side: "left",
          D: [
            [
              [2, 0.4, 30],
              [-0.2, -10],
            ],
            [
              [-0.2, -10],
              [1, 0.2, 10],
            ],
          ],
          N: [[[1]], [[0]]],
        },
      },
    },
  ],
  limits,
  prepare,
  design: (given) => ("plant" in given ? fractionsOf(given.plant) : fromFraction(given.fraction)),
  verify,
});
