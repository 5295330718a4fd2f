import { describe, expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { Reader } from "../../../src/formula/read";
import { quote } from "../../../src/formula/tree";
import { generate } from "../../../src/graph/generate";
import { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { ExactPass } from "../../../src/sentence/exact/pass";
import { complete, cycle, path, petersen } from "../../graph/invariants/named";
import { exactly, invariant, shown } from "../../support/exact";

const LETS = [
  "n = vertices",
  "a(k) = eigenvalue(adjacency, k)",
  "mu(k) = eigenvalue(laplacian, k)",
  "q(k) = eigenvalue(signlessLaplacian, k)",
  "energy = sum(abs(a(k)) for k in 1..n)",
  "half(u, v) = adjacent(u, v) ? 1/2 : 0",
];

describe("an identity is a tie on every graph", () => {
  const graphs = [...generate({ vertices: 5 }), path(9), petersen(7, 2), Graph.of(9, [...path(8).edges, [2, 8]])];
  graphs.push(Graph.of(9, [...cycle(9).edges, [0, 2], [0, 4], [1, 6]]));
  test.each([
    "sum(a(k)^2 for k in 1..n) == 2*edges and sum(a(k)^3 for k in 1..n) == 6*triangles",
    "sum(a(j)*a(k) for j in 1..n for k in 1..n if j < k) == -edges",
    "energy == 2*max(sum(a(i) for i in 1..k) for k in 1..n)",
    "bipartite <=> all(a(k) == -a(n + 1 - k) for k in 1..n)",
    "bipartite => sum(a(k)^2 for k in 1..n if a(k) > 0) == edges",
    "bipartite <=> sum(sqrt(mu(k)) for k in 1..n) == sum(sqrt(q(k)) for k in 1..n)",
    "bipartite => sum(exp(a(k)) - exp(-a(k)) for k in 1..n) == 0",
    "all(mu(k) + on(complement, mu(vertices - k)) == n for k in 1..n - 1)",
    "edges > 0 => on(lineGraph, a(1)) == q(1) - 2",
    "regular => sum(abs(mu(k) - 2*edges/n) for k in 1..n) == energy",
    "connected => (tree <=> n*sum(1/mu(k) for k in 1..n - 1) == sum(distance(u, v) for u, v in pairs(V)))",
    "tree => sum(log(mu(k)) for k in 1..n - 1) == log(n)",
    "connected => exp(sum(log(mu(k)) for k in 1..n - 1))/n % 1 == 0",
    "sum(sqrt(a(k)^2) for k in 1..n) == energy",
    "2*eigenvalue(half, 2) == a(2) and sqrt(a(1)^2) == spectralRadius",
    "sum(1/sqrt(degree(u)*degree(v)) for u, v in E) == count(degree(v) > 0 for v in V)/2 - sum((1/sqrt(degree(u)) - 1/sqrt(degree(v)))^2 for u, v in E)/2",
  ])("%s", (text) => {
    const holds = exactly(text, LETS);
    expect(graphs.filter((graph) => holds(graph) !== true).map(({ edges }) => edges)).toEqual([]);
  });
});

test.each([
  ["energy", cycle(5), "2 + 2√5"],
  ["exp(sum(log(mu(k)) for k in 1..n - 1))/n", cycle(23), "23"],
  ["exp(sum(log(abs(a(k))) for k in 1..n))", path(22), "1"],
  ["count(acyclic(O) for O in orientations)", complete(4), "24"],
  ["count(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..3))", cycle(5), "30"],
  ["count(connected(S) for S in subsets(V, 0..2))", path(4), "7"],
  ["count(tree(F) for F in subsets(E))", complete(4), "16"],
  ["count(len(outN(O, v)) == 2 and len(inN(O, v)) == 0 for O in orientations for v in V)", path(3), "1"],
  ["sum(on(N(v) | {v}, degree(v) + edges) for v in V)", path(4), "12"],
  ["max(on(V - {v}, degree(v)) for v in V)", path(4), undefined],
  ["len({sqrt(k^2*2)/k for k in 1..9} | {sqrt(3)})", path(1), "2"],
  ["len(pairs(V) - E) + max(len(incident(v) & E) for v in V)", path(4), "5"],
  ['hasInduced("P4") and not hasSubgraph("K3")', cycle(5), true],
  ["max(distance(u, v) for u, v in pairs(V))", Graph.of(2, []), "∞"],
  ["mean(degree(u) + degree(v) for u, v in E)", path(1), undefined],
  ["any(1/k > 0 for k in 0..1) and not all(1/k < 0 for k in 0..1)", path(1), true],
  ["all(1/k > 0 for k in 0..1)", path(1), undefined],
  ["2 < 1/edges < 1 or a(2) > 0", path(1), undefined],
] as const)("%s", (text, graph, expected) => expect(shown(text, graph, LETS)).toBe(expected));

test("an undecided part matters only if nothing else settles the whole", () => {
  expect(shown("3^(10^9) > 0 or vertices == 1")).toBe(true);
  expect(() => shown("1/edges > 0 or 3^(10^9) > 0")).toThrow(Undecided);
});

test("the pass names the part that has no value", () => {
  const pass = new ExactPass({ invariant });
  const node = new Reader(STANDARD).truth("(1/0 > 0 or connected) and 1 <= vertices - edges/maxDegree");
  expect([pass.truth(node, Subject.of(path(1))), quote(pass.cause)]).toEqual([undefined, "edges/maxDegree"]);
});

test("a hook may answer for a choice, given the free variables", () => {
  const seen = [];
  const choice = (_node, _subject, bindings) => (seen.push(...bindings.values()) === 1 ? undefined : { value: false });
  const node = new Reader(STANDARD).truth("all(any(v in S for S in subsets(V)) for v in V)");
  expect([new ExactPass({ invariant, choice }).truth(node, Subject.of(path(3))), seen]).toEqual([false, [0, 1]]);
});
