// Damaged files and texts must get an answer or a 4xx. Any other exception fails the test.
import { expect, it } from "vitest";
import { problemOf } from "../../src/contract/problem.ts";
import { readJson } from "../../src/formats/json.ts";
import { readRequest } from "../../src/formats/request.ts";
import { importModel } from "../../src/methods/models/import/index.ts";
import { minimal } from "../../src/methods/models/minimal.ts";
import { Random } from "../../src/numerics/random.ts";
import { fixture, requestOf } from "../methods/models/import/support.ts";
import { call } from "../support/methods.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
const MOST_GROWTH = 500e6;

const PIECES = [
  ..."[]();,'\"\n\t .-:=%#^*/\\{}e",
  ...["...", "1e308", "99999", "zeros(", "A(", "end", "ss(", "i", "\xff\xff\xff\x7f", "\0\0\0\0", "\x0e", "\x0f"],
];

function damage(random, original) {
  const pick = (count) => Math.floor(random.uniform(0, count));
  let text = original;
  for (let edits = 1 + pick(3); edits > 0; edits--) {
    const at = pick(text.length);
    const piece = [PIECES[pick(PIECES.length)], String.fromCharCode(pick(256)), text.substr(pick(text.length), 9), ""][
      pick(4)
    ];
    text = text.slice(0, at) + piece + text.slice(at + [piece.length, piece.length, 0, pick(6)][pick(4)]);
  }
  return text;
}

function fuzz(original, read) {
  const random = new Random(1);
  const before = process.memoryUsage.rss();
  for (let run = 0; run < RUNS; run++) {
    const text = damage(random, original);
    try {
      read(Buffer.from(text, "latin1"));
    } catch (error) {
      if (!problemOf(error)) throw new Error(`on ${JSON.stringify(text)}`, { cause: error });
    }
  }
  expect(process.memoryUsage.rss() - before).toBeLessThan(MOST_GROWTH);
}

const FILES = [
  ...["dense", "sparse", "classes", "big-endian", "ss-object"].map((name) => fixture(`${name}.mat`).toString("latin1")),
  ...importModel.examples.map(({ request }) => request.file),
  "A = eye(3); A(2,:) = 1:3; B = [A(:,1) ones(3,1)]; if 1, x = 2; end\np = [-1+2i; 3]'; G = ss(A,B,A,0,.1);",
  'time,"a b",y\n10:00:00,"1,250.5",-1e-3\n10:00:01,2,3\n',
];

it.each(FILES.map((file, k) => [k, file]))("imports or refuses damaged file %i", (_, original) =>
  fuzz(original, (file) => expect(call(importModel, requestOf(file)).body.code).not.toBe("verification-failed")),
);

it.each([
  { plant: { A: "[0 1; -2 -3]", B: "array([0., 1.])", C: "1\t0,5", D: 0, Ts: 1 } },
  { plant: { a: "[[ 0.  1.]\n [-2. -3.]]", b: "0\n1", c: "1;2" } },
  { plant: { num: 1, den: "1, 2, 1" } },
])("reads or refuses damaged request %#", (body) =>
  fuzz(JSON.stringify(body), (bytes) => readRequest(minimal, readJson(bytes))),
);
