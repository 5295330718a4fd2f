// A bound on covers, by Lagrangian relaxation. Give each target a price that is not negative, and let a set be worth the prices
// of its targets. A cover pays for each target at least once, so it has at least as many sets as the sum of all prices, less
// what any sets are worth above 1, plus what its own are worth below 1. Any prices will do; a search finds good ones.

/** Far above the rounding. */
const MARGIN = 1e-6;
/** How much of the last move is kept in the next, and how fast moves shrink when they gain nothing. */
const [MOMENTUM, SHRINKING] = [0.8, 0.9];
/** The first move goes this share of the way to a bound that is so much above what is needed. */
const [PACE, OVERSHOOT] = [0.5, 0.1];

export class Pricing {
  #steps = 0;
  /** The targets of set s lie from `start[s]` up to the next set's. */
  readonly #start: Int32Array;
  readonly #members: Int32Array;
  readonly #worth: Float64Array;
  readonly #tried: Float64Array;
  /** By target: the sets worth more than 1 that hold it, and the way that its price is moving. */
  readonly #bids: Int32Array;
  readonly #drift: Float64Array;

  constructor(targets: number, sets: readonly (readonly number[])[]) {
    this.#members = Int32Array.from(sets.flat());
    this.#start = new Int32Array(sets.length + 1);
    for (const [s, set] of sets.entries()) this.#start[s + 1] = this.#start[s] + set.length;
    this.#worth = new Float64Array(sets.length);
    this.#bids = new Int32Array(targets);
    [this.#tried, this.#drift] = [new Float64Array(targets), new Float64Array(targets)];
  }

  /**
   * Drops sets that are in no cover of the targets `left` by at most `most` of those offered. It leaves in `prices` the best
   * that it has found, and returns the steps that it took.
   */
  narrow(offered: number[], left: readonly number[], most: number, prices: Float64Array, rounds: number): number {
    this.#steps = 0;
    const tried = this.#tried.fill(0);
    const drift = this.#drift.fill(0);
    for (const t of left) tried[t] = prices[t];
    let best = -Infinity;
    for (let round = 0, pace = PACE; round < rounds && offered.length > 0; round++) {
      let bound = -this.#surplus(offered);
      for (let i = 0; i < left.length; i++) bound += tried[left[i]];
      if (bound > best) {
        best = bound;
        prices.set(tried);
        this.#keepFrom(bound > most + MARGIN ? Infinity : bound + 1 - most - MARGIN, offered);
      } else pace *= SHRINKING;
      let norm = MARGIN;
      for (let i = 0; i < left.length; i++) {
        const t = left[i];
        drift[t] = MOMENTUM * drift[t] + 1 - this.#bids[t];
        if (tried[t] > 0 || drift[t] > 0) norm += drift[t] * drift[t];
      }
      const stride = (pace * (most + OVERSHOOT - best)) / norm;
      for (let i = 0; i < left.length; i++)
        tried[left[i]] = Math.min(1, Math.max(0, tried[left[i]] + stride * drift[left[i]]));
      this.#steps += 50 + 8 * left.length;
    }
    return this.#steps;
  }

  /** What the sets are worth above 1, in all. */
  #surplus(offered: readonly number[]): number {
    const start = this.#start;
    const members = this.#members;
    const tried = this.#tried;
    const bids = this.#bids.fill(0);
    let surplus = 0;
    let steps = 0;
    for (let i = 0; i < offered.length; i++) {
      const s = offered[i];
      const end = start[s + 1];
      let worth = 0;
      for (let at = start[s]; at < end; at++) worth += tried[members[at]];
      this.#worth[s] = worth;
      steps += 5 + end - start[s];
      if (worth <= 1) continue;
      surplus += worth - 1;
      for (let at = start[s]; at < end; at++) bids[members[at]]++;
    }
    this.#steps += steps;
    return surplus;
  }

  #keepFrom(leastWorth: number, offered: number[]): void {
    let kept = 0;
    for (let i = 0; i < offered.length; i++) if (this.#worth[offered[i]] >= leastWorth) offered[kept++] = offered[i];
    offered.length = kept;
  }
}
