import { describe, expect, it } from "vitest";
import { maxAbs, range } from "../../../src/linalg/index.ts";
import { kuramoto } from "../../../src/methods/stability/kuramoto/index.ts";
import { integrate } from "../../../src/numerics/ode/index.ts";
import { randomGraph, ring } from "../../support/graphs.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(kuramoto);

const judged = (request) => answer(kuramoto, request).result;

/** The phase differences along the edges, as unit chords, long after a start. */
function settled({ edges }, start) {
  const derivative = (_t, phases, rates) => {
    rates.fill(0);
    for (const [i, j] of edges) {
      rates[i] += Math.sin(phases[j] - phases[i]);
      rates[j] += Math.sin(phases[i] - phases[j]);
    }
  };
  return chords(edges, integrate({ derivative }, start, [0, 400]).states.getRow(1));
}

const chords = (edges, phases) => edges.map(([i, j]) => Math.abs(Math.sin((phases[i] - phases[j]) / 2)));

describe("the verdict", () => {
  it("agrees with simulated oscillators", () => {
    const seen = new Set();
    forRandom(80, (random) => {
      const graph = randomGraph(random, 5 + random.integer(7), random.uniform() < 0.6 ? 0.08 : 0.85);
      const { verdict, witness } = judged(graph);
      seen.add(verdict);
      if (verdict === "synchronizing") {
        const starts = range(3).map(() => range(graph.nodeCount).map(() => random.uniform(-3.2, 3.2)));
        for (const start of starts) expect(maxAbs(settled(graph, start))).toBeLessThan(1e-3);
      } else if (witness) {
        const nudged = witness.phases.map((phase) => phase + 1e-3 * random.normal());
        const expected = chords(graph.edges, witness.phases);
        expect(maxAbs(settled(graph, nudged).map((chord, k) => chord - expected[k]))).toBeLessThan(1e-4);
      }
    });
    expect(seen.size).toBe(3);
  });

  it("finds the twisted state of a long ring without a random start", () => {
    expect(judged({ ...ring(150), starts: 0 }).witness.energy).toBeCloseTo(150 * (1 - Math.cos(Math.PI / 75)), 9);
  });

  it("takes no degenerate equilibrium for a witness", () => {
    const cube = range(8).flatMap((i) => [1, 2, 4].filter((bit) => i & bit).map((bit) => [i, i - bit]));
    expect(judged({ nodeCount: 8, edges: cube }).verdict).toBe("inconclusive");
  });
});

describe("a given state", () => {
  it.each([
    [[1, 1, 1 + 2 * Math.PI], "consensus", "stable"],
    [[0, Math.PI, 0], "partial", "unstable"],
    [[0, 2.0943951, 4.1887902], "non-synchronized", "unstable"],
    [[0, 1, 2], "not-equilibrium", undefined],
  ])("%j is %s", (phases, type, stability) => {
    const { given } = judged({ ...ring(3), phases });
    expect([given.type, given.stability]).toEqual([type, stability]);
  });
});

describe("refusals", () => {
  it.each([
    [
      "invalid-request",
      {
        edges: [
          [0, 1],
          [1, 2],
          [1, 0],
        ],
      },
    ],
    ["invalid-request", { edges: [[0, 3]] }],
    ["invalid-request", { edges: [[0, 0.5]] }],
    ["invalid-request", { phases: [0, 0] }],
    ["limit-exceeded", { nodeCount: 1001 }],
    ["limit-exceeded", { starts: 2001 }],
    ["not-connected", { edges: [] }],
  ])("%s for %j", (code, fields) => expect(refusal(kuramoto, { ...ring(3), ...fields }).code).toBe(code));

  it("lists the parts of a graph that falls apart", () => {
    expect(refusal(kuramoto, { ...ring(3), nodeCount: 4 }).evidence.components).toEqual([[0, 1, 2], [3]]);
  });
});

describe("the checks", () => {
  const at = (phases) => (result) => ({ witness: { ...result.witness, phases } });
  const provedBy = (rule) => () => ({
    verdict: "synchronizing",
    blocks: [{ nodes: range(6), verdict: "synchronizing", rule }],
  });
  it.each([
    ["blocks", () => ({ cutVertices: [2] })],
    ...["complete", "twin-tree", "four-cycle", "spectral"].map((rule) => ["rule", provedBy(rule)]),
    ["algebraic-connectivity", () => ({ algebraicConnectivity: 1.001 })],
    ["witness", at(range(6))],
    ["witness-stable", at(range(6).map((i) => (2 * Math.PI * i) / 3))],
    ["witness-not-consensus", at(range(6).fill(0))],
    ["state-figures", (result) => ({ witness: { ...result.witness, energy: 2 } })],
  ])("%s sees a spoilt result", (name, spoil) => expect(failedChecks(kuramoto, ring(6), spoil)).toContain(name));
});
