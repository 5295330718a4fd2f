import { expect, test } from "vitest";
import { check, claim, each, graphs, storesEverySet } from "../../../../src";
import { range } from "../../../../src/base/subsets";
import { suiteOf } from "../../../../src/check/suite";
import { newLedger, WHOLE } from "../../../../src/ledger/ledger";
import { stepsOf } from "../../../../src/paper/schemes/probes/steps";
import { resultsOf } from "../../../../src/report/results";
import { localExecutor } from "../../../../src/run/local";
import { run } from "../../../../src/run/run";
import { blocks, examine, rowsAndColumns } from "./support";

async function hunted(...schemes) {
  const holds = storesEverySet(({ i }) => schemes[i]);
  const mine = claim({
    id: "mine",
    forAll: each(
      "some schemes",
      range(schemes.length).map((i) => ({ i })),
    ),
    holds,
  });
  const settings = { keepGoing: false, seed: 1, engine: "anneal", rounds: 2 };
  const executor = localExecutor(suiteOf([{ claim: mine, file: "code", named: true }], settings));
  const ledger = newLedger({ tool: "", settings, plan: executor.plan, shard: WHOLE });
  await run(ledger, executor, { signal: new AbortController().signal });
  return resultsOf(ledger)[0];
}

test("a hunt that finds nothing decides nothing", async () => {
  const { verdict, reason } = await hunted(blocks(3), blocks(4, { store: rowsAndColumns(4) }));
  expect([verdict, reason]).toEqual(["unknown", expect.stringContaining("cannot show that there is none")]);
});

test("what a hunt finds is shrunk, and is not called minimal", async () => {
  const { counterexample, minimalIn } = await hunted(blocks(3), blocks(40, { maxSize: 30 }));
  expect([counterexample.kind, counterexample.values, minimalIn]).toEqual(["scheme-unstorable", { i: 1 }, null]);
  expect(counterexample.set).toHaveLength(2);
});

test("a hunt tests a store, hands it ascending sets, and looks beyond those that are listed", async () => {
  const store = (set) => {
    expect(set).toEqual(set.toSorted((x, y) => x - y));
    return set.includes(7) && set.includes(11) ? set.slice(1) : set;
  };
  const vector = { universe: 30, maxSize: 4, bits: 30, probes: 1, query: (x, probe) => probe(x), store, sets: [[7]] };
  expect(await examine(vector)).toMatchObject({
    verdict: "checked",
    scope: expect.stringContaining("only the sets that"),
  });
  expect((await hunted(vector)).counterexample).toMatchObject({ kind: "scheme-misstored", set: [7, 11] });
});

test("hunts join only the long steps of a scheme with too many sets, and end one whose sets cannot be numbered", () => {
  const plan = (universe, maxSize) =>
    stepsOf({ universe, maxSize, bits: 0 }).map(({ pieces, hunts }) => `${pieces ? "all" : ""}${hunts ? "+hunt" : ""}`);
  expect(plan(648, 3)).toEqual(["all", "all", "all"]);
  expect(plan(648, 5)).toEqual(["all", "all", "all+hunt", "all+hunt", "all+hunt"]);
  expect(plan(648, 50)).toEqual(["all", "all", "+hunt"]);
});

test("sets that cannot be numbered are tried from the smallest, or refused where a case stays whole", async () => {
  const scheme = blocks(30, { maxSize: 30 });
  expect((await examine(scheme)).counterexample.set).toEqual([0, 31]);
  const { error } = await check(
    claim({ id: "whole", forAll: graphs({ maxVertices: 1 }), holds: storesEverySet(() => scheme) }),
  );
  expect(error).toMatchObject({ blame: "spec", message: expect.stringContaining("too many sets") });
});
