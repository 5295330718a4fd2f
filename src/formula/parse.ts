import jsep from "jsep";
import { InputError, messageOf } from "../base/errors";
import { type Rational, rational } from "./numbers/rational";

/** An exact number. Only formulas with a vocabulary have `sqrt` and `infinity`; the others are rational. */
export type Term =
  | { readonly op: "number"; readonly value: Rational }
  | { readonly op: "variable"; readonly name: string }
  | { readonly op: "+" | "-" | "*" | "/" | "min" | "max"; readonly left: Term; readonly right: Term }
  | { readonly op: "floor"; readonly of: Term }
  | { readonly op: "sqrt"; readonly of: Term }
  | { readonly op: "infinity" }
  | { readonly op: "if"; readonly test: Formula; readonly yes: Term; readonly no: Term };

export type Formula =
  | { readonly op: "truth"; readonly value: boolean }
  | { readonly op: "<" | "<=" | "=="; readonly left: Term; readonly right: Term }
  | { readonly op: "&&" | "||" | "iff"; readonly left: Formula; readonly right: Formula }
  | { readonly op: "!"; readonly of: Formula };

/** The names that a formula may use. A truth is read as the comparison `name == 1`. */
export interface Vocabulary {
  kindOf(name: string): "number" | "truth" | undefined;
  /** What to say of a name that has no kind. */
  refusal(name: string): string;
}

type Node = jsep.CoreExpression;
const MOST_CHARACTERS = 20_000;
/** `%`, `abs` and `**` repeat their operands, so a short text could unfold into an enormous tree. */
const MOST_NODES = 200_000;
const ORDER = ["<", "<=", ">", ">="];
const ZERO: Term = { op: "number", value: rational(0) };
const ONE: Term = { op: "number", value: rational(1) };

/** Reads JavaScript's expression syntax as exact mathematics; docs/specs.md lists the forms. Nothing is executed. */
export function parseFormula(text: string, vocabulary?: Vocabulary): Formula {
  try {
    if (text.length > MOST_CHARACTERS) throw new Error("it is too long");
    const parsed = formula(jsep(text), vocabulary);
    size(parsed, 0);
    return parsed;
  } catch (error) {
    throw new InputError(`cannot read the formula "${text.slice(0, 200)}": ${messageOf(error)}`);
  }
}

function size(tree: object, soFar: number): number {
  if (soFar > MOST_NODES) throw new Error("it is too large");
  return Object.values(tree).reduce((sum, child) => (child?.op ? size(child, sum) : sum), soFar + 1);
}

function formula(expression: jsep.Expression, names?: Vocabulary): Formula {
  const node = expression as Node;
  if (node.type === "Literal" && typeof node.value === "boolean") return { op: "truth", value: node.value };
  if (node.type === "Identifier" && names) {
    if (!isTruth(node, names)) throw new Error(`${node.name} is a number; compare it with something`);
    return { op: "==", left: { op: "variable", name: node.name }, right: ONE };
  }
  if (node.type === "UnaryExpression" && node.operator === "!") return not(formula(node.argument, names));
  if (node.type === "BinaryExpression") {
    const { operator, left, right } = node;
    if (operator === "&&" || operator === "||")
      return { op: operator, left: formula(left, names), right: formula(right, names) };
    if (operator === "==" || operator === "===") return equality(node, names);
    if (operator === "!=" || operator === "!==") return not(equality(node, names));
    if (ORDER.includes(operator)) return chain(node, names);
    if (operator === "^") throw new Error('"^" is not a power: write **');
  }
  if (node.type === "CallExpression" && node.arguments.length === 2) {
    const [left, right] = node.arguments;
    if (callee(node) === "implies") return { op: "||", left: not(formula(left, names)), right: formula(right, names) };
    if (callee(node) === "iff") return { op: "iff", left: formula(left, names), right: formula(right, names) };
  }
  throw new Error("expected a comparison, or comparisons joined by &&, ||, !, implies() or iff()");
}

/** Refuses a name that is not in the vocabulary. */
function isTruth(expression: jsep.Expression, names?: Vocabulary): boolean {
  const node = expression as Node;
  if (!names || node.type !== "Identifier" || node.name === "Infinity") return false;
  const kind = names.kindOf(node.name);
  if (!kind) throw new Error(names.refusal(node.name));
  return kind === "truth";
}

function equality({ left, right }: jsep.BinaryExpression, names?: Vocabulary): Formula {
  return isTruth(left, names) || isTruth(right, names)
    ? { op: "iff", left: formula(left, names), right: formula(right, names) }
    : { op: "==", left: term(left, names), right: term(right, names) };
}

/** `a <= b < c` means what it does on paper. */
function chain({ operator, left, right }: jsep.BinaryExpression, names?: Vocabulary): Formula {
  const before = left as Node;
  const chained = before.type === "BinaryExpression" && ORDER.includes(before.operator) ? before : undefined;
  const [a, b] = [term(chained ? chained.right : left, names), term(right, names)];
  const op = operator.endsWith("=") ? "<=" : "<";
  const last: Formula = operator.startsWith("<") ? { op, left: a, right: b } : { op, left: b, right: a };
  return chained ? { op: "&&", left: chain(chained, names), right: last } : last;
}

function term(expression: jsep.Expression, names?: Vocabulary): Term {
  const node = expression as Node;
  if (node.type === "Literal" && /^\d+(\.\d+)?$/.test(node.raw)) return { op: "number", value: rational(node.raw) };
  if (node.type === "Identifier") {
    if (names && node.name === "Infinity") return { op: "infinity" };
    if (isTruth(node, names))
      throw new Error(`${node.name} is true or false; as a number, write (${node.name} ? 1 : 0)`);
    return { op: "variable", name: node.name };
  }
  if (node.type === "UnaryExpression" && node.operator === "-") return minus(term(node.argument, names));
  if (node.type === "ConditionalExpression") {
    return {
      op: "if",
      test: formula(node.test, names),
      yes: term(node.consequent, names),
      no: term(node.alternate, names),
    };
  }
  if (node.type === "BinaryExpression") return operation(node, names);
  if (node.type === "CallExpression") {
    const name = callee(node);
    if (names?.kindOf(name)) throw new Error(`write ${name} with no brackets after it`);
    return call(
      name,
      node.arguments.map((operand) => term(operand, names)),
      names,
    );
  }
  throw new Error("expected a number");
}

function operation(node: jsep.BinaryExpression, names?: Vocabulary): Term {
  const op = node.operator;
  if (!["+", "-", "*", "/", "%", "**"].includes(op)) throw new Error(`"${op}" does not give a number`);
  const [left, right] = [term(node.left, names), term(node.right, names)];
  if (op === "+" || op === "-" || op === "*" || op === "/") return { op, left, right };
  if (op === "%") return { op: "-", left, right: { op: "*", left: right, right: floor({ op: "/", left, right }) } };
  // The parser reads -x**2 as (-x)**2, and a reader would not.
  if (node.left.type === "UnaryExpression") throw new Error("a negated base is ambiguous: write -(x**2) or (0-x)**2");
  if (right.op !== "number" || right.value.d !== 1n || right.value.n > 64n) {
    throw new Error("an exponent must be a whole number from 0 to 64");
  }
  let power = ONE;
  for (let i = 0n; i < right.value.n; i++) power = { op: "*", left: power, right: left };
  return power;
}

function call(name: string, operands: readonly Term[], names?: Vocabulary): Term {
  const [first] = operands;
  if (name === "floor" && operands.length === 1) return floor(first);
  if (name === "ceil" && operands.length === 1) return minus(floor(minus(first)));
  if (name === "abs" && operands.length === 1) return { op: "max", left: first, right: minus(first) };
  if ((name === "min" || name === "max") && operands.length > 0) {
    return operands.reduce((left, right) => ({ op: name, left, right }));
  }
  if (name === "sqrt" && !names)
    throw new Error("sqrt(x) is for formulas over graphs; over integers, square both sides");
  if (name === "sqrt" && operands.length === 1) return { op: "sqrt", of: first };
  throw new Error(`the functions are floor(x), ceil(x), abs(x), ${names ? "sqrt(x), " : ""}min(x, …) and max(x, …)`);
}

function callee(node: jsep.CallExpression): string {
  return node.callee.type === "Identifier" ? String(node.callee.name) : "";
}

const not = (of: Formula): Formula => ({ op: "!", of });
const floor = (of: Term): Term => ({ op: "floor", of });
const minus = (right: Term): Term => ({ op: "-", left: ZERO, right });

/** In the order in which they first occur. */
export function variablesOf(tree: Formula | Term): string[] {
  if (tree.op === "variable") return [tree.name];
  return [...new Set(Object.values(tree).flatMap((child) => (child?.op ? variablesOf(child) : [])))];
}
