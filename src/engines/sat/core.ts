import type { Range } from "../../graph/invariants/invariant";
import { type Box, wholeRange } from "../../sentence/box";
import { FAILS, type Sentence } from "../../sentence/sentence";
import { skeletonOf } from "./skeleton";

/**
 * A degree that every vertex with an edge has, in each counterexample with the fewest edges; or 0. It comes from a lower bound,
 * such as that on the chromatic number, which vertices of less degree do not help to meet. Deleting their edges then leaves a
 * counterexample, provided that the sentence fails wherever deleting edges can take the other invariants.
 */
export function coreDegree(sentence: Sentence, within: Box): number {
  const skeleton = skeletonOf(sentence, FAILS, within);
  const { limits } = skeleton;
  const [vertices] = limits.vertices;
  const afterDeletion = skeleton.invariants.map((invariant): [string, Range] => {
    const [[lo, hi], [least, most]] = [limits[invariant.name], wholeRange(invariant, vertices)];
    const { withEdge } = invariant;
    return [invariant.name, [withEdge === "falls" ? lo : least, withEdge === "rises" ? hi : most]];
  });
  const degrees = skeleton.invariants.map(({ name, clauses }) => {
    const kept = { ...Object.fromEntries(afterDeletion), [name]: limits[name] };
    return clauses?.neededDegree && skeleton.outcomes(kept) === FAILS ? clauses.neededDegree(limits[name][0]) : 0;
  });
  return Math.max(0, ...degrees);
}
