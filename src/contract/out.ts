// The kinds of value in a result. A design returns the types that these read back from JSON, and the workbench
// chooses its tables and plots by their names.
import { z } from "zod";
import type { Plant } from "../control/plant.ts";
import { type Complex, ComplexMatrix, Matrix } from "../linalg/index.ts";
import { COMPLEX, listOf, NUMBER, readComplex, readGrid, readList, readNumber, valueKind } from "./decode.ts";
import * as field from "./field.ts";

const asMatrix = (given: field.GivenMatrix) => given.entries;

export const matrix = (description: string): z.ZodType<Matrix> => field.matrix(description).transform(asMatrix);

/** One row for each sample. */
export const signal = (description: string): z.ZodType<Matrix> => field.signal(description).transform(asMatrix);

export const { vector, times, indices, polynomial, polynomialMatrix } = field;

/** A number that may be infinite. One that cannot be is a `z.number()`. */
export const extended = valueKind(
  "ExtendedNumber",
  {
    anyOf: [NUMBER, { type: "string", enum: ["Infinity", "-Infinity"] }],
    description: "A number, or an infinite one as text.",
  },
  (value) => (value === "Infinity" || value === "-Infinity" ? Number(value) : readNumber(value)),
);

export const complex = valueKind("Complex", { ...COMPLEX, description: "A complex number." }, readComplex);

/** Poles, zeros, modes or roots. */
export const spectrum = valueKind<readonly Complex[]>(
  "Spectrum",
  { ...listOf(COMPLEX), description: "Points of the complex plane." },
  (value) => readList(value, "complex numbers", readComplex),
);

export const complexVector = valueKind<readonly Complex[]>(
  "ComplexVector",
  { ...listOf(COMPLEX), description: "A vector of complex numbers." },
  (value) => readList(value, "complex numbers", readComplex),
);

export const complexMatrix = valueKind(
  "ComplexMatrix",
  { ...listOf(listOf(COMPLEX)), description: "Rows of complex numbers." },
  (value) => {
    const rows = readGrid(value, "complex numbers", readComplex);
    return ComplexMatrix.build(rows.length, rows[0]?.length ?? 0, (i, j) => rows[i][j]);
  },
);

const stateSpace = z
  .strictObject({
    A: matrix("The state matrix, n × n."),
    B: matrix("The input matrix, n × m."),
    C: matrix("The output matrix, p × n."),
    D: matrix("The feedthrough, p × m."),
    dt: z.number().describe("The sample period; 0 in continuous time."),
  })
  .meta({ id: "StateSpace", description: "A state-space plant, which can be posted back as one." })
  // JSON keeps no width for a matrix without rows.
  .transform((plant) => (plant.A.isEmpty ? { ...plant, B: Matrix.zeros(0, plant.D.cols) } : plant));

export const plant = (description: string): z.ZodType<Plant> => stateSpace.describe(description);
