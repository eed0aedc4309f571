import { z } from "zod";
import {
  atMost,
  type Check,
  defineMethod,
  field,
  independentSingularValues,
  out,
  readPlant,
  withinLimit,
} from "../../contract/index.ts";
import { evaluationGap } from "../../contract/same-response.ts";
import { gainAtRealPoint } from "../../control/connect.ts";
import { denseEvaluator, frequencyPoint, highestFrequency, preciseEvaluator } from "../../control/frequency.ts";
import { largestGrid, resolvingGrid } from "../../control/frequency-grid.ts";
import { isSingularToRounding } from "../../control/marginal.ts";
import { minimalRealization } from "../../control/minimal.ts";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { plottedPoles, restoredAt } from "../../control/pole-conditions.ts";
import { roundingSlack } from "../../control/stability.ts";
import { steadyPoint } from "../../control/zero-conditions.ts";
import { invariantZeros } from "../../control/zeros.ts";
import {
  attempt,
  block,
  type ComplexMatrix,
  cDistance,
  complexSingularValues,
  eigenvalues,
  largest,
  Matrix,
  maxAbs,
  range,
} from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";

const TOLERANCE = 1e-8;

/** A response whose error may be above this fraction of it earns a warning. */
const DOUBTFUL = 1e-4;

function defaultGrid(plant: Plant): number[] {
  const structure = plant.D.data.length === 1 ? attempt(() => invariantZeros(plant)) : undefined;
  const zeros = structure ? restoredAt(steadyPoint(plant.dt), structure.zeros, structure.slack) : [];
  return resolvingGrid([...plottedPoles(plant.A, plant.dt), ...zeros], plant.dt);
}

/** The plant, or its minimal part if one of the frequencies is on a pole. One on a pole of that part is refused. */
function withoutPolesAt(plant: Plant, frequencies: readonly number[]): Plant {
  const points = frequencies.map((frequency) => frequencyPoint(frequency, plant.dt));
  const slack = 4 * roundingSlack(plant.A);
  const firstOnPole = (A: Matrix, isRealPole: (s: number) => boolean) => {
    const poles = eigenvalues(A);
    const real = [...new Set(points.filter(({ im }) => im === 0).map(({ re }) => re))].filter(isRealPole);
    return points.findIndex((s) =>
      s.im === 0 ? real.includes(s.re) : poles.some((pole) => pole.im !== 0 && cDistance(pole, s) <= slack),
    );
  };
  if (firstOnPole(plant.A, (s) => isSingularToRounding(plant.A.shift(-s), plant.A.abs())) < 0) return plant;
  const minimal = minimalRealization(plant).plant;
  const k = firstOnPole(minimal.A, (s) => !gainAtRealPoint(plant, s));
  if (k < 0) return minimal;
  throw badField(
    `/frequencies/${k}`,
    "is on a pole of the plant, where the response is infinite: leave it out or move it",
  );
}

/** Those of G, from the real matrix [Re −Im; Im Re], which has each of them twice. */
function singularValuesByEmbedding({ re, im }: ComplexMatrix): number[] {
  const embedding = block([
    [re, im.neg()],
    [im, re],
  ]);
  return independentSingularValues(embedding).filter((_, k) => k % 2 === 0);
}

/** Dense solves at frequencies spread over the list: at all of a short list, and at fewer as the plant grows. */
function verifyResponse(plant: Plant, frequencies: number[], values: ComplexMatrix[], singular: Matrix): Check[] {
  const { n, m, p } = sizesOf(plant);
  const count = Math.min(frequencies.length, 200, Math.max(4, Math.floor(2e6 / (n + m + p) ** 3)));
  const picked = range(count).map((k) => Math.round((k * (frequencies.length - 1)) / Math.max(1, count - 1)));
  const [dense, swept] = [denseEvaluator(plant), preciseEvaluator(plant)];
  const responseGap = (k: number) => {
    const s = frequencyPoint(frequencies[k], plant.dt);
    return evaluationGap(dense(s), { value: values[k], error: swept(s).error }, TOLERANCE);
  };
  const singularGap = (k: number) =>
    maxAbs(singularValuesByEmbedding(values[k]).map((value, i) => value - singular.get(k, i))) /
    (values[k].norm() || 1);
  return [
    atMost("response-by-dense-solve", largest(picked.map(responseGap)), TOLERANCE),
    atMost("singular-values", largest(picked.map(singularGap)), 1e-11),
  ];
}

export const frequencyResponse = defineMethod({
  route: "analysis/frequency-response",
  summary: "The response at each frequency, with its singular values",
  description:
    "G(jω), or G(e^(jω·dt)) for a discrete plant. Each value is corrected against the plant as it was sent, so it keeps its digits far down a roll-off and next to an integrator.",
  request: z.strictObject({
    plant: field.plant(),
    frequencies: field
      .vector("In rad/s, in any order. By default a grid that spans the poles and resolves every resonance.")
      .optional(),
  }),
  result: z.strictObject({
    frequencies: out.vector("In rad/s."),
    frequencyResponse: z
      .array(out.complexMatrix("The response at one frequency, p × m."))
      .describe("One for each frequency."),
    singularValues: out.matrix("A row for each frequency, falling."),
  }),
  examples: [
    { name: "A resonance", request: { plant: { num: [100], den: [1, 0.4, 100] } } },
    {
      name: "Chosen frequencies",
      request: { plant: { num: [0.2], den: [1, -0.8], dt: 0.1 }, frequencies: [0, 1, 10] },
    },
  ],
  limits: { states: 1000, frequencies: 100_000, entries: 1_000_000, sweepWork: 2e10 },
  prepare: ({ plant: given, frequencies }, limits) => {
    const plant = readPlant(given, limits, { staticAllowed: true });
    const { n, m, p } = sizesOf(plant);
    if (frequencies?.length === 0) throw badField("/frequencies", "must hold at least one frequency");
    const count = frequencies?.length ?? largestGrid(m * p === 1 ? 2 * n : n);
    const pointer = frequencies ? "/frequencies" : "/plant";
    withinLimit(count, limits.frequencies, pointer, "frequencies");
    withinLimit(count * m * p, limits.entries, pointer, "entries over all frequencies");
    withinLimit(count * n * n * (m + p), limits.sweepWork, pointer, "as frequencies × states² × (inputs + outputs)");
    return { plant: frequencies ? withoutPolesAt(plant, frequencies) : plant, frequencies };
  },
  design: ({ plant, frequencies = defaultGrid(plant) }, { progress, warn }) => {
    const evaluate = preciseEvaluator(plant);
    const doubtful: number[] = [];
    const values = frequencies.map((frequency, k) => {
      progress(k / frequencies.length, "frequencies");
      const { value, error } = evaluate(frequencyPoint(frequency, plant.dt));
      if (value.norm() > 0 && error.norm() > DOUBTFUL * value.norm()) doubtful.push(frequency);
      return value;
    });
    if (doubtful.length > 0) {
      warn(
        "response-near-rounding",
        `At ${doubtful.length} of the frequencies, first at ${doubtful[0]} rad/s, rounding may reach the first four digits of the response.`,
      );
    }
    if (maxAbs(frequencies) > highestFrequency(plant.dt) * (1 + 1e-12)) {
      warn(
        "above-nyquist",
        `Above ${highestFrequency(plant.dt)} rad/s the response repeats that at lower frequencies.`,
      );
    }
    return {
      frequencies,
      frequencyResponse: values,
      singularValues: Matrix.fromRows(values.map(complexSingularValues)),
    };
  },
  verify: ({ plant }, result) =>
    verifyResponse(plant, result.frequencies, result.frequencyResponse, result.singularValues),
});
