// How error compensation converges without limits: each trial takes the error e to (I − 𝒯)e.
import type { Plant } from "../../../control/plant.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { eigenvalues, largest, Matrix, powerOfTwo, symmetricEigenvalues } from "../../../linalg/index.ts";
import type { Result } from "./schema.ts";

/** The largest order of 𝒯 whose norm is taken. */
const LARGEST_ORDER = 1000;

/** h(0) … h(count − 1) */
function impulseResponse({ A, B, C, D }: Plant, count: number): Matrix[] {
  const samples = [D];
  for (let X = B; samples.length < count; X = A.mul(X)) samples.push(C.mul(X));
  return samples;
}

/** ‖I − 𝒯‖₂ for the lower block Toeplitz 𝒯 with this first column, unless it overflows. */
function contractionOf(h: Matrix[]): number | undefined {
  const p = h[0].rows;
  const entry = (i: number, j: number) => h[Math.floor(i / p) - Math.floor(j / p)].get(i % p, j % p);
  const M = Matrix.build(h.length * p, h.length * p, (i, j) => (i < j - (j % p) ? 0 : Number(i === j) - entry(i, j)));
  if (!M.isFinite()) return undefined;
  const size = powerOfTwo(M.maxAbs());
  // Entries whose products would be subnormal count for nothing, and would slow the arithmetic down.
  const unit = M.map((value) => (Math.abs(value) < 1e-30 * size ? 0 : value / size));
  return size * Math.sqrt(largest(symmetricEigenvalues(unit.tMul(unit))));
}

/** 𝒯 holds h(a) … h(N − 1), the impulse response of the loop from the reference to the output. */
export function learningRates(
  loop: Plant,
  advance: number,
  steps: number,
): Pick<Result, "asymptoticRate" | "contraction"> {
  const isSmall = (steps - advance) * loop.C.rows <= LARGEST_ORDER;
  const h = impulseResponse(loop, isSmall ? steps : advance + 1).slice(advance);
  return {
    asymptoticRate: spectralRadius(eigenvalues(h[0].neg().shift(1))),
    contraction: isSmall ? contractionOf(h) : undefined,
  };
}
