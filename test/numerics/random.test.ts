import { expect, test } from "vitest";
import { range, sum } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { expectOrthonormal } from "../linalg/families.ts";

const draws = (draw) => range(20_000).map(draw);
const moment = (x, power) => sum(x.map((value) => value ** power)) / x.length;

test("a seed fixes the sequence, with its bits above 2³² too", () => {
  const start = (seed) => new Random(seed).matrix(2).toRows();
  expect(start(7)).toEqual(start(7));
  for (const other of [8, 7 + 2 ** 32]) expect(start(other)).not.toEqual(start(7));
});

test("uniform and normal numbers have their moments, within four standard errors", () => {
  const random = new Random(1);
  const [uniform, normal] = [draws(() => random.uniform(-1, 1)), draws(() => random.normal())];
  expect(uniform.every((x) => Math.abs(x) < 1)).toBe(true);
  expect(Math.abs(moment(uniform, 1))).toBeLessThan(0.017);
  expect(Math.abs(moment(uniform, 2) - 1 / 3)).toBeLessThan(0.009);
  expect(Math.abs(moment(normal, 1))).toBeLessThan(0.029);
  expect(Math.abs(moment(normal, 2) - 1)).toBeLessThan(0.04);
  expect(Math.abs(moment(normal, 4) - 3)).toBeLessThan(0.28);
});

test("integers and shuffles reach every outcome", () => {
  const random = new Random(1);
  expect(new Set(draws(() => random.integer(4)))).toEqual(new Set(range(4)));
  expect(new Set(draws(() => random.shuffled(range(4)).join())).size).toBe(24);
});

test("orthonormal columns", () => expectOrthonormal(new Random(1).orthonormal(7, 4)));
