import fc from "fast-check";
import { expect, test } from "vitest";
import { range, subsets } from "../../src/base/subsets";
import { familyGraph } from "../../src/graph/families";
import { Graph } from "../../src/graph/graph";
import { inMemory } from "../../src/graph/indexed";
import { isLocallySparse, locallySparseUpTo, someViolation } from "../../src/graph/sparsity";
import { anyGraph } from "../support/instances";

const density = (graph, set) => graph.edges.filter(([u, v]) => set.includes(u) && set.includes(v)).length / set.length;

test("the search agrees with trying every set", () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      anyGraph(10, 24),
      fc.integer({ min: 3, max: 11 }),
      fc.constantFrom(1, 1.2, 1.25, 1.5),
      (graph, k, alpha) => {
        const sets = range(k - 3, 4).flatMap((size) => [...subsets(graph.vertexCount, size)]);
        const most = Math.max(...sets.map((set) => density(graph, set)));
        const found = someViolation(graph, k, alpha);
        expect(isLocallySparse(graph, k, alpha)).toBe(most <= alpha);
        expect(found && density(graph, found) > alpha).toBe(most > alpha ? true : undefined);
        expect(found === undefined || (found.length >= 4 && found.length <= k)).toBe(true);
        seen.add(found === undefined);
      },
    ),
    { numRuns: 1000 },
  );
  expect(seen.size).toBe(2);
});

test("the Moore bound is met by the cages", () => {
  expect([3, 4, 5, 6, 8, 12].map((girth) => locallySparseUpTo(girth, 1.5))).toEqual([4, 6, 10, 14, 30, 126]);
  const cage = inMemory(familyGraph({ family: "benson", q: 2 }));
  expect(isLocallySparse(cage, 41, 1.25)).toBe(true);
});

test("α below 1 is refused", () => {
  expect(() => isLocallySparse(Graph.of(4, []), 4, 0.5)).toThrow(/α ≥ 1/);
});
