// Synthetic ultrasonic records.
import { range, sum } from "../../src/linalg/index.ts";

/** The sum of the echoes at `count` instants, in white noise. */
export function echoRecord(random, echoes, { count, dt = 1, startTime = 0, noise = 0 }) {
  const valueAt = (t) =>
    echoes.map(({ bandwidth, arrival, frequency, amplitude, phase }) => {
      const d = t - arrival;
      return amplitude * Math.exp(-bandwidth * d * d) * Math.cos(2 * Math.PI * frequency * d + phase);
    });
  return range(count).map((i) => sum(valueAt(startTime + i * dt)) + noise * random.normal());
}

/** Echoes in sample units, spread over a record; `overlap` is their width over their spacing. */
export function randomEchoes(random, number, count, overlap = 0.2) {
  const spacing = count / (number + 1);
  return range(number).map((k) => ({
    bandwidth: 0.5 / (overlap * spacing * random.uniform(0.6, 1.2)) ** 2,
    arrival: spacing * (k + random.uniform(0.85, 1.15)),
    frequency: random.uniform(0.06, 0.4),
    amplitude: random.uniform(0.4, 1),
    phase: random.uniform(-3, 3),
  }));
}
