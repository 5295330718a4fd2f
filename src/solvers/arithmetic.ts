import { Fault } from "../base/errors";
import type { Node, NodeOf, Variable } from "../formula/tree";
import { childrenOf } from "../formula/walk";

/** An integer: a known number, or an SMT-LIB term. */
type Int = bigint | string;
/** Numerator over a positive denominator. Fractions are cleared, so that z3 reasons about integers alone. */
type Ratio = readonly [Int, Int];

/** A node in SMT-LIB, and the condition under which it has no value. `value` then means nothing. */
export interface Translated<Value> {
  readonly value: Value;
  readonly lacking: string;
}

/** A longer term gets a name, since `abs`, `min` and `%` repeat their operands. */
const LONGEST_REPEATED = 200;

export function smtInteger(value: Int): string {
  return typeof value === "bigint" && value < 0n ? `(- ${-value})` : String(value);
}

/** The prefix keeps a variable called `and` or `div` apart from SMT-LIB's own words. */
export function smtVariable(name: string): string {
  return `|v_${name}|`;
}

const apply = (operator: string, ...operands: readonly Int[]): string =>
  `(${operator} ${operands.map(smtInteger).join(" ")})`;

function either(conditions: readonly string[]): string {
  const possible = [...new Set(conditions)].filter((each) => each !== "false");
  return possible.length > 1 ? apply("or", ...possible) : (possible[0] ?? "false");
}

function times(a: Int, b: Int): Int {
  if (typeof a === "bigint" && typeof b === "bigint") return a * b;
  if (a === 1n || b === 1n) return a === 1n ? b : a;
  return apply("*", a, b);
}

const plus = (a: Int, b: Int): Int => (typeof a === "bigint" && typeof b === "bigint" ? a + b : apply("+", a, b));
const minus = (a: Int): Int => (typeof a === "bigint" ? -a : apply("-", a));

function overOneDenominator([a, b]: Ratio, [c, d]: Ratio): [Int, Int, Int] {
  return b === d ? [a, c, b] : [times(a, d), times(c, b), times(b, d)];
}

const negated = ([a, b]: Ratio): Ratio => [minus(a), b];
const floor = ([a, b]: Ratio): Ratio => [b === 1n ? a : apply("div", a, b), 1n];

function combined(op: "sum" | "product" | "min" | "max", left: Ratio, right: Ratio): Ratio {
  if (op === "product") return [times(left[0], right[0]), times(left[1], right[1])];
  const [a, b, denominator] = overOneDenominator(left, right);
  return [op === "sum" ? plus(a, b) : apply("ite", apply(op === "min" ? "<=" : ">=", a, b), a, b), denominator];
}

function quotient([a, b]: Ratio, [c, d]: Ratio): Translated<Ratio> {
  const numerator = times(a, d);
  if (typeof c === "bigint" && c !== 0n)
    return { value: c > 0n ? [numerator, times(b, c)] : [minus(numerator), times(b, -c)], lacking: "false" };
  // The denominator stays positive even where there is no value, since it scales the other branch of a conditional too.
  const size = apply("ite", apply("=", c, 0n), 1n, apply("abs", c));
  return {
    value: [apply("ite", apply(">", c, 0n), numerator, minus(numerator)), times(b, size)],
    lacking: apply("=", c, 0n),
  };
}

/** Translates formulas over integers to SMT-LIB. */
export class Translation {
  /** What the translated formulas need before them. */
  readonly definitions: string[] = [];
  readonly #shared = new Map<Variable, Translated<Ratio | string>>();

  #named<Term extends Int>(term: Term, sort: "Int" | "Bool"): Term | string {
    if (typeof term === "bigint" || term.length <= LONGEST_REPEATED) return term;
    const name = `t${this.definitions.length}`;
    this.definitions.push(`(define-fun ${name} () ${sort} ${term})\n`);
    return name;
  }

  #short([a, b]: Ratio): Ratio {
    return [this.#named(a, "Int"), this.#named(b, "Int")];
  }

  formula(node: Node): Translated<string> {
    const { value, lacking } = this.#truth(node);
    return { value: this.#named(value, "Bool"), lacking: this.#named(lacking, "Bool") };
  }

  #term(node: Node): Translated<Ratio> {
    const { value, lacking } = this.#number(node);
    return { value: this.#short(value), lacking: this.#named(lacking, "Bool") };
  }

  #lackingIn(test: Translated<string>, yes: Translated<unknown>, no: Translated<unknown>): string {
    return either([
      test.lacking,
      yes.lacking === no.lacking ? no.lacking : apply("ite", test.value, yes.lacking, no.lacking),
    ]);
  }

  /** The body is written out, for these operands. It has no value if one of them has none. */
  #call<Value>({ definition, operands }: NodeOf<"call">, body: (node: Node) => Translated<Value>): Translated<Value> {
    const values = operands.map((each) => (each.type === "truth" ? this.formula(each) : this.#term(each)));
    for (const [i, parameter] of definition.parameters.entries()) this.#shared.set(parameter, values[i]);
    const { value, lacking } = body(definition.body);
    return { value, lacking: either([lacking, ...values.map((each) => each.lacking)]) };
  }

  #truth(node: Node): Translated<string> {
    if (node.op === "variable") return this.#shared.get(node.variable) as Translated<string>;
    if (node.op === "call") return this.#call(node, (body) => this.formula(body));
    if (node.op === "truth") return { value: String(node.value), lacking: "false" };
    if (node.op === "let") {
      this.#shared.set(node.variable, this.#term(node.value));
      return this.formula(node.body);
    }
    if (node.op === "<" || node.op === "<=" || node.op === "==") {
      const [left, right] = [this.#term(node.left), this.#term(node.right)];
      const [a, b] = overOneDenominator(left.value, right.value);
      return { value: apply(node.op === "==" ? "=" : node.op, a, b), lacking: either([left.lacking, right.lacking]) };
    }
    const parts = childrenOf(node).map((child) => this.formula(child));
    const value = apply(
      node.op === "iff" ? "=" : node.op === "if" ? "ite" : node.op,
      ...parts.map((part) => part.value),
    );
    if (node.op === "if") return { value, lacking: this.#lackingIn(parts[0], parts[1], parts[2]) };
    const lacking = either(parts.map((part) => part.lacking));
    if (lacking === "false" || node.op === "not" || node.op === "iff") return { value, lacking };
    const settlesNothing = parts.map((part) =>
      either([part.lacking, node.op === "and" ? part.value : apply("not", part.value)]),
    );
    return { value, lacking: apply("and", lacking, ...settlesNothing) };
  }

  #number(node: Node): Translated<Ratio> {
    if (node.op === "number") return { value: [node.value.s * node.value.n, node.value.d], lacking: "false" };
    if (node.op === "name") return { value: [smtVariable(node.name), 1n], lacking: "false" };
    if (node.op === "variable") return this.#shared.get(node.variable) as Translated<Ratio>;
    if (node.op === "call") return this.#call(node, (body) => this.#term(body));
    if (node.op === "if") {
      const [test, yes, no] = [this.formula(node.test), this.#term(node.yes), this.#term(node.no)];
      const [a, b, denominator] = overOneDenominator(yes.value, no.value);
      return { value: [apply("ite", test.value, a, b), denominator], lacking: this.#lackingIn(test, yes, no) };
    }
    const parts = childrenOf(node).map((child) => this.#term(child));
    const { value, lacking } = this.#operation(
      node,
      parts.map((part) => part.value),
    );
    return { value, lacking: either([...parts.map((part) => part.lacking), lacking]) };
  }

  #operation({ op }: Node, operands: readonly Ratio[]): Translated<Ratio> {
    const [x, y] = operands;
    const total = (value: Ratio): Translated<Ratio> => ({ value, lacking: "false" });
    const all = (fold: Parameters<typeof combined>[0], terms: readonly Ratio[]): Ratio =>
      terms.reduce((left, right) => combined(fold, this.#short(left), right));
    switch (op) {
      case "sum":
      case "product":
      case "min":
      case "max":
        return total(all(op, operands));
      case "negate":
        return total(negated(x));
      case "abs":
        return total(combined("max", x, negated(x)));
      case "floor":
        return total(floor(x));
      case "ceil":
        return total(negated(floor(negated(x))));
      case "/":
        return quotient(x, y);
      case "%": {
        const { value, lacking } = quotient(x, y);
        return { value: combined("sum", x, negated(combined("product", y, floor(value)))), lacking };
      }
      case "^": {
        const exponent = Number(y[0]);
        const power = all("product", [[1n, 1n], ...Array<Ratio>(Math.abs(exponent)).fill(x)]);
        return exponent < 0 ? quotient([1n, 1n], power) : total(power);
      }
      default:
        throw new Fault(`a formula over integers has no ${op}`);
    }
  }
}
