import { approximately, compare, exact } from "../../formula/numbers/exact";
import type { Variable } from "../../formula/tree";
import { exactly, point, type Span } from "./spans";

/** A vertex is its number, and an edge is the text "u v" with u < v. */
export type Edge = `${number} ${number}`;
export type Member = number | Edge | Span;
/** The head of each edge. */
export type Orientation = ReadonlyMap<Member, number>;
export type Mapping = ReadonlyMap<Member, Span>;
/** A set is a list without repeats. `undefined` is no value. */
export type Value = boolean | Member | readonly Member[] | Orientation | Mapping;
export type Bindings = ReadonlyMap<Variable, Value | undefined>;

export const edgeOf = (u: number, v: number): Edge => (u < v ? `${u} ${v}` : `${v} ${u}`);
export const endsOf = (edge: Edge): number[] => edge.split(" ").map(Number);
export const integer = (value: number): Span => point(exact(value));
/** Pre: it is whole or infinite. It is rounded only where it is far too large to count up to. */
export const plainInteger = (span: Span): number => approximately(exactly(span));

export function has(set: readonly Member[], member: Member): boolean {
  return typeof member === "object" ? set.some((each) => isSame(each, member)) : set.includes(member);
}

/** Pre: they have one type, and are not orientations or maps. */
export function isSame(a: Value | undefined, b: Value | undefined): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((member) => has(b, member));
  return compare(exactly(a as Span), exactly(b as Span)) === 0;
}

export const union = (a: readonly Member[], b: readonly Member[]): Member[] => [
  ...a,
  ...b.filter((member) => !has(a, member)),
];
