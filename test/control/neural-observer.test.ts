import { expect, it } from "vitest";
import { clip } from "../../src/control/neural-observer/constraint.ts";
import { joinedWeights } from "../../src/control/neural-observer/observer.ts";
import { Projection } from "../../src/control/neural-observer/projection.ts";
import { referenceRate } from "../../src/control/neural-observer/reference.ts";
import { dot, featureCounts, Matrix, range, solve, withNetwork } from "../../src/linalg/index.ts";
import { rungeKutta4 } from "../../src/numerics/ode/index.ts";
import { expectNear } from "../support/matchers.ts";
import { forRandom } from "../support/plants.ts";

it("has a tanh that is exact to rounding", () => {
  const biases = [...range(-30_000, 30_000).map((k) => k / 1237), -Infinity, 1e300, NaN];
  const sigma = Matrix.zeros(2 + biases.length, 1);
  withNetwork({ weights: Matrix.zeros(biases.length, 1), biases, inputNeurons: 0 }, 0, (network) => {
    network.activate(new Float64Array(1));
    network.addFeatures(1, sigma, 0);
  });
  expectNear(sigma.getCol(0).slice(2, -1), biases.slice(0, -1).map(Math.tanh), 1e-15);
  expect(sigma.data.at(-1)).toBeNaN();
});

it("evaluates F, its Jacobian and its flow as the equations have them, at every size", () => {
  forRandom(40, (random) => {
    const [n, m, N] = [1 + random.integer(12), random.integer(4), random.integer(10)];
    const activations = { weights: random.matrix(N, n), biases: random.matrix(N, 1).getCol(0), inputNeurons: N >> 1 };
    const { sigma, phi } = featureCounts(activations, m);
    const dynamics = {
      activations,
      A: random.matrix(n),
      driftWeights: random.matrix(n, sigma),
      inputWeights: random.matrix(n, m * phi),
    };
    const [z, v, step] = [random.matrix(n, 1), random.matrix(m, 1).data, random.matrix(n, 1).scale(1e-6)];
    const [F, J, Q, s] = [Matrix.zeros(n, 1), Matrix.zeros(n), Matrix.identity(n), 0.01];
    const [root, moved, expected] = [random.matrix(n), z.clone(), z.clone()];
    const S = root.mulT(root);
    withNetwork(activations, m, (network) => {
      network.load(dynamics.A, joinedWeights(dynamics));
      network.hold(v);
      network.rate(z.data, F.data);
      network.jacobian(J.data);
      network.advance(moved.data, 1, s, { S, Q, largestVariance: 4 });
    });
    rungeKutta4((_, at, out) => out.set(referenceRate(dynamics, at, v).data), n)(0, expected.data, s);
    expectNear(moved, expected, 1e-13);
    const G = J.scale(s)
      .add(J.mul(J), s ** 2 / 2)
      .shift(1);
    const spread = G.mul(root).mulT(G.mul(root)).add(Q, s);
    const shrink = spread.getDiagonal().map((variance) => Math.min(1, 2 / Math.sqrt(variance)));
    expectNear(S, spread.scaleRows(shrink).scaleCols(shrink), 1e-13);
    const exact = (shift) => referenceRate(dynamics, z.add(step, shift).data, v);
    expectNear(F, exact(0), 1e-13);
    expectNear(J.mul(step), exact(1).sub(exact(-1)).scale(0.5), 1e-12);
  });
});

it.each(["box", "simplex"])("projects onto a %s in an ill-conditioned metric", (type) => {
  forRandom(200, (random) => {
    const n = 2 + random.integer(6);
    const zeros = range(n).map(() => 0);
    const constraint = type === "box" ? { type, min: zeros, max: zeros.map(() => 1) } : { type, total: 1 };
    const root = random.orthonormal(n).scaleCols(zeros.map(() => 10 ** random.uniform(-2, 0)));
    const [covariance, start] = [root.mulT(root), random.matrix(n, 1)];
    const nearest = start.clone();
    new Projection(constraint, { stateOffset: zeros, stateScale: zeros.map(() => 1) }).apply(
      nearest.data,
      covariance.data,
    );
    const clipped = nearest.clone();
    clip(constraint, clipped.data);
    expectNear(clipped, nearest, 1e-8);
    // At the nearest point, the distance does not fall towards any corner of the set.
    const gradient = solve(covariance, nearest.sub(start)).getCol(0);
    const least =
      type === "box"
        ? dot(
            gradient,
            gradient.map((g) => Number(g < 0)),
          )
        : Math.min(...gradient);
    expect(dot(gradient, nearest.data) - least).toBeLessThan(1e-6);
  });
});
