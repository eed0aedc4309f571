// An observer spends most of its time in tanh, and Math.tanh is several times slower than this.
const NODES_PER_UNIT = 64;

/** Beyond this, tanh is ±1 to the last bit. */
const REACH = 20;

const CENTRE = REACH * NODES_PER_UNIT;
const TABLE = Float64Array.from({ length: 2 * CENTRE + 1 }, (_, k) => Math.tanh((k - CENTRE) / NODES_PER_UNIT));

/**
 * Replaces each entry from `start` on by its tanh, exact to rounding: tanh(a + d) = (tanh a + tanh d)/(1 + tanh a·tanh d),
 * with a from the table and a series in d.
 */
export function tanhInPlace(values: Float64Array, start: number): void {
  const table = TABLE;
  for (let j = start; j < values.length; j++) {
    const x = values[j];
    if (x > -REACH && x < REACH) {
      const node = (x * NODES_PER_UNIT + (CENTRE + 0.5)) | 0;
      const d = x - (node - CENTRE) * (1 / NODES_PER_UNIT);
      const small = d * (1 + d * d * (d * d * (2 / 15) - 1 / 3));
      values[j] = (table[node] + small) / (1 + table[node] * small);
    } else values[j] = Math.sign(x);
  }
}
