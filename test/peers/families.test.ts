import { expect, test } from "vitest";
import { range, subsets } from "../../src/base/subsets";
import { toGraph6 } from "../../src/formats/graph6";
import { Graph } from "../../src/graph/graph";
import { bitprobe, run } from "../support/cli";

const family = (args: string) => bitprobe(["family", ...args.split(" ")]).stdout;

function nauty(tool: string, args: string, input?: string) {
  const { status, stdout, stderr } = run(`nauty-${tool}`, ["-q", ...args.split(" ")], { input });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** A Hamiltonian cubic graph from its LCF code. */
function lcf(jumps: number[], repeats: number) {
  const n = jumps.length * repeats;
  const chords = range(n).map((v) => [v, (v + jumps[v % jumps.length] + n) % n]);
  return [...range(n).map((v) => [v, (v + 1) % n]), ...chords.filter(([u, v]) => u < v)];
}

const graph6Of = (edges) => `${toGraph6(Graph.of(Math.max(...edges.flat()) + 1, edges))}\n`;

test.each([
  "complete-bipartite --left 4 --right 7",
  "wenger --k 2 --q 9",
  "wenger --k 3 --q 7",
  "wenger --k 5 --q 3",
  "benson --q 3",
  "benson --q 4",
  "luw --k 5 --q 4",
  "luw --k 7 --q 3",
  "theta --lengths 2,5,3,9",
  "locally-sparse --vertices 300 --edges 330 --seed 5",
])("countg measures %s as --stats does", (args) => {
  const { vertices, edges, minDegree, maxDegree, girth, components } = JSON.parse(family(`${args} --stats --json`));
  const line = nauty("countg", "-1 --nedDg,cc", family(`${args} --format sparse6`));
  const measured = line.trim().split(/\s+/).slice(0, 6).map(Number);
  expect(measured).toEqual([vertices, edges, minDegree, maxDegree, girth, components]);
});

test.each([
  [
    "benson --q 2",
    "Tutte's 12-cage",
    lcf([17, 27, -13, -59, -35, 35, -11, 13, -53, 53, -27, 21, 57, 11, -21, -57, 59, -17], 7),
  ],
  ["wenger --k 2 --q 3", "the Pappus graph", lcf([5, 7, -7, 7, -7, -5], 3)],
  ["wenger --k 3 --q 3", "the Gray graph", lcf([-25, 7, -7, 13, -13, 25], 9)],
  ["luw --k 3 --q 3", "the Gray graph", lcf([-25, 7, -7, 13, -13, 25], 9)],
  ["complete-bipartite --k 3", "the utility graph", lcf([3], 6)],
  ["theta --lengths 2,1,2", "K₄ less an edge", [...subsets(4, 2)].slice(1)],
])("%s is %s", (args, _name, edges) => {
  expect(nauty("labelg", "-t", family(args))).toBe(nauty("labelg", "-t", graph6Of(edges)));
});
