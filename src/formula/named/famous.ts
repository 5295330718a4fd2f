import { range, subsets } from "../../base/subsets";
import type { Pattern } from "../tree";
import {
  circulant,
  generalisedPetersen,
  hypercube,
  lcf,
  lineGraphOf,
  mod,
  multipartite,
  mycielskian,
  ofPairs,
  ofRelation,
  ofWalks,
  pairsBelow,
  ring,
  truncated,
} from "./constructions";

/** The name, the number of vertices, the definition, and any other names. */
type Famous = readonly [string, number, () => Pattern, ...string[]];

const icosahedron = (): Pattern => ofWalks("0123451 02 03 04 05 6789a6 1627384 495a1 b6 b7 b8 b9 ba");
const grotzsch = (): Pattern => mycielskian(circulant(5, [1]));

/** Five pentagons and five pentagrams. Vertex j of pentagon h is joined to vertex hi + j of pentagram i. */
function hoffmanSingleton(): Pattern {
  const vertices = [1, 2].flatMap((step) => pairsBelow(5, 5).map(([copy, at]) => ({ step, copy, at })));
  return ofRelation(vertices, (a, b) =>
    a.step === b.step
      ? a.copy === b.copy && b.at === (a.at + a.step) % 5
      : a.step === 1 && b.at === (a.copy * b.copy + a.at) % 5,
  );
}

/** The 27 lines of a cubic surface, joined if skew: the pairs from 0…7 but {6, 7}, where 6 and 7 mark a double six. */
function schlafli(): Pattern {
  const lines = [...subsets(8, 2)].filter(([least]) => least < 6);
  return ofRelation(lines, (a, b) => a.some((x) => b.includes(x)) === (a[1] < 6 === b[1] < 6));
}

/** K5 with each edge subdivided, and each of its own vertices doubled. */
function folkman(): Pattern {
  const edges = [...subsets(5, 2)];
  return ofPairs(20, (u, v) => u < 10 && v >= 10 && edges[u].includes(v % 5));
}

function shrikhande(): Pattern {
  return ofRelation(pairsBelow(4, 4), ([a, b], [c, d]) =>
    ["1,0", "0,1", "1,1"].includes(`${mod(a - c, 4)},${mod(b - d, 4)}`),
  );
}

function holt(): Pattern {
  return ofRelation(pairsBelow(9, 3), ([a, b], [c, d]) => d === (b + 1) % 3 && [1, 8].includes(mod(c - 4 * a, 9)));
}

/** A bipyramid on the triangle 0, 1, 2, with a vertex in each face. */
function goldnerHarary(): Pattern {
  const faces = [3, 4].flatMap((pole) => range(3).map((v) => [pole, v, (v + 1) % 3]));
  return ofPairs(11, (u, v) => (v < 5 ? u < 3 : faces[v - 5].includes(u)));
}

/** A name in lower case stands alone, as in "the bull"; one with a capital is followed by "graph". */
export const FAMOUS: readonly Famous[] = [
  ["paw", 4, () => ofWalks("01203")],
  ["diamond", 4, () => ofWalks("012302"), "K4-e"],
  ["bull", 5, () => ofWalks("30120 14")],
  ["butterfly", 5, () => ofWalks("0120340"), "bowtie"],
  ["house", 5, () => ofWalks("012340 14")],
  ["gem", 5, () => ofWalks("0123 04142 43")],
  ["fork", 5, () => ofWalks("0123 24"), "chair"],
  ["dart", 5, () => ofWalks("012302 04")],
  ["kite", 5, () => ofWalks("012302 14")],
  ["cricket", 5, () => ofWalks("01203 04")],
  ["banner", 5, () => ofWalks("012304")],
  ["net", 6, () => ofWalks("30120 14 25")],
  ["domino", 6, () => ofWalks("0123450 03")],
  ["Hajós", 6, () => ofWalks("0123450 0240"), "sun"],

  ["prism", 6, () => generalisedPetersen(3, 1), "triangular prism"],
  ["octahedron", 6, () => multipartite([2, 2, 2]), "octahedral"],
  ["cube", 8, () => hypercube(3), "cubical"],
  ["icosahedron", 12, icosahedron, "icosahedral"],
  ["dodecahedron", 20, () => generalisedPetersen(10, 2), "dodecahedral"],
  ["cuboctahedron", 12, () => lineGraphOf(hypercube(3))],
  ["icosidodecahedron", 30, () => lineGraphOf(generalisedPetersen(10, 2))],
  ["truncated tetrahedron", 12, () => truncated(multipartite([1, 1, 1, 1]))],
  ["truncated cube", 24, () => truncated(hypercube(3))],
  ["truncated octahedron", 24, () => truncated(multipartite([2, 2, 2]))],
  ["truncated icosahedron", 60, () => truncated(icosahedron()), "buckyball"],

  ["Moser spindle", 7, () => ofWalks("0123650 02 13 046 45"), "Moser"],
  ["Wagner", 8, () => circulant(8, [1, 4])],
  ["Petersen", 10, () => generalisedPetersen(5, 2)],
  ["Golomb", 10, () => ofWalks("1234561 102 304 506 7897 17 38 59")],
  ["Grötzsch", 11, grotzsch, "Groetzsch"],
  ["Herschel", 11, () => ofWalks("01230 0451 1672 783 394 5a6 8a9")],
  ["Goldner–Harary", 11, goldnerHarary],
  ["Chvátal", 12, () => ofWalks("012340 062 093 154 173 284 78 5a6b5 7b9a8")],
  ["Dürer", 12, () => generalisedPetersen(6, 2), "Duerer"],
  ["Franklin", 12, () => lcf([5, -5], 6)],
  ["Frucht", 12, () => lcf([-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2], 1)],
  ["Tietze", 12, () => ofWalks("0123456780 15 48 72 9ab9 09 3a 6b")],
  ["Bidiakis cube", 12, () => lcf([6, 4, -4], 4)],
  ["Heawood", 14, () => lcf([5, -5], 7)],
  ["Möbius–Kantor", 16, () => generalisedPetersen(8, 3), "Moebius–Kantor"],
  ["Clebsch", 16, () => ofPairs(16, (u, v) => [1, 2, 4, 8, 15].includes(u ^ v))],
  ["Shrikhande", 16, shrikhande],
  ["Pappus", 18, () => lcf([5, 7, -7, 7, -7, -5], 3)],
  ["Robertson", 19, () => lcf([8, 4, 7, 4, 8, 5, 7, 4, 7, 8, 4, 5, 7, 8, 4, 8, 4, 8, 4], 1)],
  ["Desargues", 20, () => generalisedPetersen(10, 3)],
  ["Folkman", 20, folkman],
  ["flower snark", 20, () => ring(5, { 0: "01 02 03", 1: "11 232" }), "J5"],
  ["Brinkmann", 21, () => ring(7, { 0: "01", 1: "10 12 22", 2: "00", 5: "12" })],
  ["McGee", 24, () => lcf([12, 7, -7], 8)],
  ["Nauru", 24, () => generalisedPetersen(12, 5)],
  ["Holt", 27, holt, "Doyle"],
  ["Schläfli", 27, schlafli, "Schlaefli"],
  ["Coxeter", 28, () => ring(7, { 0: "01 02 03", 1: "11", 2: "22", 3: "33" })],
  ["Tutte–Coxeter", 30, () => lcf([-13, -9, 7, -7, 9, 13], 5), "Tutte 8-cage"],
  ["Dyck", 32, () => lcf([5, -5, 13, -13], 8)],
  ["Tutte", 46, () => ring(3, { 0: "0123456780 9abcd9 d3 c1 b8 a7 6e4 9e", 1: "20" }, 5)],
  ["Hoffman–Singleton", 50, hoffmanSingleton],
  ["Gray", 54, () => lcf([-25, 7, -7, 13, -13, 25], 9)],
  ["Harries", 70, () => lcf([-29, -19, -13, 13, 21, -27, 27, 33, -13, 13, 19, -21, -33, 29], 5)],
  ["Foster", 90, () => lcf([17, -9, 37, -37, 9, -17], 15)],
];

/** Other names of members of the families. */
export const NICKNAMES: Readonly<Record<string, string>> = {
  triangle: "K3",
  square: "C4",
  pentagon: "C5",
  claw: "K1,3",
  tetrahedron: "K4",
  utility: "K3,3",
  tesseract: "Q4",
};
