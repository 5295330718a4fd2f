// The trends of arithmetic, where they hang on the signs and sizes of the operands.
import { compare, exact } from "../../formula/numbers/exact";
import { isNumber, type Node, type NodeOf } from "../../formula/tree";
import type { Ranges } from "../ranges/ranges";
import { holdsZero, mayBeNegative, mayBePositive, type Span } from "../ranges/span";
import { ANY_TREND, caused, disturbed, FALLS, RISES, reversed } from "./trend";

export const isAtMost = (a: Span, b: Span): boolean => compare(a.hi, b.lo) <= 0;

/** The trend of x · y as x rises, for y in the span. */
export const signOf = (span: Span): number => (mayBePositive(span) ? RISES : 0) | (mayBeNegative(span) ? FALLS : 0);

/** What a change of branch does. It is known if one branch is never less than the other, as in a count. */
export function ofBranches(ranges: Ranges, { type, yes, no }: NodeOf<"if">, test: number): number {
  if (!isNumber(type)) return disturbed(test);
  const [a, b] = [ranges.spanOf(yes), ranges.spanOf(no)];
  return caused(test, (isAtMost(a, b) ? 0 : RISES) | (isAtMost(b, a) ? 0 : FALLS));
}

/** Where one side is never above the other, as in `triangles == 0`, to be equal is to reach it. */
export function ofEquality(
  ranges: Ranges,
  { left, right }: NodeOf<"<" | "<=" | "==">,
  ofLeft: number,
  ofRight: number,
): number {
  const [a, b] = [ranges.spanOf(left), ranges.spanOf(right)];
  if (isAtMost(a, b)) return ofLeft | reversed(ofRight);
  return isAtMost(b, a) ? ofRight | reversed(ofLeft) : disturbed(ofLeft | ofRight);
}

/** Each factor acts with the sign of all the others together. */
export function ofProduct(ranges: Ranges, factors: readonly Node[], trends: readonly number[]): number {
  let [trend, sign] = [0, RISES];
  for (const [i, factor] of factors.entries()) {
    const own = signOf(ranges.spanOf(factor)) || RISES;
    [trend, sign] = [caused(trend, own) | caused(trends[i], sign), caused(sign, own)];
  }
  return trend;
}

export function ofPower(ranges: Ranges, { left, right }: NodeOf<"^">, ofBase: number, ofExponent: number): number {
  const [base, exponent] = [ranges.spanOf(left), ranges.spanOf(right)];
  if (mayBeNegative(base) || (ofExponent !== 0 && holdsZero(base))) return disturbed(ofBase | ofExponent);
  const one = exact(1);
  const ofLog = (compare(base.hi, one) > 0 ? RISES : 0) | (compare(base.lo, one) < 0 ? FALLS : 0);
  return caused(ofBase, signOf(exponent)) | caused(ofExponent, ofLog);
}

export function ofQuotient(
  ranges: Ranges,
  { left, right }: NodeOf<"/" | "%">,
  ofTop: number,
  ofBottom: number,
): number {
  const [top, bottom] = [left, right].map((part) => signOf(ranges.spanOf(part)));
  return caused(ofTop, bottom) | (bottom === ANY_TREND ? disturbed(ofBottom) : caused(ofBottom, reversed(top)));
}
