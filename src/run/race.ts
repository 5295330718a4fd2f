// Who runs next, where a stage has several attempts. All of this goes by the clock, and no verdict rests on it.

import { now } from "../base/clock";
import type { AttemptRecord } from "../ledger/ledger";
import { Stopwatch } from "./stopwatch";

export const MINIMISE_SECONDS = 10;
/** An attempt that is this near to its end is left to find the least counterexample, unless the user set a limit. */
const NEAR_SECONDS = 600;
/** The seconds of the shortest turn. */
const FIRST_TURN = 0.4;
/** No unit of another attempt is worth starting if the leader is this near to its end. */
const ALL_BUT_DONE = 0.1;
/** A unit that has not heeded the end of its turn by then has its worker stopped. */
const GRACE_MS = 300;

/** An attempt under way. */
export class Contender {
  readonly spent = new Stopwatch();
  /** The next unit is the last. */
  readonly waiting: number[];
  finished = 0;
  /** A unit of it gave up, so it can never be done. */
  isOut = false;
  readonly #units: number;
  readonly #turns = new Map<Int32Array, AbortController>();

  constructor(
    readonly record: AttemptRecord,
    units: readonly number[],
  ) {
    [this.waiting, this.#units] = [units.toReversed(), units.length];
  }

  get isDone(): boolean {
    return this.finished === this.#units;
  }

  get canSettle(): boolean {
    return this.record.attempt.coverage !== "hunt" && !this.isOut;
  }

  /** What its units would still take on one worker, judged by those that are done. */
  get secondsLeft(): number {
    return this.finished === 0 ? Infinity : (this.spent.seconds * (this.#units - this.finished)) / this.finished;
  }

  async inTurn(stop: AbortController, run: (flag: Int32Array) => Promise<void>): Promise<void> {
    const flag = new Int32Array(new SharedArrayBuffer(4));
    this.#turns.set(flag, stop);
    await this.spent.time(() => run(flag)).finally(() => this.#turns.delete(flag));
  }

  endTurns(): void {
    for (const [flag, stop] of this.#turns)
      if (Atomics.exchange(flag, 0, 1) === 0) setTimeout(() => stop.abort(), GRACE_MS).unref();
  }
}

const delayOf = ({ record }: Contender): number => record.attempt.delay ?? 0;
const allowanceOf = ({ record, spent }: Contender): number => (record.attempt.until ?? Infinity) - spent.seconds;

export class Race {
  readonly #began = now();
  #foundAt: number | undefined;

  constructor(
    private readonly contenders: readonly Contender[],
    private readonly jobs: number,
    private readonly minimiseSeconds: number | undefined,
  ) {}

  /** The contender that should settle the stage soonest. */
  get #leader(): Contender {
    const forecast = (each: Contender): number => (each.canSettle && this.#isIn(each) ? each.secondsLeft : Infinity);
    return this.contenders.reduce((best, each) => (forecast(each) < forecast(best) ? each : best));
  }

  /** Whether the leader needs less time than this many times what the contender has had. */
  #isBehind(contender: Contender, times: number, slack: number): boolean {
    const leader = this.#leader;
    return (
      contender !== leader &&
      this.#isIn(leader) &&
      leader.secondsLeft / this.jobs < times * contender.spent.seconds + slack
    );
  }

  isOutpaced(contender: Contender): boolean {
    return this.#isBehind(contender, 1, 0);
  }

  #isIn(contender: Contender): boolean {
    const isWaiting = contender.record.attempt.role === "fallback" && this.#shortcuts.some((each) => !each.isOut);
    return !contender.isOut && !isWaiting && allowanceOf(contender) > 0;
  }

  get #shortcuts(): Contender[] {
    return this.contenders.filter(({ record }) => record.attempt.role === "shortcut");
  }

  /**
   * The later a contender starts, the less likely it is to win. One that waited d seconds has a claim to 1 / 2d of the time,
   * unless it leads, or nothing can be foretold of it yet.
   */
  #hasHadItsShare(contender: Contender, firstDelay: number): boolean {
    const waited = delayOf(contender) - firstDelay;
    const mayWin = contender === this.#leader || (contender.canSettle && contender.finished === 0);
    return !mayWin && 2 * waited * contender.spent.seconds > this.#spent;
  }

  /** Of those that are due, one that has not had its share; then the one with the fewest workers, and the least time so far. */
  next(): Contender | undefined {
    // A head start ends if nothing that could settle the stage is left to use it.
    const delays = this.contenders.filter((each) => each.canSettle && this.#isIn(each)).map(delayOf);
    const clock = Math.max(this.#spent, Math.min(...delays));
    const isDue = (each: Contender): boolean =>
      each.waiting.length > 0 && this.#isIn(each) && clock >= delayOf(each) && !this.#isBehind(each, 4, ALL_BUT_DONE);
    const due = this.contenders.filter(isDue);
    const owed = due.filter((each) => !this.#hasHadItsShare(each, Math.min(...delays)));
    return (owed.length > 0 ? owed : due).sort(
      ({ spent: a }, { spent: b }) => a.running - b.running || a.seconds - b.seconds,
    )[0];
  }

  /** With too few workers the contenders take turns, which grow so that little is done twice. None ends before a rival is due. */
  turnSeconds(contender: Contender, workers: number): number {
    if (allowanceOf(contender) < Infinity) return allowanceOf(contender);
    // A hunt that starts at once is soon over, if it has a worker of its own.
    const isRival = (each: Contender): boolean => each.canSettle || delayOf(each) > 0 || workers === 1;
    const delays = this.contenders
      .filter((each) => each !== contender && this.#isIn(each) && each.waiting.length + each.spent.running > 0)
      .filter(isRival)
      .map(delayOf)
      .sort((a, b) => a - b);
    if (delays.length < workers) return Infinity;
    return Math.max(FIRST_TURN, 2 * (now() - this.#began), (delays[workers - 1] - this.#spent) / workers);
  }

  get #spent(): number {
    return this.contenders.reduce((sum, { spent }) => sum + spent.seconds, 0);
  }

  /** True once the stage is settled, or enough time has gone into making its counterexample smaller. */
  isOver(hasFailure: boolean): boolean {
    // What makes one shortcut give up is in the way of all.
    if (hasFailure || this.#shortcuts.some(({ isOut }) => isOut)) for (const each of this.#shortcuts) each.isOut = true;
    if (this.contenders.some(({ canSettle, isDone }) => canSettle && isDone)) return true;
    if (this.contenders.every(({ isDone }) => isDone)) return true;
    if (!hasFailure) return false;
    this.#foundAt ??= now();
    const { secondsLeft, record } = this.#leader;
    const isAlone = this.contenders.length === this.#shortcuts.length + 1;
    if (
      this.minimiseSeconds === undefined &&
      !record.attempt.uneven &&
      (isAlone || secondsLeft / this.jobs < NEAR_SECONDS)
    )
      return false;
    return now() - this.#foundAt >= (this.minimiseSeconds ?? MINIMISE_SECONDS);
  }
}
