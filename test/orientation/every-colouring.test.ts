import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryGraph, Graph, safeOrientation } from "../../src";
import { range, subsets } from "../../src/base/subsets";
import { generate } from "../../src/graph/generate";
import { theta } from "../../src/graph/subdivision";
import { isSafeOnEveryColouring } from "../../src/orientation/every-colouring";
import { smallGraphs } from "../support/instances";

function oneByOne(graph: Graph, size: number) {
  for (const green of subsets(graph.edgeCount, size)) if (!safeOrientation({ graph, green })) return false;
  return true;
}

test("the bulk decider agrees with 2-SAT, on both sides of the least unsafe number", () => {
  const sparse = [...generate({ vertices: 10, minGirth: 5, minDegree: 2 }), theta([4, 4, 4]), theta([5, 5, 5])];
  const random = fc.sample(arbitraryGraph({ maxVertices: 10, maxEdges: 13 }), 300);
  const answers = new Set();
  for (const graph of [...smallGraphs(6), ...sparse, ...random]) {
    for (let size = 2; size <= Math.min(9, graph.edgeCount); size++) {
      const expected = oneByOne(graph, size);
      if (isSafeOnEveryColouring(graph, size) !== expected) expect.fail(`${graph.edges.join(" ")} with ${size} green`);
      answers.add(`${size} ${expected}`);
    }
  }
  expect(answers.size).toBe(16);
});

test("it sees an obstruction on the last bit of the word, and vouches for nothing beyond it", () => {
  const diamond = JSON.parse("[[0,1],[0,2],[1,2],[1,3],[2,3]]");
  const after = (count: number) => Graph.of(32, [...range(count, 4).map((v) => [v - 1, v]), ...diamond]);
  expect(range(3, 2).map((size) => isSafeOnEveryColouring(after(27), size))).toEqual(
    range(3, 2).map((size) => oneByOne(after(27), size)),
  );
  expect(isSafeOnEveryColouring(theta([11, 11, 10]), 3)).toBe(true);
  expect(isSafeOnEveryColouring(theta([11, 11, 11]), 3)).toBe(false);
});
