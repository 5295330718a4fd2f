import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readStructure, store } from "../../../../src";
import { range } from "../../../../src/base/subsets";
import { describeAnswer, describePlan } from "../../../../src/paper/report/structure";
import { chooseWordPlan } from "../../../../src/paper/schemes/structure/choose-words";
import { built, draftOf } from "../../../../src/paper/schemes/structure/design";
import { bytesFor, Memory } from "../../../../src/paper/schemes/structure/memory";
import { Oracle } from "../../../../src/paper/schemes/structure/oracle";
import { planOnTrie } from "../../../../src/paper/schemes/structure/plan";
import { designFor, draftFor, storeIn, wrongAnswer } from "../../../../src/paper/schemes/structure/store";
import { structureOf } from "../../../../src/paper/schemes/structure/structure";
import { compareAt } from "../../../../src/paper/schemes/words/comparison";
import { hallBound } from "../../../../src/paper/schemes/words/failure-bound";
import { candidatesOf } from "../../../../src/paper/schemes/words/slots";
import { trieBits } from "../../../../src/paper/schemes/words/trie";
import { bitprobe, scratch } from "../../../support/cli";

const scheme = "quantum-words";

// Worked out apart from this code.
test.each([
  [26, 1_795_552, 1_606_239, 196_927],
  [100, 7_127_413, 3_286_351, 384_367],
  [2000, 127_968_751, 14_090_428, 1_717_675],
])("the bits at m = 10⁹ and n = %i", (n, explicit, matching, lowerBound) => {
  expect(compareAt(1e9, n)).toMatchObject({ explicit, matching, lowerBound });
});

test("no fanouts of three or four levels take fewer bits than those chosen", () => {
  for (const [universe, maxSize] of fc.sample(
    fc.tuple(fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 1, max: 5 })),
    12,
  )) {
    for (const middles of [range(20, 1).map((a) => [a]), range(64).map((i) => [1 + (i % 8), 1 + (i >> 3)])]) {
      const { bits, parameters } = chooseWordPlan({ scheme, universe, maxSize }, middles[0].length + 2);
      const others = middles.flatMap((middle) =>
        range(70, 1).map((K) => [Math.ceil(universe / middle.reduce((a, b) => a * b, K)), ...middle, K]),
      );
      expect(bits).toBe(Math.min(...others.map((fanouts) => trieBits({ ...parameters, fanouts }))));
    }
  }
});

test("the bound that takes terms in runs is above their sum", () => {
  const [M, L, D, n] = [1e6, 8200, 15, 5000];
  let [sum, ways] = [0, 0];
  for (let j = 1; j <= n; j++) {
    ways += Math.log((M - j + 1) / j) + (j > 1 ? Math.log((L - j + 2) / (j - 1)) : 0);
    if (j > D) sum += Math.exp(ways + j * range(D).reduce((all, i) => all + Math.log((j - 1 - i) / (L - i)), 0));
  }
  expect(sum).toBeGreaterThan(0);
  expect(hallBound(M, L, D, n)).toBeGreaterThan(sum);
  expect(hallBound(M, L + 20, D, n)).toBeLessThan(sum);
});

test("candidates differ, and each slot is about as likely as any at each place", () => {
  const trie = { values: 4, slots: 4, fanouts: [1200, 1], seed: 7 };
  const lists = range(1200).map((block) => candidatesOf(trie, 0, block, 3));
  expect(lists.every((list) => new Set(list).size === 3)).toBe(true);
  const counts = range(12).map((i) => lists.filter((list) => list[i % 3] === i % 4).length);
  expect(counts.filter((count) => Math.abs(count - 300) > 60)).toEqual([]);
});

test.each([
  [2, undefined],
  [2, 1],
  [3, undefined],
  [5, 1],
])("%i probes, seed %s: members and their neighbours in a universe of 10¹², through a file", (probes, randomGraph) => {
  const universe = 1e12;
  const set = [0, 1, 2, 2 ** 32, 2 ** 32 + 1, universe - 1, ...range(34, 1).map((i) => i * 28_000_000_001)];
  const path = join(scratch(), "set.bits");
  store({ scheme, universe, maxSize: 40, set, probes, randomGraph }).write(path);
  const [read, file] = [readStructure(path), readFileSync(path)];
  expect([file.readUInt32LE(8), file.length]).toEqual([3, 16 + file.readUInt32LE(12) + bytesFor(read.bits) + 32]);
  expect(read.isGuaranteed()).toBe(randomGraph === undefined);
  expect(read.failureBound ?? 0).toBeLessThanOrEqual(2 ** -40);
  const near = set.flatMap((x) => [0, 1, 1e3, 1e6, 1e9].map((step) => (x + step) % universe));
  expect(near.filter(read.has)).toEqual(near.filter((x) => set.includes(x)));
  expect(read.query(1).probes.map(({ kind }) => kind)).toEqual(range(probes).map(() => "quantum"));
});

test("an answer depends on no bit but those that its probes list", () => {
  const design = designFor({ scheme, universe: 500, maxSize: 3 });
  const memory = new Memory(new Uint8Array(bytesFor(design.plan.bits)));
  design.layout.write(memory, [3, 4, 499]);
  for (const x of [3, 5, 250, 499]) {
    const answer = structureOf(design, memory).query(x);
    const spoilt = new Memory(memory.bytes.map((byte) => ~byte));
    for (const at of answer.probes.flatMap(({ addresses }) => addresses)) spoilt.set(at, memory.get(at));
    expect(structureOf(design, spoilt).query(x)).toEqual(answer);
  }
  expect([3, 250].map(structureOf(design, memory).query).map(describeAnswer)).toEqual([
    "3: yes  (W[0] = 1, B[0,3] = 1)",
    expect.stringMatching(/^250: no {2}\(W\[\d+\] = 0\)$/),
  ]);
  memory.flip(1);
  expect(() => structureOf(design, memory).has(3)).toThrow(/damaged: the query for 3/);
});

const onTrie = (universe, maxSize, trie) => built(draftOf(planOnTrie({ scheme, universe, maxSize }, trie)));

test.each([
  { values: 4, slots: 2, fanouts: [3, 2, 4] },
  { values: 4, slots: 4, fanouts: [3, 2, 4], seed: 1 },
])("the check before writing finds a wrong answer exactly when there is one, on %j", (trie) => {
  const { plan, layout } = onTrie(22, 2, trie);
  const cases = fc.tuple(
    fc.uniqueArray(fc.nat(21), { maxLength: 2 }),
    fc.array(fc.nat(plan.bits - 1), { maxLength: 3 }),
  );
  const outcomes = fc.sample(cases, 300).map(([set, damage]) => {
    const memory = new Memory(new Uint8Array(bytesFor(plan.bits)));
    layout.write(memory, set);
    for (const address of damage) memory.flip(address);
    const wrong = range(22).some((x) => layout.answer(new Oracle(memory), x) !== set.includes(x));
    expect(wrongAnswer(layout, memory, set) !== undefined).toBe(wrong);
    return wrong;
  });
  expect(new Set(outcomes).size).toBe(2);
});

test("a matching that fails is refused", () => {
  const design = onTrie(30, 3, { values: 2, slots: 3, fanouts: [10, 3], seed: 1 });
  const sharing = range(3).map((slot) =>
    range(10).filter((block) => candidatesOf(design.plan.parameters, 0, block, 1)[0] === slot),
  );
  const [first, second] = sharing.find((blocks) => blocks.length > 1);
  expect(design.guarantee()).toBeNull();
  expect(() => storeIn(design, [3 * first, 3 * second])).toThrow(
    expect.objectContaining({ name: "Undecided", message: expect.stringContaining("try another") }),
  );
});

test("a plan says when fewer probes do as well, and bad requests are refused", () => {
  const draft = draftFor({ scheme, universe: 200, maxSize: 10, probes: 3 });
  expect(describePlan(draft, draft.guarantee(), false).at(-1)).toMatch(/with --probes 2, \d+ bits suffice/);
  for (const probes of [1, 2.5, 65, "3"])
    expect(() => store({ scheme, universe: 9, maxSize: 1, set: [], probes })).toThrow(/number of probes/);
  expect(() => draftFor({ scheme, universe: 1e15, maxSize: 1e9 })).toThrow(/more than 2⁵³ bits/);
  const cwd = scratch();
  const { status, stderr } = bitprobe(
    "store --scheme classical --universe 9 --max-size 1 --set 1 --probes 3 -o f".split(" "),
    { cwd },
  );
  expect([status, existsSync(join(cwd, "f"))]).toEqual([2, false]);
  expect(stderr).toContain("--probes is for quantum-words");
});
