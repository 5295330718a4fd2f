import fc from "fast-check";
import { expect, test } from "vitest";
import { Graph, isConnected, isForest } from "../../../src";
import { range } from "../../../src/base/subsets";
import { Margin } from "../../../src/engines/anneal/margin";
import { Moves } from "../../../src/engines/anneal/moves";
import { SeededRandom } from "../../../src/engines/anneal/random";
import { narrowed, rotationFor } from "../../../src/engines/anneal/variations";
import { Subject } from "../../../src/graph/invariants/subject";
import { FAILS, OUTSIDE, Sentence } from "../../../src/sentence/sentence";
import { membership, rowsOf, smallGraphs } from "../../graph/naive";
import { LETS } from "../../support/sentences";

test("moves keep to the upper bounds, the shortfall is 0 just in the shape, and undoing restores the graph", () => {
  const shapes = fc.record({
    vertices: fc.integer({ min: 1, max: 7 }),
    connected: fc.boolean(),
    bipartite: fc.boolean(),
    minGirth: fc.constantFrom(3, 3, 4, 5, Infinity),
    minDegree: fc.nat(2),
    maxDegree: fc.nat(6),
    minEdges: fc.nat(6),
    maxEdges: fc.nat(21),
  });
  fc.assert(
    fc.property(shapes, fc.nat(), (shape, seed) => {
      const moves = new Moves(shape, new SeededRandom(String(seed)));
      const { working } = moves;
      moves.scatter();
      for (let step = 0; step < 20; step++) {
        const before = rowsOf(working.toGraph());
        if (step % 2 === 0) moves.mend();
        else moves.wander();
        const isIn = membership(working.toGraph());
        expect(isIn({ ...shape, connected: false, minDegree: 0, minEdges: 0 })).toBe(true);
        expect(isIn(shape)).toBe(moves.shortfall() === 0);
        if (step % 3 !== 0) working.keep();
        else {
          working.undo();
          expect(working.subject.rows.subarray(0, shape.vertices)).toEqual(before);
        }
      }
    }),
    { numRuns: 80 },
  );
});

test.each([
  ["connected || edges < 3", "cliqueNumber == chromaticNumber && maxDegree % 2 == 0"],
  ["iff(forest, minDegree < 1)", "spectralRadius < sqrt(edges) || diameter > 2"],
  ["!regular", "(bipartite ? independenceNumber : radius) <= max(2, floor(vertices / 3))"],
  ["girth != 4", "iff(girth <= diameter, triangles >= edges - vertices)"],
  ["all(degree(v) >= 1 for v in V)", "eigenvalue(laplacian, 1) < max(degree(v) + m(v) for v in V)"],
  ['not hasInduced("C4")', "all(any(degree(u) > degree(w) for w in N(u)) or degree(u) < 2 for u in V)"],
  ["1 <= len(leaves) < n", "any(dominates(S) for S in subsets(V, 2)) and log(n) < ceil(edges^(1/3))"],
])("given %s, the margin of %s is 0 just at counterexamples", (given, holds) => {
  const sentence = new Sentence([given], holds, { let: LETS });
  const margin = new Margin(sentence);
  fc.assert(
    fc.property(smallGraphs(6), (graph) => {
      fc.pre(graph.vertexCount > 0);
      const outcome = sentence.judgePlainly(graph);
      margin.lookAt(Subject.of(graph));
      expect(margin.toHypotheses() > 0).toBe(outcome === OUTSIDE);
      expect(margin.toHypotheses() + margin.toFailure() === 0).toBe(outcome === FAILS);
    }),
    { numRuns: 60 },
  );
});

const connected = (vertices) => ({
  vertices,
  connected: true,
  bipartite: false,
  minGirth: 3,
  minDegree: 0,
  maxDegree: vertices - 1,
  minEdges: vertices - 1,
  maxEdges: (vertices * (vertices - 1)) / 2,
});

test.each([12, 40])("on %i vertices, nearly every move turns a tree into a tree", (n) => {
  const moves = new Moves({ ...connected(n), minGirth: Infinity, maxEdges: n - 1 }, new SeededRandom("trees"));
  moves.copy(
    Graph.fromEnds(
      n,
      range(n - 1).flatMap((v) => [v, v + 1]),
    ),
  );
  const kept = range(300).filter(() => {
    moves.wander();
    const graph = moves.working.toGraph();
    const isTree = isConnected(graph) && isForest(graph);
    if (isTree) moves.working.keep();
    else moves.working.undo();
    return isTree;
  });
  expect(kept.length).toBeGreaterThan(280);
});

test("a rotation stays an automorphism, and a narrowed shape lies within the whole", () => {
  const random = new SeededRandom("variations");
  let rotated = 0;
  for (const n of range(40).map((i) => 2 + (i % 10))) {
    const [whole, rotation] = [connected(n), rotationFor(connected(n), random)];
    const moves = new Moves(narrowed(whole, random), random, rotation);
    moves.scatter();
    for (let step = 0; step < 10; step++) moves.wander();
    const graph = moves.working.toGraph();
    if (moves.shortfall() === 0) expect(isConnected(graph)).toBe(true);
    for (const [u, v] of rotation ? graph.edges : []) expect(graph.edgeBetween(rotation[u], rotation[v])).toBeDefined();
    if (rotation) rotated++;
  }
  expect(rotated).toBeGreaterThan(5);
});

test("a margin sees into a quantifier: the nearest term where one must fail, and all terms where none may", () => {
  const margin = new Margin(new Sentence(["all(degree(v) >= 2 for v in V)"], "all(degree(v) <= 5 for v in V)"));
  margin.lookAt(Subject.of(Graph.fromEnds(4, [0, 1, 0, 2, 0, 3])));
  expect([margin.toHypotheses(), margin.toFailure()].map(Math.round)).toEqual([3, 3]);
  margin.lookAt(Subject.of(Graph.fromEnds(3, [0, 1, 0, 2])));
  expect([margin.toHypotheses(), margin.toFailure()].map(Math.round)).toEqual([2, 4]);
});
