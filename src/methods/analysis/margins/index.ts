import { z } from "zod";
import { defineMethod, field, readPlant, withinLimit } from "../../../contract/index.ts";
import { feedback, staticGain } from "../../../control/connect.ts";
import { unstableModes } from "../../../control/marginal.ts";
import { brokenLoop, delayMarginOf, loopCrossings, phaseMarginOf } from "../../../control/margins.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { cAbs, Matrix, range, smallest } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import { type Crossing, type LoopMargins, result } from "./schema.ts";
import { verifyMargins } from "./verify.ts";

function crossingsOf(plant: Plant, loop: number): Crossing[] {
  const { gain, phase } = loopCrossings(plant);
  return [
    ...gain.map((point) => ({
      type: "gain" as const,
      frequency: point.frequency,
      loop,
      phaseMarginDegrees: (180 / Math.PI) * phaseMarginOf(point.value),
      delayMargin: delayMarginOf(point),
    })),
    ...phase.map(({ frequency, value }) => ({ type: "phase" as const, frequency, loop, gainMargin: 1 / cAbs(value) })),
  ].filter((crossing: Crossing) => crossing.gainMargin !== Infinity);
}

/** The least margins among these crossings. Any delay upsets a continuous loop whose gain never falls below 1. */
function leastMargins(crossings: Crossing[], loops: Plant[]): LoopMargins {
  const nearest = (type: Crossing["type"], distance: (crossing: Crossing) => number): Crossing | undefined =>
    crossings.filter((crossing) => crossing.type === type).sort((a, b) => distance(a) - distance(b))[0];
  const phase = nearest("phase", ({ gainMargin = Infinity }) => Math.abs(Math.log(gainMargin)));
  const gain = nearest("gain", ({ phaseMarginDegrees = Infinity }) => Math.abs(phaseMarginDegrees));
  const neverFalls = loops.some(({ D, dt }) => dt === 0 && D.maxAbs() >= 1);
  return {
    gainMargin: phase?.gainMargin ?? Infinity,
    phaseCrossover: phase?.frequency,
    phaseMarginDegrees: gain?.phaseMarginDegrees ?? Infinity,
    gainCrossover: gain?.frequency,
    delayMargin: neverFalls ? 0 : smallest(crossings.map(({ delayMargin = Infinity }) => delayMargin)),
    crossings: crossings.toSorted((a, b) => a.frequency - b.frequency || 0),
  };
}

export const margins = defineMethod({
  route: "analysis/margins",
  summary: "Gain, phase and delay margins of a loop",
  description:
    "The plant is the open loop L, to be closed by unit negative feedback. Crossings come from eigenvalues and are polished on the response, so none falls between the points of a grid; those at zero frequency and at the highest are included. Several loops are taken one at a time, with the others closed.",
  request: z.strictObject({ plant: field.plant("The open loop, with as many outputs as inputs.") }),
  result,
  examples: [
    { name: "Three equal lags", request: { plant: { num: [4], den: [1, 3, 3, 1] } } },
    {
      name: "Two coupled loops",
      request: {
        plant: {
          num: [
            [[4], [1]],
            [[-1], [3]],
          ],
          den: [1, 3, 3, 1],
        },
      },
    },
  ],
  limits: { states: 1000, loopWork: 1e9 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { staticAllowed: true });
    const { n, m, p } = sizesOf(plant);
    if (m !== p)
      throw badField("/plant", `has ${m} inputs and ${p} outputs, but a loop needs as many of each`, "not-square");
    withinLimit(m * Math.max(n, m) ** 3, limits.loopWork, "/plant", "as its loops × states³");
    return plant;
  },
  design: (plant, { progress, warn }) => {
    const { m } = sizesOf(plant);
    const closed = feedback(plant, staticGain(Matrix.identity(m), plant.dt)).A;
    const unstable = unstableModes(closed, plant.dt);
    if (unstable.length > 0) {
      warn(
        "unstable-loop",
        `The closed loop has poles at ${describeValues(unstable)}, which are not stable, so the margins are no measure of safety.`,
      );
    }
    const broken = range(m).map((index) => brokenLoop(plant, index));
    const loops = broken.map((loop, index) => {
      progress(index / m, "loops");
      return leastMargins(crossingsOf(loop, index), [loop]);
    });
    const worst = leastMargins(
      loops.flatMap(({ crossings }) => crossings),
      broken,
    );
    return { ...worst, closedLoopStable: unstable.length === 0, loops: m > 1 ? loops : undefined };
  },
  verify: verifyMargins,
});
