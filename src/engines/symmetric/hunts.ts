import { subsets } from "../../base/subsets";
import { WORD } from "../../graph/generation/bits";
import { edgeCount } from "../../graph/invariants/degrees";
import { Subject } from "../../graph/invariants/subject";
import { emptyTally, type Tally } from "../../ledger/tally";
import { type Context, Interrupted } from "../../run/work";
import { Judge } from "../../sentence/judge";
import { FAILS, type Sentence } from "../../sentence/sentence";
import { Cdcl } from "../../solvers/sat/cdcl/cdcl";
import { asStopgap, failureOn } from "../counterexample";
import { goalOf } from "../sat/goal";
import { Search } from "../sat/search";
import { hasRoomBelow, thinned } from "../sat/unit";
import type { Hunt } from "./symmetries";

function published(sentence: Sentence, { graph }: Subject, context: Context): Tally {
  const failure = asStopgap(failureOn(sentence, graph, 0));
  context.seen(failure);
  return { ...emptyTally(), failures: 1, failure };
}

/** Judges the circulant graphs with so many jumps, until one is a counterexample. */
export function amongCirculants(sentence: Sentence, vertices: number, jumps: number, context: Context): Tally {
  const [judge, subject, rows] = [new Judge(sentence, false), new Subject(), new Int32Array(WORD)];
  // Those with fewer jumps have fewer edges, and have been tried.
  for (const chosen of context.below ? [] : subsets(vertices >> 1, jumps)) {
    if (context.shouldStop()) throw new Interrupted();
    rows.fill(0);
    for (const jump of chosen)
      for (let v = 0; v < vertices; v++) {
        rows[v] |= 1 << ((v + jump + 1) % vertices);
        rows[(v + jump + 1) % vertices] |= 1 << v;
      }
    if (judge.outcome(subject.setRows(rows, vertices)) === FAILS)
      return published(sentence, thinned(judge, subject), context);
  }
  return emptyTally();
}

/** Asks the solver for a counterexample with an automorphism, and then for ones with fewer edges. */
export function withSymmetry(
  sentence: Sentence,
  vertices: number,
  { symmetry, effort }: Hunt,
  context: Context,
): Tally {
  const goal = goalOf(sentence, vertices, FAILS);
  let [tally, fewest] = [emptyTally(), context.below?.[1] ?? Infinity];
  if (!goal) return tally;
  const search = new Search(new Cdcl(), { ...goal, symmetry });
  while (hasRoomBelow(goal, fewest)) {
    search.requireFewerEdgesThan(fewest);
    const answer = search.next(() => search.effort > effort || context.shouldStop());
    if (answer === "unknown" && search.effort <= effort) throw new Interrupted();
    if (typeof answer === "string") break;
    const found = thinned(goal.judge, answer);
    [tally, fewest] = [published(sentence, found, context), edgeCount(found)];
  }
  return tally;
}
