// Annealing over sets. A set that was hard to store is taken to be near one that cannot be.

import { randomSubset } from "../../../base/subsets";
import type { SeededRandom } from "../../../engines/anneal/random";
import { type Shape, setCount } from "./sets";
import type { QueryTable } from "./table";

/** How hard a set is to store, which depends on the order of its members; nothing, if it fails. */
type Effort = (set: readonly number[]) => number | undefined;

/** The effort of one hunt, which takes a fraction of a second; and the most for each set, where the sets are few. */
const BUDGET = { ofHunt: 1_000_000, ofSet: 100 };
/** Short runs from many starts find more than long ones. */
const STEPS_OF_RUN = 1000;
/** On the logarithm of the effort: a run takes a loss of this share about one time in three. */
const TEMPERATURE = 0.02;
const MOST_HOPS = 4;
/** One move in so many goes anywhere. */
const LEAP = 8;
/** Subsets of a storable set need not be storable, so one run in so many takes a smaller size. */
const SMALLER = 4;
/** What a member costs each step, in the units of effort. */
const MEMBER_COST = 4;

/** By element, the cells that its query may read. */
function cellsOf({ trees, readers }: QueryTable): number[][] {
  const cells: number[][] = trees.map(() => []);
  for (const [cell, elements] of readers.entries()) for (const element of elements) cells[element].push(cell);
  return cells;
}

/** Leaves out each member that the failure does not need. */
function shrunk(effortOf: Effort, set: readonly number[]): readonly number[] {
  let least = set;
  for (const spare of set) {
    const rest = least.filter((element) => element !== spare);
    if (effortOf(rest) === undefined) least = rest;
  }
  return least.length < set.length ? shrunk(effortOf, least) : set;
}

/** Work is counted in effort and never in seconds, so that a seed gives the same on every machine. */
export function hunt(
  table: QueryTable,
  shape: Shape,
  effortOf: Effort,
  random: SeededRandom,
): readonly number[] | undefined {
  const { universe, maxSize } = shape;
  const cells = cellsOf(table);
  /** Members get in each other's way through queries that share a bit. */
  const near = (member: number): number => {
    let element = member;
    for (let hops = 1 + random.below(MOST_HOPS); hops > 0 && cells[element].length > 0; hops--) {
      element = random.among(table.readers[random.among(cells[element])]);
    }
    return element;
  };
  // The others keep their places, so that the solver goes much the same way and the effort changes little.
  const moved = (set: readonly number[]): number[] | undefined => {
    const element = random.below(LEAP) === 0 ? random.below(universe) : near(random.among(set));
    return set.includes(element) ? undefined : set.with(random.below(set.length), element);
  };
  for (let left = Math.min(BUDGET.ofHunt, BUDGET.ofSet * setCount(shape)); left > 0; ) {
    const size = random.below(SMALLER) === 0 ? random.below(maxSize + 1) : maxSize;
    let [set, height] = [randomSubset(universe, size, (bound) => random.below(bound)), -Infinity];
    for (let step = 0; step < (size === 0 ? 1 : STEPS_OF_RUN) && left > 0; step++) {
      left -= MEMBER_COST * (size + 1);
      const next = step === 0 ? set : moved(set);
      if (!next) continue;
      const effort = effortOf(next);
      if (effort === undefined) return shrunk(effortOf, next);
      left -= effort;
      const reached = Math.log(1 + effort);
      if (reached >= height + TEMPERATURE * Math.log(random.fraction())) [set, height] = [next, reached];
    }
  }
  return undefined;
}
