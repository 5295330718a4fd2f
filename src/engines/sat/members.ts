import { createHash } from "node:crypto";
import type { Subject } from "../../graph/invariants/subject";
import type { Context } from "../../run/work";
import { Judge } from "../../sentence/judge";
import { CASES, limitsOf } from "../../sentence/limits";
import type { Sentence } from "../../sentence/sentence";
import { Cdcl } from "../../solvers/sat/cdcl/cdcl";
import { EVERYTHING } from "./cubes";
import { keepRefutation } from "./files";
import { searchShare } from "./unit";

/**
 * Visits the graphs on so many vertices that meet the hypotheses, for as long as `visit` returns true. Each comes at least
 * once, in some numbering. Nothing is assumed without loss of generality.
 */
export function visitMembers(
  sentence: Sentence,
  vertices: number,
  { shouldStop: stop, proofs }: Context,
  visit: (subject: Subject) => boolean,
): void {
  const limits = limitsOf(sentence, vertices, CASES);
  if (!limits) return;
  searchShare(
    () => new Cdcl(proofs !== undefined),
    { judge: new Judge(sentence), wanted: CASES, limits },
    EVERYTHING,
    Infinity,
    {
      stop,
      found: () => undefined,
      wantsMore: visit,
      refuted(refutation, share) {
        const comments = [
          `No graph on ${vertices} vertices meets this, but for those that the solver gave and clauses then excluded:`,
          ...sentence.letTexts.map((text) => `let ${text}`),
          ...sentence.givenTexts.map((text) => `given ${text}`),
        ];
        const name = createHash("sha256").update(JSON.stringify(share)).digest("hex").slice(0, 8);
        if (proofs) keepRefutation(proofs, `${vertices}-vertices-${name}`, comments, refutation);
      },
    },
  );
}
