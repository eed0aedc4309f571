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
