import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { canonicalForm, canonicalKey } from "../../src/graph/canonical";
import { Graph } from "../../src/graph/graph";
import { labelledGraphs, permutations, relabelled, smallGraphs } from "./naive";
import { cube, cycle, graphWhere, rook, shrikhande, union } from "./symmetric";

test("labelled graphs fall into the known number of classes", () => {
  expect(range(6).map((n) => new Set(labelledGraphs(n).map(canonicalKey)).size)).toEqual([1, 1, 2, 4, 11, 34]);
});

test("the form is isomorphic to the graph and ignores labels", () => {
  const cases = smallGraphs(12).chain((graph) => fc.tuple(fc.constant(graph), permutations(graph.vertexCount)));
  fc.assert(
    fc.property(cases, ([graph, to]) => {
      expect(canonicalForm(relabelled(graph, to)).edges).toEqual(canonicalForm(graph).edges);
      expect(canonicalKey(canonicalForm(graph))).toBe(canonicalKey(graph));
    }),
  );
});

test.each([
  ["the 6-cube", cube(6)],
  ["a matching on 64 vertices", graphWhere(64, (u, v) => (u ^ v) === 1)],
  ["a union of cycles", union(...[3, 3, 4, 4, 6].map(cycle))],
  ["a union of strongly regular graphs", union(rook, shrikhande)],
])("the key of %s ignores labels", (_, graph) => {
  const keys = fc.sample(permutations(graph.vertexCount), 2).map((to) => canonicalKey(relabelled(graph, to)));
  expect(keys[0]).toBe(keys[1]);
});

test("graphs that refinement cannot tell apart get different keys", () => {
  expect(canonicalKey(rook)).not.toBe(canonicalKey(shrikhande));
  expect(canonicalKey(cycle(6))).not.toBe(canonicalKey(union(cycle(3), cycle(3))));
});

test("a graph that is too large is refused", () => {
  expect(() => canonicalKey(Graph.of(1001, []))).toThrow("at most 1000 vertices");
});
