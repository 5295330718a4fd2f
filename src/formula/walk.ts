import type { Binder, Definition, Node, Variable } from "./tree";

/** The nodes that a binder needs before its variables are bound. */
export function sourcesOf(binder: Binder): Node[] {
  if (binder.kind === "orientations") return [];
  const bounds = binder.kind === "subsets" ? binder.size : binder.kind === "maps" ? binder.values : undefined;
  return bounds ? [binder.set, bounds.lo, bounds.hi] : [binder.set];
}

export const isChoice = ({ kind }: Binder): boolean => kind === "subsets" || kind === "orientations" || kind === "maps";

/** A definition's body is not among them: see `definitionOf`. */
export function childrenOf(node: Node): readonly Node[] {
  if ("operands" in node) return node.operands;
  if ("of" in node) return [node.of];
  if ("left" in node) return [node.left, node.right];
  switch (node.op) {
    case "let":
      return [node.value, node.body];
    case "if":
      return [node.test, node.yes, node.no];
    case "over":
      return [...sourcesOf(node.binder), ...(node.where ? [node.where] : []), node.body];
    case "on":
      return typeof node.graph === "string" ? [node.body] : [node.graph, node.body];
    case "eigenvalue":
      return [node.index];
    default:
      return [];
  }
}

/** The definition that a node calls, or takes as its matrix. */
export function definitionOf(node: Node): Definition | undefined {
  if (node.op === "call") return node.definition;
  return node.op === "eigenvalue" && typeof node.matrix !== "string" ? node.matrix : undefined;
}

/** Each node once, parents first, with those of the definitions that are used. It enters only nodes that `enters` accepts. */
export function nodesOf(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    if (!enters(node)) return;
    for (const child of childrenOf(node)) visit(child);
    const definition = definitionOf(node);
    if (definition) visit(definition.body);
  };
  visit(root);
  return [...seen];
}

/** The vocabulary's names that a formula uses, on any graph, in the order in which they first occur. */
export function namesOf(root: Node): string[] {
  return [...new Set(nodesOf(root).flatMap((node) => (node.op === "name" ? [node.name] : [])))];
}

export const hasChoices = (root: Node): boolean =>
  nodesOf(root).some((node) => node.op === "over" && isChoice(node.binder));

export const hasSubsets = (root: Node): boolean =>
  nodesOf(root).some((node) => node.op === "over" && node.binder.kind === "subsets");

const free = new WeakMap<Node, ReadonlySet<Variable>>();

/** A node that has none has one value on each graph. */
export function freeVariablesOf(node: Node): ReadonlySet<Variable> {
  const known = free.get(node);
  if (known) return known;
  const found = new Set(childrenOf(node).flatMap((child) => [...freeVariablesOf(child)]));
  if (node.op === "variable") found.add(node.variable);
  if (node.op === "let") found.delete(node.variable);
  if (node.op === "over") for (const variable of node.binder.variables) found.delete(variable);
  free.set(node, found);
  return found;
}

/** The names that speak of the graph itself, and not of one that `on` makes. */
export const namesOnGraph = (root: Node): string[] =>
  nodesOf(root, ({ op }) => op !== "on").flatMap((node) => {
    if (node.op === "on" && typeof node.graph !== "string") return namesOnGraph(node.graph);
    return node.op === "name" ? [node.name] : [];
  });

/** The node with each child replaced, or the same object if none changes. */
export function withChildren(node: Node, change: (child: Node) => Node): Node {
  const changed = new Map(childrenOf(node).map((child): [unknown, Node] => [child, change(child)]));
  if ([...changed].every(([before, after]) => before === after)) return node;
  const copy = (part: unknown): unknown => (Array.isArray(part) ? part.map(copy) : (changed.get(part) ?? part));
  const fields = <T extends object>(of: T): T =>
    Object.fromEntries(
      Object.entries(of).map(([key, part]) => [
        key,
        part && ["binder", "size", "values"].includes(key) ? fields(part) : copy(part),
      ]),
    ) as T;
  return fields(node);
}
