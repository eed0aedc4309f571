import { frequencyPoint, frequencyResponder } from "../../../control/frequency.ts";
import { resolvingGrid } from "../../../control/frequency-grid.ts";
import type { Plant } from "../../../control/plant.ts";
import { type Complex, range } from "../../../linalg/index.ts";
import { findSignChange } from "../../../numerics/brent.ts";

/**
 * For each channel of a sensitivity S with these poles, the highest frequency at which its loop gain 1/Sᵢᵢ − 1 has a
 * magnitude of 1 or more, or 0. That is where |1 − Sᵢᵢ| ≥ |Sᵢᵢ|, or Re Sᵢᵢ ≤ ½, which stays finite at open-loop poles.
 */
export function crossovers(sensitivity: Plant, poles: readonly Complex[]): number[] {
  const { dt } = sensitivity;
  const respond = frequencyResponder(sensitivity);
  const excess = (frequency: number) => respond(frequencyPoint(frequency, dt)).re.shift(-0.5).getDiagonal();
  const falling = [0, ...resolvingGrid(poles, dt)].reverse();
  const values = falling.map(excess);
  return range(sensitivity.D.rows).map((i) => {
    const at = values.findIndex((row) => row[i] <= 0);
    if (at < 0) return 0;
    if (at === 0 || values[at][i] === 0) return falling[at];
    const sample = (k: number) => ({ x: falling[k], value: values[k][i] });
    return findSignChange((frequency) => excess(frequency)[i], sample(at), sample(at - 1));
  });
}
