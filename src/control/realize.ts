import { blockDiagonal, hcat, Matrix, powerOfTwo, range } from "../linalg/index.ts";
import { companion, type Polynomial, polyDegree, polyDivide, polyScale, polyTrim } from "../numerics/polynomial.ts";
import { Refusal } from "../numerics/refusal.ts";
import { balancePlant, rescale } from "./balance.ts";
import { minimalRealization } from "./minimal.ts";
import { dual, type Plant } from "./plant.ts";

/** Entry (i, j) is num[i][j] over den[i][j]. */
export interface TransferMatrix {
  readonly num: readonly (readonly Polynomial[])[];
  readonly den: readonly (readonly Polynomial[])[];
  readonly dt: number;
}

/** The states for the entries of one column that share a monic denominator: `C` has a row for each output. */
interface Chain {
  readonly input: number;
  readonly denominator: Polynomial;
  readonly C: Matrix;
}

/** One controller-form chain for each column and distinct denominator. */
function realizeByColumns({ num, den, dt }: TransferMatrix): { order: number; build: () => Plant } {
  const [p, m] = [num.length, num[0].length];
  const chains = new Map<string, Chain>();
  const D = Matrix.build(p, m, (i, input) => {
    const trimmed = polyTrim(den[i][input]);
    const denominator = trimmed.map((coefficient) => coefficient / trimmed[0]);
    const { quotient, remainder } = polyDivide(polyScale(polyTrim(num[i][input]), 1 / trimmed[0]), denominator);
    if (polyDegree(remainder) >= 0) {
      const key = `${input}:${denominator}`;
      const chain = chains.get(key) ?? { input, denominator, C: Matrix.zeros(p, remainder.length) };
      chain.C.setBlock(i, 0, Matrix.row(remainder));
      chains.set(key, chain);
    }
    return quotient[0];
  });
  const all = [...chains.values()];
  const drives = all.map(({ input, C }) => Matrix.build(m, C.cols, (j, k) => Number(j === input && k === 0)));
  const C = hcat(Matrix.zeros(p, 0), ...all.map((chain) => chain.C));
  const build = () => {
    const A = blockDiagonal(...all.map(({ denominator }) => companion(denominator)));
    return { A, B: hcat(Matrix.zeros(m, 0), ...drives).t(), C, D, dt };
  };
  return { order: C.cols, build };
}

const transposed = <T>(rows: readonly (readonly T[])[]) => rows[0].map((_, j) => rows.map((row) => row[j]));

function requireProper({ num, den }: TransferMatrix): void {
  for (const i of range(num.length)) {
    const j = num[i].findIndex((entry, k) => polyDegree(entry) > polyDegree(den[i][k]));
    if (j < 0) continue;
    const detail = `The numerator of entry (${i}, ${j}) has a higher degree than its denominator, so there is no state-space form. Add a fast pole to it.`;
    throw new Refusal("improper", detail, { evidence: { row: i, column: j } });
  }
}

/** A realization with balanced states, in which nothing is cancelled. `admit` is told its order, ahead of the work. */
export function realizeInChains(transfer: TransferMatrix, admit: (order: number) => void = () => {}): Plant {
  requireProper(transfer);
  const byColumns = realizeByColumns(transfer);
  const byRows = realizeByColumns({ num: transposed(transfer.num), den: transposed(transfer.den), dt: transfer.dt });
  admit(Math.min(byColumns.order, byRows.order));
  const plant = byColumns.order <= byRows.order ? byColumns.build() : dual(byRows.build());
  const { states, inputs, outputs } = balancePlant(plant);
  const ones = (scales: number[]) => scales.map(() => 1);
  const middle = powerOfTwo(Math.sqrt(inputs[0]) * Math.sqrt(outputs[0]));
  const centred = states.map((scale) => scale / middle);
  return rescale(plant, centred, ones(inputs), ones(outputs));
}

/** A minimal realization of a transfer matrix. `admit` is told the order before cancellation. */
export function realize(transfer: TransferMatrix, admit?: (order: number) => void): Plant {
  return minimalRealization(realizeInChains(transfer, admit)).plant;
}
