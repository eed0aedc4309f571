// Starting values from the data, because the cost has a local minimum in every cycle of the carrier.
import { leastSquares, Matrix } from "../../../linalg/index.ts";
import { type ComplexSequence, fftLength, fftOfLength, zeroSequence } from "../../../numerics/fft.ts";
import { type Echo, jacobianOf } from "./model.ts";

const WIDTHS_KEPT = 3;

/** An atom's spectrum is cut off this many standard deviations from its centre. */
const BAND = 4;

/**
 * Of the atoms exp(−t²/2w²)·exp(2πift) of one width, the one that correlates best with a record of `count` samples.
 * Only an atom's band of the spectrum is transformed back, which gives the correlation at steps of w/2.
 */
function bestAtom(spectrum: ComplexSequence, count: number, width: number) {
  const size = spectrum.re.length;
  const length = (2 * size) / width;
  const deviation = size / (2 * Math.PI * width);
  const half = Math.floor(BAND * deviation);
  const window = new Float64Array(2 * half + 1).map((_, k) => Math.exp(-0.5 * ((k - half) / deviation) ** 2));
  const [band, inverse] = [zeroSequence(length), fftOfLength(length, "inverse")];
  const best = { score: 0, arrival: 0, frequency: 0 };
  for (let j = 1; j < 2 * Math.PI * width; j++) {
    const centre = Math.round((j * deviation) / 2);
    band.re.fill(0);
    band.im.fill(0);
    for (let k = 0; k < window.length; k++) {
      const bin = (centre - half + k + size) % size;
      band.re[k] = window[k] * spectrum.re[bin];
      band.im[k] = window[k] * spectrum.im[bin];
    }
    inverse(band);
    for (let k = 0; (k * width) / 2 < count; k++) {
      // The factor w gives the atoms of all widths the same energy.
      const score = width * (band.re[k] ** 2 + band.im[k] ** 2);
      if (score > best.score) Object.assign(best, { score, arrival: (k * width) / 2, frequency: centre / size });
    }
  }
  return { ...best, frequency: Math.min(best.frequency, 0.5 - 0.5 / size), bandwidth: 1 / (2 * width * width) };
}

/** The echo of this envelope and frequency that fits best: β and φ follow from a linear fit of cosine and sine. */
export function withBestCarrier(samples: Float64Array, shape: Omit<Echo, "amplitude" | "phase">): Echo {
  const { bandwidth, arrival, frequency } = shape;
  const unit = { bandwidth, arrival, frequency, amplitude: 1, phase: 0 };
  const atoms = jacobianOf(unit, ["amplitude", "phase"], 0, samples.length);
  const [inPhase, quadrature] = leastSquares(atoms, Matrix.column(samples), { tolerance: 1e-3 }).getCol(0);
  return { ...unit, amplitude: Math.hypot(inPhase, quadrature), phase: Math.atan2(quadrature, inPhase) };
}

/** Guesses at the strongest echo in a residual: the best atom of each of the best widths among 2, 4, … ≤ N/4. */
export function candidateEchoes(residual: Float64Array): Echo[] {
  const spectrum = zeroSequence(fftLength(2 * residual.length));
  spectrum.re.set(residual);
  fftOfLength(spectrum.re.length, "forward")(spectrum);
  const atoms = [];
  for (let width = 2; width <= residual.length / 4; width *= 2) atoms.push(bestAtom(spectrum, residual.length, width));
  return atoms
    .sort((a, b) => b.score - a.score)
    .slice(0, WIDTHS_KEPT)
    .map((atom) => withBestCarrier(residual, atom));
}
