import { type Complex, complex, eigenvalues, Matrix, range } from "../linalg/index.ts";

/** Real coefficients, the highest power first. */
export type Polynomial = readonly number[];

/** Without leading zeros; the zero polynomial is [0]. */
export function polyTrim(p: Polynomial): number[] {
  const first = p.findIndex((coefficient) => coefficient !== 0);
  return first < 0 ? [0] : p.slice(first);
}

/** −1 for the zero polynomial. */
export function polyDegree(p: Polynomial): number {
  const first = p.findIndex((coefficient) => coefficient !== 0);
  return first < 0 ? -1 : p.length - 1 - first;
}

/** Exactly `length` coefficients: leading ones are added as zeros, or dropped. */
export function polyPad(p: Polynomial, length: number): number[] {
  return range(length).map((i) => p[i + p.length - length] ?? 0);
}

export function polyScale(p: Polynomial, factor: number): number[] {
  return p.map((coefficient) => coefficient * factor);
}

/** p + factor·q */
export function polyAdd(p: Polynomial, q: Polynomial, factor = 1): number[] {
  const length = Math.max(p.length, q.length);
  const padded = polyPad(q, length);
  return polyPad(p, length).map((coefficient, i) => coefficient + factor * padded[i]);
}

export function polyMul(p: Polynomial, q: Polynomial): number[] {
  const product = new Array<number>(p.length + q.length - 1).fill(0);
  for (let i = 0; i < p.length; i++) for (let j = 0; j < q.length; j++) product[i + j] += p[i] * q[j];
  return product;
}

/** p = quotient·q + remainder, with as many coefficients in the remainder as q's degree. */
export function polyDivide(p: Polynomial, q: Polynomial): { quotient: number[]; remainder: number[] } {
  const divisor = polyTrim(q);
  const rest = polyPad(p, Math.max(p.length, divisor.length));
  const count = rest.length - divisor.length + 1;
  for (let i = 0; i < count; i++) {
    rest[i] /= divisor[0];
    for (let j = 1; j < divisor.length; j++) rest[i + j] -= rest[i] * divisor[j];
  }
  return { quotient: rest.slice(0, count), remainder: rest.slice(count) };
}

/** p(s + offset), with as many coefficients as p. */
export function polyShift(p: Polynomial, offset: number): number[] {
  return p.slice(1).reduce((shifted, value) => polyAdd(polyMul(shifted, [1, offset]), [value]), [p[0]]);
}

export function polyDerivative(p: Polynomial): number[] {
  return p.length <= 1 ? [0] : p.slice(0, -1).map((coefficient, i) => coefficient * (p.length - 1 - i));
}

export function polyValue(p: Polynomial, x: number): number {
  return p.reduce((value, coefficient) => value * x + coefficient, 0);
}

export function polyComplexValue(p: Polynomial, s: Complex): Complex {
  let re = 0;
  let im = 0;
  for (const coefficient of p) {
    const next = re * s.re - im * s.im + coefficient;
    im = re * s.im + im * s.re;
    re = next;
  }
  return complex(re, im);
}

/** The monic polynomial with these roots, which must come in conjugate pairs. */
export function polyFromRoots(roots: readonly Complex[]): number[] {
  return roots
    .filter(({ im }) => im >= 0)
    .reduce<number[]>((p, { re, im }) => polyMul(p, im === 0 ? [1, -re] : [1, -2 * re, re * re + im * im]), [1]);
}

/** The matrix with the negated, monic coefficients in its first row and ones below its diagonal. */
export function companion(p: Polynomial): Matrix {
  const [leading, ...rest] = polyTrim(p);
  return Matrix.build(rest.length, rest.length, (i, j) => (i === 0 ? -rest[j] / leading : Number(i === j + 1)));
}

/** The eigenvalues of the balanced companion matrix. Roots at 0 are exact. */
export function polyRoots(p: Polynomial): Complex[] {
  return eigenvalues(companion(p));
}
