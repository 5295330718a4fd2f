import { claim, each, integers, type Log, part, subsets } from "../../src";
import {
  candidatesOf,
  chooseWordPlan,
  hallBound,
  quantumLowerBound,
  range,
  type Trie,
  trieBits,
  trieLayout,
} from "../../src/paper";
import { choose } from "../quantum-adaptive/choose";
import { BEYOND_XOR, setsOf, stores } from "./small";

/** Hall's condition, by the definition: any j of these lists have j entries between them. */
function meetsHall(lists: readonly (readonly number[])[], most = lists.length): boolean {
  return range(most, 1).every((j) =>
    [...subsets(lists.length, j)].every((some) => new Set(some.flatMap((i) => lists[i])).size >= j),
  );
}

/** Too few slots for every set, so that both outcomes come up. */
function storesJustIfMatched(trie: Trie, log: Log): boolean {
  const { values, slots, fanouts } = trie;
  const universe = fanouts.reduce((all, fanout) => all * fanout);
  const sizes = { universe, maxSize: slots, bits: trieBits(trie), probes: fanouts.length };
  const layout = trieLayout(trie, universe);
  const levels = range(fanouts.length - 1).map((level) => {
    const span = fanouts.slice(level + 1).reduce((all, fanout) => all * fanout);
    return { span, candidates: range(universe / span).map((block) => candidatesOf(trie, level, block, values - 1)) };
  });
  return setsOf(sizes).every((set) => {
    const isMatched = levels.every(({ span, candidates }) =>
      meetsHall([...new Set(set.map((x) => Math.floor(x / span)))].map((block) => candidates[block])),
    );
    log.count(isMatched ? "sets stored" : "sets refused");
    try {
      return stores(layout, sizes, set) && isMatched;
    } catch (error) {
      if ((error as Error).name === "Undecided") return !isMatched;
      throw error;
    }
  });
}

/** The union bound as a fraction, over the denominator C(L, D)^n. */
function exactBound(sizes: Record<"M" | "L" | "D" | "n", number>): [bigint, bigint] {
  const [M, L, D, n] = [sizes.M, sizes.L, sizes.D, sizes.n].map(BigInt);
  let sum = 0n;
  for (let j = D + 1n; j <= n; j++) {
    sum += choose(M, j) * choose(L, j - 1n) * choose(j - 1n, D) ** j * choose(L, D) ** (n - j);
  }
  return [sum, choose(L, D) ** n];
}

const PLANNED = [6, 9, 12].flatMap((decade) => [16, 26, 100].map((n) => ({ m: 10 ** decade, n })));
const planOf = (m: number, n: number) => chooseWordPlan({ scheme: "quantum-words", universe: m, maxSize: n }, 2, 0);

export default [
  claim({
    id: "words-matching",
    source: BEYOND_XOR,
    statement:
      "Give each block D candidates among L slots, and a word that says which it uses. A set is stored rightly, in " +
      "1 + DM + LK bits, if its blocks can be matched to slots, and is refused if not.",
    forAll: each("D = 1 and 3, with 2 and 3 probes, on up to 12 elements", [
      { values: 2, slots: 3, fanouts: [4, 3], seed: 1 },
      { values: 2, slots: 4, fanouts: [2, 2, 2], seed: 2 },
      { values: 4, slots: 4, fanouts: [5, 2], seed: 3 },
      { values: 4, slots: 4, fanouts: [10, 1], seed: 4 },
      { values: 4, slots: 5, fanouts: [2, 4, 1], seed: 5 },
    ]),
    holds: storesJustIfMatched,
    counts: ["sets stored", "sets refused"],
  }),

  claim({
    id: "words-matching-bound",
    source: BEYOND_XOR,
    statement:
      "With random candidates, some n blocks have no matching with probability at most the sum, over D < j ≤ n, of " +
      "C(M, j)·C(L, j − 1)·(C(j − 1, D)/C(L, D))^j. For the sizes that store picks, that is at most 2⁻⁴⁰.",
    parts: [
      part({
        name: "against every choice of candidates",
        forAll: each("five settings with up to 5 blocks and 8 slots", [
          { M: 2, L: 8, D: 1, n: 2 },
          { M: 3, L: 8, D: 1, n: 3 },
          { M: 4, L: 4, D: 2, n: 3 },
          { M: 4, L: 4, D: 2, n: 4 },
          { M: 5, L: 4, D: 3, n: 4 },
        ]),
        holds: (sizes) => {
          const lists = [...subsets(sizes.L, sizes.D)];
          const all = lists.length ** sizes.M;
          const nth = (way: number): number[][] =>
            range(sizes.M).map((block) => lists[Math.floor(way / lists.length ** block) % lists.length]);
          const failing = range(all).filter((way) => !meetsHall(nth(way), sizes.n)).length;
          const [sum, over] = exactBound(sizes);
          return failing > 0 && sum < over && BigInt(failing) * over <= sum * BigInt(all);
        },
      }),
      part({
        name: "store's figure is above the exact sum, and below 2⁻⁴⁰",
        forAll: each("m from 10⁶ to 10¹², and n from 16 to 100", PLANNED),
        holds: ({ m, n }) => {
          const { values, slots: L, fanouts } = planOf(m, n).parameters;
          const [M, D] = [fanouts[0], Math.min(values - 1, L)];
          const [sum, over] = exactBound({ M, L, D, n });
          const figure = hallBound(M, L, D, n);
          return sum * 2n ** 200n <= BigInt(Math.ceil(figure * 2 ** 200)) * over && figure <= 2 ** -40;
        },
      }),
    ],
  }),

  claim({
    id: "words-matching-space",
    source: BEYOND_XOR,
    statement:
      "Two adaptive quantum probes need only O(√(mn·log(2m/n))) bits, for all n ≤ m. That is the lower bound Ω(√(mn)) " +
      "but for the logarithm.",
    parts: [
      part({
        name: "with L = 2n and D = log₂(M/n) + 5, the exact sum is below 1",
        forAll: integers({ n: { min: 1, max: 40 }, D: { min: 5, max: 20 } }),
        given: ({ n, D }) => D <= 2 * n,
        holds: ({ n, D }) => {
          const [sum, over] = exactBound({ M: n * 2 ** (D - 5), L: 2 * n, D, n });
          return sum < over;
        },
      }),
      part({
        name: "at every size each term is below (2e²/32)^j < 2^(−j)",
        forAll: integers({}),
        holds: "2 * 2.719**2 / 32 < 1/2",
      }),
      part({
        name: "what store plans is within 3√(mn·log₂(2m/n)) + n·log₂(2m/n)",
        forAll: each(
          "m from 10⁴ to 10¹⁵, and n from 1 to 10⁴",
          range(12, 4).flatMap((decade) => [1, 10, 100, 1000, 10_000].map((n) => ({ m: 10 ** decade, n }))),
        ),
        holds: ({ m, n }) => {
          const logarithm = Math.log2((2 * m) / n);
          return planOf(m, n).bits <= 3 * Math.sqrt(m * n * logarithm) + n * logarithm;
        },
      }),
      part({
        name: "and is above the lower bound",
        forAll: each("m from 10⁶ to 10¹², and n from 16 to 100", PLANNED),
        holds: ({ m, n }) => planOf(m, n).bits >= quantumLowerBound(m, n, 2),
      }),
    ],
    trusted: [
      "Cited: Hall's theorem, and the lower bound of Radhakrishnan, Sen and Venkatesh.",
      "By C(a, b) ≤ (ea/b)^b, term j of `words-matching-bound` is at most (2e²·(M/n)·2^(−D))^j when L = 2n and D ≥ 2.",
      "So some candidates serve every set, with D = O(log(2m/n)), and K = ⌈√(Dm/n)⌉ balances DM and LK. If D > 2n, the explicit scheme is as small.",
    ],
  }),
];
