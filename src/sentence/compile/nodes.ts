import type { Rational } from "../../formula/numbers/rational";
import type { Node, NodeOf, Type } from "../../formula/tree";
import type { Value } from "./code";
import { emitComparison } from "./comparisons";
import type { Context } from "./context";
import { costOf } from "./cost";
import { eigenvalueAt, positionOf } from "./eigenvalues";
import { emitOver } from "./folds";
import { emitName, emitOn, emitPattern } from "./graphs";
import { areEqual, asMember, setsOf } from "./members";
import { assign, holderFor } from "./places";
import { eitherWay } from "./rough-terms";
import { Numbers } from "./runtime/sets";

/** Up to this exponent, a power is written as a product. */
const MOST_FACTORS = 8;

/** The value of a number, or of a negation or quotient of such. */
export function constantOf(node: Node): Rational | undefined {
  if (node.op === "number") return node.value;
  if (node.op === "negate") return constantOf(node.of)?.neg();
  const divisor = node.op === "/" && constantOf(node.right);
  return divisor && !divisor.equals(0) ? constantOf(node.left)?.div(divisor) : undefined;
}

/** An operand that settles it does so even if others have failed. The cheap ones go first. */
function emitJunction(context: Context, { op, operands }: NodeOf<"and" | "or">): Value {
  const { code, setting } = context;
  const settles = op === "or";
  const [result, hasFailed] = [code.variable(String(settles)), code.variable("false")];
  const costs = new Map<Node, number>();
  const cost = (node: Node): number => costOf(node, setting.vocabulary, costs);
  code.leavable((leave) => {
    const write = (operand: Node): void => code.line(`if (${context.emit(operand).code} === ${settles}) ${leave}`);
    const mayFail = operands
      .toSorted((a, b) => cost(a) - cost(b))
      .map((operand) => code.attempt(() => write(operand), `${hasFailed} = true;`));
    if (mayFail.includes(true)) code.failIf(hasFailed);
    code.line(`${result} = ${!settles};`);
  });
  return { code: result };
}

function emitPower(context: Context, { left, right, type }: NodeOf<"^">): Value {
  const { numbers } = context;
  const base = context.emit(left);
  const exponent = constantOf(right);
  const isCommon = exponent && exponent.d <= 2n && exponent.n > 0n && exponent.n <= MOST_FACTORS;
  if (!isCommon) return numbers.apply("power", [base, context.emit(right)], type);
  const factor = exponent.d === 2n ? numbers.apply("sqrt", [base]) : base;
  const product = new Array<Value>(Number(exponent.n)).fill(factor).reduce((a, b) => numbers.apply("multiply", [a, b]));
  return exponent.s < 0n ? numbers.apply("divide", [{ code: "1" }, product]) : product;
}

function emitMembership(context: Context, { left, right }: NodeOf<"in">): string {
  const { code, numbers } = context;
  const member = context.emit(left);
  if (right.op !== "range" || left.type !== "integer")
    return setsOf(context, right.type).has(context.emit(right).code, asMember(context, left.type, member));
  const [lo, hi] = [right.left, right.right].map((end) => numbers.integer(context.emit(end)));
  const whole = numbers.whole(member);
  return code.constant(`${lo} <= ${whole} && ${whole} <= ${hi}`);
}

function setOf(context: Context, type: Type, members: readonly string[]): Value {
  const sets = setsOf(context, type);
  const set = sets.empty();
  for (const member of members) sets.add(set, member);
  return { code: set };
}

/** The code for one node, whose operands go back through the context. */
export function emitNode(context: Context, node: Exclude<Node, { readonly op: "call" | "let" }>): Value {
  const { code, numbers, level } = context;
  const of = (operand: Node): string => context.emit(operand).code;
  const named = (expression: string): Value => ({ code: code.constant(expression) });
  switch (node.op) {
    case "variable":
      return context.valueOf(node.variable);
    case "truth":
      return { code: String(node.value) };
    case "if": {
      // A count has no branch that the processor could guess wrongly.
      if (constantOf(node.yes)?.equals(1) && constantOf(node.no)?.equals(0)) return named(`+${of(node.test)}`);
      const either = eitherWay(
        context,
        node.test,
        node.type,
        () => context.emit(node.yes),
        () => context.emit(node.no),
      );
      if (either) return either;
      const result = holderFor(context, node.type);
      code.block(`if (${of(node.test)})`, () => assign(context, result, node.type, context.emit(node.yes)));
      code.block("else", () => assign(context, result, node.type, context.emit(node.no)));
      return result;
    }
    case "over":
      return emitOver(context, node);
    case "not":
      return named(`!${of(node.of)}`);
    case "and":
    case "or":
      return emitJunction(context, node);
    case "iff":
      return named(`${of(node.left)} === ${of(node.right)}`);
    case "<":
    case "<=":
    case "==":
      return { code: emitComparison(context, node) };
    case "same":
      return { code: areEqual(context, node.left.type, context.emit(node.left), context.emit(node.right)) };
    case "in":
      return { code: emitMembership(context, node) };

    case "number":
      return numbers.constant(node.value);
    case "infinity":
      return { code: "Infinity" };
    case "sum":
    case "product":
    case "min":
    case "max": {
      const operation = node.op === "sum" ? "add" : node.op === "product" ? "multiply" : node.op;
      return node.operands.map((each) => context.emit(each)).reduce((a, b) => numbers.apply(operation, [a, b]));
    }
    case "negate":
    case "abs":
    case "floor":
    case "ceil":
    case "sqrt":
    case "log":
    case "exp":
      return numbers.apply(node.op, [context.emit(node.of)]);
    case "/":
    case "%":
      return numbers.apply(node.op === "/" ? "divide" : "remainder", [
        context.emit(node.left),
        context.emit(node.right),
      ]);
    case "^":
      return emitPower(context, node);

    case "set": {
      const members = node.operands.map((each) => asMember(context, each.type, context.emit(each)));
      return setOf(context, node.type, members);
    }
    case "range": {
      const [lo, hi] = [node.left, node.right].map((end) => numbers.integer(context.emit(end)));
      const set = code.script.share(new Numbers());
      code.failIf(`!${set}.range(${lo}, ${hi})`);
      return { code: set };
    }
    case "union":
    case "intersection":
    case "difference":
      return { code: setsOf(context, node.type).combine(node.op, of(node.left), of(node.right)) };
    case "len":
      if (node.of.op === "N") return named(level.degree(of(node.of.of)));
      return { code: setsOf(context, node.of.type).size(of(node.of)) };
    case "edge": {
      const [u, v] = [of(node.left), of(node.right)];
      code.failIf(`${u} === ${v}`);
      return named(level.edge(u, v));
    }
    case "ends": {
      const ends = level.ends(of(node.of)).map((end) => code.constant(end));
      return setOf(context, node.type, ends);
    }

    case "name":
      return emitName(context, node);
    case "V":
      return named(`${level.frame}.vertices`);
    case "E":
      return { code: `${level.frame}.edges` };
    case "N":
      return named(level.neighbours(of(node.of)));
    case "degree":
      return named(level.degree(of(node.of)));
    case "incident": {
      const [v, edges] = [of(node.of), setsOf(context, node.type)];
      const set = edges.empty();
      level.setsOf(code, "vertex").each(level.neighbours(v), (w) => edges.add(set, code.constant(level.edge(v, w))));
      return { code: set };
    }
    case "adjacent":
      return named(level.adjacent(of(node.left), of(node.right)));
    case "distance":
      return named(level.distance(code, of(node.left), of(node.right)));
    case "on":
      return emitOn(context, node);
    case "pattern":
      return emitPattern(context, node);
    case "eigenvalue":
      return eigenvalueAt(context, positionOf(context, node));

    case "head": {
      const head = named(`${of(node.left)}.head(${of(node.right)})`);
      code.failIf(`${head.code} < 0`);
      return head;
    }
    case "outN":
    case "inN": {
      const [orientation, v] = [of(node.left), of(node.right)];
      const out = named(`${orientation}.outNeighbours(${v})`);
      if (node.op === "outN") return out;
      return { code: setsOf(context, node.type).combine("difference", level.neighbours(v), out.code) };
    }
    case "acyclic":
      return named(`${of(node.left)}.isAcyclic(${of(node.right)})`);
    case "apply": {
      const value = named(`${of(node.left)}.values[${of(node.right)}]`);
      code.failIf(`${value.code} === undefined`);
      return value;
    }
  }
}
