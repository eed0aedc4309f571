import { expect, it } from "vitest";
import { balancePlant } from "../../src/control/balance.ts";
import { dual, systemMatrix } from "../../src/control/plant.ts";
import { readRequest } from "../../src/formats/request.ts";
import { ComplexMatrix, complexSvd, hcat, Matrix } from "../../src/linalg/index.ts";
import { multipurpose } from "../../src/methods/compensators/multipurpose/index.ts";
import { benchmarkPlants, dualOf, sweep } from "../support/data.ts";

const plants = benchmarkPlants(60).map(({ name, plant, m, p }) => {
  const sampled = JSON.parse(JSON.stringify({ plant: p > m ? dualOf(plant) : plant, dt: plant.dt ? undefined : 0.05 }));
  return { name, sampled };
});

/** M less z on its first n diagonal entries has dependent rows. */
function expectRankDrop(name, M, n, z) {
  const E = Matrix.build(M.rows, M.cols, (i, j) => Number(i === j && i < n));
  const { values } = complexSvd(new ComplexMatrix(M.add(E, -z.re), E.scale(-z.im)));
  expect(values[M.rows - 1], name).toBeLessThan(1e-7 * values[0]);
}

/** The modes and zeros that a refusal names are there, by singular values. */
function expectTrueCause({ name, sampled }, { body: { code, evidence } }) {
  if (!["not-controllable", "not-observable", "resonant-zero"].includes(code)) return;
  const { plant } = balancePlant(readRequest(multipurpose, sampled).plant);
  const { A, B } = code === "not-observable" ? dual(plant) : plant;
  for (const mode of evidence.modes ?? []) expectRankDrop(name, hcat(A, B), A.rows, mode);
  for (const zero of evidence.zeros ?? []) expectRankDrop(name, systemMatrix(plant), A.rows, zero);
}

const CAUSES = ["not-controllable", "not-observable", "not-right-invertible", "resonant-zero"];
const UNRESOLVED = {
  /** A number of zeros that changes with the rank tolerance; a sampled chain of 21 integrators. */
  "not-converged": ["compleib-ac13", "ctdsx-3-03"],
  /** Each loop must carry unstable zeros that its output barely sees, which takes gains that rounding spoils. */
  "verification-failed": ["compleib-dlr2"],
};

it.each([
  ["finds the structure", {}],
  ["designs for a measured state", { poles: 0.7 }],
  ["designs with a Kalman predictor", { poles: 0.7, observer: { noise: { Q: 1, R: 1 } } }],
])("%s, or names what rules it out", (_, fields) => {
  const tally = sweep(multipurpose, plants, ({ sampled }) => ({ ...sampled, ...fields }), expectTrueCause);
  const others = Object.entries(tally).filter(([code]) => !["ok", ...CAUSES].includes(code));
  for (const [code, names] of others) expect(UNRESOLVED[code] ?? [], code).toEqual(expect.arrayContaining(names));
  expect(tally.ok.length).toBeGreaterThan(90);
});
