import { compare, type Exact, exact, isRational } from "../../formula/numbers/exact";
import { keyOf } from "../../formula/numbers/rational";
import type { Graph } from "../../graph/graph";
import type { Subject } from "../../graph/invariants/subject";
import type { Entry } from "../../ledger/entries";
import type { Judge } from "../../sentence/judge";
import { type Figure, figureOf } from "../../sentence/table/figure";
import type { Tabulation } from "../../sentence/table/tabulation";

/** A row of a table while a unit works on it. */
export interface Line {
  readonly at: Exact;
  /** The best score of other units. */
  readonly floor: Figure | undefined;
  /** The first graph with the best score. */
  graph: Graph | undefined;
  /** Bounds on the best score, and the score itself once it has been needed. */
  lo: number;
  hi: number;
  score: Exact | undefined;
  count: number;
  listed: string[];
  /** It puts outside only graphs that cannot change the row. */
  filter: Judge | undefined;
  /** The graphs that have got past the filter since the best score changed. */
  tries: number;
}

/** For each row that has an exact place, the best of its scores. */
export function bestScores(entries: readonly Entry[]): Map<string, Entry & { readonly score: Figure }> {
  const best = new Map<string, Entry & { readonly score: Figure }>();
  for (const { score, ...entry } of entries) {
    const key = entry.at.exactly;
    if (key && score && score.lo > (best.get(key)?.score.lo ?? -Infinity)) best.set(key, { ...entry, score });
  }
  return best;
}

/** Finds the row of a graph. */
export class Lines {
  /** In rising order. */
  readonly all: Line[] = [];
  /** The rows whose place is a double. */
  readonly #byNumber = new Map<number, Line>();
  readonly #byFraction = new Map<string | undefined, Line>();
  readonly #best: ReturnType<typeof bestScores>;

  constructor(
    private readonly tabulation: Tabulation,
    best: readonly Entry[],
  ) {
    this.#best = bestScores(best);
  }

  at(value: number): Line {
    let line = this.#byNumber.get(value);
    if (!line) {
      line = this.#find(exact(value));
      this.#byNumber.set(value, line);
    }
    return line;
  }

  of(subject: Subject): Line {
    const { by } = this.tabulation;
    const near = by.approximate(subject);
    if (by.error === 0) return this.at(near);
    const value = by.exactly(subject);
    const key = isRational(value) ? keyOf(value) : undefined;
    const line = this.#byFraction.get(key) ?? this.#find(value);
    if (key) this.#byFraction.set(key, line);
    return line;
  }

  #find(at: Exact): Line {
    let [from, to] = [0, this.all.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      const order = compare(at, this.all[middle].at);
      if (order === 0) return this.all[middle];
      if (order < 0) to = middle;
      else from = middle + 1;
    }
    const floor = this.#best.get(figureOf(at).exactly ?? "")?.score;
    const lo = floor && floor.lo > -Number.MAX_VALUE ? floor.lo : -Infinity;
    const [graph, score, filter] = [undefined, undefined, undefined];
    const line: Line = { at, floor, graph, lo, hi: Infinity, score, count: 0, listed: [], filter, tries: 0 };
    this.all.splice(from, 0, line);
    return line;
  }
}
