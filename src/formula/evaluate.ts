import { InputError } from "../base/errors";
import { type Rational, rational } from "./numbers/rational";
import { type Formula, parseFormula, type Term } from "./parse";

export type Values = Readonly<Record<string, bigint>>;

/** Evaluates in exact arithmetic. A bad formula, an unknown variable or a division by zero is an InputError. */
export function isTrue(text: string, values: Values): boolean {
  return truthOf(parseFormula(text), values);
}

export function truthOf(formula: Formula, values: Values): boolean {
  switch (formula.op) {
    case "truth":
      return formula.value;
    case "!":
      return !truthOf(formula.of, values);
    case "&&":
      return truthOf(formula.left, values) && truthOf(formula.right, values);
    case "||":
      return truthOf(formula.left, values) || truthOf(formula.right, values);
    case "iff":
      return truthOf(formula.left, values) === truthOf(formula.right, values);
    default: {
      const sign = numberOf(formula.left, values).compare(numberOf(formula.right, values));
      return { "<": sign < 0, "<=": sign <= 0, "==": sign === 0 }[formula.op];
    }
  }
}

function numberOf(term: Term, values: Values): Rational {
  if (term.op === "number") return term.value;
  if (term.op === "floor") return numberOf(term.of, values).floor();
  if (term.op === "sqrt" || term.op === "infinity") throw new InputError("the formula is not rational");
  if (term.op === "if") return numberOf(truthOf(term.test, values) ? term.yes : term.no, values);
  if (term.op === "variable") {
    if (!Object.hasOwn(values, term.name)) throw new InputError(`the formula has an unknown variable, ${term.name}`);
    return rational(values[term.name]);
  }
  const [left, right] = [numberOf(term.left, values), numberOf(term.right, values)];
  switch (term.op) {
    case "+":
      return left.add(right);
    case "-":
      return left.sub(right);
    case "*":
      return left.mul(right);
    case "/":
      if (right.n === 0n) throw new InputError("the formula divides by zero");
      return left.div(right);
    case "min":
      return left.lte(right) ? left : right;
    case "max":
      return left.gte(right) ? left : right;
  }
}
