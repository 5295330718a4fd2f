// The search behind the generator, on graphs larger and more regular than the classes that a test can list.
import fc from "fast-check";
import { expect, test } from "vitest";
import { range, subsets } from "../../src/base/subsets";
import { firstVertices } from "../../src/graph/generation/bits";
import { Partition } from "../../src/graph/generation/partition";
import { Symmetry } from "../../src/graph/generation/symmetry";
import type { Graph } from "../../src/graph/graph";
import { permutations, relabelled } from "./naive";
import { cube, cycle, rook, shrikhande, union } from "./symmetric";

const setOf = (vertices: number[]) => vertices.reduce((set, v) => set | (1 << v), 0);

function analysed(graph: Graph) {
  const [partition, symmetry] = [new Partition(), new Symmetry()];
  partition.add(firstVertices(graph.vertexCount));
  const rows = Int32Array.from(range(graph.vertexCount), (v) => setOf(graph.neighbours(v)));
  symmetry.analyse(rows, graph.vertexCount, partition);
  return symmetry;
}

test.each([
  ["the 5-cube", cube(5), [range(32)]],
  ["two strongly regular graphs", union(rook, shrikhande), [range(16), range(16, 16)]],
  ["cycles", union(...[3, 3, 4, 5, 5, 6, 6].map(cycle)), [range(6), range(4, 6), range(10, 10), range(12, 20)]],
])("one whole orbit of %s comes first, whatever the labels", (_, graph, orbits) => {
  const first = (to: number[]) => {
    const symmetry = analysed(relabelled(graph, to));
    return range(32).filter((v) => symmetry.isFirst(to[v]));
  };
  const expected = first(range(32));
  expect(orbits).toContainEqual(expected);
  for (const to of fc.sample(permutations(32), 20)) expect(first(to)).toEqual(expected);
});

test.each([
  ["the 4-cube", cube(4), 4],
  ["the rook's graph", rook, 2],
  ["Shrikhande's graph", shrikhande, 3],
  ["cycles", union(...[5, 5, 6].map(cycle)), 7],
])("one pair of vertices stands for each orbit in %s", (_, graph, orbits) => {
  for (const to of fc.sample(permutations(16), 20)) {
    const symmetry = analysed(relabelled(graph, to));
    expect([...subsets(16, 2)].filter((pair) => symmetry.isLeastInOrbit(setOf(pair)))).toHaveLength(orbits);
  }
});
