import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cliqueNumber, Graph, isConnected, isForest, planar } from "../../src";
import { range } from "../../src/base/subsets";
import { generatingFrom } from "../../src/engines/generate/engine";
import { generate } from "../../src/graph/generate";
import { Subject } from "../../src/graph/invariants/subject";
import { STANDARD } from "../../src/graph/invariants/table";
import { isMet } from "../../src/ledger/tally";
import { Judge } from "../../src/sentence/judge";
import { COUNTEREXAMPLES } from "../../src/sentence/limits";
import { point } from "../../src/sentence/ranges/span";
import { FAILS, HOLDS, Sentence, UNDEFINED } from "../../src/sentence/sentence";
import { steer } from "../../src/sentence/steer";
import { complete, cycle, path } from "../graph/invariants/named";
import { sumOf, unitsOf } from "../support/engine";
import { valueByDefinition } from "../support/plain";

const VERTICES = 6;
const RUNS = 120;

describe("pruned runs equal unpruned ones", () => {
  const all = [...generate({ vertices: VERTICES })].map((graph) => ({ graph, values: new Map() }));
  const named = (truth: boolean) =>
    fc.constantFrom(
      ...STANDARD.invariants
        .filter(({ domain, cost }) => (domain.kind === "truth") === truth && cost < 10_000)
        .map(({ name }) => name),
    );
  const number = named(false);
  const side = fc.oneof(
    { weight: 4, arbitrary: fc.nat(5).map(String) },
    number,
    fc
      .tuple(
        fc.constantFrom("# + 1", "6 - #", "# / 2", "2 * #", "sqrt(#)", "8 / #", "# - girth", "vertices - #"),
        number,
      )
      .map(([form, name]) => form.replace("#", name)),
  );
  const atom = fc.oneof(
    {
      weight: 3,
      arbitrary: fc
        .tuple(number, fc.constantFrom("<", "<=", "==", "!=", ">=", ">"), side)
        .map((parts) => parts.join(" ")),
    },
    fc.tuple(fc.constantFrom("", "!"), named(true)).map((parts) => parts.join("")),
  );
  const formula = fc.oneof(
    atom,
    fc.tuple(atom, fc.constantFrom("&&", "||"), atom).map((parts) => parts.join(" ")),
  );

  /** Every graph, by the plain definitions. */
  function unpruned(sentence: Sentence) {
    const outcomes = all.map(({ graph, values }) => {
      const plainly = (name: string) => {
        if (!values.has(name)) values.set(name, valueByDefinition(STANDARD.named(name), graph));
        return point(values.get(name));
      };
      return sentence.outcomes(plainly);
    });
    const failing = all.filter((_, i) => outcomes[i] === FAILS).map(({ graph }) => graph.edgeCount);
    const cases = failing.length + outcomes.filter((outcome) => outcome === HOLDS).length;
    return outcomes.includes(UNDEFINED) ? "no value" : { cases, failures: failing.length, edges: Math.min(...failing) };
  }

  async function pruned(sentence: Sentence, conclusionPrunesFrom: number) {
    const question = { sentence, minVertices: VERTICES, maxVertices: VERTICES };
    try {
      const total = sumOf(await unitsOf(generatingFrom(conclusionPrunesFrom), question));
      const { cases, failures, failure } = total;
      return {
        cases: conclusionPrunesFrom > VERTICES ? cases : isMet(total),
        failures,
        edges: failure?.rank[1] ?? Infinity,
      };
    } catch ({ message }) {
      return /has no value/.test(message) ? "no value" : message;
    }
  }

  test("over random formulas", async () => {
    let narrowed = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(formula, { maxLength: 2 }), formula, async (given, holds) => {
        const sentence = new Sentence(given, holds);
        const expected = unpruned(sentence);
        expect(await pruned(sentence, Infinity)).toEqual(expected);
        expect(await pruned(sentence, 1)).toEqual(
          expected === "no value" ? expected : { ...expected, cases: expected.cases > 0 },
        );
        if (steer(sentence, VERTICES, COUNTEREXAMPLES).words.length > 0) narrowed++;
      }),
      { numRuns: RUNS },
    );
    expect(narrowed).toBeGreaterThan(RUNS / 2);
  });
});

test.each([
  [["girth >= 5"], "edges <= 2 * vertices", { minGirth: 5, minEdges: 25 }],
  [[], "cliqueNumber >= 3 || independenceNumber >= 5", { minGirth: 4, maxIndependenceNumber: 4 }],
  [
    ["regular && maxDegree == 3", "edgeConnectivity >= 2"],
    "chromaticIndex <= 3",
    { connected: true, minDegree: 3, maxDegree: 3 },
  ],
  [["chromaticNumber <= 2 && diameter < 5"], "forest", { bipartite: true, connected: true }],
  [["planar"], "hamiltonian", { maxEdges: 30, hereditary: expect.any(Function) }],
  [[], "hamiltonian", { maxEdges: 66, connected: false, hereditary: undefined }],
])("%j and not %s steer the generator", (given, holds, bounds) => {
  expect(steer(new Sentence(given, holds), 12, COUNTEREXAMPLES).classes).toMatchObject([bounds]);
});

describe("the judge", () => {
  const outcome = (holds: string, graph: Graph) => new Judge(new Sentence([], holds)).outcome(Subject.of(graph));

  test("asks only what the formula needs", () => {
    const judge = new Judge(new Sentence(["edges > 5"], "chromaticNumber <= 3"));
    expect([judge.outcome(Subject.of(complete(6))), judge.known.chromaticNumber]).toEqual([FAILS, [4, 6]]);
    judge.outcome(Subject.of(path(6)));
    expect(judge.known).toEqual({ edges: [5, 5], chromaticNumber: [1, 6] });
  });

  test.each([
    ["spectralRadius == 2", cycle(7), HOLDS],
    ["spectralRadius < 2", cycle(500), FAILS],
    ["spectralRadius == (1 + sqrt(5)) / 2", path(4), HOLDS],
    ["spectralRadius < (1 + sqrt(5)) / 2 + 1 / 10**30", path(4), HOLDS],
    ["spectralRadius <= (1 + sqrt(5)) / 2 - 1 / 10**30", path(4), FAILS],
    ["spectralRadius**2 == 2 + sqrt(3) && floor(spectralRadius**2 - sqrt(3)) == 2", path(11), HOLDS],
  ])("settles %s exactly", (holds, graph, expected) => {
    expect(outcome(holds, graph)).toBe(expected);
  });

  test("names the graph on which it gives up", () => {
    expect(() => outcome("3^(10^9) > edges", cycle(3))).toThrow(/too many .*; the graph in doubt has the graph6 "Bw"/);
    expect(() => outcome("3^(10^9) > edges", path(40))).toThrow(/in doubt has 40 vertices and 39 edges/);
  });

  test("settles a tie on a large graph with little symmetry", () => {
    const tails = [
      [1, 300],
      [298, 301],
    ];
    expect(outcome("spectralRadius == 2", Graph.of(302, [...path(300).edges, ...tails]))).toBe(HOLDS);
  });
});

describe("in a spec", () => {
  // Engines are loaded with `require`, so whole runs use the built code.
  const { check, claim, colouredGraphs, graphs, hasSafeOrientation } = require("../../dist/src");
  const run = (fields: object, options = {}) => check(claim({ id: "c", ...fields }), options);

  test("Hong's bound holds, and is attained by just the stars and complete graphs", async () => {
    const forAll = graphs({ connected: true, maxVertices: 6 });
    const bound = "sqrt(2 * edges - vertices + 1)";
    expect(await run({ forAll, holds: `spectralRadius <= ${bound}` })).toMatchObject({
      verdict: "checked",
      graphs: 143,
    });
    expect(await run({ forAll, holds: `spectralRadius < ${bound}` }, { keepGoing: true })).toMatchObject({
      verdict: "refuted",
      failures: 10,
    });
  });

  test("formulas and functions mix, and give the same", async () => {
    const forAll = graphs({ maxVertices: 6, minDegree: 1 });
    const results = [];
    for (const given of [
      "cliqueNumber <= 2",
      ["cliqueNumber < 3", "vertices > 0"],
      ({ graph }) => cliqueNumber(graph) <= 2,
    ]) {
      for (const holds of ["forest", ({ graph }) => isForest(graph)]) {
        const { graphs, failures, counterexample } = await run({ forAll, given, holds }, { keepGoing: true });
        results.push([graphs, failures, counterexample.facts.vertices, counterexample.facts.edges]);
      }
    }
    expect(results).toEqual(range(6).map(() => [37, 18, 4, 4]));
  });

  test("a formula may be the hypothesis of a claim about colourings", async () => {
    const by = async (options, given) =>
      (
        await run({
          forAll: colouredGraphs({ maxVertices: 5, maxGreen: 3, ...options }),
          given,
          holds: hasSafeOrientation,
        })
      ).cases;
    expect(await by({}, "girth >= 4")).toBe(await by({ minGirth: 4 }, undefined));
  });

  test("where the conclusion prunes everything, the hypotheses must still be met by something", async () => {
    const forAll = graphs({ minVertices: 14, maxVertices: 14 });
    const holds = "cliqueNumber >= 3 || independenceNumber >= 5";
    expect(await run({ forAll, given: "connected", holds })).toMatchObject({
      verdict: "checked",
      graphs: 0,
      scope: expect.stringContaining("graphs that cannot refute it may go uncounted"),
    });
    expect(await run({ forAll, given: "girth >= 7 && minDegree >= 3", holds })).toMatchObject({
      verdict: "unknown",
      reason: "no case met the hypotheses",
    });
  });

  test("arithmetic with no value is an error that shows the graph", async () => {
    const { error } = await run({ forAll: graphs(), holds: "diameter - radius <= radius" });
    expect(error).toMatchObject({ blame: "spec", input: { facts: { vertices: 2, edges: 0 } } });
  });

  test("hereditary prunes to what where filters, and minGirth: Infinity leaves the forests", async () => {
    const count = async (options) =>
      (await run({ forAll: graphs({ maxVertices: 7, ...options }), holds: () => true })).graphs;
    expect(await count({ hereditary: planar })).toBe(1015);
    expect([await count({ minGirth: Infinity }), await count({ hereditary: isForest })]).toEqual([79, 79]);
  });

  test.each([isConnected, (graph) => graph.vertexCount >= 3, (graph) => graph.edgeCount !== 7])(
    "a test that is not hereditary is refused: %#",
    async (hereditary) => {
      await expect(run({ forAll: graphs({ hereditary }), holds: "edges >= 0" })).rejects.toThrow(
        "must stay true when a vertex is deleted",
      );
    },
  );

  test.each([
    [() => graphs(9), "takes named fields"],
    [() => graphs({ connected: "yes" }), "connected must be true or false"],
    [() => graphs({ where: 3 }), "where must be a function"],
    [() => graphs({ hereditary: "planar" }), "hereditary must be a function"],
    [() => graphs({ maxDegree: Infinity }), "must be a whole number"],
    [() => claim({ id: "c", forAll: graphs(), holds: "cliquenumber < 3" }), "write cliqueNumber"],
    [() => claim({ id: "c", forAll: graphs(), holds: "chi < 3" }), "write chromaticNumber"],
    [() => claim({ id: "c", forAll: graphs(), given: [3], holds: "planar" }), "must hold only formulas"],
  ])("a slip is refused: %#", (build, cause) => {
    expect(build).toThrow(cause);
  });
});
