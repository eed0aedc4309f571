import { NumericalError } from "./errors.ts";
import type { Matrix } from "./matrix.ts";
import { orderOf, readMatrix } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

/**
 * X = H + EᵀX(I + GX)⁻¹E for symmetric G and H, by structure-preserving doubling (Chu, Fan, Lin and Wang, 2004): with
 * W = I + GH, repeat H ← H + EᵀHW⁻¹E, G ← G + EW⁻¹GEᵀ and E ← EW⁻¹E until E vanishes. One kernel does it all, as on
 * small matrices the calls and copies would cost more than the arithmetic.
 */
export function solveByDoublingSteps(E: Matrix, G: Matrix, H: Matrix): Matrix {
  const n = orderOf(E);
  return withWorkspace((space) => {
    const [e, g, h] = [E, G, H].map(({ data }) => space.finite(data));
    const [room, pivots] = [space.reals(4 * n * n), space.integers(n)];
    if (!space.kernel("doublingSteps")(n, e.address, g.address, h.address, room.address, pivots.address)) {
      throw new NumericalError("the doubling iteration did not converge");
    }
    return readMatrix(space, h, n, n);
  });
}
