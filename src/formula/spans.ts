import { compare, type Exact, floor, greatest, least, operate, squareRoot, ZERO } from "./numbers/exact";
import type { Formula, Term } from "./parse";

// Evaluates a formula of which each variable is known only to lie in a span. The answer holds every truth that some
// choice of values gives, and perhaps more. Where each span is a single number it is exact.

/** From `lo` to `hi`, ends included. */
export interface Span {
  readonly lo: Exact;
  readonly hi: Exact;
  /** For some choices there may be no value. */
  readonly partial?: boolean;
}

export type Spans = (variable: string) => Span;

/** A set of truths is a sum of these. `false && x` is false and `true || x` is true, in either order, whatever x is. */
export const [TRUE, FALSE, NO_VALUE] = [1, 2, 4];

const ANYTHING: Span = { lo: -Infinity, hi: Infinity, partial: true };

export const point = (value: Exact): Span => ({ lo: value, hi: value });
export const isSettled = (truths: number): boolean => (truths & (truths - 1)) === 0;
const isPoint = ({ lo, hi }: Span): boolean => lo === hi;
const holdsZero = ({ lo, hi }: Span): boolean => compare(lo, ZERO) <= 0 && compare(hi, ZERO) >= 0;
const isUnbounded = ({ lo, hi }: Span): boolean => typeof lo === "number" || typeof hi === "number";

const not = (truths: number): number => (truths & NO_VALUE) | (truths & TRUE && FALSE) | (truths & FALSE && TRUE);

function and(a: number, b: number): number {
  const lacking = (a | b) & NO_VALUE && a !== FALSE && b !== FALSE ? NO_VALUE : 0;
  return (a & b & TRUE) | ((a | b) & FALSE) | lacking;
}

/** Adds to `open` the variables of which more must be known to settle the formula. */
export function truthsOf(formula: Formula, spans: Spans, open: string[] = []): number {
  const before = open.length;
  const truths = possibleTruths(formula, spans, open);
  if (isSettled(truths)) open.length = before;
  return truths;
}

function possibleTruths(formula: Formula, spans: Spans, open: string[]): number {
  const of = (part: Formula): number => truthsOf(part, spans, open);
  switch (formula.op) {
    case "truth":
      return formula.value ? TRUE : FALSE;
    case "!":
      return not(of(formula.of));
    case "&&":
      return and(of(formula.left), of(formula.right));
    case "||":
      return not(and(not(of(formula.left)), not(of(formula.right))));
    case "iff": {
      const [a, b] = [of(formula.left), of(formula.right)];
      return ((a | b) & NO_VALUE) | (a & b & ~NO_VALUE && TRUE) | (a & not(b) & ~NO_VALUE && FALSE);
    }
    default: {
      const [a, b] = [spanOf(formula.left, spans, open), spanOf(formula.right, spans, open)];
      if (!a || !b) return NO_VALUE;
      const lowest = compare(a.lo, b.hi);
      const highest = isPoint(a) && isPoint(b) ? lowest : compare(a.hi, b.lo);
      const [sometimes, always] = {
        "<": [lowest < 0, highest < 0],
        "<=": [lowest <= 0, highest <= 0],
        "==": [lowest <= 0 && highest >= 0, lowest === 0 && highest === 0],
      }[formula.op];
      return (sometimes ? TRUE : 0) | (always ? 0 : FALSE) | (a.partial || b.partial ? NO_VALUE : 0);
    }
  }
}

/** Gives nothing if no choice gives the term a value. */
export function spanOf(term: Term, spans: Spans, open: string[] = []): Span | undefined {
  switch (term.op) {
    case "number":
      return point(term.value);
    case "infinity":
      return point(Infinity);
    case "variable": {
      const span = spans(term.name);
      if (!isPoint(span)) open.push(term.name);
      return span;
    }
    case "floor": {
      const span = spanOf(term.of, spans, open);
      return span && through(span, floor);
    }
    case "sqrt": {
      const span = spanOf(term.of, spans, open);
      if (!span || compare(span.hi, ZERO) < 0) return undefined;
      return through(compare(span.lo, ZERO) < 0 ? { lo: ZERO, hi: span.hi, partial: true } : span, squareRoot);
    }
    case "if": {
      const test = truthsOf(term.test, spans, open);
      const taken = [test & TRUE && term.yes, test & FALSE && term.no].filter((branch) => branch !== 0) as Term[];
      const found = taken.flatMap((branch) => spanOf(branch, spans, open) ?? []);
      const partial = test >= NO_VALUE || found.length < taken.length || found.some((span) => span.partial);
      return found.length > 0 ? hull([...found.map(({ lo }) => lo), ...found.map(({ hi }) => hi)], partial) : undefined;
    }
    default: {
      const [a, b] = [spanOf(term.left, spans, open), spanOf(term.right, spans, open)];
      return a && b && combine(term.op, a, b);
    }
  }
}

/** Pre: the function never falls. */
function through(span: Span, apply: (value: Exact) => Exact): Span {
  const lo = apply(span.lo);
  return { lo, hi: isPoint(span) ? lo : apply(span.hi), partial: span.partial };
}

function hull(values: readonly Exact[], partial: boolean | undefined): Span {
  return { lo: values.reduce(least), hi: values.reduce(greatest), partial };
}

function combine(op: "+" | "-" | "*" | "/" | "min" | "max", a: Span, b: Span): Span | undefined {
  const partial = a.partial || b.partial;
  if (op === "min" || op === "max") {
    const pick = op === "min" ? least : greatest;
    return { lo: pick(a.lo, b.lo), hi: pick(a.hi, b.hi), partial };
  }
  const ends = (span: Span): Exact[] => (isPoint(span) ? [span.lo] : [span.lo, span.hi]);
  const corners = ends(a).flatMap((x) => ends(b).map((y) => operate(op, x, y)));
  if (corners.includes(undefined)) return corners.length === 1 ? undefined : ANYTHING;
  if (op === "/" && holdsZero(b)) return ANYTHING;
  const zeroByInfinity = op === "*" && ((isUnbounded(a) && holdsZero(b)) || (isUnbounded(b) && holdsZero(a)));
  return hull(corners as Exact[], partial || zeroByInfinity);
}
