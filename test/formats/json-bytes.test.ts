import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonBytes } from "../../src/formats/json-bytes.ts";
import { EPS, range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";

const textOf = (value) => Buffer.from(jsonBytes(value)).toString();

test("numbers are spelt as JSON.stringify spells them", () => {
  const random = new Random(1);
  const anySize = () => random.normal() * 10 ** random.uniform(-8, 17);
  const neighbours = (x) => range(-3, 4).map((k) => x * (1 + (k * EPS) / 2));
  const numbers = [
    ...range(100_000).map(anySize),
    ...range(20_000).flatMap(() => neighbours(Number(anySize().toPrecision(1 + random.integer(16))))),
    ...range(20_000).map(() => random.integer(2 ** (1 + random.integer(52))) / 2 ** random.integer(60)),
    ...range(-30, 60).flatMap((k) => [...neighbours(2 ** k), ...neighbours(Number(`1e${k}`))]),
    ...[0, -0, 5e-324, Number.MAX_VALUE, Infinity, Number.NaN],
  ];
  const found = textOf(numbers).slice(1, -1).split(",");
  expect(numbers.filter((x, k) => found[k] !== JSON.stringify(x))).toEqual([]);
});

test("so are lists, objects and text", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => textOf(value) === JSON.stringify(value)),
    { seed: 1, numRuns: 500 },
  );
  const awkward = { absent: undefined, list: [undefined], quoted: 'a"\\\n', lone: "\ud800", long: "é".repeat(1 << 20) };
  expect(textOf(awkward) === JSON.stringify(awkward)).toBe(true);
});
