// The verdict by the book's own road (Theorems 6.5 to 6.7). A simple kept zero, and a singular D*, each have a left
// null vector, whose nonzero entries name the rows that it ties together. One of those rows must stay coupled.
import { type Check, equals } from "../../../contract/index.ts";
import { sameZeroTest } from "../../../control/decoupling/structure.ts";
import { type Plant, sizesOf, systemMatrix } from "../../../control/plant.ts";
import {
  blockDiagonal,
  type Complex,
  ComplexMatrix,
  cAbs,
  complexSvd,
  defaultTolerance,
  Matrix,
  range,
} from "../../../linalg/index.ts";
import type { Result } from "./schema.ts";

/** The rows whose entries are surely not zero, and those whose entries may not be. */
interface Tie {
  readonly surely: number[];
  readonly possibly: number[];
}

/** Entries between these sizes, in a unit vector, may count either way. */
const [SURELY_ZERO, SURELY_NONZERO] = [1e-15, 1e-6];
/** The sum of the cubed orders of the singular value decompositions that are afforded. */
const AFFORDABLE = 2e7;

/** For a repeated zero, or a kernel of more dimensions, of which one vector proves nothing. */
const unknownTie = (m: number): Tie => ({ surely: [], possibly: range(m) });

/** From the last m entries of the left null vector of M, whose error goes with the next singular value. */
function tieOf(M: ComplexMatrix, m: number): Tie {
  const { U, values } = complexSvd(M);
  const [next, least] = values.slice(-2);
  const error = (defaultTolerance(M.rows) * values[0] + least) / next;
  if (!(error < 1e-3)) return unknownTie(m);
  const entries = U.getCol(M.rows - 1)
    .slice(-m)
    .map(cAbs);
  const rowsAbove = (size: number) => range(m).filter((i) => entries[i] > size);
  const doubt = SURELY_NONZERO * (values[0] / next);
  return { surely: rowsAbove(doubt + error), possibly: rowsAbove(SURELY_ZERO) };
}

function tiesAtZeros(plant: Plant, kept: readonly Complex[]): Tie[] {
  const { n, m } = sizesOf(plant);
  const [system, E] = [systemMatrix(plant), blockDiagonal(Matrix.identity(n), Matrix.zeros(m))];
  const isSame = sameZeroTest(plant);
  const isSimple = (zero: Complex) => kept.filter((other) => isSame(zero, other)).length === 1;
  return kept
    .filter(({ im }) => im >= 0)
    .map((zero, k) =>
      isSimple(zero) && k * (n + m) ** 3 <= AFFORDABLE
        ? tieOf(ComplexMatrix.pencil(zero, system, E), m)
        : unknownTie(m),
    );
}

/** The number of claims in the verdict that the null vectors contradict, for a balanced plant and its D*. */
export function verdictCheck(plant: Plant, kept: readonly Complex[], leading: Matrix, result: Result): Check {
  const { m } = sizesOf(plant);
  const ties = [...tiesAtZeros(plant, kept), ...(result.decouplable ? [] : [tieOf(new ComplexMatrix(leading), m)])];
  const [sure, possible] = [ties.filter((tie) => tie.surely.length > 1), ties.filter((tie) => tie.possibly.length > 1)];
  const holdsFor = (row: number) =>
    result.coupledRowCandidates.includes(row)
      ? sure.every(({ possibly }) => possibly.includes(row))
      : possible.some(({ surely }) => !surely.includes(row));
  const claims =
    result.verdict === "diagonal"
      ? [result.decouplable, sure.length === 0]
      : [possible.length > 0, ...range(m).map(holdsFor)];
  return equals("verdict-by-null-vectors", claims.filter((claim) => !claim).length, 0);
}
