import { Fault } from "../../base/errors";
import { applyUnary, compare, type Exact, isRational, operate } from "../../formula/numbers/exact";
import { Memo } from "../../formula/numbers/memo";
import { keyOf } from "../../formula/numbers/rational";
import type { Node } from "../../formula/tree";
import { childrenOf, nodesOf } from "../../formula/walk";
import { fold } from "./folds";
import { noValue, type Value } from "./values";

const OPERATORS = new Set(
  "number infinity sum product min max negate abs floor ceil sqrt log exp / % ^ < <= ==".split(" "),
);

export const isArithmetic = ({ op }: Node): boolean => OPERATORS.has(op);

/**
 * A part of a tree that is all arithmetic, as a function of the numbers that enter it. The same few degrees come back at
 * edge after edge and graph after graph, so its value at rational inputs is remembered.
 */
export class Arithmetic {
  readonly inputs: readonly Node[];
  readonly #known = new Memo<Value>();

  constructor(private readonly root: Node) {
    this.inputs = nodesOf(root, isArithmetic).filter((node) => !isArithmetic(node));
  }

  at(values: readonly Exact[]): Value {
    let key = "";
    for (const value of values) {
      if (!isRational(value)) return this.#compute(values);
      key += `${keyOf(value)},`;
    }
    return this.#known.get(key, () => this.#compute(values));
  }

  #compute(values: readonly Exact[]): Value {
    const given = new Map(this.inputs.map((input, i) => [input, values[i]]));
    const of = (node: Node): Value =>
      given.get(node) ?? apply(node, childrenOf(node).map(of) as Exact[]) ?? noValue(node);
    return of(this.root);
  }
}

function apply(node: Node, operands: readonly Exact[]): Value | undefined {
  const [x, y] = operands;
  switch (node.op) {
    case "number":
      return node.value;
    case "infinity":
      return Infinity;
    case "sum":
    case "min":
    case "max":
      return fold(node.op, operands, (operand) => operand);
    case "==":
      return compare(x, y) === 0;
    case "<":
      return compare(x, y) < 0;
    case "<=":
      return compare(x, y) <= 0;
    case "product":
      return (operands as (Exact | undefined)[]).reduce((a, b) => a && b && operate("*", a, b));
    case "negate":
    case "abs":
    case "floor":
    case "ceil":
    case "sqrt":
    case "log":
    case "exp":
      return applyUnary(node.op, x);
    case "/":
    case "%":
    case "^":
      return operate(node.op, x, y);
    default:
      throw new Fault(`${node.op} is not arithmetic`);
  }
}
