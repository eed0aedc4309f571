import { norm } from "./vector.ts";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function complex(re: number, im = 0): Complex {
  return { re, im };
}

/** `Math.hypot` is many times slower than a root, so it is kept for squares that leave the range. */
function hypot(x: number, y: number): number {
  const squares = x * x + y * y;
  return squares > 1e-280 && squares < Infinity ? Math.sqrt(squares) : Math.hypot(x, y);
}

export const cAdd = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const cSub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const cMul = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const cScale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const cConj = (a: Complex): Complex => complex(a.re, -a.im);
export const cAbs = (a: Complex): number => hypot(a.re, a.im);
export const cArg = (a: Complex): number => Math.atan2(a.im, a.re);
export const cDistance = (a: Complex, b: Complex): number => hypot(a.re - b.re, a.im - b.im);
export const cPolar = (radius: number, angle: number): Complex =>
  complex(radius * Math.cos(angle), radius * Math.sin(angle));
export const cExp = (a: Complex): Complex => cPolar(Math.exp(a.re), a.im);
export const cLog = (a: Complex): Complex => complex(Math.log(cAbs(a)), cArg(a));

/** a/b by Smith's rule, which forms no square that could overflow. */
export function cDiv(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const ratio = b.im / b.re;
    const size = b.re + b.im * ratio;
    return complex((a.re + a.im * ratio) / size, (a.im - a.re * ratio) / size);
  }
  const ratio = b.re / b.im;
  const size = b.re * ratio + b.im;
  return complex((a.re * ratio + a.im) / size, (a.im * ratio - a.re) / size);
}

/** Scaled to length 1, with its largest entry real and positive. A vector of zeros stays as it is. */
export function unitVector(vector: readonly Complex[]): Complex[] {
  const sizes = vector.map(cAbs);
  const pivot = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
  if (!sizes[pivot]) return [...vector];
  const divisor = cScale(vector[pivot], norm(sizes) / sizes[pivot]);
  return vector.map((entry) => cDiv(entry, divisor));
}
