import { range } from "../../../../base/subsets";
import { lowest, sizeOf } from "../../../generation/bits";
import { type Method, PASS, TURN } from "../race";
import { Pricing } from "./prices";

// Covering the targets 0, 1, … by few of some sets: by neighbourhoods for domination, and by independent sets for colouring.

export type Sets = readonly (readonly number[])[];

const MOST_TARGETS = 1024;
/** A cover by fewer sets is sooner sought than bounded by prices. */
const PRICED_FROM = 4;
/** Rounds of the search for prices: at the root, and at a node that starts from its parent's. */
const [FIRST_ROUNDS, ROUNDS] = [300, 30];

/** Branch and bound on bit sets. It branches on the target that the fewest sets hold. */
class CoverSearch {
  readonly #words: number;
  readonly #bits: Int32Array;
  /** Of the node in hand: what each set would add, and for each target its sets and the most that one of them adds. */
  readonly #gain: Int32Array;
  readonly #holders: Int32Array;
  readonly #mostGain: Int32Array;
  readonly #withGain: Int32Array;
  readonly #pricing: Pricing;
  #steps = 0;

  constructor(
    private readonly targets: number,
    sets: Sets,
  ) {
    this.#pricing = new Pricing(targets, sets);
    this.#words = (targets + 31) >> 5;
    this.#bits = new Int32Array(sets.length * this.#words);
    for (const [s, set] of sets.entries()) for (const t of set) this.#bits[s * this.#words + (t >> 5)] |= 1 << t;
    this.#gain = new Int32Array(sets.length);
    [this.#holders, this.#mostGain, this.#withGain] = range(3).map(() => new Int32Array(targets + 1));
  }

  *cover(
    left: readonly number[],
    offered: readonly number[],
    most: number,
    inherited?: Float64Array,
  ): Generator<number, number[] | undefined> {
    if (left.every((word) => word === 0)) return [];
    const [bits, words] = [this.#bits, this.#words];
    const useful = this.#useful(left, offered, most);
    const prices = most >= PRICED_FROM && useful.length > 0 ? this.#price(left, useful, most, inherited) : inherited;
    const target = useful.length > 0 ? this.#scarcest(left, useful, most) : -1;
    if (this.#steps > TURN) {
      yield this.#steps;
      this.#steps = 0;
    }
    if (target < 0) return undefined;
    const holds = (s: number): boolean => ((bits[s * words + (target >> 5)] >> target) & 1) === 1;
    const options = useful.filter(holds).sort((a, b) => this.#gain[b] - this.#gain[a]);
    const others = useful.filter((s) => !holds(s));
    // Of the options in a cover, the first is the one that is branched on, so the later ones stay on offer.
    for (const s of options.toReversed()) others.push(s);
    const tried: number[] = [];
    for (const s of options) {
      others.pop();
      this.#steps += 10 * tried.length;
      if (tried.some((t) => this.#addsNoMore(s, t, left))) continue;
      tried.push(s);
      const rest = left.map((word, w) => word & ~bits[s * words + w]);
      const found = yield* this.cover(rest, others, most - 1, prices);
      if (found) return [s, ...found];
    }
    return undefined;
  }

  /** Drops the sets that prices rule out, and returns those prices. */
  #price(left: readonly number[], useful: number[], most: number, inherited?: Float64Array): Float64Array {
    const prices = inherited?.slice() ?? new Float64Array(this.targets);
    const open: number[] = [];
    for (let t = 0; t < this.targets; t++) if ((left[t >> 5] >> t) & 1) open.push(t);
    this.#steps += 500 + this.#pricing.narrow(useful, open, most, prices, inherited ? ROUNDS : FIRST_ROUNDS);
    return prices;
  }

  #addsNoMore(s: number, than: number, left: readonly number[]): boolean {
    const bits = this.#bits;
    const words = this.#words;
    for (let w = 0; w < words; w++) if ((left[w] & bits[s * words + w] & ~bits[than * words + w]) !== 0) return false;
    return true;
  }

  /** The sets that add enough to finish the cover along with the `most` − 1 that add the most. */
  #useful(left: readonly number[], offered: readonly number[], most: number): number[] {
    const bits = this.#bits;
    const words = this.#words;
    const gain = this.#gain;
    const withGain = this.#withGain;
    const useful: number[] = [];
    if (most <= 0) return useful;
    let top = 0;
    for (let i = 0; i < offered.length; i++) {
      const s = offered[i];
      let adds = 0;
      for (let w = 0; w < words; w++) adds += sizeOf(left[w] & bits[s * words + w]);
      gain[s] = adds;
      withGain[adds]++;
      if (adds > top) top = adds;
    }
    let needed = 0;
    for (let w = 0; w < words; w++) needed += sizeOf(left[w]);
    for (let adds = top, room = most - 1; adds >= 0; adds--) {
      const taken = Math.min(room, withGain[adds]);
      needed -= taken * adds;
      room -= taken;
      withGain[adds] = 0;
    }
    for (let i = 0; i < offered.length; i++) if (gain[offered[i]] >= Math.max(1, needed)) useful.push(offered[i]);
    this.#steps += 300 + offered.length * (6 + 3 * words);
    return useful;
  }

  /** The target to branch on, or −1 if there is no cover: each target costs 1 / g, where g is the most that its sets add. */
  #scarcest(left: readonly number[], useful: readonly number[], most: number): number {
    const bits = this.#bits;
    const words = this.#words;
    const holders = this.#holders.fill(0);
    const mostGain = this.#mostGain.fill(0);
    for (const s of useful) {
      const adds = this.#gain[s];
      this.#steps += 4 * (adds + words);
      for (let w = 0; w < words; w++) {
        for (let rest = left[w] & bits[s * words + w]; rest !== 0; rest &= rest - 1) {
          const t = 32 * w + lowest(rest);
          holders[t]++;
          if (adds > mostGain[t]) mostGain[t] = adds;
        }
      }
    }
    let scarcest = -1;
    let cost = 0;
    for (let w = 0; w < words; w++) {
      for (let rest = left[w]; rest !== 0; rest &= rest - 1) {
        const t = 32 * w + lowest(rest);
        cost += 1 / mostGain[t];
        if (scarcest < 0 || holders[t] < holders[scarcest]) scarcest = t;
      }
    }
    // The margin is far above the rounding.
    return cost > most + 1e-6 ? -1 : scarcest;
  }
}

/** The places of at most `most` sets that cover the targets, if there are such. */
export function* coverByBranching(targets: number, sets: Sets, most: number): Method<number[] | undefined> {
  if (targets > MOST_TARGETS) return PASS;
  const all = range((targets + 31) >> 5).map((w) => (targets - 32 * w >= 32 ? -1 : ~(-1 << targets)));
  return yield* new CoverSearch(targets, sets).cover(all, range(sets.length), most);
}
