import { closeLoopWithInputs } from "../../../control/connect.ts";
import { type Plant, pickInputs, pickOutputs, sizesOf } from "../../../control/plant.ts";
import { Matrix, range, vcat } from "../../../linalg/index.ts";
import type { Request } from "./request.ts";

/** The closed loop to y: from r, and from a disturbance that is added to u. The plant's states come first. */
export function closedLoops({ plant, observer }: Request, controller: Plant) {
  const { n, m, p } = sizesOf(plant);
  const withState = { ...plant, C: vcat(plant.C, Matrix.identity(n)), D: vcat(plant.D, Matrix.zeros(n, m)) };
  const loop = pickOutputs(closeLoopWithInputs(observer ? plant : withState, controller), range(p));
  return { tracking: pickInputs(loop, range(p)), disturbed: pickInputs(loop, range(p, p + m)) };
}
