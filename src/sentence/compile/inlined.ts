import type { Node } from "../../formula/tree";
import { childrenOf, withChildren } from "../../formula/walk";

/** Each has no value if an operand has none, just as a call. */
const RENAMED = new Set(["eigenvalue", "degree", "N", "distance", "adjacent"]);

const known = new WeakMap<Node, Node>();

/** A call of a definition that only renames, such as `d(v) = degree(v)`, is what it stands for. That is always one node. */
export function inlined(node: Node): Node {
  if (node.op !== "call" || !RENAMED.has(node.definition.body.op)) return node;
  const { body, parameters } = node.definition;
  const children = childrenOf(body);
  const isParameter = (child: Node, i: number): boolean => child.op === "variable" && child.variable === parameters[i];
  if (children.length !== parameters.length || !children.every(isParameter)) return node;
  if (!known.has(node))
    known.set(
      node,
      withChildren(body, (child) => node.operands[children.indexOf(child)]),
    );
  return known.get(node) as Node;
}
