import { describe, expect, test } from "vitest";
import { publishedStatements } from "../../bench/support/statements";
import { claim, graphs } from "../../src";
import { fromGraph6 } from "../../src/formats/graph6";
import { generate } from "../../src/graph/generate";
import { Subject } from "../../src/graph/invariants/subject";
import { Judge } from "../../src/sentence/judge";
import { FAILS, HOLDS, OUTSIDE, Sentence, UNDEFINED } from "../../src/sentence/sentence";
import { cycle, path } from "../graph/invariants/named";
import { root } from "../support/cli";

// bench/statements.ts runs each at its full size.
const LAST = 5;

describe.each(publishedStatements(root))("$name", (statement) => {
  const { given, holds, answer, graph6, vertices } = statement;
  const judge = () => new Judge(new Sentence(given ? [given] : [], holds, { let: statement.let }));

  test.runIf(vertices[0] <= LAST)(`has its answer up to ${LAST} vertices`, () => {
    const [on, failing] = [judge(), []];
    for (let order = vertices[0]; order <= LAST && failing.length === 0; order++) {
      for (const graph of generate({ vertices: order, maxEdges: 7 }))
        if (on.outcome(Subject.of(graph)) >= FAILS) failing.push(`${order}v ${graph.edgeCount}e`);
    }
    expect(failing.sort()[0]).toBe(Number.parseInt(answer, 10) <= LAST ? answer : undefined);
  });

  test.runIf(graph6)("is refuted by the graph that is listed", () => {
    expect(judge().outcome(Subject.of(fromGraph6(graph6)))).toBe(FAILS);
  });
});

test.each([
  [["forest", "all(degree(v) < 2 for v in V)"], "1/0 > 0", OUTSIDE],
  [["1/(edges - 2) > 0", "all(degree(v) < 2 for v in V)"], "true", OUTSIDE],
  [["any(1/(degree(v) - 2) > 0 for v in V)"], "forest", UNDEFINED],
  [["any(degree(v) == 2 for v in V)"], "hamiltonian", FAILS],
  [["forest"], "algebraicConnectivity^2 + spectralRadius^2 == 3", HOLDS],
  [[], "spectralRadius < sqrt(2)", FAILS],
])("questions and compiled parts combine: %j, then %s", (given, holds, outcome) => {
  const sentence = new Sentence(given, holds);
  expect([new Judge(sentence).outcome(Subject.of(path(3))), sentence.judgePlainly(path(3))]).toEqual([
    outcome,
    outcome,
  ]);
});

test("a claim's definitions serve its hypotheses and its conclusion", () => {
  const spec = { id: "a", forAll: graphs({ maxVertices: 4 }), let: ["n = vertices", "even(v) = degree(v) % 2 == 0"] };
  const { statement } = claim({ ...spec, given: "all(even(v) for v in V)", holds: "edges <= n" }).parts[0];
  expect([statement.given({ graph: path(3) }), statement.holds({ graph: cycle(4) })]).toEqual([false, true]);
  expect(() => claim({ ...spec, let: "n = vertices", holds: "true" })).toThrow("let must be a list");
  expect(() => claim({ ...spec, holds: () => true })).toThrow("let needs a formula");
});
