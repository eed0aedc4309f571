// Interconnections of plants of one time base. The states of the first argument come first.

import { block, blockDiagonal, hcat, Matrix, range, solve, vcat } from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import { balancePlant } from "./balance.ts";
import { isSingularToRounding } from "./marginal.ts";
import { minimalRealization } from "./minimal.ts";
import { type Plant, pickInputs, pickOutputs, sizesOf } from "./plant.ts";

/** y = Du, as a plant without states. */
export function staticGain(D: Matrix, dt: number): Plant {
  return { A: Matrix.zeros(0), B: Matrix.zeros(0, D.cols), C: Matrix.zeros(D.rows, 0), D, dt };
}

/** u → first → second → y, whose transfer matrix is G₂G₁. */
export function series(first: Plant, second: Plant): Plant {
  return {
    A: block([
      [first.A, 0],
      [second.B.mul(first.C), second.A],
    ]),
    B: vcat(first.B, second.B.mul(first.D)),
    C: hcat(second.D.mul(first.C), second.C),
    D: second.D.mul(first.D),
    dt: first.dt,
  };
}

/** G₁ + sign·G₂ */
export function parallel(first: Plant, second: Plant, sign = 1): Plant {
  return {
    A: blockDiagonal(first.A, second.A),
    B: vcat(first.B, second.B),
    C: hcat(first.C, second.C.scale(sign)),
    D: first.D.add(second.D, sign),
    dt: first.dt,
  };
}

/**
 * The loop of a plant and a controller with the inputs [r; y] and the output u, sign included, where the plant is
 * driven by u + d. It has the inputs [r; d] and the outputs [y; u]. Refuses with `algebraic-loop` if the feedthroughs
 * leave u undetermined.
 */
export function closeLoopWithInputs(plant: Plant, controller: Plant): Plant {
  const { n, m, p } = sizesOf(plant);
  const [order, references] = [controller.A.rows, controller.B.cols - p];
  const [Br, By] = [controller.B.sliceCols(0, references), controller.B.sliceCols(references)];
  const [Dr, Dy] = [controller.D.sliceCols(0, references), controller.D.sliceCols(references)];
  const direct = Dy.mul(plant.D);
  const difference = direct.neg().shift(1);
  if (direct.maxAbs() > 0 && isSingularToRounding(difference, Dy.abs().mul(plant.D.abs()).shift(1))) {
    throw new Refusal(
      "algebraic-loop",
      "The feedthroughs around the loop multiply to a gain of exactly one, so its signals are not determined. Change a feedthrough, or put a lag or a delay into the loop.",
      { evidence: { loopFeedthrough: direct } },
    );
  }
  // Each signal as a matrix that acts on [x; controller state; r; d].
  const states = n + order;
  const solvedWith = (fromD: Matrix) => solve(difference, hcat(Dy.mul(plant.C), controller.C, Dr, fromD));
  // Under a high gain u is nearly −d, so u + d is solved for, and not added up.
  const [u, drive] = [solvedWith(direct), solvedWith(Matrix.identity(m))];
  const y = hcat(plant.C, Matrix.zeros(p, order + references + m)).add(plant.D.mul(drive));
  const open = hcat(blockDiagonal(plant.A, hcat(controller.A, Br)), Matrix.zeros(states, m));
  const [rates, outputs] = [open.add(vcat(plant.B.mul(drive), By.mul(y))), vcat(y, u)];
  const [A, B] = [rates.sliceCols(0, states), rates.sliceCols(states)];
  return { A, B, C: outputs.sliceCols(0, states), D: outputs.sliceCols(states), dt: plant.dt };
}

/** The plant from r to y, under a controller with the inputs [r; y] and the output u, sign included. */
export function closeLoop(plant: Plant, controller: Plant): Plant {
  const { p } = sizesOf(plant);
  return pickOutputs(pickInputs(closeLoopWithInputs(plant, controller), range(controller.B.cols - p)), range(p));
}

/** The plant from r to y under u = r + sign·H·y, where H is `other`: (I − sign·GH)⁻¹G. */
export function feedback(plant: Plant, other: Plant, sign = -1): Plant {
  const signed = { ...other, C: other.C.scale(sign), D: other.D.scale(sign) };
  return pickOutputs(closeLoopWithInputs(plant, signed), range(plant.C.rows));
}

/** G(s) at a real point, or `undefined` if G has a pole there. A hidden mode at that point does no harm. */
export function gainAtRealPoint(plant: Plant, s: number): Matrix | undefined {
  const gain = ({ A, B, C, D }: Plant, sizes: Matrix) =>
    isSingularToRounding(A.shift(-s), sizes) ? undefined : D.sub(C.mul(solve(A.shift(-s), B)));
  const direct = gain(plant, plant.A.abs());
  if (direct) return direct;
  const minimal = minimalRealization(plant).plant;
  if (minimal.A.rows === plant.A.rows) return undefined;
  // The reduction has spread the rounding of the largest entry over all of them.
  const size = balancePlant(plant).plant.A.norm();
  return gain(
    minimal,
    minimal.A.map(() => size),
  );
}

/** G(0), or G(1) in discrete time; `undefined` if the plant integrates. It says nothing of stability. */
export function steadyStateGain(plant: Plant): Matrix | undefined {
  return gainAtRealPoint(plant, plant.dt > 0 ? 1 : 0);
}
