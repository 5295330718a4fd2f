import { describe, expect, test } from "vitest";
import { namedGraph, planar } from "../../src";
import { range } from "../../src/base/subsets";
import { facesOf, triangulationOf } from "../../src/graph/embedding";
import { generate } from "../../src/graph/generate";
import { Graph } from "../../src/graph/graph";
import { isConnected } from "../../src/graph/properties";
import { cross, distance, gap } from "../../src/report/picture/geometry";
import { schnyderPlot } from "../../src/report/picture/layout/schnyder";
import { placesOf } from "../../src/report/picture/layout/whole";
import { linesOf } from "../../src/report/picture/spacing";
import { seeded, shuffle, shuffled } from "../support/graphs";

function measured(graph: Graph, places = placesOf(graph)) {
  const lines = linesOf(graph, places);
  const pairs = places.flatMap((a, v) => places.slice(0, v).map((b) => distance(a, b)));
  const toEdges = places.flatMap((at) =>
    lines.flatMap((line) => (line.from === at || line.to === at ? [] : [gap({ from: at, to: at, radius: 0 }, line)])),
  );
  // Rounding could make two edges on one line seem to cross.
  const slope = ({ from, to }) => Math.atan2(to.y - from.y, to.x - from.x);
  const isCrossing = (a, b) => cross(a, b) && Math.abs(Math.sin(slope(a) - slope(b))) > 1e-9;
  return {
    crossings: lines.flatMap((line, e) => lines.slice(0, e).filter((other) => isCrossing(line, other))).length,
    room: Math.min(...pairs, 2 * Math.min(...toEdges)),
    span: Math.max(0, ...pairs),
  };
}

/** The edges as segments, which is all that there is to see. */
const segmentsOf = (graph: Graph, places = placesOf(graph)) =>
  linesOf(graph, places)
    .map(({ from, to }) =>
      String([from, to].map(({ x, y }) => [x, y].map((at) => Math.round(at * 1000 + 0.123))).sort()),
    )
    .sort();

/** The radii about the centre, and whether a turn through 1/order of the circle leaves the picture as it is. */
function roundness(graph: Graph, order: number) {
  const places = placesOf(graph);
  const [cx, cy] = ["x", "y"].map((axis) => places.reduce((sum, at) => sum + at[axis], 0) / places.length);
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((2 * Math.PI) / order));
  const turned = places.map(({ x, y }) => ({
    x: cx + (x - cx) * cos - (y - cy) * sin,
    y: cy + (x - cx) * sin + (y - cy) * cos,
  }));
  expect(segmentsOf(graph, turned)).toEqual(segmentsOf(graph));
  return new Set(places.map((at) => distance(at, { x: cx, y: cy }).toFixed(3))).size;
}

function isMirrored(graph: Graph) {
  const places = placesOf(graph);
  return ["x", "y"].some((axis) => {
    const middle = places.reduce((sum, at) => sum + at[axis], 0) / places.length;
    const mirrored = places.map((at) => ({ ...at, [axis]: 2 * middle - at[axis] }));
    return String(segmentsOf(graph, mirrored)) === String(segmentsOf(graph));
  });
}

/** Each new vertex goes into a face, which `choose` picks by its age. */
function stacked(order: number, choose: (faces: number) => number) {
  const [faces, edges] = [[[0, 1, 2]], [...namedGraph("K3").edges]];
  for (const v of range(order - 3, 3)) {
    const [face] = faces.splice(choose(faces.length), 1);
    edges.push(...face.map((u) => [u, v]));
    faces.push(...face.map((_, i) => face.with(i, v)));
  }
  return Graph.of(order, edges);
}

const someEdges = (graph: Graph, count: number, seed: number) =>
  Graph.of(graph.vertexCount, shuffle(graph.edges, seeded(seed)).slice(0, count));

test("every graph on up to 6 vertices has room, crosses only if it must, and looks the same under another labelling", () => {
  for (const graph of range(6, 1).flatMap((vertices) => [...generate({ vertices })])) {
    const { crossings, room, span } = measured(graph);
    expect(crossings === 0, String(graph)).toBe(planar(graph));
    expect(room, String(graph)).toBeGreaterThan(0.999);
    expect(span, String(graph)).toBeLessThan(8);
    expect(segmentsOf(shuffled(graph, 2))).toEqual(segmentsOf(graph));
  }
});

test("an embedding obeys Euler's formula, and Schnyder's drawing of it has no crossing", () => {
  const graphs = range(60).map((seed) => someEdges(stacked(14, seeded(seed)), 18 + (seed % 19), seed));
  expect(graphs.filter(isConnected).length).toBeGreaterThan(40);
  for (const graph of graphs.filter(isConnected)) {
    const triangulation = triangulationOf(graph);
    expect(graph.vertexCount - graph.edgeCount + facesOf(graph, triangulation).length).toBe(2);
    const plot = schnyderPlot(triangulation);
    const { crossings, room } = measured(
      graph,
      range(14).map((v) => ({ x: plot[2 * v], y: plot[2 * v + 1] })),
    );
    expect([crossings, room > 0.1]).toEqual([0, true]);
  }
});

describe("a planar graph has no crossing, and is only so many times as large as the room at its vertices", () => {
  test.each([
    ["the icosahedron", namedGraph("icosahedron"), 9],
    ["the dodecahedron", namedGraph("dodecahedron"), 7],
    ["a triangulation", stacked(40, seeded(1)), 30],
    ["a nest of triangles", stacked(30, (faces) => Math.max(0, faces - 3)), 90],
    ["one with cut vertices and several components", someEdges(stacked(40, seeded(2)), 45, 2), 25],
    [
      "a tree with many leaves",
      Graph.of(
        40,
        range(39, 1).map((v) => [(v - 1) >> 1, v]),
      ),
      16,
    ],
  ])("%s", (_, graph, most) => {
    const { crossings, room, span } = measured(graph);
    expect(crossings).toBe(0);
    expect(span / room).toBeLessThan(most);
    expect(segmentsOf(shuffled(graph, 3))).toEqual(segmentsOf(graph));
  });
});

test.each([
  ["Petersen", 5, 2],
  ["Grötzsch", 5, 3],
  ["Heawood", 7, 1],
  ["Paley(13)", 13, 1],
  ["Möbius ladder(12)", 12, 1],
  ["GP(9,2)", 9, 2],
  ["dodecahedron", 5, 4],
])("%s has a turn of order %i, and lies on %i circles", (name, order, circles) => {
  expect(roundness(namedGraph(name), order)).toBe(circles);
});

test.each([
  ["Tietze", 3],
  ["Coxeter", 3],
  ["Clebsch", 5],
  ["Paley(9)", 3],
])("%s has a turn of order %i and an upright or level mirror, so is not twisted", (name, order) => {
  const graph = namedGraph(name);
  roundness(graph, order);
  expect(isMirrored(graph)).toBe(true);
});

describe("a graph that is not planar, and has no turn of higher order", () => {
  /** Vertex v is opposite v ^ 1, and an odd one out is the centre. */
  function halfTurned(order: number, pairs: number, seed: number) {
    const opposite = (v: number) => ((v ^ 1) < order ? v ^ 1 : v);
    const all = namedGraph(`K_${order}`).edges.filter(([u, v]) => order % 2 === 0 || opposite(u) !== v);
    const edges = shuffle(all, seeded(seed)).slice(0, pairs);
    const both = [...edges, ...edges.map((edge) => edge.map(opposite))].map((edge) => edge.toSorted((u, v) => u - v));
    return Graph.of(order, [...new Map(both.map((edge) => [String(edge), edge])).values()]);
  }

  test("is drawn with a half-turn", () => {
    const graphs = range(14).map((seed) => halfTurned(8 + seed, 12 + 2 * seed, seed));
    const tried = graphs.filter((graph) => isConnected(graph) && !planar(graph));
    expect(tried.length).toBeGreaterThan(9);
    for (const graph of [...tried, halfTurned(30, 150, 1)]) {
      roundness(graph, 2);
      expect(measured(graph).room).toBeGreaterThan(0.999);
    }
  });

  test("is drawn with a turn that is rare among its automorphisms", () => {
    // A row of eight sets of three twins. A turn must cycle each set, which one automorphism in 3^8 does.
    const joined = range(7).flatMap((set) => range(9).map((i) => [3 * set + (i % 3), 3 * set + 3 + Math.floor(i / 3)]));
    roundness(Graph.of(25, [...joined, ...range(6).map((v) => [v, 24])]), 3);
  });

  test("is drawn with a mirror if a half-turn would lay an edge over the centre", () => {
    const graph = halfTurned(11, 16, 3);
    const withDiameter = Graph.of(11, [...graph.edges, [0, 1]]);
    expect([planar(withDiameter), isMirrored(withDiameter)]).toEqual([false, true]);
  });
});

test("a cycle with a chord is two regular polygons, and a grid has straight rows", () => {
  for (const graph of ["house", "domino", "diamond"].map((name) => namedGraph(name))) {
    const lengths = linesOf(graph, placesOf(graph)).map(({ from, to }) => distance(from, to).toFixed(6));
    expect(new Set(lengths).size).toBe(1);
  }
  expect(new Set(placesOf(namedGraph("grid(3,4)")).map(({ y }) => y.toFixed(6))).size).toBe(3);
});

test("a tree hangs from its centre, and a bipartite graph with a small side stands in two rows", () => {
  const rows = (graph: Graph) => {
    const ys = placesOf(graph).map(({ y }) => y);
    return [...new Set(ys)].sort((a, b) => a - b).map((y) => ys.filter((other) => other === y).length);
  };
  expect(
    rows(
      Graph.of(
        15,
        range(14, 1).map((v) => [(v - 1) >> 1, v]),
      ),
    ),
  ).toEqual([1, 2, 4, 8]);
  expect(rows(namedGraph("P5"))).toEqual([5]);
  expect(rows(namedGraph("K3,3"))).toEqual([3, 3]);
  expect(rows(someEdges(namedGraph("K4,7"), 24, 1))).toEqual([4, 7]);
});

test.each([
  [9, 22],
  [16, 40],
  [30, 70],
])("a random graph with %i vertices and %i edges has room", (order, size) => {
  const { room, span } = measured(someEdges(namedGraph(`K_${order}`), size, order));
  expect(span / room).toBeLessThan(0.7 * order);
});
