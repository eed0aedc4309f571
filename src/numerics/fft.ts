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
  return ({ re, im }) => {
    reverseBits(re);
    reverseBits(im);
    for (let half = 1, stride = length >> 1; half < length; half <<= 1, stride >>= 1) {
      for (let start = 0; start < length; start += 2 * half) {
        for (let i = start, j = start + half, k = 0; i < start + half; i++, j++, k += stride) {
          const oddRe = cosines[k] * re[j] - sines[k] * im[j];
          const oddIm = cosines[k] * im[j] + sines[k] * re[j];
          re[j] = re[i] - oddRe;
          im[j] = im[i] - oddIm;
          re[i] += oddRe;
          im[i] += oddIm;
        }
      }
    }
  };
}

/** Swaps each entry with the one whose index has its bits in reverse order. */
function reverseBits(x: Float64Array): void {
  for (let i = 1, j = 0; i < x.length; i++) {
    let bit = x.length >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i < j) {
      const held = x[i];
      x[i] = x[j];
      x[j] = held;
    }
  }
}
