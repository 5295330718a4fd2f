import { Fault } from "../../base/errors";
import type { Observer } from "./branches";
import { orientThreePaths } from "./endgame";
import { type Forest, GREEN, NONE } from "./forest";
import { isClosed, threePaths, type Walk } from "./walk";

const NO_WALKS: readonly Walk[] = [];

/**
 * `lm:hasnocycle`, whose proof needs "no green-dominated cycle" only to rule out a blocking edge.
 * Pre: the root is unmarked. Post: either every edge at V′ points safely into V′, or nothing has changed and the
 * result is the green-dominated cycle that a blocking edge closes.
 */
export function orientFromRoot(forest: Forest, root: number, observer?: Observer): Walk | undefined {
  const blocking = forest.growFromRoot(root);
  if (blocking === NONE) {
    forest.orient();
    // A vertex with no edge left is the base case of the induction, and no branch.
    if (forest.size > 1) observer?.("tree", forest, NO_WALKS);
    return undefined;
  }
  const cycle = forest.walkThrough(blocking);
  observer?.(forest.colour[blocking] === GREEN ? "green-blocking-edge" : "red-blocking-edge", forest, [cycle]);
  forest.unmark();
  return cycle;
}

/**
 * `lm:hascycle`. Pre: the cycle is green-dominated and unmarked, and the whole graph meets the hypotheses.
 * Post: every edge at V′ points safely into V′, where V′ is the forest or else all that was left of the graph.
 */
export function orientFromCycle(forest: Forest, cycle: Walk, observer?: Observer): void {
  const blocking = forest.growFromCycle(cycle);
  if (blocking === NONE) {
    forest.orient();
    observer?.("cycle-and-forest", forest, [cycle]);
    return;
  }
  const path = forest.walkThrough(blocking);
  if (isClosed(path)) throw new Fault("the construction met two green-dominated cycles with no edge in common");
  orientThreePaths(forest, threePaths(cycle, path), observer);
}
