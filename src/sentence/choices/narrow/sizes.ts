import type { Node, NodeOf, Variable } from "../../../formula/tree";
import { freeVariablesOf } from "../../../formula/walk";
import { type Certainties, infinity, isFraction, joined, made, negated, whole } from "./nodes";

type Over = NodeOf<"over">;

/** The sum of `less` is at most that of `more`. */
interface Inequality {
  readonly less: readonly Node[];
  readonly more: readonly Node[];
  readonly isStrict: boolean;
}

/** Inequalities that hold wherever the node has this truth. */
function impliedBy(node: Node, truth: boolean, lets: ReadonlyMap<Variable, Node> = new Map()): Inequality[] {
  const termsOf = (side: Node): Node[] => {
    const value = (side.op === "variable" && lets.get(side.variable)) || side;
    return value.op === "sum" ? value.operands.flatMap(termsOf) : [value];
  };
  const inequality = (less: Node, more: Node, isStrict: boolean): Inequality => ({
    less: termsOf(less),
    more: termsOf(more),
    isStrict,
  });
  switch (node.op) {
    case "not":
      return impliedBy(node.of, !truth, lets);
    case "let":
      return impliedBy(node.body, truth, new Map([...lets, [node.variable, node.value]]));
    case "and":
    case "or":
      return truth === (node.op === "and") ? node.operands.flatMap((each) => impliedBy(each, truth, lets)) : [];
    case "==":
      return truth ? [inequality(node.left, node.right, false), inequality(node.right, node.left, false)] : [];
    case "<":
    case "<=":
      return [
        truth
          ? inequality(node.left, node.right, node.op === "<")
          : inequality(node.right, node.left, node.op === "<="),
      ];
    default:
      return [];
  }
}

/** Inequalities without which a term adds nothing to the fold. */
function neededBy({ where, body, fold }: Over, isDeep: boolean): Inequality[] {
  const own = where ? impliedBy(where, true) : [];
  if (!isDeep) return own;
  if (body.op === "over" && body.fold === fold) return [...own, ...neededBy(body, true)];
  return fold === "all" || fold === "any" ? [...own, ...impliedBy(body, fold === "any")] : own;
}

/** The bound that an inequality puts on the size of the set, in terms that are known before it is chosen. */
function boundFrom(
  node: Over,
  { less, more, isStrict }: Inequality,
  known: Certainties,
): ["lo" | "hi", Node] | undefined {
  const isSize = (term: Node): boolean =>
    term.op === "len" && term.of.op === "variable" && term.of.variable === node.binder.variables[0];
  const isOuter = (term: Node): boolean => [...freeVariablesOf(term)].every((each) => freeVariablesOf(node).has(each));
  const isUpper = less.some(isSize);
  const [near, far] = isUpper ? [less, more] : [more, less];
  if (!near.some(isSize)) return undefined;
  // The size of a later choice is at least 0.
  const beside = near
    .toSpliced(near.findIndex(isSize), 1)
    .filter((term) => isOuter(term) || !isUpper || term.op !== "len" || !known.hasValue(term));
  const terms = [...far, ...beside];
  if (!terms.every((term) => isOuter(term) && isFraction(term) && known.hasValue(term))) return undefined;
  if (!beside.every(known.isFinite) || far.filter((term) => !known.isFinite(term)).length > 1) return undefined;
  const limit = joined("sum", [...far, ...beside.map(negated)]);
  const rounded =
    limit.type === "integer"
      ? limit
      : made(limit, "integer", { op: isUpper === isStrict ? "ceil" : "floor", of: limit });
  return [isUpper ? "hi" : "lo", isStrict ? joined("sum", [rounded, whole(limit, isUpper ? -1 : 1)]) : rounded];
}

/** Makes `if len(S) <= k`, and its like, a limit on the subsets that are listed. The condition itself stays. */
export function withSizes(node: Over, known: Certainties): Node {
  const { binder } = node;
  if (binder.kind !== "subsets") return node;
  // Beyond its own filter, a term that is left out might be the one with no value.
  const bounds = neededBy(node, known.hasValue(node)).map((each) => boundFrom(node, each, known));
  const [los, his] = (["lo", "hi"] as const).map((end) => [
    ...(binder.size ? [binder.size[end]] : []),
    ...bounds.flatMap((bound) => (bound?.[0] === end ? [bound[1]] : [])),
  ]);
  if (bounds.every((bound) => !bound)) return node;
  const size = {
    lo: los.length > 0 ? joined("max", los) : whole(node, 0),
    hi: his.length > 0 ? joined("min", his) : infinity(node),
  };
  return { ...node, binder: { ...binder, size } };
}
