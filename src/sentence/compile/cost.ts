import type { Node } from "../../formula/tree";
import { childrenOf, definitionOf, isChoice } from "../../formula/walk";
import type { Vocabulary } from "../../graph/invariants/vocabulary";

const ROUNDS = 10;
const CHOICES = 1000;
const OWN: Partial<Record<Node["op"], number>> = { on: 100, pattern: 200, eigenvalue: 1000 };

/** About the nanoseconds that a node takes on a graph of ten vertices. It only orders the work. */
export function costOf(node: Node, vocabulary: Vocabulary, known = new Map<Node, number>()): number {
  if (node.op === "name") return vocabulary.named(node.name).cost;
  if (!known.has(node)) {
    const parts = [...childrenOf(node), definitionOf(node)?.body ?? []].flat();
    const once = parts.reduce((sum, part) => sum + costOf(part, vocabulary, known), OWN[node.op] ?? 1);
    known.set(node, node.op === "over" ? once * (isChoice(node.binder) ? CHOICES : ROUNDS) : once);
  }
  return known.get(node) as number;
}
