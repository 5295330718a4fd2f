import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { type Edge, Graph } from "../../src/graph/graph";
import { isForest } from "../../src/graph/properties";
import { twoForests } from "../../src/graph/two-forests";
import { anyGraph } from "../support/instances";

/** Either answer is its own proof. */
function checkedAnswer({ vertexCount, edges }: Graph) {
  const answer = twoForests(edges);
  if ("dense" in answer) {
    const spanned = edges.filter((ends) => ends.every((v) => answer.dense.includes(v)));
    expect(spanned.length).toBeGreaterThan(2 * (answer.dense.length - 1));
    return false;
  }
  const parts = [0, 1].map((side) => edges.filter((_, e) => answer.forestOf[e] === side));
  expect(parts.flat()).toHaveLength(edges.length);
  expect(parts.every((part) => isForest(Graph.of(vertexCount, part)))).toBe(true);
  return true;
}

test("a graph gets two forests or a set of vertices that is too dense", () => {
  const answers = fc.sample(anyGraph(12, 28), 500).map(checkedAnswer);
  expect(new Set(answers).size).toBe(2);
});

test("a wheel, which has no edge to spare, is split in whatever order its edges come", () => {
  const wheel = range(40).flatMap((v): Edge[] => [
    [v, (v + 1) % 40],
    [v, 40],
  ]);
  for (const edges of fc.sample(fc.shuffledSubarray(wheel, { minLength: 80 }), 50)) {
    expect(checkedAnswer(Graph.of(41, edges))).toBe(true);
    expect(checkedAnswer(Graph.of(41, [[0, 20], ...edges]))).toBe(false);
  }
});
