import { describe, expect, it } from "vitest";
import { Budget } from "../../src/formats/budget.ts";
import { readMatrixText } from "../../src/formats/matrix-text.ts";

const read = (text) => readMatrixText(text, new Budget(1e6, "entries"));

function faultOf(text) {
  try {
    return read(text);
  } catch (fault) {
    return fault.detail ?? fault.message;
  }
}

describe("a matrix as text", () => {
  it.each([
    "[0 1.5; -2 -300]",
    "A = [0, 1.5; ... first row\n -2, -3d2];",
    "[0 1.5 % comment\r\n −2 –300]",
    "[0 -2; 1.5 -300]'",
    "[1-1 3/2; -2, 1 - 301]",
    "[[0; -2] [1.5; -300]]",
    "0 1.5; -2 -300",
    "0, 1.5\n-2, -300",
    "A =\n\n   1.0e+02 *\n\n         0    0.0150\n   -0.0200   -3.0000\n",
    "[[ 0.   1.5]\n [-2. -300. ]]",
    "[[ 0.0e+00\n   1.5e+00]\n [-2.0e+00\n  -3.0e+02]]",
    "array([[ 0. ,  1.5],\n       [-2. , -300. ]], dtype=float32)",
    "np.array([[0, 1.5], [-2, -300]])",
    "0\t1.5\r\n-2\t-300\r\n",
    "0\t1,5\n-2\t-300",
    "0;1,5;\n−2;-3,0E+02;",
  ])("reads %j", (text) =>
    expect(read(text)).toEqual([
      [0, 1.5],
      [-2, -300],
    ]),
  );

  it("gives a flat list where the text has no direction", () => {
    for (const text of ["array([1., 2.])", "1 2", "1;2", "1\t2"]) expect(read(text)).toEqual([1, 2]);
    expect(read("0,05\n1,5")).toEqual([[0.05], [1.5]]);
  });

  it("keeps NumPy's padded complex numbers whole", () => {
    expect(read("[-1. +2.j  -1.5-2.j]")).toEqual([
      { re: -1, im: 2 },
      { re: -1.5, im: -2 },
    ]);
    expect(read("[-1 +2j]")).toEqual([[-1, { re: 0, im: 2 }]]);
  });

  it.each([
    ["1,5\n2,5", /commas that could part entries or set off decimals/],
    ["1,234\t2\n3\t4", /decimals or thousands/],
    ["1,5\t2.5", /decimal point in "2.5" and a decimal comma in "1,5"/],
    ["1\t\t2\n3\t4\t5", /an empty cell in row 1, column 2/],
    ["\t1\n2\t3", /an empty cell in row 1, column 1/],
    ["[1 2; 3]", /1 entries in row 2 and 2 in row 1/],
    ["[1 − 2; 3 − 4]", /typeset minus/],
    ["[[1. 2. ... 9.]\n [1. 2. ... 9.]]", /shortened by NumPy/],
    ["  Columns 1 through 2\n 1 2\n  Column 3\n 3", /groups of columns/],
    ["[1 NaN]", /not finite/],
    ["[1.2.3 4]", /does not belong/],
    ["rand(3)", /nothing is executed/],
    ["zeros(1e5)", /limit/],
    ["(".repeat(1e4), /more than 50 deep/],
  ])("says what is wrong with text %#", (text, cause) => expect(faultOf(text)).toMatch(cause));
});
