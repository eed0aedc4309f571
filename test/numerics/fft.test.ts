import { expect, it } from "vitest";
import { cDistance, complex, cPolar, range } from "../../src/linalg/index.ts";
import { fftOfLength } from "../../src/numerics/fft.ts";
import { polyComplexValue } from "../../src/numerics/polynomial.ts";
import { Random } from "../../src/numerics/random.ts";

it.each([1, 2, 64])("transforms %i samples as the definition does, and back", (length) => {
  const samples = new Random().matrix(length, 1).getCol(0);
  const x = { re: Float64Array.from(samples), im: new Float64Array(length) };
  fftOfLength(length, "forward")(x);
  for (const k of range(length)) {
    const expected = polyComplexValue(samples.toReversed(), cPolar(1, (-2 * Math.PI * k) / length));
    expect(cDistance(complex(x.re[k], x.im[k]), expected)).toBeLessThan(1e-12);
  }
  fftOfLength(length, "inverse")(x);
  for (const k of range(length)) expect(x.re[k] / length).toBeCloseTo(samples[k], 13);
});
