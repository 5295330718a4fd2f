import { type Exact, exact, operate } from "../../formula/numbers/exact";
import type { Domain as NumberKind } from "../../formula/tree";
import type { GraphMatrix } from "../spectra/matrix";
import type { Subject } from "./subject";

/** From the first number to the second, both included. */
export type Range = readonly [lo: number, hi: number];

/** Bounds that are certain, rounding included. `refine` narrows them, or returns false once it cannot. */
export interface Enclosure {
  readonly lo: number;
  readonly hi: number;
  refine(): boolean;
}

type Measure = (subject: Subject) => number;

/** The kind of value that an invariant has. Only the domain knows how to compare such values, cut a range and write one. */
export interface Domain {
  readonly kind: "truth" | NumberKind;
  /** The tuned form is exact, and is an integer or infinite. A truth is 0 or 1. */
  readonly isWhole: boolean;
  /** For a rational: two integers below 2⁵³, the second positive. */
  readonly fraction?: readonly [numerator: Measure, denominator: Measure];
  /** For values that are not whole. An enclosure lasts until the next is made. */
  readonly enclose?: (subject: Subject) => Enclosure;
  /** The enclosure starts wide and narrows in cheap steps, so a rough answer costs less than the value. */
  readonly narrows?: boolean;
  /** For values that are not whole. A real has none, so a tie with it stays undecided. */
  readonly exactly?: (subject: Subject) => Exact;
  /** For the eigenvalue of a matrix whose index, from the greatest, depends only on the number of vertices. */
  readonly eigenvalue?: { readonly matrix: GraphMatrix; index(vertices: number): number };
  /** The places at which a range may be cut, in rising order. `top` is the greatest finite value of the invariant. */
  cuts(range: Range, top: number): { readonly count: number; at(index: number): number };
  /** Where the values greater than a cut begin. */
  above(cut: number, top: number): number;
  /** Infinity is null. */
  json(value: number): number | boolean | null;
}

/** A range of values that are not whole is cut into this many parts. It is a prime, so that few cuts meet a value. */
const GRID = 61;

const json = (value: number): number | null => (value === Infinity ? null : value);

export const INTEGER: Domain = {
  kind: "integer",
  isWhole: true,
  cuts: ([lo, hi], top) => ({ count: Math.min(hi - 1, top) - lo + 1, at: (index) => lo + index }),
  above: (cut, top) => (cut >= top ? Infinity : cut + 1),
  json,
};

export const TRUTH: Domain = { ...INTEGER, kind: "truth", json: (value) => value === 1 };

/** Between any two values there may be another, so the parts of a range share their ends. */
const DENSE: Omit<Domain, "kind"> = {
  isWhole: false,
  cuts: ([lo, hi], top) => ({ count: GRID - 1, at: (index) => lo + ((Math.min(hi, top) - lo) * (index + 1)) / GRID }),
  above: (cut) => cut,
  json,
};

export function rational(numerator: Measure, denominator: Measure): Domain {
  return {
    ...DENSE,
    kind: "rational",
    fraction: [numerator, denominator],
    enclose(subject) {
      const value = numerator(subject) / denominator(subject);
      const error = Math.abs(value) * Number.EPSILON;
      return { lo: value - error, hi: value + error, refine: () => false };
    },
    exactly: (subject) => operate("/", exact(numerator(subject)), exact(denominator(subject))) as Exact,
  };
}

export function algebraic(enclose: (subject: Subject) => Enclosure, exactly: (subject: Subject) => Exact): Domain {
  return { ...DENSE, kind: "algebraic", enclose, narrows: true, exactly };
}

/** A number of which only bounds can be had. */
export function real(enclose: (subject: Subject) => Enclosure): Domain {
  return { ...DENSE, kind: "real", enclose };
}
