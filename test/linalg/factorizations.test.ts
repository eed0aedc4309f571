import { expect, test } from "vitest";
import * as linalg from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { expectOrthonormal, expectRounding, testFamilies } from "./families.ts";

const { ComplexMatrix, Matrix, NumericalError, upperPart } = linalg;
const shapes = (A) => [A, A.sliceCols(0, A.cols >> 1), A.sliceRows(0, A.rows >> 1)];
const atUnitSize = (A) => A.scale(1 / linalg.powerOfTwo(A.maxAbs()));

testFamilies("LU", (A, random) => {
  const factors = linalg.lu(A);
  const B = A.mul(random.matrix(A.rows, 3));
  if (factors.singular) {
    expect(() => linalg.solve(A, B)).toThrow(NumericalError);
    expect(factors.reciprocalCondition()).toBe(0);
    return;
  }
  for (const X of [factors.solve(B), linalg.solve(A, B)]) expectRounding(A.mul(X), B, A.norm() * X.norm());
  const C = A.tMul(random.matrix(A.rows, 3));
  const Y = factors.solveTransposed(C);
  if (Y.isFinite()) expectRounding(A.tMul(Y), C, A.norm() * Y.norm());
  else expect(factors.reciprocalCondition()).toBeLessThan(1e-100);
});

test("the determinant and the condition of a known matrix", () => {
  const factors = linalg.lu(
    Matrix.fromRows([
      [0, 2],
      [4, 0],
    ]),
  );
  expect([factors.determinant(), factors.reciprocalCondition()]).toEqual([-8, 0.5]);
});

testFamilies("Cholesky", (G, random) => {
  const A = atUnitSize(G)
    .tMul(atUnitSize(G))
    .shift(1e-6)
    .scale(G.maxAbs() || 1);
  const R = linalg.cholesky(A);
  expectRounding(R.tMul(R), A);
  const B = A.mul(random.matrix(A.rows, 2));
  const X = linalg.solveCholesky(R, B);
  expectRounding(A.mul(X), B, A.norm() * X.norm());
  if (A.rows > 0) expect(linalg.cholesky(A.neg())).toBeUndefined();
});

testFamilies("QR", (square, random) => {
  for (const A of shapes(square)) {
    for (const { Q, R, order = linalg.range(A.cols) } of [linalg.qr(A), linalg.qrPivoted(A)]) {
      expectOrthonormal(Q);
      expectRounding(Q.mul(upperPart(R)), A.pickCols(order));
    }
    const reflectors = new linalg.Householder(A, true);
    const [Q, M] = [reflectors.q(), random.matrix(A.rows, 3)];
    expectOrthonormal(Q);
    expectRounding(reflectors.mul(M), Q.mul(M));
    expectRounding(reflectors.tMul(M), Q.tMul(M));
    expectRounding(reflectors.premul(M.t()), M.tMul(Q));
  }
});

testFamilies("SVD and rank", (square) => {
  for (const A of shapes(square)) {
    const [{ U, values, V }, full] = [linalg.svd(A), linalg.svd(A, "full")];
    for (const Q of [U, V, full.U, full.V]) expectOrthonormal(Q);
    expectRounding(U.scaleCols(values).mulT(V), A);
    expectRounding(Matrix.row(linalg.singularValues(A)), Matrix.row(values));
    const [kernel, image] = [linalg.nullSpace(A), linalg.columnSpace(A)];
    expect(kernel.cols + image.cols).toBe(A.cols);
    expectRounding(A.mul(kernel).mulT(kernel), A.scale(0), A.norm());
    expectRounding(image.mul(image.tMul(A)), A);
  }
});

test("least squares gives the solution of least norm", () => {
  const random = new Random(1);
  const [A, B] = [random.matrix(9, 3).mul(random.matrix(3, 6)), random.matrix(9, 2)];
  const X = linalg.leastSquares(A, B);
  expect(linalg.rank(A)).toBe(3);
  expectRounding(A.tMul(A.mul(X)), A.tMul(B));
  expectRounding(linalg.pseudoInverse(A).mul(B), X);
  expect(linalg.nullSpace(A).tMul(X).norm()).toBeLessThan(1e-13);
});

function checkSymmetric(G) {
  const A = G.symmetricPart();
  const { values, vectors } = linalg.symmetricEigen(A);
  expectOrthonormal(vectors);
  expectRounding(vectors.scaleCols(values).mulT(vectors), A);
  expectRounding(Matrix.row(linalg.symmetricEigenvalues(A)), Matrix.row(values));
}
testFamilies("symmetric eigenvalues", checkSymmetric);

testFamilies("eigenvectors", (given) => {
  // The residuals are small for the balanced matrix, which is the one that is factored.
  const A = linalg.isolateEigenvalues(given).rest;
  const { values, right, left } = linalg.twoSidedEigen(A);
  const diagonal = ComplexMatrix.build(A.rows, A.rows, (i, j) => (i === j ? values[i] : linalg.complex(0)));
  for (const residual of [right.premul(A).sub(right.mul(diagonal)), left.h().mul(A).sub(diagonal.mul(left.h()))]) {
    expect(residual.norm()).toBeLessThanOrEqual(1e-12 * A.norm());
  }
  const total = linalg.sum(linalg.eigenvalues(given).map(({ re }) => re));
  expect(Math.abs(total - given.trace())).toBeLessThanOrEqual(1e-13 * given.norm());
});

testFamilies("balancing and Hessenberg form", (A) => {
  const { balanced, scales } = linalg.balance(A);
  expect(scales.map(linalg.powerOfTwo)).toEqual(scales);
  expectRounding(
    balanced.map((x, i, j) => x * (scales[i] / scales[j])),
    A,
  );
  const { H, Q } = linalg.hessenberg(A);
  expectOrthonormal(Q);
  expectRounding(Q.mul(upperPart(H, -1)).mulT(Q), A);
});

function checkSchur(A) {
  const form = linalg.schur(A);
  const ordered = linalg.orderSchur(form, ({ re }) => re < -0.01 * A.maxAbs());
  for (const { T, U, values } of [form, ordered]) {
    expectOrthonormal(U);
    expectRounding(U.mul(T).mulT(U), A);
    expect(T.map((x, i, j) => (i <= j || (i === j + 1 && values[j].im > 0) ? 0 : x)).maxAbs()).toBe(0);
    expectRounding(Matrix.row(values.map(({ re }) => re)), Matrix.row(T.getDiagonal()));
  }
  expect(ordered.values.slice(0, ordered.count).every(({ re }) => re < 0)).toBe(true);
}
testFamilies("ordered Schur form", checkSchur);
testFamilies("Schur form with early deflation", checkSchur, [305]);

test("the blocked factorizations of a large matrix", () => {
  const A = new Random(1).matrix(170);
  const [{ Q, R }, { U, values, V }] = [linalg.qr(A), linalg.svd(A)];
  expectRounding(Q.mul(R), A);
  expectRounding(U.scaleCols(values).mulT(V), A);
  checkSymmetric(A);
  const squares = linalg.sum(linalg.eigenvalues(A).map(({ re, im }) => re * re - im * im));
  expect(squares).toBeCloseTo(A.mul(A).trace(), 8);
});

testFamilies("ordered QZ", (M, random) => {
  const other = random.matrix(M.rows);
  for (const [A, E] of [
    [M, other],
    [other, M],
  ]) {
    const form = linalg.qz(A, E);
    const select = ({ alpha, beta }) => alpha.re < -0.01 * A.maxAbs() && beta > 0.01 * E.maxAbs();
    for (const { S, T, Q, Z } of [form, linalg.orderQz(form, select)]) {
      expectOrthonormal(Q);
      expectOrthonormal(Z);
      expectRounding(Q.mul(upperPart(S, -1)).mulT(Z), A);
      expectRounding(Q.mul(upperPart(T)).mulT(Z), E);
    }
  }
});

testFamilies("eigenvectors of a pencil", (M, random) => {
  const [A, E] = [atUnitSize(M), random.matrix(M.rows)];
  const { values, right } = linalg.pencilEigen(A, E);
  for (const [j, { alpha, beta }] of values.entries()) {
    const x = ComplexMatrix.column(right.getCol(j));
    const size = beta * A.norm() + linalg.cAbs(alpha) * E.norm();
    expect(x.premul(A.scale(beta)).sub(x.premul(E).scale(alpha)).norm()).toBeLessThanOrEqual(1e-12 * size);
  }
});

testFamilies("eigenvalues of a pencil", (M, random) => {
  const other = random.matrix(M.rows);
  for (const [A, E] of [
    [atUnitSize(M), other],
    [other, atUnitSize(M)],
  ]) {
    for (const { alpha, beta } of linalg.pencilEigenvalues(A, E)) {
      const distance = linalg.complexSingularValues(ComplexMatrix.pencil(alpha, A.scale(beta), E)).at(-1);
      expect(distance).toBeLessThanOrEqual(1e-13 * (beta * A.norm() + linalg.cAbs(alpha) * E.norm()));
    }
  }
});

testFamilies("triangular Sylvester equation", (A, random) => {
  const S = linalg.schur(atUnitSize(A)).T;
  const T = linalg.schur(random.matrix(1 + random.integer(40)).shift(20)).T;
  const C = random.matrix(S.rows, T.rows);
  const X = linalg.solveQuasiTriangular(S, T, C, false);
  expectRounding(S.mul(X).add(X.mul(T)), C);
  const small = T.scale(0.5 / (T.norm() * S.norm() || T.norm()));
  const Y = linalg.solveQuasiTriangular(S, small, C, true);
  expectRounding(S.mul(Y).mul(small).sub(Y), C);
});

testFamilies("shifted Hessenberg system", (A, random) => {
  const { H } = linalg.hessenberg(atUnitSize(A));
  const [s, B] = [linalg.complex(random.normal(), random.normal()), random.matrix(A.rows, 3)];
  const X = linalg.solveShiftedHessenberg(H, s, B);
  const { re, im } = ComplexMatrix.pencil(s, H).mul(X);
  expectRounding(linalg.hcat(re, im), linalg.hcat(B, B.scale(0)), (H.norm() + linalg.cAbs(s)) * X.norm());
});

testFamilies(
  "controller form and its null spaces",
  (given, random) => {
    const [A, n] = [atUnitSize(given), given.rows];
    const m = 1 + random.integer(Math.min(n, 5));
    const B = random.matrix(n, m);
    const { Q, H, R } = linalg.controllerForm(A, B);
    expectOrthonormal(Q);
    expectRounding(Q.mul(upperPart(H, -m)).mulT(Q), A);
    expectRounding(Q.sliceCols(0, m).mul(upperPart(R)), B);
    const shifts = [linalg.complex(0), linalg.complex(-1, 2)];
    const bases = linalg.shiftedNullSpaces(H, m, shifts);
    expect(bases.im.sliceCols(0, m).maxAbs()).toBe(0);
    for (const [k, s] of shifts.entries()) {
      const X = bases.mapParts((part) => part.sliceCols(k * m, (k + 1) * m));
      expect(X.h().mul(X).sub(Matrix.identity(m)).norm()).toBeLessThan(1e-13);
      expect(
        X.premul(H)
          .sub(X.scale(s))
          .mapParts((part) => part.sliceRows(m))
          .norm(),
      ).toBeLessThan(1e-13);
    }
  },
  [1, 2, 3, 5, 8, 13, 35],
);

test("a singular Sylvester equation is reported", () => {
  const I = Matrix.identity(30);
  expect(() => linalg.solveQuasiTriangular(I, I.neg(), I, false)).toThrow(NumericalError);
  expect(() => linalg.solveQuasiTriangular(I, I, I, true)).toThrow(NumericalError);
});

testFamilies("complex factorizations", (re, random) => {
  const A = new ComplexMatrix(re, re.t().scale(0.5));
  const { U, values, V } = linalg.complexSvd(A);
  const bound = 1e-13 * A.norm();
  expect(U.mul(Matrix.diagonal(values)).mul(V.h()).sub(A).norm()).toBeLessThanOrEqual(bound);
  expect(U.h().mul(U).sub(Matrix.identity(A.rows)).norm()).toBeLessThan(1e-13);
  expectRounding(Matrix.row(linalg.complexSingularValues(A)), Matrix.row(values));
  const total = linalg.sum(linalg.complexEigenvalues(A).map(({ im }) => im));
  expect(Math.abs(total - A.im.trace())).toBeLessThanOrEqual(bound);
  const regular = A.add(Matrix.identity(A.rows, 2 * A.norm() || 1));
  const X = random.matrix(A.rows, 2);
  expect(linalg.complexSolve(regular, regular.mul(X)).sub(X).norm()).toBeLessThan(1e-13);
});

testFamilies("exponential", (M) => {
  const A = atUnitSize(M).scale(1 / Math.max(1, M.rows));
  let [series, term] = [Matrix.zeros(A.rows), Matrix.identity(A.rows)];
  for (let k = 1; k < 30; k++) [series, term] = [series.add(term), term.mul(A).scale(1 / k)];
  expectRounding(linalg.expm(A), series);
  for (let k = 0; k < 4; k++) series = series.mul(series);
  expectRounding(linalg.expm(A.scale(16)), series, 16 * series.norm());
});

testFamilies("staircase", (M, random) => {
  const [A, B] = [atUnitSize(M), random.matrix(M.rows, 2)];
  const { Q, steps } = linalg.staircase(A, B);
  const reached = Q.sliceCols(0, linalg.sum(steps));
  expectOrthonormal(Q);
  for (const image of [B, A.mul(reached)]) expectRounding(reached.mul(reached.tMul(image)), image, A.norm() + B.norm());
});

const ROUTINES = {
  lu: linalg.lu,
  inverse: linalg.inverse,
  cholesky: linalg.cholesky,
  qr: linalg.qr,
  qrPivoted: linalg.qrPivoted,
  svd: linalg.svd,
  singularValues: linalg.singularValues,
  pseudoInverse: linalg.pseudoInverse,
  symmetricEigen: linalg.symmetricEigen,
  symmetricEigenvalues: linalg.symmetricEigenvalues,
  eigen: linalg.eigen,
  eigenvalues: linalg.eigenvalues,
  balance: linalg.balance,
  isolateEigenvalues: linalg.isolateEigenvalues,
  hessenberg: linalg.hessenberg,
  expm: linalg.expm,
  schur: (A) => linalg.orderSchur(linalg.schur(A), ({ re }) => re < 0),
  qz: (A) => linalg.orderQz(linalg.qz(A, A.t()), ({ alpha }) => alpha.re < 0),
  pencilEigen: (A) => linalg.pencilEigen(A, A.t()),
  condition: (A) => linalg.lu(A).reciprocalCondition(),
  sylvester: (A) => linalg.solveQuasiTriangular(upperPart(A), upperPart(A), A, false),
  staircase: (A) => linalg.staircase(A, A.sliceCols(0, 1)),
  complexSolve: (A) => linalg.complexSolve(new ComplexMatrix(A, A.t()), A),
  complexSvd: (A) => linalg.complexSvd(new ComplexMatrix(A, A.t())),
  complexEigenvalues: (A) => linalg.complexEigenvalues(new ComplexMatrix(A, A.t())),
};

test.each(Object.keys(ROUTINES))("%s refuses what is not finite, and survives any magnitudes", (name) => {
  const random = new Random(1);
  for (const poison of [Number.NaN, Infinity]) {
    for (const n of [1, 4]) expect(() => ROUTINES[name](random.matrix(n).shift(poison))).toThrow(NumericalError);
  }
  const magnitudes = [0, 0, 5e-324, 1e-308, 1e-300, 1e-160, 1, 1e160, 1e300, 1.7e308];
  for (let run = 0; run < 150; run++) {
    const few = random.shuffled(magnitudes).slice(0, 1 + random.integer(5));
    const n = run % 50 === 0 ? 30 : 1 + random.integer(6);
    const A = Matrix.build(n, n, () => random.uniform(-1, 1) * few[random.integer(few.length)]);
    linalg.attempt(() => ROUTINES[name](A));
  }
});
