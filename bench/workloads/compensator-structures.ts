import type { Plant } from "../../src/control/plant.ts";
import { complex, Matrix, range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { vectorsFor } from "../../test/support/decoupling.ts";
import { randomPoles } from "../../test/support/fractions.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

/** A square plant that dissipates energy, so that all its zeros are stable and each row takes one pole. */
function passivePlant(n: number, m: number): Plant {
  const { A, B, D, dt } = randomPlant(new Random(n), { n, m, p: m });
  return { A: A.sub(A.t()).sub(Matrix.identity(n, 0.5)), B, C: B.t(), D, dt };
}

const rowPoles = (m: number) => range(m).map((i) => [-1 - i / m]);

const parametric = (n: number, m: number) => () => {
  const random = new Random(n);
  const poles = randomPoles(random, n);
  return { plant: randomPlant(random, { n, m, p: m }), poles, parameterVectors: vectorsFor(random, poles, m) };
};

const decoupled = (n: number, m: number) => () => ({ plant: passivePlant(n, m), rowPoles: rowPoles(m) });

const regulator = (n: number, m: number) => ({
  plant: passivePlant(n, m),
  feedback: { Q: 1, R: 1 },
  observer: { noise: { Q: 1, R: 1 } },
});

/** A step and two sines. */
const continuousSignals = (n: number, m: number) => ({
  ...regulator(n, m),
  signal: [1, 0, 5, 0, 4, 0],
  signalPoles: range(m).map(() => [-1, ...[1, -1, 2, -2].map((im) => complex(-0.5, im))]),
});

/** Any signal with a period of q samples. */
const periodicSignals = (n: number, m: number, q: number) => {
  const periodic = (pole: number) => [1, ...range(q - 1).map(() => 0), -pole];
  const signalDenominator = range(m).map((i) => range(m).map((j) => (i === j ? periodic(0.5) : [0])));
  return { ...regulator(n, m), dt: 0.5, signal: periodic(1), signalDenominator };
};

function rows(route: string, usual: () => unknown, limit: () => unknown, sizes: [string, string]): Workload[] {
  return [
    { route, kind: "usual", size: sizes[0], request: usual },
    { route, kind: "limit", size: sizes[1], request: limit },
  ];
}

const PLANT_SIZES: [string, string] = ["n = 12, m = p = 4", "n = 200, m = p = 50"];
const SIGNAL_SIZES: [string, string] = ["n = 12, m = 4, q = 5", "n = 200, m = 20, q = 20"];

export const workloads: Workload[] = [
  ...rows("feedback/parametric", parametric(12, 4), parametric(200, 50), PLANT_SIZES),
  ...rows("observers/parametric", parametric(12, 4), parametric(200, 50), PLANT_SIZES),
  ...rows("feedback/decoupling", decoupled(12, 4), decoupled(200, 50), PLANT_SIZES),
  ...rows(
    "compensators/internal-model",
    () => continuousSignals(12, 4),
    () => periodicSignals(200, 20, 20),
    SIGNAL_SIZES,
  ),
  ...rows(
    "compensators/model-matching",
    () => ({ ...continuousSignals(12, 4), modelFeedback: { rowPoles: rowPoles(4) } }),
    () => ({ ...periodicSignals(200, 20, 20), modelFeedback: { rowPoles: range(20).map(() => [0.5]) } }),
    SIGNAL_SIZES,
  ),
];
