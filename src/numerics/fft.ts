/** A complex sequence, as its real and imaginary parts. */
export interface ComplexSequence {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** The least power of two that is at least n. */
export const fftLength = (n: number): number => 2 ** Math.ceil(Math.log2(Math.max(1, n)));

export const zeroSequence = (length: number): ComplexSequence => ({
  re: new Float64Array(length),
  im: new Float64Array(length),
});

/**
 * The transform Xₖ = Σ xₙ·exp(±2πi·kn/length) in place, for a length that is a power of two (Cooley and Tukey, 1965).
 * The forward one has the minus sign; the inverse is not divided by the length.
 */
export function fftOfLength(length: number, direction: "forward" | "inverse"): (x: ComplexSequence) => void {
  if (length !== fftLength(length)) throw new RangeError(`${length} is not a power of two`);
  const turn = ((direction === "forward" ? -2 : 2) * Math.PI) / length;
  const cosines = new Float64Array(length >> 1).map((_, k) => Math.cos(turn * k));
  const sines = new Float64Array(length >> 1).map((_, k) => Math.sin(turn * k));
  const reversed = reversedIndices(length);
  return ({ re, im }) => {
    reorder(re, reversed);
    reorder(im, reversed);
    for (let half = 1; half < length; half <<= 1) butterflies(re, im, half, cosines, sines);
  };
}

/** Joins each two neighbouring transforms of length `half` into one. */
function butterflies(re: Float64Array, im: Float64Array, half: number, cosines: Float64Array, sines: Float64Array) {
  const { length } = re;
  const stride = (cosines.length / half) | 0;
  for (let k = 0; k < half; k++) {
    const cosine = cosines[k * stride];
    const sine = sines[k * stride];
    for (let i = k; i < length; i += 2 * half) {
      const j = i + half;
      const oddRe = cosine * re[j] - sine * im[j];
      const oddIm = cosine * im[j] + sine * re[j];
      const evenRe = re[i];
      const evenIm = im[i];
      re[i] = evenRe + oddRe;
      im[i] = evenIm + oddIm;
      re[j] = evenRe - oddRe;
      im[j] = evenIm - oddIm;
    }
  }
}

/** Each index with its bits in reverse order. */
function reversedIndices(length: number): Int32Array {
  const reversed = new Int32Array(length);
  for (let i = 1; i < length; i++) reversed[i] = (reversed[i >> 1] + (i & 1) * length) >> 1;
  return reversed;
}

/** Swaps each entry with its partner. */
function reorder(x: Float64Array, partners: Int32Array): void {
  for (let i = 0; i < partners.length; i++) {
    const j = partners[i];
    if (i >= j) continue;
    const held = x[i];
    x[i] = x[j];
    x[j] = held;
  }
}
