// From the separate loops to one controller: their poles, the precompensator that keeps them apart, the observer.
import { lqrGain } from "../../../control/lqr.ts";
import { placeBySchur } from "../../../control/place/schur-method.ts";
import { placePoles } from "../../../control/place.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import {
  block,
  blockDiagonal,
  type Complex,
  hcat,
  kron,
  Matrix,
  orthogonalComplement,
  pseudoInverse,
  sum,
  vcat,
} from "../../../linalg/index.ts";
import { companion, type Polynomial } from "../../../numerics/polynomial.ts";
import { unlessRefused } from "../../../numerics/trial.ts";
import type { Request } from "./request.ts";
import type { Structure } from "./structure.ts";

/** For a pair that is controllable by construction, however weakly: the checks judge the outcome. */
function place(A: Matrix, B: Matrix, poles: readonly Complex[], dt: number): Matrix {
  return unlessRefused(() => placePoles(A, B, poles, dt)) ?? placeBySchur(A, B, poles);
}

/** F for which u = Fx keeps the hidden motion out of y, and the state matrix of its free part. */
export function hidingFeedback({ hidden, free }: Structure, wanted: readonly Complex[] | undefined, dt: number) {
  const [A, B] = [hidden.A.slice(0, free, 0, free), hidden.B.sliceRows(0, free)];
  const gain = () => {
    if (free === 0) return B.t();
    return wanted ? place(A, B, wanted, dt) : lqrGain({ A, B, dt }, Matrix.identity(free), Matrix.identity(B.cols)).K;
  };
  const K = gain();
  const placing = hidden.spare.mul(K).mulT(hidden.states.sliceCols(0, free));
  return { F: hidden.inputs.mulT(hidden.states).sub(placing), freeMotion: A.sub(B.mul(K)) };
}

/** v⁺ = Sv + be, a realization of 1/ψ. */
const modelOf = (signal: Polynomial) => ({
  S: companion(signal),
  b: Matrix.identity(signal.length - 1).sliceCols(0, 1),
});

/** The gains of w = −kξ − k_v·v that give one loop and its signal model these poles. */
function loopGains({ A, B, C, D, dt }: Plant, signal: Polynomial, poles: readonly Complex[]) {
  const { S, b } = modelOf(signal);
  const joint = block([
    [A, 0],
    [b.mul(C).neg(), S],
  ]);
  const K = place(joint, vcat(B, b.mul(D).neg()), poles, dt);
  return { k: K.sliceCols(0, A.rows), kv: K.sliceCols(A.rows) };
}

/**
 * The law from [e; x] to u, with the state [xₑ; v]. The loops' states ξ make up the square plant's as Zᵀx = Πξ, and
 * the precompensator holds what that leaves open: xₑ = Eξ, where the rows of E span the kernel of Π.
 */
export function stateLaw(
  { loops, visible, steering }: Structure,
  F: Matrix,
  signal: Polynomial,
  poles: readonly (readonly Complex[])[],
): Plant {
  const motions = loops.map(({ motion }) => motion);
  const sideBySide = (part: "states" | "inputs" | "spare") => hcat(...motions.map((motion) => motion[part]));
  const apart = (part: "A" | "B") => blockDiagonal(...motions.map((motion) => motion[part]));
  const gains = loops.map(({ system }, i) => loopGains(system, signal, poles[i]));
  const [k, kv] = [blockDiagonal(...gains.map(({ k }) => k)), blockDiagonal(...gains.map(({ kv }) => kv))];
  const Pi = sideBySide("states");
  const E = orthogonalComplement(Pi.t()).t();
  const { S, b } = modelOf(signal);
  const perLoop = Matrix.identity(loops.length);

  // Each signal as a matrix that acts on [xₑ; v; e; x].
  const { signals, plantOf } = signalsOf([E.rows, kv.cols], [loops.length, F.cols], loops[0].system.dt);
  const [xe, v, e, x] = signals;
  const xi = pseudoInverse(Pi, { tolerance: 0 }).mulT(visible).mul(x).add(E.tMul(xe));
  const w = k.mul(xi).add(kv.mul(v)).neg();
  const u = F.mul(x).add(steering.mul(sideBySide("inputs").mul(xi).add(sideBySide("spare").mul(w))));
  const nextXe = E.mul(apart("A").mul(xi).add(apart("B").mul(w)));
  return plantOf(vcat(nextXe, kron(perLoop, S).mul(v).add(kron(perLoop, b).mul(e))), u);
}

/** The matrices that pick each part out of [states; inputs], and the plant with a next state and output so written. */
function signalsOf(states: number[], inputs: number[], dt: number) {
  const sizes = [...states, ...inputs];
  const startOf = (part: number) => sum(sizes.slice(0, part));
  const [all, order] = [Matrix.identity(sum(sizes)), sum(states)];
  return {
    signals: sizes.map((_, part) => all.sliceRows(startOf(part), startOf(part + 1))),
    plantOf: (next: Matrix, output: Matrix): Plant => ({
      A: next.sliceCols(0, order),
      B: next.sliceCols(order),
      C: output.sliceCols(0, order),
      D: output.sliceCols(order),
      dt,
    }),
  };
}

/** The law as a controller with the inputs [r; y; x]. */
export function withMeasuredState(law: Plant, p: number): Plant {
  const withReference = (M: Matrix) => hcat(M.sliceCols(0, p), M.sliceCols(0, p).neg(), M.sliceCols(p));
  return { ...law, B: withReference(law.B), D: withReference(law.D) };
}

/** The law on the estimate of an observer [u; y] → x̂ with no feedthrough from u, as a controller with the inputs [r; y]. */
export function withObserver(law: Plant, observer: Plant, { plant, errorFrom }: Request): Plant {
  const { m, p } = sizesOf(plant);
  const { signals, plantOf } = signalsOf([law.A.rows, observer.A.rows], [p, p], plant.dt);
  const [own, zeta, r, y] = signals;
  const estimate = observer.C.mul(zeta).add(observer.D.sliceCols(m).mul(y));
  const u = law.C.mul(own).add(law.D.sliceCols(p).mul(estimate));
  const e = r.sub(errorFrom === "measured" ? y : plant.C.mul(estimate).add(plant.D.mul(u)));
  const nextOwn = law.A.mul(own).add(law.B.mul(vcat(e, estimate)));
  return plantOf(vcat(nextOwn, observer.A.mul(zeta).add(observer.B.mul(vcat(u, y)))), u);
}
