import { range } from "../../src/linalg/index.ts";
import { PolynomialMatrix } from "../../src/numerics/polynomial-matrix.ts";
import { Random } from "../../src/numerics/random.ts";
import { spectrumOf } from "../../test/support/fractions.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

const feedback = { Q: 1, R: 1 };
const observer = { direct: [0], noise: { Q: 1, R: 1 } };

const FIELDS = {
  "models/mfd": {},
  "feedback/polynomial": feedback,
  "observers/reduced-order": observer,
  "compensators/observer-based": { feedback, observer },
};

const PLANTS = [
  { kind: "usual", n: 12, m: 3 },
  { kind: "tenfold", n: 120, m: 12 },
  { kind: "limit", n: 200, m: 20 },
] as const;

const SPECTRA = [
  { kind: "usual", size: 3, degree: 4 },
  { kind: "limit", size: 10, degree: 10 },
] as const;

function randomSpectrum(size: number, degree: number) {
  const random = new Random(1);
  return spectrumOf(new PolynomialMatrix(range(degree + 1).map(() => random.matrix(size))));
}

export const workloads: Workload[] = [
  ...Object.entries(FIELDS).flatMap(([route, fields]) =>
    PLANTS.map(({ kind, n, m }) => ({
      route,
      kind,
      size: `n = ${n}, m = p = ${m}`,
      request: () => ({ plant: randomPlant(new Random(1), { n, m, p: m, stable: true }), ...fields }),
    })),
  ),
  ...SPECTRA.map(({ kind, size, degree }) => ({
    route: "equations/spectral-factor",
    kind,
    size: `${size} × ${size}, degree ${degree}`,
    request: () => ({ spectrum: randomSpectrum(size, degree) }),
  })),
];
