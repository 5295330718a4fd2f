import { Fault } from "../../../base/errors";
import type { Clause, Literal } from "../../../graph/clauses/circuit";
import { checkRefutation } from "../../../verify/refutation";
import { withRoom } from "./grow";

// Work is counted in literals that are read.

/** The share of the solver's work that goes to checking its quick answers, once the first ones have been checked. */
const [SHARE, FIRST_CREDIT] = [1 / 32, 2 ** 18];
/** What it costs to start on a proof, and to follow each literal of its lemmas. */
const [SETUP, PER_LEMMA_LITERAL] = [2048, 8];
/** A refutation is always checked if its proof is this long, and twice as long as the last one that was. */
const LONG_PROOF = 2 ** 15;
/** A longer record is given up. */
const MOST_LITERALS = 2 ** 22;

/** Clauses as in DIMACS. */
class Listed {
  literals: Int32Array = new Int32Array(256);
  length = 0;

  add(clause: ArrayLike<Literal>): void {
    this.literals = withRoom(this.literals, this.length + clause.length + 1);
    for (let i = 0; i < clause.length; i++) this.literals[this.length++] = clause[i];
    this.literals[this.length++] = 0;
  }

  get all(): Int32Array {
    return this.literals.subarray(0, this.length);
  }
}

/**
 * Holds a solver's answers to the clauses that it was given: a model must meet them, and `verify`'s checker must accept a
 * refutation. To check all would take far longer than to find them, since each of thousands of calls has all the clauses.
 */
export class Audit {
  readonly #clauses = new Listed();
  readonly #lemmas = new Listed();
  #isKept = true;
  #lemmasChecked = 0;
  /** Apart, or the models, which are many and cheap, would use it all. */
  #creditForModels = FIRST_CREDIT;
  #creditForProofs = FIRST_CREDIT;

  clear(): void {
    this.#clauses.length = this.#lemmas.length = this.#lemmasChecked = 0;
    this.#isKept = true;
  }

  given(clause: Clause): void {
    this.#record(this.#clauses, clause);
  }

  learnt(lemma: Clause): void {
    this.#record(this.#lemmas, lemma);
  }

  earn(work: number): void {
    this.#creditForModels += SHARE * work;
    this.#creditForProofs += SHARE * work;
  }

  expectModel(assumptions: readonly Literal[], model: { isTrue(literal: Literal): boolean }): void {
    const { literals, length } = this.#clauses;
    if (!this.#isKept || length > this.#creditForModels) return;
    this.#creditForModels -= length;
    let isMet = false;
    let areAllMet = assumptions.every((literal) => model.isTrue(literal));
    for (let at = 0; at < length; at++) {
      if (literals[at] === 0) areAllMet &&= isMet;
      isMet = literals[at] !== 0 && (isMet || model.isTrue(literals[at]));
    }
    if (!areAllMet) throw new Fault("the solver for choices gave a model that does not meet its clauses");
  }

  expectRefuted(assumptions: readonly Literal[]): void {
    const [clauses, lemmas] = [this.#clauses, this.#lemmas];
    const { length } = clauses;
    const cost = SETUP + length + PER_LEMMA_LITERAL * lemmas.length;
    const isLong = lemmas.length >= Math.max(LONG_PROOF, 2 * this.#lemmasChecked);
    if (!this.#isKept || (!isLong && cost > this.#creditForProofs)) return;
    if (!isLong) this.#creditForProofs -= cost;
    this.#lemmasChecked = lemmas.length;
    for (const literal of assumptions) clauses.add([literal]);
    const check = checkRefutation(clauses.all, lemmas.all);
    clauses.length = length;
    if (!check.valid) throw new Fault(`the solver for choices gave a refutation in which ${check.reason}`);
  }

  #record(list: Listed, clause: Clause): void {
    this.#isKept &&= list.length < MOST_LITERALS;
    if (this.#isKept) list.add(clause);
    this.earn(clause.length);
  }
}
