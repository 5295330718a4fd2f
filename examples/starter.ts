// A spec states claims, and `bitprobe check` on this file tests them. It is code, and runs with your rights.
import { claim, colouredGraphs, graphs, hasSafeOrientation, integers, maximumMatching } from "bitprobe";

export default [
  claim({
    id: "my-lemma",
    statement: "A graph with no triangle and at most three green edges has a safe orientation.",
    // The cases, smallest first, one graph for each isomorphism class. `--max-vertices 9` goes further.
    forAll: colouredGraphs({ minGirth: 4, maxGreen: 3, maxVertices: 7 }),
    // The conclusion is any function from a case to true or false. Make maxGreen 4 to see a counterexample.
    holds: hasSafeOrientation,
    // Optional: fewer green edges never make it false, so the largest colourings cover the rest. This is spot-checked.
    monotone: true,
  }),

  claim({
    id: "my-conjecture",
    statement: "A connected graph with an even number of vertices has a perfect matching.",
    forAll: graphs({ connected: true, maxVertices: 7 }),
    // The hypothesis. Cases that fail it are not counted, and if none meets it the verdict is "unknown".
    given: ({ graph }) => graph.vertexCount % 2 === 0,
    holds: ({ graph }) => 2 * maximumMatching(graph).length === graph.vertexCount,
    // A claim that you know to be false stays as a test that the counterexample is still found.
    expected: "refuted",
  }),

  claim({
    id: "my-inequality",
    statement: "A green-dominated cycle of at least g edges, for even g, has at least g/2 green edges.",
    // Over integers, formulas in exact arithmetic go to z3, which proves them for all values.
    forAll: integers({ g: { min: 4 }, length: {} }),
    given: ["g % 2 == 0", "length >= g"],
    holds: "ceil((length - 1)/2) >= g/2",
  }),
];
