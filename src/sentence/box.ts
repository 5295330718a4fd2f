import type { Invariant, Range } from "../graph/invariants/invariant";
import { STANDARD } from "../graph/invariants/table";
import { wholeRange } from "./ranges/known";

/** What is known of a graph: a range for each invariant, by name. */
export type Box = Readonly<Record<string, Range>>;

export { wholeRange };

/** Holds every graph on so many vertices. */
export function wholeBox(vertices: number, invariants: readonly Invariant[] = STANDARD.invariants): Box {
  return Object.fromEntries(invariants.map((each) => [each.name, wholeRange(each, vertices)]));
}

/** The values up to k, and the rest. */
export function halves(invariant: Invariant, vertices: number, [lo, hi]: Range, k: number): [Range, Range] {
  const next = invariant.domain.above(k, invariant.range(vertices)[1]);
  return [
    [lo, k],
    [next, hi],
  ];
}

/**
 * The cut that leaves the longest half at this end (0 is the low one) which passes, if any does.
 * Pre: a part of a range that passes passes too.
 */
export function longestEnd(
  invariant: Invariant,
  vertices: number,
  range: Range,
  end: 0 | 1,
  passes: (half: Range) => boolean,
): number | undefined {
  const [lo, hi] = range;
  if (lo === hi) return undefined;
  const { count, at } = invariant.domain.cuts(range, invariant.range(vertices)[1]);
  const cut = (steps: number): number => at(end === 0 ? steps : count - 1 - steps);
  let [good, bad] = [-1, count];
  // Most ends do not pass at all, so the shortest half goes first.
  for (let steps = 0; steps > good && steps < bad; steps = Math.floor((good + bad) / 2)) {
    if (passes(halves(invariant, vertices, range, cut(steps))[end])) good = steps;
    else bad = steps;
  }
  return good < 0 ? undefined : cut(good);
}
