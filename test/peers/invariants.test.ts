import { expect, test } from "vitest";
import { bitprobe, run } from "../support/cli";

const shell = (command: string, input?: string) => {
  const { status, stdout, stderr } = run("bash", ["-o", "pipefail", "-c", command], { input });
  expect(status, stderr).toBe(0);
  return stdout;
};
const linesOf = (text: string) => text.trim().split("\n");
const ours = (input: string, names: string[]) =>
  linesOf(bitprobe(["invariants", "-", "--json", "--only", names.join()], { input }).stdout).map((line) =>
    JSON.parse(line, (key, value) => (key === "graph6" ? undefined : value)),
  );
const random = (...options: string[]) => shell(options.map((each) => `nauty-genrang -q -g -S1 ${each}`).join(" && "));

test("each graph has the values that nauty's countg gives it", () => {
  const input = shell("nauty-geng -q 8") + random("-P2 20 50", "-P4 32 50", "-P2 33 20", "-P10 60 20", "-r3 60 20");
  const letters = {
    vertices: "n",
    edges: "e",
    minDegree: "d",
    maxDegree: "D",
    radius: "z",
    diameter: "Z",
    girth: "g",
    independenceNumber: "h",
    cliqueNumber: "k",
    triangles: "T",
  };
  const labels = {
    vertices: "n",
    edges: "e",
    minDegree: "mindeg",
    maxDegree: "maxdeg",
    radius: "radius",
    diameter: "diameter",
    girth: "girth",
    independenceNumber: "maxindset",
    cliqueNumber: "maxclique",
    triangles: "triang",
  };
  const theirs = linesOf(shell(`nauty-countg -q -V --${Object.values(letters).join("")}`, input))
    .filter((line) => line.startsWith("Graph"))
    .map((line) => {
      const entries = Object.entries(labels).map(([name, label]) => {
        const value = Number(new RegExp(`\\b${label}\\w*=(-?\\d+)`).exec(line)?.[1]);
        return [name, value < 0 || (name === "girth" && value === 0) ? null : value];
      });
      return Object.fromEntries(entries);
    });
  expect(theirs).toHaveLength(12_346 + 160);
  expect(ours(input, Object.keys(letters)).map((each) => JSON.stringify(each))).toEqual(
    theirs.map((each) => JSON.stringify(each)),
  );
});

test("the planar graphs are those of nauty's planarg", () => {
  const input = shell("nauty-geng -q 9 12:21 0/4") + random("-e24 18 3000", "-e48 45 1000", "-e170 250 200");
  const values = ours(input, ["planar"]);
  expect(linesOf(input).filter((_, i) => values[i].planar)).toEqual(linesOf(shell("nauty-planarg -q", input)));
});

const NETWORKX = `
import json, sys, networkx as nx, numpy as np
from scipy.optimize import milp, LinearConstraint
from itertools import count

def least(matrix, low, high):
    ones = np.ones(matrix.shape[1])
    return round(milp(ones, constraints=LinearConstraint(matrix, low, high), integrality=ones).fun)

def colours(g):
    """The fewest maximal independent sets that cover the vertices."""
    sets = list(nx.find_cliques(nx.complement(g)))
    return least(np.array([[v in s for s in sets] for v in g], float), 1, np.inf) if len(g) else 0

for line in sys.stdin:
    g = nx.from_graph6_bytes(line.strip().encode())
    a = nx.to_numpy_array(g)
    values = dict(
        connected=nx.is_connected(g), bipartite=nx.is_bipartite(g), forest=nx.is_forest(g), regular=nx.is_regular(g),
        matchingNumber=len(nx.max_weight_matching(g)), degeneracy=max(nx.core_number(g).values()),
        components=nx.number_connected_components(g),
        vertexConnectivity=nx.node_connectivity(g), edgeConnectivity=nx.edge_connectivity(g),
        spectralRadius=max(np.linalg.eigvalsh(a)), dominationNumber=least(a + np.eye(len(g)), 1, np.inf))
    if len(g) <= 20: values.update(chromaticNumber=colours(g))
    if len(g) <= 10: values.update(chromaticIndex=colours(nx.line_graph(g)))
    print(json.dumps(values))
`;

test("each graph has the values that networkx, numpy and scipy give it", () => {
  const input =
    shell("nauty-geng -q 6") +
    random("-P2 9 30", "-r3 10 20", "-P2 16 15", "-P5 20 15", "-P2 34 3", "-P8 40 8", "-r4 40 4", "-t 60 3");
  const { status, stdout, stderr } = run("/usr/bin/python3", ["-c", NETWORKX], { input });
  expect(status, stderr).toBe(0);
  const theirs = linesOf(stdout).map((line) => JSON.parse(line));
  const close = theirs.map((each) => ({ ...each, spectralRadius: expect.closeTo(each.spectralRadius, 10) }));
  expect(ours(input, Object.keys(theirs[0]))).toMatchObject(close);
});

test("6,196 graphs on 8 vertices are Hamiltonian, and the cubic ones are those of nauty's cubhamg", () => {
  expect(ours(shell("nauty-geng -q 8"), ["hamiltonian"]).filter(({ hamiltonian }) => hamiltonian)).toHaveLength(6196);
  const input = shell("nauty-geng -q -d3 -D3 14") + random("-r3 40 100");
  const values = ours(input, ["hamiltonian"]);
  expect(linesOf(input).filter((_, i) => !values[i].hamiltonian)).toEqual(linesOf(shell("nauty-cubhamg", input)));
});
