import { wrapAngle } from "../../../numerics/angle.ts";
import { byParameter, type Echo, PARAMETERS, strongest } from "./model.ts";
import type { Comparison, MeasuredEcho, Thresholds } from "./schema.ts";

/** How the echo moves as a deposit grows, in the three records of da Silva, Lima and da Rocha Neto (2008). */
export const FOULING_PATTERN = { bandwidth: "down", arrival: "up", frequency: "down", amplitude: "down", phase: "up" };

/** The largest change of each parameter that counts as none, given the standard errors of the changes. */
export function deadBand(clean: Echo, errors: Echo, { minStandardErrors, minChange }: Thresholds): Echo {
  const scales = { ...clean, arrival: 1 / Math.sqrt(clean.bandwidth), phase: 1 };
  return byParameter((name) => Math.max(minStandardErrors * errors[name], minChange * scales[name]));
}

/** Compares the strongest echo of a record with that of the clean pipe. */
export function compare(echoes: MeasuredEcho[], cleanEchoes: MeasuredEcho[], thresholds: Thresholds): Comparison {
  const [now, clean] = [strongest(echoes), strongest(cleanEchoes)];
  const errors = byParameter((name) => Math.hypot(now.standardErrors[name], clean.standardErrors[name]));
  const band = deadBand(clean, errors, thresholds);
  const changes: Comparison["changes"] = byParameter((name) => {
    const change = name === "phase" ? wrapAngle(now.phase - clean.phase) : now[name] - clean[name];
    const direction = change > 0 ? "up" : "down";
    return { change, standardError: errors[name], trend: Math.abs(change) <= band[name] ? "same" : direction };
  });
  const otherwise = PARAMETERS.every((name) => changes[name].trend === "same") ? "clean" : "changed";
  return {
    changes,
    signature: PARAMETERS.filter((name) => changes[name].trend === FOULING_PATTERN[name]).length,
    verdict: changes.amplitude.trend === "down" ? "fouled" : otherwise,
  };
}
