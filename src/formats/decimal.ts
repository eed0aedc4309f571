// The digits that `String(x)` gives, written straight into bytes. V8 spends most of a large answer's time on them.

const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
/** Half the spacing of doubles, by their biased exponent. */
const HALF_SPACINGS = Float64Array.from({ length: 2048 }, (_, exponent) => 2 ** (exponent - 1076));
/** The text of 0000 to 9999, the first digit in the lowest byte. */
const QUARTETS = Uint32Array.from({ length: 10_000 }, (_, k) => {
  return 0x30303030 | (k / 1000) | (((k / 100) % 10) << 8) | (((k / 10) % 10) << 16) | ((k % 10) << 24);
});

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
/** The last digits are known to 1e-8. A choice that is nearer than this to a tie is left to V8. */
const DOUBT = 1e-6;

const bits = new DataView(new ArrayBuffer(8));

/** What rounding took from the product ab (Dekker, 1971). */
function productError(a: number, b: number): number {
  const aHigh = 134_217_729 * a - (134_217_729 * a - a);
  const bHigh = 134_217_729 * b - (134_217_729 * b - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** Of the integers within `reach` < 50 of x, the nearest of those with most zeros at their end, up to two; or −1. */
function roundestNear(x: number, reach: number): number {
  const hundreds = 100 * Math.floor(0.01 * x + 0.5);
  const tens = 10 * Math.floor(0.1 * x + 0.5);
  const ones = Math.floor(x + 0.5);
  const toHundreds = Math.abs(hundreds - x);
  const toTens = Math.abs(tens - x);
  const toOnes = Math.abs(ones - x);
  if (Math.abs(toHundreds - reach) < DOUBT || Math.abs(toTens - reach) < DOUBT) return -1;
  if (toTens > 5 - DOUBT || toOnes > 0.5 - DOUBT) return -1;
  // Sums and not branches, as the digits cannot be predicted.
  return ones + +(toTens < reach) * (tens - ones) + +(toHundreds < reach) * (hundreds - tens);
}

function writeEightDigits(target: DataView, at: number, digits: number): void {
  const upper = (digits / 10_000) | 0;
  target.setUint32(at, QUARTETS[upper], true);
  target.setUint32(at + 4, QUARTETS[digits - 10_000 * upper], true);
}

/**
 * Writes the shortest text that reads back as x, in at most 25 bytes, and gives its end. It declines, with −1, numbers
 * that are whole or far from 1, powers of two (whose neighbours are not equally far), and near ties.
 */
export function writeDecimal(target: DataView, start: number, x: number): number {
  const size = Math.abs(x);
  if (!(size > 1e-6 && size < 1e15) || Math.floor(size) === size) return -1;
  bits.setFloat64(0, size);
  const exponent = bits.getUint32(0) >>> 20;
  if (size === 2 ** 53 * HALF_SPACINGS[exponent]) return -1;

  // size·10^places has 17 digits before its point, and is known exactly as a sum of two doubles.
  let places = Math.min(22, 16 - Math.floor((exponent - 1023) * Math.LOG10E * Math.LN2));
  places -= +(size * POWERS_OF_TEN[places] >= 1e17);
  const scale = POWERS_OF_TEN[places];
  const head = (size * scale * 1e-8) | 0;
  const tail = roundestNear(size * scale - head * 1e8 + productError(size, scale), HALF_SPACINGS[exponent] * scale);
  if (!(head >= 1e8 && head < 1e9 && tail >= 0 && tail < 1e8)) return -1;

  target.setUint8(start, MINUS);
  const at = start + +(x < 0);
  const whole = 17 - places;
  const first = at + (whole > 0 ? 1 : 2 - whole);
  writeEightDigits(target, at, 0);
  const leading = (head / 1e8) | 0;
  target.setUint8(first, ZERO + leading);
  writeEightDigits(target, first + 1, head - 1e8 * leading);
  writeEightDigits(target, first + 9, tail | 0);
  for (let k = at; k < at + whole; k++) target.setUint8(k, target.getUint8(k + 1));
  target.setUint8(at + Math.max(1, whole), POINT);
  let end = first + 17;
  while (target.getUint8(end - 1) === ZERO) end--;
  return end;
}
