// The region in which the roots must lie: a disc, or a sector with its apex on the real axis.
import { type Complex, cAbs, cAdd, cArg, cDistance, complex, cPolar, cScale, cSub } from "../../../linalg/index.ts";
import type { Line } from "../../../numerics/bernstein.ts";
import { mean } from "../../../numerics/statistics.ts";

export interface Region {
  /** Negative inside and positive outside; its size is at most the distance from the boundary. */
  excess(s: Complex): number;
  /** What a distance near s is small against. */
  scaleAt(s: Complex): number;
  /** The boundary's point of this frequency. */
  pointAt(frequency: number): Complex;
  /** A point of the boundary near s, in the upper half-plane. */
  boundaryNear(s: Complex): Complex;
  /** The upper half of the boundary as a ratio of two lines in t ∈ [0, 1], with these roots near its middle. */
  arc(roots: readonly Complex[]): [Line, Line];
}

export function disc(center: number, radius: number): Region {
  const pointAt = (frequency: number) => cAdd(complex(center), cPolar(radius, frequency));
  return {
    excess: (s) => cDistance(s, complex(center)) - radius,
    scaleAt: () => Math.abs(center) + radius,
    pointAt,
    boundaryNear: (s) => pointAt(Math.abs(cArg(cSub(s, complex(center))))),
    arc: () => [
      [complex(center + radius), complex(0, radius - center)],
      [complex(1), complex(0, -1)],
    ],
  };
}

/** Re(s − σ) + ζ|s − σ| < 0, which for ζ = 0 is a half-plane. */
export function sector(apex: number, damping: number): Region {
  const direction = complex(-damping, Math.sqrt(1 - damping ** 2));
  const pointAt = (frequency: number) => cAdd(complex(apex), cScale(direction, frequency));
  const distance = (s: Complex) => cDistance(s, complex(apex));
  return {
    excess: (s) => (s.re - apex + damping * distance(s)) / (1 + damping),
    scaleAt: (s) => cAbs(s) + Math.abs(apex),
    pointAt,
    boundaryNear: (s) => pointAt(distance(s)),
    arc: (roots) => {
      // The geometric mean makes the proof independent of the unit of time.
      const typical = Math.exp(mean(roots.map((root) => Math.log(distance(root))))) || 1;
      return [
        [complex(apex), cScale(direction, typical)],
        [complex(1), complex(0)],
      ];
    },
  };
}
