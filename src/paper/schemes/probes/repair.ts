import type { QueryTable } from "./table";

/** 2·cell + value: "the cell holds this value". */
export type Literal = number;

/** At least one of the literals is true in every memory that stores the set. */
export interface Clause {
  readonly literals: Literal[];
  /** Either this element is answered wrongly where all the literals are false… */
  readonly element?: number;
  /** …or they cannot all be, as each of these in turn forces a literal and the last fails. Kept only for proofs. */
  readonly from?: readonly Clause[];
}

/** Why a cell has its value: an element that was wrong without it, a clause, or nothing, for a guess. */
type Reason = number | Clause | undefined;

const FREE = -1;
/** A conflict says more of how hard a set is than a wrong query does. */
const CONFLICT_EFFORT = 10;

/**
 * Changes a memory until it stores a set, or shows that none does. It is a clause-learning SAT solver in which a cell
 * keeps its old value until it is assigned, and a query gives a clause only when it is wrong. So the work depends on
 * what has to change, and not on the size of the scheme.
 */
export class Repair {
  readonly memory: Uint8Array;
  readonly member: Uint8Array;
  /** How many wrong queries and conflicts the last run dealt with. It is high for a set that is nearly impossible. */
  effort = 0;
  readonly #table: QueryTable;
  readonly #proving: boolean;
  /** By cell: how many guesses stood when it was assigned, why it was, and whether that changed it. */
  readonly #level: Int32Array;
  readonly #reason: Reason[];
  readonly #changed: Uint8Array;
  /** By cell: when it last had a part in a conflict. */
  readonly #lastConflict: Float64Array;
  #conflicts = 0;
  #earlierConflicts = 0;
  /** The assigned cells in order, and how many of them have had their consequences drawn. */
  readonly #trail: number[] = [];
  #drawn = 0;
  /** From `#next` on, this holds every wrong element that reads several free cells. */
  readonly #pending: number[] = [];
  #next = 0;
  readonly #guesses: { trail: number; pending: number; next: number }[] = [];
  /** Learnt clauses, under the first two literals of each. */
  readonly #watching = new Map<Literal, Clause[]>();

  constructor(table: QueryTable, proving = false) {
    this.#table = table;
    this.#proving = proving;
    this.memory = table.blankMemory();
    this.member = new Uint8Array(table.trees.length);
    const cells = this.memory.length;
    this.#level = new Int32Array(cells).fill(FREE);
    this.#reason = new Array(cells).fill(undefined);
    this.#changed = new Uint8Array(cells);
    this.#lastConflict = new Float64Array(cells);
  }

  /**
   * Pre: only the suspects may be answered wrongly.
   * Post: the cells that were flipped; or the empty clause, with the memory as it was.
   */
  run(suspects: readonly number[]): number[] | Clause {
    this.#earlierConflicts = this.#conflicts;
    this.effort = 0;
    let conflict = this.#examine(suspects);
    for (;;) {
      conflict ??= this.#propagate();
      if (conflict && this.#guesses.length === 0) {
        const refutation = this.#derived([], conflict);
        this.#unassignFrom(0);
        this.#forget();
        return refutation;
      }
      if (conflict) this.#learn(conflict);
      else if (!this.#guess()) break;
      conflict = undefined;
    }
    const flipped = this.#trail.filter((cell) => this.#changed[cell]);
    for (const cell of this.#trail) this.#level[cell] = FREE;
    this.#trail.length = 0;
    this.#forget();
    return flipped;
  }

  #forget(): void {
    this.#pending.length = this.#guesses.length = this.#next = this.#drawn = 0;
    if (this.#watching.size > 0) this.#watching.clear();
  }

  #assign(cell: number, value: number, reason: Reason): void {
    this.#changed[cell] = this.memory[cell] ^ value;
    this.memory[cell] = value;
    this.#level[cell] = this.#guesses.length;
    this.#reason[cell] = reason;
    this.#trail.push(cell);
  }

  #unassignFrom(length: number): void {
    while (this.#trail.length > length) {
      const cell = this.#trail.pop() as number;
      this.memory[cell] ^= this.#changed[cell];
      this.#level[cell] = FREE;
    }
    this.#drawn = length;
  }

  /** Returns a clause that fails, if it meets one. */
  #propagate(): Clause | undefined {
    while (this.#drawn < this.#trail.length) {
      const cell = this.#trail[this.#drawn++];
      const conflict = this.#revisit(this.#falseLiteral(cell)) ?? this.#examine(this.#table.readers[cell]);
      if (conflict) return conflict;
    }
    return undefined;
  }

  /** A wrong element needs one of the free cells on its path to change. */
  #examine(elements: readonly number[]): Clause | undefined {
    const { memory } = this;
    for (const element of elements) {
      if (!this.#isWrong(element)) continue;
      let free = 0;
      let last = 0;
      for (const cell of this.#path(element)) {
        if (this.#level[cell] !== FREE) continue;
        free++;
        last = cell;
      }
      if (free === 0) return this.#clauseOf(element);
      if (free === 1) this.#assign(last, memory[last] ^ 1, element);
      else this.#pending.push(element);
    }
    return undefined;
  }

  /** Each learnt clause that watched a literal which is now false finds another, or else forces its last. */
  #revisit(falsified: Literal): Clause | undefined {
    const clauses = this.#watching.size > 0 && this.#watching.get(falsified);
    if (!clauses) return undefined;
    for (let i = clauses.length - 1; i >= 0; i--) {
      const clause = clauses[i];
      const { literals } = clause;
      const place = literals[0] === falsified ? 0 : 1;
      const other = literals[1 - place];
      if (this.#isFalse(other ^ 1)) continue;
      let spare = 2;
      while (spare < literals.length && this.#isFalse(literals[spare])) spare++;
      if (spare < literals.length) {
        literals[place] = literals[spare];
        literals[spare] = falsified;
        clauses[i] = clauses[clauses.length - 1];
        clauses.pop();
        this.#watch(literals[place], clause);
      } else if (this.#isFalse(other)) return clause;
      else this.#assign(other >> 1, other & 1, clause);
    }
    return undefined;
  }

  /** Flips a cell for some wrong element. Returns false if none is wrong. */
  #guess(): boolean {
    const pending = this.#pending;
    while (this.#next < pending.length && !this.#isWrong(pending[this.#next])) this.#next++;
    if (this.#next === pending.length) return false;
    let best = 0;
    let bestMerit = -Infinity;
    for (const cell of this.#path(pending[this.#next])) {
      const merit = this.#level[cell] === FREE ? this.#merit(cell) : -Infinity;
      if (merit <= bestMerit) continue;
      best = cell;
      bestMerit = merit;
    }
    this.#guesses.push({ trail: this.#trail.length, pending: pending.length, next: this.#next });
    this.#assign(best, this.memory[best] ^ 1, undefined);
    return true;
  }

  /** First come the cells of this run's latest conflicts, and then those whose flip leaves the fewest readers wrong. */
  #merit(cell: number): number {
    if (this.#lastConflict[cell] > this.#earlierConflicts) return this.#lastConflict[cell];
    let wrong = 0;
    this.memory[cell] ^= 1;
    for (const element of this.#table.readers[cell]) if (this.#isWrong(element)) wrong++;
    this.memory[cell] ^= 1;
    return -wrong;
  }

  #path(element: number): number[] {
    this.effort++;
    return this.#table.path(element, this.memory);
  }

  #isWrong(element: number): boolean {
    return this.#table.answer(element, this.memory) !== this.member[element];
  }

  /** Resolves back to the first cell through which the last guess leads to the conflict, and gives it the other value. */
  #learn(conflict: Clause): void {
    const level = this.#level;
    const depth = this.#guesses.length;
    const stamp = ++this.#conflicts;
    this.effort += CONFLICT_EFFORT;
    const literals: Literal[] = [];
    let open = 0;
    let at = this.#trail.length;
    for (let clause = conflict; ; clause = this.#reasonOf(this.#trail[at])) {
      for (const literal of clause.literals) {
        const cell = literal >> 1;
        if (this.#lastConflict[cell] === stamp) continue;
        this.#lastConflict[cell] = stamp;
        if (level[cell] === depth) open++;
        else if (level[cell] > 0) literals.push(literal);
      }
      do at--;
      while (this.#lastConflict[this.#trail[at]] !== stamp);
      if (--open === 0) break;
    }
    literals.sort((a, b) => level[b >> 1] - level[a >> 1]).unshift(this.#falseLiteral(this.#trail[at]));
    const learnt = this.#derived(literals, conflict);

    const back = literals.length > 1 ? level[literals[1] >> 1] : 0;
    const { trail, pending, next } = this.#guesses[back];
    this.#unassignFrom(trail);
    this.#guesses.length = back;
    this.#pending.length = pending;
    this.#next = next;
    if (literals.length > 1) for (const literal of literals.slice(0, 2)) this.#watch(literal, learnt);
    this.#assign(literals[0] >> 1, literals[0] & 1, learnt);
  }

  /** Pre: the literals are false, and that alone leads to the conflict. */
  #derived(literals: Literal[], conflict: Clause): Clause {
    if (!this.#proving) return { literals };
    const from = [conflict];
    const supposed = new Set(literals.map((literal) => literal >> 1));
    const needed = new Set(conflict.literals.map((literal) => literal >> 1));
    for (const cell of this.#trail.toReversed()) {
      if (!needed.has(cell) || supposed.has(cell)) continue;
      const reason = this.#reasonOf(cell);
      from.push(reason);
      for (const literal of reason.literals) needed.add(literal >> 1);
    }
    return from.length === 1 && !conflict.from
      ? { literals, element: conflict.element }
      : { literals, from: from.reverse() };
  }

  /** Pre: the cell was forced. */
  #reasonOf(cell: number): Clause {
    const reason = this.#reason[cell];
    if (typeof reason !== "number") return reason as Clause;
    this.memory[cell] ^= 1;
    const clause = this.#clauseOf(reason);
    this.memory[cell] ^= 1;
    return clause;
  }

  /** Pre: the element is wrong. */
  #clauseOf(element: number): Clause {
    return { literals: this.#path(element).map((cell) => this.#falseLiteral(cell)), element };
  }

  #watch(literal: Literal, clause: Clause): void {
    if (!this.#watching.get(literal)?.push(clause)) this.#watching.set(literal, [clause]);
  }

  #falseLiteral(cell: number): Literal {
    return 2 * cell + (this.memory[cell] ^ 1);
  }

  #isFalse(literal: Literal): boolean {
    return this.#level[literal >> 1] !== FREE && this.memory[literal >> 1] !== (literal & 1);
  }
}
