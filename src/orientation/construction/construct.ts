import { counted } from "../../base/text";
import type { ColouredGraph } from "../../graph/graph";
import { greenBound, type Orientation } from "../definition";
import type { Observer } from "./branches";
import { Forest, UNMARKED } from "./forest";
import { orientFromCycle, orientFromRoot } from "./lemmas";

export { BRANCHES, type Branch, type Observer } from "./branches";

/** A safe orientation, or the hypothesis that fails. Being outside the hypotheses says nothing about safety. */
export type Construction = { readonly heads: Orientation } | { readonly outside: string };

/** Setting up is a large share of the work only on small graphs, and keeping a large one would pin its memory. */
const MOST_VERTICES_KEPT = 1000;
let spare: Forest | undefined;

/**
 * The proof of `lm:safe`, run as an algorithm in time linear in the graph, once its girth is known. Each round
 * orients the edges at a set V′ into V′ and deletes it. What is left need not have even girth: the rounds rely only
 * on its having no cycle shorter than the girth of the whole graph.
 */
export function construct(coloured: ColouredGraph, observer?: Observer): Construction {
  const outside = failedHypothesis(coloured);
  if (outside !== undefined) return { outside };
  const { graph, green } = coloured;
  const forest = (spare?.graph === graph ? spare : new Forest(graph)).reset(green);
  // The observer may call construct itself.
  spare = undefined;
  for (let root = 0; root < graph.vertexCount; root++) {
    // A cycle's round may leave the root standing. There is at most one: it leaves too few green edges for another.
    while (forest.mark[root] === UNMARKED) {
      const cycle = orientFromRoot(forest, root, observer);
      if (cycle) orientFromCycle(forest, cycle, observer);
    }
  }
  if (graph.vertexCount <= MOST_VERTICES_KEPT) spare = forest;
  return { heads: forest.heads };
}

function failedHypothesis({ graph: { girth }, green }: ColouredGraph): string | undefined {
  if (girth === Number.POSITIVE_INFINITY) return undefined;
  if (girth % 2 !== 0) return `the girth is ${girth}, and the lemma needs an even girth`;
  if (green.length <= greenBound(girth)) return undefined;
  return `there are ${counted(green.length, "green edge")}, and the lemma allows ${greenBound(girth)} at girth ${girth}`;
}
