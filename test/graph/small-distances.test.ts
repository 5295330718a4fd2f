import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { generate } from "../../src/graph/generate";
import { Graph } from "../../src/graph/graph";
import { Subject } from "../../src/graph/invariants/subject";
import { APART, SmallDistances } from "../../src/graph/small-distances";
import { cycle, path } from "./invariants/named";
import { distances } from "./naive";

test("one table follows graph after graph, whether or not they share a parent", () => {
  const found = new SmallDistances();
  for (const graph of [path(32), ...generate({ vertices: 5 }), path(1), cycle(32), Graph.of(3, []), Graph.of(4, [])]) {
    const vertices = range(graph.vertexCount);
    const plain = vertices.flatMap((u) => distances(vertices.length, graph.edges, u));
    expect(found.find(Subject.of(graph).rows, vertices.length)).toBe(plain.every(Number.isFinite));
    const table = vertices.flatMap((u) => vertices.map((v) => found.table[32 * u + v]));
    expect(table).toEqual(plain.map((distance) => Math.min(distance, APART)));
  }
});
