import { expect, test } from "vitest";
import { fromGraph6 } from "../../src/formats/graph6";
import { approximately, type Exact } from "../../src/formula/numbers/exact";
import { Subject } from "../../src/graph/invariants/subject";
import { STANDARD } from "../../src/graph/invariants/table";
import { compileNumber } from "../../src/sentence/compile/compiled";
import { interpret } from "../../src/verify/sentence/interpreter";
import { read } from "../formula/support";
import { run } from "../support/cli";

const LETS = [
  "m(v) = mean(degree(w) for w in N(v))",
  "walk(u, v) = len(N(u) & N(v))/(degree(u)*degree(v))",
  "share(v) = edges(N(v))/(degree(v)*(degree(v) - 1)/2)",
];

/** Each quantity in our words, and in those of networkx and numpy. */
const ON_ANY = {
  "sum(1/sqrt(degree(u)*degree(v)) for u, v in E)": "sum((G.degree[u] * G.degree[v]) ** -0.5 for u, v in G.edges)",
  "max(m(v) + degree(v) for v in V)": "max(m + G.degree[v] for v, m in nx.average_neighbor_degree(G).items())",
  "sum(distance(u, v) for u, v in pairs(V))": "nx.wiener_index(G)",
  "mean(degree(v) > 1 ? share(v) : 0 for v in V)": "nx.average_clustering(G)",
  "count(not connected(V - {v}) for v in V)": "len(list(nx.articulation_points(G)))",
  "count(not connected(E - {e}) for e in E)": "len(list(nx.bridges(G)))",
  "triangles(complement) + maxDegree(lineGraph)":
    "sum(nx.triangles(nx.complement(G)).values()) / 3 + max(d for _, d in nx.line_graph(G).degree)",
  'hasInduced("claw") ? 1 : 0': "int(Matcher(G, nx.star_graph(3)).subgraph_is_isomorphic())",
  'hasSubgraph("house") ? 1 : 0': "int(Matcher(G, nx.house_graph()).subgraph_is_monomorphic())",
  'hasInduced("bull") ? 1 : 0': "int(Matcher(G, nx.bull_graph()).subgraph_is_isomorphic())",
  "(chordal ? 2 : 0) + (tree ? 1 : 0)": "2 * nx.is_chordal(G) + nx.is_tree(G)",
  "sum(abs(eigenvalue(adjacency, k)) for k in 1..vertices)": "abs(eigvalsh(A)).sum()",
  "log(sum(exp(eigenvalue(adjacency, k)) for k in 1..vertices))": "np.log(np.exp(eigvalsh(A)).sum())",
  "eigenvalue(laplacian, vertices - 1)": "eigvalsh(D - A)[1]",
  "eigenvalue(signlessLaplacian, 2)": "eigvalsh(D + A)[-2]",
  "eigenvalue(distance, vertices)": "eigvalsh(nx.floyd_warshall_numpy(G))[0]",
  "eigenvalue(walk, 1)": "eigvalsh(np.linalg.inv(D) @ A @ A @ np.linalg.inv(D))[-1]",
};
const ON_SMALL = {
  "max(len(S) for S in subsets(V) if edges(S) == 0)": "nx.max_weight_clique(nx.complement(G), None)[1]",
  "count(tree(F) for F in subsets(E, vertices - 1))": "np.linalg.det((D - A)[1:, 1:])",
  "count(acyclic(O) for O in orientations)":
    "sum(nx.is_directed_acyclic_graph(nx.DiGraph(arcs)) for arcs in product(*[(e, e[::-1]) for e in G.edges]))",
  "count(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..3))":
    "sum(all(f[u] != f[v] for u, v in G.edges) for f in product(range(3), repeat=len(G)))",
};

test.each([
  [
    "small graphs",
    { ...ON_ANY, ...ON_SMALL },
    "[G for G in nx.graph_atlas_g()[:53] if len(G) > 1 and nx.is_connected(G)]",
    30,
  ],
  ["larger graphs", ON_ANY, "[nx.connected_watts_strogatz_graph(n, 4, 0.5, seed=n) for n in (8, 9, 12, 34)]", 4],
])("on %s, the compiled form and the interpreter give what networkx and numpy do", (_, quantities, graphs, count) => {
  const script = `
import json, networkx as nx, numpy as np
from itertools import product
from numpy.linalg import eigvalsh
from networkx.algorithms.isomorphism import GraphMatcher as Matcher
for G in ${graphs}:
    A = nx.to_numpy_array(G)
    D = np.diag(A.sum(0))
    print(json.dumps([nx.to_graph6_bytes(G, header=False).decode().strip(), [float(x) for x in [${Object.values(quantities)}]]]))`;
  const { stdout, stderr } = run("/usr/bin/python3", ["-c", script]);
  const rows = stdout.trim().split("\n");
  expect(rows, stderr).toHaveLength(count);
  for (const [i, text] of Object.keys(quantities).entries()) {
    const node = read(text, LETS);
    const compiled = compileNumber(node, STANDARD);
    for (const [graph6, values] of rows.map((row) => JSON.parse(row))) {
      const graph = fromGraph6(graph6);
      expect(compiled.approximate(Subject.of(graph)), `${text} on ${graph6}`).toBeCloseTo(values[i], 8);
      if (graph.vertexCount > 12) continue;
      expect(
        approximately(interpret(node, graph.vertexCount, graph.edges) as Exact),
        `${text} on ${graph6}`,
      ).toBeCloseTo(values[i], 8);
    }
  }
});
