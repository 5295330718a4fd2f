// Where the work of a run is done: in worker threads, or for a small question in this one.
import type { Statement } from "../claim/claim";
import { keyOf } from "../formula/numbers/rational";
import type { Node, Type } from "../formula/tree";
import { childrenOf, definitionOf, isChoice } from "../formula/walk";
import type { Settings } from "../ledger/plan";
import type { Executor, Stop } from "../run/executor";
import { handingOver } from "../run/handover";
import { localExecutor } from "../run/local";
import { Pool } from "../run/pool";
import { Workers } from "../run/workers";
import { type Asked, FEW_VERTICES } from "./asked";
import { suiteOf } from "./suite";
import type { Request } from "./worker";

/** A small question is mostly answered by then, and workers take half as long to start. */
const SECONDS_ALONE = 0.3;
/** The size of a formula that is brief on any small graph. A tie is slow to prove, so it has at most six irrationals. */
const [MOST_TERMS, TERMS_IN_AN_IRRATIONAL, DIGITS_IN_A_TERM] = [2000, 300, 4];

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

/** The most members of a set. One of numbers may have any number. */
const SIZES: Partial<Record<Type, number>> = { "set of vertex": FEW_VERTICES, "set of edge": FEW_VERTICES ** 2 / 2 };

/** The most times that a node may take its parts on a small graph. */
function roundsOf(node: Node): number {
  if (node.op === "range" || (node.op === "on" && node.graph === "lineGraph")) return Infinity;
  if (node.op === "eigenvalue" && definitionOf(node)) return FEW_VERTICES ** 2;
  if (node.op === "^")
    return node.right.op === "number" ? Math.max(Number(node.right.value.n), Number(node.right.value.d)) : Infinity;
  if (node.op !== "over") return 1;
  const { binder } = node;
  const size = ("set" in binder && !isChoice(binder) && SIZES[binder.set.type]) || Infinity;
  return binder.kind === "pairs" ? size ** 2 / 2 : size;
}

/** The size of a formula with its loops, powers and definitions written out. That also bounds the length of its numbers. */
function termsOf(node: Node): number {
  if (node.op === "number") return Math.ceil(keyOf(node.value).length / DIGITS_IN_A_TERM);
  const parts = [...childrenOf(node), definitionOf(node)?.body ?? []].flat();
  const own = node.type === "algebraic" || node.type === "real" ? TERMS_IN_AN_IRRATIONAL : 1;
  return own + roundsOf(node) * parts.reduce((sum, part) => sum + termsOf(part), 0);
}

/** Whether each small graph is soon judged. Only between two graphs can this thread heed a time limit or Ctrl-C. */
export function isBriefOnEach({ question, table }: Statement<unknown>): boolean {
  const { given, holds } = question?.sentence ?? (table as NonNullable<typeof table>).tabulation.sentence();
  const formulas = [given, holds, table?.tabulation.by.node, table?.tabulation.goal?.node];
  return formulas.every((formula) => !formula || termsOf(formula) <= MOST_TERMS);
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
