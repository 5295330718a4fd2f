// The proofs in this folder, as obligations for `check --coq`.

import { join } from "node:path";
import type { Part } from "../../src";
import { coqPart, inCoq } from "../../src/paper";

// This file runs from dist/.
const folder = join(__dirname, "../../../specs/coq");

export const SAFETY: Part = coqPart("the theorems of Statement.v", {
  folder,
  modules: "Statement Darts Girth Chains Safety Decision Shortest Ring Ears Counting Theta Sharp".split(" "),
  statements: "24eae0ef48d1c64f732af34d66490bc2ccd074521f72132eb32a7d59ec2d7796",
  theorems: {
    "Sharp.lower_bound": "fewer_are_safe",
    "Sharp.upper_bound": "that_many_can_be_unsafe",
    "Sharp.classical_scheme": "small_sets_are_stored",
  },
});

export const QUANTUM: Part = coqPart("the theorems of QuantumStatement.v", {
  folder,
  modules: ["QuantumStatement", "Probes", "Explicit", "Products"],
  statements: "56201e09416def831bacbe89b645ff1d7fe5b00ec9c3ea48a055334630876c81",
  theorems: {
    "Probes.word_probe": "one_probe_reads_a_word",
    "Probes.xor_probe": "one_probe_reads_an_xor",
    "Explicit.explicit_scheme": "explicit_stores_every_set",
    "Explicit.explicit_space": "explicit_is_small",
    "Explicit.eighth_root": "eighth_root_is_stored",
    "Products.grid_scheme": "grid_stores_pairs",
    "Products.cube_scheme": "cube_stores_pairs",
    "Products.pairs_space": "pairs_are_small",
  },
});

/** The fields of a claim that follows from this obligation. `as` names the theorems. */
export function provedInCoq(as: string, obligation: Part): { seeAlso: string; coq: Part[] } {
  return { seeAlso: inCoq(`this, as ${as}`), coq: [obligation] };
}
