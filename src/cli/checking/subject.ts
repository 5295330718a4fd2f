// The paper's code takes long to load, and a run of a user's claims seldom needs any of it.

import type { ClaimResult } from "../../claim/result";
import type { Ledger } from "../../ledger/ledger";
import type { Portrayals } from "../../report/portrayal";
import { REFUTATION } from "../../report/refutation";
import type { Subject } from "../../report/subject";

/** The kinds of certificate that are shown as just their graph and their values. */
const PLAIN = ["witness", "values"];

/** A user's claim may have a certificate of the paper's, as when it concludes `hasSafeOrientation`. */
export const portrayals: Portrayals = {
  get(kind) {
    if (kind === "invariants" || kind === "example") return REFUTATION;
    if (PLAIN.includes(kind)) return undefined;
    const { PORTRAYALS } = require("../../paper/report/portrayals") as typeof import("../../paper/report/portrayals");
    return PORTRAYALS.get(kind);
  },
};

const NO_TEXT: Subject = {
  portrayals,
  typesetter: () => (text) => text,
  front: async () => "",
  sections: async () => [],
};

const isPapers = ({ plan }: Ledger, claim: number): boolean => plan.claims[claim].file === undefined;

export function subjectOf(ledger: Ledger): Subject {
  if (!ledger.plan.claims.some((_, i) => isPapers(ledger, i))) return NO_TEXT;
  return (require("../../paper/report/subject") as typeof import("../../paper/report/subject")).PAPER;
}

/** The results as plain text shows them. */
export function inWords(ledger: Ledger, claims: readonly ClaimResult[]): ClaimResult[] {
  return claims.map((claim, i) => {
    if (!isPapers(ledger, i)) return claim;
    return (require("../../paper/report/places") as typeof import("../../paper/report/places")).withNames(claim);
  });
}
