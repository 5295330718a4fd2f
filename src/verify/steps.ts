// Checks a clausal proof step by step, while it is being found. Each lemma comes with hints, as in LRAT: the clauses that,
// with all its literals false, each force one more literal, until the last is false. This file imports nothing.
//
// What makes it sound: `#follows` sets a literal only when all the others of a held clause are false, and a clause is held
// only if it was given, or follows. Wrong hints can only get a lemma refused.

/** Variable v is the literal 2v, and its negation 2v + 1. */
export type Literals = readonly number[];

export class StepChecker {
  /** The given clauses have been shown to have no model. */
  isRefuted = false;
  readonly #clauses: Literals[] = [];
  /** By literal: it is false at any step up to this one. A fact makes its negation false for ever. */
  #falseUntil = new Float64Array(0);
  #step = 0;

  /** Takes a clause on trust. It replaces any that had this number. */
  give(id: number, clause: Literals): void {
    this.#makeRoom(clause);
    this.#clauses[id] = clause;
  }

  /** Whether the lemma follows by its hints. If so, it replaces any clause that had this number. */
  derive(id: number, lemma: Literals, hints: Literals): boolean {
    this.#makeRoom(lemma);
    if (!this.#follows(lemma, hints)) return false;
    this.#clauses[id] = lemma;
    if (lemma.length === 0) this.isRefuted = true;
    if (lemma.length === 1) this.#falseUntil[lemma[0] ^ 1] = Infinity;
    return true;
  }

  /** Whether no model of the given clauses has this literal. */
  rulesOut(literal: number): boolean {
    return this.isRefuted || this.#falseUntil[literal] === Infinity;
  }

  #follows(lemma: Literals, hints: Literals): boolean {
    const falseUntil = this.#falseUntil;
    const step = ++this.#step;
    for (let i = 0; i < lemma.length; i++) if (falseUntil[lemma[i]] < step) falseUntil[lemma[i]] = step;
    for (let h = 0; h < hints.length; h++) {
      const clause = this.#clauses[hints[h]];
      if (clause === undefined) return false;
      let open = -1;
      for (let i = 0; i < clause.length; i++) {
        if (falseUntil[clause[i]] >= step || clause[i] === open) continue;
        if (open >= 0) return false;
        open = clause[i];
      }
      if (open < 0) return true;
      if (falseUntil[open ^ 1] < step) falseUntil[open ^ 1] = step;
    }
    return false;
  }

  #makeRoom(clause: Literals): void {
    for (let i = 0; i < clause.length; i++) {
      if ((clause[i] | 1) < this.#falseUntil.length) continue;
      const larger = new Float64Array(2 * clause[i] + 2);
      larger.set(this.#falseUntil);
      this.#falseUntil = larger;
    }
  }
}
