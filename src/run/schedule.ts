import { now } from "../base/clock";
import type { Ledger } from "../ledger/ledger";
import type { Executor, News } from "./executor";
import { Stopwatch } from "./stopwatch";

/** Takes one worker until it ends, or is aborted. */
export type Job = (stop: AbortController) => Promise<void>;

/** A source of jobs. */
export interface Queue {
  /** It throws what ends the whole run. */
  isOver(): boolean;
  /** A job that can start now, if there is one. `workers` is how many the queue can count on. */
  next(workers: number): Job | undefined;
}

/** What queues share. */
export interface Run {
  readonly ledger: Ledger;
  readonly executor: Executor;
  readonly signal: AbortSignal;
  /** How long a race seeks a smaller counterexample once it has one. */
  readonly minimiseSeconds?: number;
  proofsOf(part: number): string | undefined;
  /** Says that a queue may have a new job. */
  wake(): void;
  /** Says that the ledger has changed. */
  changed(): void;
  /** Records what a unit says before it ends. */
  hear(part: number, news: News): void;
}

interface Lane {
  readonly queue: Queue;
  spent: Stopwatch;
  /** Its first job has not ended. That one is neither charged nor stopped, since it may have to wait for a worker to start. */
  isNew: boolean;
  /** A job of it took too long, so it runs only when no other lane can. */
  gaveWay?: boolean;
}

const TICK_MS = 50;

/** Gives the workers their jobs. Each queue gets a like share of the time, so that a slow claim keeps no other waiting. */
export class Scheduler {
  readonly #running = new Map<AbortController, { readonly lane: Lane; readonly began: number }>();
  #lanes: Lane[] = [];
  /** The seconds of a lane's first turn. */
  #firstTurn = 1;
  #wake = (): void => undefined;
  #thrown?: { readonly error: unknown };

  constructor(
    private readonly workers: Pick<Executor, "jobs">,
    private readonly signal: AbortSignal,
    private readonly deadline: number = Infinity,
  ) {}

  readonly wake = (): void => this.#wake();

  /** Runs until the queues are over, or the signal is raised. `look` is called at least once a tick. */
  async run(queues: readonly Queue[], look: () => void): Promise<void> {
    this.#lanes = queues.map((queue) => ({ queue, spent: new Stopwatch(), isNew: true }));
    this.#firstTurn = Math.min(1, (this.deadline - now()) / (4 * queues.length));
    const ticker = setInterval(this.wake, TICK_MS);
    const stopAll = (): void => {
      for (const stop of this.#running.keys()) stop.abort();
    };
    this.signal.addEventListener("abort", stopAll);
    try {
      for (;;) {
        const woken = new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
        if (this.#thrown) throw this.#thrown.error;
        this.#lanes = this.#lanes.filter(({ queue }) => !queue.isOver());
        if (this.#lanes.length === 0 || (this.signal.aborted && this.#running.size === 0)) return;
        if (!this.signal.aborted) this.#fill();
        look();
        await woken;
      }
    } finally {
      clearInterval(ticker);
      this.signal.removeEventListener("abort", stopAll);
      stopAll();
    }
  }

  #fill(): void {
    const { jobs } = this.workers;
    const workers = Math.max(1, Math.floor(jobs / this.#lanes.length));
    // A lane keeps its turn until it has had about twice the time of another, so that workers seldom change their work.
    const levelOf = ({ spent, gaveWay }: Lane): number =>
      gaveWay ? Number.MAX_VALUE : Math.floor(Math.log2(1 + spent.seconds / this.#firstTurn));
    const levels = new Map(this.#lanes.map((lane) => [lane, levelOf(lane)]));
    for (const lane of this.#lanes.toSorted((a, b) => Number(levels.get(a)) - Number(levels.get(b)))) {
      while (this.#running.size < jobs) {
        const job = lane.queue.next(workers);
        if (!job) break;
        this.#start(lane, job);
      }
    }
    if (this.deadline < Infinity && this.#running.size >= jobs) this.#makeRoom();
  }

  #start(lane: Lane, job: Job): void {
    const stop = new AbortController();
    this.#running.set(stop, { lane, began: now() });
    lane.spent
      .time(() => job(stop))
      .catch((error) => {
        this.#thrown = { error };
      })
      .finally(() => {
        this.#running.delete(stop);
        if (lane.isNew) [lane.isNew, lane.spent] = [false, new Stopwatch()];
        this.wake();
      });
  }

  /** Under a time limit, a job that has had a third of the time that was left gives way to a lane that has had little. */
  #makeRoom(): void {
    for (const [stop, { lane, began }] of this.#running) {
      if (stop.signal.aborted) return;
      const seconds = now() - began;
      const isStarved = ({ spent, gaveWay }: Lane): boolean =>
        !gaveWay && spent.running === 0 && 4 * spent.seconds < seconds;
      if (lane.isNew || 3 * seconds <= this.deadline - began || !this.#lanes.some(isStarved)) continue;
      lane.gaveWay = true;
      stop.abort();
      return;
    }
  }
}
