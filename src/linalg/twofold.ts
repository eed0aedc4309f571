import { Matrix } from "./matrix.ts";
import { powerOfTwo } from "./vector.ts";

/** Rounds each column to `bits` binary digits below its largest entry. */
function leadingBits(M: Matrix, bits: number): Matrix {
  const { rows, cols, data } = M;
  const result = new Matrix(rows, cols);
  for (let start = 0; start < data.length; start += rows) {
    let most = 0;
    for (let k = start; k < start + rows; k++) most = Math.max(most, Math.abs(data[k]));
    const pivot = most < 1e280 ? powerOfTwo(most) * 2 ** (54 - bits) : 0;
    for (let k = start; k < start + rows; k++) result.data[k] = data[k] + pivot - pivot;
  }
  return result;
}

/**
 * A matrix as the unrounded sum high + low, for residuals whose terms cancel. A product costs three ordinary ones and
 * carries about six more digits: its leading parts are cut so short that they multiply exactly (Ozaki, Ogita, Oishi
 * and Rump, 2012).
 */
export class Twofold {
  /** The value rounded to working precision. */
  readonly high: Matrix;
  readonly low: Matrix;

  constructor(high: Matrix, low: Matrix = Matrix.zeros(high.rows, high.cols)) {
    this.high = high;
    this.low = low;
  }

  t(): Twofold {
    return new Twofold(this.high.t(), this.low.t());
  }

  /** M + sign·other */
  add(other: Twofold | Matrix, sign: 1 | -1 = 1): Twofold {
    const { high, low } = other instanceof Matrix ? new Twofold(other) : other;
    const [sums, rests] = [this.high.add(high, sign), this.low.add(low, sign)];
    for (let k = 0; k < sums.data.length; k++) {
      const a = this.high.data[k];
      const sum = sums.data[k];
      const rest = rests.data[k] + (a - (sum - (sum - a)) + (sign * high.data[k] - (sum - a)));
      sums.data[k] = sum + rest;
      rests.data[k] = rest - (sums.data[k] - sum);
    }
    return new Twofold(sums, rests);
  }

  sub(other: Twofold | Matrix): Twofold {
    return this.add(other, -1);
  }

  /** M·other */
  mul(other: Twofold | Matrix): Twofold {
    return this.t().tMul(other);
  }

  /** Mᵀ·other */
  tMul(other: Twofold | Matrix): Twofold {
    const { high, low } = other instanceof Matrix ? new Twofold(other) : other;
    const bits = Math.floor((50 - Math.log2(Math.max(1, high.rows))) / 2);
    const [left, right] = [leadingBits(this.high, bits), leadingBits(high, bits)];
    const [leftRest, rightRest] = [this.high.sub(left).add(this.low), high.sub(right).add(low)];
    return new Twofold(left.tMul(right)).add(left.tMul(rightRest).add(leftRest.tMul(high)));
  }
}
