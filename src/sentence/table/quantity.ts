import type { Exact } from "../../formula/numbers/exact";
import { rational } from "../../formula/numbers/rational";
import type { Node } from "../../formula/tree";
import type { Invariant } from "../../graph/invariants/invariant";
import type { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { type CompiledNumber, compileNumber } from "../compile/compiled";
import { conjunction } from "../sentence";
import { noValueOn } from "../why/no-value";
import { decimalBeside, type Figure } from "./figure";

function asNumber(test: Node): Node {
  const { at } = test;
  const [no, yes] = [0, 1].map((value): Node => ({ op: "number", value: rational(value), type: "integer", at }));
  return { op: "if", test, yes, no, type: "integer", at };
}

/** A formula whose value is wanted on graph after graph. A truth counts as 0 or 1. Where it has no value, that is thrown. */
export class Quantity {
  /** The last result of `approximate` is certainly no farther than this from the true number. */
  error = 0;
  readonly isTruth: boolean;
  /** The text, fit to stand within a longer formula. */
  readonly term: string;
  readonly #number: Node;
  /** The formula is just this invariant, whose tuned form is exact. */
  readonly #whole: Invariant | undefined;
  #compiled: CompiledNumber | undefined;

  /** Pre: the node was read from the text, and is a number or a truth. */
  constructor(
    readonly text: string,
    readonly node: Node,
    private readonly vocabulary: Vocabulary,
  ) {
    this.isTruth = node.type === "truth";
    this.term = /^\w+$/.test(text) ? text : `(${text})`;
    this.#number = this.isTruth ? asNumber(node) : node;
    const named = node.op === "name" ? vocabulary.named(node.name) : undefined;
    this.#whole = named?.domain.isWhole && !named.own ? named : undefined;
  }

  get #code(): CompiledNumber {
    this.#compiled ??= compileNumber(this.#number, this.vocabulary);
    return this.#compiled;
  }

  approximate(subject: Subject): number {
    if (this.#whole && subject.order > 0) return this.#whole.value(subject);
    const code = this.#code;
    const near = code.approximate(subject);
    if (Number.isFinite(near)) this.error = code.error === 0 ? 0 : code.error + 2 * Number.EPSILON * Math.abs(near);
    else this.error = typeof this.exactly(subject) === "number" ? 0 : Number.NaN;
    return near;
  }

  /** Gives nothing where there is no value. */
  ifAny(subject: Subject): Exact | undefined {
    return this.#code.exactly(subject);
  }

  exactly(subject: Subject): Exact {
    const value = this.ifAny(subject);
    if (value !== undefined) return value;
    const [of, { vocabulary }] = [this.#number, this];
    const holds: Node = { op: "==", left: of, right: of, type: "truth", at: of.at };
    throw noValueOn({ given: conjunction([]), holds, vocabulary }, subject.graph);
  }

  /** A formula that says that it has this value, or for an irrational that it agrees with it to some ten digits. */
  equals({ lo, hi, exactly }: Figure): string {
    if (this.isTruth) return lo === 1 ? this.term : `not ${this.term}`;
    return exactly
      ? `${this.term} == ${exactly}`
      : `${decimalBeside(lo, -1)} <= ${this.term} <= ${decimalBeside(hi, 1)}`;
  }
}
