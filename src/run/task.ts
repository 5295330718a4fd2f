// The executor's side: turns requests into calls of an engine's work, and what that throws into halts.
import { messageOf } from "../base/errors";
import { outOfMemory } from "../base/memory";
import { hearWarnings } from "../base/warnings";
import type { Halt } from "../ledger/ledger";
import { type Attempt, isSameAttempt, type PartPlan, runsUsersCode } from "../ledger/plan";
import type { Tally } from "../ledger/tally";
import { INTERRUPTED, type News, type Outcome, type StageRequest, type Task } from "./executor";
import { packingFor } from "./packing";
import { CaseError, type Context, Interrupted, type Unit, type Work } from "./work";

export function unitOf({ stage, attempt, unit, graphs }: Task): Unit {
  return { stage, attempt, index: unit, ...(graphs !== undefined && packingFor(attempt).unpack(graphs)) };
}

/** The attempts to run at a stage. An engine goes on with what it began, in place of what it would plan today. */
export function attemptsAt(work: Work, { stage, soFar, setting, stored }: StageRequest): Attempt[] {
  const kept = stored.filter((attempt) => work.canRun(stage, attempt));
  const planned = work.plan(stage, soFar, setting);
  return [...new Set([...planned, ...kept].map(({ engine }) => engine))].flatMap((name) => {
    const [old, fresh] = [kept, planned].map((some) => some.filter(({ engine }) => engine === name));
    return old.every((attempt) => fresh.some((each) => isSameAttempt(each, attempt))) ? fresh : old;
  });
}

export function runTask(
  work: Work,
  task: Task,
  heartbeat: Int32Array,
  say: (news: News) => void,
  host?: Pick<Context, "pause" | "shouldStop">,
): Tally | Promise<Tally> {
  const { below, best, proofs, turn } = task;
  const end = performance.now() + 1000 * (turn?.seconds ?? Infinity);
  hearWarnings((warning) => say({ warning }));
  return work.run(unitOf(task), {
    ...{ below, best, proofs, heartbeat },
    seen: (failure) => say({ failure }),
    found: (entries) => say({ entries }),
    pause: host?.pause,
    shouldStop: () =>
      host?.shouldStop() ||
      (turn !== undefined && Atomics.load(turn.flag, 0) === 1) ||
      (end < Infinity && performance.now() > end),
  });
}

const unwrapped = (error: unknown): unknown => (error instanceof CaseError ? error.cause : error);

/** Errors go by name, since a spec may have loaded a second copy of the package. */
export const nameOfError = (error: unknown): string | undefined => (unwrapped(error) as Error | undefined)?.name;

export function haltOf(error: unknown, part: PartPlan): Halt {
  const input = error instanceof CaseError ? error.input : undefined;
  const [name, starved] = [nameOfError(error), outOfMemory(unwrapped(error))];
  if (starved || name === "Undecided") return { blame: "nobody", message: starved ?? messageOf(error), input };
  const isUsers = runsUsersCode(part) ? name !== "Fault" : part.users && name === "InputError";
  return { blame: isUsers ? "user" : "tool", message: messageOf(error), input };
}

export const outcomeOf = (error: unknown, part: PartPlan): Outcome<never> =>
  unwrapped(error) instanceof Interrupted ? INTERRUPTED : { halt: haltOf(error, part) };
