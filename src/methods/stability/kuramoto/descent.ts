import type { Network } from "./network.ts";

const MOST_STEPS = 20_000;

/** The descent hands over to Newton's method once every rate is below this. */
const AT_REST = 1e-6;

/** Work that is left, counted in visits to an edge. */
export interface Budget {
  left: number;
}

/** A sine and a cosine cost about as much as this many edges. */
const NODE_COST = 12;

/** Whether all phases lie strictly within the half circle about their mean, from where the flow reaches consensus. */
function inHalfCircle(cosines: Float64Array, sines: Float64Array): boolean {
  let [x, y] = [0, 0];
  for (let i = 0; i < cosines.length; i++) {
    x += cosines[i];
    y += sines[i];
  }
  for (let i = 0; i < cosines.length; i++) if (x * cosines[i] + y * sines[i] <= 1e-9) return false;
  return true;
}

/**
 * Makes the function that descends the energy from a start, and gives the phases where it comes to rest; `undefined`
 * if it heads for consensus or the budget ends. Each node steps by its rate over twice its degree, which bounds the
 * curvature. Momentum that is dropped whenever it points uphill (O'Donoghue and Candès, 2015) cuts the number of steps
 * on a sparse graph to about its square root.
 */
export function descentOn({ size, edges, neighbours }: Network, budget: Budget) {
  const ends = Int32Array.from(edges.flat());
  const stepSizes = Float64Array.from(neighbours, (others) => 0.5 / others.length);
  const [cosines, sines, rates] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];

  function updateRates(phases: Float64Array): void {
    for (let i = 0; i < size; i++) {
      cosines[i] = Math.cos(phases[i]);
      sines[i] = Math.sin(phases[i]);
      rates[i] = 0;
    }
    for (let k = 0; k < ends.length; k += 2) {
      const i = ends[k];
      const j = ends[k + 1];
      const pull = sines[j] * cosines[i] - cosines[j] * sines[i];
      rates[i] += pull;
      rates[j] -= pull;
    }
  }

  return (start: readonly number[]): number[] | undefined => {
    const [phases, ahead] = [Float64Array.from(start), Float64Array.from(start)];
    for (let step = 0, run = 0; step < MOST_STEPS && budget.left > 0; step++) {
      budget.left -= edges.length + NODE_COST * size;
      updateRates(ahead);
      if (inHalfCircle(cosines, sines)) return undefined;
      let fastest = 0;
      let downhill = 0;
      for (let i = 0; i < size; i++) {
        fastest = Math.max(fastest, Math.abs(rates[i]));
        downhill += rates[i] * (ahead[i] + stepSizes[i] * rates[i] - phases[i]);
      }
      if (fastest < AT_REST) return Array.from(ahead);
      run = downhill > 0 ? run + 1 : 0;
      for (let i = 0; i < size; i++) {
        const next = ahead[i] + stepSizes[i] * rates[i];
        ahead[i] = next + (run / (run + 3)) * (next - phases[i]);
        phases[i] = next;
      }
    }
    return undefined;
  };
}
