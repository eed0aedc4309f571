import {
  balance,
  block,
  largest,
  Matrix,
  NumericalError,
  powerOfTwo,
  reciprocals,
  type Vector,
} from "../linalg/index.ts";

/** With ‖Mt‖ below a fifth, the Taylor series of e^(Mt) is exact to rounding after this many terms. */
const TAYLOR_TERMS = 11;

/** The most numbers that the rungs of one flow may hold. */
const LARGEST_LADDER = 5e7;

/** (e^(Mt) − I)·Z, with its own short time t for each column. */
function taylorIncrement(M: Matrix, Z: Matrix, times: readonly number[]): Matrix {
  let increment = Matrix.zeros(Z.rows, Z.cols);
  for (let k = TAYLOR_TERMS; k > 0; k--) increment = M.mul(Z.add(increment).scaleCols(times.map((t) => t / k)));
  return increment;
}

/**
 * The solutions of ż = Mz after any time, at the cost of products with vectors. A time is
 * split into binary multiples of a unit, each a stored rung e^(M·unit·2ʲ) − I, and a remainder for a Taylor series.
 * Keeping the rungs less the identity keeps the slow modes of a stiff matrix.
 */
export class Flow {
  /** The time of the lowest rung. */
  private readonly unit: number;
  private readonly M: Matrix;
  private readonly scales: number[];
  private readonly rungs: Matrix[] = [];

  /** A `fraction` below 1 shortens the unit, which gives other rungs and other rounding: a second opinion. */
  constructor(M: Matrix, fraction = 1) {
    const { balanced, scales } = balance(M);
    this.M = balanced;
    this.scales = scales;
    this.unit = fraction / powerOfTwo(8 * balanced.norm1());
  }

  /** The flow of [x; u] under ẋ = Ax + Bu while u is held. */
  static held(A: Matrix, B: Matrix, fraction = 1): Flow {
    const M = block([
      [A, B],
      [0, Matrix.zeros(B.cols)],
    ]);
    return new Flow(M, fraction);
  }

  /** Each column of Z after its own time, which is not negative. */
  advance(Z: Matrix, times: Vector): Matrix {
    const units = Array.from(times, (t) => t / this.unit);
    if (!(largest(units) < Infinity)) throw new NumericalError("the time span is too long for the fastest mode");
    let counts = units.map(Math.floor);
    let state = Z.scaleRows(reciprocals(this.scales));
    const remainders = units.map((value, k) => (value - counts[k]) * this.unit);
    if (remainders.some(Boolean)) state = state.add(taylorIncrement(this.M, state, remainders));
    for (let j = 0; counts.some(Boolean); j++) {
      const bits = counts.map((count) => count % 2);
      if (bits.some(Boolean)) state = state.add(this.rung(j).mul(state.scaleCols(bits)));
      counts = counts.map((count) => Math.floor(count / 2));
    }
    return state.scaleRows(this.scales);
  }

  private rung(level: number): Matrix {
    const { M, rungs } = this;
    if (level * M.data.length > LARGEST_LADDER) {
      throw new NumericalError("the time span is too long for the fastest mode");
    }
    if (rungs.length === 0) {
      const times = new Array<number>(M.rows).fill(this.unit);
      rungs.push(taylorIncrement(M, Matrix.identity(M.rows), times));
    }
    for (let j = rungs.length; j <= level; j++) rungs.push(rungs[j - 1].mul(rungs[j - 1]).add(rungs[j - 1], 2));
    return rungs[level];
  }
}
