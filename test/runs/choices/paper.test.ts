// The paper's lemma and its equations as sentences, against the code that was written for them alone.
import { expect, test } from "vitest";
import { randomSubset, range, subsets } from "../../../src/base/subsets";
import { generate } from "../../../src/graph/generate";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { namedGraph } from "../../../src/graph/named/names";
import { construct } from "../../../src/paper/orientation/construction/construct";
import { isSafe } from "../../../src/paper/orientation/definition";
import { orientByZ3 } from "../../../src/paper/orientation/z3-encoding";
import { smallestUnstorableSet } from "../../../src/paper/schemes/capacity";
import { GRAPH_SCHEMES } from "../../../src/paper/schemes/graph-schemes";
import { compileNumber, compileTruth } from "../../../src/sentence/compile/compiled";
import { exactPassFor } from "../../../src/sentence/compile/exactly";
import { edgeOf } from "../../../src/sentence/exact/values";
import { loadZ3 } from "../../../src/solvers/z3";
import { graphsUpTo, lemma, read, SAFE } from "../../sentence/choices/support";
import { seeded } from "../../support/graphs";

const LETS = [SAFE, "orientable(G) = any(safe(G, O) for O in orientations)"];
const pass = exactPassFor(STANDARD);
const setOf = (graph, edges) => edges.map((e) => edgeOf(...graph.edges[e])).sort((a, b) => a - b);

/** The body of a comprehension over sets of edges, as a function of those. */
function asFunction(text, lets) {
  const variables = [];
  let node = read(text, lets);
  for (; node.op === "over"; node = node.body) variables.push(node.binder.variables[0]);
  return (graph, ...sets) =>
    pass.truth(node, Subject.of(graph), new Map(variables.map((each, i) => [each, setOf(graph, sets[i])])));
}
const isOrientable = asFunction("all(orientable(G) for G in subsets(E))", LETS);

test("the lemma, its sharp form and the one beyond fail exactly where the capacity is less than their bound", () => {
  const graphs = [
    ...graphsUpTo(5),
    ...generate({ vertices: 6, minGirth: 4 }),
    ...["Petersen", "Heawood", "Pappus"].map(namedGraph),
  ];
  const seen = new Set();
  for (const bound of ["floor(3*girth/4)", "floor((3*girth + 1)/4)", "floor((3*girth + 1)/4) + 1"]) {
    const [bySentence, byCapacity] = [lemma(bound), `capacity >= ${bound}`].map((text) =>
      compileTruth(read(text, LETS), STANDARD),
    );
    for (const subject of graphs.map(Subject.of)) {
      expect(bySentence(subject), `${bound} on ${subject.graph.edges.join(" ")}`).toBe(byCapacity(subject));
      if (subject.graph.girth >= 4) seen.add(`${bound}: ${byCapacity(subject)}`);
    }
  }
  expect([...seen].filter((each) => each.endsWith("false"))).toEqual(["floor((3*girth + 1)/4) + 1: false"]);
});

test("a colouring is orientable exactly if z3 says so, and wherever the construction succeeds", async () => {
  const z3 = await loadZ3();
  const counts = { safe: 0, unsafe: 0, constructed: 0 };
  for (const graph of ["K4", "K2,3", "C6"].map(namedGraph))
    for (const green of range(5).flatMap((size) => [...subsets(graph.edgeCount, size)])) {
      const answer = isOrientable(graph, green);
      expect(answer).toBe(orientByZ3(z3, { graph, green }) !== null);
      counts[answer ? "safe" : "unsafe"]++;
      const built = construct({ graph, green });
      if (!("heads" in built)) continue;
      expect([answer, isSafe({ graph, green }, built.heads)]).toEqual([true, true]);
      counts.constructed++;
    }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(0);
});

// Columns 0 and 1 of the stored set are S and T. A vertex array has a set of vertices for each column.
const CUT = "cut(e, B) = len(e & B) == 1";
const EQUATIONS = {
  classical:
    "any(all((O(e) in B) == (e in S) and (O(e) in C) == (e in T) for e in E) for O in orientations for B in subsets(V) for C in subsets(V))",
  "quantum-adaptive":
    "any(all(cut(e, e in A ? B1 : B0) == (e in S) and cut(e, e in A ? C1 : C0) == (e in T) for e in E)" +
    " for A in subsets(E) for B0 in subsets(V) for B1 in subsets(V) for C0 in subsets(V) for C1 in subsets(V))",
  "quantum-nonadaptive":
    "any(all((e in A and cut(e, B)) == (e in S) and (e in A and cut(e, C)) == (e in T) for e in E)" +
    " for A in subsets(E) for B in subsets(V) for C in subsets(V))",
};

test.each(Object.entries(EQUATIONS))(
  "the equations of the %s scheme agree with z3 and with its capacity",
  async (scheme, text) => {
    const [z3, random, lets] = [await loadZ3(), seeded(1), [CUT, `stored(S, T) = ${text}`]];
    const over = "for S in subsets(E) for T in subsets(E)";
    const isStored = asFunction(`all(stored(S, T) ${over})`, lets);
    const fewest = compileNumber(read(`min(len(S) + len(T) ${over} if not stored(S, T))`, lets), STANDARD);
    const cases = ["K2,3", "K6"].map(namedGraph).flatMap((graph) =>
      range(8, 1).map((size) => {
        const set = randomSubset(2 * graph.edgeCount, size, random).map((x) => ({ edge: x >> 1, column: x & 1 }));
        return { graph, columns: 2, set };
      }),
    );
    for (const graph of [...graphsUpTo(4), namedGraph("K5")]) {
      const { smallest } = smallestUnstorableSet(scheme, graph, 2);
      expect(fewest.approximate(Subject.of(graph))).toBe(smallest?.set.length ?? Infinity);
      if (smallest) cases.push(smallest);
    }

    const answers = cases.map((stored) => {
      const edgesIn = (i) => stored.set.filter(({ column }) => column === i).map(({ edge }) => edge);
      const answer = isStored(stored.graph, edgesIn(0), edgesIn(1));
      expect(answer).toBe(z3.solve(GRAPH_SCHEMES[scheme].encode(stored)) !== null);
      return answer;
    });
    expect(new Set(answers).size).toBe(2);
  },
);
