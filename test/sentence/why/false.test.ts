import { expect, test } from "vitest";
import { Graph } from "../../../src/graph/graph";
import { reasonsInWords } from "../../../src/report/reasons";
import { refutationOf } from "../../../src/sentence/evidence";
import { Sentence } from "../../../src/sentence/sentence";
import { verifyCertificate } from "../../../src/verify/verify";
import { expectRefusal, valid } from "../../verify/support";

/** The triangle abc, with the edge ad. */
const PAW = Graph.of(
  4,
  [
    [0, 1],
    [0, 2],
    [1, 2],
    [0, 3],
  ],
  [..."abcd"],
);
const LETS = ["least = min(sum(distance(v, w) for w in V) for v in V)", "small(v) = degree(v) < 3"];
const refuting = (holds: string) =>
  JSON.parse(JSON.stringify(refutationOf(new Sentence([], holds, { let: LETS }), PAW)));

const SIDES = "eigenvalue(signlessLaplacian, 1) <= max(degree(u)*degree(v)/2 for u, v in E)";
const SETS =
  "all(any(all(O(e) != O(f) for e in G for f in E if e != f) for O in orientations) for G in subsets(E) if len(G) > 1) and all(forest(S) for S in subsets(V, 2..3))";
const ARCS = "all(acyclic(O) for O in orientations)";
const MAPS = "not any(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..3))";

test.each([
  [
    SIDES,
    [
      "eigenvalue(signlessLaplacian, 1) = (5 + √17)/2 ≈ 4.5616",
      "max(degree(u)*degree(v)/2 for u, v in E) = 3, at u = a, v = b",
    ],
  ],
  ["2*least > 6", ["2*least = 6", "min(sum(distance(v, w) for w in V) for v in V) = 3, at v = a"]],
  ["connected => all(small(v) for v in V)", ["It fails at v = a", "degree(v) = 3"]],
  ["all(0 < distance(v, w) < 2 for v in V for w in V - {v})", ["It fails at v = b, w = d", "distance(v, w) = 2"]],
  [
    "sqrt(2) > 1.41421357 + 0*edges",
    ["sqrt(2) = √2 ≈ 1.41421356", "1.41421357 + 0*edges = 141421357/100000000 = 1.41421357"],
  ],
  ["max(1 for k in 1..0) > 0", ["max(1 for k in 1..0) = −∞"]],
  [SETS, ["It fails at S = {a, b, c}"]],
  ["all(connected(E - F) for F in subsets(E))", ["It fails at F = {a–d}"]],
  [ARCS, [expect.stringMatching(/^It fails at O = \{(. → .(, |\})){4}$/)]],
  [MAPS, [expect.stringMatching(/^It fails at f = \{a: \d, b: \d, c: \d, d: \d\}$/)]],
  ["chromaticNumber(complement) < 2", ["chromaticNumber(complement) = 2"]],
])("%s", (holds, lines) => {
  const certificate = refuting(holds);
  expect(reasonsInWords(certificate)).toEqual(lines);
  expect(verifyCertificate(certificate)).toEqual(valid("Not established: minimality."));
});

const choosing = (holds: string, ...choices: object[]) => ({ ...refuting(holds), choices, terms: [] });
const pairs = (text: string) => text.split(" ").map((word) => [...word]);

function changingTerm(index: number, change: object) {
  const certificate = refuting(SIDES);
  Object.assign(certificate.terms[index], change);
  return certificate;
}

test.each([
  ["with these choices", choosing(SETS, { name: "S", vertices: [..."abd"] })],
  ["with these choices", choosing(SETS, { name: "S", vertices: [..."abcd"] })],
  [
    "with these choices",
    choosing("all(forest(S) for S in subsets(V) if len(S) < 4)", { name: "S", vertices: [..."abcd"] }),
  ],
  ["with these choices", choosing("all(len(F) < 1 for F in subsets(E))", { name: "F", edges: pairs("bd") })],
  ["with these choices", choosing("all(len(e) < 1 for e in E)", { name: "e", edge: [..."bd"] })],
  ["with these choices", choosing("all(u == v for u, v in E)", { name: "u", vertex: "b" }, { name: "v", vertex: "d" })],
  [
    "with these choices",
    choosing("all(u != v and false for u, v in pairs(V))", { name: "u", vertex: "b" }, { name: "v", vertex: "b" }),
  ],
  ["with these choices", choosing("all(k < 2 for k in 1..3)", { name: "k", number: 4 })],
  ["with these choices", choosing(ARCS, { name: "O", arcs: pairs("ab bc ac ad") })],
  ["with these choices", choosing(ARCS, { name: "O", arcs: pairs("ab bc ca") })],
  [
    "with these choices",
    choosing(MAPS, {
      name: "f",
      vertexValues: [
        ["a", 1],
        ["b", 2],
        ["c", 3],
        ["d", 4],
      ],
    }),
  ],
  ["lists something twice", choosing(ARCS, { name: "O", arcs: pairs("ab bc ca ac") })],
  ["which is not a vertex", choosing(SETS, { name: "S", vertices: [..."abz"] })],
  ["is not whole", choosing("all(k < 2 for k in 1..3)", { name: "k", number: 2.5 })],
  ["not a name with one value", choosing(SETS, { name: "S" })],
  ["no use for the choice", choosing(SETS, { name: "T", vertices: [..."abc"] })],
  [
    "is not false",
    {
      ...choosing("all(degree(v) < 3 for v in V)", { name: "v", vertex: "a" }),
      holds: "any(degree(v) < 3 for v in V)",
    },
  ],
  ["is not false", { ...refuting("2*least > 6"), let: ["least = 4"] }],
  ["is not as stated", changingTerm(0, { value: 4.5616 })],
  ["is not as stated", changingTerm(0, { exactly: "(5 + √19)/2" })],
  ["is not a number", changingTerm(0, { exactly: "edges" })],
  ["is not as stated", changingTerm(0, { term: "edges" })],
  [
    "is not as stated",
    changingTerm(1, {
      at: [
        { name: "u", vertex: "b" },
        { name: "v", vertex: "c" },
      ],
    }),
  ],
])("forged evidence is rejected: %s (%#)", expectRefusal);

test("with the outer choice given, verify needs no search among the others", () => {
  const holds = "all(sum(f(v) for v in V) < 4000 for f in maps(V, 1..1000))";
  const choices = [{ name: "f", vertexValues: [..."abcd"].map((v) => [v, 1000]) }];
  expect(verifyCertificate({ ...refuting("false"), holds, choices })).toEqual(valid("is false for the stated f"));
});
