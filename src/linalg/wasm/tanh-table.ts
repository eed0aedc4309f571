// What kernels/tanh.ts reads. A neural observer spends most of its time in tanh.
const NODES_PER_UNIT = 64;

/** Beyond this, tanh is ±1 to the last bit. */
const REACH = 20;

const CENTRE = REACH * NODES_PER_UNIT;

/** A sum with this is rounded to a node, and holds that node's index in its low bits. */
const ROUNDER = (1.5 * 2 ** 52) / NODES_PER_UNIT + REACH;

/** tanh d = d(1 − d²/3 + 2d⁴/15 − …) */
const SERIES = [1, -1 / 3, 2 / 15];

const NODES = Array.from({ length: 2 * CENTRE + 1 }, (_, k) => Math.tanh((k - CENTRE) / NODES_PER_UNIT));

export const TANH_TABLE = Float64Array.from([REACH, ROUNDER, ...SERIES, ...NODES]);
