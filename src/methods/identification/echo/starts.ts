// Starting values from the data, because the cost has a local minimum in every cycle of the carrier.
import { largest, leastSquares, Matrix, range, sum } from "../../../linalg/index.ts";
import { type ComplexSequence, fftLength, fftOfLength, zeroSequence } from "../../../numerics/fft.ts";
import { type Echo, jacobianOf, residualOf, strongest } from "./model.ts";

const WIDTHS_KEPT = 3;

/** An atom's spectrum is cut off this many standard deviations from its centre. */
const BAND = 3;

/** Fills `band` with the windowed bins of the spectrum from `first` on, and zeros. */
function cutBand({ re, im }: ComplexSequence, first: number, window: Float64Array, band: ComplexSequence): void {
  for (let k = 0; k < band.re.length; k++) {
    const bin = (first + k) & (re.length - 1);
    const weight = k < window.length ? window[k] : 0;
    band.re[k] = weight * re[bin];
    band.im[k] = weight * im[bin];
  }
}

/** The index below `end` of the entry of largest modulus. */
function loudest({ re, im }: ComplexSequence, end: number): number {
  let index = 0;
  for (let k = 0, most = 0; k < end; k++) {
    const power = re[k] * re[k] + im[k] * im[k];
    if (power <= most) continue;
    index = k;
    most = power;
  }
  return index;
}

/**
 * Of the atoms exp(−t²/2w²)·exp(2πift) of one width, the one that correlates best with a record of `count` samples.
 * Only an atom's band of the spectrum is transformed back, which gives the correlation at steps of w.
 */
function bestAtom(spectrum: ComplexSequence, count: number, width: number) {
  const size = spectrum.re.length;
  const length = size / width;
  const deviation = size / (2 * Math.PI * width);
  const half = Math.floor(BAND * deviation);
  const window = new Float64Array(2 * half + 1).map((_, k) => Math.exp(-0.5 * ((k - half) / deviation) ** 2));
  const [band, inverse] = [zeroSequence(length), fftOfLength(length, "inverse")];
  let best = { score: 0, arrival: 0, frequency: 0 };
  for (let j = 1; j < 2 * Math.PI * width; j++) {
    const centre = Math.round((j * deviation) / 2);
    cutBand(spectrum, centre - half, window, band);
    inverse(band);
    const k = loudest(band, count / width);
    // The factor w gives the atoms of all widths the same energy.
    const score = width * (band.re[k] ** 2 + band.im[k] ** 2);
    if (score > best.score) best = { score, arrival: k * width, frequency: centre / size };
  }
  return { ...best, frequency: Math.min(best.frequency, 0.5 - 0.5 / size), bandwidth: 1 / (2 * width * width) };
}

/** The echo of this envelope and frequency that fits best: β and φ follow from a linear fit of cosine and sine. */
function withBestCarrier(samples: Float64Array, shape: Omit<Echo, "amplitude" | "phase">): Echo {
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

/** The `settled` echoes, and each of the `added` with the carrier that fits what those before it leave. */
export function withCarriersInStep(samples: Float64Array, settled: readonly Echo[], added: readonly Echo[]): Echo[] {
  const echoes = [...settled];
  for (const echo of added) echoes.push(withBestCarrier(residualOf(samples, echoes), echo));
  return echoes;
}

/** The echo with the most residual under its envelope, for its width. */
function worstFitting(residual: Float64Array, echoes: readonly Echo[]): Echo {
  const misfits = echoes.map(({ bandwidth, arrival }) => {
    return bandwidth ** 0.25 * sum(residual.map((r, t) => r * r * Math.exp(-bandwidth * (t - arrival) ** 2)));
  });
  return echoes[misfits.indexOf(largest(misfits))] ?? echoes[0];
}

/** Narrower echoes, side by side under this one's envelope. */
function piecesOf(echo: Echo, count: number): Echo[] {
  const spacing = 2 / count / Math.sqrt(echo.bandwidth);
  return range(count).map((k) => ({
    ...echo,
    bandwidth: count ** 2 * echo.bandwidth,
    arrival: echo.arrival + (k - (count - 1) / 2) * spacing,
  }));
}

/**
 * Starts with one echo more, made by splitting. One wide atom matches a train of echoes at the same frequency better
 * than any narrow one, and later echoes pile up on it to mend its shape. So the echo that fits worst is cut in two,
 * and the pile that it belongs to is spread out.
 */
export function splitStarts(samples: Float64Array, residual: Float64Array, echoes: readonly Echo[]): Echo[][] {
  if (echoes.length === 0) return [];
  const worst = worstFitting(residual, echoes);
  const pile = echoes.filter(({ arrival }) => worst.bandwidth * (arrival - worst.arrival) ** 2 < 0.5);
  return (pile.length > 1 ? [[worst], pile] : [[worst]]).map((replaced) => {
    const kept = echoes.filter((echo) => !replaced.includes(echo));
    return withCarriersInStep(samples, kept, piecesOf(strongest(replaced), replaced.length + 1));
  });
}
