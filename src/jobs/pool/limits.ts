import type { Limits } from "../../contract/method.ts";

/** An operator's value for a size limit. The route `*` stands for every route that has a limit of that name. */
export interface LimitOverride {
  readonly route: string;
  readonly name: string;
  readonly value: number;
}

interface Limited {
  readonly route: string;
  readonly limits: Limits;
}

export function concerns(override: LimitOverride, method: Limited): boolean {
  return (override.route === "*" || override.route === method.route) && Object.hasOwn(method.limits, override.name);
}

/** A method's limits as the operator has set them. Of two overrides for one limit, the later holds. */
export function limitsInForce(method: Limited, overrides: readonly LimitOverride[]): Limits {
  const set = overrides.filter((override) => concerns(override, method)).map(({ name, value }) => [name, value]);
  return { ...method.limits, ...Object.fromEntries(set) };
}
