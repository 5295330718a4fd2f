import { Undecided } from "../../base/errors";
import {
  applyUnary,
  compare,
  type Exact,
  greatest,
  least,
  negate,
  operate,
  sign,
  ZERO,
} from "../../formula/numbers/exact";

/**
 * A number from `lo` to `hi`. They are one object unless only its witness bounds an invariant that took too long to recompute,
 * or a map is not yet chosen in full. Whatever the bounds leave open is Undecided.
 */
export interface Span {
  readonly lo: Exact;
  readonly hi: Exact;
}

export const point = (value: Exact): Span => ({ lo: value, hi: value });
const isPoint = ({ lo, hi }: Span): boolean => lo === hi;
const holdsZero = ({ lo, hi }: Span): boolean => sign(lo) <= 0 && sign(hi) >= 0;
const isUnbounded = ({ lo, hi }: Span): boolean => typeof lo === "number" || typeof hi === "number";

/** One object serves, since a backtracking search meets it at every step. */
const OPEN = new Undecided("it depends on a value that takes too long to recompute");

export function open(): never {
  throw OPEN;
}

export const exactly = (span: Span): Exact => (compare(span.lo, span.hi) === 0 ? span.lo : open());

export function hull(values: readonly (Exact | undefined)[]): Span {
  const known = values.map((value) => value ?? open());
  return { lo: known.reduce(least), hi: known.reduce(greatest) };
}

const pointIfAny = (value: Exact | undefined): Span | undefined => (value === undefined ? undefined : point(value));

export function unary(op: Parameters<typeof applyUnary>[0], a: Span): Span | undefined {
  if (isPoint(a)) return pointIfAny(applyUnary(op, a.lo));
  if (op === "abs" && holdsZero(a)) return hull([ZERO, negate(a.lo), a.hi]);
  return hull([applyUnary(op, a.lo), applyUnary(op, a.hi)]);
}

export function binary(op: Parameters<typeof operate>[0] | "min" | "max", a: Span, b: Span): Span | undefined {
  if (op === "min" || op === "max") {
    const pick = op === "min" ? least : greatest;
    return isPoint(a) && isPoint(b) ? point(pick(a.lo, b.lo)) : { lo: pick(a.lo, b.lo), hi: pick(a.hi, b.hi) };
  }
  if (isPoint(a) && isPoint(b)) return pointIfAny(operate(op, a.lo, b.lo));
  // The corners give the extremes only where the operation is monotone in each operand, and has a value throughout.
  if (op === "%" || (op === "/" && holdsZero(b)) || (op === "^" && (sign(a.lo) < 0 || !isPoint(b) || isUnbounded(b))))
    open();
  if (op === "*" && ((isUnbounded(a) && holdsZero(b)) || (isUnbounded(b) && holdsZero(a)))) open();
  return hull([a.lo, a.hi].flatMap((x) => [b.lo, b.hi].map((y) => operate(op, x, y))));
}

export function compares(op: "<" | "<=" | "==", a: Span, b: Span): boolean {
  const lowest = compare(a.lo, b.hi);
  const highest = isPoint(a) && isPoint(b) ? lowest : compare(a.hi, b.lo);
  const [sometimes, always] = {
    "<": [lowest < 0, highest < 0],
    "<=": [lowest <= 0, highest <= 0],
    "==": [lowest <= 0 && highest >= 0, lowest === 0 && highest === 0],
  }[op];
  return sometimes === always ? always : open();
}
