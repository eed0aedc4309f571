import { balance, type Matrix, reciprocals } from "../linalg/index.ts";
import type { Check } from "./checks.ts";
import { residualCheck } from "./equation.ts";

/** AX + XB = C, or if `discrete` AXB − X = C: both in the given units and in those that balance A and B. */
export function sylvesterChecks(name: string, A: Matrix, B: Matrix, C: Matrix, X: Matrix, discrete: boolean): Check[] {
  const check = (label: string, a: Matrix, b: Matrix, c: Matrix, x: Matrix) =>
    discrete
      ? residualCheck(label, [a.mul(x).mul(b), x.neg(), c.neg()], a.norm() * x.norm() * b.norm())
      : residualCheck(label, [a.mul(x), x.mul(b), c.neg()], (a.norm() + b.norm()) * x.norm());
  const [left, right] = [balance(A), balance(B)];
  const scaled = (M: Matrix) => M.scaleRows(reciprocals(left.scales)).scaleCols(right.scales);
  return [check(name, A, B, C, X), check(`${name}-balanced`, left.balanced, right.balanced, scaled(C), scaled(X))];
}
