import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { toGraph6 } from "../../src/formats/graph6";
import { canonicalKey } from "../../src/graph/canonical";
import { countGraphs, type GraphClass, generate, sliceCount, slicingName } from "../../src/graph/generate";
import { isClawFree, membership } from "./naive";

const regular = (vertices: number, degree: number, more: Partial<GraphClass> = {}): GraphClass => {
  return { vertices, minDegree: degree, maxDegree: degree, ...more };
};

test.each<[string, GraphClass, number]>([
  ["cubic", regular(16, 3), 4207],
  ["connected cubic", regular(16, 3, { connected: true }), 4060],
  ["connected cubic of girth 5", regular(18, 3, { connected: true, minGirth: 5 }), 455],
  ["connected bipartite cubic", regular(20, 3, { connected: true, bipartite: true }), 703],
  ["connected claw-free cubic", regular(18, 3, { connected: true, hereditary: isClawFree }), 11],
  ["connected quartic", regular(12, 4, { connected: true }), 1544],
  ["McGee's cage", regular(24, 3, { minGirth: 7 }), 1],
  ["Robertson's cage", regular(19, 4, { minGirth: 5 }), 1],
  ["the Tutte–Coxeter cage", regular(30, 3, { minGirth: 8 }), 1],
  ["no 4 vertices alike", { vertices: 17, maxCliqueNumber: 3, maxIndependenceNumber: 3 }, 1],
  ["an odd sum of degrees", regular(31, 3), 0],
  // The last bit of a word. Complements of unions of cycles are partitions of 32 into parts of at least 3.
  ["degree 29 on 32 vertices", regular(32, 29), 468],
  ["degree 16 on 32 vertices, no triangle", regular(32, 16, { minGirth: 4 }), 1],
])("%s", (_, graphClass, count) => {
  expect(slicingName(graphClass)).toBe("regular");
  expect(countGraphs(graphClass)).toBe(count);
});

test("every class up to 10 vertices is what augmentation finds, filtered by the definitions", () => {
  const sizes = range(11).flatMap((n) => range(n - 1).flatMap((degree) => (degree > 2 ? [[n, degree]] : [])));
  const all = sizes.map(([n, degree]) =>
    Array.from(generate(regular(n, degree, { slicing: "by-vertices" })), (graph) => ({
      key: canonicalKey(graph),
      isIn: membership(graph),
    })),
  );
  const seldom = <T>(...values: T[]) => fc.constantFrom(...values, ...values.flatMap(() => [undefined, undefined]));
  const conditions = fc.record({
    connected: fc.boolean(),
    bipartite: seldom(true),
    minGirth: seldom(4, 4, 5, Infinity),
    minEdges: seldom(12, 20),
    maxEdges: seldom(15, 25),
    maxCliqueNumber: seldom(1, 2, 3, 3, 4),
    maxIndependenceNumber: seldom(1, 2, 3, 3, 4),
    hereditary: seldom(isClawFree),
  });
  const inhabited = range(sizes.length).filter((i) => all[i].length > 0);
  fc.assert(
    fc.property(fc.constantFrom(...inhabited), conditions, (i, more) => {
      const graphClass = regular(sizes[i][0], sizes[i][1], more);
      const expected = all[i].filter(({ isIn }) => isIn(graphClass)).map(({ key }) => key);
      expect(Array.from(generate(graphClass), canonicalKey).sort()).toEqual(expected.sort());
    }),
    { numRuns: 400 },
  );
});

test("a hereditary function prunes even if it passes every graph of the full size", () => {
  const hereditary = (rows: Int32Array, order: number) => order === 16 || isClawFree(rows, order);
  expect(countGraphs(regular(16, 3, { hereditary }))).toBeLessThan(1000);
});

test("the slices are about even when dealt round-robin, and do not depend on the order of asking", () => {
  const graphClass = regular(16, 3);
  const slices = range(sliceCount(graphClass));
  const backwards = slices.toReversed().map((slice) => Array.from(generate(graphClass, slice), toGraph6));
  expect(backwards.toReversed().flat()).toEqual(Array.from(generate(graphClass), toGraph6));
  const shards = [0, 0, 0, 0];
  for (const slice of slices) shards[slice % 4] += backwards[slice].length;
  expect(Math.max(...shards) / Math.min(...shards)).toBeLessThan(1.5);
});
