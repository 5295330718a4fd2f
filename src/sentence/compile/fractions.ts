import { enclose } from "../../formula/numbers/exact";
import type { Rational } from "../../formula/numbers/rational";
import type { Type } from "../../formula/tree";
import { type Code, isWhole, literal, type Value } from "./code";
import { Estimate, SAFE } from "./runtime/estimate";

export type Operation =
  | ("add" | "multiply" | "divide" | "remainder" | "power" | "min" | "max")
  | ("negate" | "abs" | "floor" | "ceil" | "sqrt" | "log" | "exp");
export type Relation = "<" | "<=" | "==";

export const operator = (relation: Relation): string => (relation === "==" ? "===" : relation);

/** Writes arithmetic on `Estimate`s, which settles ties between small fractions. It is the second pass over a graph. */
export class Fractions {
  constructor(protected readonly code: Code) {}

  /** Writes what is done before the pass starts on a graph. */
  begin(): void {}

  newEstimate(): Estimate {
    return new Estimate();
  }

  /** How a variable of this type holds a number. */
  formOf(_type: Type): "whole" | "double" | "estimate" {
    return "estimate";
  }

  constant(value: Rational): Value {
    const [p, q] = [Number(value.s * value.n), Number(value.d)];
    if (Math.abs(p) > SAFE || q > SAFE) return this.between(enclose(value).map(literal), "rational");
    return q === 1 ? { code: literal(p) } : this.apply("divide", [{ code: literal(p) }, { code: literal(q) }]);
  }

  /** Pre: the result has this type. */
  apply(operation: Operation, operands: readonly Value[], type: Type = "real"): Value {
    return this.fromEstimate(this.register(operation, ...operands.map((each) => this.estimate(each))), type);
  }

  compare(relation: Relation, a: Value, b: Value): string {
    if (isWhole(a) && isWhole(b)) return this.code.constant(`${a.code} ${operator(relation)} ${b.code}`);
    const order = this.code.constant(`${this.estimate(a)}.compare(${this.estimate(b)})`);
    this.code.failIf(`${order} !== ${order}`);
    return this.code.constant(`${order} ${operator(relation)} 0`);
  }

  /** A number from its certain bounds. It fails if they are NaN. */
  between([lo, hi]: readonly string[], type: Type): Value {
    return this.fromEstimate(this.register("between", lo, hi), type);
  }

  near(value: string, error: string): Value {
    return this.fromEstimate(this.register("near", value, error), "real");
  }

  /** Pre: the `Spectrum` is set, and has this index. */
  eigenvalue(spectrum: string, index: string): Value {
    return this.near(`${spectrum}.value(${index})`, `${spectrum}.error(${index})`);
  }

  /** It fails unless the number is known to be whole. */
  whole(value: Value): string {
    if (isWhole(value)) return value.code;
    const estimate = this.estimate(value);
    this.code.failIf(`!${estimate}.isWhole`);
    return this.code.constant(`${estimate}.value`);
  }

  /** It fails unless the number is known to be an integer. */
  integer(value: Value): string {
    const whole = this.whole(value);
    this.code.failIf(`Math.abs(${whole}) === Infinity`);
    return whole;
  }

  estimate(value: Value): string {
    if (value.isEstimate) return value.code;
    return value.error ? this.register("near", value.code, value.error) : this.register("whole", value.code);
  }

  fromEstimate(code: string, _type: Type): Value {
    return { code, isEstimate: true };
  }

  /** Each operation in the code has a register of its own, so nothing is allocated as it runs. */
  protected register(method: Operation | "between" | "near" | "whole" | "eigenvalue", ...operands: string[]): string {
    const register = this.code.script.share(this.newEstimate());
    this.code.failIf(`!${register}.${method}(${operands.join(", ")})`);
    return register;
  }
}
