import { expect, test } from "vitest";
import {
  canonicalKey,
  colouredGraphs,
  complement,
  distance,
  evaluate,
  Graph,
  graphs,
  inducedSubgraph,
  lineGraph,
  namedGraph,
  witnessOf,
} from "../../src";

test("a scope can be looped over, again and again", () => {
  const scope = graphs({ maxVertices: 5, connected: true, where: (graph) => graph.vertexCount > 2 });
  expect([[...scope].length, [...scope].length]).toEqual([29, 29]);
  expect([...colouredGraphs({ minVertices: 3, maxVertices: 3 })]).toHaveLength(1 + 2 + 4 + 8);
});

test("derived graphs and distances agree with the language", () => {
  for (const { graph } of graphs({ maxVertices: 5 })) {
    const vertices = [...Array(graph.vertexCount).keys()];
    const busy = vertices.filter((v) => graph.degree(v) > 1).reverse();
    const derived = {
      complement: complement(graph),
      lineGraph: lineGraph(graph),
      "{v for v in V if degree(v) > 1}": inducedSubgraph(graph, busy),
    };
    const measure = "100 * edges + 10 * vertices + triangles + cliqueNumber / 8";
    for (const [name, other] of Object.entries(derived))
      expect(evaluate(measure, Graph.of(other.vertexCount, other.edges))).toBe(
        evaluate(`on(${name}, ${measure})`, graph),
      );
    const distances = vertices.flatMap((u) => vertices.map((v) => distance(graph, u, v)));
    expect(Math.max(...distances)).toBe(evaluate("diameter", graph));
    expect(vertices.flatMap((u) => vertices.map((v) => graph.hasEdge(u, v)))).toEqual(distances.map((d) => d === 1));
  }
  expect(canonicalKey(complement(lineGraph(namedGraph("K5"))))).toBe(canonicalKey(namedGraph("Petersen")));
});

test("JSON keeps names and every order, and graph6 the numbering", () => {
  const path = Graph.of(
    3,
    [
      [2, 1],
      [0, 2],
    ],
    ["2", "b", "0"],
  );
  expect(Graph.fromJson(witnessOf(path).graph)).toEqual(path);
  expect(String(inducedSubgraph(path, new Set([2, 0])))).toBe('Graph.of(2, [[1,0]], ["0","2"])');
  expect(String(Graph.fromGraph6(`>>graph6<<${path.toGraph6()}\n`))).toBe("Graph.of(3, [[0,2],[1,2]])");
});

const K3 = namedGraph("K3");

test.each([
  [() => Graph.fromJson(witnessOf(K3)), "pass its graph"],
  [() => Graph.fromJson("{}"), "JSON.parse"],
  [() => Graph.fromJson({ vertices: ["a"], edges: [["a", "b"]] }), '"b" is not one of the vertices'],
  [() => Graph.fromJson({ vertices: ["a", "a"], edges: [] }), "different names"],
  [() => Graph.fromGraph6("Bww"), "too long"],
  [() => Graph.fromGraph6(":An"), "sparse6"],
  [() => K3.hasEdge(0, 3), "from 0 to 2"],
  [() => distance(K3, 0, "1"), "from 0 to 2"],
  [() => inducedSubgraph(K3, [1, 1]), "listed twice"],
  [() => complement(Graph.of(100_000, [])), "more than the limit"],
])("%s is refused", (call, message) => expect(call).toThrow(message));
