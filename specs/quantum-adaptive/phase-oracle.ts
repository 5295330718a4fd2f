import { claim, each, Graph, integers, part } from "../../src";
import { type Bit, Memory, Oracle, range, storesAdaptively } from "../../src/paper";
import { provedInCoq, QUANTUM } from "../coq/proofs";
import { amplitude, BITS, bit, DIAGONAL } from "./deutsch";

/** The query of the quantum scheme on one edge with K = 1. The memory is A, then B₀ and B₁ at each end. */
function saysYes([a, b00, b01, b10, b11]: readonly Bit[]): boolean {
  const member = { graph: Graph.of(2, [[0, 1]]), columns: 1, set: [{ edge: 0, column: 0 }] };
  return storesAdaptively(member, { A: [a], B0: [[b00], [b01]], B1: [[b10], [b11]] });
}

const classicalProbe = claim({
  id: "phase-oracle-read",
  source: "the abstract's oracle, and the first probe of the quantum (G, K)-scheme",
  statement:
    "The phase oracle can make the scheme's probes. So a memory and its complement, whose oracles differ only by " +
    "a global sign, give the same answer.",
  expected: "refuted",
  finding: {
    class: "gap in a proof",
    summary:
      "No algorithm with only the phase oracle can tell a memory from its complement, so none can read the bit A[e]. " +
      "The scheme of appendix:non-adaptive reads it too.",
    repair: "Add one cell that is always 0, and read a bit as its XOR with that cell.",
    survives: "thm:result2 stands, with one more bit. The schemes of result:quantumbounds use only XORs.",
  },
  forAll: each(
    "every memory of the scheme on one edge with K = 1",
    range(2 ** 5).map((word) => ({ memory: range(5).map((i) => ((word >> i) & 1) as Bit) })),
  ),
  holds: ({ memory }) => saysYes(memory) === saysYes(memory.map((b) => (b === 0 ? 1 : 0))),
});

const zeroCell = claim({
  id: "phase-oracle-read-repaired",
  source: "the abstract's oracle, and the first probe of the quantum (G, K)-scheme",
  statement: "With one cell fixed to 0, one query to the phase oracle reads any other bit, with certainty.",
  trusted: [DIAGONAL],
  forAll: integers({ byte: { min: 0, max: 2 ** BITS - 1 }, i: { min: 0, max: BITS - 1 } }),
  holds: ({ byte, i }) => {
    const oracle = new Oracle(new Memory(Uint8Array.of(byte)));
    return oracle.xor(i, BITS) === (byte >> i) % 2 && oracle.probes === 1;
  },
  proof: [
    part({
      name: "the measurement gives the zero cell with probability bi, and otherwise i",
      forAll: integers({ bi: bit, bj: bit }),
      given: "bj == 0",
      holds: `${amplitude("-")}**2 == bi && ${amplitude("+")}**2 == 1 - bi`,
    }),
  ],
  ...provedInCoq("a case of xor_probe", QUANTUM),
});

export default [classicalProbe, zeroCell];
