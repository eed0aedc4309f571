/** A computation that floating point could not carry out: a singular system, an overflow, no convergence. */
export class NumericalError extends Error {
  override readonly name = "NumericalError";
}

/** Runs a computation whose numerical failure is an expected outcome, and gives `undefined` for it. */
export function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NumericalError) return undefined;
    throw error;
  }
}
