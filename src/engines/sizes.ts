// What the engines share that answer a sentence one size at a time.
import type { Statement } from "../claim/claim";
import type { Question } from "../claim/question";
import { sizesCovered, sizesOf } from "../claim/scopes/graphs";
import type { Work } from "../run/work";
import { type Options, type Refusal, sizeName } from "./engine";

/** A fact: graphs that meet the hypotheses may have gone uncounted. */
export const UNCOUNTED = "uncounted";

export const OWN_GRAPHS: Refusal = { refused: "searches for graphs of its own, and cannot take those of --graphs" };

export function questionOf({ question }: Statement<unknown>, { supplied }: Options): Question | Refusal {
  if (!question) return { refused: "takes only statements that are written wholly in formulas about graphs" };
  return supplied ? OWN_GRAPHS : question;
}

/**
 * A stage for each size. Where graphs go uncounted, a last one looks for a graph that meets the hypotheses: with none, the
 * sentence would say nothing.
 */
export function stagesBySize(
  question: Question,
  options: Options,
): Pick<Work, "extent" | "stages"> & { sizes: number[] } {
  const sizes = sizesOf(question, options);
  if (sizes.length === 0) return { sizes, extent: "", stages: [] };
  const extent = sizesCovered(question.description, question.minVertices, sizes[sizes.length - 1]);
  return { sizes, extent, stages: [...sizes.map(sizeName), "the hypotheses"] };
}
