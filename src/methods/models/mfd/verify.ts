import { determinantCheck } from "../../../contract/compensator/poles.ts";
import { below, type Check, equals, holds } from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { fractionCheck, isPopov } from "../../../contract/polynomial-matrix.ts";
import { sameResponseCheck } from "../../../contract/same-response.ts";
import { isReducedOfOrder } from "../../../control/fractions/denominator.ts";
import { dual } from "../../../control/plant.ts";
import { sum } from "../../../linalg/index.ts";
import { PolynomialMatrix } from "../../../numerics/polynomial-matrix.ts";
import type { GivenFraction, Request, Result } from "./schema.ts";

/** The roots of det D are the poles. */
function rootsCheck(name: string, D: PolynomialMatrix, { plant, poles }: Result): Check {
  return determinantCheck(name, D, poles, plant.dt, plant.A);
}

function sideChecks(side: "right" | "left", result: Result): Check[] {
  const { degrees } = result[side];
  const [N, D] = [result[side].N, result[side].D]
    .map(PolynomialMatrix.fromRows)
    .map((P) => (side === "left" ? P.t() : P));
  return [
    fractionCheck(`${side}-response`, side === "left" ? dual(result.plant) : result.plant, N, D),
    holds(`${side}-popov-form`, isPopov(D, degrees) && sum(degrees) === result.order),
    rootsCheck(`${side}-roots`, D, result),
  ];
}

/** A coprime fraction's denominator has just the poles for its roots; any other has room for more. */
function givenChecks({ isLeft, N, D }: GivenFraction, result: Result): Check[] {
  const { given, plant, order } = result;
  const degrees = D.columnDegrees();
  const isDescribed = `${given?.degrees}` === `${degrees}` && (!given?.reduced || isReducedOfOrder(D, sum(degrees)));
  return [
    fractionCheck("same-response", isLeft ? dual(plant) : plant, N, D),
    holds("given-degrees", isDescribed && (given?.reduced || order < sum(degrees))),
    given?.coprime ? rootsCheck("given-coprime", D, result) : below("given-not-coprime", order, sum(degrees)),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const { A } = result.plant;
  return [
    ...("plant" in request
      ? [sameResponseCheck("same-response", request.plant, result.plant)]
      : givenChecks(request.fraction, result)),
    equals("order", A.rows, result.order),
    reportedPolesCheck("poles-of-plant", A, result.poles),
    ...sideChecks("right", result),
    ...sideChecks("left", result),
  ];
}
