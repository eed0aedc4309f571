import { expect, it } from "vitest";
import { cDistance, complex, eigenvalues, Matrix, range } from "../../src/linalg/index.ts";
import { internalModel } from "../../src/methods/compensators/internal-model.ts";
import { modelMatching } from "../../src/methods/compensators/model-matching/index.ts";
import { decoupling } from "../../src/methods/feedback/decoupling/index.ts";
import { parametricFeedback } from "../../src/methods/feedback/parametric.ts";
import { parametricObserver } from "../../src/methods/observers/parametric.ts";
import { Random } from "../../src/numerics/random.ts";
import { median } from "../../src/numerics/statistics.ts";
import { benchmarkPlants, sweep } from "../support/data.ts";
import { vectorsFor } from "../support/decoupling.ts";
import { call } from "../support/methods.ts";

/** With its modes, their middle speed, and the request for as many of its first inputs and outputs as make it square. */
const plants = benchmarkPlants(30).map((entry) => {
  const { plant, m, p } = entry;
  const controlled = range(Math.min(m, p));
  const narrowed = (rows) => rows?.map((row) => row.slice(0, controlled.length));
  const modes = eigenvalues(Matrix.fromRows(plant.A));
  const speeds = modes.map((mode) => cDistance(mode, complex(plant.dt ? 1 : 0))).filter((speed) => speed > 1e-6);
  const square = { plant: { ...plant, B: narrowed(plant.B), D: narrowed(plant.D) }, controlled };
  return { ...entry, modes, speed: speeds.length > 0 ? median(speeds) : 1, square };
});

function polesAtSpeed({ plant, speed }, count) {
  const rates = range(count).map((k) => 0.93 + 0.31 * k);
  return rates.map((rate) => (plant.dt ? Math.exp(-Math.min(speed, 0.5) * rate) : -speed * rate));
}

/** The plant's own modes, made stable, damped and distinct. */
function dampedModes({ plant, modes, speed }) {
  return modes.map(({ re, im }, i) => {
    const spread = 1 + (0.07 * (i - Number(im < 0))) / modes.length;
    if (!plant.dt) return complex(-spread * (1.3 * Math.abs(re) + 0.3 * speed), im);
    const shrink = 0.8 / (spread * Math.max(1, Math.hypot(re, im)));
    return complex(shrink * re + 0.1 * spread, shrink * im);
  });
}

const CAUSES = ["not-controllable", "not-observable", "not-strictly-proper", "not-right-invertible"];

function expectOutcomes(tally, causes, unresolved) {
  const others = Object.entries(tally).filter(([code]) => !["ok", ...CAUSES, ...causes].includes(code));
  expect(unresolved).toEqual(expect.arrayContaining(others.flatMap(([, names]) => names)));
  expect(tally.ok.length).toBeGreaterThan(60);
}

/** One input moves 15 to 21 poles, or meets zeros thousands of times faster than the poles: the gain is not held. */
const SENSITIVE = ["compleib-cm1-is", "compleib-cse1", "compleib-je2", "ctdsx-3-03"];

const withRows = plants.flatMap((entry) => {
  const counts = call(decoupling, entry.square).body.result?.poleCounts;
  return counts ? [{ ...entry, rowPoles: counts.map((count) => polesAtSpeed(entry, count)) }] : [];
});

it("analyses and decouples", () => {
  expectOutcomes(
    sweep(decoupling, plants, ({ square }) => square),
    [],
    [],
  );
  expectOutcomes(
    sweep(decoupling, withRows, ({ square, rowPoles }) => ({ ...square, rowPoles })),
    ["zero-at-dc"],
    SENSITIVE,
  );
});

it("adds integral action, and follows a decoupled model", () => {
  const regulator = (entry) => ({
    ...entry.square,
    feedback: { Q: 1, R: 1 },
    observer: { noise: { Q: 1, R: 1 } },
    signalPoles: entry.square.controlled.map(() => polesAtSpeed(entry, 1)),
  });
  const follower = (entry) => ({ ...regulator(entry), modelFeedback: { rowPoles: entry.rowPoles } });
  expectOutcomes(sweep(internalModel, plants, regulator), ["resonant-zero"], SENSITIVE);
  expectOutcomes(sweep(modelMatching, withRows, follower), ["resonant-zero"], SENSITIVE);
});

it("assigns random parameter vectors", () => {
  const small = plants.filter(({ n }) => n <= 12);
  const requestOf = (entry, length) => {
    const poles = dampedModes(entry);
    return { plant: entry.plant, poles, parameterVectors: vectorsFor(new Random(1), poles, length) };
  };
  expectOutcomes(
    sweep(parametricFeedback, small, (entry) => ({ ...requestOf(entry, entry.m), controlled: [] })),
    [],
    [],
  );
  expectOutcomes(
    sweep(parametricObserver, small, (entry) => requestOf(entry, entry.p)),
    [],
    [],
  );
});
