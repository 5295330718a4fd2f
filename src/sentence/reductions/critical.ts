import { namesOf, nodesOf } from "../../formula/walk";
import type { Invariant, Range } from "../../graph/invariants/invariant";
import { Vocabulary } from "../../graph/invariants/vocabulary";
import type { Box } from "../box";
import { Monotony } from "../monotony/monotony";
import { RISES } from "../monotony/trend";
import { conjunction, type Sentence } from "../sentence";
import { demandsOf, isTrueWithin } from "./demands";

/** A lower least degree is not worth settling the smaller sizes for. */
const WORTH_IT = 2;
const STAYS = { falls: 0, rises: 0 };

/**
 * The least degree of each counterexample within the limits, if no smaller graph is one; or 0. Such a graph is also connected.
 *
 * Take a least induced subgraph that has the same value of some invariant, such as the chromatic number. If each demand survives
 * the deletion of vertices while that value stays, or is true of such a subgraph anyway, then it is a counterexample too. So it
 * is the whole graph.
 */
export function criticalDegree(sentence: Sentence, limits: Box): number {
  const [vertices] = limits.vertices;
  const degreeOf = (invariant: Invariant): number => {
    const degree = invariant.criticalDegree?.(limits[invariant.name]) ?? 0;
    const demands = degree >= WORTH_IT ? demandsOf(sentence, [1, vertices]) : undefined;
    if (!demands) return 0;
    const root = conjunction(demands);
    // On another graph that the sentence makes, the value need not stay.
    if (nodesOf(root).some((node) => node.op === "on" && namesOf(node).includes(invariant.name))) return 0;
    const pinned = sentence.vocabulary.invariants.map((each) =>
      each === invariant ? { ...each, onDeletion: STAYS } : each,
    );
    const monotony = new Monotony(root, "vertex", new Vocabulary(pinned), vertices);
    const critical: Record<string, Range> = {
      vertices: [1, vertices],
      connected: [1, 1],
      minDegree: [degree, Math.max(degree, vertices)],
    };
    return demands.every((each) => (monotony.of(each) & RISES) === 0 || isTrueWithin(each, sentence, critical))
      ? degree
      : 0;
  };
  return Math.max(0, ...sentence.invariants.map(degreeOf));
}
