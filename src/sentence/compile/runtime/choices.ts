import { lowest, WORD } from "../../../graph/generation/bits";
import { edgeOf, endsOf, type LargeFrame } from "./large-frame";
import { Members } from "./sets";

// Cursors over choices. Each is given the members of a set by `push`, and after `start`, `next` moves to each choice in turn.

export class Listing<Member = number> {
  readonly members: Member[] = [];
  count = 0;

  push(member: Member): void {
    this.members[this.count++] = member;
  }
}

/** Smallest first. The subset is the members at the first `size` places of `chosen`. */
export class Subsets extends Listing<unknown> {
  readonly chosen: number[] = [];
  size = 0;
  #next = 0;
  #most = 0;

  start(least: number, most: number): void {
    this.size = 0;
    this.#next = Math.min(Math.max(least, 0), this.count + 1);
    this.#most = Math.min(most, this.count);
  }

  next(): boolean {
    const { chosen } = this;
    let i = this.size - 1;
    while (i >= 0 && chosen[i] === this.count - this.size + i) i--;
    if (i >= 0) chosen[i]++;
    else if (this.#next > this.#most) return false;
    else this.size = this.#next++;
    for (let j = i + 1; j < this.size; j++) chosen[j] = j === 0 ? 0 : chosen[j - 1] + 1;
    return true;
  }
}

export class Maps extends Listing {
  /** By member; undefined outside the set. */
  readonly values: (number | undefined)[] = new Array(WORD * WORD).fill(undefined);
  #lo = 0;
  #hi = 0;
  #isFirst = true;

  /** Call it before the first `push`. */
  clear(): void {
    while (this.count > 0) this.values[this.members[--this.count]] = undefined;
  }

  start(lo: number, hi: number): void {
    this.#lo = lo;
    this.#hi = hi;
    this.#isFirst = true;
    for (let i = 0; i < this.count; i++) this.values[this.members[i]] = lo;
  }

  next(): boolean {
    const { values, members } = this;
    if (this.#isFirst) {
      this.#isFirst = false;
      return this.count === 0 || this.#lo <= this.#hi;
    }
    for (let i = 0; i < this.count; i++) {
      const value = values[members[i]] as number;
      values[members[i]] = value < this.#hi ? value + 1 : this.#lo;
      if (value < this.#hi) return true;
    }
    return false;
  }
}

/** Counts in binary: an edge is 0 while it points at its greater end. */
export class SmallOrientations extends Listing {
  /** The vertices that each points at. */
  readonly out = new Int32Array(WORD);
  #isFirst = true;

  start(): void {
    this.out.fill(0);
    for (let i = 0; i < this.count; i++) this.out[this.members[i] >> 5] |= 1 << this.members[i];
    this.#isFirst = true;
  }

  next(): boolean {
    const { out, members } = this;
    if (this.#isFirst) {
      this.#isFirst = false;
      return true;
    }
    for (let i = 0; i < this.count; i++) {
      const u = members[i] >> 5;
      const v = members[i] & 31;
      out[u] ^= 1 << v;
      out[v] ^= 1 << u;
      if ((out[v] & (1 << u)) !== 0) return true;
    }
    return false;
  }

  /** −1 if the edge is not in the graph. */
  head(edge: number): number {
    const u = edge >> 5;
    const v = edge & 31;
    return (this.out[u] & (1 << v)) !== 0 ? v : (this.out[v] & (1 << u)) !== 0 ? u : -1;
  }

  outNeighbours(v: number): number {
    return this.out[v];
  }

  /** Deletes sinks while there are any. */
  isAcyclic(set: number): boolean {
    for (let left = set, before = 0; left !== 0; ) {
      if (left === before) return false;
      before = left;
      for (let rest = left; rest !== 0; rest &= rest - 1)
        if ((this.out[lowest(rest)] & left) === 0) left ^= rest & -rest;
    }
    return true;
  }
}

export class LargeOrientations extends Listing {
  readonly #heads = new Map<number, number>();
  #isFirst = true;

  constructor(private readonly frame: LargeFrame) {
    super();
  }

  start(): void {
    this.#heads.clear();
    for (const edge of this.members.slice(0, this.count)) this.#heads.set(edge, endsOf(edge)[1]);
    this.#isFirst = true;
  }

  next(): boolean {
    if (this.#isFirst) {
      this.#isFirst = false;
      return true;
    }
    for (const [edge, head] of this.#heads) {
      const [u, v] = endsOf(edge);
      this.#heads.set(edge, u + v - head);
      if (head === v) return true;
    }
    return false;
  }

  head(edge: number): number {
    return this.#heads.get(edge) ?? -1;
  }

  outNeighbours(v: number): Members {
    return new Members([...this.frame.neighbours(v)].filter((w) => this.head(edgeOf(v, w)) === w));
  }

  /** Deletes sources while there are any. */
  isAcyclic(set: Members): boolean {
    const ahead = (v: number): number[] => [...this.outNeighbours(v)].filter((w) => set.has(w));
    const entering = new Int32Array(this.frame.order);
    for (const v of set) for (const w of ahead(v)) entering[w]++;
    const deleted = [...set].filter((v) => entering[v] === 0);
    for (const v of deleted) for (const w of ahead(v)) if (--entering[w] === 0) deleted.push(w);
    return deleted.length === set.size;
  }
}
