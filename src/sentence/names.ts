import type { Node, Variable } from "../formula/tree";
import { childrenOf, definitionOf, nodesOf } from "../formula/walk";

/**
 * The invariants that some formulas name, in the order in which they first occur, with the middle of `a < b < c` after a.
 * The variables for SAT are numbered in this order, and the shares that checkpoints refer to depend on it.
 */
export function namesInOrder(roots: readonly Node[]): string[] {
  const [seen, names, shared] = [new Set<Node>(), new Set<string>(), new Map<Variable, Node>()];
  const visit = (node: Node | undefined): void => {
    if (!node || seen.has(node)) return;
    seen.add(node);
    if (node.op === "name") names.add(node.name);
    if (node.op === "variable") visit(shared.get(node.variable));
    if (node.op === "let") shared.set(node.variable, node.value);
    for (const child of node.op === "let" ? [node.body, node.value] : childrenOf(node)) visit(child);
    visit(definitionOf(node)?.body);
  };
  for (const root of roots) visit(root);
  return [...names];
}

const isAboutParts = ({ op, type }: Node): boolean =>
  op === "on" || op === "over" || op === "pattern" || op === "eigenvalue" || type.startsWith("set of ");

/** Whether a formula is arithmetic and logic on named invariants, so that their values settle it. */
export const isPlain = (formula: Node): boolean => !nodesOf(formula).some(isAboutParts);
