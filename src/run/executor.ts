// What crosses between the scheduler and whoever runs the code of the claims. All of it is plain data.
import type { Entry } from "../ledger/entries";
import type { Halt } from "../ledger/ledger";
import type { Attempt, Plan } from "../ledger/plan";
import type { Failure, Tally } from "../ledger/tally";
import type { Setting } from "./work";

export interface StageRequest {
  readonly part: number;
  readonly stage: number;
  readonly soFar: Tally;
  readonly setting: Setting;
  /** What the ledger already has at this stage. */
  readonly stored: readonly Attempt[];
}

/** One unit of one part. */
export interface Task {
  readonly part: number;
  readonly stage: number;
  readonly attempt: Attempt;
  readonly unit: number;
  /** The user's own graphs, in the packing that the attempt asks for. */
  readonly graphs?: string;
  readonly below?: readonly number[];
  readonly best?: readonly Entry[];
  readonly proofs?: string;
  /** In a race: how long it may go on, and a shared entry that the scheduler makes 1 to end its turn sooner. */
  readonly turn?: { readonly seconds: number; readonly flag: Int32Array };
}

/** What a unit says before it ends. */
export type News =
  { readonly failure: Failure | null } | { readonly entries: readonly Entry[] } | { readonly warning: string };

export type Outcome<T> = { readonly value: T } | { readonly halt: Halt } | typeof INTERRUPTED;
/** Nothing came of it, and it may be tried again. */
export const INTERRUPTED = { interrupted: true } as const;

/** How a run is cut short. */
export interface Stop {
  readonly signal: AbortSignal;
  /** The time, by `now`, at which the signal will be raised, if that is known. */
  readonly deadline?: number;
}

/** Runs the claims' code, here or in workers. Nothing rejects: what goes wrong is a halt. */
export interface Executor {
  readonly plan: Plan;
  /** Where the spec of each part lies. */
  readonly specs: readonly (string | undefined)[];
  readonly warnings?: readonly string[];
  readonly jobs: number;
  attempts(request: StageRequest, signal: AbortSignal): Promise<Outcome<Attempt[]>>;
  run(task: Task, signal: AbortSignal, hear: (news: News) => void): Promise<Outcome<Tally>>;
  close(): Promise<void>;
}
