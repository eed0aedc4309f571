// Holds the reason of each verdict against a drawn plant.
import {
  ComplexMatrix,
  cAbs,
  cMul,
  complexDeterminant,
  cPolar,
  largest,
  Matrix,
  modularDeterminant,
  modularGcd,
  modularInterpolant,
  modularReciprocal,
  modulo,
  PRIME,
  pencilAt,
  range,
  sum,
} from "../../../linalg/index.ts";
import type { Random } from "../../../numerics/random.ts";
import { type Pencil, partOfPencil, powersOf } from "./pencil.ts";
import type { Choice, Level, Reason } from "./schema.ts";

/** Residues for the entries of a pencil, and the polynomial of the poles or the zeros that they give. */
interface Sample {
  readonly pencil: Pencil;
  readonly values: Matrix;
  readonly roots: readonly number[];
  readonly random: Random;
}

const determinantAt = ({ signs, places }: Pencil, s: number) => modularDeterminant(pencilAt(signs, places, s));

/** The determinant of a pencil of residues, indexed by power, from its values at 0, 1, 2, … */
export function interpolatedDeterminant(pencil: Pencil): number[] {
  return modularInterpolant(range(pencil.places.length + 1).map((s) => determinantAt(pencil, s)));
}

/** The minor of a choice survives the entries ±1, which cancel if any do. */
export function isRegularChoice({ inputs, outputs }: Choice, { pencil, random }: Sample): boolean {
  const n = pencil.places.length;
  const withStates = (channels: number[]) => [...range(n), ...channels.map((k) => n + k)];
  const minor = partOfPencil(pencil, { rows: withStates(outputs), columns: withStates(inputs) });
  return inputs.length === outputs.length && determinantAt(minor, random.integer(PRIME)) !== 0;
}

/** Two coefficients of a real plant of these signs, read off the unit circle, do not agree in sign beyond rounding. */
function mayBeOpposite({ signs, places }: Pencil, powers: number[], random: Random): boolean {
  const M = signs.map((sign) => sign * random.uniform(0.5, 1));
  const E = pencilAt(Matrix.zeros(M.rows), places, 1);
  const angles = range(places.length + 1).map((k) => (2 * Math.PI * k) / (places.length + 1));
  const values = angles.map((angle) => complexDeterminant(ComplexMatrix.pencil(cPolar(1, angle), M.neg(), E)));
  const noise = 1e-9 * largest(values.map(cAbs));
  const [a, b] = powers.map((power) => sum(values.map((value, k) => cMul(value, cPolar(1, -power * angles[k])).re)));
  return !(Math.min(a, b) > noise || Math.max(a, b) < -noise);
}

/** The block's determinant divides the polynomial, and its two powers are as the reason says. */
function isFault({ cause, block, powers }: Reason, level: Level, { pencil, values, roots, random }: Sample): boolean {
  if (!block) return false;
  const factorAt = (signs: Matrix) => interpolatedDeterminant(partOfPencil({ ...pencil, signs }, block));
  const factor = factorAt(values);
  const [low, high] = powers;
  if (!factor[high] || modularGcd(factor, roots).length - 1 !== powersOf(factor).at(-1)) return false;
  if (cause === "opposite-signs") {
    return level === "sign" && factor[low] !== 0 && mayBeOpposite(partOfPencil(pencil, block), powers, random);
  }
  const isUnique = () => modulo(factor[high] * factorAt(values.map(modularReciprocal))[high]) === 1;
  return low < high && factor[low] === 0 && (level !== "strong" || isUnique());
}

function isFounded(verdict: string, reason: Reason, level: Level, sample: Sample): boolean {
  const needsChoice = verdict !== "not-stable" && level !== "structural";
  if (needsChoice && !(reason.choice && isRegularChoice(reason.choice, sample))) return false;
  if (verdict === "minimum-phase") return reason.cause === "no-zeros" && sample.roots.length === 1;
  return reason.cause === "origin" ? sample.roots[0] === 0 : isFault(reason, level, sample);
}

type Verdicts = Partial<Record<Level, string>> & { reasons: Partial<Record<Level, Reason>> };

/** How many verdicts lack a reason that the sample bears out. */
export function unfoundedVerdicts(verdicts: Verdicts, sample: Sample): number {
  return (["structural", "strong", "sign"] as const).filter((level) => {
    const [verdict = "inconclusive", reason] = [verdicts[level], verdicts.reasons[level]];
    return verdict !== "inconclusive" && !(reason && isFounded(verdict, reason, level, sample));
  }).length;
}
