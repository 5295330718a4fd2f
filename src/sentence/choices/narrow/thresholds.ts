import type { Node, NodeOf, Variable } from "../../../formula/tree";
import { freeVariablesOf, hasChoices } from "../../../formula/walk";
import { type Certainties, infinity, isFraction, made, negated } from "./nodes";
import { quickTermOf, tryingFirst } from "./palettes";

type Over = NodeOf<"over">;

function extremeIn(node: Node): Over | undefined {
  if (node.op === "call" && node.operands.length === 0) return extremeIn(node.definition.body);
  return node.op === "over" && (node.fold === "min" || node.fold === "max") && hasChoices(node) ? node : undefined;
}

/**
 * Makes `max(… for S in …) >= k` the question whether any choice reaches k, which the first that does settles. `finish` is
 * given each node that is made, and may take it to have a value: if k has none, then no comparison settles the search, and
 * the one for an empty range leaves the whole without a value.
 */
export function asSearch(node: NodeOf<"<" | "<=" | "==">, known: Certainties, finish: (node: Node) => Node): Node {
  const isOnRight = extremeIn(node.right) !== undefined;
  const [side, stated] = isOnRight ? [node.right, node.left] : [node.left, node.right];
  const extreme = extremeIn(side);
  if (!extreme || !isFraction(side) || !known.hasValue(side)) return node;
  if (node.op === "==") {
    if (!quickTermOf(extreme) || hasChoices(stated)) return node;
    const atMost = (left: Node, right: Node): Node => asSearch({ ...node, op: "<=", left, right }, known, finish);
    return made(node, "truth", { op: "and", operands: [atMost(side, stated), atMost(stated, side)] });
  }
  // A whole number is at least x if it is at least ⌈x⌉. A logarithm is left alone, since it may be too close to round.
  const isRounded = side.type === "integer" && (stated.type === "rational" || stated.type === "algebraic");
  const rounding = isOnRight === (node.op === "<=") ? "ceil" : "floor";
  const other = isRounded ? finish(made(stated, "integer", { op: rounding, of: stated })) : stated;
  // Only whole numbers pass from the loops to the clauses, so a fraction is worked out within.
  const isShared = other.type === "integer" && other.op !== "number";
  if (!isShared && (freeVariablesOf(other).size > 0 || hasChoices(other))) return node;
  const variable: Variable = { name: "bound", type: other.type };
  const bound = isShared ? finish(made(other, other.type, { op: "variable", variable })) : other;

  const fold = isOnRight === (extreme.fold === "max") ? "any" : "all";
  const compared = (term: Node): Node =>
    finish(made(node, "truth", { op: node.op, left: isOnRight ? bound : term, right: isOnRight ? term : bound }));
  const searching = (over: Over): Node => {
    const { body } = over;
    const isLast = body.op !== "over" || body.fold !== over.fold;
    const search: Over = { ...over, type: "truth", fold, body: isLast ? compared(body) : searching(body) };
    const term = quickTermOf(over);
    return finish(term ? tryingFirst(compared(term), search, over.fold) : search);
  };
  const ofNothing = compared(extreme.fold === "min" ? infinity(node) : negated(infinity(node)));
  const body = made(node, "truth", { op: fold === "any" ? "or" : "and", operands: [ofNothing, searching(extreme)] });
  return isShared ? made(node, "truth", { op: "let", variable, value: other, body }) : body;
}
