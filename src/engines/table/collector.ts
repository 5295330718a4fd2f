import { certificateOfCase } from "../../claim/scopes/witness";
import { nautyLineOf } from "../../formats/rows";
import { compare, type Exact, exact } from "../../formula/numbers/exact";
import type { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import { addEntries, type Entry, inGraph6Order } from "../../ledger/entries";
import { CaseError } from "../../run/work";
import { withGraphInDoubt } from "../../sentence/in-doubt";
import { Judge } from "../../sentence/judge";
import { meets } from "../../sentence/members";
import { OUTSIDE, Sentence } from "../../sentence/sentence";
import { type Figure, figureOf } from "../../sentence/table/figure";
import type { Quantity } from "../../sentence/table/quantity";
import type { Tabulation } from "../../sentence/table/tabulation";
import { type Line, Lines } from "./lines";

/** A new best score gets a filter once it has stood against so many graphs, since a filter takes time to build. */
const TRIES_BEFORE_FILTER = 100;
const MOST_FILTERS_KEPT = 1000;

const filtersKept = new WeakMap<Tabulation, Map<string, Judge>>();

/** Takes graph after graph, and keeps for each row of a table the count, or the best. */
export class Collector {
  readonly #lines: Lines;
  readonly #goal: Quantity | undefined;
  readonly #isListing: boolean;

  /** Graphs that are certainly worse than an entry of `best` are passed over. */
  constructor(
    readonly tabulation: Tabulation,
    best: readonly Entry[] = [],
  ) {
    this.#lines = new Lines(tabulation, best);
    this.#goal = tabulation.goal;
    this.#isListing = tabulation.spec.all;
  }

  /** The graph is passed over unless it meets the hypotheses of the judge. Returns whether it is the new best of its row. */
  offer(subject: Subject, judge?: Judge): boolean {
    try {
      return this.#take(subject, judge);
    } catch (error) {
      throw new CaseError(error, certificateOfCase(subject.graph));
    }
  }

  #take(subject: Subject, judge: Judge | undefined): boolean {
    // Where the row is known at once, its filter may spare the hypotheses too.
    const known = this.tabulation.isBySize ? this.#lines.at(subject.order) : undefined;
    if (known && !this.#mayRival(known, subject)) return false;
    if (judge && !meets(judge, subject)) return false;
    const line = known ?? this.#lines.of(subject);
    if (!known && !this.#mayRival(line, subject)) return false;
    if (!this.#goal) {
      line.graph ??= subject.graph;
      this.#count(line, subject);
      return line.count === 1;
    }
    try {
      return this.#contest(line, subject, this.#goal);
    } catch (error) {
      throw withGraphInDoubt(error, subject.graph);
    }
  }

  /** Pre: the table counts by size and lists nothing, and a graph of this size has been kept. */
  countMore(vertices: number, count: number): void {
    this.#lines.at(vertices).count += count;
  }

  get entries(): Entry[] {
    const entries = this.#lines.all.flatMap((line): Entry[] => {
      const { at, graph, count, listed } = line;
      if (!graph) return [];
      const score = this.#goal && figureOf(this.#scoreOf(line));
      const all = this.#isListing && { all: listed.toSorted(inGraph6Order) };
      return [{ at: figureOf(at), score, graph: nautyLineOf(graph), count, ...all }];
    });
    return addEntries(entries, undefined) as Entry[];
  }

  #count(line: Line, subject: Subject): void {
    line.count++;
    if (this.#isListing) line.listed.push(nautyLineOf(subject.graph));
  }

  #scoreOf(line: Line): Exact {
    line.score ??= line.lo === line.hi ? exact(line.lo) : this.tabulation.scoreOn(Subject.of(line.graph as Graph));
    return line.score;
  }

  #contest(line: Line, subject: Subject, goal: Quantity): boolean {
    const near = this.tabulation.sign * goal.approximate(subject) + 0;
    const [lo, hi] = [near - goal.error, near + goal.error];
    if (hi < line.lo) return false;
    const isTie = lo === hi && line.lo === line.hi && lo === line.lo;
    const isClose = line.graph !== undefined && !isTie && !(lo > line.hi);
    const score = isClose ? this.tabulation.scoreOn(subject) : undefined;
    const order = score !== undefined ? compare(score, this.#scoreOf(line)) : line.graph && isTie ? 0 : 1;
    if (order > 0) Object.assign(line, { graph: subject.graph, score, lo, hi, count: 0, listed: [], tries: 0 });
    if (order >= 0 && this.#isListing) this.#count(line, subject);
    return order > 0;
  }

  /** To ask whether a graph reaches a score is often far less work than to find its value. */
  #mayRival(line: Line, subject: Subject): boolean {
    if (line.filter?.outcome(subject) === OUTSIDE) return false;
    if (this.#goal && line.tries++ === (line.graph ? TRIES_BEFORE_FILTER : 0)) line.filter = this.#filterFor(line);
    return true;
  }

  #filterFor(line: Line): Judge | undefined {
    const { tabulation } = this;
    const score: Figure | undefined = line.graph ? figureOf(this.#scoreOf(line)) : line.floor;
    if (!score) return undefined;
    // A unit keeps its first tie with the best of the others, so the table does not depend on the order of the units.
    const text = tabulation.rivals(score, line.graph && !this.#isListing ? "better" : "as good");
    const kept = filtersKept.get(tabulation) ?? new Map<string, Judge>();
    if (kept.size > MOST_FILTERS_KEPT) kept.clear();
    const build = (): Sentence =>
      tabulation.isBySize ? tabulation.sentence([text]) : new Sentence([text], "true", tabulation.wording);
    const filter = kept.get(text) ?? new Judge(build());
    filtersKept.set(tabulation, kept.set(text, filter));
    return filter;
  }
}
