import type { Clause, Literal } from "../encoding";

export interface Limits {
  readonly assume?: readonly Literal[];
  /** Gives up after this many conflicts, which is the same point in every run. */
  readonly conflicts?: number;
  /** For a solver that can `observe`: it only propagates, and `isTrue` then tells what is forced. */
  readonly decides?: false;
  /** Asked every few conflicts. */
  readonly stop?: () => boolean;
}

/** "none" is only the solver's word until `refutation` has checked it. */
export type Answer = "model" | "none" | "unknown";

/** A formula, and a proof that it has no model which a checker of src/verify has accepted. */
export interface Refutation {
  readonly lemmas: number;
  /** The lines of the formula's DIMACS file, and those of the proof's DRAT file. */
  cnf(): Iterable<string>;
  drat(): Iterable<string>;
}

/** Follows some variables during a search. */
export interface Observer {
  set(literal: Literal): void;
  /** The last to be set is the first to be unset. */
  unset(variable: number): void;
  /** Asked before each decision and each model. It may add clauses. */
  inspect(): void;
}

/** An incremental SAT solver. */
export interface Solving {
  /** A variable that no clause has named yet. */
  variable(): Literal;
  /** A clause with `glue` may be forgotten, like a lemma with so many levels. */
  add(clause: Clause, glue?: number): void;
  /** Shows the first so many variables to the observer. The first `inOrder` are decided first, and in their order. */
  observe?(variables: number, observer: Observer, inOrder: number): void;
  solve(limits?: Limits): Answer;
  /** Only after "model", and before the next clause is added. */
  isTrue(literal: Literal): boolean;
  /** Only after "none". Only a solver that can `observe` may have assumed a literal. A proof that is refused is a Fault. */
  refutation(assumed?: Literal): Refutation;
  /** The clauses learnt so far, which is about the number of conflicts. */
  readonly lemmas: number;
  /** In all that it holds, which is what takes memory. */
  readonly literals: number;
  release(): void;
}
