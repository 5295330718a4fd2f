// Numbers such as `min(k for k in 1..n if any(… for f in maps(V, 1..k)))`, where each term is quick to find, but takes a
// search to earn. To compare one with a bound, few of those searches are needed.
import type { Fold, Node, NodeOf, Variable } from "../../../formula/tree";
import { hasChoices, isChoice } from "../../../formula/walk";
import { joined, made, negated } from "./nodes";

type Over = NodeOf<"over">;

/** The term, if it is known before the choices that decide whether it counts. */
export function quickTermOf(over: Over): Node | undefined {
  const { binder, where, body, fold } = over;
  if (isChoice(binder)) return undefined;
  let term = body;
  while (term.op === "over" && term.fold === fold) term = term.body;
  if (term === body) return where && hasChoices(where) && !hasChoices(body) ? body : undefined;
  return hasChoices(body) && term.op === "variable" && term.variable === binder.variables[0] ? term : undefined;
}

/** The same terms, but from the top of a range down. */
function downwards(over: Over & { readonly where: Node }): Over {
  const { binder, where, body } = over;
  if (binder.kind !== "members" || binder.set.op !== "range") return over;
  const { left, right } = binder.set;
  const [variable] = binder.variables;
  const mirror: Variable = { ...variable };
  const value = joined("sum", [left, right, negated(made(left, "integer", { op: "variable", variable: mirror }))]);
  const within = (part: Node): Node => made(part, part.type, { op: "let", variable, value, body: part });
  return { ...over, binder: { ...binder, variables: [mirror] }, where: within(where), body: within(body) };
}

/**
 * Leaves out each term whose comparison could not settle the search. Of the rest, the one nearest to the bound comes first,
 * since it is the likeliest to be earned. Pre: the search has a value.
 */
export function tryingFirst(comparison: Node, search: Over, extreme: Fold): Over {
  const settles = search.fold === "any" ? comparison : made(comparison, "truth", { op: "not", of: comparison });
  const where = search.where ? made(settles, "truth", { op: "and", operands: [settles, search.where] }) : settles;
  return extreme === "min" ? downwards({ ...search, where }) : { ...search, where };
}
