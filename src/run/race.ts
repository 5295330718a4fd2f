import { range } from "../base/subsets";
import { emptyTally, type Failure, type Outcome, smaller } from "../engines/tally";
import { ALL_AT_ONCE, TURN_ENDED } from "../engines/turn";
import { type Ledger, record, recordHalt, recordSeen, shareOf } from "../ledger/ledger";
import { Pace } from "./pace";
import type { Executor, Task } from "./task";

const TICK_MS = 50;
/** A loser that has not heeded the end of its turn by then has its worker stopped. */
const GRACE_MS = 300;

export interface Conduct {
  readonly signal: AbortSignal;
  readonly changed: () => void;
  /** How long to seek fewer edges once there is a counterexample. */
  readonly minimiseSeconds?: number;
  /** Where a part's proofs are kept. */
  readonly proofs?: (part: number) => string;
}

/**
 * Runs the units of a stage against a rival: one task that tries the whole stage at once. If the rival wins, its tally takes
 * the place of the units'. The stage is left unfinished if a task halts, the signal is raised, or minimising takes too long.
 */
export function race(
  ledger: Ledger,
  executor: Executor,
  { part, stage }: Pick<Task, "part" | "stage">,
  waiting: number[],
  { signal, changed, minimiseSeconds, proofs }: Conduct,
): Promise<void> {
  const entry = ledger.stages[part][stage];
  const against = ledger.plan.parts[part].stages[stage].race?.against ?? "slices";
  const pace = new Pace(against, waiting.length, executor.jobs, minimiseSeconds);
  const flags = new Map<number, Int32Array>();
  const losers = new AbortController();
  let [over, rivalIsOut] = [false, false];

  return new Promise((resolve, reject) => {
    const end = (): void => {
      over = true;
      clearInterval(ticker);
      signal.removeEventListener("abort", end);
      for (const flag of flags.values()) Atomics.store(flag, 0, 1);
      setTimeout(() => losers.abort(), GRACE_MS).unref();
      resolve();
    };

    // Units that start later seek only what is smaller, so the stage has to keep the failure that they go by.
    const seen = (failure: Failure | null): void => {
      if (over || !failure) return;
      recordSeen(ledger, part, failure);
      record(ledger, part, stage, { ...emptyTally(), failure: { ...failure, minimal: true } });
      steer();
    };

    const take = (unit: number, outcome: Outcome): void => {
      if ("halt" in outcome) {
        const { name } = outcome.halt;
        if (unit === ALL_AT_ONCE && name === "Undecided") rivalIsOut = true;
        else if (name !== TURN_ENDED.halt.name) recordHalt(ledger, part, unit, outcome.halt);
        else if (unit !== ALL_AT_ONCE) waiting.push(unit);
      } else if (unit === ALL_AT_ONCE) {
        entry.tally = { ...outcome.tally, failure: smaller(outcome.tally.failure, entry.tally.failure) };
        entry.done.splice(0, Infinity, ...shareOf(ledger, part, stage));
      } else {
        record(ledger, part, stage, outcome.tally);
        entry.done.push(unit);
      }
      if (ledger.halts[part] || ("tally" in outcome && pace.finish(unit))) end();
    };

    const start = async (unit: number): Promise<void> => {
      const flag = new Int32Array(new SharedArrayBuffer(4));
      flags.set(unit, flag);
      const turn = { flag, seconds: pace.start(unit) };
      const task = { part, stage, unit, turn, below: entry.tally.failure?.rank, proofs: proofs?.(part) };
      const outcome = await executor.run(task, losers.signal, seen);
      if (over) return;
      flags.delete(unit);
      pace.stop(unit);
      take(unit, outcome);
      steer();
    };

    const steer = (): void => {
      try {
        changed();
      } catch (error) {
        reject(error);
        end();
      }
      if (entry.tally.failure && pace.hasMinimisedEnough()) end();
      if (over) return;
      const rival = flags.get(ALL_AT_ONCE);
      if (rival && pace.isRivalOutpaced()) Atomics.store(rival, 0, 1);
      if (!rival && !rivalIsOut && flags.size < executor.jobs && pace.isRivalDue()) start(ALL_AT_ONCE);
      for (const _ of range(Math.min(waiting.length, executor.jobs - flags.size))) start(waiting.pop() as number);
    };

    const ticker = setInterval(steer, TICK_MS);
    signal.addEventListener("abort", end);
    steer();
  });
}
