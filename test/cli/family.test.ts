import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { fromGraph6 } from "../../src/formats/graph6";
import { familyGraph } from "../../src/graph/families";
import { drawEdgeCount } from "../../src/graph/families/random";
import { inMemory } from "../../src/graph/indexed";
import { bin, bitprobe, run } from "../support/cli";

const family = (args: string) => bitprobe(["family", ...args.split(" ")]);
const sorted = (edges) => edges.map((ends) => ends.map(Number).sort().join()).sort();

test("graph6 and JSON hold the family's own numbering", () => {
  const { edges } = inMemory(familyGraph({ family: "luw", k: 4, q: 3 }));
  expect(sorted(fromGraph6(family("luw --k 4 --q 3").stdout.trim()).edges)).toEqual(sorted(edges));
  expect(sorted(JSON.parse(family("luw --k 4 --q 3 --json").stdout).edges)).toEqual(sorted(edges));
});

test("--stats reports the measured girth, not the guaranteed one", () => {
  expect(JSON.parse(family("luw --k 4 --q 3 --stats --json").stdout)).toEqual({
    parameters: { family: "luw", k: 4, q: 3 },
    ...{ vertices: 162, edges: 243, minDegree: 3, maxDegree: 3, components: 1, bipartite: true },
    ...{ girth: 12, guaranteedGirth: 8 },
  });
  expect(JSON.parse(family("complete-bipartite --k 1 --stats --json").stdout).girth).toBeNull();
});

test("a graph of a billion edges starts at once, in a small heap", () => {
  const command = `"${process.execPath}" --max-old-space-size=64 "${bin}" family benson --q 31 --format edgelist`;
  expect(run("sh", ["-c", `${command} | head -n 100000 | wc -l`]).stdout.trim()).toBe("100000");
});

test("the random graph is checked at the lemma's size, and a violation gives exit 1", () => {
  const sparse = family("locally-sparse --vertices 15625 --seed 3 --stats --json");
  expect(JSON.parse(sparse.stdout).sparsity).toEqual({ k: 20, alpha: 1.25, violation: null });
  expect(sparse.status).toBe(0);
  expect(family("locally-sparse --vertices 4 --edges 6")).toEqual({
    status: 1,
    stdout: "C~\n",
    stderr: "bitprobe: not (5, 5/4)-locally sparse: vertices 0, 1, 2, 3 induce too many edges\n",
  });
});

test("the drawn edge count has the mean and the variance of the paper's", () => {
  const counts = range(400).map((seed) => drawEdgeCount(4096, seed));
  const expected = (4096 * 4095) / 2 / (50 * 4 ** 5);
  const mean = counts.reduce((sum, count) => sum + count) / 400;
  const variance = counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / 399;
  expect(Math.abs(mean / expected - 1)).toBeLessThan(0.015);
  expect(Math.abs(variance / expected - 1)).toBeLessThan(0.25);
});

test.each([
  ["petersen", /Allowed choices are complete-bipartite, wenger/],
  ["wenger --q 3", /wenger needs k/],
  ["benson --q 6", /prime power/],
  ["benson --q 3 --seed 1", /takes q, but no seed/],
  ["benson --q 37", /more edges than the limit/],
  ["benson --q 13", /too many for graph6; use sparse6/],
  ["benson --q 13 --stats", /more than the limit of 5,000,000/],
  ["theta --lengths 2,,3", /--lengths/],
])("family %s is refused in one line", (args, cause) => {
  const { status, stdout, stderr } = family(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(cause);
  expect(stderr.trim()).not.toContain("\n");
});
