// The two kinds of vector in the method: unknowns, and lists of blocks.
import { Matrix } from "../../linalg/index.ts";

/** One matrix for each block. */
export type Blocks = readonly Matrix[];

export const addBlocks = (a: Blocks, b: Blocks, factor = 1): Blocks => a.map((M, k) => M.add(b[k], factor));
export const scaleBlocks = (a: Blocks, factor: number): Blocks => a.map((M) => M.scale(factor));

export function dotBlocks(a: Blocks, b: Blocks): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) {
    const x = a[k].data;
    const y = b[k].data;
    for (let e = 0; e < x.length; e++) total += x[e] * y[e];
  }
  return total;
}

export const normOfBlocks = (a: Blocks): number => Math.sqrt(dotBlocks(a, a));

export const scaleVector = (x: Float64Array, factor: number): Float64Array =>
  new Matrix(x.length, 1, x).scale(factor).data;

/** x + factor·y */
export function addVectors(x: Float64Array, y: Float64Array, factor = 1): Float64Array {
  return new Matrix(x.length, 1, x).add(new Matrix(y.length, 1, y), factor).data;
}

/** The upper triangles as one column, with √2 off the diagonal so that inner products are kept. */
export function pack(blocks: Blocks, length: number): Matrix {
  const packed = Matrix.zeros(length, 1);
  let e = 0;
  for (const { rows, cols, data } of blocks) {
    if (cols === 1) for (let i = 0; i < rows; i++) packed.data[e++] = data[i];
    else
      for (let j = 0; j < cols; j++)
        for (let i = 0; i <= j; i++) packed.data[e++] = data[i + j * rows] * (i === j ? 1 : Math.SQRT2);
  }
  return packed;
}

export function unpack({ data }: Matrix, shapes: Blocks): Blocks {
  let start = 0;
  return shapes.map((shape) => {
    const at = start;
    start += packedLength(shape);
    if (shape.cols === 1) return shape.map((_, i) => data[at + i]);
    const entry = (i: number, j: number) => data[at + i + (j * (j + 1)) / 2] * (i === j ? 1 : Math.SQRT1_2);
    return shape.map((_, i, j) => entry(Math.min(i, j), Math.max(i, j)));
  });
}

export const packedLength = ({ rows, cols }: Matrix) => (cols === 1 ? rows : (rows * (rows + 1)) / 2);
