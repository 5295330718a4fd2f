import { claim, integers } from "../../src";
import { Memory, Oracle, range, writeWord } from "../../src/paper";
import { provedInCoq, QUANTUM } from "../coq/proofs";
import { BEYOND_XOR } from "./small";

/** Leaves bits of 1 before and after the word, which the probe must not notice. */
const START = 5;

/** ⟨z, c⟩ mod 2, by the definition. */
const product = (z: number, c: number): number => range(8).reduce((sum, i) => sum + (z >> i) * (c >> i), 0) % 2;

function memoryWith(bits: readonly number[]): Memory {
  const memory = new Memory(new Uint8Array(bits.length + START).fill(0xff));
  memory.set(0, 0);
  for (const [i, bit] of bits.entries()) memory.set(START + i, bit === 1 ? 1 : 0);
  return memory;
}

const codeword = (values: number, c: number): number[] => range(values - 1, 1).map((z) => product(z, c));

export default [
  claim({
    id: "word-one-query",
    source: BEYOND_XOR,
    statement:
      "Store c < 2^r as the 2^r − 1 bits ⟨z, c⟩ mod 2. One query to the phase oracle, on those cells and the zero cell, " +
      "then leaves amplitude 1 on c and 0 elsewhere.",
    forAll: integers({ r: { min: 1, max: 7 }, c: { min: 0, max: 127 } }),
    given: ({ r, c }) => c < 2 ** r,
    holds: ({ r, c }) => {
      const values = 2 ** r;
      const memory = memoryWith(codeword(values, c));
      const written = memoryWith(range(values - 1).map(() => 1));
      writeWord(written, START, values, c);
      const cells = [0, ...range(values - 1, START)];
      const state = new Oracle(memory).interfere(...cells);
      const oracle = new Oracle(written);
      return (
        cells.every((cell, y) => state.amplitude(cell) === Number(y === c)) &&
        oracle.word(START, values) === c &&
        oracle.probes === 1
      );
    },
    ...provedInCoq("word_probe", QUANTUM),
  }),

  claim({
    id: "word-needs-codeword",
    source: BEYOND_XOR,
    statement:
      "That query has a certain outcome only on a codeword. So, unlike an XOR, it is not exact on every memory.",
    forAll: integers({ r: { min: 1, max: 3 }, pattern: { min: 0, max: 127 } }),
    given: ({ r, pattern }) => pattern < 2 ** (2 ** r - 1),
    holds: ({ r, pattern }) => {
      const values = 2 ** r;
      const bits = range(values - 1).map((i) => (pattern >> i) & 1);
      const stored = range(values).find((c) => String(codeword(values, c)) === String(bits));
      return new Oracle(memoryWith(bits)).word(START, values) === stored;
    },
  }),
];
