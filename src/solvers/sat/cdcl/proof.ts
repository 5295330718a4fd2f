import { Fault } from "../../../base/errors";
import { type Literals, StepChecker } from "../../../verify/steps";
import type { Literal } from "../../encoding";
import { ClauseList } from "../clause-list";
import type { Refutation } from "../solving";
import { coded, decoded } from "./literals";

/** Has each lemma checked as soon as it is learnt, so that a proof takes no memory unless it is to be written out. */
export class Proof {
  lemmas = 0;
  readonly #checker = new StepChecker();
  /** Of the given clauses, the formula has those that some lemma has needed. The others wait, by their numbers. */
  readonly #kept: { readonly formula: ClauseList; readonly lemmas: ClauseList } | undefined;
  readonly #unneeded: (Literals | undefined)[] = [];
  readonly #free: number[] = [];
  #ids = 0;
  #reported = 0;

  constructor(isKept: boolean) {
    this.#kept = isKept ? { formula: new ClauseList(), lemmas: new ClauseList() } : undefined;
  }

  get literals(): number {
    return this.#kept ? this.#kept.formula.length + this.#kept.lemmas.length : 0;
  }

  /** Returns the clause's number. The caller does not change the clause afterwards. */
  give(clause: Literals): number {
    const id = this.#free.pop() ?? this.#ids++;
    this.#checker.give(id, clause);
    if (this.#kept) this.#unneeded[id] = clause;
    return id;
  }

  derive(lemma: Literals, hints: Literals): number {
    const id = this.#free.pop() ?? this.#ids++;
    this.lemmas++;
    if (!this.#checker.derive(id, lemma, hints))
      throw new Fault(`the SAT solver's proof is refused: lemma ${this.lemmas} does not follow`);
    if (!this.#kept) return id;
    for (const hint of hints) {
      const given = this.#unneeded[hint];
      if (given) write(this.#kept.formula, given);
      this.#unneeded[hint] = undefined;
    }
    this.#unneeded[id] = undefined;
    write(this.#kept.lemmas, lemma);
    return id;
  }

  forget(id: number): void {
    this.#free.push(id);
  }

  /** It counts the lemmas since the last one. A literal that was assumed is the last clause of its formula. */
  refutation(variables: number, assumed: Literal | undefined): Refutation {
    if (!(assumed === undefined ? this.#checker.isRefuted : this.#checker.rulesOut(coded(assumed))))
      throw new Fault("the SAT solver's proof is refused: the lemmas reach no contradiction");
    const lemmas = this.lemmas - this.#reported;
    this.#reported = this.lemmas;
    const lastly = this.#checker.isRefuted ? [] : [assumed];
    const kept = (): { formula: ClauseList; lemmas: ClauseList } => {
      if (!this.#kept) throw new Fault("this proof was checked, but not kept");
      return this.#kept;
    };
    return {
      lemmas,
      *cnf() {
        yield `p cnf ${variables} ${kept().formula.count + lastly.length}`;
        yield* kept().formula.lines();
        yield* lastly.map((literal) => `${literal} 0`);
      },
      *drat() {
        yield* kept().lemmas.lines();
        yield* lastly.map(() => "0");
      },
    };
  }
}

function write(list: ClauseList, clause: Literals): void {
  for (const code of clause) list.push(decoded(code));
  list.push(0);
}
