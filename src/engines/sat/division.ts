import type { Attempt } from "../../ledger/plan";
import { Interrupted } from "../../run/work";
import type { Sentence } from "../../sentence/sentence";
import type { Solving } from "../../solvers/sat/solving";
import { EVERYTHING, type Share, split } from "./cubes";
import { goalOf } from "./goal";
import { type Goal, Search } from "./search";
import { MOST_LITERALS } from "./unit";

/** A proof that is kept repeats those of the search's earlier shares. Up to this effort, that costs less than to start afresh. */
const SHORT_PROOF = 400;

/** One is kept in each thread, which bounds the memory. */
let last: { readonly goal: Goal; readonly search: Search } | undefined;

/** A goal and its shares, which all the units of an attempt need. */
class Division {
  #shares: readonly Share[] | undefined;
  /** Its solver can be asked under an assumption, and still have its proof checked. */
  readonly #canGoOn: boolean;

  constructor(
    private readonly newSolver: () => Solving,
    readonly goal: Goal | undefined,
    private readonly units: number,
  ) {
    const solver = newSolver();
    this.#canGoOn = solver.observe !== undefined;
    solver.release();
  }

  /** There may be fewer than the attempt has units. */
  shares(stop: () => boolean): readonly Share[] {
    if (!this.goal || this.units === 1) return this.goal ? [EVERYTHING] : [];
    if (this.#shares) return this.#shares;
    const search = new Search(this.newSolver(), this.goal);
    try {
      this.#shares = split(search, EVERYTHING, this.units, stop);
    } finally {
      if (!this.#canGoOn) search.solver.release();
    }
    if (!this.#shares) throw new Interrupted();
    if (this.#canGoOn && last?.goal !== this.goal) last = { goal: this.goal, search };
    return this.#shares;
  }

  /** The search that this thread had for its last share or turn at this goal, so that nothing is learnt twice. */
  search(keepsProofs: boolean): Search | undefined {
    if (!this.goal || !this.#canGoOn) return undefined;
    const mostEffort = keepsProofs && this.units > 1 ? SHORT_PROOF : Infinity;
    if (last?.goal !== this.goal || last.search.solver.literals > MOST_LITERALS || last.search.effort > mostEffort)
      last = { goal: this.goal, search: new Search(this.newSolver(), this.goal) };
    return last.search;
  }
}

const divisions = new WeakMap<Sentence, Map<string, Division>>();

export function divisionOf(
  newSolver: () => Solving,
  sentence: Sentence,
  vertices: number,
  wanted: number,
  { version, units }: Attempt,
): Division {
  const kept = divisions.get(sentence) ?? new Map<string, Division>();
  const key = `${version} ${units} ${vertices} ${wanted}`;
  const sibling = [...kept].find(([other]) => other.endsWith(` ${vertices} ${wanted}`))?.[1];
  const division = kept.get(key) ?? new Division(newSolver, sibling?.goal ?? goalOf(sentence, vertices, wanted), units);
  divisions.set(sentence, kept.set(key, division));
  return division;
}
