import { createHash } from "node:crypto";
import { certificateOfCase } from "../../claim/scopes/witness";
import type { Subject } from "../../graph/invariants/subject";
import { emptyTally, type Failure, smaller, type Tally } from "../../ledger/tally";
import { CaseError, type Context, type Unit } from "../../run/work";
import { CASES } from "../../sentence/limits";
import { FAILS, type Sentence, UNDEFINED } from "../../sentence/sentence";
import type { Solving } from "../../solvers/sat/solving";
import { failureOn, STOPGAP } from "../counterexample";
import { UNCOUNTED } from "../sizes";
import { EVERYTHING } from "./cubes";
import { divisionOf } from "./division";
import { keepRefutation } from "./files";
import { commentsFor, goalOf, withChoicesUpTo } from "./goal";
import type { Goal } from "./search";
import { type Listener, searchShare } from "./unit";

/** A stopgap may not have the least failing choice among the graphs with as many edges. */
function edgesToBeat([, edges = Infinity, choice = 0, unit]: readonly number[] = []): number {
  return edges + Number(choice > 0 && unit === STOPGAP);
}

/** Asks for a counterexample in one unit of a size, and then for one with fewer edges. */
export function runSize(
  newSolver: () => Solving,
  sentence: Sentence,
  vertices: number,
  { attempt, index }: Unit,
  context: Context,
): Tally {
  const { proofs, below, shouldStop: stop } = context;
  const tally: Tally = { ...emptyTally(), facts: [UNCOUNTED] };
  const cuts = createHash("sha256");
  let [checked, lemmas] = [0, 0];
  let valueless: Subject | undefined;

  // A graph on which the sentence has no value is an error, however many edges it has. So it is sought first.
  for (const wanted of [UNDEFINED, FAILS]) {
    const division = divisionOf(newSolver, sentence, vertices, wanted, attempt);
    const { goal } = division;
    const shares = division.shares(stop);
    const share = shares.at(index);
    cuts.update(JSON.stringify(shares));
    if (!goal || !share) continue;
    const listenerFor = (sought: Goal): Listener => ({
      stop,
      found(subject) {
        if (wanted === UNDEFINED) valueless = subject;
        else {
          const failure = smaller(tally.failure, failureOn(sentence, subject.graph, index)) as Failure;
          [tally.failure, tally.failures] = [failure, 1];
          context.seen(failure);
        }
      },
      refuted(refutation, part, fewerThan) {
        const name = [`${vertices}-vertices`, attempt.units > 1 && `share-${index}`, checked];
        if (proofs)
          keepRefutation(proofs, name.filter(Boolean).join("-"), commentsFor(sought, part, fewerThan), refutation);
        [checked, lemmas] = [checked + 1, lemmas + refutation.lemmas];
      },
    });
    searchShare(newSolver, goal, share, wanted === FAILS ? edgesToBeat(below) : Infinity, listenerFor(goal), {
      used: division.search(proofs !== undefined),
    });
    // A graph with as many edges, in any share, may fail at a smaller choice.
    for (let last: Failure | undefined; tally.failure && tally.failure !== last && tally.failure.rank[2] > 0; ) {
      last = tally.failure;
      const sought = withChoicesUpTo(goal, last.rank[2] - 1);
      searchShare(newSolver, sought, EVERYTHING, last.rank[1] + 1, listenerFor(sought));
    }
    if (valueless) throw new CaseError(sentence.noValue(valueless.graph), certificateOfCase(valueless.graph));
  }
  if (checked > 0) tally.counts.push(["SAT proofs checked", checked], ["SAT proof steps", lemmas]);
  // Shares leave no graph out only if every thread and shard has made the same cuts.
  return { ...tally, built: { [`the cuts at ${vertices} vertices`]: cuts.digest("hex").slice(0, 16) } };
}

/** Whether some graph of one of these sizes meets the hypotheses. */
export function canBeMet(
  newSolver: () => Solving,
  sentence: Sentence,
  sizes: readonly number[],
  stop: () => boolean,
): boolean {
  let met = sentence.givenTexts.length === 0 && sizes.length > 0;
  const found = (): void => {
    met = true;
  };
  for (const vertices of sizes) {
    const goal = met ? undefined : goalOf(sentence, vertices, CASES);
    if (goal) searchShare(newSolver, goal, EVERYTHING, Infinity, { stop, found, refuted: () => undefined });
  }
  return met;
}
