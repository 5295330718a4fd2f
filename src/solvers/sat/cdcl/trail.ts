import { enlarged } from "./literals";

// A clause lies in the store as these fields and then its literals, of which the first two are watched.
export const SIZE = 0;
/** Its number in the proof. */
export const ID = 1;
/** The lower, the longer it is kept; 0 is for ever. */
export const GLUE = 2;
/** It has been in a conflict since the store was last thinned. */
export const USED = 3;
/** Where the last search for a literal to watch ended. */
const CURSOR = 4;
export const FIRST = 5;
export const NONE = -1;

const NO_WATCHES = new Int32Array(0);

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
  /** By literal: pairs of a clause that watches it, and another of its literals. A clause of two stands as its complement. */
  private readonly watches: Int32Array[] = [];
  private watchCount = new Int32Array(0);

  makeRoomFor(variable: number): void {
    while (this.watches.length < 2 * variable + 2) this.watches.push(NO_WATCHES);
    if (variable < this.level.length) return;
    this.value = enlarged(this.value, 4 * variable);
    this.watchCount = enlarged(this.watchCount, 4 * variable);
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

  /** Drops the clauses that are not to be kept, and moves the others. Pre: there is no decision, and nothing to propagate. */
  retain(isKept: (clause: number) => boolean): void {
    const { store, stored } = this;
    this.watchCount.fill(0);
    this.stored = 0;
    for (let clause = 0, end = 0; clause < stored; clause = end) {
      end = clause + FIRST + store[clause + SIZE];
      if (!isKept(clause)) continue;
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

  private visit(falsified: number): number {
    const { store, value } = this;
    const list = this.watches[falsified];
    let count = this.watchCount[falsified];
    let conflict = NONE;
    for (let i = 0; i < count; i += 2) {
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
          count -= 2;
          list[i] = list[count];
          list[i + 1] = list[count + 1];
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
    this.watchCount[falsified] = count;
    return conflict;
  }

  private watchBoth(clause: number): void {
    const { store } = this;
    const entry = store[clause + SIZE] === 2 ? ~clause : clause;
    this.watch(store[clause + FIRST], entry, store[clause + FIRST + 1]);
    this.watch(store[clause + FIRST + 1], entry, store[clause + FIRST]);
  }

  private watch(literal: number, entry: number, other: number): void {
    const count = this.watchCount[literal];
    if (count === this.watches[literal].length) this.watches[literal] = enlarged(this.watches[literal], 2 * count + 16);
    const list = this.watches[literal];
    list[count] = entry;
    list[count + 1] = other;
    this.watchCount[literal] = count + 2;
  }
}
