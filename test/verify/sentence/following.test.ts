import { expect, test, vi } from "vitest";
import { PlainGraph } from "../../../src/verify/invariants/plain-graph";
import { verifyCertificate } from "../../../src/verify/verify";
import { expectRefusal, invalid, on, valid, words } from "../support";

const LETS = ["small(v) = degree(v) < 3", "below(x) = x < 3", "twice(x) = 2*x"];
/** The triangle abc, with the edge ad. */
const paw = (holds: string, choices: object[] = [], fields = {}) =>
  on("ab ac bc ad", "invariants", { given: [], holds, let: LETS, choices, ...fields });
const vertex = (name: string, vertex: string) => ({ name, vertex });
const map = (text: string) => ({ name: "f", vertexValues: words(text).map(([v, value]) => [v, Number(value)]) });
const SMALL = "all(small(v) for v in V)";

test.each([
  paw(`${SMALL} <=> 1 < 2`, [vertex("v", "a")]),
  paw(`1 < 2 <=> ${SMALL}`, [vertex("v", "a")]),
  paw(`1 < 2 ? ${SMALL} : true`, [vertex("v", "a")]),
  paw(`2 < 1 ? true : ${SMALL}`, [vertex("v", "a")]),
  paw("all(small(v) for v in V if degree(v) > 1)", [vertex("v", "a")]),
  paw("all(adjacent(u, v) for u, v in pairs(V))", [vertex("u", "d"), vertex("v", "b")]),
  paw("all(small(u) == small(v) or degree(u) - degree(v) > 5 for u, v in E)", [vertex("u", "a"), vertex("v", "b")]),
])("the stated choices refute $holds", (certificate) => {
  expect(verifyCertificate(certificate)).toEqual(valid("is false for the stated"));
});

test.each([
  paw("1 < 2 <=> 2 < 3"),
  paw("2 < 1 <=> 3 < 2"),
  paw("1/0 < 1 <=> 3 < 2"),
  paw("1 < 2 ? true : false"),
  paw("1/0 < 1 ? false : false"),
  paw("below(1/0)"),
  paw(SMALL, [vertex("v", "b")]),
  paw("all(false for u, v in pairs(V - {w for w in V if not small(w)}))", [vertex("u", "a"), vertex("v", "b")]),
  paw("all(false for k in 1..Infinity)", [{ name: "k", number: 1 }]),
  paw("all(false for S in subsets(V, 5..6))", [{ name: "S", vertices: ["a"] }]),
  paw("all(false for F in subsets(E))", [{ name: "F", edges: words("ab bd") }]),
  paw("all(false for f in maps(V, 1..2))", [map("a0 b1 c1 d1")]),
  paw("all(false for f in maps(V, 1..2))", [map("a1 b1 c1")]),
  paw("all(false for f in maps(V, 1..Infinity))", [map("a1 b1 c1 d1")]),
  // The term differs when the ends are exchanged, and so has no value.
  paw("all(degree(u) < degree(v) for u, v in E)", [vertex("u", "a"), vertex("v", "d")]),
])("these do not refute $holds (%#)", (certificate) => {
  expect(verifyCertificate(certificate)).toEqual(invalid("is not false"));
});

const MOST = "max(degree(v) for v in V)";
const withTerm = (term: object, holds = `${MOST} < 3`) =>
  paw(holds, [], { terms: [{ term: MOST, value: 3, ...term }] });
const [SUM, SOME] = ["sum(3 for v in V if not small(v))", "max(3 for v in V if small(v))"];

test.each([
  ["is not a string", paw(SMALL, [{ name: 1, vertex: "a" }])],
  ["not a name with one value", paw(SMALL, [{ name: "v", vertex: "a", number: 1 }])],
  ["no use for the choice", paw(SMALL, [{ name: "v", number: 1 }])],
  ["no use for the choice", paw("all(false for S in subsets({1/2}))", [{ name: "S", undefined: [] }])],
  ["is not whole", paw("all(k < 1 for k in 1..2) and false", [{ name: "k", number: 1.5 }])],
  ["is not as stated", withTerm({ value: "3" })],
  ["is not as stated", withTerm({ value: 3 + 4e-9 })],
  ["is not as stated", withTerm({ term: "Infinity" }, "Infinity < 1")],
  ["is not as stated", withTerm({ term: "3", at: [vertex("v", "a")] })],
  ["is not as stated", withTerm({ term: SUM, at: [vertex("v", "a")] }, `${SUM} < 1`)],
  ["is not as stated", withTerm({ term: SOME, at: [vertex("v", "a")] }, `${SOME} < 1`)],
  ["is not as stated", withTerm({ term: "3" }, `${SUM} < 1`)],
  ["is not as stated", withTerm({ term: "V - V" }, "len(V - V) > 1")],
  ["is not as stated", withTerm({ term: "V - V" }, "V - V == V")],
  ["is not as stated", withTerm({ term: "3" }, "any(false for S in subsets(V, 3))")],
  ["is not as stated", withTerm({ term: "2", value: 2 }, "(1 < 3 ? 1 : twice(1/0)) < 1")],
  ["is not as stated", withTerm({ at: [vertex("w", "a")] })],
  ["is not as stated", withTerm({ term: "edges", value: 4 }, "on(complement, edges) > 2")],
  ["is not a number", withTerm({ exactly: "floor(3)" })],
  ["is not a number", withTerm({ exactly: "3 +" })],
])("%s (%#)", expectRefusal);

test("a term may be rounded to nine digits, and need not have an exact form", () => {
  expect(verifyCertificate(withTerm({ value: 3 + 2e-9, at: [vertex("v", "a")] }))).toEqual(valid("is false"));
});

test("a term may lie within a definition", () => {
  expect(verifyCertificate(withTerm({ term: "2*x", value: 6 }, "twice(3) < 1"))).toEqual(valid("is false"));
});

/** As if the steps ran out a thousand times sooner. */
function verifyHastily(certificate: object) {
  const { charge } = PlainGraph.prototype;
  const hasty = vi.spyOn(PlainGraph.prototype, "charge").mockImplementation(function (this: PlainGraph, steps) {
    return charge.call(this, 1000 * steps);
  });
  try {
    return verifyCertificate(certificate);
  } finally {
    hasty.mockRestore();
  }
}

const ENDLESS = "any(sum(f(v) for v in V) % 2 > 1 for f in maps(V, 1..20))";
const PRUNED = "any(all(f(v) > 20 for v in V) for f in maps(V, 1..20))";

test("what the loops cannot finish is tried by backtracking, which may also find the certificate wrong", () => {
  expect(verifyHastily(paw(PRUNED, [], { given: ["1 < 2"] }))).toEqual(valid("is false, by the listed definitions"));
  expect(verifyHastily(paw(PRUNED.replace("> 20", "> 19")))).toEqual(invalid("is not false"));
});

test("what neither can finish is not established, and nor are the choices and terms behind it", () => {
  const { reason } = verifyHastily(
    paw(`${ENDLESS} and true`, [vertex("v", "a")], { terms: [{ term: "x", value: 1 }] }),
  );
  expect(reason).toMatch(/^Established: the graph is as described.*the value of "x"; the choices;.*takes too long/);
});

test("one part that is false refutes a conjunction, though another takes too long", () => {
  const { reason } = verifyHastily(paw(`${ENDLESS} and ${SMALL}`, [vertex("w", "a")]));
  expect(reason).toMatch(/^Established: on this graph .* Not established: the choices; minimality/);
});

test("a spec's own invariant establishes nothing of another graph", () => {
  const certificate = paw("on(complement, mine) > 9", [], { own: { mine: "integer" } });
  expect(verifyCertificate(certificate).reason).toContain("that the graph refutes the sentence");
});
