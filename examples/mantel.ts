// A true theorem: checked on small graphs, with the arithmetic of its induction proved for all sizes.
import { claim, graphs, integers } from "bitprobe";

export default [
  claim({
    id: "mantel",
    statement: "A graph on n vertices with no triangle has at most ⌊n²/4⌋ edges.",
    forAll: graphs({ minGirth: 4, maxVertices: 10 }),
    holds: ({ graph }) => graph.edgeCount <= Math.floor(graph.vertexCount ** 2 / 4),
  }),

  claim({
    id: "mantel-step",
    statement: "Deleting the two ends of an edge, with at most n − 1 edges, keeps the bound.",
    forAll: integers({ n: { min: 2 }, before: {}, after: {} }),
    given: ["4*after <= (n - 2)**2", "before <= after + n - 1"],
    holds: "4*before <= n**2",
  }),
];
