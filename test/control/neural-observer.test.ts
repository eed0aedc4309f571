import { expect, it } from "vitest";
import { clip } from "../../src/control/neural-observer/constraint.ts";
import { Network } from "../../src/control/neural-observer/network.ts";
import { featureCounts, joinedWeights } from "../../src/control/neural-observer/observer.ts";
import { Projection } from "../../src/control/neural-observer/projection.ts";
import { referenceRate } from "../../src/control/neural-observer/reference.ts";
import { tanhInPlace } from "../../src/control/neural-observer/tanh.ts";
import { dot, Matrix, range, solve } from "../../src/linalg/index.ts";
import { expectNear } from "../support/matchers.ts";
import { forRandom } from "../support/plants.ts";

it("has a tanh that is exact to rounding", () => {
  const values = Float64Array.from(range(-30_000, 30_000), (k) => k / 1237);
  const exact = Array.from(values, Math.tanh);
  tanhInPlace(values, 0);
  expectNear([...values], exact, 1e-15);
});

it("evaluates F and its Jacobian as the equations have them, at every size", () => {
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
    const [network, F, J] = [new Network(activations), Matrix.zeros(n, 1), Matrix.zeros(n)];
    network.hold(dynamics.A, joinedWeights(dynamics), v);
    network.rate(z.data, F.data);
    network.jacobian(J.data);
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
