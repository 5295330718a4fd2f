import { enlarged } from "./literals";

// A clause lies in the store as these fields and then its literals, of which the first two are watched.
const SIZE = 0;
/** Its number in the proof. */
const ID = 1;
/** The lower, the longer it is kept; 0 is for ever. */
const GLUE = 2;
/** It has been in a conflict since the store was last thinned. */
const USED = 3;
/** Where the last search for a literal to watch ended. */
const CURSOR = 4;
const FIRST = 5;
const NONE = -1;

// Listed apart, since a constant that is declared with `export` is looked up at each use.
export { FIRST, GLUE, ID, NONE, SIZE, USED };

/** The clauses, and the literals that are true so far, in the order in which they were decided or forced. */
export class Trail {
  store = new Int32Array(1 << 14);
  stored = 0;
  /** By literal: 1 if true, −1 if false. */
  value = new Int8Array(0);
  /** By variable: the number of decisions before it was set, and the clause that forced it. */
  level = new Int32Array(0);
  reason = new Int32Array(0);
  literals = new Int32Array(0);
  size = 0;
  /** Where each decision stands among the literals. */
  readonly decisions: number[] = [];
  private propagated = 0;
  /**
   * Each literal has a stretch of this, with pairs of a clause that watches it and another of its literals. A clause of two
   * stands as its complement.
   */
  private watches = new Int32Array(1 << 14);
  private watchesTaken = 0;
  /** By literal: where its stretch starts, where its pairs end, and where it ends. */
  private watchStart = new Int32Array(0);
  private watchEnd = new Int32Array(0);
  private watchLimit = new Int32Array(0);

  makeRoomFor(variable: number): void {
    if (variable < this.level.length) return;
    this.value = enlarged(this.value, 4 * variable);
    this.watchStart = enlarged(this.watchStart, 4 * variable);
    this.watchEnd = enlarged(this.watchEnd, 4 * variable);
    this.watchLimit = enlarged(this.watchLimit, 4 * variable);
    this.level = enlarged(this.level, 2 * variable);
    this.reason = enlarged(this.reason, 2 * variable);
    this.literals = enlarged(this.literals, 2 * variable);
  }

  set(literal: number, reason: number): void {
    this.value[literal] = 1;
    this.value[literal ^ 1] = -1;
    this.level[literal >> 1] = this.decisions.length;
    this.reason[literal >> 1] = reason;
    this.literals[this.size++] = literal;
  }

  /** Keeps so many decisions, and what they force. Pre: there are more. */
  undoTo(level: number): void {
    const { value, literals } = this;
    const kept = this.decisions[level];
    for (let i = kept; i < this.size; i++) value[literals[i]] = value[literals[i] ^ 1] = 0;
    this.size = kept;
    this.decisions.length = level;
    this.propagated = Math.min(this.propagated, kept);
  }

  /** Stores the first `size` literals, at least two, as a clause. Returns its place. */
  attach(literals: ArrayLike<number>, size: number, id: number, glue: number): number {
    const clause = this.stored;
    this.stored += FIRST + size;
    if (this.stored > this.store.length) this.store = enlarged(this.store, 2 * this.stored);
    const { store } = this;
    store[clause + SIZE] = size;
    store[clause + ID] = id;
    store[clause + GLUE] = glue;
    store[clause + USED] = 0;
    store[clause + CURSOR] = 2;
    for (let i = 0; i < size; i++) store[clause + FIRST + i] = literals[i];
    this.watchBoth(clause);
    return clause;
  }

  /** Keeps the reasons of the literals that decisions force, and any other clause that is to be kept. Pre: there is nothing to propagate. */
  retain(isKept: (clause: number) => boolean): void {
    const { store, stored, reason } = this;
    this.watchEnd.set(this.watchStart);
    this.stored = 0;
    for (let clause = 0, end = 0; clause < stored; clause = end) {
      end = clause + FIRST + store[clause + SIZE];
      const forced = this.forcedBy(clause);
      if (forced !== 0) reason[forced] = this.stored;
      else if (!isKept(clause)) continue;
      if (this.stored < clause) store.copyWithin(this.stored, clause, end);
      this.watchBoth(this.stored);
      this.stored += end - clause;
    }
  }

  /** Sets all that the clauses force. Returns one that has become false, or NONE. */
  propagate(): number {
    let conflict = NONE;
    while (conflict === NONE && this.propagated < this.size)
      conflict = this.visit(this.literals[this.propagated++] ^ 1);
    return conflict;
  }

  /** The variable that has a clause as its reason, or 0. The facts need none. */
  private forcedBy(clause: number): number {
    const { store, value } = this;
    const literal = store[clause + FIRST + Number(value[store[clause + FIRST]] <= 0)];
    const variable = literal >> 1;
    return value[literal] > 0 && this.reason[variable] === clause && this.level[variable] > 0 ? variable : 0;
  }

  private visit(falsified: number): number {
    const { store, value } = this;
    let list = this.watches;
    let last = this.watchEnd[falsified];
    let conflict = NONE;
    for (let i = this.watchStart[falsified]; i < last; i += 2) {
      let other = list[i + 1];
      if (value[other] > 0) continue;
      let clause = list[i];
      if (clause < 0) clause = ~clause;
      else {
        const first = clause + FIRST;
        other = store[first] ^ store[first + 1] ^ falsified;
        list[i + 1] = other;
        if (value[other] > 0) continue;
        const middle = first + store[clause + CURSOR];
        let end = first + store[clause + SIZE];
        let k = middle;
        while (k < end && value[store[k]] < 0) k++;
        if (k === end) for (k = first + 2, end = middle; k < end && value[store[k]] < 0; ) k++;
        if (k < end) {
          const free = store[k];
          store[clause + CURSOR] = k - first;
          list[i + 1] = free;
          if (value[free] > 0) continue;
          store[first] = other;
          store[first + 1] = free;
          store[k] = falsified;
          this.watch(free, clause, other);
          list = this.watches;
          last -= 2;
          list[i] = list[last];
          list[i + 1] = list[last + 1];
          i -= 2;
          continue;
        }
      }
      if (value[other] < 0) {
        conflict = clause;
        break;
      }
      this.set(other, clause);
    }
    this.watchEnd[falsified] = last;
    return conflict;
  }

  private watchBoth(clause: number): void {
    const { store } = this;
    const entry = store[clause + SIZE] === 2 ? ~clause : clause;
    this.watch(store[clause + FIRST], entry, store[clause + FIRST + 1]);
    this.watch(store[clause + FIRST + 1], entry, store[clause + FIRST]);
  }

  private watch(literal: number, entry: number, other: number): void {
    if (this.watchEnd[literal] === this.watchLimit[literal]) this.moveWatches(literal);
    const end = this.watchEnd[literal];
    this.watches[end] = entry;
    this.watches[end + 1] = other;
    this.watchEnd[literal] = end + 2;
  }

  /** Gives a literal a stretch of twice the length. The old one is not used again. */
  private moveWatches(literal: number): void {
    const start = this.watchStart[literal];
    const length = this.watchEnd[literal] - start;
    const moved = this.watchesTaken;
    this.watchesTaken += 2 * length + 8;
    if (this.watchesTaken > this.watches.length) this.watches = enlarged(this.watches, 2 * this.watchesTaken);
    const { watches } = this;
    for (let i = 0; i < length; i++) watches[moved + i] = watches[start + i];
    this.watchStart[literal] = moved;
    this.watchEnd[literal] = moved + length;
    this.watchLimit[literal] = this.watchesTaken;
  }
}
