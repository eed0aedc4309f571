// V8 takes far longer to make an ArrayBuffer than a view of one, so small matrices are cut from a shared slab.
const SLAB_LENGTH = 8192;
const LARGEST_POOLED = 1024;
const LARGEST_ON_HEAP = 8;

let slab = new ArrayBuffer(8 * SLAB_LENGTH);
let used = 0;

/** An array of zeros. It may share its buffer with others, so never transfer that buffer. */
export function allocate(length: number): Float64Array {
  if (length <= LARGEST_ON_HEAP || length > LARGEST_POOLED) return new Float64Array(length);
  if (used + length > SLAB_LENGTH) {
    slab = new ArrayBuffer(8 * SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

/** From this length on, a run of entries is copied faster through a view than by a loop. */
const SHORTEST_BULK_COPY = 64;

/** Copies a block between column-major arrays, each given with its first entry and the distance between columns. */
export function copyColumns(
  rows: number,
  cols: number,
  source: Float64Array,
  from: number,
  sourceLead: number,
  target: Float64Array,
  to: number,
  targetLead: number,
): void {
  const contiguous = rows === sourceLead && rows === targetLead;
  const length = contiguous ? rows * cols : rows;
  for (let runs = contiguous ? 1 : cols; runs > 0; runs--, from += sourceLead, to += targetLead) {
    if (length >= SHORTEST_BULK_COPY) target.set(source.subarray(from, from + length), to);
    else for (let i = 0; i < length; i++) target[to + i] = source[from + i];
  }
}
