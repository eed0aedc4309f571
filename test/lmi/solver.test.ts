import { describe, expect, it } from "vitest";
import { solveLyapunov } from "../../src/control/lyapunov.ts";
import { Matrix, norm2, range, sum, symmetricEigenvalues } from "../../src/linalg/index.ts";
import { affineSum, LmiModel, normAtMost, satisfies, solveLmi, Variable } from "../../src/lmi/index.ts";
import { initialCone } from "../../src/lmi/solver/cone.ts";
import { assembleSchur } from "../../src/lmi/solver/schur.ts";
import { expectNear } from "../support/matchers.ts";
import { forRandom, randomPlant } from "../support/plants.ts";

describe("the structured Schur complement", () => {
  it("equals the one formed from every Fᵢ, for all kinds of variable and term", () => {
    forRandom(8, (random) => {
      const variables = [Variable.symmetric(3), Variable.skew(3), Variable.diagonal(3), Variable.full(2, 3)];
      const term = (X, n) => X.premul(random.matrix(n, X.rows)).mul(random.matrix(X.cols, n));
      const constraints = [4, 5, 1].map((n) => {
        const terms = range(1 + random.integer(6)).map(() => term(variables[random.integer(4)], n));
        const traces = variables[0].trace().times(random.matrix(n));
        return affineSum([...terms, term(variables[3], n).t(), traces]).ge(1);
      });
      const { blocks, unknowns, scaling } = new LmiModel({ constraints });
      const cones = blocks.map((block, k) => {
        const R = random.matrix(block.order);
        return initialCone(block, scaling.units[k]).centeredAt(R.tMul(R).shift(1));
      });
      const images = range(unknowns.count).map((i) => {
        const values = unknowns.valuesOf(new Float64Array(unknowns.count).fill(1, i, i + 1));
        return cones.map((cone, k) => cone.scalePrimal(constraints[k].F.linearAt(values).symmetricPart()));
      });
      const H = Matrix.zeros(unknowns.count);
      assembleSchur(H, cones);
      const expected = H.map((entry, i, j) => (i > j ? entry : sum(images[i].map((F, k) => F.dot(images[j][k])))));
      expectNear(H, expected, 1e-12);
    });
  });
});

describe("solveLmi", () => {
  it("finds the solution of a Lyapunov equation, by an inequality and by an equality", () => {
    forRandom(6, (random) => {
      const { A } = randomPlant(random, { n: 2 + random.integer(7), stable: true });
      const P = Variable.symmetric(A.rows);
      for (const constraint of [P.mul(A).he().le(-1), P.mul(A).he().eq(-1)]) {
        const { values } = solveLmi({ constraints: [P.gt(0), constraint], minimize: P.trace() });
        expectNear(P.at(values), solveLyapunov(A.t(), Matrix.identity(A.rows)), 1e-6);
      }
    });
  });

  it("bears unknowns that do not enter independently", () => {
    forRandom(5, (random) => {
      const S = random.matrix(4).symmetricPart();
      const X = Variable.full(4, 4);
      const { status, objective } = solveLmi({ constraints: [X.he().ge(S), X.he().ge(0)], minimize: X.he().trace() });
      expect(status).toBe("optimal");
      expectNear(objective, sum(symmetricEigenvalues(S).filter((value) => value > 0)), 1e-6);
    });
  });

  it("finds the distance to the symmetric matrices in the spectral norm", () => {
    forRandom(5, (random) => {
      const M = random.matrix(5);
      const [X, t] = [Variable.symmetric(5), Variable.scalar()];
      const constraints = [normAtMost(X.sub(M), t)];
      const { objective, values } = solveLmi({ constraints, maximize: t.neg() });
      expectNear(-objective, norm2(M.sub(M.symmetricPart())), 1e-6);
      expect(satisfies(constraints, values)).toBe(true);
    });
  });
});
