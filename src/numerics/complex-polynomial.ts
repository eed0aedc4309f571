import {
  type Complex,
  ComplexMatrix,
  cAbs,
  cAdd,
  cConj,
  cDiv,
  cMul,
  complex,
  complexEigenvalues,
  cScale,
  cSub,
} from "../linalg/index.ts";

/** Complex coefficients, the highest power first. */
export type ComplexPolynomial = readonly Complex[];

export function complexPolyValue(p: ComplexPolynomial, s: Complex): Complex {
  return p.reduce((value, coefficient) => cAdd(cMul(value, s), coefficient), complex(0));
}

export function complexPolyMul(p: ComplexPolynomial, q: ComplexPolynomial): Complex[] {
  const product = new Array<Complex>(p.length + q.length - 1).fill(complex(0));
  for (const [i, a] of p.entries()) for (const [j, b] of q.entries()) product[i + j] = cAdd(product[i + j], cMul(a, b));
  return product;
}

/** The eigenvalues of the balanced companion matrix. Leading zeros are dropped. */
export function complexPolyRoots(p: ComplexPolynomial): Complex[] {
  const first = p.findIndex((coefficient) => cAbs(coefficient) > 0);
  if (first < 0) return [];
  const top = p.slice(first + 1).map((coefficient) => cScale(cDiv(coefficient, p[first]), -1));
  const entry = (i: number, j: number) => (i === 0 ? top[j] : complex(Number(i === j + 1)));
  return complexEigenvalues(ComplexMatrix.build(top.length, top.length, entry));
}

/**
 * The moduli |k| of the Schur-Cohn recursion k = cₘ/conj(c₀), cᵢ ← cᵢ − k·conj(cₘ₋ᵢ), up to the first that reaches 1.
 * All roots lie in the open unit disc exactly if none does.
 */
export function reflectionModuli(p: ComplexPolynomial): number[] {
  const moduli: number[] = [];
  let stage = p;
  for (let m = p.length - 1; m > 0; m--) {
    const c = stage;
    const leading = cAbs(c[0]);
    moduli.push(leading > 0 ? cAbs(c[m]) / leading : Infinity);
    if (!(cAbs(c[m]) < leading)) break;
    const k = cDiv(c[m], cConj(c[0]));
    stage = c.slice(0, m).map((entry, i) => cScale(cSub(entry, cMul(k, cConj(c[m - i]))), 1 / leading));
  }
  return moduli;
}
