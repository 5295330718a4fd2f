import { expect, test } from "vitest";
import { Graph } from "../../../src/graph/graph";
import { Sentence } from "../../../src/sentence/sentence";
import { path } from "../../graph/invariants/named";
import { LETS } from "../../support/sentences";

const [ONE, TWO, PATH] = [Graph.of(1, []), Graph.of(2, []), path(3)];

test.each([
  [
    "independenceNumber <= vertices - edges/maxDegree",
    ONE,
    /^edges\/maxDegree has no value on the graph with one vertex: it divides by 0. Add --given "maxDegree != 0", or start at --min-vertices 2$/,
  ],
  ["(edges/0)**0 == 1", ONE, /^\(edges\/0\) has no value .* No graph gives it one$/],
  ["all(m(x) > 0 for x in V)", TWO, /^mean\(.*\(graph6: A\?\), at v = 0: it is a mean over nothing/],
  [
    "sum(sqrt(1 - degree(v)) for v in V) > 0",
    PATH,
    /at v = 1: it is the root of −1. Take it only if "1 - degree\(v\) >= 0"/,
  ],
  ["max(degree(u) - degree(v) for u, v in E) > 0", PATH, /exchanged.*"for u in V for v in N\(u\)"$/],
  ["0 < girth - girth < 1", PATH, /^girth - girth has no value .* ∞ − ∞/],
  ["eigenvalue(distance, 1) > 0", TWO, /--given connected$/],
  ["eigenvalue(adjacency, 2) > 0", ONE, /its index is 2.*--min-vertices 2$/],
  ["on(complement, log(edges - 1)) > 0", PATH, /log\(edges - 1\) has none on the other graph/],
  ["all(on(N(v), degree(v)) > 0 for v in V)", PATH, /a vertex that the other graph lacks/],
])("%s names what has no value", (holds, graph, message) => {
  expect(new Sentence([], holds, { let: LETS }).noValue(graph).message).toMatch(message);
});
