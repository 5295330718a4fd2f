import type { Shard } from "../base/shard";
import { type AttemptRecord, type Ledger, shareOf } from "./ledger";
import { type Attempt, variedBy } from "./plan";
import { emptyTally, type Failure, smaller, type Tally } from "./tally";

/** How far a stage has got. */
export interface StageProgress {
  /** The attempt that speaks for the stage: one that settled it, or else the first that has done some work. */
  readonly attempt?: Attempt;
  /** That attempt's, but with the facts and the least failure of any. */
  readonly tally: Tally;
  /** That attempt has finished some unit. */
  readonly isBegun: boolean;
  /** An attempt that covers every case is done. */
  readonly isSettled: boolean;
  /** It is settled, or it had only hunts and they are done. */
  readonly isOver: boolean;
  readonly isRace: boolean;
}

export const leastFailure = (records: readonly AttemptRecord[]): Failure | undefined =>
  records.reduce<Failure | undefined>((least, { tally }) => smaller(least, tally.failure), undefined);

export function stageProgress(records: readonly AttemptRecord[], shard: Shard): StageProgress {
  const isDone = (record: AttemptRecord): boolean => record.done.length >= shareOf(record, shard).length;
  const complete = records.filter(({ attempt }) => attempt.coverage !== "hunt");
  const settling = complete.find(isDone);
  const candidates = complete.length > 0 ? complete : records;
  const speaking = settling ?? candidates.find(({ done }) => done.length > 0) ?? candidates.at(0);
  const facts = [...new Set(records.flatMap(({ tally }) => tally.facts ?? []))];
  return {
    attempt: speaking?.attempt,
    tally: { ...(speaking?.tally ?? emptyTally()), facts, failure: leastFailure(records) },
    isBegun: speaking !== undefined && speaking.done.length > 0,
    isSettled: settling !== undefined,
    isOver: settling !== undefined || (complete.length === 0 && records.some(isDone)),
    isRace: records.length > 1,
  };
}

export interface PartProgress {
  /** Stages after the first failure are left out: a shard may have run them, and an unbroken run would not have. */
  readonly stages: readonly StageProgress[];
  /** How many are over, counted from the first. */
  readonly completed: number;
  /** Nothing is left to run. */
  readonly isFinished: boolean;
}

export function progressOf({ parts, settings, shard }: Ledger, part: number): PartProgress {
  const all = parts[part].stages.map((records) => stageProgress(records, shard));
  const failing = settings.keepGoing ? -1 : all.findIndex(({ tally }) => tally.failure);
  const stages = failing < 0 ? all : all.slice(0, failing + 1);
  const open = stages.findIndex(({ isOver }) => !isOver);
  return { stages, completed: open < 0 ? stages.length : open, isFinished: open < 0 };
}

/** A variant needs no more work once its claim is not going to hold, or a graph has left it without a value. */
export function isMoot({ plan, parts }: Ledger, part: number): boolean {
  const claim = variedBy(plan, part);
  if (!claim) return false;
  return parts[part].halted?.blame === "user" || claim.parts.some((own) => parts[own].seen ?? parts[own].halted);
}

export function isFinished(ledger: Ledger): boolean {
  return ledger.parts.every((_, part) => progressOf(ledger, part).isFinished || isMoot(ledger, part));
}
