// Where the work of a run is done: in worker threads, or for a small question in this one.
import type { Statement } from "../claim/claim";
import type { Node } from "../formula/tree";
import { hasChoices, nodesOf } from "../formula/walk";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import type { Settings } from "../ledger/plan";
import type { Executor, Stop } from "../run/executor";
import { handingOver } from "../run/handover";
import { localExecutor } from "../run/local";
import { Pool } from "../run/pool";
import { Workers } from "../run/workers";
import { costOf } from "../sentence/compile/cost";
import { type Asked, FEW_VERTICES } from "./asked";
import { suiteOf } from "./suite";
import type { Request } from "./worker";

/** A small question is mostly answered by then, and workers take half as long to start. */
const SECONDS_ALONE = 0.3;
/** The most nanoseconds on one graph, and the most irrational terms, of a formula that is sure to be brief. */
const [MOST_COST, MOST_IRRATIONALS] = [1e6, 6];

/** Loads the claims in so many worker threads. `caseSeconds` limits each case of a user's code. */
export function inWorkers(
  request: Request,
  jobs: number,
  signal: AbortSignal,
  caseSeconds = Infinity,
): Promise<Executor> {
  const workers = new Workers(require.resolve("./worker"), request, jobs);
  return Pool.of(workers, { caseSeconds, keepGoing: request.settings.keepGoing }, signal);
}

/** A choice or a range of integers may be of any size, and a tie between long sums of irrationals is slow to prove. */
function isBrief(formula: Node, vocabulary: Vocabulary): boolean {
  const nodes = nodesOf(formula);
  const irrationals = nodes.filter(({ type }) => type === "algebraic" || type === "real");
  const isEndless = hasChoices(formula) || nodes.some(({ op }) => op === "range");
  const isLongSum = irrationals.length > MOST_IRRATIONALS || irrationals.some(({ op }) => op === "over");
  return !isEndless && !isLongSum && costOf(formula, vocabulary) <= MOST_COST;
}

/** Whether each small graph is soon judged. Only between two graphs can this thread heed a time limit or Ctrl-C. */
export function isBriefOnEach({ question, table }: Statement<unknown>): boolean {
  const { given, holds, vocabulary } = question?.sentence ?? (table as NonNullable<typeof table>).tabulation.sentence();
  const formulas = [given, holds, table?.tabulation.by.node, table?.tabulation.goal?.node];
  return formulas.every((formula) => !formula || isBrief(formula, vocabulary));
}

/** Begins in this thread where that is safe, and starts workers only if the question turns out to take long. */
export async function executorFor(asked: Asked, settings: Settings, jobs: number, stop: Stop): Promise<Executor> {
  const request = { selection: asked.selection, settings, loadsAtOnce: true };
  const { ownGraphs, engine } = settings;
  const isSmall = asked.maxVertices <= FEW_VERTICES && !ownGraphs && (engine === "auto" || engine === "enumerate");
  const sourced = isSmall ? asked.claim() : undefined;
  if (!sourced || !isBriefOnEach(sourced.claim.parts[0].statement)) return inWorkers(request, jobs, stop.signal);
  const here = localExecutor(suiteOf([sourced], settings), stop.deadline);
  return jobs > 1 ? handingOver(here, SECONDS_ALONE, (signal) => inWorkers(request, jobs, signal)) : here;
}
