import type { Node } from "../formula/tree";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import type { Box } from "./box";
import type { Spans } from "./ranges/known";
import { truthsOf } from "./ranges/ranges";
import { between } from "./ranges/span";
import { FALSE, NO_VALUE, TRUE } from "./ranges/truths";

/** What a graph is to a sentence. A set of outcomes is a sum of these. */
export const [OUTSIDE, HOLDS, FAILS, UNDEFINED] = [1, 2, 4, 8];

/** As much of a sentence as its outcomes depend on. */
export interface Implication {
  readonly given: Node;
  readonly holds: Node;
  readonly vocabulary: Vocabulary;
}

export const spansIn =
  (box: Box): Spans =>
  (name) =>
    box[name] && between(box[name][0], box[name][1]);

/**
 * Every outcome that a graph in the box may have, and perhaps more. It adds to `open` the invariants of which more must be
 * known. With a comprehension, a pattern or an eigenvalue, all may be known and the outcome still not settled.
 */
export function possibleOutcomes(sentence: Implication, known: Box | Spans, open: string[] = []): number {
  const spans = typeof known === "function" ? known : spansIn(known);
  const given = truthsOf(sentence.given, sentence.vocabulary, spans, open);
  const holds = given & TRUE && truthsOf(sentence.holds, sentence.vocabulary, spans, open);
  return (
    (given & FALSE && OUTSIDE) |
    (holds & TRUE && HOLDS) |
    (holds & FALSE && FAILS) |
    ((given | holds) & NO_VALUE && UNDEFINED)
  );
}
