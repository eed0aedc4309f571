import { expect, it } from "vitest";
import { abscissa, spectralRadius } from "../../src/control/stability.ts";
import { eigenvalues, Matrix } from "../../src/linalg/index.ts";
import { structural } from "../../src/methods/analysis/structural/index.ts";
import { zeroDynamics } from "../../src/methods/analysis/zero-dynamics/index.ts";
import { benchmarkPlants, dualOf, readData, sweep } from "../support/data.ts";
import { expectSpectrum } from "../support/matchers.ts";
import { call } from "../support/methods.ts";

const published = readData("plants-zeros.json");
const plants = benchmarkPlants(Number(process.env.LARGEST_ORDER ?? 100)).filter(({ m, p }) => Math.max(m, p) <= 30);

it("splits every strictly proper plant and its dual, and finds the listed zeros", () => {
  const both = plants.flatMap((entry) => [entry, { ...entry, plant: dualOf(entry.plant) }]);
  const tally = sweep(
    zeroDynamics,
    both,
    ({ plant }) => ({ plant }),
    ({ name }, { body: { result } }) => {
      if (!result || !published[name]) return;
      expect(result.normalRank, name).toBe(published[name].normalRank);
      // The list gives repeated zeros to about three digits.
      expectSpectrum(result.zeros, published[name].zeros, 1e-3);
    },
  );
  expect(Object.keys(tally).sort()).toEqual(["not-strictly-proper", "ok"]);
});

it("gives no structural verdict that the plant's numbers contradict, unless it warns of tied entries", () => {
  const seen = {};
  const note = (key) => Object.assign(seen, { [key]: (seen[key] ?? 0) + 1 });
  const compare = ({ name, plant }, { body: { result, warnings } }) => {
    const { poleStructure, zeroStructure } = result;
    if (poleStructure.sign === "not-stable") {
      const poles = eigenvalues(Matrix.fromRows(plant.A));
      expect(abscissa(poles), name).toBeGreaterThanOrEqual(-1e-12 * spectralRadius(poles));
      note("not-stable");
    }
    const numbers = call(zeroDynamics, { plant }).body.result;
    if (!numbers) return;
    expect(numbers.normalRank, name).toBeLessThanOrEqual(result.normalRank);
    if (result.normalRankIsStrong) expect(numbers.normalRank, name).toBe(result.normalRank);
    for (const level of ["structural", "strong", "sign"].filter((key) => zeroStructure[key] !== "inconclusive")) {
      const agrees =
        zeroStructure[level] === "minimum-phase" ? numbers.systemZeros.length === 0 : !numbers.systemMinimumPhase;
      const isExcused = level === "structural" && warnings.some(({ code }) => code === "generic-only");
      expect(agrees || isExcused, `${name}, ${level}`).toBe(true);
      note(`${level} ${agrees ? "borne out" : "excused"}`);
    }
  };
  const tally = sweep(
    structural,
    plants.filter(({ plant }) => !plant.E && !plant.dt),
    ({ plant: { A, B, C, D } }) => ({ pattern: { A, B, C, D }, signed: true }),
    compare,
  );
  console.log(seen);
  expect(Object.keys(tally)).toEqual(["ok"]);
});
