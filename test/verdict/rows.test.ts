import { expect, test } from "vitest";
import { approximately, exact, negate } from "../../src/formula/numbers/exact";
import { WHOLE } from "../../src/ledger/ledger";
import { emptyTally } from "../../src/ledger/tally";
import { rowsOf } from "../../src/verdict/rows";

// Rows are derived from a ledger alone, so these ledgers are written out.

/** The graphs with no edge on 1, 2 and 3 vertices. */
const [ONE, TWO, THREE] = ["@", "A?", "B?"];
const figure = (value) => ({ lo: value, hi: value, exactly: String(value) });
/** A number that only its graph can tell. Here that is the number of vertices. */
const VAGUE = { lo: 0, hi: 9 };
const entry = (at, fields = {}) => ({ at: figure(at), graph: ONE, count: 1, ...fields });
const attempt = (vertices, entries, done = [0]) => ({
  attempt: { units: 1, coverage: "cases", vertices },
  ...{ deal: null, done, tally: { ...emptyTally(), entries } },
});
const order = ({ graph }) => exact(graph.vertexCount);

function rows(stages, table = {}, shard = WHOLE) {
  const tabulation = { spec: {}, isBySize: true, by: { exactly: order }, scoreOn: order, signed: negate, ...table };
  return rowsOf({ settings: {}, shard, parts: [{ stages }] }, 0, tabulation).map(({ at, value, ...rest }) => ({
    ...{ at: approximately(at), value: value && approximately(value) },
    ...rest,
  }));
}

test("of the attempts at one size, only the one that settled it is counted", () => {
  const race = [attempt(1, [entry(1, { count: 2 })], []), attempt(1, [entry(1, { count: 3 })])];
  expect(rows([race])).toEqual([{ at: 1, count: 3, graphs: [ONE], complete: true }]);
});

test.each([
  ["all sizes are settled", [0], { isBySize: false }, WHOLE, [true, true]],
  ["a row is a size", [], {}, WHOLE, [true, false]],
  ["an open size may add to any row", [], { isBySize: false }, WHOLE, [false, false]],
  ["this is one shard", [0], {}, { index: 0, count: 2 }, [false, false]],
])("where %s, rows are complete or not", (_, done, table, shard, complete) => {
  const stages = [[attempt(1, [entry(1)])], [attempt(2, [entry(2)], done)]];
  expect(rows(stages, table, shard).map((row) => row.complete)).toEqual(complete);
});

test("places that their bounds leave open are compared exactly", () => {
  const entries = [THREE, TWO, THREE].map((graph) => ({ at: VAGUE, graph, count: 1 }));
  const touching = { at: { lo: 2, hi: 2 }, graph: TWO, count: 5 };
  expect(rows([[attempt(3, [...entries, touching, entry(2), entry(1)])]])).toMatchObject([
    { at: 1, count: 1 },
    { at: 2, count: 7 },
    { at: 3, count: 2 },
  ]);
});

test.each([
  [false, undefined],
  [true, 1],
])("a row has the best of its scores, and a settled size with no graph has a blank (all: %s)", (all, count) => {
  const entries = [THREE, TWO].map((graph) => entry(2, { score: VAGUE, graph }));
  const stages = [[attempt(1, [])], [attempt(2, entries)], [attempt(3, [entry(3, { score: figure(7) })])]];
  expect(rows(stages, { goal: "min", spec: { all } })).toEqual([
    { at: 1, count: 0, graphs: [], complete: true },
    { at: 2, value: -3, count, graphs: [THREE], complete: true },
    { at: 3, value: -7, count, graphs: [ONE], complete: true },
  ]);
});

test("a table that counts has no row for a size with no graph", () => {
  expect(rows([[attempt(1, [])]])).toEqual([]);
});
