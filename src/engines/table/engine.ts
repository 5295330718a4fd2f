// The engines, as they take a table. Each size has two stages: a scout, and the search itself.
import { InputError } from "../../base/errors";
import { range } from "../../base/subsets";
import type { Statement } from "../../claim/claim";
import type { TableQuestion } from "../../claim/question";
import { sizesCovered, sizesOf } from "../../claim/scopes/graphs";
import { MAX_GENERATED_VERTICES } from "../../graph/generate";
import { MOST_SLICES } from "../../graph/generation/slices";
import type { Entry } from "../../ledger/entries";
import { type Attempt, isSameAttempt } from "../../ledger/plan";
import type { Work } from "../../run/work";
import { type Options, type Refusal, sizeName } from "../engine";
import { OWN_GRAPHS } from "../sizes";
import { annealing } from "./anneal";
import { generating } from "./generate";
import type { Method } from "./method";
import { satisfying } from "./sat";
import { isWorthScouting, scout } from "./scout";
import { onSupplied } from "./supplied";

type TableEngine = (question: TableQuestion, options: Options) => Work | Refusal;
/** The attempts at one size, and who runs those of each engine. */
interface Strategy {
  plan(vertices: number, best: readonly Entry[]): Attempt[];
  /** What may run beside a scout that takes long. */
  besideScout?(vertices: number): Attempt;
  methodOf(engine: string): Method | undefined;
}

const MOST_ANNEALED = 200;
/** With fewer slices, enumeration is left alone. With more, the others join in after so many seconds. */
const [FEW_SLICES, HEAD_START] = [200, 3];
/** All the graphs of this size can still be enumerated. */
const LAST_ENUMERABLE = 11;
const SCOUT = { engine: "scout", version: "1", coverage: "cases" } as const;

function bySize(question: TableQuestion, sizes: number[], { seed }: Options, strategy: Strategy, scouts = true): Work {
  const { tabulation, description, minVertices } = question;
  const isScout = (stage: number): boolean => stage % 2 === 0;
  const sizeAt = (stage: number): number => sizes[stage >> 1];
  const isScouted = (size: number): boolean =>
    scouts && size <= MAX_GENERATED_VERTICES && isWorthScouting(tabulation, size);
  const scouting = (size: number): Attempt[] => {
    if (!isScouted(size)) return [{ ...SCOUT, units: 0 }];
    return [{ ...SCOUT, units: 1 }, ...(strategy.besideScout ? [strategy.besideScout(size)] : [])];
  };
  return {
    extent: sizesCovered(description, minVertices, sizes.at(-1) ?? 0),
    stages: sizes.flatMap((size) => [`a good graph on ${sizeName(size)}`, sizeName(size)]),
    plan: (stage, { entries = [] }) =>
      isScout(stage) ? scouting(sizeAt(stage)) : strategy.plan(sizeAt(stage), entries),
    canRun(stage, attempt) {
      const [method, size] = [strategy.methodOf(attempt.engine), sizeAt(stage)];
      return method !== undefined && isSameAttempt(attempt, method.planLike?.(size, attempt) ?? method.plan(size, []));
    },
    run: (unit, context) =>
      unit.attempt.engine === SCOUT.engine
        ? scout(tabulation, sizeAt(unit.stage), seed, context)
        : (strategy.methodOf(unit.attempt.engine) as Method).run(sizeAt(unit.stage), unit, context),
  };
}

const only = (name: string, method: Method): Strategy => ({
  plan: (vertices, best) => [method.plan(vertices, best)],
  methodOf: (engine) => (engine === name ? method : undefined),
});

function annealedSizes({ minVertices, maxVertices }: TableQuestion, options: Options): number[] {
  const most = options.maxVertices ?? maxVertices;
  if (most > MOST_ANNEALED) throw new InputError(`graphs are annealed up to ${MOST_ANNEALED} vertices, not ${most}`);
  return range(most - minVertices + 1, minVertices);
}

/** Enumerates. Where that is slow, SAT races it, and annealing finds bounds for that size and for the later ones. */
const auto: TableEngine = (question, options) => {
  const { goal } = question.tabulation;
  const sizes = goal ? annealedSizes(question, options) : sizesOf(question, options);
  const isGenerated = (size: number): boolean => size <= MAX_GENERATED_VERTICES;
  const generate = generating(question);
  const anneal = annealing(question, options, (size) => (isGenerated(size) ? sizes[sizes.length - 1] : size));
  // To find out whether the solver takes a table can cost more than all its easy sizes.
  let accepted: Method | Refusal | undefined;
  const solver = (): Method | undefined => {
    accepted ??= satisfying(question, sizes.filter(isGenerated));
    return "refused" in accepted ? undefined : accepted;
  };
  return bySize(question, sizes, options, {
    methodOf: (engine) => (engine === "sat" ? solver() : { generate, anneal }[engine]),
    besideScout: (vertices) => ({ ...anneal.plan(vertices, []), delay: HEAD_START }),
    plan(vertices, best) {
      if (!isGenerated(vertices)) return [anneal.plan(vertices, best)];
      const enumerated = generate.plan(vertices, best);
      const isVast = enumerated.units >= MOST_SLICES && vertices > LAST_ENUMERABLE;
      if (enumerated.units < FEW_SLICES || !(goal || isVast)) return [enumerated];
      const [solved, hunted] = [solver(), goal && anneal].map((method) => method?.plan(vertices, best));
      if (isVast && solved && hunted) return [solved, hunted];
      return [enumerated, ...[solved, hunted].flatMap((each) => (each ? [{ ...each, delay: HEAD_START }] : []))];
    },
  });
};

const enumerate: TableEngine = (question, options) =>
  bySize(question, sizesOf(question, options), options, only("generate", generating(question)));

const sat: TableEngine = (question, options) => {
  const sizes = sizesOf(question, options);
  const method = satisfying(question, sizes);
  return "refused" in method ? method : bySize(question, sizes, options, only("sat", method), false);
};

const anneal: TableEngine = (question, options) => {
  if (!question.tabulation.goal) return { refused: "cannot count graphs; give --max or --min" };
  const method = annealing(question, options, (size) => size);
  return bySize(question, annealedSizes(question, options), options, only("anneal", method), false);
};

const ofTables =
  (onItsOwn: TableEngine, onUsers: TableEngine = () => OWN_GRAPHS) =>
  ({ table }: Statement<unknown>, options: Options): Work | Refusal | undefined =>
    table && (options.supplied ? onUsers : onItsOwn)(table, options);

export const TABULATING = {
  auto: ofTables(auto, onSupplied),
  enumerate: ofTables(enumerate, onSupplied),
  sat: ofTables(sat),
  anneal: ofTables(anneal),
};
