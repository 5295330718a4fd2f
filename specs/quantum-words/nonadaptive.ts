import { claim, integers, type ProbeScheme, part, storesEverySet } from "../../src";
import { digitScheme, Memory, Oracle, range, type Transcript } from "../../src/paper";
import { setsOf, storesAll } from "./small";

const SOURCE = "result:quantumbounds, strengthened by probes that read a word";

interface Digits {
  readonly k: number;
  readonly n: number;
  readonly t: number;
}

const sizesOf = ({ k, n, t }: Digits) => ({ universe: k ** t, maxSize: n, bits: 1 + t * (2 ** n - 1) * k, probes: t });

/** It shares no logic with the storer. */
function byQuery(digits: Digits): ProbeScheme {
  const { k, n, t } = digits;
  const startOf = (x: number, place: number): number => (place * k + (Math.floor(x / k ** place) % k)) * (2 ** n - 1);
  return {
    ...sizesOf(digits),
    query: (x, probe) => range(t).reduce((all, place) => all & probe.word(startOf(x, place), 2 ** n), -1) !== 0,
  };
}

/** Each query reads the same cells, whatever set is stored. */
function isNonadaptive(digits: Digits): boolean {
  const sizes = sizesOf(digits);
  const scheme = digitScheme(digits.k, digits.n, digits.t);
  const cellsRead = setsOf(sizes).map((set) => {
    const [memory, transcript] = [new Memory(new Uint8Array(sizes.bits)), [] as Transcript];
    scheme.write(memory, set);
    for (const x of range(sizes.universe)) scheme.answer(new Oracle(memory, transcript), x);
    return transcript.map(({ addresses }) => addresses).join(";");
  });
  return new Set(cellsRead).size === 1;
}

const upTo = (k: number, n: number, t: number) =>
  integers({ k: { min: 1, max: k }, n: { min: 1, max: n }, t: { min: 1, max: t } });

export default [
  claim({
    id: "words-nonadaptive",
    source: SOURCE,
    statement:
      "Write x as t digits below k, and let the word of a digit at a position be the set of members that have it there. " +
      "Then t non-adaptive quantum probes store every set of at most n in 1 + t(2ⁿ − 1)k bits.",
    forAll: upTo(4, 3, 4),
    given: ({ k, t }) => k ** t <= 16,
    holds: (digits, log) => storesAll(digitScheme(digits.k, digits.n, digits.t), sizesOf(digits), log),
    parts: [
      part({ name: "the cells that are read do not depend on the set", forAll: upTo(2, 3, 3), holds: isNonadaptive }),
      part({ name: "by its query alone", forAll: upTo(3, 2, 3), holds: storesEverySet(byQuery) }),
    ],
  }),

  claim({
    id: "words-nonadaptive-space",
    source: SOURCE,
    statement: "With k = ⌈m^(1/t)⌉ that is at most t·2^(n + 1)·m^(1/t) bits, which is O(m^(1/t)) for constant n and t.",
    trusted: ["As m ≥ 1, k = ⌈m^(1/t)⌉ is at most 2m^(1/t)."],
    forAll: integers({ t: { min: 1 }, k: { min: 1 }, R: { min: 2 } }),
    holds: "1 + t*(R - 1)*k <= t*R*k",
  }),
];
