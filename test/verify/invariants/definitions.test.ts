import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Graph } from "../../../src";
import { Undecided } from "../../../src/base/errors";
import { range, subsets } from "../../../src/base/subsets";
import { approximately, compare, exact } from "../../../src/formula/numbers/exact";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { plainValue, typeOf } from "../../../src/verify/invariants/definitions";
import { PlainGraph } from "../../../src/verify/invariants/plain-graph";
import { complete, smallGraphs, twoHubs } from "../../support/instances";
import { words } from "../support";

// The tuned forms share no logic with these definitions. Their values are found beforehand, so that each test is quick.

/** With the edges in any order, and their ends too. */
const sample = (vertices: number, edges: number, count: number) =>
  fc
    .sample(fc.shuffledSubarray([...subsets(vertices, 2)], { minLength: edges, maxLength: edges }), count)
    .map((pairs) =>
      Graph.of(
        vertices,
        pairs.map((pair, e) => (e % 2 ? pair : pair.toReversed())),
      ),
    );
const written = (vertices: number, text: string) =>
  Graph.of(
    vertices,
    words(text).map((pair) => pair.map((digit) => parseInt(digit, 36))),
  );

const graphs = [
  ...smallGraphs(5),
  ...sample(6, 6, 15),
  ...sample(6, 10, 15),
  ...sample(7, 10, 10),
  ...sample(8, 9, 10),
];
/** Where a hasty search would go wrong. */
const HARDER = {
  planar: [
    written(7, "56 01 02 03 04 12 13 14 23 24 34"),
    written(6, "05 01 02 03 04 12 13 14 23 24 34"),
    ...sample(7, 13, 40),
    ...sample(9, 16, 40),
    ...sample(12, 19, 30),
  ],
  matchingNumber: sample(10, 11, 40),
  vertexConnectivity: [written(5, "01 02 12 03 04 34"), ...sample(8, 15, 20)],
  edgeConnectivity: [written(8, "01 02 03 12 13 23 45 46 47 56 57 67 04 15"), ...sample(10, 14, 40)],
};

const plainly = (name: string, graph: Graph, steps?: number) =>
  plainValue(name, new PlainGraph(graph.vertexCount, graph.edges, steps));

const INVARIANTS = STANDARD.invariants.filter(({ name }) => name !== "capacity");

describe.each(INVARIANTS)("$name", ({ name, domain, value }) => {
  const cases = [...graphs, ...(HARDER[name] ?? [])].map((graph) => ({ graph, tuned: value(Subject.of(graph)) }));
  const agrees = (found, tuned: number) =>
    !domain.isWhole
      ? compare(found, exact(tuned - 1e-4)) > 0 && compare(found, exact(tuned + 1e-4)) < 0
      : approximately(found) === tuned;

  test("is what its tuned form gives", () => {
    expect(typeOf(name)).toBe(domain.kind);
    const wrong = cases.filter(({ graph, tuned }) => !agrees(plainly(name, graph), tuned));
    expect(wrong.map(({ graph }) => graph.edges.join(" "))).toEqual([]);
  });
});

const LINEAR = ["vertices", "edges", "averageDegree", "minDegree", "maxDegree", "regular", "girth"];

test.each(INVARIANTS.filter(({ name }) => !LINEAR.includes(name)))(
  "$name gives up when its steps run out",
  ({ name }) => {
    expect(() => approximately(plainly(name, twoHubs(3), 0))).toThrow(Undecided);
  },
);

test("the spectral radius is exact", () => {
  expect(range(4, 1).map((n) => compare(plainly("spectralRadius", complete(n)), exact(n - 1)))).toEqual([0, 0, 0, 0]);
});
