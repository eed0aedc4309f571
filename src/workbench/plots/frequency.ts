// Figures over frequency: Bode diagrams, singular values and other curves; and sequences that span decades.
import type { Fields } from "../../formats/json-schema.ts";
import { type Complex, columnsOf, isMatrix, isNumbers } from "../numbers.ts";
import { everyPart, isPlant, type Part, partNamed } from "../schema.ts";
import { type Figure, type Finder, MOST_LINES, type Series, zip } from "./figure.ts";

const FREQUENCY = { label: "frequency (rad/s)", isLog: true };

const decibels = (gain: number) => 20 * Math.log10(gain);

function overFrequency(
  title: string,
  label: string,
  frequencies: number[],
  curves: [string, number[]][],
  note?: string,
): Figure {
  const series = curves
    .slice(0, MOST_LINES)
    .map(([name, values]): Series => ({ name, style: "line", points: zip(frequencies, values) }));
  const cut = curves.length > MOST_LINES ? `The first ${MOST_LINES} of ${curves.length} curves.` : "";
  return { title, note: `${note ?? ""} ${cut}`.trim(), x: FREQUENCY, y: { label }, series };
}

/** In degrees, without jumps of a full turn. A lag of half a turn at the start is −180°. */
function phasesOf(values: Complex[]): number[] {
  let previous = -90;
  return values.map(({ re, im }) => {
    const angle = (Math.atan2(im, re) * 180) / Math.PI;
    previous = re === 0 && im === 0 ? previous : angle + 360 * Math.round((previous - angle) / 360);
    return previous;
  });
}

function responseFigures(name: string, response: Fields, note?: string): Figure[] {
  const { frequencies, frequencyResponse, singularValues } = response;
  const matrices = frequencyResponse as Complex[][][] | undefined;
  if (!isNumbers(frequencies) || !matrices?.length) return [];
  const entries = matrices[0].flatMap((row, i) => row.map((_, j) => [i, j]));
  const curves = (transform: (values: Complex[]) => number[]) =>
    entries.map(([i, j], k): [string, number[]] => [
      `u[${j}] → y[${i}]`,
      k < MOST_LINES ? transform(matrices.map((G) => G[i][j])) : [],
    ]);
  const gains = curves((values) => values.map(({ re, im }) => decibels(Math.hypot(re, im))));
  const bode = [
    overFrequency(`${name}: Bode gain`, "dB", frequencies, gains, note),
    overFrequency(`${name}: Bode phase`, "degrees", frequencies, curves(phasesOf), note),
  ];
  if (entries.length === 1 || !isMatrix(singularValues)) return bode;
  const sigmas = columnsOf(singularValues).map((values, k): [string, number[]] => [`σ[${k}]`, values.map(decibels)]);
  return [
    overFrequency(`${name}: singular values`, "dB", frequencies, sigmas, note),
    ...(entries.length <= 6 ? bode : []),
  ];
}

/** Gains beside a list of `frequencies`. Those of one name, as of two designs, share a figure. */
function curvesIn(holder: Part): Figure[] {
  const frequencies = partNamed(holder, "frequencies")?.value;
  if (!isNumbers(frequencies) || frequencies.length < 2) return [];
  if (partNamed(holder, "frequencyResponse")) return responseFigures("plant", holder.value as Fields);
  const isCurve = ({ name, value, description = "" }: Part) =>
    name !== "frequencies" &&
    isNumbers(value) &&
    value.length === frequencies.length &&
    !/^step/.test(name) &&
    !/sample/.test(description);
  const curves = everyPart(holder).filter(isCurve);
  const familyOf = ({ name }: Part) => name.replace(/^target(.)/, (_, letter: string) => letter.toLowerCase());
  return [...new Set(curves.map(familyOf))].map((family) => {
    const members = curves.filter((curve) => familyOf(curve) === family);
    return overFrequency(
      family,
      "dB",
      frequencies,
      members.map(({ path, value }) => [path.replace(`.${family}`, ""), (value as number[]).map(decibels)]),
    );
  });
}

export const curves: Finder = ({ result }) => everyPart(result).flatMap(curvesIn);

/** The frequency response of the system that an answer is about. */
export const responses: Finder = async ({ request, result }, ask) => {
  const made = ["closedLoop", "plant", "controller"]
    .map((name) => partNamed(result, name))
    .find((part) => part && isPlant(part));
  const isAboutGain = ["gainMargin", "peakFrequency"].some((name) => partNamed(result, name));
  const plant = made?.value ?? (isAboutGain ? request.plant : undefined);
  const response = plant ? await ask("analysis/frequency-response", { plant }) : undefined;
  return response ? responseFigures(made?.name ?? "plant", response, "From analysis/frequency-response.") : [];
};

const SEQUENCES = /(SingularValues|trialErrors|stepError)$/;

export const sequences: Finder = ({ result }) => {
  const found = everyPart(result).filter(
    ({ name, value }) => SEQUENCES.test(name) && isNumbers(value) && value.length > 1,
  );
  return [...new Set(found.map(({ name }) => name))].map((title) => ({
    title,
    x: { label: "index" },
    y: { label: "", isLog: true },
    series: found
      .filter(({ name }) => name === title)
      .map(({ path, value }) => ({ name: path, style: "dots", points: (value as number[]).map((y, k) => [k, y]) })),
  }));
};
