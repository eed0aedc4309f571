/** Every cause for which a computation is refused, with its title. The codes are part of the public contract. */
export const CAUSES = {
  "invalid-request": "The request is not valid",
  "limit-exceeded": "A size is above its limit",
  "wrong-count": "Wrong number of poles or zeros",
  "not-affine": "An LMI multiplies variables",
  "not-symmetric": "An LMI is not symmetric",
  "not-polynomial": "A coefficient is not polynomial in the parameters",
  "zero-polynomial": "The polynomial is zero",
  "degree-drop": "The leading coefficient can vanish",
  "not-para-hermitian": "The spectrum is not para-Hermitian",
  "not-positive": "The spectrum is not positive",
  "not-reduced": "The spectrum has no reduced factor",
  "not-a-denominator": "Not a reduced denominator of the plant",
  "singular-denominator": "The denominator is singular",
  "degree-structure": "No gain gives this denominator",
  "invalid-membership": "A membership grade is not valid",
  "membership-condition-violated": "The membership condition does not hold",
  "invalid-surface": "The sliding surface is not valid",
  "exosystem-not-neutral": "The exosystem is not neutrally stable",
  "not-connected": "The graph is not connected",
  "not-continuous": "The plant must be continuous",
  "not-discrete": "The plant must be discrete",
  improper: "The transfer function is improper",
  "not-strictly-proper": "The plant has a feedthrough",
  "singular-descriptor": "The descriptor matrix is singular",
  "singular-state-matrix": "The state matrix is singular",
  "not-square": "The plant is not square",
  "not-controllable": "The plant is not controllable",
  "not-observable": "The plant is not observable",
  "not-stabilizable": "The plant is not stabilizable",
  "not-detectable": "The plant is not detectable",
  "rank-deficient": "Full rank is missing",
  "not-right-invertible": "The plant is not right invertible",
  "not-left-invertible": "The plant is not left invertible",
  "unstable-plant": "The plant is not stable",
  "unstable-zero": "The plant has an unstable zero",
  "zero-at-dc": "The plant has a zero at steady state",
  "zero-on-unit-circle": "The plant has a zero on the unit circle",
  "resonant-zero": "A zero meets a pole of the signal model",
  "pathological-sampling": "The sampling loses a mode",
  "algebraic-loop": "The loop has no solution",
  "not-block-form": "The model is not in block form",
  "not-an-equilibrium": "The trim is not an equilibrium",
  "no-load-flow": "The load flow has no solution",
  "insufficient-data": "Too little data",
  "insufficient-excitation": "A state never moves",
  "no-echo": "No echo was found",
  infeasible: "No design meets the demands",
  "unstable-design": "The design is not stable",
  "unstable-target": "The target loop is not stable",
  "pole-at-open-loop-pole": "A wanted pole is a pole of the plant",
  "pole-at-plant-zero": "A wanted pole is a zero of the plant",
  "dependent-directions": "The wanted directions are dependent",
  "not-decouplable": "The plant is not decouplable",
  "coupled-row-infeasible": "That row cannot take the coupling",
  "no-stabilizing-solution": "No stabilizing solution exists",
  "singular-equation": "The equation has no unique solution",
  "singular-noise": "The noise misses a direct output",
  "ceiling-too-low": "The field ceiling is too low",
  "simulation-diverged": "The simulation diverged",
  "not-converged": "The computation did not converge",
  "verification-failed": "The result failed its checks",
} as const;

export type Cause = keyof typeof CAUSES;

/** A bad field, named by its JSON Pointer. */
export interface FieldError {
  readonly pointer: string;
  readonly detail: string;
}

export interface RefusalDetails {
  /** The numbers behind a broken assumption. Matrices and complex numbers may be given as they are. */
  readonly evidence?: Record<string, unknown>;
  readonly errors?: readonly FieldError[];
}

/** Why there is no result. The message says what is wrong in the user's terms, and what would mend it. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly code: Cause;
  readonly details: RefusalDetails;

  constructor(code: Cause, message: string, details: RefusalDetails = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

/** A refusal that one field is to blame for. `detail` reads on from the field's name: "must have 3 rows". */
export function badField(
  pointer: string,
  detail: string,
  code: Cause = "invalid-request",
  evidence?: Record<string, unknown>,
): Refusal {
  return new Refusal(code, `${pointer || "The request"} ${detail}.`, { errors: [{ pointer, detail }], evidence });
}
