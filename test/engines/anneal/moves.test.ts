import fc from "fast-check";
import { expect, test } from "vitest";
import { Chance } from "../../../src/engines/anneal/chance";
import { Margin } from "../../../src/engines/anneal/margin";
import { Moves } from "../../../src/engines/anneal/moves";
import { Subject } from "../../../src/graph/invariants/subject";
import { FAILS, OUTSIDE, Sentence } from "../../../src/sentence/sentence";
import { membership, rowsOf, smallGraphs } from "../../graph/naive";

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
      const moves = new Moves(shape, new Chance(String(seed)));
      const { sketch } = moves;
      moves.scatter();
      for (let step = 0; step < 20; step++) {
        const before = rowsOf(sketch.toGraph());
        if (step % 2 === 0) moves.mend();
        else moves.wander();
        const isIn = membership(sketch.toGraph());
        expect(isIn({ ...shape, connected: false, minDegree: 0, minEdges: 0 })).toBe(true);
        expect(isIn(shape)).toBe(moves.shortfall() === 0);
        if (step % 3 !== 0) sketch.keep();
        else {
          sketch.undo();
          expect(sketch.subject.rows.subarray(0, shape.vertices)).toEqual(before);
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
])("given %s, the margin of %s is 0 just at counterexamples", (given, holds) => {
  const sentence = new Sentence([given], holds);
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
