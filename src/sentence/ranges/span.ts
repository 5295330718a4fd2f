// Interval arithmetic with exact ends. The rules for what released sentences can say must stay as they are, loose as some are:
// a tighter one would change the classes that are generated, and checkpoints refer to those.
import {
  approximately,
  compare,
  type Exact,
  enclose,
  exact,
  floor,
  greatest,
  isRational,
  least,
  operate,
  squareRoot,
  ZERO,
} from "../../formula/numbers/exact";
import { FALSE, NO_VALUE, TRUE } from "./truths";

/**
 * From `lo` to `hi`, ends included. What is not a number is known by one: a set by its size, a vertex by its degree, an edge
 * by 1 if the graph has it and 0 if not, and a map by its values.
 */
export interface Span {
  readonly lo: Exact;
  readonly hi: Exact;
  /** There may be no value. */
  readonly partial?: boolean;
  /** Of a set, if anything is known of its members; and of a map, if it is on all vertices or all edges. */
  readonly member?: Span;
}

export const point = (value: Exact): Span => ({ lo: value, hi: value });
export const between = (lo: number, hi: number): Span =>
  lo === hi ? point(exact(lo)) : { lo: exact(lo), hi: exact(hi) };

export const ANYTHING: Span = { lo: -Infinity, hi: Infinity, partial: true };
export const NOT_NEGATIVE: Span = { lo: ZERO, hi: Infinity };
export const [NOUGHT, UNIT] = [point(ZERO), point(exact(1))];

/** Repeated squaring must not fill the memory, so an end beyond this is given up. */
const HUGE = 1n << 65_536n;
const MOST_FACTORS = 64;
/** Far more than the rounding of a double, or of one function of it. */
const SLACK = 1e-12;

export const isPoint = ({ lo, hi }: Span): boolean => lo === hi;
export const isUnbounded = ({ lo, hi }: Span): boolean => typeof lo === "number" || typeof hi === "number";
export const mayBeNegative = ({ lo }: Span): boolean => compare(lo, ZERO) < 0;
export const mayBePositive = ({ hi }: Span): boolean => compare(hi, ZERO) > 0;
export const holdsZero = ({ lo, hi }: Span): boolean => compare(lo, ZERO) <= 0 && compare(hi, ZERO) >= 0;
const isHuge = (end: Exact): boolean => isRational(end) && (end.n > HUGE || end.d > HUGE);

/** The values alone, as if there always were one. */
export const total = ({ lo, hi }: Span): Span => ({ lo, hi });
export const withGap = (span: Span, partial: boolean | undefined): Span => (partial ? { ...span, partial } : span);

function around(values: readonly Exact[], partial: boolean | undefined): Span {
  return { lo: values.reduce(least), hi: values.reduce(greatest), partial };
}

export function hull(a: Span, b: Span): Span {
  const member = a.member && b.member && hull(a.member, b.member);
  return { lo: least(a.lo, b.lo), hi: greatest(a.hi, b.hi), partial: a.partial || b.partial, member };
}

/** Of a value that lies in both. If they do not meet there is no such value, and any span will do. */
export function meet(a: Span, b: Span): Span {
  const [lo, hi] = [greatest(a.lo, b.lo), least(a.hi, b.hi)];
  return compare(lo, hi) > 0 ? a : { ...a, lo, hi, partial: a.partial && b.partial };
}

/** Pre: the function never falls. */
function through(span: Span, apply: (value: Exact) => Exact): Span {
  const lo = apply(span.lo);
  return { lo, hi: isPoint(span) ? lo : apply(span.hi), partial: span.partial };
}

/** Here and below, nothing is given where there can be no value. */
export function combine(op: "+" | "-" | "*" | "/" | "min" | "max", a?: Span, b?: Span): Span | undefined {
  if (!a || !b) return undefined;
  const partial = a.partial || b.partial;
  if (op === "min" || op === "max") {
    const pick = op === "min" ? least : greatest;
    return { lo: pick(a.lo, b.lo), hi: pick(a.hi, b.hi), partial };
  }
  const ends = (span: Span): Exact[] => (isPoint(span) ? [span.lo] : [span.lo, span.hi]);
  const corners = ends(a).flatMap((x) => ends(b).map((y) => operate(op, x, y)));
  if (corners.includes(undefined)) return corners.length === 1 ? undefined : ANYTHING;
  if ((op === "/" && holdsZero(b)) || (corners as Exact[]).some(isHuge)) return ANYTHING;
  const zeroByInfinity = op === "*" && ((isUnbounded(a) && holdsZero(b)) || (isUnbounded(b) && holdsZero(a)));
  return around(corners as Exact[], partial || zeroByInfinity);
}

export const negated = (span?: Span): Span | undefined => combine("-", NOUGHT, span);
const floored = (span?: Span): Span | undefined => span && through(span, floor);

export const remainder = (a?: Span, b?: Span): Span | undefined =>
  combine("-", a, combine("*", b, floored(combine("/", a, b))));

/** Doubles between which the span lies. */
export const outward = ({ lo, hi }: Span): [lo: number, hi: number] => [enclose(lo)[0], enclose(hi)[1]];

/** Holds the numbers that these doubles were rounded from, even by overflow. */
function roughly(values: readonly number[], partial: boolean | undefined): Span {
  const [lo, hi] = [Math.min(...values), Math.max(...values)];
  const [below, above] = [lo - SLACK * (1 + Math.abs(lo)), hi + SLACK * (1 + Math.abs(hi))];
  return withGap(between(Number.isNaN(below) ? -Infinity : below, Number.isNaN(above) ? Infinity : above), partial);
}

export function unary(op: "negate" | "abs" | "floor" | "ceil" | "sqrt" | "log" | "exp", of?: Span): Span | undefined {
  if (!of) return undefined;
  switch (op) {
    case "negate":
      return negated(of);
    case "abs":
      return combine("max", of, negated(of));
    case "floor":
      return floored(of);
    case "ceil":
      return negated(floored(negated(of)));
    case "sqrt":
      if (compare(of.hi, ZERO) < 0) return undefined;
      return through(mayBeNegative(of) ? { lo: ZERO, hi: of.hi, partial: true } : of, squareRoot);
    case "log": {
      const logs = outward(of).map((end) => Math.log(Math.max(0, end)));
      return mayBePositive(of) ? roughly(logs, of.partial || holdsZero(of)) : undefined;
    }
    case "exp":
      return meet(roughly(outward(of).map(Math.exp), of.partial), { ...NOT_NEGATIVE, partial: true });
  }
}

export function power(base?: Span, exponent?: Span): Span | undefined {
  if (!base || !exponent) return undefined;
  const partial = base.partial || exponent.partial;
  const times = Math.round(approximately(exponent.lo));
  if (Math.abs(times) <= MOST_FACTORS && [exponent.lo, exponent.hi].every((end) => compare(end, exact(times)) === 0)) {
    let product: Span | undefined = withGap(UNIT, partial);
    for (let i = 0; i < Math.abs(times); i++) product = combine("*", product, base);
    return times < 0 ? combine("/", UNIT, product) : product;
  }
  if (mayBeNegative(base) || isUnbounded(exponent)) return ANYTHING;
  if (holdsZero(base) && mayBeNegative(exponent)) return { ...NOT_NEGATIVE, partial: true };
  const corners = outward(base).flatMap((x) => outward(exponent).map((y) => Math.max(0, x) ** y));
  return meet(roughly(corners, partial), { ...NOT_NEGATIVE, partial: true });
}

export function comparison(op: "<" | "<=" | "==", a?: Span, b?: Span): number {
  if (!a || !b) return NO_VALUE;
  const lowest = compare(a.lo, b.hi);
  const highest = isPoint(a) && isPoint(b) ? lowest : compare(a.hi, b.lo);
  const sometimes = op === "<" ? lowest < 0 : lowest <= 0 && (op === "<=" || highest >= 0);
  const always = op === "<" ? highest < 0 : op === "<=" ? highest <= 0 : lowest === 0 && highest === 0;
  return (sometimes ? TRUE : 0) | (always ? 0 : FALSE) | (a.partial || b.partial ? NO_VALUE : 0);
}
