import { compare, type Exact } from "../../formula/numbers/exact";
import type { Node, Variable } from "../../formula/tree";

/** A vertex is its index, and an edge is the number that `edgeOf` gives. */
export type Member = Exact;
/** Ascending, without repeats. */
export type Members = readonly Member[];
/** An orientation takes each edge to its head, and a map each vertex or edge to a number. */
export type Assignment = ReadonlyMap<number, Member>;
export type Value = boolean | Member | Members | Assignment;

/** A variable that has no value is missing, or undefined. */
export type Bindings = ReadonlyMap<Variable, Value | undefined>;

/** Thrown within the pass, by the innermost node that has no value. */
export class NoValue {
  constructor(readonly node: Node) {}
}

export function noValue(node: Node): never {
  throw new NoValue(node);
}

const MOST_VERTICES = 2 ** 26;

export const edgeOf = (u: number, v: number): number => (u < v ? u * MOST_VERTICES + v : v * MOST_VERTICES + u);
export const endsOf = (edge: number): [number, number] => [Math.floor(edge / MOST_VERTICES), edge % MOST_VERTICES];

function order(a: Member, b: Member): number {
  return typeof a === "number" && typeof b === "number" ? Number(a > b) - Number(a < b) : compare(a, b);
}

export function setOf(members: readonly Member[]): Members {
  return members.toSorted(order).filter((member, i, sorted) => i === 0 || order(sorted[i - 1], member) !== 0);
}

/** Where the member is in the set, or −1. */
export function indexIn(set: Members, member: Member): number {
  for (let [lo, hi] = [0, set.length]; lo < hi; ) {
    const middle = (lo + hi) >> 1;
    const side = order(member, set[middle]);
    if (side === 0) return middle;
    if (side < 0) hi = middle;
    else lo = middle + 1;
  }
  return -1;
}

/** Pre: they are of one kind, which is not that of an assignment. */
export function isSame(a: Value, b: Value): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((each, i) => isSame(each, b[i]));
  return typeof a === "boolean" ? a === b : order(a as Member, b as Member) === 0;
}
