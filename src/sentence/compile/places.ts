import { isNumber, isSet, memberOf, type Type } from "../../formula/tree";
import { WORD } from "../../graph/generation/bits";
import { isWhole, type Scope, type Value } from "./code";
import type { Writer } from "./context";

// Where a value is kept: in one plain place, in two for a double and its error, or in a register.

const isDouble = ({ numbers }: Writer, type: Type): boolean => isNumber(type) && numbers.formOf(type) === "double";
const isEstimate = ({ numbers }: Writer, type: Type): boolean => isNumber(type) && numbers.formOf(type) === "estimate";

function registerFor(writer: Writer, type: Type): (() => object) | undefined {
  if (isEstimate(writer, type)) return () => writer.numbers.newEstimate();
  return isSet(type) ? writer.level.setsOf(writer.code, memberOf(type)).make : undefined;
}

/** Declared here, or at the start of a scope. */
export function holderFor(writer: Writer, type: Type, scope?: Scope): Value {
  const { code } = writer;
  const make = registerFor(writer, type);
  if (make) return { code: code.script.share(make()), isEstimate: isEstimate(writer, type) };
  const place = (): string => code.variable(type === "truth" ? "false" : "0", scope);
  return { code: place(), error: isDouble(writer, type) ? place() : undefined };
}

/** Holders that outlive a function, one for each vertex or each index below the size. */
export function tableFor(writer: Writer, type: Type, size = WORD): (index: string) => Value {
  const { script } = writer.code;
  if (isDouble(writer, type)) {
    const [values, errors] = [0, 1].map(() => script.share(writer.level.doubles(size)));
    return (index) => ({ code: `${values}[${index}]`, error: `${errors}[${index}]` });
  }
  const make = registerFor(writer, type);
  const table = script.share(new Array(size).fill(make ? undefined : 0));
  return (index) => ({
    code: make ? `(${table}[${index}] ??= ${script.share(make)}())` : `${table}[${index}]`,
    isEstimate: isEstimate(writer, type),
  });
}

export function assign(writer: Writer, holder: Value, type: Type, value: Value): void {
  const { code, numbers } = writer;
  if (holder.isEstimate) code.line(`${holder.code}.copy(${numbers.estimate(value)});`);
  else if (holder.error) code.line(`${holder.code} = ${value.code}; ${holder.error} = ${value.error ?? 0};`);
  else if (registerFor(writer, type)) code.line(`${holder.code}.copy(${value.code});`);
  else code.line(`${holder.code} = ${isNumber(type) ? numbers.whole(value) : value.code};`);
}

/** For a holder that is assigned in one place only, and so keeps what is known of the value. */
export function store(writer: Writer, holder: Value, type: Type, value: Value): Value {
  assign(writer, holder, type, value);
  return holder.error ? { ...holder, isSharp: value.isSharp || isWhole(value) } : holder;
}

/** Takes a value out of a table. A register is copied only if it may be written again. */
export function load(writer: Writer, entry: Value, type: Type, mayChange: boolean): Value {
  const { code } = writer;
  const isRegister = entry.isEstimate || (isSet(type) && registerFor(writer, type));
  if (isRegister && mayChange) return store(writer, holderFor(writer, type), type, entry);
  return { ...entry, code: code.constant(entry.code), error: entry.error && code.constant(entry.error) };
}
