import { ANYTHING, hull, type Span, withGap } from "./span";
import { ANY_TRUTH, FALSE, NO_VALUE, TRUE } from "./truths";

/** A set of truths, a span, or nothing for a term that can have no value. */
export type Value = number | Span | undefined;

export const anything = ({ type }: { readonly type: string }): Value => (type === "truth" ? ANY_TRUTH : ANYTHING);
export const mayLack = (value: Value): boolean =>
  typeof value === "number" ? value >= NO_VALUE : !value || !!value.partial;

export function lacking(value: Value, mayBe: boolean): Value {
  return typeof value === "number" ? value | (mayBe ? NO_VALUE : 0) : value && withGap(value, mayBe);
}

export function either(a: Value, b: Value): Value {
  if (typeof a === "number" || typeof b === "number") return (a as number) | (b as number);
  return a && b ? hull(a, b) : lacking(a ?? b, true);
}

/** The branches that a test may take. `none` is the value if it can take neither. */
export function chosen(test: number, yes: () => Value, no: () => Value, none: Value): Value {
  const taken = [...(test & TRUE ? [yes()] : []), ...(test & FALSE ? [no()] : [])];
  return taken.length > 0 ? lacking(taken.reduce(either), test >= NO_VALUE) : none;
}
