import type { Clause, Literal } from "../../../graph/clauses/circuit";
import { withRoom } from "./grow";
import { LITERALS, NONE, SIZE, type Trail } from "./trail";

const [UNSEEN, SEEN, NEEDED] = [0, 1, 2];
const DEEPEST = 32;

/** Learns from the conflicts of one solver. It shares nothing, since a time limit may stop a solver anywhere. */
export class Learner {
  readonly #trail: Trail;
  #marks: Int32Array = new Int32Array(16);
  #marked: Int32Array = new Int32Array(16);
  #markedCount = 0;
  #learnt: Int32Array = new Int32Array(16);
  #levelSeenAt: Int32Array = new Int32Array(16);
  #conflicts = 0;

  constructor(trail: Trail) {
    this.#trail = trail;
  }

  /** Learns a clause from a conflict, backtracks to where it is a unit, and assigns that. Gives the clause. */
  learnFrom(conflict: number): Clause {
    const trail = this.#trail;
    if (trail.variables + 2 > this.#marks.length) this.#grow(trail.variables + 2);
    const resolved = this.#resolve(conflict);
    this.#bump();

    const { levels } = trail;
    const learnt = this.#learnt;
    const levelSeenAt = this.#levelSeenAt;
    this.#conflicts = (this.#conflicts + 1) | 0;
    let glue = 1;
    for (let i = 1; i < resolved; i++) {
      if (levelSeenAt[levels[learnt[i] >> 1]] !== this.#conflicts) glue++;
      levelSeenAt[levels[learnt[i] >> 1]] = this.#conflicts;
    }
    let size = 1;
    for (let i = 1; i < resolved; i++) {
      const literal = learnt[i];
      if (this.#isImplied(literal >> 1, 0)) continue;
      const isLatest = size > 1 && levels[literal >> 1] > levels[learnt[1] >> 1];
      learnt[size++] = isLatest ? learnt[1] : literal;
      if (isLatest) learnt[1] = literal;
    }
    while (this.#markedCount > 0) this.#marks[this.#marked[--this.#markedCount]] = UNSEEN;

    trail.backtrack(size === 1 ? 0 : levels[learnt[1] >> 1]);
    trail.assign(learnt[0], size === 1 ? NONE : trail.store(learnt, size, glue));
    const lemma: Literal[] = [];
    for (let i = 0; i < size; i++) lemma.push(learnt[i] & 1 ? -(learnt[i] >> 1) : learnt[i] >> 1);
    return lemma;
  }

  #grow(room: number): void {
    this.#marks = withRoom(this.#marks, room);
    this.#marked = withRoom(this.#marked, room);
    this.#learnt = withRoom(this.#learnt, room);
    this.#levelSeenAt = withRoom(this.#levelSeenAt, room);
  }

  #mark(variable: number, as: number): void {
    this.#marks[variable] = as;
    this.#marked[this.#markedCount++] = variable;
  }

  /** Resolves back to the first unique implication point, which goes first in the clause. Gives the size. */
  #resolve(conflict: number): number {
    const { arena, levels, literals, level, reasons, length } = this.#trail;
    const marks = this.#marks;
    let size = 1;
    let open = 0;
    let place = length;
    for (let clause = conflict; ; clause = reasons[literals[place] >> 1]) {
      for (let at = clause + LITERALS, end = at + arena[clause + SIZE]; at < end; at++) {
        const variable = arena[at] >> 1;
        if (marks[variable] !== UNSEEN || levels[variable] === 0) continue;
        this.#mark(variable, SEEN);
        if (levels[variable] === level) open++;
        else this.#learnt[size++] = arena[at];
      }
      do place--;
      while (marks[literals[place] >> 1] === UNSEEN);
      if (--open === 0) break;
    }
    this.#learnt[0] = literals[place] ^ 1;
    return size;
  }

  /** Whether the variable's value follows from those of the learnt clause. */
  #isImplied(variable: number, depth: number): boolean {
    const { arena, levels, reasons } = this.#trail;
    const marks = this.#marks;
    const reason = reasons[variable];
    if (reason === NONE || depth > DEEPEST || this.#levelSeenAt[levels[variable]] !== this.#conflicts) return false;
    for (let at = reason + LITERALS, end = at + arena[reason + SIZE]; at < end; at++) {
      const other = arena[at] >> 1;
      if (other === variable || levels[other] === 0 || marks[other] === SEEN) continue;
      if (marks[other] === UNSEEN) this.#mark(other, this.#isImplied(other, depth + 1) ? SEEN : NEEDED);
      if (marks[other] === NEEDED) return false;
    }
    return true;
  }

  /** Moves the variables of the conflict to the front of the queue, in the order that they had. */
  #bump(): void {
    const { queue } = this.#trail;
    const { stamp } = queue;
    const marked = this.#marked;
    const count = this.#markedCount;
    // Shell's sort, which allocates nothing.
    for (let gap = count > 200 ? 121 : 13; gap > 0; gap = (gap / 3) | 0) {
      for (let i = gap; i < count; i++) {
        const variable = marked[i];
        let at = i;
        for (; at >= gap && stamp[marked[at - gap]] > stamp[variable]; at -= gap) marked[at] = marked[at - gap];
        marked[at] = variable;
      }
    }
    for (let i = 0; i < count; i++) queue.moveToFront(marked[i]);
  }
}
