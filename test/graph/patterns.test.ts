import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { countGraphs, generate } from "../../src/graph/generate";
import { Graph } from "../../src/graph/graph";
import { Subject } from "../../src/graph/invariants/subject";
import { PatternMatcher } from "../../src/graph/patterns/matcher";
import { complete, cycle, grid, path, petersen } from "./invariants/named";

const matcherOf = ({ vertexCount, edges }: Graph, induced: boolean) => new PatternMatcher(vertexCount, edges, induced);
const joins = (graph: Graph, u: number, v: number) => graph.edgeBetween(u, v) !== undefined;

function fits(pattern: Graph, graph: Graph, induced: boolean, image: number[]): boolean {
  const agrees = (u: number, v: number) =>
    joins(pattern, u, v) ? joins(graph, image[u], image[v]) : !induced || !joins(graph, image[u], image[v]);
  return image.every((x, v) => range(v).every((u) => image[u] !== x && agrees(u, v)));
}

function hasCopy(pattern: Graph, graph: Graph, induced: boolean, image: number[] = []): boolean {
  if (!fits(pattern, graph, induced, image)) return false;
  if (image.length === pattern.vertexCount) return true;
  return range(graph.vertexCount).some((v) => hasCopy(pattern, graph, induced, [...image, v]));
}

test("one matcher, on graph after graph, agrees with trying every map", () => {
  const patterns = range(5, 1).flatMap((vertices) => [...generate({ vertices })]);
  const graphs = range(4, 3).flatMap((vertices) => [...generate({ vertices })]);
  fc.assert(
    fc.property(fc.constantFrom(...patterns), fc.boolean(), fc.nat(graphs.length), (pattern, induced, first) => {
      const matcher = matcherOf(pattern, induced);
      for (const graph of [...graphs.slice(first, first + 8), ...graphs.slice(first % 50, (first % 50) + 2)]) {
        const [subject, expected] = [Subject.of(graph), hasCopy(pattern, graph, induced)];
        const copies = matcher.copiesIn(subject.rows, subject.order);
        expect([matcher.isIn(subject), copies.length > 0]).toEqual([expected, expected]);
        expect(copies.filter((copy) => !fits(pattern, graph, induced, copy))).toEqual([]);
        // New vertices that are joined to nothing add no copy of a pattern whose vertices all have an edge.
        if (range(pattern.vertexCount).every((v) => pattern.degree(v) > 0))
          expect(matcher.isIn(Subject.of(Graph.of(40, graph.edges)))).toBe(expected);
      }
    }),
    { numRuns: 100 },
  );
});

test("as a hereditary test it gives the known numbers of cographs and of graphs with no square", () => {
  const without = (pattern: Graph, induced: boolean) => {
    const [matcher, subject] = [matcherOf(pattern, induced), new Subject()];
    return countGraphs({ vertices: 9, hereditary: (rows, order) => !matcher.isIn(subject.setRows(rows, order)) });
  };
  expect([without(path(4), true), without(cycle(4), false)]).toEqual([1532, 1230]);
});

test.each<[string, Graph, Graph, boolean, boolean]>([
  ["a grid has an induced C8", grid(30), cycle(8), true, true],
  ["a grid has no induced C6", grid(30), cycle(6), true, false],
  ["a grid has no C9", grid(30), cycle(9), false, false],
  ["the Petersen graph has no C7", petersen(5, 2), cycle(7), false, false],
  ["C32 has P32", cycle(32), path(32), false, true],
  ["C40 has no induced P40", cycle(40), path(40), true, false],
  ["K40 has the Petersen graph", complete(40), petersen(5, 2), false, true],
])("%s", (_, graph, pattern, induced, expected) => {
  expect(matcherOf(pattern, induced).isIn(Subject.of(graph))).toBe(expected);
});
