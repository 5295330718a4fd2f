// The ranges of sets, and of what a comprehension makes of its terms.
import { compare, type Exact, operate, ZERO } from "../../formula/numbers/exact";
import type { Fold } from "../../formula/tree";
import { countsIn } from "./known";
import {
  between,
  combine,
  hull,
  isUnbounded,
  mayBeNegative,
  mayBePositive,
  NOUGHT,
  point,
  type Span,
  total,
  UNIT,
  withGap,
} from "./span";

export type NumberFold = Exclude<Fold, "all" | "any">;

export const OVER_NOTHING: Readonly<Record<NumberFold, Span>> = {
  sum: NOUGHT,
  min: point(Infinity),
  max: point(-Infinity),
  union: NOUGHT,
};

export function setOf(members: readonly Span[]): Span {
  if (members.length === 0) return NOUGHT;
  const member = members.reduce(hull);
  return { ...between(1, members.length), partial: member.partial, member: total(member) };
}

export function integersFrom(first: Span, last: Span): Span {
  const size = combine("max", NOUGHT, combine("+", combine("-", last, first), UNIT));
  const member = compare(first.lo, last.hi) <= 0 ? { lo: first.lo, hi: last.hi } : undefined;
  const partial = [first, last].some((end) => end.partial || isUnbounded(end));
  return { ...(size ?? NOUGHT), partial, member };
}

export function combineSets(op: "union" | "intersection" | "difference", a: Span, b: Span): Span {
  const [[aLo, aHi], [bLo, bHi]] = [countsIn(a), countsIn(b)];
  const partial = a.partial || b.partial;
  if (op === "union") return { ...hull(a, b), ...between(Math.max(aLo, bLo), aHi + bHi) };
  const size = op === "intersection" ? between(0, Math.min(aHi, bHi)) : between(Math.max(0, aLo - bHi), aHi);
  return { ...size, partial, member: a.member };
}

/** No terms add up to 0, however large they might have been. */
const times = (count: Exact, term: Exact): Exact => operate("*", count, term) ?? ZERO;

/** Of so many terms, which each lie in a span. Pre: there may be one. */
export function folded(fold: NumberFold, [fewest, most]: readonly [number, number], term?: Span): Span | undefined {
  if (!term) return fewest > 0 ? undefined : withGap(OVER_NOTHING[fold], true);
  if (fold === "min" || fold === "max") return fewest > 0 ? term : hull(term, OVER_NOTHING[fold]);
  const count = between(fewest, most);
  const hi = times(mayBePositive(term) ? count.hi : count.lo, term.hi);
  if (fold === "union") return { ...term, lo: fewest > 0 ? term.lo : ZERO, hi };
  const partial = term.partial || (term.lo === -Infinity && term.hi === Infinity);
  return { lo: times(mayBeNegative(term) ? count.hi : count.lo, term.lo), hi, partial };
}
