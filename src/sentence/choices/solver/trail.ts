import { withRoom } from "./grow";
import { Queue } from "./queue";

// Here a literal is twice its variable, plus 1 if it is negated. A clause is its place in the arena, where its size and its
// glue come before its literals. The first two literals are watched.
export const [SIZE, GLUE, LITERALS] = [0, 1, 2];
/** No clause starts at 0. */
export const NONE = 0;

/** Clauses, a partial assignment, and unit propagation. The arrays are kept from one formula to the next. */
export class Trail {
  variables = 0;
  arena: Int32Array = new Int32Array(1024);
  arenaEnd = 1;
  /** By literal: 1 for true, −1 for false, or 0. */
  values: Int32Array = new Int32Array(128);
  /** By variable: the level and the clause at which it got its value, and the literal that it last made true. */
  levels: Int32Array = new Int32Array(64);
  reasons: Int32Array = new Int32Array(64);
  phases: Int32Array = new Int32Array(64);
  /** The true literals in order, and where each level starts among them. */
  literals: Int32Array = new Int32Array(64);
  starts: Int32Array = new Int32Array(66);
  length = 0;
  level = 0;
  readonly queue = new Queue();
  #propagated = 0;
  /** Pairs of a clause, negated if it is binary, and another of its literals. A full list moves to the end. */
  #watches: Int32Array = new Int32Array(1024);
  #watchesEnd = 0;
  /** By literal: where its list starts, where it ends, and where its room ends. */
  #watchStarts: Int32Array = new Int32Array(128);
  #watchEnds: Int32Array = new Int32Array(128);
  #watchLimits: Int32Array = new Int32Array(128);

  clear(): void {
    this.variables = this.length = this.level = this.#propagated = this.#watchesEnd = 0;
    this.arenaEnd = 1;
    this.queue.clear();
  }

  newVariable(): number {
    const variable = ++this.variables;
    if (variable >= this.levels.length) this.#grow(2 * variable);
    for (let literal = 2 * variable; literal <= 2 * variable + 1; literal++)
      this.values[literal] = this.#watchStarts[literal] = this.#watchEnds[literal] = this.#watchLimits[literal] = 0;
    this.phases[variable] = 2 * variable + 1;
    this.queue.append(variable);
    return variable;
  }

  #grow(variables: number): void {
    this.values = withRoom(this.values, 2 * variables);
    this.#watchStarts = withRoom(this.#watchStarts, 2 * variables);
    this.#watchEnds = withRoom(this.#watchEnds, 2 * variables);
    this.#watchLimits = withRoom(this.#watchLimits, 2 * variables);
    this.levels = withRoom(this.levels, variables);
    this.reasons = withRoom(this.reasons, variables);
    this.phases = withRoom(this.phases, variables);
    this.literals = withRoom(this.literals, variables);
    this.starts = withRoom(this.starts, variables + 2);
  }

  /** Pre: there are at least two literals. The glue of a clause that must be kept is 0. */
  store(literals: Int32Array, size: number, glue: number): number {
    const clause = this.arenaEnd;
    this.arenaEnd += LITERALS + size;
    this.arena = withRoom(this.arena, this.arenaEnd);
    const { arena } = this;
    arena[clause + SIZE] = size;
    arena[clause + GLUE] = glue;
    // The literals may lie later in the arena, where the copy overwrites them.
    this.#watch(literals[0], size === 2 ? -clause : clause, literals[1]);
    this.#watch(literals[1], size === 2 ? -clause : clause, literals[0]);
    for (let i = 0; i < size; i++) arena[clause + LITERALS + i] = literals[i];
    return clause;
  }

  #watch(literal: number, clause: number, other: number): void {
    if (this.#watchEnds[literal] === this.#watchLimits[literal]) this.#moveWatches(literal);
    const end = this.#watchEnds[literal];
    this.#watches[end] = clause;
    this.#watches[end + 1] = other;
    this.#watchEnds[literal] = end + 2;
  }

  #moveWatches(literal: number): void {
    const from = this.#watchStarts[literal];
    const length = this.#watchEnds[literal] - from;
    const to = this.#watchesEnd;
    this.#watchesEnd += 2 * length + 8;
    this.#watches = withRoom(this.#watches, this.#watchesEnd);
    for (let i = 0; i < length; i++) this.#watches[to + i] = this.#watches[from + i];
    this.#watchStarts[literal] = to;
    this.#watchEnds[literal] = to + length;
    this.#watchLimits[literal] = this.#watchesEnd;
  }

  /** Pre: the level is 0. */
  keepClauses(isKept: (clause: number) => boolean): void {
    const { arena, arenaEnd } = this;
    this.#watchEnds.set(this.#watchStarts.subarray(0, 2 * this.variables + 2));
    this.arenaEnd = 1;
    for (let clause = 1, next = 1; clause < arenaEnd; clause = next) {
      next = clause + LITERALS + arena[clause + SIZE];
      if (isKept(clause)) this.store(arena.subarray(clause + LITERALS), arena[clause + SIZE], arena[clause + GLUE]);
    }
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
    this.literals[this.length++] = literal;
  }

  openLevel(): void {
    this.starts[++this.level] = this.length;
  }

  backtrack(level: number): void {
    if (level >= this.level) return;
    const { values, literals, phases, queue } = this;
    const start = this.starts[level + 1];
    for (let at = start; at < this.length; at++) {
      const literal = literals[at];
      values[literal] = values[literal ^ 1] = 0;
      phases[literal >> 1] = literal;
      queue.release(literal >> 1);
    }
    this.length = this.#propagated = start;
    this.level = level;
  }

  /** Gives a clause that has become false, or NONE. */
  propagate(): number {
    const { values, arena } = this;
    let conflict = NONE;
    while (conflict === NONE && this.#propagated < this.length) {
      const falsified = this.literals[this.#propagated++] ^ 1;
      let list = this.#watches;
      const end = this.#watchEnds[falsified];
      let kept = this.#watchStarts[falsified];
      for (let at = kept; at < end; at += 2) {
        const clause = list[at];
        let other = list[at + 1];
        if (values[other] !== 1 && conflict === NONE) {
          if (clause > 0) {
            const first = clause + LITERALS;
            other = arena[first] ^ arena[first + 1] ^ falsified;
            const stop = values[other] === 1 ? first : first + arena[clause + SIZE];
            let free = first + 2;
            while (free < stop && values[arena[free]] === -1) free++;
            if (free < stop) {
              arena[first] = other;
              arena[first + 1] = arena[free];
              arena[free] = falsified;
              this.#watch(arena[first + 1], clause, other);
              list = this.#watches;
              continue;
            }
          }
          if (values[other] === 0) this.assign(other, Math.abs(clause));
          else if (values[other] === -1) conflict = Math.abs(clause);
        }
        list[kept++] = clause;
        list[kept++] = other;
      }
      this.#watchEnds[falsified] = kept;
    }
    return conflict;
  }
}
