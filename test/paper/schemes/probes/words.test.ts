import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../../../src/base/subsets";
import { explainCertificate } from "../../../../src/paper/report/portrayals";
import { treeOf } from "../../../../src/verify/decision-tree";
import { checkSchemeMisstored, checkSchemeUnstorable } from "../../../../src/verify/scheme-failure";
import { blocks, examine, rowsAndColumns, setsOf } from "./support";

const BITS = 8;
const parity = (value: number) => range(3).reduce((sum, i) => sum ^ ((value >> i) & 1), 0);

/** Words overlap each other and the single bits, so some results rule out others. */
function arbitraryTree(depth: number) {
  if (depth === 0) return fc.boolean();
  const next = (length: number) => fc.array(arbitraryTree(depth - 1), { minLength: length, maxLength: length });
  const word = (values: number) => fc.record({ word: fc.nat(BITS - values + 1), next: next(values) });
  const bits = fc.record({ probe: fc.array(fc.nat(BITS - 1), { minLength: 1, maxLength: 2 }), next: next(2) });
  return fc.oneof(bits, bits, word(2), word(4), word(8));
}

const follow = (tree, probe) =>
  typeof tree === "boolean"
    ? tree
    : follow(tree.next[tree.probe ? Number(probe(...tree.probe)) : probe.word(tree.word, tree.next.length)], probe);

/** The definition. A memory in which some query meets a word that is no codeword stores nothing. */
function setStoredBy({ universe, query }, memory: number) {
  let isSpoilt = false;
  const bit = (address: number) => (memory >> address) & 1;
  const probe = (...addresses) => addresses.reduce((sum, address) => sum ^ bit(address), 0) === 1;
  probe.word = (start, values) => {
    const value = range(values).find((c) => range(values - 1, 1).every((z) => bit(start + z - 1) === parity(z & c)));
    isSpoilt ||= value === undefined;
    return value ?? 0;
  };
  const set = range(universe).filter((x) => query(x, probe));
  return isSpoilt ? undefined : set.join();
}

const schemes = fc
  .sample(fc.noBias(fc.array(arbitraryTree(2), { minLength: 2, maxLength: 4 })), { numRuns: 80, seed: 3 })
  .map((trees) => {
    const scheme = {
      universe: trees.length,
      maxSize: 3,
      bits: BITS,
      probes: 2,
      query: (x, probe) => follow(trees[x], probe),
    };
    return { scheme, stored: new Set(range(2 ** BITS).map((memory) => setStoredBy(scheme, memory))) };
  });

test("with words, the verdict and the smallest set are those of trying every memory", async () => {
  const sizes = new Set();
  for (const { scheme, stored } of schemes) {
    const set = setsOf(scheme).find((each) => !stored.has(each.join()));
    const { verdict, counterexample, error } = await examine(scheme);
    expect([verdict, counterexample?.set, error]).toEqual([set ? "refuted" : "checked", set, null]);
    if (set) expect(checkSchemeUnstorable(counterexample).established).toMatch(/^no memory/);
    sizes.add(set?.length);
  }
  expect([...sizes]).toEqual(expect.arrayContaining([0, 1, 2, undefined]));
});

test("listed sets are judged alone, even where a subset cannot be stored", async () => {
  let despiteSubset = 0;
  for (const { scheme, stored } of schemes) {
    const sets = setsOf(scheme).filter((set) => set.length === 2);
    const failing = sets.find((set) => !stored.has(set.join()));
    const { verdict, counterexample } = await examine({ ...scheme, sets });
    expect([verdict, counterexample?.set]).toEqual([failing ? "refuted" : "checked", failing]);
    if (!failing && setsOf(scheme).some((set) => set.length < 2 && !stored.has(set.join()))) despiteSubset++;
  }
  expect(despiteSubset).toBeGreaterThan(0);
});

test("listed sets may be of any size, and the result says that only they were tried", async () => {
  const rows = () => range(30).map((row) => new Set(range(30, 30 * row).toReversed()));
  const { verdict, parts } = await examine(blocks(30, { maxSize: 30, sets: rows, store: rowsAndColumns(30) }));
  expect([verdict, parts[0].counts["listed sets"], parts[0].counts.sets]).toEqual(["checked", 30, undefined]);
  expect(parts[0].notes).toEqual(["Only the sets that the scheme lists were tried."]);
});

const oneWord = { universe: 3, maxSize: 1, bits: 3, probes: 1, query: (x, probe) => probe.word(0, 4) === x + 1 };

test("a store that writes a number in binary, and not as its codeword, is refuted", async () => {
  const codeword = ([x = -1]) => range(3).filter((i) => parity((i + 1) & (x + 1)) === 1);
  expect((await examine({ ...oneWord, store: codeword })).verdict).toBe("checked");
  const { counterexample } = await examine({
    ...oneWord,
    store: ([x = -1]) => range(2).filter((i) => ((x + 1) >> i) & 1),
  });
  expect(counterexample).toMatchObject({ kind: "scheme-misstored", set: [0], ones: [0] });
  expect(explainCertificate(counterexample).join("\n")).toContain("word b0…b2 (0: no, 1: yes, 2: no, 3: no)");
  expect(() => checkSchemeMisstored({ ...counterexample, ones: [0, 2] })).toThrow(/answered rightly/);
  const withTree = (tree) => () => checkSchemeMisstored({ ...counterexample, queries: [{ element: 0, tree }] });
  expect(withTree({ word: 1, next: [false, true, false, false] })).toThrow(/a bit of a word is 3/);
  expect(() => treeOf({ word: 0, next: [false, true] }, { bits: 3, probes: 2, quantum: false })).toThrow(
    /reads no word/,
  );
  expect(withTree({ word: 0, next: [false, true, false] })).toThrow(/not a power of two/);
});

const reading = (...given) => ({ ...oneWord, query: (_, probe) => probe.word(...given) === 1 });

test.each([
  ["three values", reading(0, 3), /a word of 3 values, not a power of two/],
  ["no values", reading(0), /gives probe.word 1 argument/],
  ["a word past the end", reading(1, 4), /word of 3 bits that ends at 3, which is out of range/],
  ["a fraction", reading(0.5, 2), /a word at 0.5, which is no address/],
  ["a second probe", { ...oneWord, query: (_, probe) => probe.word(0, 4) > 0 && probe(0) }, /more than the 1 probe/],
  ["no set", { ...oneWord, sets: [] }, /lists no set/],
  ["a number of sets", { ...oneWord, sets: 5 }, /sets must be a list of sets/],
  ["one set alone", { ...oneWord, sets: [1] }, /one set alone is written/],
  ["too large a set", { ...oneWord, sets: [[0], [1, 2]] }, /set 2 of the scheme's sets has 2 elements/],
  ["an element out of range", { ...oneWord, sets: [[3]] }, /a whole number below 3, not 3/],
])("%s is an error of the spec's", async (_, scheme, message) => {
  const { verdict, error } = await examine(scheme);
  expect([verdict, error?.blame]).toEqual(["unknown", "spec"]);
  expect(error.message).toMatch(message);
});
