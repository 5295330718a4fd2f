import { InputError } from "../../base/errors";
import { counted } from "../../base/text";
import type { Question } from "../../claim/question";
import type { Stage } from "../../claim/scope";
import { sizesCovered, sizesOf } from "../../claim/scopes/graphs";
import { certificateOfCase } from "../../claim/scopes/witness";
import type { Invariant } from "../../graph/invariants/invariant";
import type { Subject } from "../../graph/invariants/subject";
import { Judge } from "../../sentence/judge";
import { CASES, limitsOf } from "../../sentence/limits";
import { FAILS, type Sentence, UNDEFINED } from "../../sentence/sentence";
import { type Loaded, loadCadical } from "../../solvers/sat/cadical";
import type { UnitOptions } from "../cases/unit";
import type { Engine } from "../sentence/engine";
import { failureOn } from "../sentence/enumerate";
import { emptyTally, type Outcome, type Tally } from "../tally";
import { ALL_AT_ONCE, isOver, TURN_ENDED } from "../turn";
import { coreDegree } from "./core";
import { EVERYTHING, type Share, split } from "./cubes";
import { keepRefutation } from "./files";
import type { Goal } from "./search";
import { type Listener, Stopped, searchShare, withSearch } from "./unit";

/** Smaller sizes are one unit each. */
const SPLIT_FROM = 10;
const SHARES = 128;

export const withoutClauses = ({ invariants }: Sentence): Invariant[] => invariants.filter((each) => !each.clauses);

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

/** A goal may have fewer shares than the stage has units. */
function shareOf(cadical: Loaded, goal: Goal, unit: number, stop: () => boolean): Share | undefined {
  const [vertices] = goal.limits.vertices;
  if (unit === ALL_AT_ONCE || vertices < SPLIT_FROM) return EVERYTHING;
  const kept = sharesKept.get(goal.judge.sentence) ?? new Map<string, readonly Share[]>();
  const key = `${vertices} ${goal.wanted}`;
  const shares = kept.get(key) ?? withSearch(cadical, goal, (search) => split(search, EVERYTHING, SHARES, stop));
  if (!shares) throw new Stopped("the search was stopped");
  sharesKept.set(goal.judge.sentence, kept.set(key, shares));
  return shares[unit];
}

function commentsFor({ judge, limits, wanted }: Goal, { from, to }: Share, fewerThan: number): string[] {
  const { givenTexts, holdsText } = judge.sentence;
  const edges = fewerThan < Infinity ? ` and fewer than ${counted(fewerThan, "edge")}` : "";
  return [
    `No graph with ${counted(limits.vertices[0], "vertex", "vertices")}${edges} ${wanted === FAILS ? "refutes this" : "leaves this without a value"}:`,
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

function runSize(cadical: Loaded, sentence: Sentence, vertices: number, options: UnitOptions): Outcome {
  const { unit, turn, proofs, below } = options;
  const stop = isOver(turn);
  const tally: Tally = { ...emptyTally(), bySat: [vertices] };
  let [checked, lemmas] = [0, 0];
  let valueless: Subject | undefined;

  // A graph on which the sentence has no value is an error, however many edges it has. So it is sought first.
  for (const wanted of [UNDEFINED, FAILS]) {
    const goal = goalOf(sentence, vertices, wanted);
    const share = goal && shareOf(cadical, goal, unit, stop);
    if (!goal || !share) continue;
    const listener: Listener = {
      stop,
      found(subject) {
        if (wanted === UNDEFINED) valueless = subject;
        else {
          [tally.failure, tally.failures] = [failureOn(sentence, subject.graph, unit), 1];
          options.seen({ ...tally.failure, minimal: false });
        }
      },
      refuted(refutation, part, fewerThan) {
        const name = [`${vertices}-vertices`, unit >= 0 && vertices >= SPLIT_FROM && `share-${unit}`, checked];
        if (proofs)
          keepRefutation(proofs, name.filter(Boolean).join("-"), commentsFor(goal, part, fewerThan), refutation);
        [checked, lemmas] = [checked + 1, lemmas + refutation.lemmas];
      },
    };
    searchShare(cadical, goal, share, (wanted === FAILS ? below?.[1] : undefined) ?? Infinity, listener);
    if (valueless)
      return {
        halt: { name: "InputError", message: sentence.noValue().message, input: certificateOfCase(valueless.graph) },
      };
  }
  if (checked > 0) tally.counts.push(["SAT proofs checked", checked], ["SAT proof steps", lemmas]);
  return { tally };
}

/** Whether some graph of one of these sizes meets the hypotheses. */
function canBeMet(cadical: Loaded, sentence: Sentence, sizes: readonly number[], stop: () => boolean): boolean {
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

export function stageBySat({ description, minVertices }: Question, vertices: number): Stage {
  const covers = sizesCovered(description, minVertices, vertices);
  return vertices < SPLIT_FROM ? { units: 1, covers } : { units: SHARES, covers, race: { against: "cubes", covers } };
}

/** Asks a SAT solver at each size for a counterexample, and then for one with fewer edges. A last stage tries the hypotheses. */
export const satisfying: Engine = {
  stages(question, reach) {
    if (reach.keepGoing) throw new InputError("--keep-going counts all failures, which --engine sat cannot do");
    const names = withoutClauses(question.sentence).map(({ name }) => name);
    if (names.length > 0)
      throw new InputError(
        `--engine sat has no clauses for ${names.join(" or ")}; --engine enumerate takes every invariant`,
      );
    const stages = sizesOf(question, reach).map((vertices) => stageBySat(question, vertices));
    return [...stages, ...stages.slice(-1).map(({ covers }) => ({ units: 1, covers }))];
  },
  async run(question, stage, options) {
    const cadical = await loadCadical();
    const sizes = sizesOf(question, options);
    try {
      if (stage < sizes.length) return runSize(cadical, question.sentence, sizes[stage], options);
      return { tally: { ...emptyTally(), met: canBeMet(cadical, question.sentence, sizes, isOver(options.turn)) } };
    } catch (error) {
      if (error instanceof Stopped) return TURN_ENDED;
      throw error;
    }
  },
};
