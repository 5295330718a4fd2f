import {
  type ColouredGraph,
  claim,
  colouredGraphs,
  components,
  type Graph,
  integers,
  isForest,
  type Log,
  part,
  type StoredSet,
  sampled,
  storedSets,
  subgraph,
} from "../../src";
import {
  ADAPTIVE_EQUATIONS,
  certificateOn,
  indexed,
  namedEdge,
  range,
  storeByTwoForests,
  storeQuantumAdaptive,
  storesAdaptively,
  wholeAdaptive,
  withZ3,
} from "../../src/paper";
import { grownGraphs, hardestSet, sparseFor } from "./closure-cases";

const BRANCHES = ["stored by two forests", "D passes 4n vertices, and the green edges get B₀"];

/** The construction, and then every query. */
function isStored(stored: StoredSet, log: Log): boolean {
  const { graph, columns, set } = stored;
  const sparse = storeQuantumAdaptive(indexed(graph), set);
  if ("outside" in sparse) return false;
  log.count(BRANCHES[Number("outside" in storeByTwoForests(indexed(graph), set, 4 * set.length))]);
  const arrays = wholeAdaptive(stored, sparse);
  const bits = [arrays.A, ...arrays.B0, ...arrays.B1].reduce((sum, row) => sum + row.length, 0);
  return storesAdaptively(stored, arrays) && bits === graph.edgeCount + 2 * graph.vertexCount * columns;
}

const sparse = { connected: true, described: "(4n, 5/4)-locally sparse, at most n elements" };
const allowed = (graph: Graph): number => sparseFor(graph, 0, Infinity);
const grown = sampled("(4n, 5/4)-locally sparse graphs grown from 2 to 5 green edges", () => grownGraphs(0), {
  runs: 100,
});

/** G₀ and G₁ of the paper's construction, as lists of edges; none where it does not apply. */
function sidesOf(coloured: ColouredGraph): number[][] {
  const stored = hardestSet(coloured);
  const storage = storeByTwoForests(indexed(stored.graph), stored.set);
  if ("outside" in storage) return [];
  const { A } = wholeAdaptive(stored, storage);
  return [0, 1].map((side) => range(A.length).filter((e) => A[e] === side));
}

function isOnCycle(graph: Graph, edges: readonly number[], e: number): boolean {
  const others = edges.filter((f) => f !== e);
  return components(subgraph(graph, others)).length === components(subgraph(graph, edges)).length;
}

const whereItApplies = {
  forAll: colouredGraphs({ maxVertices: 6, connected: true, maxGreen: 2 }),
  given: (coloured: ColouredGraph) => coloured.green.length > 0 && sidesOf(coloured).length > 0,
};

export default [
  claim({
    id: "quantum-adaptive-scheme",
    source: "lm:main_quantum_adaptive",
    statement:
      "On a (4n, 5/4)-locally sparse graph, every set of at most n elements is stored in M + 2NK bits, and every query is right.",
    parts: [
      part({
        name: "a column for each element",
        forAll: colouredGraphs({ ...sparse, maxVertices: 7, maxGreen: allowed }),
        holds: (coloured, log) => isStored(hardestSet(coloured), log),
        counts: BRANCHES,
      }),
      part({
        name: "K = 2",
        forAll: storedSets({ ...sparse, columns: 2, maxVertices: 5, maxSize: allowed }),
        holds: isStored,
      }),
      part({
        name: "grown graphs, by the construction and by z3",
        forAll: grown,
        holds: withZ3((coloured, z3, log) => {
          const stored = hardestSet(coloured);
          return isStored(stored, log) && z3.solve(ADAPTIVE_EQUATIONS.encode(stored)) !== null;
        }),
        counts: BRANCHES,
      }),
      part({
        name: "for every n, D takes 2n steps only if the green edges are a matching",
        forAll: integers({ n: { min: 1 }, l: { min: 1 }, d: { min: 2 } }),
        // There are l green edges with d ends in all, and D is as sparse after 2n steps as the hypothesis demands.
        given: ["l <= n", "d <= 2*l", "implies(4 <= d + 2*n <= 4*n, l + 4*n <= 5/4 * (d + 2*n))"],
        holds: "l == n && d == 2*l",
      }),
    ],
  }),

  claim({
    id: "quantum-adaptive-outline",
    source: "the outline before lm:main_quantum_adaptive",
    statement: "The construction puts no edge on a cycle of its own graph, G₀ or G₁.",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary:
        "That would make all of G two forests, which the dense graphs of thm:result2 are not. The proof leaves red cycles in G₁.",
      repair: "Say it of the green edges.",
      survives: "The proof itself does not use the sentence.",
    },
    ...whereItApplies,
    holds: (coloured) => sidesOf(coloured).every((edges) => isForest(subgraph(coloured.graph, edges))),
    certify(coloured) {
      const sides = sidesOf(coloured);
      const side = sides.findIndex((edges) => !isForest(subgraph(coloured.graph, edges)));
      const edges = sides[side].map((e) => namedEdge(coloured.graph, e));
      return certificateOn(coloured, "witness", { values: { side, edges } });
    },
  }),

  claim({
    id: "quantum-adaptive-outline-repaired",
    source: "proof of lm:main_quantum_adaptive",
    statement: "Where D is two forests, G₀ has no cycle, and no green edge is on a cycle of G₁.",
    ...whereItApplies,
    holds: (coloured) => {
      const { graph, green } = coloured;
      const [G0, G1] = sidesOf(coloured);
      return isForest(subgraph(graph, G0)) && !green.some((e) => G1.includes(e) && isOnCycle(graph, G1, e));
    },
  }),
];
