import { Matrix, qr } from "../linalg/index.ts";

/** Seeded random numbers from the sfc32 generator: one seed gives one sequence, on every machine. */
export class Random {
  private a = 0x9e3779b9;
  private b: number;
  private c: number;
  private counter = 1;

  constructor(seed = 0) {
    this.b = seed | 0;
    this.c = Math.floor(seed / 2 ** 32) | 0;
    for (let i = 0; i < 15; i++) this.next();
  }

  /** Strictly between `min` and `max`. */
  uniform(min = 0, max = 1): number {
    return min + (max - min) * (((this.next() >>> 6) * 2 ** 26 + (this.next() >>> 6) + 0.5) / 2 ** 52);
  }

  /** From 0 to count − 1. */
  integer(count: number): number {
    return Math.floor(this.uniform(0, count));
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** Standard normal entries. */
  matrix(rows: number, cols = rows): Matrix {
    return Matrix.build(rows, cols, () => this.normal());
  }

  /** Orthonormal columns, for rows ≥ cols. */
  orthonormal(rows: number, cols = rows): Matrix {
    return qr(this.matrix(rows, cols)).Q;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.integer(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }

  private next(): number {
    const output = (this.a + this.b + this.counter++) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + output) | 0;
    return output >>> 0;
  }
}
