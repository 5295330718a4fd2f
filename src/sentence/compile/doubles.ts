import type { Type } from "../../formula/tree";
import { isWhole, type Value } from "./code";
import { Fractions, type Operation, operator, type Relation } from "./fractions";
import { ROUNDING, SAFE, TINY } from "./runtime/estimate";

/** Up to here, a rounded square root is sharp. */
const SHARP_SQUARES = 2 ** 52;

/** Covers the rounding of a bound, and wastes little of a wide one. */
const MARGIN = 1 + 2 ** -10;

const errorsOf = (...values: readonly Value[]): string[] => values.flatMap(({ error }) => error ?? []);
const sumOf = (terms: readonly string[]): string => terms.join(" + ") || "0";

/**
 * Writes the common operations in line: integers exactly, and all else as a double with a running bound on its error. It
 * is the first pass over a graph. Overflow, ∞ − ∞ and the like need no test, since they leave a bound that is not finite,
 * and every later bound inherits that.
 */
export class Doubles extends Fractions {
  override formOf(type: Type): "whole" | "double" {
    return type === "integer" ? "whole" : "double";
  }

  override apply(operation: Operation, operands: readonly Value[], type?: Type): Value {
    const [a, b] = operands;
    const exactly = operands.every(isWhole) ? this.onWholes(operation, a.code, b?.code) : undefined;
    return exactly ?? this.onDoubles(operation, a, b) ?? super.apply(operation, operands, type);
  }

  override compare(relation: Relation, a: Value, b: Value): string {
    if (!(isWhole(a) ? isWhole(b) || b.isSharp : a.isSharp && isWhole(b))) {
      const reach = this.code.constant(`${MARGIN} * (${sumOf(errorsOf(a, b))})`);
      this.code.failIf(`!(Math.abs(${a.code} - ${b.code}) > ${reach}) && ${reach} !== 0`);
    }
    return this.code.constant(`${a.code} ${operator(relation)} ${b.code}`);
  }

  override near(value: string, error: string): Value {
    return { code: this.code.constant(value), error: this.code.constant(error) };
  }

  override fromEstimate(code: string, type: Type): Value {
    return type === "integer"
      ? { code: this.whole({ code, isEstimate: true }) }
      : this.near(`${code}.value`, `${code}.slack`);
  }

  /** The optimiser drops these tests where it has seen only small integers. */
  private onWholes(operation: Operation, a: string, b: string): Value | undefined {
    const { code } = this;
    switch (operation) {
      case "add":
      case "multiply": {
        const value = code.constant(`${a} ${operation === "add" ? "+" : "*"} ${b}`);
        code.failIf(`!(Math.abs(${value}) <= ${SAFE}) && Math.abs(${value}) !== Infinity`);
        return { code: value };
      }
      case "divide": {
        code.failIf(`${b} === 0 || Math.abs(${b}) === Infinity`);
        return { ...this.rounded(`${a} / ${b}`, () => []), isSharp: true };
      }
      case "remainder": {
        code.failIf(`${b} === 0 || Math.abs(${a}) === Infinity || Math.abs(${b}) === Infinity`);
        const rest = code.constant(`${a} % ${b}`);
        return { code: code.constant(`${rest} !== 0 && ${rest} < 0 !== ${b} < 0 ? ${rest} + ${b} : ${rest}`) };
      }
      case "sqrt":
        code.failIf(`${a} < 0 || ${a} > ${SHARP_SQUARES}`);
        return { ...this.rounded(`Math.sqrt(${a})`, () => []), isSharp: true };
      case "floor":
      case "ceil":
        return { code: a };
      default:
        return undefined;
    }
  }

  private onDoubles(operation: Operation, a: Value, b: Value): Value | undefined {
    const { code } = this;
    switch (operation) {
      case "negate":
        return { ...a, code: code.constant(`0 - ${a.code}`) };
      case "abs":
        return { ...a, code: code.constant(`Math.abs(${a.code})`) };
      case "min":
      case "max": {
        const value = code.constant(`${a.code} ${operation === "min" ? "<" : ">"} ${b.code} ? ${a.code} : ${b.code}`);
        if (isWhole(a) && isWhole(b)) return { code: value };
        const isSharp = [a, b].every((each) => isWhole(each) || each.isSharp);
        return { code: value, error: code.constant(sumOf(errorsOf(a, b))), isSharp };
      }
      case "add":
        return this.rounded(`${a.code} + ${b.code}`, () => errorsOf(a, b));
      case "multiply":
        return this.rounded(`${a.code} * ${b.code}`, () => [
          ...(a.error ? [`${a.error} * (Math.abs(${b.code}) + ${b.error ?? 0})`] : []),
          ...(b.error ? [`${b.error} * Math.abs(${a.code})`] : []),
          String(TINY),
        ]);
      case "divide": {
        const least = code.constant(`Math.abs(${b.code}) - 2 * ${b.error ?? 0}`);
        code.failIf(`!(${least} > 0)`);
        // A whole divisor is at least 1, so the error does not grow.
        return this.rounded(`${a.code} / ${b.code}`, (value) => [
          b.error ? `(${a.error ?? 0} + Math.abs(${value}) * ${b.error}) / ${least}` : (a.error as string),
          String(TINY),
        ]);
      }
      case "sqrt":
        code.failIf(`!(${a.code} >= 2 * ${a.error})`);
        return this.rounded(`Math.sqrt(${a.code})`, (value) => [`${a.error} === 0 ? 0 : ${a.error} / ${value}`]);
      case "floor":
      case "ceil": {
        if (a.isSharp) return { code: code.constant(`Math.${operation}(${a.code})`) };
        const reach = code.constant(`2 * (${a.error} + Math.abs(${a.code}) * ${ROUNDING})`);
        const value = code.constant(`Math.${operation}(${a.code} - ${reach})`);
        code.failIf(`${value} !== Math.${operation}(${a.code} + ${reach})`);
        return { code: value };
      }
      default:
        return undefined;
    }
  }

  /** One rounded operation, and the terms of the error that its operands carry into it. */
  private rounded(expression: string, carried: (value: string) => string[]): Value {
    const value = this.code.constant(expression);
    const terms = [`Math.abs(${value}) * ${ROUNDING}`, ...carried(value).map((term) => `(${term})`)];
    return { code: value, error: this.code.constant(sumOf(terms)) };
  }
}
