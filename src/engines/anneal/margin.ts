// How far a graph is from refuting a sentence, in floating point. It guides the search, and decides nothing.
import { unlessUndecided } from "../../base/errors";
import type { Node, NodeOf, Variable } from "../../formula/tree";
import type { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { compileNumber, compileTruth } from "../../sentence/compile/compiled";
import type { Sentence } from "../../sentence/sentence";
import { gapOf } from "./gap";

/** Stands for an infinite distance, so that other distances still show beside it. */
export const FAR = 1e6;
/** Values that are this close count as equal, so that rounding does not pass an attained bound off as a broken one. */
const CLOSE = 1e-9;
/** Added for each comparison that goes the wrong way, if only by a tie. */
const MISS = 0.01;
/** The most that a whole number leans. It is under a half, so that leaning never outweighs a whole step. */
const LEAN = 0.45;

type Measure = () => number;

const quotient = (a: number, b: number): number => (b === 0 ? Number.NaN : a / b);
const floor = (x: number): number => Math.floor(x + CLOSE);
const ceil = (x: number): number => Math.ceil(x - CLOSE);

const UNARY = { negate: (x: number) => -x, abs: Math.abs, floor, ceil, sqrt: Math.sqrt, log: Math.log, exp: Math.exp };
const BINARY = {
  sum: (a, b) => a + b,
  product: (a, b) => a * b,
  min: Math.min,
  max: Math.max,
  "/": quotient,
  "%": (a, b) => a - b * floor(quotient(a, b)),
  "^": (a, b) => a ** b,
} satisfies Record<string, (a: number, b: number) => number>;

/** Each distance is 0 if its formula seems to go the way of a counterexample, or seems to have no value. */
export class Margin {
  readonly toHypotheses: Measure;
  readonly toFailure: Measure;
  readonly #vocabulary: Vocabulary;
  /** By node or by name: a distance to false and one to true, or a value and one that leans. */
  readonly #measures = new Map<Node | string, Measure[]>();
  readonly #shared = new Map<Variable, Node>();
  #subject!: Subject;
  #looks = 0;

  constructor({ given, holds, vocabulary }: Sentence) {
    this.#vocabulary = vocabulary;
    this.toHypotheses = this.#distance(given, true);
    this.toFailure = this.#distance(holds, false);
  }

  lookAt(subject: Subject): void {
    this.#subject = subject;
    this.#looks++;
  }

  /** A measure is made once, and taken once on each graph. */
  #once(key: Node | string, which: boolean, make: () => Measure): Measure {
    const made = this.#measures.get(key) ?? [];
    this.#measures.set(key, made);
    if (made[Number(which)]) return made[Number(which)];
    const measure = make();
    let [look, value] = [-1, 0];
    made[Number(which)] = () => {
      if (look !== this.#looks) [value, look] = [measure(), this.#looks];
      return value;
    };
    return made[Number(which)];
  }

  /** What a name for a value stands for. */
  #resolved(node: Node): Node {
    if (node.op === "let") this.#shared.set(node.variable, node.value);
    if (node.op === "variable") return this.#resolved(this.#shared.get(node.variable) as Node);
    if (node.op === "call" && node.operands.length === 0) return this.#resolved(node.definition.body);
    return node.op === "let" ? this.#resolved(node.body) : node;
  }

  #distance(formula: Node, wanted: boolean): Measure {
    const node = this.#resolved(formula);
    return this.#once(node, wanted, () => this.#newDistance(node, wanted));
  }

  #newDistance(node: Node, wanted: boolean): Measure {
    const branching = (test: Node, yes: Measure, no: Measure): Measure => {
      const [toYes, toNo] = [true, false].map((side) => this.#distance(test, side));
      return () => Math.min(toYes() + yes(), toNo() + no());
    };
    switch (node.op) {
      case "truth":
        return () => (node.value === wanted ? 0 : FAR);
      case "not":
        return this.#distance(node.of, !wanted);
      case "and":
      case "or": {
        const parts = node.operands.map((each) => this.#distance(each, wanted));
        if ((node.op === "and") === wanted) return () => parts.reduce((sum, part) => sum + part(), 0);
        return () => parts.reduce((least, part) => least && Math.min(least, part()), Infinity);
      }
      case "iff":
        return branching(node.left, this.#distance(node.right, wanted), this.#distance(node.right, !wanted));
      case "if":
        return branching(node.test, this.#distance(node.yes, wanted), this.#distance(node.no, wanted));
      case "<":
      case "<=":
      case "==":
        return this.#comparison(node, wanted);
      case "name": {
        const value = this.#term(node, false);
        return () => (value() === Number(wanted) ? 0 : MISS + Number(wanted));
      }
      default:
        return this.#quantified(node, wanted);
    }
  }

  #comparison({ op, left, right }: NodeOf<"<" | "<=" | "==">, wanted: boolean): Measure {
    const [exact, leaning] = [false, true].map((leans): Measure => {
      const [a, b] = [this.#term(left, leans), this.#term(right, leans)];
      return () => difference(a(), b());
    });
    return () => {
      const excess = exact();
      const truth = op === "<" ? excess < -CLOSE : op === "<=" ? excess <= CLOSE : Math.abs(excess) <= CLOSE;
      if (truth === wanted || Number.isNaN(excess)) return 0;
      const lean = leaning();
      return missBy(op === "==" ? (wanted ? Math.abs(lean) : 0) : wanted ? lean : -lean);
    };
  }

  #quantified(node: Node, wanted: boolean): Measure {
    const gap = this.#compiled(gapOf(node, wanted));
    const truth = compileTruth(node, this.#vocabulary);
    return () => {
      const missing = gap();
      return missing > CLOSE || unlessUndecided(() => truth(this.#subject)) === !wanted ? missBy(missing) : 0;
    };
  }

  #compiled(term: Node): Measure {
    const compiled = compileNumber(term, this.#vocabulary);
    const approximate = (): number => compiled.approximate(this.#subject);
    return () => unlessUndecided(approximate) ?? Number.NaN;
  }

  #term(term: Node, leans: boolean): Measure {
    const node = this.#resolved(term);
    return this.#once(node.op === "name" ? node.name : node, leans, () => this.#newTerm(node, leans));
  }

  #newTerm(node: Node, leans: boolean): Measure {
    const binary = (op: keyof typeof BINARY, operands: readonly Node[]): Measure => {
      const [operate, [first, ...rest]] = [BINARY[op], operands.map((each) => this.#term(each, leans && op !== "%"))];
      return () => rest.reduce((value, next) => operate(value, next()), first());
    };
    switch (node.op) {
      case "number":
      case "infinity": {
        const value = node.op === "number" ? node.value.valueOf() : Infinity;
        return () => value;
      }
      case "name": {
        const { value, ties } = this.#vocabulary.named(node.name);
        if (!leans) return () => value(this.#subject);
        const whole = this.#term(node, false);
        return ties ? () => leaningBy(whole(), ties(this.#subject, whole())) : whole;
      }
      case "floor":
      case "ceil": {
        const [round, of] = [UNARY[node.op], this.#term(node.of, false)];
        return leans ? () => round(of()) + LEAN * difference(of(), round(of())) : () => round(of());
      }
      case "negate":
      case "abs":
      case "sqrt":
      case "log":
      case "exp": {
        const [apply, of] = [UNARY[node.op], this.#term(node.of, leans)];
        return () => apply(of());
      }
      case "sum":
      case "product":
      case "min":
      case "max":
        return binary(node.op, node.operands);
      case "/":
      case "%":
      case "^":
        return binary(node.op, [node.left, node.right]);
      case "if": {
        const test = this.#distance(node.test, true);
        const [yes, no] = [this.#term(node.yes, leans), this.#term(node.no, leans)];
        return () => (test() === 0 ? yes() : no());
      }
      default:
        return leans ? this.#term(node, false) : this.#compiled(node);
    }
  }
}

const missBy = (gap: number): number => MISS + (gap > 0 ? Math.min(gap, FAR) : 0);

/** Infinity equals itself. */
const difference = (a: number, b: number): number => (a === b ? 0 : a - b);

/** A whole number is flat almost everywhere. Its ties say how much has to change before it does. */
function leaningBy(value: number, ties: number): number {
  const weight = Math.log1p(Math.abs(ties));
  return value + (LEAN * Math.sign(ties) * weight) / (weight + 2);
}
