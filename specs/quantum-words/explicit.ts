import { claim, each, integers, type Log, type ProbeScheme, part, storesEverySet } from "../../src";
import { chooseWordPlan, explicitTrie, range, trieBits, trieLayout, valuesFor } from "../../src/paper";
import { provedInCoq, QUANTUM } from "../coq/proofs";
import { BEYOND_XOR, storesAll } from "./small";

const bitsFor = (universe: number, maxSize: number, probes = 2): number =>
  chooseWordPlan({ scheme: "quantum-words", universe, maxSize }, probes).bits;

function storerWorks({ m, n, t = 2 }: { m: number; n: number; t?: number }, log: Log): boolean {
  const trie = explicitTrie(m, n, t);
  return storesAll(trieLayout(trie, m), { universe: m, maxSize: n, bits: trieBits(trie), probes: t }, log);
}

/** The trie with t digits below k, by its query alone. It shares no logic with the storer, and has no zero cell. */
function byQuery({ k, n, t = 2 }: { k: number; n: number; t?: number }): ProbeScheme {
  const D = 2 ** Math.ceil(Math.log2(n + 1)) - 1;
  return {
    universe: k ** t,
    maxSize: n,
    bits: k * D + (t - 2) * n * k * D + n * k,
    probes: t,
    query(x, probe) {
      let [start, slot] = [0, 1];
      for (let place = t - 1; place > 0; place--) {
        slot = probe.word(start + ((slot - 1) * k + (Math.floor(x / k ** place) % k)) * D, D + 1);
        if (slot === 0 || slot > n) return false;
        start += (start === 0 ? 1 : n) * k * D;
      }
      return probe(start + (slot - 1) * k + (x % k));
    },
  };
}

const LARGE = [3, 6, 9, 12].flatMap((decade) => [1, 2, 7, 26, 100, 2000].map((n) => ({ m: 10 ** decade, n })));

export default [
  claim({
    id: "words-explicit",
    source: BEYOND_XOR,
    statement:
      "Let R be a power of two above n. A word for each block of K elements, and n slots of K bits, store every set of " +
      "at most n in 1 + (R − 1)⌈m/K⌉ + nK bits, with two quantum probes.",
    forAll: integers({ m: { min: 1, max: 13 }, n: { min: 1, max: 4 } }),
    holds: storerWorks,
    parts: [
      part({
        name: "by its query alone, with k blocks of k",
        forAll: integers({ k: { min: 1, max: 4 }, n: { min: 1, max: 4 } }),
        holds: storesEverySet(byQuery),
      }),
    ],
    ...provedInCoq("explicit_scheme", QUANTUM),
  }),

  claim({
    id: "words-explicit-space",
    source: BEYOND_XOR,
    statement:
      "The explicit scheme of word probes takes at most 3n⌈√m⌉ bits. For n ≤ m^(1/8) that is at most 6m^(5/8).",
    parts: [
      part({
        name: "store takes the best K",
        forAll: integers({ m: { min: 1, max: 150 }, n: { min: 1, max: 9 } }),
        holds: ({ m, n }) =>
          bitsFor(m, n) === Math.min(...range(m, 1).map((K) => 1 + (valuesFor(n) - 1) * Math.ceil(m / K) + n * K)),
      }),
      part({
        name: "which is 2√(n(R − 1)m) < 2.83n√m, and at most 3n more for rounding",
        forAll: each("m from 10³ to 10¹², and n from 1 to 2,000", LARGE),
        holds: ({ m, n }) => {
          const unrounded = 2 * Math.sqrt(n * (valuesFor(n) - 1) * m);
          return unrounded < bitsFor(m, n) && bitsFor(m, n) <= unrounded + 3 * n && unrounded < 2.83 * n * Math.sqrt(m);
        },
      }),
    ],
    proof: [
      part({
        name: "with K = k = ⌈√m⌉ there are M ≤ k blocks, and R ≤ 2n",
        forAll: integers({ n: { min: 1 }, k: { min: 1 }, M: { min: 1 }, R: { min: 2 } }),
        given: ["M <= k", "R <= 2*n"],
        holds: "1 + (R - 1)*M + n*k <= 3*n*k",
      }),
      part({
        name: "k ≤ 2√m, and the exponents add up",
        forAll: integers({ m: { min: 1 }, k: { min: 1 } }),
        given: "(k - 1)**2 < m",
        holds: "k**2 <= 4*m && 1/8 + 1/2 == 5/8",
      }),
    ],
    ...provedInCoq("explicit_space and eighth_root", QUANTUM),
  }),

  claim({
    id: "words-trie",
    source: BEYOND_XOR,
    statement:
      "A trie of t levels, whose slots hold words at each level but the last, stores every set with t quantum probes.",
    forAll: integers({ m: { min: 1, max: 12 }, n: { min: 1, max: 3 }, t: { min: 3, max: 4 } }),
    holds: storerWorks,
    parts: [
      part({
        name: "with every level branching",
        forAll: each("fanouts 3 × 2 × 3 with n = 4, and 2 × 2 × 2 × 2 with n = 3", [
          { values: 8, slots: 4, fanouts: [3, 2, 3] },
          { values: 4, slots: 3, fanouts: [2, 2, 2, 2] },
        ]),
        holds: (trie, log) => {
          const universe = trie.fanouts.reduce((all, fanout) => all * fanout);
          const sizes = { universe, maxSize: trie.slots, bits: trieBits(trie), probes: trie.fanouts.length };
          return storesAll(trieLayout(trie, universe), sizes, log);
        },
      }),
      part({
        name: "by its query alone, with three digits below k",
        forAll: integers({ k: { min: 2, max: 3 }, n: { min: 1, max: 3 }, t: { min: 3, max: 3 } }),
        holds: storesEverySet(byQuery),
      }),
    ],
  }),

  claim({
    id: "words-trie-space",
    source: BEYOND_XOR,
    statement:
      "With L slots and words of D bits, let X = m^(1/t)·(LD)^(1 − 1/t). The trie takes more than tX bits, and at most " +
      "1 + tX + D + (t − 2)LD + L.",
    forAll: each(
      "m from 10³ to 10¹², n from 1 to 2,000 and t from 2 to 6, explicit and by matching",
      LARGE.flatMap((sizes) => range(5, 2).flatMap((t) => [false, true].map((matched) => ({ ...sizes, t, matched })))),
    ),
    holds: ({ m, n, t, matched }) => {
      const { bits, parameters } = chooseWordPlan(
        { scheme: "quantum-words", universe: m, maxSize: n },
        t,
        matched ? 0 : undefined,
      );
      const [L, D] = [parameters.slots, parameters.values - 1];
      const X = m ** (1 / t) * (L * D) ** (1 - 1 / t);
      return t * X < bits && bits <= 1 + t * X + D + (t - 2) * L * D + L;
    },
    trusted: ["Floating point, for the roots."],
  }),
];
