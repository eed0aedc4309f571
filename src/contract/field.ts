// The kinds of value in a request. Each takes the field's description: `field.matrix("The gain, m × n.")`.
import { z } from "zod";
import { pairConjugates } from "../control/spectrum.ts";
import { Matrix } from "../linalg/index.ts";
import {
  COMPLEX,
  Fault,
  kindOf,
  listOf,
  NUMBER,
  ROWS,
  readComplex,
  readGrid,
  readList,
  readNumber,
  readNumbers,
  readPolynomial,
  readRows,
  valueKind,
} from "./decode.ts";

/** A matrix as it was sent. `shaped` or `weightOf` makes a Matrix of it, once the sizes that it must have are known. */
export interface GivenMatrix {
  readonly entries: Matrix;
  /** A `list` is a row or a column, which MATLAB's jsonencode writes alike; `entries` holds it as a column. */
  readonly form: "rows" | "list" | "number";
}

function readGiven(value: unknown): GivenMatrix {
  if (typeof value === "number") return { entries: Matrix.column([readNumber(value)]), form: "number" };
  if (!Array.isArray(value)) throw new Fault(`must be a matrix, as a list of rows, not ${kindOf(value)}`);
  if (typeof value[0] === "number") return { entries: Matrix.column(readNumbers(value)), form: "list" };
  return { entries: readRows(value), form: "rows" };
}

export const matrix = valueKind("Matrix", { ...ROWS, description: "Rows of numbers." }, readGiven);

export const matrixOrNumber = valueKind(
  "MatrixOrNumber",
  { anyOf: [ROWS, NUMBER], description: "Rows of numbers, or a single number." },
  readGiven,
);

export const signal = valueKind("Signal", { ...ROWS, description: "One row for each sample." }, readGiven);

export const weight = valueKind(
  "Weight",
  { anyOf: [ROWS, NUMBER], description: "A symmetric matrix, or a number for that multiple of the identity." },
  readGiven,
);

export const vector = valueKind("Vector", { ...listOf(NUMBER), description: "A list of numbers." }, readNumbers);

export const times = valueKind("Times", { ...listOf(NUMBER), description: "Increasing instants." }, (value) => {
  const instants = readNumbers(value);
  if (instants.length === 0) throw new Fault("must hold at least one instant");
  const early = instants.findIndex((time, k) => k > 0 && time <= instants[k - 1]);
  if (early > 0) throw new Fault(`must be later than the time before it, ${instants[early - 1]}`, [early]);
  return instants;
});

const GIVEN_COMPLEX = { anyOf: [NUMBER, { ...COMPLEX, additionalProperties: false }] };

export const complex = valueKind(
  "ComplexInput",
  { ...GIVEN_COMPLEX, description: "A real or complex number." },
  readComplex,
);

/** The most values that a spectrum may have: pairing them takes quadratic time. */
const LONGEST_SPECTRUM = 10_000;

const readComplexes = (value: unknown) => readList(value, "real or complex numbers", readComplex);

function readSpectrum(value: unknown) {
  const given = readComplexes(value);
  if (given.length > LONGEST_SPECTRUM) throw new Fault(`must have at most ${LONGEST_SPECTRUM} values`);
  const { values, unpaired } = pairConjugates(given);
  if (unpaired >= 0) throw new Fault("is complex, so its conjugate must be in the list too", [unpaired]);
  return values;
}

/** Poles or zeros. Pairs come out exactly conjugate. */
export const spectrum = valueKind(
  "SpectrumInput",
  { ...listOf(GIVEN_COMPLEX), description: "Real numbers, and complex ones in conjugate pairs." },
  readSpectrum,
);

export const spectra = valueKind(
  "SpectraInput",
  { ...listOf(listOf(GIVEN_COMPLEX)), description: "Lists of real numbers and conjugate pairs, of any lengths." },
  (value) => {
    if (Array.isArray(value) && value.flat().length > LONGEST_SPECTRUM) {
      throw new Fault(`must have at most ${LONGEST_SPECTRUM} values in all`);
    }
    return readList(value, "lists of poles", readSpectrum);
  },
);

export const complexVector = valueKind(
  "ComplexVectorInput",
  { ...listOf(GIVEN_COMPLEX), description: "Real or complex numbers." },
  readComplexes,
);

export const complexVectors = valueKind(
  "ComplexVectorsInput",
  { ...listOf(listOf(GIVEN_COMPLEX)), description: "Vectors of real or complex numbers, all of one length." },
  (value) => readGrid(value, "real or complex numbers", readComplex),
);

export const polynomial = valueKind(
  "Polynomial",
  { ...listOf(NUMBER), description: "Coefficients, the highest power first." },
  readPolynomial,
);

function readPolynomialMatrix(value: unknown): number[][][] {
  const rows = readGrid(value, "polynomials", readPolynomial);
  if (!rows[0]?.length) throw new Fault("must have at least one entry");
  return rows;
}

export const polynomialMatrix = valueKind(
  "PolynomialMatrix",
  { ...listOf(ROWS), description: "Rows of polynomials, each with its highest power first." },
  readPolynomialMatrix,
);

/** A polynomial matrix, of which a 1 × 1 one may be sent as its polynomial. */
export const polynomials = valueKind(
  "Polynomials",
  { anyOf: [listOf(NUMBER), listOf(ROWS)], description: "A polynomial, or rows of them; the highest power first." },
  (value) =>
    Array.isArray(value) && Array.isArray(value[0]) ? readPolynomialMatrix(value) : [[readPolynomial(value)]],
);

/** Check them against their range with `indicesOf`. */
export const indices = valueKind(
  "Indices",
  { ...listOf({ type: "integer", minimum: 0 }), description: "Indices, counted from 0." },
  (value) =>
    readList(value, "indices", (item) => {
      const index = readNumber(item);
      if (!Number.isInteger(index) || index < 0) throw new Fault("must be a whole number, counted from 0");
      return index;
    }),
);

export const seed = z
  .int()
  .min(0)
  .default(0)
  .describe("The seed of the random numbers: the same request gets the same result.");

export const rankTolerance = z
  .number()
  .positive()
  .max(0.1)
  .optional()
  .describe("The size, relative to the balanced plant, below which a coupling counts as zero. By default: rounding.");

/** `dt` beside `plant`: hand it to `readPlant`. */
export const samplePeriod = z
  .number()
  .positive()
  .optional()
  .describe("Sample this continuous plant with a zero-order hold at this period.");

const plantFields = z
  .strictObject({
    A: matrix("The state matrix, n × n.").optional(),
    B: matrix("The input matrix, n × m.").optional(),
    C: matrix("The output matrix, p × n. It may be left out where a method does not use it.").optional(),
    D: matrix("The feedthrough, p × m. Zero by default.").optional(),
    E: matrix("The descriptor matrix in Eẋ = Ax + Bu, n × n. The identity by default.").optional(),
    num: polynomials("The numerators of a transfer matrix, entry by entry.").optional(),
    den: polynomials("The denominators, entry by entry, or one for all entries.").optional(),
    dt: z.number().min(0).optional().describe("The sample period of a discrete plant. Absent or 0: continuous time."),
  })
  .meta({
    id: "PlantInput",
    description:
      "A plant, in state space (`A`, `B`, `C`, `D`, `E`) or as a transfer matrix (`num`, `den`). The states of a transfer matrix are those that `models/convert` gives it.",
  });

/** A plant as it was sent. `readPlant` makes a Plant of it. */
export type GivenPlant = z.output<typeof plantFields>;

export const plant = (description = "The plant."): z.ZodType<GivenPlant> => plantFields.describe(description);
