import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { range } from "../../../../src/base/subsets";
import { explainCertificate } from "../../../../src/paper/report/portrayals";
import { SchemeEncoding } from "../../../../src/paper/schemes/optimum/encoding";
import { findOptimum } from "../../../../src/paper/schemes/optimum/optimum";
import { Queries } from "../../../../src/paper/schemes/optimum/queries";
import { Rank } from "../../../../src/paper/schemes/optimum/rank";
import { searchScheme } from "../../../../src/paper/schemes/optimum/search";
import { Stabiliser } from "../../../../src/paper/schemes/optimum/symmetry";
import { decide } from "../../../../src/solvers/sat/solver";
import { bitprobe, root } from "../../../support/cli";
import { answersIn, firstUnstorable, follow, schemeOfTrees } from "../probes/support";

const tableOf = (tree, bits: number, move = (memory) => memory) =>
  range(2 ** bits)
    .map((memory) => Number(follow(tree, (address) => (move(memory) >> address) & 1)))
    .join("");
const treesOfDepth = (depth: number, bits: number) => {
  const below = depth === 0 ? [] : treesOfDepth(depth - 1, bits);
  return [
    false,
    true,
    ...range(bits).flatMap((i) => below.flatMap((zero) => below.map((one) => ({ probe: [i], zero, one })))),
  ];
};

test.each([1, 3, 6])("on %i bits, the queries are the functions of all trees of depth 2", (bits) => {
  const queries = new Queries(bits);
  const tables = range(queries.count).map((query) => tableOf(queries.tree(query), bits));
  const all = new Set(treesOfDepth(2, bits).map((tree) => tableOf(tree, bits)));
  expect([...tables, tableOf(false, bits), tableOf(true, bits)].sort()).toEqual([...all].sort());
  const packed = (query) =>
    range(2 ** bits).map((memory) => (queries.yes[query * queries.words + (memory >> 5)] >> memory) & 1);
  expect(range(queries.count).map((query) => packed(query).join(""))).toEqual(tables);
});

test("an orbit is what all the renamings that keep the chosen queries give", () => {
  const [bits, queries] = [4, new Queries(4)];
  const numberOf = new Map(range(queries.count).map((query) => [tableOf(queries.tree(query), bits), query]));
  const orders = range(4 ** 4)
    .map((code) => range(bits).map((i) => (code >> (2 * i)) & 3))
    .filter((order) => new Set(order).size === bits);
  const moves = orders.flatMap((order) =>
    range(16).map(
      (negated) => (memory) => order.reduce((sum, from, to) => sum | (((memory >> from) & 1) << to), 0) ^ negated,
    ),
  );
  const image = (query, move) => numberOf.get(tableOf(queries.tree(query), bits, move));
  for (let first = 0; first < queries.count; first += 7) {
    let [stabiliser, kept] = [Stabiliser.ofNothing(queries), moves];
    for (const query of [first, (first * 5 + 3) % queries.count, (first * 11 + 40) % queries.count]) {
      expect(stabiliser.orbit(query)).toEqual(new Set(kept.map((move) => image(query, move))));
      [stabiliser, kept] = [stabiliser.keeping(query), kept.filter((move) => image(query, move) === query)];
    }
  }
});

test("the search and SAT agree on each side of the optimum, and their schemes store every set", async () => {
  const largest = [
    [1, 1, 1],
    [2, 1, 3],
    [3, 1, 5],
    [4, 1, 7],
    [2, 2, 2],
    [3, 2, 3],
    [3, 3, 3],
  ];
  for (const [bits, maxSize, most] of largest) {
    for (const universe of [most, most + 1]) {
      const shape = { universe, maxSize, bits };
      const encoding = new SchemeEncoding(shape);
      const decision = await decide(encoding.variableCount, encoding.clauses);
      const found = [searchScheme(shape).trees, "model" in decision ? encoding.treesIn(decision.model) : null];
      expect(found.map((trees) => trees?.length)).toEqual(universe === most ? [most, most] : [undefined, undefined]);
      for (const trees of found) if (trees) expect(firstUnstorable(schemeOfTrees(trees, shape))).toBeUndefined();
    }
  }
});

test("the search finds the schemes that are known to exist, where its pruning is tightest", () => {
  for (const bits of [5, 6, 7]) {
    const shape = { universe: (bits * (bits - 1)) / 2, maxSize: 1, bits };
    expect(firstUnstorable(schemeOfTrees(searchScheme(shape).trees, shape))).toBeUndefined();
  }
  for (const maxSize of range(4, 2)) expect(searchScheme({ universe: 5, maxSize, bits: 5 }).trees).toHaveLength(5);
});

test("rank and symmetry change no answer", () => {
  const answers = () =>
    [
      [4, 7, 1],
      [4, 8, 1],
      [4, 5, 2],
      [5, 6, 2],
    ].map(([bits, universe, maxSize]) => searchScheme({ bits, universe, maxSize }));
  const pruned = answers();
  // A spy would record millions of calls.
  const [{ reaches }, { orbit }] = [Rank.prototype, Stabiliser.prototype];
  Stabiliser.prototype.orbit = () => new Set();
  Rank.prototype.reaches = () => true;
  const plain = answers();
  Rank.prototype.reaches = reaches;
  Stabiliser.prototype.orbit = orbit;
  expect(plain.map(({ trees }) => trees !== null)).toEqual(pruned.map(({ trees }) => trees !== null));
  expect(plain[1].steps).toBeGreaterThan(10 * pruned[1].steps);
});

test.each([
  [1, 5, 1, ["counting"]],
  [3, 1, 2, ["counting"]],
  [7, 1, 4, ["search", "sat"]],
  [8, 1, 5, ["search", "sat"]],
  [16, 1, 7, ["search"]],
  [8, 2, 8, ["search"]],
  [300, 200, 300, ["counting"]],
])("s(%i, %i, 2) = %i rests on %j", async (universe, maxSize, bits, restsOn) => {
  const verdict = restsOn.join() === "search" ? "checked" : "proved";
  expect(await findOptimum(universe, maxSize)).toMatchObject({
    bits,
    verdict,
    restsOn,
    certificate: { bits, universe },
  });
});

test("SAT that gives up confirms nothing, and SAT that disagrees is a fault", async () => {
  expect(await findOptimum(8, 1, { conflicts: 5 })).toMatchObject({ bits: 5, verdict: "checked", restsOn: ["search"] });
  const blind = vi.spyOn(Rank.prototype, "reaches").mockReturnValue(false);
  await expect(findOptimum(7, 1).finally(() => blind.mockRestore())).rejects.toThrow(/SAT finds a scheme with 4 bits/);
});

test("the printed formulas mean what the trees do", () => {
  const trees = [
    ...treesOfDepth(2, 3),
    ...treesOfDepth(2, 1).map((one) => ({ probe: [1, 2], zero: one, one: { probe: [0, 1], zero: true, one } })),
  ];
  const lines = explainCertificate({
    kind: "two-probe-scheme",
    universe: trees.length,
    maxSize: 1,
    bits: 3,
    trees,
  }).slice(1);
  const words = new Map(
    ["if ", "then ?", "else :", "and &&", "or ||", "not !", "yes 1", "no 0", "⊕ ^"].map((pair) => pair.split(" ")),
  );
  const formulas = lines.map((line) => {
    const code = line.replace(/^.*?: +/, "").replace(/\b[a-z]{2,}\b|⊕/g, (word) => words.get(word));
    return new Function("b0", "b1", "b2", `return ${code}`);
  });
  for (const memory of range(8)) {
    const yes = range(trees.length).filter((x) => formulas[x](memory & 1, (memory >> 1) & 1, memory >> 2));
    expect(yes).toEqual(answersIn(schemeOfTrees(trees, {}), memory));
  }
});

test("out of time or out of reach, the command gives bounds and exits with 3", async () => {
  const { status, stdout } = bitprobe([
    "optimum",
    "--universe",
    "14",
    "--max-size",
    "2",
    "--timeout",
    "0.01",
    "--json",
  ]);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    3,
    { bits: null, verdict: "unknown", atMost: 14, certificate: null },
  ]);
  expect(await findOptimum(1000, 3)).toMatchObject({
    verdict: "unknown",
    atLeast: 28,
    reason: expect.stringMatching(/12 bits/),
  });
});

test("a search that is interrupted gives the bounds that it had reached", async () => {
  const { optimumUntil } = require(join(root, "dist/src/paper/schemes/optimum/stoppable.js"));
  const stop = new AbortController();
  const stopAtNine = ({ atLeast }) => atLeast === 9 && stop.abort();
  expect(await optimumUntil(stop.signal, { universe: 15, maxSize: 2 }, stopAtNine)).toMatchObject({
    verdict: "unknown",
    atLeast: 9,
    atMost: 15,
    restsOn: ["search"],
    reason: "the search was interrupted",
  });
});
