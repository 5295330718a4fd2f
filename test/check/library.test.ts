import { expect, test } from "vitest";
import { claimsOf } from "../support/check";

// From the build: some engines are loaded late, and must share their classes with the rest.
const {
  check,
  claim,
  colouredGraphs,
  conjecture,
  evaluate,
  Graph,
  graphs,
  invariant,
  namedGraph,
  table,
} = require("../../dist/src");

test("conjecture gives what the command gives, here and in a worker", async () => {
  const [holds, given, definition] = ["chromaticNumber <= k", "cliqueNumber <= 2", "k = 2"];
  const flags = ["--given", given, "--let", definition, "--max-vertices", "6", "--jobs", "1"];
  const { claim: printed } = claimsOf(["conjecture", holds, ...flags]);
  const options = { given, let: [definition], maxVertices: 6 };
  expect(JSON.parse(JSON.stringify(await conjecture(holds, options)))).toEqual(printed);
  expect(JSON.parse(JSON.stringify(await conjecture(holds, { ...options, timeout: 600 })))).toEqual(printed);
});

test.each([
  ["chromaticNumbr <= 3", {}, "did you mean chromaticNumber?"],
  ["edges >= 0", { minVertices: 5, maxVertices: 4 }, "--min-vertices 5 is more than --max-vertices 4"],
  ["1 / edges > 0", {}, "has no value on the graph with one vertex"],
  ["edges >= 0", { engine: "sat", keepGoing: true }, "--engine sat cannot count all failures"],
  ["edges >= 0", { engine: "fast" }, "one of auto,"],
  ["edges >= 0", { timeout: "1" }, "a positive number of seconds"],
  ["edges >= 0", { given: () => true }, "a string or a list of strings"],
  ["edges >= 0", { signal: new AbortController() }, "an AbortSignal"],
  [3, {}, "a formula, as a string"],
])("conjecture(%j, %j) rejects", (formula, options, message) =>
  expect(conjecture(formula, options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  }),
);

test("evaluate decides exactly, and rounds only a result", () => {
  const petersen = namedGraph("Petersen");
  const formulas = ["sqrt(2)^2 <= 2", "spectralRadius", "f(edges)", "on(V - V, girth)"];
  expect(formulas.map((text) => evaluate(text, petersen, { let: "f(x) = x / 2" }))).toEqual([true, 3, 7.5, Infinity]);
  expect(evaluate("f(edges)", petersen, { let: "f(x) = x / 3" })).toBe(5);
  expect(evaluate("connected", Graph.of(0, []))).toBe(false);
  expect(() => evaluate("1 / triangles", petersen)).toThrow("it divides by 0");
  expect(() => evaluate("V", petersen)).toThrow("a set of vertices");
  expect(() => evaluate("edges", { graph: petersen })).toThrow("must be a graph");
  expect(() => evaluate("edges", petersen, { signal: AbortSignal.abort() })).toThrow("aborted");
  const endless = invariant({ name: "endless", value: spinning(Infinity, 10) });
  expect(() => evaluate("endless", petersen, { invariants: [endless], timeout: 0.02 })).toThrow("time ran out");
});

/** Takes so long on each graph from a size on, and never yields. */
function spinning(milliseconds, from) {
  return (graph) => {
    if (graph.vertexCount >= from) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    return true;
  };
}

// Each of these would take far longer than a test may, in a single unit.
const slow = invariant({ name: "slow", value: spinning(10, 7) });
const LONG = {
  "a function": { forAll: colouredGraphs({ minVertices: 9, maxVertices: 9, minDegree: 8 }), holds: () => true },
  "an invariant": { forAll: graphs({ minVertices: 12, maxVertices: 12 }), invariants: [slow], holds: "slow" },
  "a formula": {
    forAll: graphs({ minVertices: 25, maxVertices: 25 }),
    given: "cliqueNumber < 4",
    holds: "independenceNumber >= 5",
  },
};

test.each(Object.keys(LONG))("a signal ends the work on %s", async (name) => {
  const result = await check(claim({ id: "long", ...LONG[name] }), {
    signal: AbortSignal.timeout(name === "a formula" ? 400 : 50),
  });
  expect(result).toMatchObject({ verdict: "unknown", reason: expect.stringContaining("cut short"), error: null });
});

test("a time limit ends a hunt between two calls of an invariant", async () => {
  const result = await conjecture("slow", { invariants: [slow], engine: "anneal", minVertices: 20, timeout: 0.1 });
  expect(result.verdict).toBe("unknown");
  expect(evaluate("slow", namedGraph("K3"), { invariants: [slow] })).toBe(true);
});

test("a counterexample that was seen is kept, and no case is run after the end", async () => {
  const stop = new AbortController();
  let calls = 0;
  const holds = () => {
    if (++calls === 2) stop.abort();
    return false;
  };
  const result = await check(claim({ id: "a", ...LONG["a function"], holds }), {
    keepGoing: true,
    signal: stop.signal,
  });
  await new Promise((resolve) => setTimeout(resolve, 10));
  expect([result.verdict, result.minimalIn, calls]).toEqual(["refuted", null, 2]);
});

test("a claim in formulas gives the same in a worker", async () => {
  const forAll = graphs({ connected: true, maxVertices: 6 });
  const mine = claim({
    id: "a",
    source: "here",
    forAll,
    given: ["planar"],
    let: ["n = vertices"],
    holds: "edges < 2 * n",
  });
  expect(await check(mine, { timeout: 600 })).toEqual(await check(mine));
});

test("table gives the same in a worker, and for an invariant of the user's", async () => {
  const options = { max: "edges", given: "girth >= 5", maxVertices: 6, all: true };
  const { rows } = await table(options);
  expect(rows.map(({ value }) => value)).toEqual([0, 1, 2, 3, 5, 6]);
  expect((await table({ ...options, timeout: 600 })).rows).toEqual(rows);
  const invariants = [invariant({ name: "size", value: (graph) => graph.edgeCount })];
  expect((await table({ ...options, max: "size", invariants })).rows).toEqual(rows);
  await expect(table({ max: "1 / edges" })).rejects.toThrow("has no value");
});

test("a signal leaves the rows of a table incomplete", async () => {
  const options = { given: "slow", invariants: [slow], minVertices: 12, signal: AbortSignal.timeout(50) };
  expect((await table(options)).rows.filter(({ complete }) => complete)).toEqual([]);
});
