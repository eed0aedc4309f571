// Each kernel against plain loops, over its flags, strides and sizes that leave every kind of remainder.
import { expect, test } from "vitest";
import { ComplexMatrix, complex, Matrix } from "../../src/linalg/index.ts";
import { readComplex, writeComplex } from "../../src/linalg/wasm/transfer.ts";
import { withWorkspace } from "../../src/linalg/wasm/workspace.ts";
import { Random } from "../../src/numerics/random.ts";

const random = new Random(1);
const pick = (items) => items[random.integer(items.length)];
const size = () => pick([0, 1, 2, 3, 4, 5, 7, 8, 13, 18, 29]);
const stride = () => pick([1, 1, 1, 3, -1, -2]);
const op = (flag, M) => (flag === "N" ? M : M.t());
const inTriangle = (uplo, i, j) => (uplo === "U" ? i <= j : i >= j);
const triangle = (uplo, M, other = () => 0) => M.map((x, i, j) => (inTriangle(uplo, i, j) ? x : other(i, j)));

function product(A, B) {
  return Matrix.build(A.rows, B.cols, (i, j) => A.getRow(i).reduce((sum, x, k) => sum + x * B.get(k, j), 0));
}

/** Lays M out among NaNs. `read` gives it back, and fails if anything was written between its entries. */
function place(space, M, step, index) {
  const stored = new Float64Array(Math.abs(step) * (M.rows + M.cols + 1)).fill(Number.NaN);
  M.map((x, i, j) => (stored[index(i, j)] = x));
  const pointer = space.copy(stored);
  const read = () => {
    const found = space.readReals(pointer, stored.length);
    const result = M.map((_, i, j) => found[index(i, j)]);
    M.map((_, i, j) => (found[index(i, j)] = Number.NaN));
    expect(found.every(Number.isNaN)).toBe(true);
    return result;
  };
  return { args: [pointer, step], read };
}

function eachCase(name, runs, check) {
  test(name, () => {
    for (let run = 0; run < runs; run++) {
      withWorkspace((space) =>
        check({
          space,
          call: (...args) => space.blas(name, ...args.flatMap((argument) => argument.args ?? [argument])),
          real: (value) => space.scalar(value),
          matrix: (M, lead = M.rows + pick([1, 2])) => place(space, M, lead, (i, j) => i + j * lead),
          vector: (x, inc = stride()) => place(space, x, inc, (i) => (inc > 0 ? i : i + 1 - x.rows) * inc),
        }),
      );
    }
  });
}

const expectSame = (actual, expected) => expect(actual.sub(expected).maxAbs()).toBeLessThan(1e-11);
const factors = () => [pick([1, -0.7, 0]), pick([0, 1, 0.3])];
/** With β = 0 the output must not be read. */
const output = (C, beta) => (beta === 0 ? C.scale(Number.NaN) : C);

eachCase("daxpy", 60, ({ call, real, vector }) => {
  const n = size();
  const [x, y] = [random.matrix(n, 1), random.matrix(n, 1)];
  const target = vector(y);
  call(n, real(0.7), vector(x), target);
  expectSame(target.read(), y.add(x, 0.7));
});

eachCase("ddot", 60, ({ call, vector }) => {
  const n = size();
  const [x, y] = [random.matrix(n, 1), random.matrix(n, 1)];
  expect(call(n, vector(x), vector(y))).toBeCloseTo(x.dot(y), 12);
});

eachCase("dscal", 40, ({ call, real, vector }) => {
  const x = random.matrix(size(), 1);
  const target = vector(x, pick([1, 2]));
  call(x.rows, real(0.7), target);
  expectSame(target.read(), x.scale(0.7));
});

eachCase("dnrm2", 80, ({ call, vector }) => {
  const [x, scale] = [random.matrix(size(), 1), pick([1, 1e-300, 1e-160, 1e-140, 1e140, 1e160, 1e300])];
  expect(call(x.rows, vector(x.scale(scale), pick([1, 2]))) / scale).toBeCloseTo(x.norm(), 12);
});

eachCase("dasum", 40, ({ call, vector }) => {
  const x = random.matrix(size(), 1);
  expect(call(x.rows, vector(x, pick([1, 2])))).toBeCloseTo(x.norm1(), 12);
});

eachCase("idamax", 40, ({ call, vector }) => {
  const x = random.matrix(size(), 1).map(Math.round);
  expect(call(x.rows, vector(x, pick([1, 2])))).toBe(x.abs().data.indexOf(x.maxAbs()) + 1);
});

eachCase("drot", 60, ({ call, real, vector }) => {
  const n = size();
  const [x, y] = [random.matrix(n, 1), random.matrix(n, 1)];
  const [first, second] = [vector(x), vector(y)];
  call(n, first, second, real(0.6), real(0.8));
  expectSame(first.read(), x.scale(0.6).add(y, 0.8));
  expectSame(second.read(), y.scale(0.6).add(x, -0.8));
});

eachCase("dlartg", 80, ({ space, call, real }) => {
  const scale = pick([1, 1e-300, 1e-160, 1e160, 1e300]);
  const [f, g] = [pick([0, 1, 1]) * random.normal(), pick([0, 1, 1]) * random.normal()];
  const results = [real(0), real(0), real(0)];
  call(real(f * scale), real(g * scale), ...results);
  const [c, s, r] = results.map((pointer) => space.readReals(pointer, 1)[0]);
  expectSame(Matrix.row([c * c + s * s, c * f + s * g, c * g - s * f]), Matrix.row([1, r / scale, 0]));
});

eachCase("dlasr", 100, ({ space, call, matrix }) => {
  const [side, pivot, direction] = [pick("LR"), pick("VTB"), pick("FB")];
  const A = random.matrix(size() + 1, size());
  const angles = random.matrix(A.rows - 1, 1);
  const rotations = angles.getCol(0).map((angle, k) => {
    const [i, j] = [pivot === "T" ? 0 : k, pivot === "B" ? A.rows - 1 : k + 1];
    const G = Matrix.identity(A.rows);
    for (const l of [i, j]) G.set(l, l, Math.cos(angle));
    G.set(i, j, Math.sin(angle));
    G.set(j, i, -Math.sin(angle));
    return G;
  });
  const turn = (M) => (side === "L" ? M : M.t());
  const target = matrix(turn(A));
  const [c, s] = [Math.cos, Math.sin].map((f) => space.copy(angles.map(f).data));
  call(side, pivot, direction, turn(A).rows, turn(A).cols, c, s, target);
  expectSame(
    turn(target.read()),
    (direction === "F" ? rotations : rotations.reverse()).reduce((M, G) => G.mul(M), A),
  );
});

eachCase("dgemv", 200, ({ call, real, matrix, vector }) => {
  const [trans, A, [alpha, beta]] = [pick("NT"), random.matrix(size() + 1, size() + 1), factors()];
  const [x, y] = [random.matrix(op(trans, A).cols, 1), random.matrix(op(trans, A).rows, 1)];
  const target = vector(output(y, beta));
  call(trans, A.rows, A.cols, real(alpha), matrix(A), vector(x), real(beta), target);
  expectSame(target.read(), y.scale(beta).add(product(op(trans, A), x), alpha));
});

eachCase("dger", 100, ({ call, real, matrix, vector }) => {
  const A = random.matrix(size(), size());
  const [x, y, target] = [random.matrix(A.rows, 1), random.matrix(A.cols, 1), matrix(A)];
  call(A.rows, A.cols, real(0.7), vector(x), vector(y), target);
  expectSame(target.read(), A.add(product(x, y.t()), 0.7));
});

eachCase("dsymv", 100, ({ call, real, matrix, vector }) => {
  const [uplo, n, [alpha, beta]] = [pick("UL"), size(), factors()];
  const [A, x, y] = [random.matrix(n).symmetricPart(), random.matrix(n, 1), random.matrix(n, 1)];
  const target = vector(output(y, beta));
  call(uplo, n, real(alpha), matrix(triangle(uplo, A, () => Number.NaN)), vector(x), real(beta), target);
  expectSame(target.read(), y.scale(beta).add(product(A, x), alpha));
});

eachCase("dsyr2", 100, ({ call, real, matrix, vector }) => {
  const [uplo, n] = [pick("UL"), size()];
  const [A, x, y] = [random.matrix(n), random.matrix(n, 1), random.matrix(n, 1)];
  const target = matrix(A);
  call(uplo, n, real(0.7), vector(x), vector(y), target);
  expectSame(target.read(), A.add(triangle(uplo, product(x, y.t()).symmetricPart()), 1.4));
});

eachCase("dgemm", 200, ({ call, real, matrix }) => {
  const [transA, transB, [alpha, beta]] = [pick("NT"), pick("NT"), factors()];
  const [m, n, k] = random.integer(25) ? [size(), size(), size()] : [131, 6, 259];
  const [A, B, C] = [random.matrix(m, k), random.matrix(k, n), random.matrix(m, n)];
  const target = matrix(output(C, beta));
  call(transA, transB, m, n, k, real(alpha), matrix(op(transA, A)), matrix(op(transB, B)), real(beta), target);
  expectSame(target.read(), C.scale(beta).add(product(A, B), alpha));
});

eachCase("zgemm", 150, ({ space, call }) => {
  const [transA, transB, m, n, k] = [pick("NTC"), pick("NTC"), size() + 1, size() + 1, size() + 1];
  const draw = (rows, cols) => new ComplexMatrix(random.matrix(rows, cols), random.matrix(rows, cols));
  const stored = (flag, M) => (flag === "C" ? M.h() : M.mapParts((part) => op(flag, part)));
  const argument = (M) => ({ args: [writeComplex(space, M), M.rows] });
  const [A, B, C] = [draw(m, k), draw(k, n), draw(m, n)];
  const [alpha, beta] = [complex(0.7, -0.2), pick([complex(0), complex(1), complex(1, 0.3)])];
  const [factors, target] = [[stored(transA, A), stored(transB, B)].map(argument), argument(C)];
  call(transA, transB, m, n, k, space.copy([alpha.re, alpha.im]), ...factors, space.copy([beta.re, beta.im]), target);
  const expected = A.mul(B).scale(alpha).add(C.scale(beta));
  expect(readComplex(space, target.args[0], m, n).sub(expected).norm()).toBeLessThan(1e-11);
});

for (const name of ["dsyrk", "dsyr2k"]) {
  eachCase(name, 100, ({ call, real, matrix }) => {
    const [uplo, trans, n, k, [alpha, beta]] = [pick("UL"), pick("NT"), size(), size(), factors()];
    const [A, B, C] = [random.matrix(n, k), random.matrix(n, k), random.matrix(n)];
    const [given, sum] =
      name === "dsyrk" ? [[A], product(A, A.t())] : [[A, B], product(A, B.t()).symmetricPart().scale(2)];
    const target = matrix(C);
    call(uplo, trans, n, k, real(alpha), ...given.map((M) => matrix(op(trans, M))), real(beta), target);
    expectSame(
      target.read(),
      triangle(uplo, C.scale(beta).add(sum, alpha), (i, j) => C.get(i, j)),
    );
  });
}

for (const name of ["dtrsm", "dtrmm"]) {
  eachCase(name, 300, ({ call, real, matrix }) => {
    const [side, uplo, trans, diag, B] = [
      pick("LR"),
      pick("UL"),
      pick("NT"),
      pick("NU"),
      random.matrix(size(), size()),
    ];
    const A = random
      .matrix(side === "L" ? B.rows : B.cols)
      .scale(0.2)
      .shift(2);
    const withDiagonal = (value) => A.map((x, i, j) => (i === j && diag === "U" ? value : x));
    const T = op(trans, triangle(uplo, withDiagonal(1)));
    const times = (M) => (side === "L" ? product(T, M) : product(M, T));
    const [stored, target] = [matrix(triangle(uplo, withDiagonal(Number.NaN), () => Number.NaN)), matrix(B)];
    call(side, uplo, trans, diag, B.rows, B.cols, real(0.7), stored, target);
    if (name === "dtrsm") expectSame(times(target.read()), B.scale(0.7));
    else expectSame(target.read(), times(B).scale(0.7));
  });
}

eachCase("dgetrf", 100, ({ space, matrix }) => {
  const A = random.matrix(size(), size());
  const k = Math.min(A.rows, A.cols);
  const [target, pivots, rows] = [matrix(A), space.integers(k), A.toRows()];
  expect(space.lapack("dgetrf", A.rows, A.cols, ...target.args, pivots)).toBe(0);
  for (const [i, p] of space.readIntegers(pivots, k).entries()) [rows[i], rows[p - 1]] = [rows[p - 1], rows[i]];
  const L = target
    .read()
    .sliceCols(0, k)
    .map((x, i, j) => (i > j ? x : Number(i === j)));
  expect(L.maxAbs()).toBeLessThanOrEqual(1);
  expectSame(product(L, triangle("U", target.read().sliceRows(0, k))), Matrix.fromRows(rows, A.cols));
});

eachCase("dpotrf", 60, ({ space, matrix }) => {
  const [uplo, G] = [pick("UL"), random.matrix(size() + 1)];
  const A = product(G, G.t()).shift(1);
  const target = matrix(triangle(uplo, A));
  expect(space.lapack("dpotrf", uplo, A.rows, ...target.args)).toBe(0);
  const R = uplo === "U" ? target.read() : target.read().t();
  expectSame(product(R.t(), R), A);
  const spoilt = random.integer(A.rows);
  A.set(spoilt, spoilt, -1);
  expect(space.lapack("dpotrf", uplo, A.rows, ...matrix(A).args)).toBe(spoilt + 1);
});
