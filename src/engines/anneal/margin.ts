// How far a graph is from refuting a sentence, in floating point. It guides the search, and decides nothing.
import type { Formula, Term } from "../../formula/parse";
import type { Invariant } from "../../graph/invariants/invariant";
import type { Subject } from "../../graph/invariants/subject";
import type { Sentence } from "../../sentence/sentence";

/** Stands for an infinite distance, so that other distances still show beside it. */
export const FAR = 1e6;
/** Values that are this close count as equal, so that rounding does not pass an attained bound off as a broken one. */
const CLOSE = 1e-9;
/** Added for each comparison that goes the wrong way, if only by a tie. */
const MISS = 0.01;
/** The most that ties move a value. It is under a half, so that they never outweigh a whole step. */
const LEAN = 0.45;

type Measure = () => number;

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0 ? Number.NaN : a / b),
  min: Math.min,
  max: Math.max,
} satisfies Record<string, (a: number, b: number) => number>;

/** Each distance is 0 if its formula seems to go the way of a counterexample, or seems to have no value. */
export class Margin {
  readonly toHypotheses: Measure;
  readonly toFailure: Measure;
  readonly #invariants: readonly Invariant[];
  /** By invariant, for the current graph; NaN until asked for. */
  readonly #values: Float64Array;
  readonly #leaning: Float64Array;
  #subject!: Subject;

  constructor({ given, holds, invariants }: Sentence) {
    this.#invariants = invariants;
    this.#values = new Float64Array(invariants.length);
    this.#leaning = new Float64Array(invariants.length);
    this.toHypotheses = this.#distance(given, true);
    this.toFailure = this.#distance(holds, false);
  }

  lookAt(subject: Subject): void {
    this.#subject = subject;
    this.#values.fill(Number.NaN);
    this.#leaning.fill(Number.NaN);
  }

  #distance(formula: Formula, wanted: boolean): Measure {
    switch (formula.op) {
      case "truth":
        return () => (formula.value === wanted ? 0 : FAR);
      case "!":
        return this.#distance(formula.of, !wanted);
      case "&&":
      case "||": {
        const [a, b] = [this.#distance(formula.left, wanted), this.#distance(formula.right, wanted)];
        return (formula.op === "&&") === wanted ? () => a() + b() : () => nearer(a(), b);
      }
      case "iff": {
        const [yes, no] = [true, false].map((side) => this.#distance(formula.left, side));
        const [withYes, withNo] = [wanted, !wanted].map((side) => this.#distance(formula.right, side));
        return () => Math.min(yes() + withYes(), no() + withNo());
      }
      default:
        return this.#comparison(formula.op, formula.left, formula.right, wanted);
    }
  }

  #comparison(op: "<" | "<=" | "==", left: Term, right: Term, wanted: boolean): Measure {
    const [exact, leaning] = [false, true].map((leans): Measure => {
      const [a, b] = [this.#term(left, leans), this.#term(right, leans)];
      return () => difference(a(), b());
    });
    return () => {
      const excess = exact();
      const truth = op === "<" ? excess < -CLOSE : op === "<=" ? excess <= CLOSE : Math.abs(excess) <= CLOSE;
      if (truth === wanted || Number.isNaN(excess)) return 0;
      const lean = leaning();
      const gap = op === "==" ? (wanted ? Math.abs(lean) : 0) : wanted ? lean : -lean;
      return MISS + (gap > 0 ? Math.min(gap, FAR) : 0);
    };
  }

  #term(term: Term, leans: boolean): Measure {
    switch (term.op) {
      case "number": {
        const value = term.value.valueOf();
        return () => value;
      }
      case "infinity":
        return () => Infinity;
      case "variable": {
        const i = this.#invariants.findIndex(({ name }) => name === term.name);
        return leans && this.#invariants[i].ties ? () => this.#leaningValue(i) : () => this.#value(i);
      }
      case "floor": {
        const of = this.#term(term.of, false);
        return () => Math.floor(of() + CLOSE);
      }
      case "sqrt": {
        const of = this.#term(term.of, leans);
        return () => Math.sqrt(of());
      }
      case "if": {
        const test = this.#distance(term.test, true);
        const [yes, no] = [this.#term(term.yes, leans), this.#term(term.no, leans)];
        return () => (test() === 0 ? yes() : no());
      }
      default: {
        const [a, b] = [this.#term(term.left, leans), this.#term(term.right, leans)];
        const operate = OPERATIONS[term.op];
        return () => operate(a(), b());
      }
    }
  }

  #value(i: number): number {
    if (Number.isNaN(this.#values[i])) this.#values[i] = this.#invariants[i].value(this.#subject);
    return this.#values[i];
  }

  /** A whole number is flat almost everywhere. Its ties say how much has to change before it does. */
  #leaningValue(i: number): number {
    if (Number.isNaN(this.#leaning[i])) {
      const value = this.#value(i);
      const ties = this.#invariants[i].ties?.(this.#subject, value) ?? 0;
      const weight = Math.log1p(Math.abs(ties));
      this.#leaning[i] = value + (LEAN * Math.sign(ties) * weight) / (weight + 2);
    }
    return this.#leaning[i];
  }
}

const nearer = (first: number, second: Measure): number => (first === 0 ? 0 : Math.min(first, second()));

/** Infinity equals itself. */
const difference = (a: number, b: number): number => (a === b ? 0 : a - b);
