import { afterEach, expect, test, vi } from "vitest";
import { Reader } from "../../../src/formula/read";
import { generate } from "../../../src/graph/generate";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { compileTruth } from "../../../src/sentence/compile/compiled";
import { ExactPass } from "../../../src/sentence/exact/pass";
import { exactly } from "../../support/exact";

const LETS = ["mu(k) = eigenvalue(laplacian, k)", "a(k) = eigenvalue(adjacency, k)", "third(u, v) = u == v ? 1/3 : 0"];
const graphs = [...generate({ vertices: 5 })];
const compiled = (text: string) => compileTruth(new Reader(STANDARD, LETS).truth(text), STANDARD);

afterEach(() => vi.restoreAllMocks());

test.each([
  "all(sum(mu(i) for i in 1..k) <= sum(count(degree(v) >= i for v in V) for i in 1..k) for k in 0..vertices)",
  "sum(mu(k) for k in 1..vertices)/3 == edges/3 + edges/3",
  "sum(a(k)^3 - 2*a(k)*a(k) for k in 1..vertices) == 6*triangles - 4*edges",
])("a trace ties with no exact pass: %s", (text) => {
  const holds = compiled(text);
  const exactPass = vi.spyOn(ExactPass.prototype, "on");
  const connected = [...generate({ vertices: 5, connected: true })];
  expect(connected.every((graph) => holds(Subject.of(graph)))).toBe(true);
  expect(exactPass).not.toHaveBeenCalled();
});

test.each([
  "sum(a(k) for k in 2..vertices)",
  "sum(mu(k) for k in 1..vertices - 2)",
  "sum(k*a(k) for k in 1..vertices)",
  "sum(a(k)*mu(k) for k in 1..vertices)",
  "sum(a(k)^2*(1/3) for k in 1..vertices)",
  "sum((mu(k) + 1)^(-1) for k in 1..vertices)",
  "sum(eigenvalue(third, k) for k in 1..vertices)",
])("a sum that is no trace is not rounded: %s", (sum) => {
  const text = `${sum} == floor(${sum})`;
  const [holds, truth] = [compiled(text), exactly(text, LETS)];
  expect(graphs.map((graph) => holds(Subject.of(graph)))).toEqual(graphs.map(truth));
});
