import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../../src/check/check";
import { claim } from "../../../src/claim/claim";
import { graphs } from "../../../src/claim/scopes/graphs";
import { generating } from "../../../src/engines/generate/engine";
import { satisfying } from "../../../src/engines/sat/engine";
import { hasChoices } from "../../../src/formula/walk";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { namedGraph } from "../../../src/graph/named/names";
import { PORTRAYALS } from "../../../src/paper/report/portrayals";
import { pictureOf } from "../../../src/report/picture/picture";
import { compileNumber } from "../../../src/sentence/compile/compiled";
import { refutationOf } from "../../../src/sentence/evidence";
import { Sentence } from "../../../src/sentence/sentence";
import { verifyCertificate } from "../../../src/verify/verify";
import { lemma, read, SAFE } from "../../sentence/choices/support";
import { sumOf, unitsOf } from "../../support/engine";
import { LETS, sentences } from "../../support/sentences";

const INDEPENDENT = "independent(S) = all(len(N(v) & S) == 0 for v in S)";

/** The vertices, the edges and the size of the choice of the least counterexample. */
async function leastBy(engine, given, holds, minVertices, maxVertices) {
  const sentence = new Sentence(given, holds, { let: [...LETS, SAFE, INDEPENDENT] });
  return sumOf(await unitsOf(engine, { sentence, minVertices, maxVertices })).failure?.rank.slice(0, 3);
}

test.each([
  // Of the trees on six vertices, the star has the least dominating set and the path the least largest independent set.
  ["tree", "not any(dominates(S) for S in subsets(V))", [6, 5, 1]],
  ["tree", "all(len(S) < independenceNumber for S in subsets(V) if independent(S))", [6, 5, 3]],
  ["tree", "all(S != N(v) for v in V for S in subsets(V) if degree(v) > 1 and len(S) >= maxDegree - 1)", [6, 5, 2]],
  ["girth >= 4", lemma("floor(3*girth/4) + 1"), [6, 6, 4]],
])("given %s, both engines find the least choice at which %s fails", async (given, holds, least) => {
  for (const engine of [generating, satisfying]) expect(await leastBy(engine, [given], holds, 6, 6)).toEqual(least);
});

test.each([
  ["not any(dominates(S) for S in subsets(V))", 1],
  ["all(len(S) < independenceNumber for S in subsets(V) if independent(S))", 3],
])("beside a hypothesis that is a function, the least choice at which %s fails breaks the tie", async (holds, size) => {
  const forAll = graphs({ minVertices: 6, maxVertices: 6, connected: true });
  const given = ({ graph }) => graph.edgeCount === 5;
  const { counterexample } = await check(claim({ id: "ties", forAll, let: [...LETS, INDEPENDENT], given, holds }));
  expect(counterexample.choices[0].vertices).toHaveLength(size);
});

test.each([
  [lemma("3"), ["green", "plain"]],
  ["all(acyclic(O) for O in orientations)", ["plain"]],
])("in the picture of where %s fails, the edges are %s", async (holds, colours) => {
  const certificate = refutationOf(new Sentence([], holds, { let: [SAFE] }), namedGraph("K4"));
  const [{ strokes }] = (await pictureOf(certificate, PORTRAYALS)).views;
  expect([...new Set(strokes.map(({ colour }) => colour))].sort()).toEqual(colours);
});

test("SAT and enumeration agree on random sentences with choices", async () => {
  const seen = new Set();
  const formulas = sentences({ choices: true, partial: false, depth: 2 }).filter((text) =>
    hasChoices(read(text, LETS)),
  );
  await fc.assert(
    fc.asyncProperty(formulas, async (holds) => {
      const expected = await leastBy(generating, [], holds, 4, 4);
      expect(await leastBy(satisfying, [], holds, 4, 4)).toEqual(expected);
      seen.add(expected === undefined);
    }),
    { numRuns: 10 },
  );
  expect(seen.size).toBe(2);
});

test.each([
  ["Petersen", "count(all(len(incident(v) & M) == 1 for v in V) for M in subsets(E))", 6],
  ["Petersen", "count(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..3))", 120],
  ["Heawood", "count(all(len(incident(v) & M) == 1 for v in V) for M in subsets(E))", 24],
  ["Petersen", "min(len(S) for S in subsets(V) if forest(V - S))", 3],
  ["C50", "min(len(S) for S in subsets(V) if dominates(S))", 17],
])("on %s, %s is %i", (name, text, value) => {
  expect(compileNumber(read(text, LETS), STANDARD).approximate(Subject.of(namedGraph(name)))).toBe(value);
});

test("on a large graph the certificate has the least choice, and verify needs no search for it", () => {
  const sentence = new Sentence([], "all(not dominates(S) for S in subsets(V))", { let: LETS });
  const certificate = refutationOf(sentence, namedGraph("C40"));
  expect(certificate.choices[0].vertices).toHaveLength(14);
  expect(JSON.stringify(verifyCertificate(certificate))).toContain("is false for the stated S");
});
