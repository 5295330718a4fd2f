import { range } from "../../base/subsets";
import type { Invariant, Range } from "../../graph/invariants/invariant";
import type { Box } from "../../sentence/box";
import type { Bounded } from "../../sentence/limits";

function valuesIn(invariant: Invariant, vertices: number, [lo, hi]: Range): number[] {
  const finite = range(Math.min(hi, invariant.range(vertices)[1]) - lo + 1, lo);
  return hi === Infinity ? [...finite, hi] : finite;
}

/**
 * A box around `known` in which no graph has a wanted outcome, and no range can grow; or nothing, if ranges do not show that
 * even of `known`. The dearest invariants grow first, as they may drop out. Pre: `known` meets the limits.
 */
export function widened(sentence: Bounded, wanted: number, known: Box, limits: Box): Box | undefined {
  const box: Record<string, Range> = { ...limits };
  const isBarren = (name: string, tried: Range): boolean =>
    (sentence.outcomes({ ...box, [name]: tried }) & wanted) === 0;
  for (const { name } of sentence.invariants)
    box[name] = [Math.max(known[name][0], limits[name][0]), Math.min(known[name][1], limits[name][1])];
  if (sentence.outcomes(box) & wanted) return undefined;

  for (const invariant of sentence.invariants.toSorted((a, b) => b.cost - a.cost)) {
    const { name } = invariant;
    const values = valuesIn(invariant, limits.vertices[0], limits[name]);
    for (const end of [0, 1]) {
      const [lo, hi] = box[name];
      const wider: Range[] =
        end === 0
          ? values.flatMap((k): Range[] => (k < lo ? [[k, hi]] : [])).reverse()
          : values.flatMap((k): Range[] => (k > hi ? [[lo, k]] : []));
      for (let [good, bad] = [-1, wider.length]; bad - good > 1; ) {
        const middle = (good + bad) >> 1;
        if (isBarren(name, wider[middle])) [good, box[name]] = [middle, wider[middle]];
        else bad = middle;
      }
    }
  }
  return box;
}
