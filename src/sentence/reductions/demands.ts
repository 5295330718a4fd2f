import type { Node } from "../../formula/tree";
import type { Range } from "../../graph/invariants/invariant";
import { type Implication, spansIn } from "../outcomes";
import { truthsOf } from "../ranges/ranges";
import { NO_VALUE, TRUE } from "../ranges/truths";

function conjunctsOf(node: Node, wanted: boolean): Node[] {
  if (node.op === "not") return conjunctsOf(node.of, !wanted);
  if (node.op === "call" && node.operands.length === 0) return conjunctsOf(node.definition.body, wanted);
  if ((node.op === "and" || node.op === "or") && (node.op === "and") === wanted)
    return node.operands.flatMap((each) => conjunctsOf(each, wanted));
  return [wanted ? node : { op: "not", of: node, type: "truth", at: node.at }];
}

/**
 * The formulas that are all true just of the counterexamples. It gives nothing if one may have no value on a graph with so
 * many vertices, since a trend says nothing there.
 */
export function demandsOf({ given, holds, vocabulary }: Implication, vertices: Range): Node[] | undefined {
  const demands = [...conjunctsOf(given, true), ...conjunctsOf(holds, false)];
  const spans = spansIn({ vertices });
  return demands.some((each) => truthsOf(each, vocabulary, spans) & NO_VALUE) ? undefined : demands;
}

export const isTrueWithin = (demand: Node, { vocabulary }: Implication, box: Record<string, Range>): boolean =>
  truthsOf(demand, vocabulary, spansIn(box)) === TRUE;
