// Plants whose decoupling structure is known by construction.
import { series } from "../../src/control/connect.ts";
import { blockDiagonal, cExp, complex, cScale, Matrix, range } from "../../src/linalg/index.ts";
import { companion, polyFromRoots, polyPad } from "../../src/numerics/polynomial.ts";
import { randomPoles } from "./fractions.ts";

/** Continuous roots as they are in this time base. */
export const inTimeBase = (roots, dt) =>
  roots.map((root) => (typeof root === "number" ? complex(root) : root)).map((s) => (dt > 0 ? cExp(cScale(s, dt)) : s));

/** Separate channels, each with its own `zeros` and relative `degree`, under a random feedback and mix of inputs. */
export function plantWithRows(random, rows, dt = 0) {
  const channels = rows.map(({ zeros, degree }) => {
    const n = zeros.length + degree;
    return {
      A: companion(polyFromRoots(randomPoles(random, n, dt))),
      B: Matrix.identity(n).sliceCols(0, 1),
      C: Matrix.row(polyPad(polyFromRoots(inTimeBase(zeros, dt)), n)),
    };
  });
  const [A, B, C] = ["A", "B", "C"].map((name) => blockDiagonal(...channels.map((channel) => channel[name])));
  const feedback = B.mul(random.matrix(B.cols, A.rows)).scale(0.3);
  return { A: A.add(feedback), B: B.mul(random.orthonormal(B.cols)), C, D: Matrix.zeros(B.cols), dt };
}

/** The plant followed by I − (zero + 1)/(s + 1)·ddᵀ, which adds this zero and ties together the rows in `direction`. */
export function withSharedZero(plant, zero, direction) {
  const d = Matrix.column(direction).scale(1 / Math.hypot(...direction));
  const [{ re: at }, { re: pole }] = inTimeBase([zero, -1], plant.dt);
  const filter = { A: Matrix.identity(1, pole), B: d.t(), C: d.scale(pole - at), D: Matrix.identity(d.rows) };
  return series(plant, { ...filter, dt: plant.dt });
}

export const polesFor = (random, counts, dt = 0) => counts.map((count) => randomPoles(random, count, dt));

/** Real vectors for real poles, and conjugate ones for the pairs, which must be adjacent. */
export function vectorsFor(random, poles, length) {
  const vectors = [];
  for (const { im } of poles) {
    const fresh = () => range(length).map(() => complex(random.uniform(-1, 1), im && random.uniform(-1, 1)));
    vectors.push(im < 0 ? vectors.at(-1).map((entry) => complex(entry.re, -entry.im)) : fresh());
  }
  return vectors;
}
