import fc from "fast-check";
import { expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { hasChoices } from "../../../src/formula/walk";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { Declined } from "../../../src/sentence/choices/meter";
import { narrowed } from "../../../src/sentence/choices/narrow/narrow";
import { compileNumber, compileTruth } from "../../../src/sentence/compile/compiled";
import { exactPassFor } from "../../../src/sentence/compile/exactly";
import { interpret } from "../../../src/verify/sentence/interpreter";
import { byClauses, graphsUpTo, lemma, read, SAFE, shown } from "../../sentence/choices/support";
import { LETS, quantities, sentences } from "../../support/sentences";

const RUNS = 40;
const GRAPHS = graphsUpTo(4);
const LOOPS_ALONE = { choice: () => undefined };
const STEPS = 100_000;

function compiled(node, options) {
  if (node.type === "truth") return compileTruth(node, STANDARD, options);
  const number = compileNumber(node, STANDARD, options);
  return (subject) => number.exactly(subject);
}

/** Gives on how many of the graphs all methods answered. */
function expectAgreement(text: string, lets: readonly string[], graphs): number {
  const node = read(text, lets);
  // A comprehension over one choice makes a circuit of the whole formula.
  const whole = read(`${node.type === "truth" ? "any" : "max"}((${text}) for Z in subsets(V - V))`, lets);
  const clauses = byClauses(whole);
  const exactly = exactPassFor(STANDARD);
  const methods = {
    loop: compiled(node, LOOPS_ALONE),
    narrowed: compiled(narrowed(node, STANDARD), LOOPS_ALONE),
    raced: compiled(node, undefined),
    "clauses within a loop": (subject) => exactly.value(node, subject),
    clauses: (subject) => clauses(subject.graph),
  };
  return graphs.filter((graph) => {
    try {
      const expected = shown(interpret(node, graph.vertexCount, graph.edges, STEPS));
      for (const [name, method] of Object.entries(methods))
        expect(shown(method(Subject.of(graph))), `${name} on ${JSON.stringify([graph.vertexCount, graph.edges])}`).toBe(
          expected,
        );
      return true;
    } catch (error) {
      if (error instanceof Undecided || error instanceof Declined) return false;
      throw error;
    }
  }).length;
}

test("the loops, the clauses and the naive interpreter agree on random formulas", () => {
  const formulas = fc.oneof(sentences({ choices: true }), quantities({ choices: true, depth: 2 }));
  let answered = 0;
  fc.assert(
    fc.property(
      formulas.filter((text) => hasChoices(read(text, LETS))),
      fc.subarray(GRAPHS, { minLength: 3, maxLength: 3 }),
      (text, graphs) => {
        answered += expectAgreement(text, LETS, graphs);
      },
    ),
    { numRuns: RUNS },
  );
  expect(answered).toBeGreaterThan(2 * RUNS);
});

test("a bound on the size, or on a greatest value, means the same once it limits what is listed", () => {
  const bound = fc.constantFrom(
    "2",
    "vertices/3",
    "girth - 2",
    "diameter",
    "1/minDegree",
    "-Infinity",
    "edges - maxDegree",
    "sqrt(edges - 2)",
    "exp(minDegree)",
  );
  const relation = fc.constantFrom("<", "<=", "==", ">=", ">");
  const property = fc.constantFrom("dominates(S)", "connected(S)", "1/len(S) < 1", "not bipartite(S)");
  const forms = (k, r, p) => [
    `any(${p} for S in subsets(V) if len(S) ${r} ${k})`,
    `all(not (${k} ${r} len(S) + 1) or ${p} for S in subsets(V, 1..3))`,
    `count(${p} for S in subsets(V) if 0 < len(S) ${r} ${k})`,
    `sum(len(T) for S in subsets(V) for T in subsets(S) if ${p} and len(S) + len(T) ${r} ${k})`,
    `max(len(S) for S in subsets(V) if ${p}) ${r} ${k}`,
    `${k} ${r} min(len(S) + degree(v)/2 for S in subsets(V) for v in S if ${p})`,
    `min(j for j in minDegree..3 if any(${p} for S in subsets(V, j))) ${r} ${k}`,
    `${k} ${r} min(j for j in 0..vertices for S in subsets(V, j) if ${p})`,
    `max(2*j for j in 1..vertices if all(${p} for S in subsets(V, j))) ${r} ${k}`,
  ];
  fc.assert(
    fc.property(
      bound,
      relation,
      property,
      fc.nat(8),
      fc.subarray(GRAPHS, { minLength: 3, maxLength: 3 }),
      (k, r, p, form, graphs) => {
        expect(expectAgreement(forms(k, r, p)[form], LETS, graphs)).toBe(3);
      },
    ),
    { numRuns: RUNS },
  );
});

test.each([
  lemma("2"),
  "min(max(f(v) for v in V) for f in maps(V, 1..3) if all(f(u) != f(v) for u, v in E))",
  "any(all(f(e) != f(g) for e, g in pairs(E) if len(e & g) > 0) for f in maps(E, 1..min(3, maxDegree)))",
  "count(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..3))",
  "all(any(all((v in K) == (len(outN(O, v) & K) == 0) for v in V) for K in subsets(V)) for O in orientations)",
  "count(acyclic(O) for O in orientations)",
  "min(len(S)/len(V - S) for S in subsets(V) if S != V and not connected(V - S))",
  "max(diameter(F) for F in subsets(E) if tree(F))",
  "all(any(all(f(u) != f(v) for u, v in E) and all(f(v) != g(v) for v in V) for f in maps(V, 1..2)) for g in maps(V, 0..2))",
  "any(all(sum(O(e) == v ? f(e) : -f(e) for e in incident(v)) == 0 for v in V) for O in orientations for f in maps(E, 1..1))",
  'any(not on(F, hasSubgraph("P3")) and on(E - F, not hasInduced("P3") or on(lineGraph, regular)) for F in subsets(E))',
  "len({v for S in subsets(V) for v in S if len(S) == dominationNumber and dominates(S)})",
  "all(any(all(len(T & U) != 1 or len(S | U) > 2 for U in subsets(V)) for T in subsets(V - S)) for S in subsets(V))",
  "count(len({f(v) for v in V}) == vertices for f in maps(V, 1..4))",
  "sum(len({abs(f(u) - f(v)) for u, v in E} | {1}) for f in maps(V, 0..2))",
  "count(len({f(v) for v in V if degree(v) > 1}) < len({f(v) + degree(v) for v in V}) for f in maps(V, 0..2))",
  "count(all(not (v in S) or sum(f(w) for w in {v}) > 0 for v in V) and all(sum(f(w) for w in {v}) < 2 for v in V) for S in subsets(V) for f in maps(S, 0..1) if len(S) > 1)",
  "count(any(v in S and gap(f(v), 1) == 0 for v in V) for S in subsets(V) for f in maps(S, 0..1))",
])("they agree on %s", (text) => {
  const graphs = GRAPHS.filter((_, i) => i % 3 === 0);
  expect(expectAgreement(text, [...LETS, SAFE], graphs)).toBeGreaterThan(graphs.length - 2);
});
