// The structure by another road: from the zeros of the plant, and of the plant without each output in turn.
import { atMost, type Check, equals, holds } from "../../../contract/index.ts";
import { rankDropCheck } from "../../../contract/zero-checks.ts";
import { pickOutputs, sizesOf } from "../../../control/plant.ts";
import { type Complex, cAbs, cDistance, cPolar, largest, range, sum } from "../../../linalg/index.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";
import { cancellable, zerosOf } from "./structure.ts";

const ZERO_TOLERANCE = 1e-6;
const PROBES = [cPolar(1.3, 0.1), cPolar(1.2, 1.4), cPolar(1.4, 2.6)];

/**
 * The relative gap between the polynomials with these roots, at points of the plane: repeated roots scatter, but their
 * products do not. A large root is known to the precision of its reciprocal, so its error counts that much less.
 */
function rootGap(a: readonly Complex[], b: readonly Complex[]): number {
  if (a.length !== b.length) return Infinity;
  const logProduct = (roots: readonly Complex[], z: Complex) => sum(roots.map((root) => Math.log(cDistance(root, z))));
  const doubt = 1 + 1e-6 * largest([0, ...a.map(cAbs)]);
  return largest(PROBES.map((z) => Math.abs(logProduct(a, z) - logProduct(b, z)))) / doubt;
}

/**
 * A loop carries the kept zeros that go when its output is left out, and its delay is what the orders of the infinite
 * zeros lose by that (Commault, Descusse, Dion, Lafay and Malabre, 1986).
 */
export function structureChecks({ plant, signal, cancelRadius }: Request, result: Result): Check[] {
  const { n, p } = sizesOf(plant);
  const { zeros, cancelledZeros, loops, freePoleCount, precompensatorOrder, rankTolerance } = result;
  if (loops.length !== p) return [equals("loop-count", loops.length, p)];
  const whole = zerosOf(plant, rankTolerance);
  const isCancelled = cancellable(whole.zeros, cancelRadius);
  const keptOf = (values: Complex[]) => values.filter((zero) => !isCancelled(zero));
  const without = range(p).map((i) => zerosOf(pickOutputs(plant, range(p).toSpliced(i, 1)), rankTolerance));
  const loopGaps = loops.map((loop, i) => rootGap(keptOf(whole.zeros), [...loop.zeros, ...keptOf(without[i].zeros)]));
  const delays = without.map(({ infiniteZeroOrders }) => sum(whole.infiniteZeroOrders) - sum(infiniteZeroOrders));
  const orders = loops.map((loop) => loop.zeros.length + loop.delay);
  const counts = [
    freePoleCount === n - zeros.length - sum(whole.infiniteZeroOrders),
    precompensatorOrder >= 0,
    precompensatorOrder === sum(orders) - (n - freePoleCount - cancelledZeros.length),
    ...loops.map(({ poleCount }, i) => poleCount === orders[i] + signal.length - 1),
  ];
  return [
    rankDropCheck("rank-drop-at-zeros", plant, p, zeros),
    atMost("zeros-complete", rootGap(whole.zeros, zeros), ZERO_TOLERANCE),
    atMost("cancelled-zeros", rootGap(whole.zeros.filter(isCancelled), cancelledZeros), ZERO_TOLERANCE),
    atMost("loop-zeros", largest(loopGaps), ZERO_TOLERANCE),
    holds(
      "loop-delays",
      loops.every(({ delay }, i) => delay === delays[i]),
    ),
    holds("orders-add-up", counts.every(Boolean)),
  ];
}
