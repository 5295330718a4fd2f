import { truthValue } from "../../base/arguments";
import { InputError, messageOf, SpecError } from "../../base/errors";
import type { Log, Predicate, Statement } from "../../claim/claim";
import type { Group, Race, Reach } from "../../claim/scope";
import { snapshot } from "../../claim/scopes/snapshot";
import type { Graph } from "../../graph/graph";
import { emptyTally, haltOf, type Outcome, ranksBefore, type Seen, type Tally } from "../tally";
import type { Turn } from "../turn";
import { Failures, type Found, type Retry } from "./failure";
import { drawsFrom, labellingsOf, MOST_DRAWS, relabelled } from "./labels";
import { Logbook } from "./logbook";
import { caseAt, GROUP, IDLE, INDEX, LAYER, TICK, WHOLE_GROUP } from "./pulse";
import { watched, watchFields } from "./watch";

export interface UnitOptions extends Reach {
  readonly unit: number;
  readonly keepGoing: boolean;
  /** Only cases that rank before this are run. */
  readonly below?: readonly number[];
  readonly pulse: Int32Array;
  readonly seen: Seen;
  /** The code is a user's, and was loaded without type checks. */
  readonly users: boolean;
  /** In a race. */
  readonly turn?: Turn;
  readonly against?: Race["against"];
  /** The folder that keeps the proofs of SAT. */
  readonly proofs?: string;
}

/**
 * Shortcuts are spot-checked on the first graph of each unit and on all graphs with few edges. Where that is too many
 * cases, monotonicity is tried on the first few of each layer.
 */
const SPOT_CHECK = { edges: 6, cases: 20_000, ofEachLayer: 32 };
/** Added to the unit in the rank of a relabelled failure, so that one of the same size in the scope's own labelling wins. */
const RELABELLED = 2 ** 32;
/** The first so many cases of a unit with no graphs to relabel are watched for fields that are not there. */
const WATCHED = 4;

function casesIn<T>(group: Group<T>, first: number, last: number): number {
  let cases = 0;
  for (let layer = first; layer <= last; layer++) cases += group.count(layer);
  return cases;
}

/** Runs one statement on one unit of its scope. Unless told to keep going, it skips what ranks after a failure. */
export class UnitRun<T> {
  readonly #statement: Statement<T>;
  readonly #given: ((value: T) => boolean) | undefined;
  readonly #holds: Predicate<T>;
  readonly #options: UnitOptions;
  readonly #tally: Tally = emptyTally();
  readonly #log: Logbook;
  readonly #failures: Failures<T>;
  readonly #watching: boolean;
  /** How many groups have been in the scope, and how many cases of the last were run one by one. */
  #admitted = 0;
  #run = 0;
  #found: Found<T> | undefined;
  /** Only failures in the scope's own labelling cut the search, so that relabelling changes no count. */
  #best: readonly number[] | undefined;
  #reason: string | undefined;

  constructor(statement: Statement<T>, holds: Predicate<T>, options: UnitOptions) {
    this.#statement = statement;
    this.#given = typeof statement.given === "function" ? statement.given : undefined;
    this.#holds = holds.over?.(statement.forAll) ?? holds;
    this.#failures = new Failures(statement, holds, options);
    this.#watching = options.users && !holds.underTest;
    this.#options = options;
    this.#best = options.below;
    this.#log = new Logbook(options.unit, options.pulse);
  }

  async run(groups: Iterable<Group<T>>): Promise<Outcome> {
    const { pulse } = this.#options;
    let current: Group<T> | undefined;
    try {
      let [ordinal, foundAt] = [0, 0];
      for (current of groups) {
        const before = this.#found;
        pulse[LAYER] = WHOLE_GROUP;
        pulse[GROUP] = ordinal;
        const layers = this.#skips(current, 0) ? undefined : current.layers();
        if (layers) await this.#runGroup(current, layers[0], layers[1]);
        if (this.#found !== before) foundAt = ordinal;
        pulse[GROUP] = IDLE;
        current = undefined;
        ordinal++;
        // A list is in order, and may be endless.
        if (this.#found && !this.#options.keepGoing && this.#statement.forAll.kind === "listed") break;
      }
      if (this.#found) {
        current = this.#found.group;
        pulse.set([foundAt, this.#found.layer, this.#found.index]);
        this.#tally.failure = await this.#failures.confirm(this.#found, (value) => this.#retry(value));
      }
      return { tally: { ...this.#tally, ...this.#log.entries() } };
    } catch (error) {
      const input = current && caseAt(this.#statement.forAll, current, pulse, this.#options.seed).input;
      return haltOf(error, input);
    } finally {
      pulse[GROUP] = IDLE;
    }
  }

  #skips(group: Group<T>, layer: number): boolean {
    const bound = this.#options.keepGoing ? this.#options.below : this.#best;
    return bound !== undefined && !ranksBefore([...group.rank, layer], bound);
  }

  async #runGroup(group: Group<T>, first: number, last: number): Promise<void> {
    const tally = this.#tally;
    const [cases, failures] = [tally.cases, tally.failures];
    this.#run = 0;
    const monotone = this.#statement.monotone === true && last > first && !this.#skips(group, last);
    const picked =
      (monotone || this.#holds.onEveryColouring !== undefined) &&
      (tally.graphs === 0 || (group.graph?.edgeCount ?? 0) <= SPOT_CHECK.edges);
    const spotCheck = picked && casesIn(group, first, last) <= SPOT_CHECK.cases;

    const topHolds = monotone && (await this.#holdsThroughout(group, last, spotCheck));
    if (topHolds) {
      tally.cases += group.count(last);
      tally.evaluated += group.count(last);
    }
    for (let layer = first; layer <= (topHolds ? last - 1 : last) && !this.#skips(group, layer); layer++) {
      if (topHolds && !spotCheck) {
        const before = tally.cases;
        if (picked) await this.#runLayer(group, layer, true, SPOT_CHECK.ofEachLayer);
        tally.cases = before + this.#countGiven(group, layer);
      } else if (!monotone && !spotCheck && this.#holdsAtOnce(group, layer)) {
        tally.cases += group.count(layer);
        tally.evaluated += group.count(layer);
      } else await this.#runLayer(group, layer, topHolds);
      if (tally.failures > failures && !this.#options.keepGoing) break;
    }
    const { graph } = group;
    if (graph && tally.cases > cases) tally.graphs++;
    // No invariant depends on the labelling.
    if (!graph || tally.failures > failures || this.#statement.question) return;
    const { unit, seed } = this.#options;
    const labellings = labellingsOf(graph, this.#run / (last - first + 1), unit, this.#admitted++, seed);
    for (let labelling = 0; labelling < labellings; labelling++)
      await this.#runRelabelled(group, labelling, first, last);
  }

  /** A scope holds one labelling of each graph, and code may be right on just that one. */
  async #runRelabelled(group: Group<T>, labelling: number, first: number, last: number): Promise<void> {
    const { pulse, seed, unit, below } = this.#options;
    const log = new Logbook(unit, pulse);
    pulse[LAYER] = first;
    pulse[INDEX] = ~(labelling * MOST_DRAWS);
    const other = relabelled(this.#statement.forAll, group, labelling, seed);
    // The scope's own functions may go by the labelling too.
    const layers = this.#watching ? await watched(other.group.graph, other.group.layers) : other.group.layers();
    const top = Math.min(last, layers?.[1] ?? -1);
    for (let layer = first; layer <= top; layer++) {
      const bound = this.#found?.rank ?? below;
      if (bound && !ranksBefore([...group.rank, layer], bound)) return;
      pulse[LAYER] = layer;
      for (let draw = drawsFrom(group.graph as Graph, group.count(layer)) - 1; draw >= 0; draw--) {
        pulse[INDEX] = ~(labelling * MOST_DRAWS + draw);
        const holds = await this.#judge(other.draw(layer, draw), log);
        if (holds === undefined) continue;
        this.#tally.relabelled = (this.#tally.relabelled ?? 0) + 1;
        if (!holds) return this.#fail(group, layer, pulse[INDEX]);
      }
    }
  }

  #fail(group: Group<T>, layer: number, index: number): void {
    const rank = [...group.rank, layer, this.#options.unit + (index < 0 ? RELABELLED : 0)];
    if (this.#found && !ranksBefore(rank, this.#found.rank)) return;
    this.#found = { group, layer, index, rank, reason: this.#reason };
    this.#failures.sighted(this.#found);
  }

  /** True if the predicate's own fast path vouches for the whole layer. False says nothing. */
  #holdsAtOnce(group: Group<T>, layer: number): boolean {
    const { onEveryColouring } = this.#holds;
    if (!onEveryColouring || this.#statement.forAll.kind !== "colourings" || !group.graph) return false;
    return (
      (!this.#given || this.#countGiven(group, layer) === group.count(layer)) && onEveryColouring(group.graph, layer)
    );
  }

  /** Whether every case of the layer meets the hypotheses and holds: only then does it cover the layers below. */
  async #holdsThroughout(group: Group<T>, layer: number, caseByCase: boolean): Promise<boolean> {
    if (!caseByCase && this.#holdsAtOnce(group, layer)) return true;
    const { pulse } = this.#options;
    pulse[LAYER] = layer;
    // A layer that does not hold is run again in its turn, so what it logs now is kept only if it holds.
    const log = new Logbook(this.#options.unit, this.#options.pulse);
    let index = 0;
    for (const value of group.cases(layer)) {
      pulse[INDEX] = index++;
      if (!this.#meets(value)) return false;
      const answer = this.#evaluate(value, log);
      if (typeof answer === "boolean" ? answer : await answer) continue;
      // The layers below may take long to get through.
      const rank = [...group.rank, layer, this.#options.unit];
      this.#failures.sighted({ group, layer, index: index - 1, rank, reason: this.#reason });
      return false;
    }
    this.#run += index;
    this.#log.take(log);
    return true;
  }

  #countGiven(group: Group<T>, layer: number): number {
    if (!this.#given) return group.count(layer);
    const { pulse } = this.#options;
    pulse[LAYER] = layer;
    let [index, met] = [0, 0];
    for (const value of group.cases(layer)) {
      pulse[INDEX] = index++;
      if (this.#meets(value)) met++;
    }
    return met;
  }

  async #runLayer(group: Group<T>, layer: number, impliedByTop: boolean, most = Infinity): Promise<void> {
    const { pulse, keepGoing } = this.#options;
    const tally = this.#tally;
    pulse[LAYER] = layer;
    let index = -1;
    const closely = this.#watching && tally.cases < WATCHED && !group.graph;
    for (const value of group.cases(layer)) {
      if (++index >= most) return;
      pulse[INDEX] = index;
      const answer = closely ? this.#judge(value, this.#log) : this.#plainly(value, this.#log);
      const holds = typeof answer === "object" ? await answer : answer;
      if (holds === undefined) continue;
      tally.cases++;
      tally.evaluated++;
      this.#run++;
      if (holds) continue;
      if (impliedByTop)
        throw new InputError(
          "the claim is declared monotone, but fails here and holds on the largest cases of this graph",
        );
      tally.failures++;
      const rank = [...group.rank, layer];
      if (!this.#best || ranksBefore(rank, this.#best)) {
        this.#best = rank;
        this.#fail(group, layer, index);
      }
      if (!keepGoing) return;
    }
  }

  /** Whether the case holds; undefined if it does not meet the hypothesis. */
  #plainly(value: T, log: Log): boolean | Promise<boolean> | undefined {
    return this.#meets(value) ? this.#evaluate(value, log) : undefined;
  }

  /** The same, but a user's code is watched for fields that are not there. */
  async #judge(value: T, log: Log): Promise<boolean | undefined> {
    if (!this.#watching) return this.#plainly(value, log);
    const { kind } = this.#statement.forAll;
    // The user's own objects may well have optional fields.
    if (kind !== "listed" && kind !== "sampled") watchFields(value);
    return watched(value, () => (this.#meets(value, true) ? this.#evaluate(value, log) : undefined));
  }

  /** Nothing that `given` does to its case changes what `holds` sees. */
  #meets(value: T, closely = false): boolean {
    if (!this.#given) return true;
    const { copy, kind } = this.#statement.forAll;
    const restore = kind === "listed" || kind === "sampled" ? snapshot(value) : undefined;
    const met = this.#given(!copy ? value : closely ? watchFields(copy(value)) : copy(value));
    restore?.();
    return truthValue("given", met);
  }

  /** Stays synchronous for a synchronous predicate: a promise for each case would cost more than most cases do. */
  #evaluate(value: T, log: Log): boolean | Promise<boolean> {
    try {
      const answer: unknown = this.#holds(value, log);
      if (typeof answer === "boolean") return answer;
      return Promise.resolve(answer).then(
        (settled) => truthValue("holds", settled),
        (error) => this.#thrown(error),
      );
    } catch (error) {
      return this.#thrown(error);
    }
  }

  #thrown(error: unknown): false {
    if (!this.#holds.underTest || error instanceof SpecError) throw error;
    this.#reason = messageOf(error);
    return false;
  }

  async #retry(value: T): ReturnType<Retry<T>> {
    this.#options.pulse[TICK]++;
    const fails = (await this.#judge(value, new Logbook(this.#options.unit, this.#options.pulse))) === false;
    return fails ? { reason: this.#reason } : undefined;
  }
}
