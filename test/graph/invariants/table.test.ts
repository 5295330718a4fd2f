import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as library from "../../../src";
import { range } from "../../../src/base/subsets";
import { toGraph6 } from "../../../src/formats/graph6";
import { approximately } from "../../../src/formula/numbers/exact";
import { cursorOver, generate } from "../../../src/graph/generate";
import { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { exactValue } from "../../../src/graph/invariants/values";
import { wholeRange } from "../../../src/sentence/box";
import { refutationOf } from "../../../src/sentence/evidence";
import { Judge } from "../../../src/sentence/judge";
import { HOLDS, Sentence } from "../../../src/sentence/sentence";
import { verifyCertificate } from "../../../src/verify/verify";
import { root } from "../../support/cli";
import { valueByDefinition } from "../../support/plain";

const INVARIANTS = STANDARD.invariants.filter(({ name }) => name !== "capacity");
const exported = { ...library };
const small = range(6, 1).flatMap((vertices) => [...generate({ vertices })]);
const larger = fc.sample(
  library.arbitraryGraph({ maxEdges: 26 }).filter(({ vertexCount }) => vertexCount > 6),
  24,
);

/** Takes the path that a graph of more than 32 vertices would. */
const asLarge = (graph: Graph) => Object.assign(Subject.of(graph), { isSmall: false });

function without(graph: Graph, v: number) {
  const kept = graph.edges.filter((edge) => !edge.includes(v));
  return Graph.of(
    graph.vertexCount - 1,
    kept.map(([a, b]) => [a - Number(a > v), b - Number(b > v)]),
  );
}

describe.each(INVARIANTS)("$name", (invariant) => {
  const { name, value, atMost, onDeletion, facts = [] } = invariant;

  test("its tuned forms are its plain definition", () => {
    const isWrongOn = (graph: Graph) => {
      const plain = approximately(valueByDefinition(invariant, graph));
      const [lo, hi] = wholeRange(invariant, graph.vertexCount);
      const subjects = [Subject.of(graph), asLarge(graph)];
      const values = [...subjects.map(value), approximately(exactValue(invariant, subjects[0]))];
      const near = plain === Infinity ? [0, 5] : [plain - 1, plain].filter((k) => k >= 0);
      return (
        plain < lo - 1e-9 ||
        plain > hi + 1e-9 ||
        values.some((each) => each !== plain && !(Math.abs(each - plain) < 1e-11)) ||
        subjects.some((subject) => atMost && near.some((k) => atMost(subject, k) !== plain <= k))
      );
    };
    const graphs = [...small, ...larger.filter(({ edgeCount }) => invariant.cost < 1000 || edgeCount < 14)];
    expect(graphs.filter(isWrongOn).map(toGraph6)).toEqual([]);
  });

  test("it moves under deletion as it declares, and its facts are true", () => {
    const lemmas = facts.map((fact) => new Judge(new Sentence([], fact)));
    const isWrongOn = (graph: Graph) => {
      const whole = value(Subject.of(graph));
      const deleted = onDeletion && graph.vertexCount > 1 ? range(graph.vertexCount) : [];
      return (
        lemmas.some((lemma) => lemma.outcome(Subject.of(graph)) !== HOLDS) ||
        deleted
          .map((v) => value(Subject.of(without(graph, v))))
          .some((less) => less < whole - onDeletion.falls - 1e-9 || less > whole + onDeletion.rises + 1e-9)
      );
    };
    expect(small.filter(isWrongOn).map(toGraph6)).toEqual([]);
  });

  test("verify accepts its value and its witness", () => {
    const sentence = new Sentence([], invariant.domain.kind === "truth" ? `${name} && false` : `${name} < 0`);
    const reasons = small
      .filter((_, i) => i % 3 === 0)
      .map((graph) => verifyCertificate(refutationOf(sentence, graph)).reason);
    expect(reasons.filter((reason) => !/is false \(.*\)\. Not established: minimality\.$/.test(reason))).toEqual([]);
  });

  const spelt = { connected: "isConnected", bipartite: "isBipartite", forest: "isForest" }[name] ?? name;
  test.runIf(spelt in exported)("the library's function gives it, and refuses what is not a graph", () => {
    const graph = small[150];
    // The library lists the components, and a formula counts them.
    const given = (of: Graph) => (name === "components" ? exported[spelt](of).length : exported[spelt](of));
    expect(given(graph)).toBe(
      invariant.domain.kind === "truth" ? value(Subject.of(graph)) === 1 : value(Subject.of(graph)),
    );
    expect(Number(given(Graph.of(0, [])))).toBeGreaterThanOrEqual(0);
    expect(() => exported[spelt]({ graph })).toThrow(`the argument of ${spelt}() must be a graph`);
  });
});

test.each(["cliqueNumber", "independenceNumber"])("%s is the same when it builds on the graph before", (name) => {
  const { value, atMost } = INVARIANTS.find((each) => each.name === name);
  const subject = new Subject();
  const pairs = [];
  for (const cursor = cursorOver({ vertices: 7 }, 1); cursor.next(); ) {
    const both = [subject.follow(cursor, 7), Subject.of(subject.graph)];
    pairs.push({
      family: subject.family,
      answers: both.map((each) => [value(each), ...range(6).map((k) => atMost(each, k))]),
    });
  }
  expect(pairs.some(({ family }) => family > 0)).toBe(true);
  expect(pairs.map(({ answers }) => answers[0])).toEqual(pairs.map(({ answers }) => answers[1]));
});

test("docs/conjectures.md gives each meaning as the table has it", () => {
  const page = readFileSync(join(root, "docs/conjectures.md"), "utf8").replace(/ +/g, " ");
  expect(INVARIANTS.filter(({ name, meaning }) => !page.includes(`| \`${name}\` | ${meaning} |`))).toEqual([]);
});
