import fc from "fast-check";
import { expect, test } from "vitest";
import { Subject } from "../../src/graph/invariants/subject";
import { STANDARD } from "../../src/graph/invariants/table";
import { compileNumber, compileTruth } from "../../src/sentence/compile/compiled";
import { Monotony } from "../../src/sentence/monotony/monotony";
import { ANY_TREND, FALLS, RISES } from "../../src/sentence/monotony/trend";
import { quantities, sentences } from "../support/sentences";
import { graphsOn, lessAnEdge, lessAVertex, reader, unlessUndecided } from "./small-graphs";

const RUNS = 80;
const WORDS = { 0: "stays", [RISES]: "rises", [FALLS]: "falls", [ANY_TREND]: "any" };
const trendOf = (node, growth, vertices = 12) => new Monotony(node, growth, STANDARD, vertices).of(node);

test.each([
  ["vertices - chromaticNumber", "any", "falls"],
  ["sum(degree(u) * degree(v) for u, v in E)", "rises", "rises"],
  ["sum(1/(degree(u) * degree(v)) for u, v in E)", "any", "any"],
  ["count(degree(v) >= 3 for v in V)", "rises", "rises"],
  ["all(degree(v) >= 3 for v in V)", "any", "rises"],
  ["all(independenceNumber(N(v)) <= 2 for v in V)", "falls", "any"],
  ["max(distance(u, v) for u, v in pairs(V))", "any", "falls"],
  ["chromaticNumber(complement)", "rises", "falls"],
  ["independenceNumber(lineGraph)", "rises", "rises"],
  ["triangles == 0", "falls", "falls"],
  ['hasSubgraph("C4")', "rises", "rises"],
  ['not hasInduced("K1,3")', "falls", "any"],
  ["eigenvalue(adjacency, 2)", "rises", "any"],
  ["eigenvalue(adjacency, n)", "falls", "any"],
  ["sqrt(eigenvalue(laplacian, 2))", "rises", "rises"],
  ["eigenvalue(normalizedLaplacian, 1)", "any", "any"],
  ["max(len(S) for S in subsets(V) if bipartite(S))", "rises", "falls"],
  ["any(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..3))", "falls", "falls"],
  ["any(all(len(outN(O, v)) <= 2 for v in V) for O in orientations)", "falls", "falls"],
  ["any(triangles(F) == 0 for F in subsets(E, 3))", "any", "rises"],
])("%s %s with a vertex, and %s with an edge", (text, ...expected) => {
  expect(["vertex", "edge"].map((growth) => WORDS[trendOf(reader.term(text), growth)])).toEqual(expected);
});

test.each([
  ["eigenvalues", 5, { eigenvalues: true, irrationals: true, depth: 2 }],
  ["choices", 4, { choices: true, depth: 2 }],
])("a random formula with %s moves only as its trend allows", (_, vertices, options) => {
  const graphs = graphsOn(vertices).filter((_, i) => vertices < 5 || i % 2 === 1);
  let moved = 0;
  const holds = (text) => {
    const node = reader.term(text);
    const [truth, number] = [compileTruth(node, STANDARD), compileNumber(node, STANDARD)];
    const on = (graph) =>
      node.type === "truth" ? Number(truth(Subject.of(graph))) : number.approximate(Subject.of(graph));
    for (const [growth, smaller] of Object.entries({ vertex: lessAVertex, edge: lessAnEdge })) {
      const trend = trendOf(node, growth, vertices);
      const gains =
        trend === ANY_TREND ? [] : graphs.flatMap((graph) => smaller(graph).map((less) => on(graph) - on(less)));
      const seen = (gains.some((gain) => gain > 1e-6) ? RISES : 0) | (gains.some((gain) => gain < -1e-6) ? FALLS : 0);
      expect(seen & ~trend, growth).toBe(0);
      if (seen !== 0) moved++;
    }
  };
  fc.assert(
    fc.property(fc.oneof(sentences(options), quantities(options)), (text) => unlessUndecided(() => holds(text))),
    { numRuns: RUNS },
  );
  expect(moved).toBeGreaterThan(RUNS / 5);
});
