import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Field } from "../../src/base/field";
import { range } from "../../src/base/subsets";
import { familyGirth, familyGraph, familySize, isPrimePower, parseFamily } from "../../src/graph/families";
import { Graph } from "../../src/graph/graph";
import { inMemory } from "../../src/graph/indexed";
import { isConnected } from "../../src/graph/properties";
import { subdivide, theta } from "../../src/graph/subdivision";

const wenger = (k, q) => ({ family: "wenger", k, q });
const luw = (k, q) => ({ family: "luw", k, q });
const edgesAt = (graph, v) => range(graph.degree(v)).map((i) => graph.edgeAt(v, i));

describe("small members, in full", () => {
  test.each([
    { family: "complete-bipartite", left: 3, right: 5 },
    { family: "complete-bipartite", left: 1, right: 4 },
    ...[2, 3, 4, 5].map((q) => ({ family: "benson", q })),
    ...[wenger(2, 2), wenger(2, 9), wenger(3, 4), wenger(3, 7), wenger(5, 3)],
    ...[luw(2, 8), luw(3, 9), luw(4, 5), luw(6, 5), luw(7, 4), luw(9, 2), luw(10, 3)],
    { family: "theta", lengths: [4, 1, 2, 3] },
    { family: "theta", lengths: [1, 5] },
    { family: "theta", lengths: [3, 2, 1] },
    { family: "locally-sparse", vertices: 40, edges: 90, seed: 1 },
    { family: "locally-sparse", vertices: 6, edges: 15, seed: 1 },
    { family: "random-lift", degree: 5, fibre: 49, seed: 1 },
    { family: "random-lift", degree: 3, fibre: 1, seed: 1 },
  ])("%j is simple, has its size and girth, and lists the right edges at each vertex", (family) => {
    const graph = familyGraph(family);
    const held = Graph.of(graph.vertexCount, inMemory(graph).edges);
    expect(held).toMatchObject(familySize(family));
    expect(held.girth).toBeGreaterThanOrEqual(familyGirth(family).atLeast);
    const listed = range(graph.vertexCount).map((v) => edgesAt(graph, v).sort((a, b) => a - b));
    expect(listed.join(";")).toBe(
      range(graph.vertexCount)
        .map((v) => held.edgesAt(v))
        .join(";"),
    );
  });

  test("CD(k, q) is one component", () => {
    for (const family of [luw(6, 3), luw(7, 3), luw(10, 3), luw(6, 5)]) {
      expect(isConnected(inMemory(familyGraph(family)))).toBe(true);
    }
  });

  test("a theta graph is numbered as the subdivision of parallel edges", () => {
    const lengths = [3, 1, 2, 4];
    expect(theta(lengths).edges).toEqual(subdivide(2, Array(4).fill([0, 1]), lengths).edges);
  });
});

describe("members at the limit of size", () => {
  const large = [
    { family: "complete-bipartite", left: 46340, right: 46341 },
    { family: "random-lift", degree: 40, fibre: 1158 ** 2, seed: 2 ** 53 - 1 },
    { family: "benson", q: 32 },
    { family: "benson", q: 27 },
    { family: "theta", lengths: [1e9, 1, 1e9] },
    ...[wenger(2, 1289), wenger(3, 211), luw(7, 19), luw(11, 8), luw(15, 5), luw(23, 3), luw(37, 2)],
  ];

  // For CD(k, q) this holds only if the invariants really are the same at both ends of an edge.
  test.each(large)("each edge of %j is found again from both its ends", (family) => {
    const graph = familyGraph(family);
    const last = graph.edgeCount - 1;
    const edges = fc.noBias(fc.integer({ min: 0, max: last }));
    const found = (e) => [0, 1].every((side) => edgesAt(graph, graph.end(e, side)).includes(e));
    fc.assert(fc.property(edges, found), { numRuns: 20, examples: [[0], [last]] });
  });
});

test("the numbering is the one that stored files rely on", () => {
  const pinned = JSON.parse(readFileSync("test/fixtures/family-numbering.json", "utf8"));
  for (const { family, sha256 } of pinned) {
    const graph = familyGraph(family);
    const edges = range(500).map((i) => Math.floor((i * graph.edgeCount) / 500));
    const ends = edges.map((e) => `${graph.end(e, 0)} ${graph.end(e, 1)}`).join("\n");
    expect({ family, sha256: createHash("sha256").update(ends).digest("hex") }).toEqual({ family, sha256 });
  }
  expect(new Set(pinned.map(({ family }) => family.family)).size).toBe(6);
});

test.each(range(32, 2).filter(isPrimePower))("GF(%i) is a field", (q) => {
  const f = new Field(q);
  const element = fc.noBias(fc.integer({ min: 0, max: q - 1 }));
  fc.assert(
    fc.property(element, element, element, (a, b, c) => {
      expect(f.multiply(a, f.add(b, c))).toBe(f.add(f.multiply(a, b), f.multiply(a, c)));
      expect(f.multiply(a, f.multiply(b, c))).toBe(f.multiply(f.multiply(b, a), c));
      expect(f.add(f.subtract(a, b), b)).toBe(a);
      expect(range(q).some((inverse) => f.multiply(a, inverse) === 1)).toBe(a !== 0);
    }),
    { numRuns: 40 },
  );
});

test.each([
  [null, /is not one of the families/],
  [{ family: "constructor" }, /is not one of the families/],
  [{ family: "benson" }, /benson needs q, a prime power/],
  [{ family: "benson", q: 6 }, /q to be a prime power .*, not 6/],
  [{ family: "benson", q: "3" }, /not "3"/],
  [{ family: "benson", q: 3, k: 2 }, /takes q, but no k/],
  [wenger(1, 3), /k to be a whole number from 2/],
  [luw(2.5, 3), /not 2.5/],
  [{ family: "theta", lengths: [3] }, /two or more/],
  [{ family: "theta", lengths: [1, 3, 1] }, /1 at most once/],
  [{ family: "theta", lengths: [0, 3] }, /not 0/],
  [{ family: "locally-sparse", vertices: 4, edges: 7, seed: 0 }, /7 edges do not fit on 4/],
])("%j is refused", (family, cause) => {
  expect(() => parseFamily(family)).toThrow(cause);
});

test("a graph past the limit has a size but is not built", () => {
  expect(familySize(wenger(2, 1291)).edgeCount).toBe(1291 ** 3);
  expect(() => familyGraph(wenger(2, 1291))).toThrow(/more edges than the limit of 2,147,483,647/);
});
