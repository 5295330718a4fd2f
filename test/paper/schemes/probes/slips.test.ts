import { expect, test, vi } from "vitest";
import { check, claim, integers, storesEverySet } from "../../../../src";
import { Repair } from "../../../../src/paper/schemes/probes/repair";
import { blocks, examine, rowsAndColumns } from "./support";

const caught = (work) => {
  try {
    return work();
  } catch {
    return false;
  }
};
const { query, ...sizes } = blocks(3);
let [calls, kept, shift] = [0, undefined, 0];
const firstOf = (probe) => {
  kept ??= probe;
  return kept;
};
const answers = new Map();

test.each([
  ["no return", () => undefined, /returned undefined, not a scheme.*brackets/],
  ["an async builder", async () => blocks(3), /returned a promise, not a scheme/],
  ["a misspelt field", { ...sizes, query, stor: () => [] }, /no field "stor"; did you mean store/],
  ["a missing size", blocks(3, { maxSize: undefined }), /maxSize must be a whole number/],
  ["a fraction", blocks(3, { bits: Math.sqrt(37) }), /bits must be a whole number/],
  ["no query", sizes, /query must be a function/],
  ["a store that is undefined", blocks(3, { store: undefined }), /store must be a function/],
  ["too large a universe", blocks(2000), /universe may be at most 1,000,000/],
  ["a number", blocks(3, { query: (x, probe) => probe(0) & probe(x % 6) }), /returned 0, not true or false; use &&/],
  ["a promise", blocks(3, { query: async (x, probe) => (await probe(0)) || probe(x % 6) }), /a promise.*not be async/],
  ["no answer on one path", blocks(3, { query: (_, probe) => (probe(0) ? undefined : false) }), /returned undefined/],
  ["a throw", blocks(3, { query: (x, probe) => probe([[0]][x][0]) }), /element 1 threw/],
  ["too many probes", blocks(3, { probes: 1 }), /more than the 1 probe allowed/],
  ["the same, caught", blocks(3, { probes: 1, query: (x, probe) => caught(() => query(x, probe)) }), /more than the 1/],
  ["an address too high", blocks(3, { bits: 5 }), /element 2 probes 5, which is out of range.* 0 to 4/],
  ["a negative address", blocks(3, { query: (x, probe) => probe(x - 1) }), /probes -1, which is out of range/],
  ["no floor", blocks(3, { query: (x, probe) => probe(x / 2) }), /probes 0.5, which is no address/],
  ["a missing second address", blocks(3, { query: (_, probe) => probe(0, undefined) }), /probes undefined/],
  ["a list of addresses", blocks(3, { query: (_, probe) => probe([0, 1]) }), /probes a list/],
  ["probe in every()", blocks(3, { query: (_, probe) => [0, 1].every(probe) }), /3 arguments.*\(i\) => probe\(i\)/],
  ["a kept probe", blocks(3, { query: (x, probe) => query(x, firstOf(probe)) }), /used after its query had returned/],
  ["a counter", blocks(3, { query: (x, probe) => query(x, probe) && calls++ % 5 > 0 }), /not deterministic/],
  [
    "a cache",
    blocks(3, { query: (x, probe) => answers.get(x) ?? answers.set(x, query(x, probe)).get(x) }),
    /not determ/,
  ],
  ["a coin", { ...sizes, universe: 1, query: (_, probe) => probe(0) !== Math.random() < 0.5 }, /not deterministic/],
  [
    "a new hash in each build",
    () => ((n) => blocks(3, { query: (x, probe) => query((x + n) % 9, probe) }))(calls++),
    /not determ/,
  ],
  ["a size that drifts", () => blocks(3, { bits: 6 + calls++ }), /two builds differ in size/],
  ["a store of booleans", blocks(3, { store: () => [false, true] }), /store\(\[\]\) lists false, which is no address/],
  ["a store out of range", blocks(3, { store: (set) => set.map(() => 6) }), /store\(\[0\]\) lists 6, which is out/],
  ["a store of text", blocks(3, { store: () => "" }), /not a list of the addresses/],
  ["an async store", blocks(3, { store: async () => [] }), /returned a promise/],
  ["a store that throws", blocks(3, { store: ([x]) => [x.toFixed()] }), /store\(\[\]\) threw/],
  [
    "a store that tells the query",
    blocks(3, {
      query: (x, probe) => query((x + shift) % 9, probe),
      store(set) {
        shift = set[0] ?? 0;
        return rowsAndColumns(3)(set.map((x) => (x + shift) % 9));
      },
    }),
    /not deterministic/,
  ],
])("%s is an error of the spec's", async (_, scheme, message) => {
  const { verdict, error } = await examine(scheme);
  expect([verdict, error?.blame]).toEqual(["unknown", "spec"]);
  expect(error.message).toMatch(message);
});

test("storesEverySet takes one function", async () => {
  expect(() => storesEverySet(blocks(3))).toThrow(/must be a function, not an object; write storesEverySet/);
  expect(() => storesEverySet(() => blocks(3), rowsAndColumns(3))).toThrow(/store belongs in the scheme/);
  const forAll = integers({ k: { min: 2, max: 2 } });
  for (const holds of [storesEverySet, () => storesEverySet(({ k }) => blocks(k))]) {
    expect(await check(claim({ id: "slip", forAll, holds }))).toMatchObject({
      verdict: "unknown",
      error: { blame: "spec" },
    });
  }
});

test("a maxSize above the universe means every set", async () => {
  const vector = { universe: 3, maxSize: 7, bits: 3, probes: 1, query: (x, probe) => probe(x) };
  expect((await examine(vector)).parts[0]).toMatchObject({ verdict: "checked", counts: { sets: 8 } });
  const allButOne = {
    ...vector,
    probes: 3,
    query: (x, probe) => probe(x) && !(probe((x + 1) % 3) && probe((x + 2) % 3)),
  };
  expect((await examine(allButOne)).counterexample.set).toEqual([0, 1, 2]);
});

test("a store may spoil the set that it is given", async () => {
  const store = (set) => rowsAndColumns(3)(set.splice(0));
  expect((await examine(blocks(3, { store }))).parts[0]).toMatchObject({ verdict: "checked", counts: { sets: 10 } });
});

test("a solver that leaves a query wrong is a fault of ours, and no pass", async () => {
  const lazy = vi.spyOn(Repair.prototype, "run").mockReturnValue([]);
  const result = await examine(blocks(3)).finally(() => lazy.mockRestore());
  expect(result).toMatchObject({
    verdict: "unknown",
    error: { blame: "tool", message: expect.stringMatching(/answers 0 wrongly/) },
  });
});
