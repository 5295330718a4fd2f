import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Reader } from "../../../src/formula/read";
import { generate } from "../../../src/graph/generate";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { compileTruth } from "../../../src/sentence/compile/compiled";
import { ExactPass } from "../../../src/sentence/exact/pass";
import { exactly } from "../../support/exact";

const LETS = [
  "n = vertices",
  "d(v) = degree(v)",
  "a(k) = eigenvalue(adjacency, k)",
  "mu(k) = eigenvalue(laplacian, k)",
  "q(k) = eigenvalue(signlessLaplacian, k)",
  "third(u, v) = adjacent(u, v) ? 1/3 : 0",
  "R = sum(1/sqrt(d(u)*d(v)) for u, v in E)",
];
const reader = new Reader(STANDARD, LETS);
const compiled = (text: string) => compileTruth(reader.truth(text), STANDARD);
const connected = [...generate({ vertices: 5, connected: true })];

afterEach(() => vi.restoreAllMocks());

test.each([
  "R == n/2 - sum((1/sqrt(d(u)) - 1/sqrt(d(v)))^2 for u, v in E)/2",
  "sum(d(u)^(1/3) + d(v)^(1/3) for u, v in E) == sum(d(v)^(4/3) for v in V)",
  "sum(log(d(u)*d(v)) for u, v in E) == sum(d(v)*log(d(v)) for v in V)",
  "sum(abs(a(k)) for k in 1..n) == 2*sum(a(k) for k in 1..n if a(k) > 0)",
  "sum((mu(k) - 2*edges/n)^2 for k in 1..n) == 2*edges + sum((d(v) - 2*edges/n)^2 for v in V)",
  "all(mu(k) + on(complement, mu(n - k)) == n for k in 1..n - 1)",
  "on(lineGraph, a(1)) == q(1) - 2",
  "bipartite => a(1)/a(n) == -1 and sum(sqrt(mu(k)) for k in 1..n) == sum(sqrt(q(k)) for k in 1..n)",
  "tree => n*sum(1/mu(k) for k in 1..n - 1) == sum(distance(u, v) for u, v in pairs(V))",
])("an identity needs no exact pass: %s", (text) => {
  const [holds, exactPass] = [compiled(text), vi.spyOn(ExactPass.prototype, "on")];
  expect(connected.every((graph) => holds(Subject.of(graph)))).toBe(true);
  expect(exactPass.mock.calls.length).toBe(0);
});

const TERMS = [
  "R",
  "R^2",
  "a(1)",
  "a(n)",
  "a(1)*a(2)",
  "1/a(1)",
  "a(1)/a(n)",
  "mu(1)",
  "q(1)",
  "sqrt(mu(1))",
  "sqrt(q(1))",
  "exp(a(2))",
  "on(complement, mu(n - 1))",
  "sum(on(V - {v}, a(1)) for v in V)",
  "n*max(on(V - {v}, a(1)) for v in V)",
  "sum(a(k) for k in 1..n if a(k) > 0)",
  "sum(a(k)^2 for k in 1..n if a(k) > 0)",
  "sum(k*a(k) for k in 1..n)",
  "sum(a(k)^j for k in 1..n for j in 1..3)",
  "sum(mu(k)^(-2) for k in 1..n - 1)",
  "sum(eigenvalue(third, k)^2 for k in 1..n)",
  "sum(sqrt(d(v) + sqrt(2))/(1 + sqrt(d(v))) for v in V)",
];

// The small factor hides the difference from floating point, so a wrong cancellation or a wrong fraction would decide it.
test("what cancels is equal, and what is rounded is rational", () => {
  const term = fc.constantFrom(...TERMS);
  const graphs = fc.shuffledSubarray(connected, { minLength: 3, maxLength: 3 });
  const property = fc.property(term, term, fc.constantFrom("+", "-"), graphs, (x, y, sign, some) => {
    const text = `((${x} ${sign} (${y})) + 2^46 <= 2^46) == (floor(12*(${x})) < 12*(${x}))`;
    const [holds, truth] = [compiled(text), exactly(text, LETS)];
    expect(some.map((graph) => holds(Subject.of(graph)))).toEqual(some.map(truth));
  });
  fc.assert(property, { numRuns: Number(process.env.SENTENCES ?? 15) });
});

test.each([
  "R*2^52*2^52 + 1 == R*2^52*2^52",
  "R/3^30/5^20 + R == R",
  "a(1) + 1e-15 == a(1)",
  "all(sqrt(2^50 + d(v)) == 2^25 for v in V)",
])("a near miss is no tie: %s", (text) => {
  const holds = compiled(text);
  expect(connected.slice(0, 4).some((graph) => holds(Subject.of(graph)))).toBe(false);
});
