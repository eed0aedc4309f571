import { z } from "zod";
import { atMost, below, counted, defineMethod, field, holds, out, readDescriptorPlant } from "../../contract/index.ts";
import { LARGEST_ERROR, warnOfPlacement } from "../../contract/placement.ts";
import { balancePlant } from "../../control/balance.ts";
import { refuseModes, requireControllable, splitControllable } from "../../control/controllability.ts";
import { algebraicLoop, requireRegular, warnOfAlgebraicLoop } from "../../control/derivative-feedback.ts";
import { placementError, placePoles } from "../../control/place.ts";
import { abscissa, unstableValues } from "../../control/stability.ts";
import {
  balance,
  type Complex,
  cAbs,
  cDiv,
  complex,
  defaultTolerance,
  eigenvalues,
  hcat,
  Matrix,
  maxAbs,
  pencilEigenvalues,
  powerOfTwo,
  quotient,
  rank,
  solve,
} from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";

const reciprocal = (z: Complex): Complex => (cAbs(z) === 0 ? complex(Infinity) : cDiv(complex(1), z));

/** The pair (A⁻¹E, −A⁻¹B), whose state feedback loop is the inverse of the loop under u = −Kẋ. */
function reciprocalPair(A: Matrix, B: Matrix, E: Matrix): { An: Matrix; Bn: Matrix } {
  const rows = A.toRows().map((row) => 1 / powerOfTwo(maxAbs(row)));
  const solved = solve(A.scaleRows(rows), hcat(E, B.neg()).scaleRows(rows));
  return { An: solved.sliceCols(0, A.rows), Bn: solved.sliceCols(A.rows) };
}

function requirePlaceable(An: Matrix, Bn: Matrix): void {
  const { A, B } = balancePlant({
    A: An,
    B: Bn,
    C: Matrix.zeros(0, An.rows),
    D: Matrix.zeros(0, Bn.cols),
    dt: 0,
  }).plant;
  const inputRank = rank(B);
  // A mode of the reciprocal pair at 0 is an infinite one: rank [E B] < n.
  const slack = defaultTolerance(A.rows) * A.norm1();
  refuseModes(
    "not-controllable",
    splitControllable(A, B).modes.map((mode) => reciprocal(cAbs(mode) <= slack ? complex(0) : mode)),
  );
  if (inputRank < B.cols) {
    throw badField(
      "/plant/B",
      `has ${B.cols} columns of rank ${inputRank}: leave out the dependent inputs`,
      "rank-deficient",
      { rank: inputRank },
    );
  }
}

/** The poles of Mẋ = Ax by QZ, which does not scale: the columns are balanced as states, then the rows. */
function pencilPoles(A: Matrix, M: Matrix): Complex[] {
  const { scales } = balance(solve(A, M));
  const [left, right] = [A.scaleCols(scales), M.scaleCols(scales)];
  const rows = left.toRows().map((row) => 1 / powerOfTwo(maxAbs(row)));
  return pencilEigenvalues(left.scaleRows(rows), right.scaleRows(rows)).map(quotient);
}

export const stateDerivative = defineMethod({
  route: "feedback/state-derivative",
  summary: "Place the poles with feedback of the state's derivative",
  description:
    "For sensors that give velocities and accelerations but no displacements: u = −Kẋ on Eẋ = Ax + Bu, where E may be singular (Cardim, Teixeira, Assunção and Faria, 2008). K is unique only for one input.",
  request: z.strictObject({
    plant: field.plant("Continuous, with a regular A. E may be singular."),
    poles: field.spectrum("The n poles wanted, none of them 0."),
  }),
  result: z.strictObject({
    K: out.matrix("The gain of u = −Kẋ, m × n."),
    poles: out.spectrum("The poles of (E + BK)ẋ = Ax."),
    stable: z.boolean().describe("They all lie in the left half plane."),
    loopRadius: out.extended(
      "The spectral radius of KE⁻¹B, the gain of the algebraic loop; infinite for a singular E.",
    ),
  }),
  examples: [
    {
      name: "Damping a mass on a spring from its velocity and acceleration",
      request: {
        plant: {
          A: [
            [0, 1],
            [-100, -0.2],
          ],
          B: [[0], [1]],
        },
        poles: [
          { re: -6, im: 6 },
          { re: -6, im: -6 },
        ],
      },
    },
  ],
  limits: { states: 100 },
  prepare: (fields, limits) => {
    const { plant, E } = readDescriptorPlant(fields.plant, limits, { time: "continuous", outputsOptional: true });
    const atRest = fields.poles.findIndex((pole) => cAbs(pole) === 0);
    if (atRest >= 0)
      throw badField(`/poles/${atRest}`, "must not be 0: the loop has such a pole only if A is singular");
    const n = plant.A.rows;
    return { A: plant.A, B: plant.B, E: E ?? Matrix.identity(n), poles: counted(fields.poles, "/poles", n) };
  },
  design: ({ A, B, E, poles: wanted }, { warn }) => {
    requireRegular(A, "/plant");
    // The reciprocal pair has rounding where this one has zeros, and balancing can make a coupling of that.
    if (E.shift(-1).maxAbs() === 0) requireControllable(A, B);
    const { An, Bn } = reciprocalPair(A, B, E);
    requirePlaceable(An, Bn);
    const K = placePoles(An, Bn, wanted.map(reciprocal));
    const poles = eigenvalues(An.sub(Bn.mul(K))).map(reciprocal);
    const loop = algebraicLoop(K, [B], E);
    warnOfPlacement(warn, wanted, poles, 0);
    warnOfAlgebraicLoop(warn, loop);
    return { K, poles, stable: unstableValues([...wanted, ...poles], 0).length === 0, loopRadius: loop.radius };
  },
  verify: ({ A, B, E, poles: wanted }, { K, poles, stable }) => {
    const found = pencilPoles(A, E.add(B.mul(K)));
    const areFinite = found.every((pole) => Number.isFinite(cAbs(pole)));
    if (!areFinite) return [holds("poles-finite", false)];
    return [
      holds("poles-finite", areFinite),
      atMost("poles-placed", placementError(wanted, found), LARGEST_ERROR),
      atMost("poles-of-loop", placementError(wanted, poles), LARGEST_ERROR),
      ...(stable || abscissa(wanted) < 0 ? [below("closed-loop-stable", abscissa(found), 0)] : []),
    ];
  },
});
