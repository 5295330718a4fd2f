import { claim, each, integers, part, subsets } from "../../src";
import { Memory, Oracle, range } from "../../src/paper";
import { provedInCoq, QUANTUM } from "../coq/proofs";
import { amplitude, BITS, bit, DIAGONAL } from "./deutsch";

export default claim({
  id: "xor-one-query",
  source: "Deutsch's algorithm, as used for thm:result2 and result:quantumbounds",
  statement: "One query to the phase oracle gives the XOR of two different bits of memory, with certainty.",
  trusted: [DIAGONAL],
  forAll: each(`every memory of ${BITS} bits, and every two addresses in it`, function* () {
    for (const byte of range(2 ** BITS)) {
      for (const [i, j] of subsets(BITS, 2))
        yield* [
          { byte, i, j },
          { byte, i: j, j: i },
        ];
    }
  }),
  holds: ({ byte, i, j }) => {
    const oracle = new Oracle(new Memory(Uint8Array.of(byte)));
    return oracle.xor(i, j) === ((byte >> i) ^ (byte >> j)) % 2 && oracle.probes === 1;
  },
  proof: [
    part({
      name: "the measurement gives j with probability bi ⊕ bj, and otherwise i",
      forAll: integers({ bi: bit, bj: bit }),
      holds: `${amplitude("-")}**2 == (bi + bj) % 2 && ${amplitude("+")}**2 == 1 - (bi + bj) % 2`,
    }),
  ],
  ...provedInCoq("xor_probe", QUANTUM),
});
