// Before a large size is searched, a good graph is found on it, so that the search can leave out all that is worse.
import { Slices } from "../../claim/scopes/slices";
import { fromGraph6 } from "../../formats/graph6";
import { estimatedWork, type GraphClass } from "../../graph/generate";
import { uncounted } from "../../ledger/entries";
import type { Tally } from "../../ledger/tally";
import type { Context } from "../../run/work";
import { Members } from "../../sentence/members";
import type { Tabulation } from "../../sentence/table/tabulation";
import { Climb } from "./climb";
import { Collector } from "./collector";
import { collectSlice } from "./generate";
import { bestScores } from "./lines";
import { tallyOf } from "./method";
import { rivalsOf } from "./rivals";

// Work is in the units of `estimatedWork`, never in seconds, so that all shards find the same graph.
/** A size with less work is not worth a scout. */
const WORTH_A_SCOUT = 30_000;
/** A search with less work is always tried. One with more than `MOST_WORK` never is, since a scout has only one thread. */
const [LITTLE_WORK, MOST_WORK] = [5000, 3_000_000];
/** A search is tried if it is at least this many times less work than the one that it may spare. */
const SAVING = 1.5;
/** Annealing gets a few steps at first, and then more in proportion to the work that is left. */
const [FEWEST_STEPS, MOST_STEPS, WORK_PER_STEP] = [2000, 60_000, 2000];
/** No greater score is tried. */
const TOP = 2 ** 24;

const workOn = (classes: readonly GraphClass[]): number => classes.reduce((sum, each) => sum + estimatedWork(each), 0);

export function isWorthScouting(tabulation: Tabulation, vertices: number): boolean {
  if (!tabulation.goal || !tabulation.isBySize) return false;
  return workOn(new Members(tabulation.sentence(), vertices).classes) >= WORTH_A_SCOUT;
}

/** The graphs with at least a given whole score are few if that is near the best, so such searches are tried from the top. */
class Ladder {
  /** No graph has this score. */
  unreached = TOP;
  readonly #unbounded: string;

  constructor(
    private readonly collector: Collector,
    private readonly vertices: number,
    private readonly context: Context,
  ) {
    this.#unbounded = new Members(collector.tabulation.sentence(), vertices).words.join();
  }

  get reached(): number {
    return this.collector.entries.at(0)?.score?.lo ?? -TOP;
  }

  get isAtTheBest(): boolean {
    return this.reached + 1 >= this.unreached;
  }

  #membersFrom(score: number): Members {
    const { tabulation } = this.collector;
    const rivals = tabulation.rivals({ lo: score, hi: score, exactly: String(score) }, "as good");
    return new Members(tabulation.sentence([rivals]), this.vertices);
  }

  workFrom(score: number): number {
    return workOn(this.#membersFrom(score).classes);
  }

  /** Looks for a graph with at least this score, unless that is too much work. Returns whether it did. */
  async tries(score: number, mostWork: number): Promise<boolean> {
    const { classes, words, judge } = this.#membersFrom(score);
    if (words.join() === this.#unbounded || workOn(classes) > mostWork) return false;
    const slices = new Slices(classes);
    let isReached = false;
    for (let unit = 0; unit < slices.units && !isReached; unit++) {
      const slice = slices.at(unit);
      if (slice) await collectSlice(this.collector, judge, slice, this.context);
      isReached = this.reached >= score;
    }
    if (isReached) this.context.found(uncounted(this.collector.entries) ?? []);
    else this.unreached = score;
    return true;
  }

  /** Finds the least score that little work can rule out. It goes by doubling steps, up from what is reached or else down from 0. */
  async bisect(): Promise<void> {
    let stride = 1;
    for (let open = this.reached; open + 1 < this.unreached; open = Math.max(open, this.reached)) {
      const middle = Math.floor((open + this.unreached) / 2);
      const score =
        open > -TOP ? Math.min(middle, open + stride) : Math.max(middle, Math.min(0, this.unreached - stride));
      stride *= 2;
      if (!(await this.tries(score, LITTLE_WORK))) open = score;
    }
  }

  async descend(): Promise<void> {
    while (!this.isAtTheBest && this.unreached < TOP) {
      const mostWork = Math.min(MOST_WORK, this.workFrom(this.reached + 1) / SAVING);
      if (!(await this.tries(this.unreached - 1, mostWork))) return;
    }
  }
}

/** Pre: the size is worth scouting. */
export async function scout(tabulation: Tabulation, vertices: number, seed: number, context: Context): Promise<Tally> {
  const collector = new Collector(tabulation);
  const climb = new Climb(collector, vertices, `scout ${seed} ${vertices}`, context);
  const smaller = bestScores(context.best ?? []).get(String(vertices - 1));
  climb.run(FEWEST_STEPS, smaller && fromGraph6(smaller.graph));
  const ladder = tabulation.goal?.node.type === "integer" ? new Ladder(collector, vertices, context) : undefined;
  await ladder?.bisect();
  if (!ladder?.isAtTheBest) {
    const { classes } = new Members(tabulation.sentence([rivalsOf(tabulation, collector.entries, vertices)]), vertices);
    climb.run(Math.min(MOST_STEPS, workOn(classes) / WORK_PER_STEP));
    await ladder?.descend();
  }
  return tallyOf(uncounted(collector.entries));
}
