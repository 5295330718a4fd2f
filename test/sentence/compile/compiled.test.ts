import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { range } from "../../../src/base/subsets";
import { toGraph6 } from "../../../src/formats/graph6";
import { approximately, compare, exact } from "../../../src/formula/numbers/exact";
import { Reader } from "../../../src/formula/read";
import { generate } from "../../../src/graph/generate";
import type { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { Script } from "../../../src/sentence/compile/code";
import { compileNumber, compileTruth } from "../../../src/sentence/compile/compiled";
import { ExactPass } from "../../../src/sentence/exact/pass";
import { FALSE } from "../../../src/sentence/ranges/truths";
import { interpret } from "../../../src/verify/sentence/interpreter";
import { complete, cycle, path } from "../../graph/invariants/named";
import { LETS, quantities, sentences } from "../../support/sentences";

const RUNS = Number(process.env.SENTENCES ?? 40);
const reader = new Reader(STANDARD, LETS);
const upTo = (order: number) => range(order, 1).flatMap((vertices) => [...generate({ vertices })]);
const tiny = upTo(4).filter(({ edgeCount }) => edgeCount < 5);
const small = upTo(5).filter((_, i) => i % 4 === 0);

afterEach(() => vi.restoreAllMocks());

/** Takes the path that a graph of more than 32 vertices would. */
const asLarge = (graph: Graph) => Object.assign(Subject.of(graph), { isSmall: false });

/** Compares on each graph in both layouts, unless either side gives up. */
function expectAgreement(node, graphs: Graph[], agrees: (subject: Subject, plain) => boolean) {
  for (const graph of graphs) {
    try {
      const plain = interpret(node, graph.vertexCount, graph.edges, 200_000);
      for (const subject of [Subject.of(graph), asLarge(graph)])
        expect(agrees(subject, plain), `on ${toGraph6(graph)}, small: ${subject.isSmall}`).toBe(true);
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
    }
  }
}

describe.each([
  ["rational terms", {}, small],
  ["irrationals and eigenvalues", { irrationals: true, eigenvalues: true }, small],
  ["choices", { choices: true }, tiny],
])("the compiled form equals the naive interpreter, with %s", (_, options, graphs) => {
  test("on truths", () => {
    const property = fc.property(sentences(options), (text) => {
      const truth = compileTruth(reader.truth(text), STANDARD);
      expectAgreement(reader.truth(text), graphs, (subject, plain) => truth(subject) === plain);
    });
    fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  });

  test("on numbers, which lie within their error", () => {
    const property = fc.property(quantities(options), (text) => {
      const number = compileNumber(reader.number(text), STANDARD);
      expectAgreement(reader.number(text), graphs, (subject, plain) => {
        const [near, exactly] = [number.approximate(subject), number.exactly(subject)];
        if (plain === undefined) return Number.isNaN(near) && exactly === undefined;
        const [lo, hi] = [near - number.error, near + number.error].map(exact);
        return compare(lo, plain) <= 0 && compare(plain, hi) <= 0 && compare(exactly, plain) === 0;
      });
    });
    fc.assert(property, { numRuns: RUNS / 2, endOnFailure: true });
  });
});

describe("these need no exact pass", () => {
  const graphs = [...generate({ vertices: 6, connected: true })];
  test.each([
    "sum(1/degree(u) + 1/degree(v) for u, v in E) == vertices",
    "sum(degree(v)*m(v) for v in V) == sum(degree(v)^2 for v in V)",
    "floor(averageDegree*vertices/2) == edges and floor(sqrt(edges^2)) == edges",
    "len({m(v) for v in V}) <= len({(m(v) + 1/3)*7 for v in V})",
    "maxDegree + 1 <= eigenvalue(laplacian, 1) <= vertices",
    "on(complement, eigenvalue(laplacian, 1) < vertices)",
    "1 - 2*eigenvalue(adjacency, 1) <= 1 - averageDegree - minDegree and spectralRadius/2 < maxDegree",
    "eigenvalue(weight, 1) < 2",
    "all(sum(count(degree(v) >= i for v in V) for i in -k..40) == 2*edges + (k + 1)*vertices for k in 0..2)",
    "all(sum(count(degree(v) + 33 >= i for v in V) for i in 33..k) == 2*edges + vertices for k in 40..41)",
    "(eigenvalue(normalizedLaplacian, 1) == 2) == bipartite",
    "2^(10*edges) > 3^edges and log(1) == 0",
    "all(degree(v) == vertices - 1 or mean(degree(w) for w in V - closed(v)) > 0 for v in V)",
    "chromaticNumber(lineGraph) == chromaticIndex and independenceNumber(lineGraph) >= matchingNumber",
    "chromaticNumber <= 1 + max(m(v) for v in V)",
    "min(len(S) for S in subsets(V) if dominates(S)) == dominationNumber",
    "count(true for F in subsets(E, 0..2)) == 1 + edges + edges*(edges - 1)/2",
    "edges > 8 or any(all(len(outN(O, v)) <= degeneracy for v in V) and acyclic(O) for O in orientations)",
    "any(all(f(u) != f(v) for u, v in E) for f in maps(V, 1..2)) == bipartite",
  ])("%s", (text) => {
    const exactPass = vi.spyOn(ExactPass.prototype, "on");
    const truth = compileTruth(reader.truth(text), STANDARD);
    expect(graphs.filter((graph) => !truth(Subject.of(graph)) || !truth(asLarge(graph))).map(toGraph6)).toEqual([]);
    expect(exactPass.mock.calls.length).toBe(0);
  });
});

test.each([
  ["0.1*vertices + 0.2*vertices == 0.3*vertices", true],
  ["vertices + 1e-30 > vertices", true],
  ["vertices^40 + 1 == vertices^40", false],
  ["vertices^500 < Infinity", true],
  ["(1/vertices)^500 > 0", true],
  ["sqrt(vertices)*sqrt(vertices) < vertices", false],
  ["floor(sqrt(2^52 + 2^27 + vertices - 3)) == 2^26", true],
  ["0*(1/(vertices - 3)) == 0", undefined],
  ["min(girth - girth, 1/2) < 1", undefined],
  ["(-7) % vertices == 2", true],
])("rounding, overflow and infinity do not decide %s", (text, expected) => {
  expect(compileTruth(reader.truth(text), STANDARD)(Subject.of(path(3)))).toBe(expected);
});

test.each([
  ["sum(distance(u, v) for u, v in pairs(V))", cycle(32), 32 ** 3 / 8],
  ["sum(distance(u, v) for u, v in pairs(V))", cycle(200), 200 ** 3 / 8],
  ["count(len(S) == 1 and connected(V - S) for S in subsets(V, 1))", path(32), 2],
  ["edges(lineGraph)", complete(9), 9 * 28],
  ["max(cliqueNumber(N(v)) for v in V)", complete(40), 39],
  ["eigenvalue(laplacian, 1)", cycle(40), 4],
])("%s is right at the end of a word, and past it", (text, graph, expected) => {
  expect(approximately(compileNumber(reader.number(text), STANDARD).exactly(Subject.of(graph)))).toBe(expected);
});

test("the normalized Laplacian has the interpreter's eigenvalues, with or without isolated vertices", () => {
  for (const index of ["1", "ceil(vertices/2)", "vertices"]) {
    const node = reader.number(`eigenvalue(normalizedLaplacian, ${index})`);
    const number = compileNumber(node, STANDARD);
    expectAgreement(node, small, (subject, plain) => {
      const gap = Math.abs(number.approximate(subject) - approximately(plain));
      return gap <= number.error + 1e-15 && compare(number.exactly(subject), plain) === 0;
    });
  }
});

test("none of the user's words reach the code", () => {
  const define = vi.spyOn(Script.prototype, "define");
  const node = new Reader(STANDARD, ["process(zebra) = degree(zebra)"]).truth(
    'all(process(globalThis) > 0 for globalThis in V) and hasSubgraph("petersen")',
  );
  expect(compileTruth(node, STANDARD)(Subject.of(complete(10)))).toBe(true);
  const text = define.mock.calls.map(([, code]) => code.text).join("\n");
  expect(text).toContain("for (");
  expect(text).not.toMatch(/process|zebra|globalThis|petersen/);
});

test("a site is asked when its fuel runs out, and its answer stands", () => {
  const site = { enter: () => 3, ask: vi.fn(() => -1), leave: vi.fn(), confirm: vi.fn(), truth: FALSE, lo: 0, hi: 0 };
  const node = reader.truth("any(all(v in S or v not in S for S in subsets(V) if len(S & N(v)) >= 0) for v in V)");
  const subject = Subject.of(path(3));
  expect(compileTruth(node, STANDARD, { decider: () => site })(subject)).toBe(false);
  expect(site.ask.mock.calls.map(([, values]) => values)).toEqual([[0], [1], [2]]);
  expect(site.leave).toHaveBeenCalledTimes(3);
  expect(site.confirm.mock.calls).toEqual([[false], [false], [false]]);
});
