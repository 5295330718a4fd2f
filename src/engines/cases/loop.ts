import { InputError } from "../../base/errors";
import type { Predicate, Statement } from "../../claim/claim";
import type { Group } from "../../claim/scope";
import { emptyTally, ranksBefore, type Tally } from "../../ledger/tally";
import { INDEX, LAYER } from "../../run/heartbeat";
import type { Context } from "../../run/work";
import type { Options } from "../engine";
import { Evaluator } from "./evaluator";
import { Failures, type Found, type Placed } from "./failure";
import { Logbook } from "./logbook";
import type { Position } from "./position";

/** What one thread keeps from unit to unit: the first case that held, which code that keeps no state holds again. */
export interface Memory {
  held?: Placed<unknown>;
}

export type UnitOptions = Options & Context & { readonly unit: number; readonly memory?: Memory };

/** Added to the unit in the rank of a relabelled failure, so that one of the same size in the scope's own labelling wins. */
const RELABELLED = 2 ** 32;
/** The first so many cases of a unit with no graphs to relabel are watched for fields that are not there. */
const WATCHED = 4;

/** The plain loop over the cases of one unit. Unless told to keep going, it skips what ranks after a failure. */
export class CaseLoop<T> {
  readonly tally: Tally = emptyTally();
  readonly evaluator: Evaluator<T>;
  readonly failures: Failures<T>;
  readonly log: Logbook;
  /** How many cases have been run one by one. */
  singly = 0;
  found: Found<T> | undefined;
  /** Only failures in the scope's own labelling cut the search, so that relabelling changes no count. */
  #best: readonly number[] | undefined;

  constructor(
    readonly statement: Statement<T>,
    holds: Predicate<T>,
    readonly options: UnitOptions,
  ) {
    this.evaluator = new Evaluator(statement, holds, options.users);
    this.failures = new Failures(statement, holds, options);
    this.log = this.newLog();
    this.#best = options.below;
  }

  newLog(): Logbook {
    return new Logbook(this.options.unit, this.options.heartbeat);
  }

  skips(group: Group<T>, layer: number): boolean {
    const bound = this.options.keepGoing ? this.options.below : this.#best;
    return bound !== undefined && !ranksBefore([...group.rank, layer], bound);
  }

  /** Runs at most so many cases of a layer. `isImplied` says that by monotonicity none can fail. */
  async runLayer(group: Group<T>, layer: number, isImplied: boolean, most = Infinity): Promise<void> {
    const { tally, evaluator, log } = this;
    const { heartbeat, keepGoing, memory, pause } = this.options;
    heartbeat[LAYER] = layer;
    let index = -1;
    const closely = evaluator.isWatching && tally.cases < WATCHED && !group.graph;
    for (const value of group.cases(layer)) {
      if (++index >= most) return;
      const paused = pause?.();
      if (paused) await paused;
      heartbeat[INDEX] = index;
      const answer = closely ? evaluator.closely(value, log) : evaluator.plainly(value, log);
      const holds = typeof answer === "object" ? await answer : answer;
      if (holds === undefined) continue;
      tally.cases++;
      tally.evaluated++;
      this.singly++;
      if (holds) {
        if (memory) memory.held ??= { group, layer, index };
        continue;
      }
      if (isImplied)
        throw new InputError(
          "the claim is declared monotone, but fails here and holds on the largest cases of this graph",
        );
      tally.failures++;
      const isBest = (size: number): boolean => !this.#best || ranksBefore([...group.rank, size], this.#best);
      const size = isBest(layer) ? this.sizeOf(value, layer) : layer;
      if (isBest(size)) {
        this.#best = [...group.rank, size];
        this.fail(group, { layer, index }, size);
      }
      if (!keepGoing) return;
    }
  }

  /** How a case that fails ranks among those of groups that rank alike. It is at least its layer. */
  sizeOf(value: T, layer: number): number {
    return this.evaluator.holds.sizeOfFailure?.(value) ?? layer;
  }

  fail(group: Group<T>, { layer, index }: Position, size: number): void {
    const rank = [...group.rank, size, this.options.unit + (index < 0 ? RELABELLED : 0)];
    if (this.found && !ranksBefore(rank, this.found.rank)) return;
    this.found = { group, layer, index, rank, reason: this.evaluator.reason };
    this.failures.sighted(this.found);
  }
}
