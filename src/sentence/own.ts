// What a sentence does for a user's own invariants, which `verify` has no definitions of.
import { exact } from "../formula/numbers/exact";
import type { Node } from "../formula/tree";
import { nodesOf } from "../formula/walk";
import { Graph } from "../graph/graph";
import { Subject } from "../graph/invariants/subject";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import { point } from "../verify/sentence/spans";
import type { Given } from "../verify/sentence/world";
import { namesInOrder } from "./names";

/** A graph that `on` makes may have no vertex, and no value is made up for it. */
export function expectValuesOnNothing(formulas: readonly Node[], vocabulary: Vocabulary): void {
  if (!vocabulary.invariants.some(({ own }) => own)) return;
  const mayEmpty = (node: Node): boolean =>
    node.op === "on" &&
    (node.graph === "lineGraph" || (node.graph !== "complement" && node.graph.type !== "set of edge"));
  const bodies = formulas
    .flatMap((formula) => nodesOf(formula).filter(mayEmpty))
    .map((on) => (on as { body: Node }).body);
  for (const name of namesInOrder(bodies)) vocabulary.named(name).own?.(Graph.fromEnds(0, []));
}

export const ownValuesIn =
  (vocabulary: Vocabulary): Given =>
  (name, { vertices, edges }) => {
    const { own, value } = vocabulary.named(name);
    if (!own) return undefined;
    const graph = Graph.fromEnds(vertices.length, edges.flat());
    return point(exact(vertices.length === 0 ? own(graph) : value(Subject.of(graph))));
  };
