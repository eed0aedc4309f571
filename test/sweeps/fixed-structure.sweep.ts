import { expect, it } from "vitest";
import { cAbs, eigenvalues, Matrix, range } from "../../src/linalg/index.ts";
import { fixedStructure } from "../../src/methods/compensators/fixed-structure/index.ts";
import { median } from "../../src/numerics/statistics.ts";
import { benchmarkPlants, sweep } from "../support/data.ts";
import { lag } from "../support/tuning.ts";

/** Each continuous plant on up to two of its inputs and outputs, with a lag at its middle speed for a reference. */
const plants = benchmarkPlants(4)
  .filter(({ plant }) => !plant.dt)
  .map(({ name, plant: { A, B, C, E }, m, p }) => {
    const loops = Math.min(m, p, 2);
    const speeds = eigenvalues(Matrix.fromRows(A)).map(cAbs);
    const speed = speeds.some((w) => w > 1e-6) ? median(speeds.filter((w) => w > 1e-6)) : 1;
    const plant = { A, B: Matrix.fromRows(B).sliceCols(0, loops), C: C.slice(0, loops), E };
    return { name, request: { plant, structure: { type: "pi" }, referenceLoop: { closedLoop: lag(loops, speed) } } };
  });

function expectOutcomes(tally, causes, leastAnswers) {
  expect(["ok", ...causes]).toEqual(expect.arrayContaining(Object.keys(tally)));
  expect(tally.ok.length).toBeGreaterThanOrEqual(leastAnswers);
}

/** A search that found nothing says so; a computation that broke down has no evidence. */
function expectSearched({ name }, { body }) {
  if (body.code === "not-converged") expect(body.evidence?.decayRate, name).toBeGreaterThan(0);
}

it("tunes a PI, and then undoes a drift of the actuators by either criterion", () => {
  const tuned = [];
  const tally = sweep(
    fixedStructure,
    plants,
    ({ request }) => request,
    (entry, outcome) => {
      expectSearched(entry, outcome);
      if (outcome.status === 200) tuned.push({ ...entry, gains: outcome.body.result.gains });
    },
  );
  expectOutcomes(tally, ["not-converged"], 10);
  for (const criterion of ["h2", "lq"]) {
    const drifted = ({ request: { plant, structure }, gains }) => {
      const B = plant.B.scaleCols(range(plant.B.cols).map((j) => 1.7 - j));
      return { plant: { ...plant, B }, structure, referenceLoop: { plant, gains }, criterion };
    };
    const expectUndone = ({ name, gains }, { body }) => {
      expect(body.result?.adaptability, name).toBe("complete");
      expect((1.7 * body.result.gains.ki[0][0]) / gains.ki[0][0], name).toBeCloseTo(1, 3);
    };
    sweep(fixedStructure, tuned, drifted, expectUndone);
  }
});

it("tunes a static gain within a peak gain", () => {
  const fields = { structure: { type: "custom", A: [], C: [] }, maxHinfNorm: 3 };
  const tally = sweep(fixedStructure, plants, ({ request }) => ({ ...request, ...fields }), expectSearched);
  expectOutcomes(tally, ["not-converged"], 10);
});

it("fits coefficients, which seldom gives a stable loop", () => {
  const tally = sweep(fixedStructure, plants, ({ request }) => ({ ...request, criterion: "lq" }));
  expectOutcomes(tally, ["unstable-design"], 2);
});
