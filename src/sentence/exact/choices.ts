import { subsets } from "../../base/subsets";
import { compare, type Exact, ONE, operate } from "../../formula/numbers/exact";
import type { Graph } from "../../graph/graph";
import { type Assignment, edgeOf, endsOf, type Member, type Members } from "./values";

/** Smallest first. */
export function* subsetsOf(set: Members, least: number, most: number): Generator<Members> {
  for (let size = Math.max(0, least); size <= Math.min(set.length, most); size++)
    for (const chosen of subsets(set.length, size)) yield chosen.map((i) => set[i]);
}

/** Pre: both are finite. */
export function* integers(lo: Exact, hi: Exact): Generator<Exact> {
  for (let value = lo; compare(value, hi) <= 0; value = operate("+", value, ONE) as Exact) yield value;
}

/** Every way to give each key one of its options. */
export function* assignments(
  keys: readonly number[],
  options: (key: number) => Iterable<Member>,
): Generator<Assignment> {
  const chosen = new Map<number, Member>();
  const open: Iterator<Member>[] = [];
  do {
    if (open.length === keys.length) yield new Map(chosen);
    else open.push(options(keys[open.length])[Symbol.iterator]());
    for (; open.length > 0; open.pop()) {
      const next = open[open.length - 1].next();
      if (next.done) continue;
      chosen.set(keys[open.length - 1], next.value);
      break;
    }
  } while (open.length > 0);
}

/** The neighbours that v points at, or else those that point at v. */
export function neighboursAlong(graph: Graph, heads: Assignment, v: number, outwards: boolean): number[] {
  return graph.neighbours(v).filter((w) => (heads.get(edgeOf(v, w)) === w) === outwards);
}

/** Takes away the arcs that leave a vertex which none enters, while it can. */
export function isAcyclic(heads: Assignment, within: Members): boolean {
  const inside = new Set(within);
  let arcs = [...heads].filter(([edge]) => endsOf(edge).every((end) => inside.has(end)));
  for (let count = -1; arcs.length !== count; ) {
    const entered = new Set(arcs.map(([, head]) => head));
    count = arcs.length;
    arcs = arcs.filter(([edge]) => endsOf(edge).every((end) => entered.has(end)));
  }
  return arcs.length === 0;
}
