import { expect, test } from "vitest";
import { check, claim, colouredGraphs, degrees, Graph, graphs, isForest, matchingNumber, storedSets } from "../../src";
import { range } from "../../src/base/subsets";
import { relabelled } from "../../src/engines/cases/labels";
import { fromGraph6 } from "../../src/formats/graph6";
import { graphFromJson } from "../../src/formats/read/json-graph";
import { nautyLine } from "../../src/report/nauty-line";

const checkOf = (forAll, holds, options = {}) => check(claim({ id: "c", forAll, holds }), options);

function firstFit(graph) {
  const colour = [];
  for (let v = 0; v < graph.vertexCount; v++)
    colour[v] = range(v + 1).find((k) => graph.neighbours(v).every((u) => colour[u] !== k));
  return Math.max(...colour) + 1;
}

test.each([1, 2, 3])("first-fit on forests fails on a path of four, shown as it failed (seed %i)", async (seed) => {
  const forests = graphs({ where: isForest, maxVertices: 7 });
  const { counterexample, reason, minimalIn } = await checkOf(forests, ({ graph }) => firstFit(graph) <= 2, { seed });
  const { vertices, edges } = counterexample.graph;
  expect(
    firstFit(
      Graph.of(
        vertices.length,
        edges.map((ends) => ends.map(Number)),
      ),
    ),
  ).toBe(3);
  expect([vertices.length, minimalIn]).toEqual([4, null]);
  expect(reason).toContain(edges.map((ends) => ends.join("–")).join(" "));
});

test.each([
  ["the ends of an edge", graphs(), ({ graph }) => graph.edges.every(([u, v]) => u < v)],
  [
    "the order of edges",
    colouredGraphs(),
    ({ graph }) => graph.edges.every((e, i, all) => Math.max(...e) >= Math.max(...(all[i - 1] ?? e))),
  ],
  ["larger graphs", graphs({ minVertices: 8, maxEdges: 9 }), ({ graph }) => graph.edges.every(([u, v]) => u < v)],
  [
    "stored sets",
    storedSets({ columns: 2 }),
    ({ graph, set }) => set.every(({ edge }) => graph.edges[edge][0] < graph.edges[edge][1]),
  ],
])("shuffling reaches %s", async (_, forAll, holds) => {
  expect(
    await checkOf(forAll, holds, { keepGoing: true, maxVertices: forAll.kind === "graphs" ? 8 : 3 }),
  ).toMatchObject({
    verdict: "refuted",
    reason: expect.stringContaining("labelling"),
  });
});

function greedyMatching({ edges }) {
  const used = new Set();
  for (const [u, v] of edges) if (!used.has(u) && !used.has(v)) used.add(u).add(v);
  return used.size / 2;
}
const sortedBy = (key) => (graph) => graph.edges.every((edge, i, all) => key(edge) >= key(all[i - 1] ?? edge));

test.each([
  ["a greedy matching", {}, (graph) => greedyMatching(graph) === matchingNumber(graph), "graph6", 3],
  ["edges taken to be sorted", { minVertices: 7 }, sortedBy((edge) => Math.max(...edge)), "JSON", 2],
  [
    "ends taken to be sorted",
    { minVertices: 7, connected: true },
    (graph) => graph.edges.every(([u, v]) => u < v),
    "JSON",
    6,
  ],
])(
  "what is printed for %s is shrunk within the scope, and fails again when pasted",
  async (_, options, holds, form, size) => {
    const { counterexample } = await checkOf(graphs({ ...options, maxVertices: 7 }), ({ graph }) => holds(graph));
    const [, label, text] = /^(\w+).*?: (.*)$/.exec(nautyLine(counterexample)[0]);
    const pasted = label === "JSON" ? graphFromJson(JSON.parse(text)).graph : fromGraph6(text);
    expect([label, pasted.edgeCount, holds(pasted)]).toEqual([form, size, false]);
  },
);

test("a labelling that the scope's own filter turns down is no counterexample", async () => {
  const firstIsLargest = (graph) => graph.degree(0) === Math.max(...degrees(graph));
  const result = await checkOf(graphs({ where: firstIsLargest, maxVertices: 5 }), ({ graph }) => firstIsLargest(graph));
  expect([result.verdict, result.parts[0].relabelled > 0]).toEqual(["checked", true]);
});

test("re-runs are in no other count, and are under a tenth of the cases", async () => {
  let calls = 0;
  const { cases, evaluated, parts } = await checkOf(graphs(), () => ++calls > 0);
  expect([cases, evaluated, calls]).toEqual([13_598, 13_598, 13_598 + parts[0].relabelled]);
  expect(parts[0].relabelled).toBeLessThan(cases / 10);
});

test("a labelling is the same graph, with each name on its vertex, and 24 of them are all on four vertices", () => {
  const scope = graphs();
  const path = Graph.of(
    4,
    [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
    ["a", "b", "c", "d"],
  );
  const all = range(24).map((labelling) => relabelled(scope, scope.overGraphs.on(path), labelling, 1).draw(0, 0).graph);
  expect(new Set(all.map(({ names }) => names.join())).size).toBe(24);
  for (const graph of all)
    expect(
      graph.edges
        .map((ends) =>
          ends
            .map((v) => graph.name(v))
            .sort()
            .join(""),
        )
        .sort(),
    ).toEqual(["ab", "bc", "cd"]);
});
