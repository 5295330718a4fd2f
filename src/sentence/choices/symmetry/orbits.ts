import { range } from "../../../base/subsets";
import { type Gates, not, TRUE, type Wire } from "../circuit/gates";

type Permutation = readonly number[];

/** A subgroup serves as well, if less sharply, so a stabiliser gets only so many generators. */
const MOST_GENERATORS = 16;
/** So many members are placed. */
const DEPTH = 3;

/** For each point of an orbit, a product of the generators that takes the first point there. */
function orbitOf(first: number, generators: readonly Permutation[]): Map<number, Permutation> {
  const ways = new Map<number, Permutation>([[first, range(generators[0].length)]]);
  for (const [point, way] of ways)
    for (const generator of generators)
      if (!ways.has(generator[point]))
        ways.set(
          generator[point],
          way.map((each) => generator[each]),
        );
  return ways;
}

/** Schreier's generators of those that fix the first point. Later ones come from longer products, and so mix better. */
function stabiliser(orbit: ReadonlyMap<number, Permutation>, generators: readonly Permutation[]): Permutation[] {
  const found = new Map<string, Permutation>();
  for (const [point, way] of [...orbit].reverse())
    for (const generator of generators) {
      if (found.size === MOST_GENERATORS) break;
      const back: number[] = [];
      for (const [from, to] of (orbit.get(generator[point]) as Permutation).entries()) back[to] = from;
      const product = way.map((each) => back[generator[each]]);
      if (product.some((to, from) => to !== from)) found.set(product.join(), product);
    }
  return [...found.values()];
}

/**
 * Of the first orbit of several points that a set meets, it has the first point; and likewise for its other members, under the group that fixes
 * that point. Every set has an image for which this is true. For a set with few members, that leaves far fewer than
 * to compare it with its images does.
 */
export function startsItsOrbits(gates: Gates, members: readonly Wire[], group: readonly Permutation[]): Wire {
  const clauses: Wire[] = [];
  const place = (points: readonly number[], generators: readonly Permutation[], when: Wire, depth: number): void => {
    const left = new Set(points.filter((point) => generators.some((generator) => generator[point] !== point)));
    let isReached = when;
    for (const first of left) {
      const orbit = orbitOf(first, generators);
      gates.meter.spend((orbit.size * members.length) >> 3);
      const rest = [...left].slice(1);
      for (const point of orbit.keys()) {
        if (point !== first) clauses.push(gates.any([not(isReached), not(members[point]), members[first]]));
        left.delete(point);
      }
      if (depth < DEPTH) place(rest, stabiliser(orbit, generators), gates.and(isReached, members[first]), depth + 1);
      isReached = gates.and(isReached, not(members[first]));
    }
  };
  place(range(members.length), group, TRUE, 1);
  return gates.all(clauses);
}
