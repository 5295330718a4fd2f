import fc from "fast-check";
import { expect, test } from "vitest";
import { classical, grid, quantumAdaptive, quantumNonadaptive } from "../../../../specs/by-query/queries";
import { check, claim, graphs, integers, storesEverySet } from "../../../../src";
import { range } from "../../../../src/base/subsets";
import { generate } from "../../../../src/graph/generate";
import { explainCertificate } from "../../../../src/paper/report/portrayals";
import { smallestUnstorableSet } from "../../../../src/paper/schemes/capacity";
import { advance, setAt } from "../../../../src/paper/schemes/probes/sets";
import { rangesOf, stepsOf } from "../../../../src/paper/schemes/probes/steps";
import { decide } from "../../../../src/solvers/sat/solver";
import {
  answersIn,
  arbitraryTree,
  blocks,
  examine,
  firstUnstorable,
  rowsAndColumns,
  schemeOfTrees,
  setsOf,
} from "./support";

const randomSchemes = (count: number) =>
  [2, 3].flatMap((probes) =>
    [false, true].flatMap((quantum) =>
      fc
        .sample(fc.noBias(fc.array(arbitraryTree(7, probes, quantum), { minLength: 3, maxLength: 8 })), {
          numRuns: count,
          seed: 1,
        })
        .map((trees) => schemeOfTrees(trees, { maxSize: 3, bits: 7, probes })),
    ),
  );

test("the verdict and the smallest set are those of trying every memory, and no query of a conflict can be spared", async () => {
  const sizes = new Set();
  for (const scheme of randomSchemes(60)) {
    const { verdict, counterexample, error } = await examine(scheme);
    const set = firstUnstorable(scheme);
    expect([verdict, counterexample?.set, error]).toEqual([set ? "refuted" : "checked", set, null]);
    sizes.add(set?.length);
    if (!set) continue;
    const elements = counterexample.queries.map(({ element }) => element);
    const wrongIn = range(2 ** 7).map((memory) => {
      const yes = answersIn(scheme, memory);
      return elements.filter((x) => yes.includes(x) !== set.includes(x)).join();
    });
    expect(wrongIn).not.toContain("");
    for (const element of elements) expect(wrongIn).toContain(String(element));
  }
  expect(sizes).toEqual(new Set([0, 1, 2, 3, undefined]));
});

test("a store function is tested on every set, against the query function itself", async () => {
  let caught = 0;
  for (const [i, scheme] of randomSchemes(25).entries()) {
    if (firstUnstorable(scheme)) continue;
    const memoryOf = new Map(range(2 ** 7).map((memory) => [answersIn(scheme, memory).join(), memory]));
    const onesOf = (memory) => range(7).filter((bit) => (memory >> bit) & 1);
    expect((await examine({ ...scheme, store: (set) => onesOf(memoryOf.get(set.join())) })).verdict).toBe("checked");
    for (const spoilt of setsOf(scheme).filter((_, place) => (place + i) % 3 === 0)) {
      const memory = memoryOf.get(spoilt.join()) ^ (1 << ((i + spoilt.length) % 7));
      const store = (set) => new Set(onesOf(set.join() === spoilt.join() ? memory : memoryOf.get(set.join())));
      const wrong = answersIn(scheme, memory).join() !== spoilt.join();
      const { verdict, counterexample } = await examine({ ...scheme, store });
      expect([verdict, counterexample?.set]).toEqual(wrong ? ["refuted", spoilt] : ["checked", undefined]);
      caught += Number(wrong);
    }
  }
  expect(caught).toBeGreaterThan(20);
});

test("on hard random clauses, which need many learnt ones, it agrees with CaDiCaL", async () => {
  const [bits, verdicts] = [50, new Set()];
  const clause = fc.array(fc.tuple(fc.nat(bits - 1), fc.boolean()), { minLength: 3, maxLength: 3 });
  for (const clauses of fc.sample(fc.noBias(fc.array(clause, { minLength: 215, maxLength: 215 })), {
    numRuns: 8,
    seed: 2,
  })) {
    // An element is outside the empty set if its clause is met.
    const query = (x, probe) => !clauses[x].some(([bit, value]) => probe(bit) === value);
    const { verdict } = await examine({ universe: clauses.length, maxSize: 0, bits, probes: 3, query });
    const decision = await decide(
      bits,
      clauses.map((each) => each.map(([bit, value]) => (value ? bit + 1 : -bit - 1))),
    );
    expect(verdict).toBe("model" in decision ? "checked" : "refuted");
    verdicts.add(verdict);
  }
  expect(verdicts.size).toBe(2);
});

test.each([
  ["classical", classical],
  ["quantum-adaptive", quantumAdaptive],
  ["quantum-nonadaptive", quantumNonadaptive],
])("by its query alone, the %s scheme first fails at the size that capacity finds", async (name, scheme) => {
  const sizes = new Set();
  for (const graph of generate({ vertices: 5, connected: true, minDegree: 2 })) {
    const { smallest } = smallestUnstorableSet(name, graph, 2);
    const { verdict, counterexample } = await examine(scheme({ graph, columns: 2, maxSize: 4 }));
    const size = smallest?.set.length <= 4 ? smallest.set.length : undefined;
    expect([verdict, counterexample?.set.length]).toEqual([size ? "refuted" : "checked", size]);
    sizes.add(size);
  }
  expect(sizes.size).toBeGreaterThan(1);
});

test("a counterexample has its case, and is told by the few queries that conflict", async () => {
  const holds = storesEverySet(({ k }) => blocks(k, { maxSize: 2 }));
  const { counterexample, minimalIn } = await check(
    claim({ id: "b", forAll: integers({ k: { min: 1, max: 6 } }), holds }),
  );
  expect(counterexample).toMatchObject({ values: { k: 2 }, set: [0, 3] });
  expect(minimalIn).toMatch(/then the size of the set/);
  expect(explainCertificate(counterexample)).toEqual([
    "The set {0, 3} cannot be stored: no memory answers these 3 queries rightly.",
    "  Query 0 must say yes: b0 and b2",
    "  Query 2 must say no:  b1 and b2",
    "  Query 3 must say yes: b1 and b3",
    "  So b0 = 1 by query 0, b1 = 1 by query 3, b2 = 1 by query 0, and query 2 is wrong.",
    "Values: k = 2",
  ]);
  const stored = await examine(blocks(2, { maxSize: 2, store: rowsAndColumns(2) }));
  expect(explainCertificate(stored.counterexample)).toEqual([
    "The set {0, 3} is stored wrongly: query 1 gives the wrong answer.",
    "  Query 1 must say no:  b0 and b3",
    "  store sets b0, b1, b2, b3.",
  ]);
});

test("over graphs, a counterexample has its graph", async () => {
  const holds = storesEverySet(({ graph }) => quantumNonadaptive({ graph, columns: 2, maxSize: 3 }));
  const { counterexample } = await check(claim({ id: "odd", forAll: graphs({ maxVertices: 4 }), holds }));
  expect(counterexample).toMatchObject({ kind: "scheme-unstorable", facts: { vertices: 3, edges: 3 } });
});

test("the grid stores two elements, and a probe that is already settled leads nowhere new", async () => {
  expect((await examine(grid({ k: 3 }))).parts[0].counts).toEqual({ "schemes with XOR probes": 1, sets: 1 + 9 + 36 });
  const query = (_, probe) => {
    const [a, b] = [probe(0), probe(1, 0)];
    return probe(1) === (a !== b) && !probe(1, 1) ? b : probe(99);
  };
  expect((await examine({ universe: 1, maxSize: 1, bits: 2, probes: 5, query })).verdict).toBe("checked");
});

test("the pieces hold every set once, in order", () => {
  for (const shape of [
    { universe: 0, maxSize: 0 },
    { universe: 15, maxSize: 15 },
    { universe: 50, maxSize: 3 },
    { universe: 20_001, maxSize: 1 },
  ]) {
    const walked = [];
    for (const [step, { pieces }] of stepsOf(shape).entries()) {
      for (const { size, from, to } of range(pieces).flatMap((index) => rangesOf(shape, step, index))) {
        const set = setAt(shape.universe, size, from);
        for (let place = from; place < to; place++) {
          if (place > from) advance(set, shape.universe);
          walked.push(set.join());
        }
      }
    }
    expect(walked.join(";") === setsOf(shape).join(";")).toBe(true);
  }
});
