import { NumericalError } from "../linalg/index.ts";
import { Refusal } from "./refusal.ts";

/** Tries one candidate among several: a refusal or a numerical failure gives `undefined`. */
export function unlessRefused<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal || error instanceof NumericalError) return undefined;
    throw error;
  }
}
