// An observer spends most of its time in tanh, and Math.tanh is several times slower than this.
const NODES_PER_UNIT = 64;

/** Beyond this, tanh is ±1 to the last bit. */
const REACH = 20;

const CENTRE = REACH * NODES_PER_UNIT;
const TABLE = Float64Array.from({ length: 2 * CENTRE + 1 }, (_, k) => Math.tanh((k - CENTRE) / NODES_PER_UNIT));

/** tanh(a + d) = (tanh a + tanh d)/(1 + tanh a·tanh d), with a from a table and a series in d. Exact to rounding. */
export function tanh(x: number): number {
  if (!(x > -REACH && x < REACH)) return Math.sign(x);
  const node = (x * NODES_PER_UNIT + (CENTRE + 0.5)) | 0;
  const d = x - (node - CENTRE) * (1 / NODES_PER_UNIT);
  const small = d * (1 + d * d * (d * d * (2 / 15) - 1 / 3));
  return (TABLE[node] + small) / (1 + TABLE[node] * small);
}
