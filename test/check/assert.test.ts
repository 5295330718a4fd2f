import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import {
  arbitraryGraph,
  assertHolds,
  check,
  claim,
  colouredGraphs,
  complement,
  each,
  Graph,
  graphs,
  integers,
  sampled,
} from "../../src";
import { verifyCertificate } from "../../src/verify/verify";
import { scratch } from "../support/cli";

const on = (holds, forAll = graphs({ maxVertices: 4 }), id = "mine") => claim({ id, forAll, holds });
const rejection = (...given) =>
  assertHolds(...given).then(
    () => expect.unreachable("it passed"),
    (error) => error,
  );
const pasted = ({ message }) => new Function("Graph", `return (${message.split("\n")[1]})`)(Graph);

expect.extend({ toBeSparse: (graph) => ({ pass: graph.edgeCount < 3, message: () => "it is dense" }) });

test.each([
  ["vitest", (graph) => expect(graph.edgeCount).toBeLessThan(3)],
  ["vitest, which prints the graph", (graph) => graph.edgeCount < 3 || expect(graph).toEqual(Graph.of(1, []))],
  ["an added matcher", (graph) => expect(graph).toBeSparse()],
  ["a promise", (graph) => expect(Promise.resolve(graph.edgeCount)).resolves.toBeLessThan(3)],
  ["chai", (graph) => expect(graph.edgeCount).to.be.below(3)],
  ["node:assert", (graph) => assert.ok(graph.edgeCount < 3)],
  [
    "jest",
    (graph) => {
      if (graph.edgeCount >= 3) throw Object.assign(new Error("\x1b[2mdense\x1b[22m"), { matcherResult: {} });
    },
  ],
])("a failed assertion of %s is a counterexample, and the cause", async (_, assertOn) => {
  const thrown = new Set();
  const sparse = on(async ({ graph }) => {
    try {
      await assertOn(graph);
    } catch (error) {
      thrown.add(error);
      throw error;
    }
    return true;
  });
  const result = await check(sparse);
  expect(result).toMatchObject({
    verdict: "refuted",
    error: null,
    counterexample: { facts: { vertices: 3, edges: 3 } },
  });
  expect(result.reason).toMatch(/^[^\p{Cc}]+(\n|$)/u);
  const error = await rejection(sparse);
  expect(thrown).toContain(error.cause);
  expect(pasted(error).toGraph6()).toBe("Bw");
});

test("a conclusion that asserts need return nothing, and any other must", async () => {
  await assertHolds(on(({ graph }) => expect(graph.girth).toBeGreaterThan(2)));
  await assertHolds(on(async ({ graph }) => assert.equal(graph.edges.length, graph.edgeCount)));
  await expect(assertHolds(on(({ graph }) => void (graph.girth > 9)))).rejects.toThrow("is a return missing?");
});

test("a strict comparison of graphs does not see that one is watched", () =>
  assertHolds(on(({ graph }) => assert.deepEqual(Graph.of(graph.vertexCount, graph.edges), graph))));

test("a case that returns false does not take the reason of one that threw", async () => {
  const forAll = sampled("n", fc.integer({ min: 0, max: 1000 }));
  const error = await rejection(on((n) => expect(n).toBeLessThan(20) && n < 10, forAll));
  expect([pasted(error), error.cause]).toEqual([10, undefined]);
});

test("any other throw is a mistake, and so is an assertion in the hypothesis", async () => {
  const slip = new TypeError("oops");
  const throwing = on(() => assert.fail(slip));
  expect(await check(throwing)).toMatchObject({ verdict: "unknown", error: { blame: "spec" } });
  const error = await rejection(throwing);
  expect(error.message).toMatch(/a mistake in its code: oops\nThe case was:\n {2}Graph.of\(1, \[\]\)/);
  expect(error.cause).toBe(slip);
  const given = claim({ id: "mine", forAll: graphs(), given: () => assert.ok(false), holds: () => true });
  expect((await check(given)).verdict).toBe("unknown");
});

test("what is no pass rejects", async () => {
  const fields = { id: "mine", forAll: graphs({ maxVertices: 3 }), holds: () => true };
  await expect(assertHolds(claim({ ...fields, given: () => false }))).rejects.toThrow("no case met the hypotheses");
  await expect(assertHolds(claim({ ...fields, expected: "cited" }))).rejects.toThrow("only cited");
  await expect(assertHolds(claim(fields), { signal: AbortSignal.abort() })).rejects.toThrow("cut short");
  await expect(assertHolds(claim({ ...fields, expected: "refuted", holds: "edges < 3" }))).rejects.toThrow("edges = 3");
  await expect(assertHolds(fields)).rejects.toThrow("build it with claim");
  await expect(assertHolds(claim(fields), { failure: "x" })).rejects.toThrow("did you mean failures?");
});

test.each([
  ["the order of the edges", ({ edges }) => edges.length < 2 || Math.max(...edges[0]) <= Math.max(...edges[1])],
  ["the order of an edge's ends", ({ edges }) => edges.every(([u, v]) => u < v)],
  ["the labelling", (graph) => graph.edgeCount !== 1 || graph.vertexCount < 3 || graph.degree(1) === 1],
])("a failure that depends on %s fails again when it is pasted, or read from JSON", async (_, isRight) => {
  const fussy = on(({ graph }) => isRight(graph));
  const graph = pasted(await rejection(fussy));
  expect([isRight(graph), graph.vertexCount <= 3]).toEqual([false, true]);
  expect(Graph.fromJson((await check(fussy)).counterexample.graph)).toEqual(graph);
});

const PAIRS = sampled("pairs", fc.tuple(arbitraryGraph(), fc.nat()));

test.each([
  ["graphs", graphs({ maxVertices: 5 }), ({ graph }) => graph.girth !== 5],
  ["colourings", colouredGraphs({ maxVertices: 3 }), ({ green }) => green.length < 2],
  ["integers", integers({ n: { min: 0, max: 9 } }), ({ n }) => n !== 7],
  ["a list", each("words", ["a", "b", "c"]), (word) => word !== "b"],
  ["samples", PAIRS, ([graph, n]) => graph.edgeCount < 1 || n < 5],
])("a failure among %s is saved once, and tried first", async (_, forAll, isRight) => {
  const failures = join(scratch(), "failures");
  await assertHolds(
    on(() => true, forAll),
    { failures },
  );
  expect(readdirSync(join(failures, ".."))).toEqual([]);

  const first = await rejection(on(isRight, forAll), { failures });
  const holds = vi.fn(isRight);
  const again = await rejection(on(holds, forAll), { failures, maxVertices: 1 });
  const [file, ...others] = readdirSync(failures);
  expect([others, again.message.includes(file)]).toEqual([[], true]);
  expect(holds.mock.results.every(({ value }) => value === false)).toBe(true);
  expect(holds.mock.calls[0][0]).toEqual(forAll.kind === "graphs" ? { graph: pasted(first) } : pasted(first));
  expect(verifyCertificate(JSON.parse(readFileSync(join(failures, file), "utf8"))).valid).toBe(true);
  await assertHolds(
    on(() => true, forAll),
    { failures },
  );
});

test("a saved failure refutes no claim whose scope leaves it out", async () => {
  const [failures, noSquare] = [scratch(), ({ graph }) => graph.girth !== 4];
  await rejection(on(noSquare), { failures });
  await assertHolds(on(noSquare, graphs({ maxVertices: 3 }), "another"), { failures });
  await assertHolds(on(noSquare, graphs({ maxVertices: 4, minGirth: 5 })), { failures });
  await rejection(
    on(({ n }) => n < 7, integers({ n: { min: 0, max: 9 } })),
    { failures },
  );
  await assertHolds(
    on(({ n }) => n < 7, integers({ n: { min: 0, max: 6 } })),
    { failures },
  );
});

test("what cannot be saved or read back is said", async () => {
  const failures = scratch();
  const error = await rejection(
    on(() => false, each("maps", [new Map([[1, 2n]])])),
    { failures },
  );
  expect([pasted(error), readdirSync(failures)]).toEqual([new Map([[1, 2n]]), []]);
  expect(error.message).toContain("It is not saved");
  writeFileSync(join(failures, "torn.json"), "{");
  await expect(
    assertHolds(
      on(() => true),
      { failures },
    ),
  ).rejects.toThrow("torn.json: cannot replay");
});

test("calls may overlap, and need no real timers", async () => {
  vi.useFakeTimers();
  const bounds = [1, 3, 6].map((most) => on(({ graph }) => expect(complement(graph).edgeCount).toBeLessThan(most)));
  const errors = await Promise.all(bounds.map((each) => rejection(each))).finally(vi.useRealTimers);
  expect(errors.map(({ cause }) => cause.message)).toEqual([1, 3, 6].map((n) => `expected ${n} to be less than ${n}`));
});
