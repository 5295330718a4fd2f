import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/cli";

const built = (path) => require(join(root, "dist/src", path));
const { askedBy } = built("check/conjecture-claim");
const { isBriefOnEach } = built("check/executors");
const { suiteOf } = built("check/suite");
const { newLedger, WHOLE } = built("ledger/ledger");
const { resultsOf } = built("report/results");
const { handingOver } = built("run/handover");
const { localExecutor } = built("run/local");
const { run } = built("run/run");

const settings = { keepGoing: false, seed: 1 };
const executor = () => localExecutor(suiteOf([askedBy("radius <= diameter", { maxVertices: 6 }).claim()], settings));

async function graphsCheckedBy(executor) {
  const ledger = newLedger({ settings, plan: executor.plan, shard: WHOLE });
  await run(ledger, executor, { signal: new AbortController().signal });
  await executor.close();
  const [{ verdict, graphs }] = resultsOf(ledger);
  return verdict === "checked" && graphs;
}

test("a run that changes hands within a size counts each graph once, and closes the second executor", async () => {
  const [first, second, did] = [executor(), executor(), new Set()];
  let handOver: (value: unknown) => void;
  const ready = new Promise((resolve) => {
    handOver = resolve;
  });
  const next = {
    ...second,
    run: (...call) => did.add("run") && second.run(...call),
    close: async () => did.add("close"),
  };
  let started: Promise<unknown>;
  const run = async (task, ...rest) => {
    if (task.stage === 5 && task.unit === 3) {
      handOver(next);
      await started;
    }
    return first.run(task, ...rest);
  };
  let both: unknown;
  started = new Promise((resolve) => {
    both = handingOver({ ...first, run }, 0, () => ready.finally(() => resolve(undefined)));
  });
  expect([await graphsCheckedBy(both), [...did]]).toEqual([208, ["run", "close"]]);
});

test.each([
  ["cannot start", () => Promise.reject(new Error("no room"))],
  ["is still starting", (signal) => new Promise((_, reject) => signal.addEventListener("abort", reject))],
])("the first executor finishes if the second %s", async (_, start) => {
  expect(await graphsCheckedBy(handingOver(executor(), 0, start))).toBe(208);
});

test.each([
  ["spectralRadius <= sqrt(2*edges)", true],
  ["max(degree(u) + degree(v) for u, v in E) <= 2*maxDegree", true],
  ["any(forest(V - S) for S in subsets(V))", false],
  ["sum(i for i in 1..10^9) > edges", false],
  ["sum(sqrt(degree(v)) for v in V) <= edges", false],
  ["sum(1 for a in V for b in V for c in V for d in V for e in V for f in V for g in V) > 0", false],
  ["sum(len({a, b, c, d, e, f}) for a, b in pairs(E) for c, d in pairs(E) for e, f in pairs(E)) > 0", false],
  ["sum((1 + 1/(degree(u) + degree(v)))^1000 for u, v in E) > 1", false],
  ["sum(1/(1e900 + degree(v)) for v in V for w in V) < 1", false],
  ["(1 + 1/vertices)^(999*edges) > 1", false],
  ["on(lineGraph, on(lineGraph, hamiltonian))", false],
])("%s may run in the main thread: %s", (formula, isBrief) => {
  const ofTable = (options) => built("check/table-claim").askedBy(options);
  for (const asked of [askedBy(formula, {}), ofTable({ by: formula }), ofTable({ given: formula })])
    expect(isBriefOnEach(asked.claim().claim.parts[0].statement)).toBe(isBrief);
});
