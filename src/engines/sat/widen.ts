import { Fault } from "../../base/errors";
import { range } from "../../base/subsets";
import type { Invariant, Range } from "../../graph/invariants/invariant";
import type { Box } from "../../sentence/box";
import type { Sentence } from "../../sentence/sentence";

function valuesIn(invariant: Invariant, vertices: number, [lo, hi]: Range): number[] {
  const finite = range(Math.min(hi, invariant.range(vertices)[1]) - lo + 1, lo);
  return hi === Infinity ? [...finite, hi] : finite;
}

/**
 * Pre: no graph in the box `known` has a wanted outcome, and it meets the limits.
 * Post: the same holds of the result, which no range can grow in. The dearest invariants grow first, as they may drop out.
 */
export function widened(sentence: Sentence, wanted: number, known: Box, limits: Box): Box {
  const box: Record<string, Range> = { ...limits };
  const isBarren = (name: string, tried: Range): boolean =>
    (sentence.outcomes({ ...box, [name]: tried }) & wanted) === 0;
  for (const { name } of sentence.invariants)
    box[name] = [Math.max(known[name][0], limits[name][0]), Math.min(known[name][1], limits[name][1])];
  if (sentence.outcomes(box) & wanted) throw new Fault("the ranges of a candidate do not rule it out");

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
