import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { type Edge, Graph } from "../../src/graph/graph";
import { components, degrees, isBipartite, isConnected, isForest } from "../../src/graph/properties";
import {
  distances,
  labelledGraphs,
  naiveBipartite,
  naiveConnected,
  naiveDegrees,
  naiveGirth,
  smallGraphs,
} from "./naive";

describe("Graph", () => {
  test.each<[string, number, Edge[], string[]?]>([
    ["is not a vertex count", -1, []],
    ["is not a vertex count", 1.5, []],
    ["has an end outside", 2, [[0, 2]]],
    ["is a loop", 2, [[1, 1]]],
    [
      "is listed twice",
      2,
      [
        [0, 1],
        [1, 0],
      ],
    ],
    ["different names", 2, [], ["a", "a"]],
    ["different names", 2, [], ["a"]],
  ])("refuses what %s", (cause, n, edges, names) => {
    expect(() => Graph.of(n, edges, names)).toThrow(cause);
  });

  test("names vertices by number unless told", () => {
    expect(Graph.of(2, []).name(1)).toBe("1");
    expect(Graph.of(2, [], ["a", "__proto__"]).name(1)).toBe("__proto__");
  });

  test("incidence agrees with the edge list", () => {
    fc.assert(
      fc.property(smallGraphs(8), (graph) => {
        for (const v of range(graph.vertexCount)) {
          const at = range(graph.edgeCount).filter((e) => graph.edges[e].includes(v));
          const far = at.map((e) => graph.edges[e].find((w) => w !== v));
          expect(graph.edgesAt(v)).toEqual(at);
          expect(graph.neighbours(v)).toEqual(far);
          expect(at.map((e) => graph.otherEnd(e, v))).toEqual(far);
          for (const w of range(graph.vertexCount)) expect(graph.edgeBetween(v, w)).toBe(at[far.indexOf(w)]);
        }
      }),
    );
  });
});

describe("girth and properties match their definitions", () => {
  function compare(graph: Graph) {
    const { vertexCount: n, edges } = graph;
    const reach = (v: number) => distances(n, edges, v).flatMap((d, w) => (d < Infinity ? [w] : []));
    expect([graph.girth, isForest(graph), isConnected(graph), isBipartite(graph), degrees(graph)]).toEqual([
      naiveGirth(graph),
      naiveGirth(graph) === Infinity,
      naiveConnected(graph),
      naiveBipartite(graph),
      naiveDegrees(graph),
    ]);
    const firsts = range(n).filter((v) => reach(v)[0] === v);
    expect(components(graph).map((part) => part.toSorted((a, b) => a - b))).toEqual(firsts.map(reach));
  }

  test("on every labelled graph up to 5 vertices", () => {
    for (const graph of range(6).flatMap(labelledGraphs)) compare(graph);
  });

  test("on random graphs", () => {
    fc.assert(fc.property(smallGraphs(11), compare), { numRuns: 300 });
  });

  test("on subdivided graphs, whose cycles are long", () => {
    fc.assert(
      fc.property(smallGraphs(6), fc.array(fc.nat(3), { minLength: 15, maxLength: 15 }), (base, extra) => {
        let n = base.vertexCount;
        const edges = base.edges.flatMap(([u, v], e) => {
          const path = [u, ...range(extra[e]).map(() => n++), v];
          return path.slice(1).map((w, i): Edge => [path[i], w]);
        });
        const graph = Graph.of(n, edges);
        expect(graph.girth).toBe(naiveGirth(graph));
      }),
      { numRuns: 300 },
    );
  });

  test("on a cycle of 100,000 vertices", () => {
    const edges = range(100_000).map((v): Edge => [v, (v + 1) % 100_000]);
    expect(Graph.of(100_000, edges).girth).toBe(100_000);
  });
});
