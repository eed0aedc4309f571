import { balance } from "./eigen.ts";
import { NumericalError } from "./errors.ts";
import { solve } from "./lu.ts";
import { Matrix } from "./matrix.ts";

/** Padé degrees, and the norm up to which each is exact to rounding (Higham, 2005). */
const DEGREES = [
  { degree: 3, reach: 1.495585217958292e-2 },
  { degree: 5, reach: 2.53939833006323e-1 },
  { degree: 7, reach: 9.504178996162932e-1 },
  { degree: 9, reach: 2.097847961257068 },
  { degree: 13, reach: 5.371920351148152 },
];

/** The diagonal Padé approximant of e^A, less the identity: 2(V − U)⁻¹U for the odd part U and the even part V. */
function padeIncrement(A: Matrix, degree: number): Matrix {
  const square = A.mul(A);
  let power = Matrix.identity(A.rows);
  let even = Matrix.zeros(A.rows);
  let odd = even;
  for (let k = 0, coefficient = 1; k <= degree; k++) {
    if (k % 2 === 0) {
      if (k > 0) power = k === 2 ? square : power.mul(square);
      even = even.add(power, coefficient);
    } else {
      odd = odd.add(power, coefficient);
    }
    coefficient *= (degree - k) / ((2 * degree - k) * (k + 1));
  }
  const U = A.mul(odd);
  return solve(even.sub(U), U.scale(2));
}

/**
 * e^A by scaling and squaring, after balancing where that lowers the norm. While the result is near the identity
 * the squaring works on e^A − I, which keeps the slow modes of a stiff matrix that I + (tiny) would round away.
 * Throws a NumericalError if the result overflows.
 */
export function expm(A: Matrix): Matrix {
  const { balanced, scales } = balance(A);
  const useBalanced = balanced.norm1() < A.norm1();
  const M = useBalanced ? balanced : A;
  const size = M.norm1();
  const { degree, reach } = DEGREES.find((choice) => size <= choice.reach) ?? DEGREES[DEGREES.length - 1];
  let squarings = Math.min(1030, Math.max(0, Math.ceil(Math.log2(size / reach))));
  let increment = padeIncrement(M.scale(2 ** -squarings), degree);
  for (; squarings > 0 && increment.shift(1).norm1() > 0.5; squarings--) {
    increment = increment.mul(increment).add(increment, 2);
  }
  let result = increment.shift(1);
  for (; squarings > 0 && result.maxAbs() > 0; squarings--) result = result.mul(result);
  if (useBalanced) result = result.map((value, i, j) => value * (scales[i] / scales[j]));
  if (!result.isFinite()) throw new NumericalError("a matrix exponential overflowed");
  return result;
}
