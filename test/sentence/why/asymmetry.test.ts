import { expect, test } from "vitest";
import { claim } from "../../../src/claim/claim";
import { graphs } from "../../../src/claim/scopes/graphs";

const LETS = ["first(F) = sum(degree(u) for u, v in F)", "m(v) = mean(degree(w) for w in N(v))"];
const read = (holds: string) => claim({ id: "mine", forAll: graphs(), let: LETS, given: "regular", holds });

test.each([
  "sum(degree(u) for u, v in E) > 0",
  "true or max(m(u)/degree(v) for u, v in E) > 0",
  "any(degree(u) > degree(v) for u, v in E)",
  "count(true for u, v in E if degree(u) == 1) > 0",
  "all(first(incident(w)) > 0 for w in V)",
  "all(0 <= sum(k*degree(u) + degree(v) for u, v in pairs(V)) < 99 for k in 1..2)",
  "all(all(len(N(u) & S) > 0 for u, v in pairs(S)) for S in subsets(V))",
  "on(complement, first(E)) > 0",
  "all(a < b for a, b in pairs(1..3))",
])("%s is refused before any search", (holds) => {
  expect(() => read(holds)).toThrow(/changes when \w and \w are exchanged.*To take both orders.*\n.*\n +\^+$/);
});

test.each([
  "sum(degree(u)*(degree(v) + 1) + degree(v) for u, v in E) > 0",
  "sum(degree(u) > degree(v) ? degree(u) : degree(v) for u, v in E) > 0",
  "sum(degree(u) for u, v in E if degree(u) == degree(v)) > 0",
  "all(sum(k*degree(u) + degree(v) for u, v in E) > 0 for k in 1..2 if k == 1)",
])("%s is symmetric, though not by its form", (holds) => {
  expect(read(holds).parts).toHaveLength(1);
});
