import { expect, test } from "vitest";

// From the build: the search over choices is loaded late, and must share its classes with the rest.
const {
  check,
  chromaticNumber,
  claim,
  conjecture,
  degrees,
  evaluate,
  Graph,
  graphs,
  invariant,
  isBipartite,
  namedGraph,
  part,
  spectralRadius,
} = require("../../dist/src");
const { verifyCertificate } = require("../../dist/src/verify/verify");

const own = (value, more = {}) => invariant({ name: "mine", value, ...more });
const ask = (formula, mine, options = {}) => conjecture(formula, { invariants: [mine], maxVertices: 6, ...options });
const outcomeOf = ({ verdict, counterexample, graphs }) => [verdict, counterexample?.facts ?? graphs];

const TWINS = {
  chromaticNumber: [chromaticNumber, { integer: true, withEdge: "rises", withVertex: "rises" }],
  bipartite: [isBipartite, { withEdge: "falls", withVertex: "falls" }],
  girth: [(graph) => graph.girth, { withEdge: "falls", withVertex: "falls" }],
  "(-edges / 4)": [(graph) => -graph.edgeCount / 4, { withEdge: "falls", withVertex: "falls" }],
};

test.each([
  ["chromaticNumber", "mine <= 2", "cliqueNumber <= 2"],
  ["chromaticNumber", "edges <= vertices^2 / 4", "mine <= 2"],
  ["chromaticNumber", "mine <= 1 + spectralRadius", "true"],
  ["chromaticNumber", "any(on(S, mine) == 3 for S in subsets(V))", "mine > 3"],
  ["chromaticNumber", "all(on(F, mine) < 4 for F in subsets(E, 6))", "vertices < 6"],
  ["bipartite", "mine", "girth > 3"],
  ["bipartite", "any(on(S, mine) and on(V - S, mine) for S in subsets(V))", "true"],
  ["bipartite", "triangles == 0", "mine"],
  ["girth", "mine <= vertices", "minDegree >= 1"],
  ["girth", "edges <= vertices", "mine >= 5"],
  ["(-edges / 4)", "mine > -2", "planar"],
  ["(-edges / 4)", "4 * mine + edges == 0", "mine >= -1.5"],
])("a twin of %s gives the same on %s", async (name, holds, given) => {
  const theirs = (text) => text.replaceAll("mine", name);
  const expected = outcomeOf(await conjecture(theirs(holds), { given: theirs(given), maxVertices: 6 }));
  const [value, declared] = TWINS[name];
  for (const more of [{}, declared]) expect(outcomeOf(await ask(holds, own(value, more), { given }))).toEqual(expected);
});

test("what is declared prunes, and is listed as trusted; nothing else does", async () => {
  const options = { given: "mine", minVertices: 7, maxVertices: 7 };
  const declared = await ask("girth > 3", own(isBipartite, { withVertex: "falls" }), options);
  expect(declared.scope).toContain("what subgraphs show of mine");
  expect(declared.trusted.join()).toContain("never rises when a vertex is added, which was only spot-checked");
  const plain = await ask("girth > 3", own(isBipartite), options);
  expect([plain.graphs, declared.graphs, plain.scope.includes("pruned")]).toEqual([88, 88, false]);
  const odd = own((graph) => graph.edgeCount === 7);
  expect((await ask("not mine", odd)).counterexample.facts).toMatchObject({ vertices: 5, edges: 7 });
});

test("annealing takes it, and SAT says that it cannot", async () => {
  const leaves = own((graph) => degrees(graph).filter((degree) => degree === 1).length);
  const hunted = await ask("mine < 5", leaves, { engine: "anneal", maxVertices: 7, given: "connected" });
  expect(hunted.counterexample.values.mine).toBeGreaterThanOrEqual(5);
  await expect(ask("mine < 7", leaves, { engine: "sat" })).rejects.toThrow("has no clauses for mine");
});

test("a float is taken exactly, and its rounding is no dependence on the labelling", async () => {
  const invariants = [own(() => 0.1)];
  const truths = ["mine == 1/10", "mine > 1/10"].map((text) => evaluate(text, Graph.of(1, []), { invariants }));
  expect(truths).toEqual([false, true]);
  expect((await ask("abs(mine - spectralRadius) < 1/10^9", own(spectralRadius))).verdict).toBe("checked");
});

test.each([
  [(graph) => graph.degree(0), {}, "depends on the labelling"],
  [(graph) => graph.edgeCount > 0 && graph.edges[0][0] < graph.edges[0][1], {}, "depends on the labelling"],
  [(graph) => (graph.vertexCount < 7 ? 0 : graph.degree(0)), {}, "depends on the labelling"],
  [(graph) => graph.edgeCount / 2, { integer: true }, "must give an integer"],
  [(graph) => graph.edgeCount % 4, { withEdge: "rises" }, 'declares withEdge: "rises", which is not so'],
  [(graph) => graph.edgeCount, { withVertex: "falls" }, 'declares withVertex: "falls", which is not so'],
  [(graph) => 0 / graph.edgeCount, {}, "gave NaN on Graph.of(1, [])"],
  [async () => 1, {}, "gave a promise"],
  [(graph) => graph.edgeCount === 3 || 0, {}, "must give true or false"],
  [(graph) => expect(graph.edgeCount).toBe(-1), {}, "the invariant mine threw on Graph.of(1, [])"],
])("%s %j is found out", async (value, more, message) => {
  const mine = own(value, more);
  const formula = mine.entry.domain.kind === "truth" ? "mine or vertices < 0 or not mine" : "mine < 100";
  await expect(ask(formula, mine, { maxVertices: 7 })).rejects.toThrow(message);
});

test("it may refuse graphs outside the hypotheses, but no value is made up for no vertices", async () => {
  const mean = own((graph) => graph.vertexCount / graph.edgeCount + 0 / graph.edgeCount);
  expect((await ask("mine > 0", mean, { given: "edges > 0" })).verdict).toBe("checked");
  await expect(ask("all(on(N(v), mine) > 0 for v in V)", mean)).rejects.toThrow("gave NaN on Graph.of(0, [])");
  expect(evaluate("on(V - V, mine)", namedGraph("K3"), { invariants: [own(() => 7)] })).toBe(7);
});

test("bad declarations are refused", () => {
  for (const name of ["girth", "V", "and", "two words", "toString", "", "true", "(x)"])
    expect(() => invariant({ name, value: () => 1 }), name).toThrow(/already an invariant|cannot use/);
  expect(() => own(1)).toThrow("a function of a graph");
  expect(() => own(() => 1, { withEdge: true })).toThrow('"rises" or "falls"');
  const fields = { forAll: graphs(), holds: "edges >= 0" };
  expect(() => claim({ id: "a", ...fields, invariants: [() => 1] })).toThrow("a list of invariant({ name, value })");
  expect(() => claim({ id: "a", ...fields, holds: "mine > 0" })).toThrow('"mine"');
  const parts = [part({ name: "b", ...fields })];
  expect(() => claim({ id: "a", parts, invariants: [own(() => 1)] })).toThrow("in each part");
});

test("it serves as the hypothesis of a function", async () => {
  const fields = { forAll: graphs({ maxVertices: 5 }), given: "not mine", holds: ({ graph }) => graph.girth === 3 };
  expect((await check(claim({ id: "a", invariants: [own(isBipartite)], ...fields }))).graphName).toBe("C5");
});

test("verify says what it cannot check again, and checks the rest", async () => {
  const { counterexample } = await ask(
    "mine < edges + 1",
    own((graph) => 1.5 * graph.edgeCount),
    { given: "connected" },
  );
  expect(counterexample).toMatchObject({ own: { mine: "rational" }, values: { mine: 3, edges: 2 } });
  const { valid, reason } = verifyCertificate(counterexample);
  expect(valid).toBe(true);
  expect(reason).toMatch(/if the stated values are right.*Not established: any value of "mine".*refutes the sentence/);
  const forged = (values, types = counterexample.own) =>
    verifyCertificate({ ...counterexample, own: types, values: { ...counterexample.values, ...values } }).valid;
  expect([forged({ mine: 2.5 }), forged({ mine: true }), forged({ edges: 1 })]).toEqual([false, false, false]);
  const types = [{}, { mine: "real" }, { mine: "rational", edges: "integer" }];
  expect(types.map((each) => forged({}, each))).toEqual([false, false, false]);

  const inner = await ask("on(complement, mine)", own(isBipartite));
  expect(verifyCertificate(inner.counterexample).reason).toMatch(/Not established: any value of "mine"/);
});
