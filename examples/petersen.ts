// A false conjecture. Its smallest counterexample is the Petersen graph.
import { claim, cycles, type Graph, graphs, isConnected, subgraph } from "bitprobe";

function isBridgeless(graph: Graph): boolean {
  const edges = [...graph.edges.keys()];
  return edges.every((e) => isConnected(subgraph(graph, edges.toSpliced(e, 1))));
}

function isHamiltonian(graph: Graph): boolean {
  for (const cycle of cycles(graph)) if (cycle.length === graph.vertexCount) return true;
  return false;
}

export default claim({
  id: "cubic-hamiltonian",
  statement: "Every connected cubic graph with no bridge is Hamiltonian.",
  expected: "refuted",
  forAll: graphs({ connected: true, minDegree: 3, maxDegree: 3, maxVertices: 12 }),
  given: ({ graph }) => isBridgeless(graph),
  holds: ({ graph }) => isHamiltonian(graph),
});
