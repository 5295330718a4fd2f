import { afterEach, expect, test, vi } from "vitest";
import { Reader } from "../../../src/formula/read";
import { generate } from "../../../src/graph/generate";
import { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { Solver } from "../../../src/graph/spectra/solver";
import { Spectrum } from "../../../src/graph/spectra/spectrum";
import { compileTruth } from "../../../src/sentence/compile/compiled";
import { complete, cycle } from "../../graph/invariants/named";
import { exactly } from "../../support/exact";

const LETS = [
  "a(k) = eigenvalue(adjacency, k)",
  "energy = sum(abs(a(k)) for k in 1..vertices)",
  "seidel(u, v) = u == v ? 0 : adjacent(u, v) ? -1 : 1",
  "lopsided(u, v) = degree(u)",
  "tied(u, v) = floor((degree(u)/3 + degree(v)/3)*3/2)/3",
  "far(u, v) = distance(u, v)^2",
];
const graphs = [...generate({ vertices: 5 })];
const compiled = (text: string) => compileTruth(new Reader(STANDARD, LETS).truth(text), STANDARD);

afterEach(() => vi.restoreAllMocks());

test.each([
  "energy > 2*sqrt(edges)",
  "energy < 6",
  "floor(a(1)*a(2)) == 1",
  "count(a(k) > 0 for k in 1..vertices) == count(a(k) < 0 for k in 1..vertices)",
  "count(a(k) >= 0 for k in 1..vertices) > count(a(k) > -1 for k in 1..vertices)",
  "chromaticNumber > 1 - a(1)/a(vertices)",
  "a(1) + on(complement, a(1)) > vertices - 1",
  "sum(abs(eigenvalue(seidel, k)) for k in 1..vertices) > 2*vertices - 2",
  "sum(a(k)^2 for k in 1..vertices if a(k) > 0) > edges + 1",
  "sum(1/2 for k in 1..vertices if a(k) >= 0) > 1.4",
  "sum(a(k) if a(k) < -1 else 1 for k in 1..vertices) > 0",
  "sum(1/a(k) for k in 1..vertices if a(k) >= 0) > 1",
  "any(sum(eigenvalue(laplacian, i) for i in 1..k) == edges + k for k in 0..vertices)",
  "sum(a(k) for k in 2..edges) < -2 or sum(eigenvalue(distance, k) for k in 2..vertices) < -6",
  "sum(eigenvalue(normalizedLaplacian, k) for k in 2..vertices) > 3",
  "eigenvalue(tied, 1) > 1",
  "eigenvalue(lopsided, 1) > 5 or eigenvalue(far, 2) > 0",
])("rough eigenvalues change no answer: %s", (text) => {
  const truth = exactly(text, LETS);
  const holds = compiled(text);
  expect(graphs.map((graph) => holds(Subject.of(graph)))).toEqual(graphs.map(truth));
});

test.each([
  "energy <= 2*vertices",
  "sum(a(k) for k in 1..vertices if a(k) > 0) < vertices",
  "all(sum(a(i) for i in 1..k) < vertices for k in 1..vertices)",
])("%s needs no precise spectrum", (text) => {
  const [holds, solve] = [compiled(text), vi.spyOn(Solver.prototype, "solve")];
  expect(graphs.every((graph) => holds(Subject.of(graph)))).toBe(true);
  expect(solve).not.toHaveBeenCalled();
});

// The line graph of Kₙ has the eigenvalues 2n − 4 once, n − 4 another n − 1 times, and otherwise −2.
test.each([8, 9, 10])("the line graph of K%i, on either side of 32 vertices, has its eigenvalues", (n) => {
  const known = { "a(1)^2": (2 * n - 4) ** 2, "sum(a(k) for k in 1..3)": 4 * n - 12, "a(vertices)*a(2)": 8 - 2 * n };
  for (const [term, value] of Object.entries(known)) {
    const isBelow = (bound: number) => compiled(`on(lineGraph, ${term}) < ${bound}`)(Subject.of(complete(n)));
    expect([value - 1, value, value + 1].map(isBelow)).toEqual([false, false, true]);
  }
});

test("after many easy graphs, sums are bounded with no matrix, and a hard graph still gets its answer", () => {
  const text = "all(sum(eigenvalue(laplacian, i) for i in 2..k) < edges + k*(k - 1)/2 - 1 for k in 2..vertices)";
  const [holds, truth, easy] = [compiled(text), exactly(text), Subject.of(cycle(12))];
  for (let i = 0; i < 2000; i++) holds(easy);
  const rough = vi.spyOn(Spectrum.prototype, "roughValue");
  expect([holds(easy), rough.mock.calls.length]).toEqual([true, 0]);
  for (const graph of graphs) {
    expect(holds(Subject.of(graph))).toBe(truth(graph));
    for (let i = 0; i < 40; i++) holds(easy);
  }
});

test("where they seldom settle a graph, they are seldom tried", () => {
  const [holds, tries] = [compiled("abs(sqrt(a(1))^4 - 5) < 1e-6"), vi.spyOn(Spectrum.prototype, "roughValue")];
  const subject = Subject.of(
    Graph.of(
      6,
      [1, 2, 3, 4, 5].map((v) => [0, v]),
    ),
  );
  for (let i = 0; i < 2000; i++) holds(subject);
  expect(tries.mock.calls.length).toBeGreaterThan(32);
  expect(tries.mock.calls.length).toBeLessThan(200);
});
