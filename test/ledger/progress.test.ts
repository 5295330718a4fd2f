import { expect, test } from "vitest";
import { WHOLE } from "../../src/ledger/ledger";
import { isFinished, stageProgress } from "../../src/ledger/progress";
import { emptyTally } from "../../src/ledger/tally";

const record = (coverage) => (engine, done) => ({
  attempt: { engine, coverage, units: 2 },
  ...{ deal: 0, done, tally: emptyTally() },
});
const [all, hunt] = [record("cases"), record("hunt")];
const [NONE, HALF, DONE] = [[], [0], [0, 1]];

test.each([
  ["no attempt", [], { attempt: undefined, isOver: false }],
  ["one that has not begun", [all("a", NONE)], { isBegun: false, isRace: false }],
  ["two, of which the second has begun", [all("a", NONE), all("b", HALF)], { attempt: { engine: "b" }, isBegun: true }],
  [
    "a finished hunt beside an open search",
    [hunt("a", DONE), all("b", NONE)],
    { attempt: { engine: "b" }, isOver: false },
  ],
  ["an open hunt", [hunt("a", HALF)], { attempt: { engine: "a" }, isOver: false }],
  ["two hunts, one finished", [hunt("a", HALF), hunt("b", DONE)], { isOver: true, isSettled: false }],
])("a stage with %s", (_, records, progress) => {
  expect(stageProgress(records, WHOLE)).toMatchObject(progress);
});

test.each([
  ["its claim holds", {}, {}, false],
  ["its solver gave up", {}, { halted: { blame: "nobody" } }, false],
  ["a graph left it without a value", {}, { halted: { blame: "user" } }, true],
  ["a part of its claim fails", { seen: {} }, {}, true],
])("an open variant keeps a run open, or not, if %s", (_, own, variant, finished) => {
  const [done, open] = [DONE, HALF].map((units) => ({ stages: [[all("a", units)]] }));
  const plan = { claims: [{ parts: [0, 1], variants: [{ part: 2 }] }] };
  const parts = [done, { ...done, ...own }, { ...open, ...variant }];
  expect(isFinished({ plan, parts, settings: {}, shard: WHOLE })).toBe(finished);
});
