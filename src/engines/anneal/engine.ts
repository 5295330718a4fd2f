import { InputError } from "../../base/errors";
import { range } from "../../base/subsets";
import { counted } from "../../base/text";
import type { Question } from "../../claim/question";
import type { Reach } from "../../claim/scope";
import { sizesCovered } from "../../claim/scopes/graphs";
import { certificateOfCase } from "../../claim/scopes/witness";
import { hasChoices } from "../../formula/walk";
import { Graph } from "../../graph/graph";
import type { Attempt } from "../../ledger/plan";
import { emptyTally, type Failure, type Tally } from "../../ledger/tally";
import { CaseError, type Context, type Unit } from "../../run/work";
import { costOf } from "../../sentence/compile/cost";
import { isPlain } from "../../sentence/names";
import { failureOn } from "../counterexample";
import { type Engine, fixedStages } from "../engine";
import { questionOf } from "../sizes";
import { Annealer } from "./annealer";
import { SeededRandom } from "./random";
import { shapesOf } from "./shapes";
import { amongSmallest, shrink } from "./shrink";

const MOST_VERTICES = 200;
const ROUNDS = 6;
const UNITS = 8;
const FIRST_STEPS = 2000;
/** Each round does twice the work of the one before: up to this one by longer units, and then by more. */
const LONGEST_ROUND = 6;
/** Fewer vertices than this get fewer steps. */
const FULL_VERTICES = 16;
/** In the units of the table of invariants: what a move costs, and what the steps above are meant for. */
const [MOVE_COST, USUAL_COST] = [500, 2000];
/** The most that a formula is taken to cost. Its estimate allows neither for shared work nor for loops that end early. */
const [LOOPS_COST, CHOICES_COST] = [1500, 50_000];

const mostVertices = (question: Question, reach: Reach): number => reach.maxVertices ?? question.maxVertices;

/** Work is counted in steps and never in seconds, so that a seed gives the same on every machine. */
function stepsOfUnit(question: Question, round: number, reach: Reach): number {
  const { given, holds, invariants, vocabulary } = question.sentence;
  const compiled = [given, holds].filter((formula) => !isPlain(formula));
  const costs = compiled.map((formula) =>
    Math.min(costOf(formula, vocabulary), hasChoices(formula) ? CHOICES_COST : LOOPS_COST),
  );
  const cost = [...costs, ...invariants.map((each) => each.cost)].reduce((a, b) => a + b, MOVE_COST);
  const share = Math.min(1, mostVertices(question, reach) / FULL_VERTICES) ** 3 * (USUAL_COST / cost);
  return Math.ceil(FIRST_STEPS * 2 ** Math.min(round, LONGEST_ROUND) * share);
}

/** Runs of random sizes and lengths. Larger graphs come more often: they have more room, and shrinking leads down. */
function search(annealer: Annealer, least: number, most: number, budget: number): Graph | undefined {
  const { random, sentence } = annealer;
  const sizes = range(most - least + 1, least).reverse();
  for (let left = budget; left > 0 && sizes.length > 0; ) {
    const at = Math.floor(sizes.length * random.fraction() ** 2);
    const shapes = shapesOf(sentence, sizes[at]);
    if (shapes.length === 0) sizes.splice(at, 1);
    else {
      const shortest = 4 * sizes[at] ** 2;
      const steps = Math.min(left, shortest * Math.max(1, budget / shortest) ** random.fraction());
      const found = annealer.run(random.among(shapes), steps);
      if (found) return found;
      left -= steps;
    }
  }
  return undefined;
}

function runUnit(question: Question, options: Reach, { stage: round, index }: Unit, context: Context): Tally {
  const { sentence, minVertices } = question;
  const annealer = new Annealer(sentence, new SeededRandom(`anneal ${options.seed} ${round} ${index}`));
  const confirmed = ({ vertexCount, edges }: Graph): Failure => {
    const ends = edges.map((edge) => edge.toSorted((u, v) => u - v)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    return { ...failureOn(sentence, Graph.fromEnds(vertexCount, ends.flat()), index), minimal: false };
  };
  let failure: Failure | undefined;
  try {
    const most = mostVertices(question, options);
    const found =
      amongSmallest(annealer, minVertices, most) ??
      search(annealer, minVertices, most, stepsOfUnit(question, round, options));
    if (found) {
      failure = confirmed(found);
      context.seen(failure);
      const least = shrink(annealer, found, minVertices);
      if (least !== found) failure = confirmed(least);
    }
  } catch (error) {
    throw new CaseError(error, annealer.undefinedOn && certificateOfCase(annealer.undefinedOn));
  }
  const { cases } = annealer;
  return { ...emptyTally(), graphs: cases, cases, evaluated: cases, failures: failure ? 1 : 0, failure };
}

/** Seeded local search. A stage is a round of independent units, each of which looks at all sizes. */
export const annealing: Engine = (statement, options) => {
  const question = questionOf(statement, options);
  if ("refused" in question) return question;
  const most = mostVertices(question, options);
  if (most > MOST_VERTICES) throw new InputError(`graphs are annealed up to ${MOST_VERTICES} vertices, not ${most}`);
  const among = sizesCovered(question.description, question.minVertices, most);
  const rounds = range(options.rounds ?? ROUNDS).map((round): [string, Attempt] => [
    `round ${round + 1}`,
    {
      ...{ engine: "anneal", version: "1", coverage: "hunt" },
      units: UNITS * 2 ** Math.max(0, round - LONGEST_ROUND),
      covers: `a sample of ${among}, by ${counted(round + 1, "round")} of annealing with seed ${options.seed}, repeats counted`,
    },
  ]);
  return { ...fixedStages(new Map(rounds)), run: (unit, context) => runUnit(question, options, unit, context) };
};
