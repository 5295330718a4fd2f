// What a proof by SAT trusts is that the clauses and the symmetry break lose no graph. So all models are listed here, and
// compared with all the graphs that the generator gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { range, subsets } from "../../../src/base/subsets";
import { confine, EVERYTHING, split } from "../../../src/engines/sat/cubes";
import { searchShare, withSearch } from "../../../src/engines/sat/unit";
import { canonicalKey } from "../../../src/graph/canonical";
import { againstNumbering } from "../../../src/graph/clauses/renumbering";
import { areAdjacent, symmetric } from "../../../src/graph/clauses/unknown";
import { countGraphs, generate } from "../../../src/graph/generate";
import { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { Judge } from "../../../src/sentence/judge";
import { CASES, limitsOf } from "../../../src/sentence/limits";
import { FAILS, Sentence, UNDEFINED } from "../../../src/sentence/sentence";
import { loadCadical } from "../../../src/solvers/sat/cadical";
import { Cdcl } from "../../../src/solvers/sat/cdcl/cdcl";
import { Solver } from "../../../src/solvers/sat/solver";
import { LETS, sentences } from "../../support/sentences";
import { anyFormula, encodable } from "./support";

const cadical = await loadCadical();
const SOLVERS = [() => new Cdcl(), () => new Solver(cadical)];
const [cdcl] = SOLVERS;

const never = () => false;
const goalOf = (sentence, n, wanted) => ({ judge: new Judge(sentence), wanted, limits: limitsOf(sentence, n, wanted) });

/** Every numbered graph that the search gives. The proof that there is no other is checked. */
function modelsOf(goal, share = EVERYTHING, newSolver = cdcl) {
  if (!goal.limits) return [];
  return withSearch(newSolver, goal, (search) => {
    const { pairs, edge } = search.graph;
    const found = [];
    confine(search, share);
    for (let next = search.next(never); next !== "none"; next = search.next(never)) {
      found.push(next.graph);
      search.solver.add(pairs.map(([u, v]) => (areAdjacent(next.rows, u, v) ? -edge[u][v] : edge[u][v])));
    }
    search.solver.refutation();
    return found;
  });
}

const classes = new Map();
function expectAllModels(sentence, n, wanted, within = {}, newSolver = cdcl) {
  const key = JSON.stringify([n, within]);
  if (!classes.has(key)) classes.set(key, [...generate({ vertices: n, ...within })]);
  const goal = goalOf(sentence, n, wanted);
  const expected = classes.get(key).filter((graph) => goal.judge.outcome(Subject.of(graph)) & wanted);
  const found = new Set(modelsOf(goal, EVERYTHING, newSolver).map(canonicalKey));
  expect([...found].sort(), `${sentence.givenTexts} on ${n}`).toEqual(expected.map(canonicalKey).sort());
  return expected.length;
}

test.each(encodable.map((each) => [each.name, each]))(
  "each bound on %s keeps exactly its graphs",
  (name, invariant) => {
    for (const n of [1, 2, 3, 5]) {
      const [lo, hi] = invariant.range(n);
      const cuts = range(Math.max(1, hi - lo + 1), lo).flatMap((k) => [`${name} <= ${k}`, `${name} > ${k}`]);
      for (const bound of invariant.domain.kind === "truth" ? [name, `!${name}`] : cuts) {
        expectAllModels(new Sentence([bound], "false"), n, FAILS);
        // Behind an "or" the bound is not among the limits, and has a literal of its own.
        if (n === 5) expectAllModels(new Sentence([`${bound} || minDegree == 1`], "false"), n, FAILS);
      }
    }
  },
);

test.each([
  [5, 8],
  [6, 9],
  [7, 9],
  [8, 9],
  [9, 10],
])("girth %i is written through walks, and loses none of the graphs on %i vertices", (minGirth, n) => {
  const sentence = new Sentence([`girth >= ${minGirth}`, "minDegree >= 1", "!forest"], "false");
  expect(expectAllModels(sentence, n, FAILS, { minGirth })).toBeGreaterThan(1);
});

test("each invariant moves with an edge only as its entry says", () => {
  const graphs = [...generate({ vertices: 5 })];
  for (const { name, value, withEdge } of STANDARD.invariants.filter((each) => each.withEdge))
    for (const graph of graphs)
      for (const e of range(graph.edgeCount)) {
        const [before, after] = [Graph.of(5, graph.edges.toSpliced(e, 1)), graph].map((each) =>
          value(Subject.of(each)),
        );
        expect(withEdge === "rises" ? after >= before - 1e-9 : after <= before + 1e-9, name).toBe(true);
      }
});

test("a clause against a numbering rules that one out, and no graph's greatest matrix", () => {
  const n = 5;
  const matrix = symmetric(n, (u, v) => u * n + v);
  const pairs = [...subsets(n, 2)];
  // In rising order of their matrices.
  const numbered = range(2 ** pairs.length).map((bits) =>
    Graph.of(
      n,
      pairs.filter((_, i) => (bits >> (pairs.length - 1 - i)) & 1),
    ),
  );
  const greatest = [...new Map(numbered.map((graph) => [canonicalKey(graph), graph])).values()];
  const meets = (graph, clause) =>
    clause.some((x) => (graph.edgeBetween(Math.floor(Math.abs(x) / n), Math.abs(x) % n) !== undefined) === x > 0);
  for (const [bits, graph] of numbered.entries()) {
    // With some more entries open, a clause must be false whichever way those go.
    const fuller = numbered[bits | ((bits * 37) % 16)];
    const early = againstNumbering(matrix, Subject.of(graph).rows, Subject.of(fuller).rows);
    if (early)
      expect([meets(graph, early), meets(fuller, early), greatest.every((other) => meets(other, early))]).toEqual([
        false,
        false,
        true,
      ]);
    const clause = againstNumbering(matrix, Subject.of(graph).rows);
    expect(clause === undefined).toBe(greatest.includes(graph));
    if (clause) expect([meets(graph, clause), greatest.every((other) => meets(other, clause))]).toEqual([false, true]);
  }
});

test.each(SOLVERS)("the models of a random sentence are its graphs, for solver %#", (newSolver) => {
  let some = 0;
  fc.assert(
    fc.property(anyFormula, anyFormula, fc.integer({ min: 3, max: 6 }), (given, holds, n) => {
      const sentence = new Sentence([given], holds);
      for (const wanted of [FAILS, UNDEFINED]) some += +(expectAllModels(sentence, n, wanted, {}, newSolver) > 0);
    }),
    { numRuns: 80 },
  );
  expect(some).toBeGreaterThan(30);
});

test.each([
  'hasSubgraph("C4")',
  'hasInduced("K1,3")',
  'hasInduced("P4") <=> hasSubgraph("C5")',
  "all(degree(v) >= 2 for v in V)",
  "eigenvalue(laplacian, 2) <= 3",
  "max(m(v) for v in V) < 3",
  "log(edges + 1) < 2",
])("the condition %s keeps exactly its graphs, and so does its negation", (condition) => {
  for (const given of [condition, `not (${condition})`, `(${condition}) or minDegree == 1`]) {
    const sentence = new Sentence([given], "false", { let: LETS });
    expect(expectAllModels(sentence, 5, FAILS)).toBeGreaterThan(0);
    expectAllModels(sentence, 5, UNDEFINED);
  }
});

test("a pattern whose copies are too many to write is learnt", () => {
  const sentence = new Sentence(['not hasSubgraph("P8")', "maxDegree <= 2", "minDegree >= 1"], "false");
  expect(expectAllModels(sentence, 9, FAILS, { maxDegree: 2 })).toBeGreaterThan(10);
});

test("the models of a random sentence with conditions are its graphs", () => {
  const formula = sentences({ eigenvalues: true, depth: 2 });
  let some = 0;
  const holds = (given, conclusion) => {
    const sentence = new Sentence([given], conclusion, { let: LETS });
    fc.pre(sentence.invariants.every(({ clauses }) => clauses));
    for (const wanted of [FAILS, UNDEFINED]) some += +(expectAllModels(sentence, 4, wanted) > 0);
  };
  fc.assert(fc.property(formula, formula, holds), { numRuns: 20 });
  expect(some).toBeGreaterThan(3);
});

test("a counterexample with as few edges as the limits allow ends the search", () => {
  const seen = { edges: [], proofs: 0 };
  const found = ({ graph }) => seen.edges.push(graph.edgeCount);
  const goal = goalOf(new Sentence(["minDegree >= 13"], "bipartite"), 16, FAILS);
  searchShare(cdcl, goal, EVERYTHING, Infinity, { stop: never, found, refuted: () => seen.proofs++ });
  expect([seen.edges.at(-1), seen.proofs]).toEqual([104, 0]);
});

test("independent sets that are too many to write are learnt: one graph has 13 vertices, no triangle and none of 5", () => {
  const ramsey = (n) =>
    modelsOf(goalOf(new Sentence(["cliqueNumber <= 2", "independenceNumber <= 4"], "true"), n, CASES));
  expect(new Set(ramsey(13).map(canonicalKey)).size).toBe(1);
  const seventeen = new Sentence(["cliqueNumber <= 2", "independenceNumber <= 5"], "false");
  expect(new Set(modelsOf(goalOf(seventeen, 17, FAILS)).map(canonicalKey)).size).toBe(7);
});

test.each([
  [16, { maxCliqueNumber: 2, maxIndependenceNumber: 6, maxDegree: 3 }],
  [17, { maxCliqueNumber: 17, maxIndependenceNumber: 6, maxDegree: 2 }],
  [17, { maxCliqueNumber: 5, maxIndependenceNumber: 2, maxDegree: 16 }],
])("bounds on the common neighbours of a set lose no graph on %i vertices with %j", (n, within) => {
  const given = [
    `cliqueNumber <= ${within.maxCliqueNumber}`,
    `independenceNumber <= ${within.maxIndependenceNumber}`,
    `maxDegree <= ${within.maxDegree}`,
  ];
  const found = new Set(modelsOf(goalOf(new Sentence(given, "false"), n, FAILS)).map(canonicalKey));
  // The last are the complements of the seven graphs above.
  expect(found.size).toBe(within.maxDegree > 3 ? 7 : countGraphs({ vertices: n, ...within }));
  expect(found.size).toBeGreaterThan(1);
});

test("Kuratowski subgraphs that are found during the search lose no planar graph", () => {
  const sentence = new Sentence(["planar", "minDegree >= 3"], "false");
  expect(expectAllModels(sentence, 7, FAILS, { minDegree: 3 })).toBeGreaterThan(30);
});

test("colourings that are found during the search lose none of the 24 graphs on 12 vertices with no triangle that need 4", () => {
  const goal = goalOf(new Sentence(["cliqueNumber <= 2"], "chromaticNumber <= 3"), 12, FAILS);
  expect(new Set(modelsOf(goal).map(canonicalKey)).size).toBe(24);
});

test("shares, and the shares of a share, deal out every model once", () => {
  const goal = goalOf(new Sentence(["cliqueNumber <= 2"], "false"), 7, FAILS);
  const splitInto = (share, pieces) => withSearch(cdcl, goal, (search) => split(search, share, pieces, never));
  const shares = splitInto(EVERYTHING, 6).flatMap((share) => splitInto(share, 3));
  const listed = (graphs) => graphs.map((graph) => String(graph.edges)).sort();
  expect(shares.length).toBeGreaterThan(12);
  expect(listed(shares.flatMap((share) => modelsOf(goal, share)))).toEqual(listed(modelsOf(goal)));
});

test("a search that outgrows its memory is split, and still finds the fewest edges", () => {
  const goal = goalOf(new Sentence(["cliqueNumber <= 2"], "chromaticNumber <= 3"), 12, FAILS);
  const run = (mostLiterals) => {
    const seen = { edges: undefined, proofs: 0 };
    const found = (subject) => Object.assign(seen, { edges: subject.graph.edgeCount });
    searchShare(
      cdcl,
      goal,
      EVERYTHING,
      Infinity,
      { stop: never, found, refuted: () => seen.proofs++ },
      { mostLiterals },
    );
    return seen;
  };
  expect(run(Infinity)).toEqual({ edges: 20, proofs: 1 });
  const { edges, proofs } = run(16_000);
  expect([edges, proofs > 1]).toEqual([20, true]);
});
