// Annealing over sets. A set that was hard to store is taken to be near one that cannot be.

import { randomSubset } from "../../../base/subsets";
import type { Chance } from "../../../engines/anneal/chance";
import type { Shape } from "./sets";
import type { Flaw } from "./storers";
import type { QueryTable } from "./table";

export interface Judge {
  /** Pre: the set is ascending. */
  store(set: readonly number[]): Flaw | undefined;
  readonly effort: number;
}

/** Short runs from many starts find more than long ones. */
const STEPS_OF_RUN = 2000;
/** On the logarithm of the effort: a run takes a loss of this share about one time in three. */
const TEMPERATURES = [0.02, 0.05];
const MOST_HOPS = 3;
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
function shrunk(judge: Judge, flaw: Flaw): Flaw {
  for (const spare of flaw.set) {
    const smaller = judge.store(flaw.set.filter((element) => element !== spare));
    if (smaller) return shrunk(judge, smaller);
  }
  return flaw;
}

/** Work is counted in effort and never in seconds, so that a seed gives the same on every machine. */
export function hunt(table: QueryTable, shape: Shape, judge: Judge, chance: Chance, budget: number): Flaw | undefined {
  const { universe, maxSize } = shape;
  const cells = cellsOf(table);
  /** Members get in each other's way through queries that share a bit. */
  const near = (member: number): number => {
    let element = member;
    for (let hops = 1 + chance.below(MOST_HOPS); hops > 0 && cells[element].length > 0; hops--) {
      element = chance.among(table.readers[chance.among(cells[element])]);
    }
    return element;
  };
  const moved = (set: readonly number[]): number[] | undefined => {
    const element = chance.below(LEAP) === 0 ? chance.below(universe) : near(chance.among(set));
    return set.includes(element) ? undefined : set.with(chance.below(set.length), element).sort((x, y) => x - y);
  };
  for (let left = budget; left > 0; ) {
    const size = chance.below(SMALLER) === 0 ? chance.below(maxSize + 1) : maxSize;
    const temperature = chance.among(TEMPERATURES);
    let [set, height] = [randomSubset(universe, size, (bound) => chance.below(bound)), -Infinity];
    for (let step = 0; step < (size === 0 ? 1 : STEPS_OF_RUN) && left > 0; step++) {
      left -= MEMBER_COST * (size + 1);
      const next = step === 0 ? set : moved(set);
      if (!next) continue;
      const flaw = judge.store(next);
      if (flaw) return shrunk(judge, flaw);
      left -= judge.effort;
      const reached = Math.log(1 + judge.effort);
      if (reached >= height + temperature * Math.log(chance.fraction())) [set, height] = [next, reached];
    }
  }
  return undefined;
}
