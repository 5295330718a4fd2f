import type { Race } from "../claim/scope";
import { ALL_AT_ONCE } from "../engines/turn";

/** The seconds of the shortest turn, where there is one worker. */
const FIRST_TURN = 0.4;
/** Enumeration may be done before the solver could be loaded, so it gets a start, unless it has many slices. */
const HEAD_START = 0.1;
const MANY_SLICES = 2000;
export const MINIMISE_SECONDS = 10;
/** Enumeration that is this near to its end is always left to find the fewest edges. */
const NEAR_SECONDS = 600;

const now = (): number => performance.now() / 1000;

/** Keeps the time of a race, and says who should run. No verdict rests on it. */
export class Pace {
  readonly #began = now();
  readonly #running = new Map<number, number>();
  readonly #spent = { rival: 0, units: 0 };
  #done = 0;
  #foundAt: number | undefined;

  constructor(
    readonly against: Race["against"],
    readonly units: number,
    readonly jobs: number,
    readonly minimiseSeconds: number | undefined,
  ) {}

  /** Returns how long the task may run. One worker takes turns, which grow so that little is done twice. */
  start(unit: number): number {
    this.#running.set(unit, now());
    return this.jobs > 1 ? Infinity : Math.max(FIRST_TURN, 2 * (now() - this.#began));
  }

  stop(unit: number): void {
    this.#spent[unit === ALL_AT_ONCE ? "rival" : "units"] += now() - (this.#running.get(unit) as number);
    this.#running.delete(unit);
  }

  /** Returns whether that settles the stage. */
  finish(unit: number): boolean {
    return unit === ALL_AT_ONCE || ++this.#done === this.units;
  }

  #secondsOf(side: "rival" | "units"): number {
    let seconds = this.#spent[side];
    for (const [unit, since] of this.#running)
      if ((unit === ALL_AT_ONCE) === (side === "rival")) seconds += now() - since;
    return seconds;
  }

  /** What the units would still take on all the workers, judged by those that are done. */
  get #secondsLeft(): number {
    return this.#done === 0
      ? Infinity
      : (this.#secondsOf("units") * (this.units - this.#done)) / this.#done / this.jobs;
  }

  isRivalOutpaced(): boolean {
    return this.#secondsLeft < this.#secondsOf("rival");
  }

  isRivalDue(): boolean {
    const spent = this.#secondsOf("rival");
    if (this.#secondsLeft < 4 * spent + HEAD_START) return false;
    const start = this.against === "slices" && this.units > 1 && this.units < MANY_SLICES ? HEAD_START : 0;
    return start + (this.jobs > 1 ? 0 : spent) <= this.#secondsOf("units");
  }

  /** Pre: there is a counterexample. */
  hasMinimisedEnough(): boolean {
    this.#foundAt ??= now();
    if (this.minimiseSeconds === undefined && this.against === "slices" && this.#secondsLeft < NEAR_SECONDS)
      return false;
    return now() - this.#foundAt >= (this.minimiseSeconds ?? MINIMISE_SECONDS);
  }
}
