import { exact } from "../formula/numbers/exact";
import { point, type Spans } from "../formula/spans";
import type { Invariant, Range } from "../graph/invariants/invariant";
import { INVARIANTS } from "../graph/invariants/table";

/** What is known of a graph: a range for each invariant, by name. */
export type Box = Readonly<Record<string, Range>>;

/** The places at which the range of an irrational invariant may be cut. */
const GRID = 61;

export function wholeRange({ range, mayBeInfinite }: Invariant, vertices: number): Range {
  const [lo, hi] = range(vertices);
  return mayBeInfinite ? [lo > hi ? Infinity : lo, Infinity] : [lo, hi];
}

/** Holds every graph on so many vertices. */
export function wholeBox(vertices: number, invariants: readonly Invariant[] = INVARIANTS): Box {
  return Object.fromEntries(invariants.map((each) => [each.name, wholeRange(each, vertices)]));
}

export function spansOf(box: Box): Spans {
  return (name) => {
    const [lo, hi] = box[name];
    return lo === hi ? point(exact(lo)) : { lo: exact(lo), hi: exact(hi) };
  };
}

/** The values up to k, and the rest. */
export function halves(invariant: Invariant, vertices: number, [lo, hi]: Range, k: number): [Range, Range] {
  const next = invariant.irrational ? k : k >= invariant.range(vertices)[1] ? Infinity : k + 1;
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
  const count = invariant.irrational ? GRID - 1 : Math.min(hi - 1, invariant.range(vertices)[1]) - lo + 1;
  const cut = (steps: number): number => {
    const i = end === 0 ? steps : count - 1 - steps;
    return invariant.irrational ? lo + ((hi - lo) * (i + 1)) / GRID : lo + i;
  };
  let [good, bad] = [-1, count];
  // Most ends do not pass at all, so the shortest half goes first.
  for (let steps = 0; steps > good && steps < bad; steps = Math.floor((good + bad) / 2)) {
    if (passes(halves(invariant, vertices, range, cut(steps))[end])) good = steps;
    else bad = steps;
  }
  return good < 0 ? undefined : cut(good);
}
