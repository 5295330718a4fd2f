import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { countGraphs, cursorOver, type GraphClass, generate, sliceCount, slicingName } from "../../src/graph/generate";
import { sizeOf } from "../../src/graph/generation/bits";
import type { Graph } from "../../src/graph/graph";

const trees = (vertices: number, more: Partial<GraphClass> = {}): GraphClass => ({
  vertices,
  connected: true,
  minGirth: Infinity,
  ...more,
});

function visited(graphClass: GraphClass): number {
  let count = 0;
  for (const slice of range(sliceCount(graphClass)))
    for (const cursor = cursorOver(graphClass, slice); cursor.next(); ) count++;
  return count;
}

/** The same for two trees just if they are isomorphic. */
function shapeOf(tree: Graph): string {
  const below = (v: number, parent: number): string =>
    `(${tree
      .neighbours(v)
      .flatMap((w) => (w === parent ? [] : below(w, v)))
      .sort()})`;
  return range(tree.vertexCount)
    .map((root) => below(root, -1))
    .sort()[0];
}

const fewBranchings = (most: number) => (rows: Int32Array, order: number) =>
  range(order).filter((v) => sizeOf(rows[v]) > 2).length <= most;

test("the numbers of trees and of alkanes are the known ones", () => {
  expect([15, 16, 19, 20].map((n) => visited(trees(n)))).toEqual([7741, 19_320, 317_955, 823_065]);
  expect(countGraphs(trees(24))).toBe(39_299_897);
  expect(visited(trees(20, { maxDegree: 4 }))).toBe(366_319);
});

test("a hereditary test prunes: spiders on 32 vertices are the partitions of 31", () => {
  // Those into one or two parts are all the path.
  expect(countGraphs(trees(32, { hereditary: fewBranchings(1) }))).toBe(6842 - 15);
});

test("under random conditions they are the trees that augmentation gives", () => {
  const sometimes = (most: number) => fc.option(fc.nat(most), { nil: undefined, freq: 2 });
  const seldom = (most: number) => fc.oneof(fc.constant(undefined), fc.constant(undefined), fc.nat(most));
  const conditions = fc.record({
    maxDegree: sometimes(7),
    minDegree: seldom(2),
    minEdges: seldom(11),
    maxEdges: seldom(16),
    maxCliqueNumber: seldom(5),
    maxIndependenceNumber: sometimes(10),
    hereditary: fc.option(fc.nat(2).map(fewBranchings), { nil: undefined, freq: 2 }),
  });
  const keys = (graphClass: GraphClass) => Array.from(generate(graphClass), shapeOf).sort();
  fc.assert(
    fc.property(fc.integer({ min: 4, max: 10 }), conditions, (vertices, more) => {
      const expected = keys(trees(vertices, { ...more, slicing: "by-vertices" }));
      expect(keys(trees(vertices, more))).toEqual(expected);
      expect(countGraphs(trees(vertices, more))).toBe(expected.length);
    }),
    { numRuns: 80 },
  );
});

test("the generator is named, and an older one can be asked for", () => {
  const cubic = { vertices: 10, minDegree: 3, maxDegree: 3 };
  expect(slicingName({ vertices: 10, connected: true, maxEdges: 9 })).toBe("trees");
  expect(slicingName(trees(10, { slicing: "regular" }))).toBe("by-vertices");
  expect(slicingName({ vertices: 10 }, cubic)).toBe("regular");
  expect(slicingName({ ...cubic, slicing: "by-vertices" })).toBe("by-vertices");
});

test.each([
  [trees(14, { slicing: "regular" }), "2b0d9089144d54a0"],
  [trees(14), "3f361919ac1c89b1"],
])("the slices of %j are the units that checkpoints name", (graphClass, digest) => {
  const slices = range(sliceCount(graphClass)).map((slice) => [...generate(graphClass, slice)].map(({ ends }) => ends));
  expect(createHash("sha256").update(JSON.stringify(slices)).digest("hex").slice(0, 16)).toBe(digest);
});
