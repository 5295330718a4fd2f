import { createHash } from "node:crypto";
import { counted } from "../../base/text";
import { certificateOfCase } from "../../claim/scopes/witness";
import type { Subject } from "../../graph/invariants/subject";
import { emptyTally, type Failure, smaller, type Tally } from "../../ledger/tally";
import { CaseError, type Context, Interrupted, type Unit } from "../../run/work";
import { forChoicesUpTo } from "../../sentence/choices/narrow/smaller";
import { Judge } from "../../sentence/judge";
import { CASES, limitsOf } from "../../sentence/limits";
import { FAILS, type Sentence, UNDEFINED } from "../../sentence/sentence";
import type { Loaded } from "../../solvers/sat/cadical";
import { failureOn } from "../counterexample";
import { UNCOUNTED } from "../sizes";
import { coreDegree } from "./core";
import { EVERYTHING, type Share, split } from "./cubes";
import { keepRefutation } from "./files";
import type { Goal } from "./search";
import { type Listener, searchShare, withSearch } from "./unit";

/** The shares of each goal, which all the units of a stage need. */
const sharesKept = new WeakMap<Sentence, Map<string, readonly Share[]>>();

function goalOf(sentence: Sentence, vertices: number, wanted: number): Goal | undefined {
  const limits = limitsOf(sentence, vertices, wanted);
  return (
    limits && {
      judge: new Judge(sentence),
      wanted,
      limits,
      coreDegree: wanted === FAILS ? coreDegree(sentence, limits) : 0,
    }
  );
}

function withChoicesUpTo(goal: Goal, size: number): Goal {
  const { sentence } = goal.judge;
  const text = `${sentence.holdsText}, for choices of at most ${counted(size, "member")} in all`;
  // What has been worked out for some limits is found by them, so these are a copy.
  return {
    ...goal,
    judge: new Judge(sentence.concluding(forChoicesUpTo(sentence.holds, size), text)),
    limits: { ...goal.limits },
  };
}

/** A goal may have fewer shares than the attempt has units. */
function sharesOf(cadical: Loaded, goal: Goal, units: number, stop: () => boolean): readonly Share[] {
  if (units === 1) return [EVERYTHING];
  const kept = sharesKept.get(goal.judge.sentence) ?? new Map<string, readonly Share[]>();
  const key = `${goal.limits.vertices[0]} ${goal.wanted}`;
  const shares = kept.get(key) ?? withSearch(cadical, goal, (search) => split(search, EVERYTHING, units, stop));
  if (!shares) throw new Interrupted();
  sharesKept.set(goal.judge.sentence, kept.set(key, shares));
  return shares;
}

function commentsFor({ judge, limits, wanted }: Goal, { from, to }: Share, fewerThan: number): string[] {
  const { letTexts, givenTexts, holdsText } = judge.sentence;
  const edges = fewerThan < Infinity ? ` and fewer than ${counted(fewerThan, "edge")}` : "";
  return [
    `No graph with ${counted(limits.vertices[0], "vertex", "vertices")}${edges} ${wanted === FAILS ? "refutes this" : "leaves this without a value"}:`,
    ...letTexts.map((text) => `let ${text}`),
    ...givenTexts.map((text) => `given ${text}`),
    `holds ${holdsText}`,
    "The first variables are the edges 0-1, 0-2, ..., 1-2, 1-3, ...",
    ...(from === "" && to === undefined
      ? []
      : [
          `Only graphs whose edges, as a binary fraction, are at least 0.${from || 0} and below ${to ? `0.${to}` : 1}.`,
        ]),
  ];
}

/** Asks for a counterexample in one unit of a size, and then for one with fewer edges. */
export function runSize(
  cadical: Loaded,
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
    const goal = goalOf(sentence, vertices, wanted);
    const shares = goal ? sharesOf(cadical, goal, attempt.units, stop) : [];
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
    searchShare(cadical, goal, share, (wanted === FAILS ? below?.[1] : undefined) ?? Infinity, listenerFor(goal));
    // A graph with as many edges, in any share, may fail at a smaller choice.
    for (let last: Failure | undefined; tally.failure && tally.failure !== last && tally.failure.rank[2] > 0; ) {
      last = tally.failure;
      const sought = withChoicesUpTo(goal, last.rank[2] - 1);
      searchShare(cadical, sought, EVERYTHING, last.rank[1] + 1, listenerFor(sought));
    }
    if (valueless) throw new CaseError(sentence.noValue(valueless.graph), certificateOfCase(valueless.graph));
  }
  if (checked > 0) tally.counts.push(["SAT proofs checked", checked], ["SAT proof steps", lemmas]);
  // Shares leave no graph out only if every thread and shard has made the same cuts.
  return { ...tally, built: { [`the cuts at ${vertices} vertices`]: cuts.digest("hex").slice(0, 16) } };
}

/** Whether some graph of one of these sizes meets the hypotheses. */
export function canBeMet(cadical: Loaded, sentence: Sentence, sizes: readonly number[], stop: () => boolean): boolean {
  let met = sentence.givenTexts.length === 0 && sizes.length > 0;
  const found = (): void => {
    met = true;
  };
  for (const vertices of sizes) {
    const goal = met ? undefined : goalOf(sentence, vertices, CASES);
    if (goal) searchShare(cadical, goal, EVERYTHING, Infinity, { stop, found, refuted: () => undefined });
  }
  return met;
}
