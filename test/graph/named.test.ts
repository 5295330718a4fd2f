import { expect, test } from "vitest";
import { chromaticIndex, chromaticNumber, diameter, hamiltonian, namedGraph, nameOf, planar } from "../../src";
import { FAMOUS } from "../../src/formula/named/famous";
import { Reader } from "../../src/formula/read";
import { canonicalKey } from "../../src/graph/canonical";
import { generate } from "../../src/graph/generate";
import { Graph } from "../../src/graph/graph";
import { STANDARD } from "../../src/graph/invariants/table";
import { degrees } from "../../src/graph/properties";
import { shuffled } from "../support/graphs";

/** Vertices, edges, girth, diameter, chromatic number, and whether it is planar, as the literature has them. */
const FACTS = {
  prism: [6, 9, 3, 2, 3, true],
  octahedron: [6, 12, 3, 2, 3, true],
  cube: [8, 12, 4, 3, 2, true],
  icosahedron: [12, 30, 3, 3, 4, true],
  dodecahedron: [20, 30, 5, 5, 3, true],
  cuboctahedron: [12, 24, 3, 3, 3, true],
  icosidodecahedron: [30, 60, 3, 5, 3, true],
  "truncated tetrahedron": [12, 18, 3, 3, 3, true],
  "truncated cube": [24, 36, 3, 6, 3, true],
  "truncated octahedron": [24, 36, 4, 6, 2, true],
  "truncated icosahedron": [60, 90, 5, 9, 3, true],
  "Moser spindle": [7, 11, 3, 2, 4, true],
  Wagner: [8, 12, 4, 2, 3, false],
  Petersen: [10, 15, 5, 2, 3, false],
  Golomb: [10, 18, 3, 3, 4, true],
  Grötzsch: [11, 20, 4, 2, 4, false],
  Herschel: [11, 18, 4, 4, 2, true],
  "Goldner–Harary": [11, 27, 3, 2, 4, true],
  Chvátal: [12, 24, 4, 2, 4, false],
  Dürer: [12, 18, 3, 4, 3, true],
  Franklin: [12, 18, 4, 3, 2, false],
  Frucht: [12, 18, 3, 4, 3, true],
  Tietze: [12, 18, 3, 3, 3, false],
  "Bidiakis cube": [12, 18, 4, 3, 3, true],
  Heawood: [14, 21, 6, 3, 2, false],
  "Möbius–Kantor": [16, 24, 6, 4, 2, false],
  Clebsch: [16, 40, 4, 2, 4, false],
  Shrikhande: [16, 48, 3, 2, 4, false],
  Pappus: [18, 27, 6, 4, 2, false],
  Robertson: [19, 38, 5, 3, 3, false],
  Desargues: [20, 30, 6, 5, 2, false],
  Folkman: [20, 40, 4, 4, 2, false],
  "flower snark": [20, 30, 5, 4, 3, false],
  Brinkmann: [21, 42, 5, 3, 4, false],
  McGee: [24, 36, 7, 4, 3, false],
  Nauru: [24, 36, 6, 4, 2, false],
  Holt: [27, 54, 5, 3, 3, false],
  Schläfli: [27, 216, 3, 2, 9, false],
  Coxeter: [28, 42, 7, 4, 3, false],
  "Tutte–Coxeter": [30, 45, 8, 4, 2, false],
  Dyck: [32, 48, 6, 5, 2, false],
  Tutte: [46, 69, 4, 8, 3, true],
  "Hoffman–Singleton": [50, 175, 5, 2, 4, false],
  Gray: [54, 81, 8, 6, 2, false],
  Harries: [70, 105, 10, 6, 2, false],
  Foster: [90, 135, 10, 8, 2, false],
};

/** The small ones, by their degrees and girth. */
const SMALL = {
  paw: "1223 3",
  diamond: "2233 3",
  bull: "11233 3",
  butterfly: "22224 3",
  house: "22233 3",
  gem: "22334 3",
  fork: "11123 Infinity",
  dart: "12234 3",
  kite: "12333 3",
  cricket: "11224 3",
  banner: "12223 4",
  net: "111333 3",
  domino: "222233 4",
  Hajós: "222444 3",
};

test("each famous graph has its known invariants", () => {
  expect(FAMOUS.map(([name]) => name)).toEqual([...Object.keys(SMALL), ...Object.keys(FACTS)]);
  for (const [name, facts] of Object.entries(SMALL)) {
    const graph = namedGraph(name);
    expect(`${degrees(graph).sort().join("")} ${graph.girth}`, name).toBe(facts);
  }
  for (const [name, facts] of Object.entries(FACTS)) {
    const g = namedGraph(name);
    expect([g.vertexCount, g.edgeCount, g.girth, diameter(g), chromaticNumber(g), planar(g)], name).toEqual(facts);
  }
});

test("those that are famous for what they lack do lack it", () => {
  const graphs = (...names: string[]) => names.map((name) => namedGraph(name));
  expect(graphs("Petersen", "Herschel", "Goldner-Harary", "Coxeter", "Tutte").filter(hamiltonian)).toEqual([]);
  expect(graphs("Petersen", "Tietze", "flower snark").map(chromaticIndex)).toEqual([4, 4, 4]);
});

test("a graph has its name under any labelling", () => {
  const members =
    "K1 K2 K3 K_13 K60 C4 C99 P3 P40 W4 W9 K1,3 K3,3 K2,3,4 K3,3,3,3,3,3,3,3 2K2 7K1 Q4 Q6 5-prism 4-antiprism Paley(9) Paley(49) Paley(61) GP(7,2) GP(30,7) friendship(3) grid(3,4)";
  for (const name of [...FAMOUS.map(([name]) => name), ...members.split(" "), "Möbius ladder(10)"])
    expect(nameOf(shuffled(namedGraph(name), 1))).toBe(name);
});

test("of all graphs on 6 vertices, those that get a name are what it says", () => {
  const named = [...generate({ vertices: 6 })].filter((graph) => nameOf(graph));
  for (const graph of named) expect(canonicalKey(namedGraph(nameOf(graph)))).toBe(canonicalKey(graph));
  // Ten are complete multipartite, and three are unions of cliques.
  expect(
    named
      .map(nameOf)
      .filter((name) => !/K|octahedron/.test(name))
      .sort(),
  ).toEqual("C6 Hajós P6 W5 domino net prism".split(" "));
  expect(named).toHaveLength(20);
});

test("a graph with the parameters of a known one does not get its name", () => {
  const pairs = namedGraph("K16").edges;
  const rook = Graph.of(
    16,
    pairs.filter(([u, v]) => u % 4 === v % 4 || u >> 2 === v >> 2),
  );
  expect([nameOf(rook), nameOf(Graph.of(0, []))]).toEqual([undefined, undefined]);
});

test.each([
  ["the grotzsch graph", "Grötzsch"],
  ["Mobius-Kantor", "Möbius–Kantor"],
  ["K_{2,2,2}", "octahedron"],
  ["K₃,₃", "K3,3"],
  ["claw", "K1,3"],
  ["GP(5, 2)", "Petersen"],
  ["Paley 5", "C5"],
  ["Q3", "cube"],
])("%s is %s, in formulas too", (written, name) => {
  const graph = namedGraph(written);
  expect(nameOf(graph)).toBe(name);
  expect(new Reader(STANDARD).truth(`hasInduced("${written}")`).pattern.edges).toEqual(graph.edges);
});

test.each([
  ["Peterson", 'did you mean "Petersen"?'],
  ["constructor", "write a name such as"],
  ["K33", '"K3,3" for the bipartite graph'],
  ["C2", "a number from 3 up"],
  ["Paley(21)", "a prime power"],
  ["GP(6,3)", "k < n/2"],
  ["Q40", "too large"],
  [5, "a name such as"],
])("the name %s is refused", (name, why) => {
  expect(() => namedGraph(name)).toThrow(why);
});
