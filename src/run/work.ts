// What the scheduler asks of an engine. It knows no engine by name.
import { messageOf } from "../base/errors";
import type { Graph } from "../graph/graph";
import type { Entry } from "../ledger/entries";
import type { Attempt } from "../ledger/plan";
import type { Failure, Tally } from "../ledger/tally";
import type { Certificate } from "../verify/certificate";

export interface Unit {
  readonly stage: number;
  readonly attempt: Attempt;
  readonly index: number;
  /** The user's own graphs, in place of the generator's. */
  readonly graphs?: readonly Graph[];
  /** The same, for an attempt that takes lines. */
  readonly lines?: readonly string[];
}

/** What a unit may use while it runs. */
export interface Context {
  /** Only cases that rank before this one are of interest. */
  readonly below?: readonly number[];
  /** The best so far in the rows of a table. What is worse is of no interest. */
  readonly best?: readonly Entry[];
  /** The folder that keeps proofs. */
  readonly proofs?: string;
  readonly heartbeat: Int32Array;
  /** Takes a failure at once, which then outlives a unit that is cut short. Null withdraws it. */
  seen(failure: Failure | null): void;
  /** Takes uncounted entries of a table at once, which then outlive a unit that is cut short. */
  found(entries: readonly Entry[]): void;
  /** True once the unit's turn in a race has ended, or the run has. A long unit then throws `Interrupted`. */
  shouldStop(): boolean;
  /**
   * No other thread can end a unit that runs in the caller's, so it calls this between its cases. Now and then that gives a
   * promise to wait for, which lets a signal be heard, and rejects with `Interrupted` once it has been.
   */
  pause?(): Promise<void> | undefined;
}

/** What a plan may go by, beside the stages before it. */
export interface Setting {
  /** Other shards do the rest of each stage, perhaps with an older release. */
  readonly isShard: boolean;
  /** The folder that keeps proofs. */
  readonly proofs?: string;
}

/** An engine's work on one statement. Stages run in order, and none runs after one with a failure. */
export interface Work {
  /** Tells the scope from any other. Engines that can take over each other's stages give the same. */
  readonly extent: string;
  /** Their names. Stored work is found by these. */
  readonly stages: readonly string[];
  /** Asked when the stage is reached, with the sum of the stages before it. The first attempt is the one relied on. */
  plan(stage: number, soFar: Tally, setting: Setting): Attempt[];
  /** Whether the units of an attempt, which may come from an older checkpoint, still mean what they did. */
  canRun(stage: number, attempt: Attempt): boolean;
  /** It gives the same in every process, but for entries that are worse than the context's best. */
  run(unit: Unit, context: Context): Tally | Promise<Tally>;
  /** The case that a unit was on when its heartbeat stopped. No predicate is run. */
  locate?(unit: Unit, heartbeat: Int32Array): Located | undefined;
}

export interface Located {
  readonly rank: readonly number[];
  readonly input: Certificate;
}

/** A unit gave up its turn, and may be run again. */
export class Interrupted extends Error {}

/** An error, with the case that it came from. */
export class CaseError extends Error {
  constructor(
    cause: unknown,
    readonly input: Certificate | undefined,
  ) {
    super(messageOf(cause), { cause });
  }
}
