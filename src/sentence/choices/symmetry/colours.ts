import type { Node, NodeOf, Variable } from "../../../formula/tree";
import { childrenOf, freeVariablesOf } from "../../../formula/walk";
import { FALSE, type Gates, not, TRUE, type Wire } from "../circuit/gates";
import { equals, valuesOf } from "../symbolic/ladder";
import type { Mapping } from "../symbolic/values";

/** Whether a node does nothing with a map but ask if two of its values are equal. */
function onlyCompares(node: Node, map: Variable): boolean {
  if (!freeVariablesOf(node).has(map)) return true;
  const isMap = (each: Node): boolean => each.op === "variable" && each.variable === map;
  const isColour = (each: Node): boolean => each.op === "apply" && isMap(each.left) && onlyCompares(each.right, map);
  if (node.op === "==" && isColour(node.left) && isColour(node.right)) return true;
  if (node.op !== "call") return !isMap(node) && childrenOf(node).every((child) => onlyCompares(child, map));
  const { body, parameters } = node.definition;
  const passed = parameters.filter((_, i) => isMap(node.operands[i]));
  return (
    passed.every((parameter) => onlyCompares(body, parameter)) &&
    node.operands.every((each) => isMap(each) || onlyCompares(each, map))
  );
}

/** Whether a comprehension ranges over maps whose values may be renamed, as colours may. */
export function isColouring({ binder, where, body }: NodeOf<"over">): boolean {
  if (binder.kind !== "maps" || binder.values.lo.op !== "number") return false;
  return [body, ...(where ? [where] : [])].every((node) => onlyCompares(node, binder.variables[0]));
}

/** A colour is used only after the one before it, which leaves one of each k! colourings. Pre: the least colour is fixed. */
export function colourOrder(gates: Gates, { domain, values }: Mapping): Wire {
  if (values.length === 0) return TRUE;
  const colours = valuesOf(values[0]);
  const isUsed = colours.map(() => FALSE);
  const clauses: Wire[] = [];
  values.forEach((value, i) => {
    for (let c = Math.min(i + 1, colours.length) - 1; c >= 0; c--) {
      const takes = gates.and(domain.wires[i], equals(value, colours[c]));
      if (c > 0) clauses.push(gates.or(not(takes), isUsed[c - 1]));
      isUsed[c] = gates.or(isUsed[c], takes);
    }
    for (const colour of colours.slice(i + 1)) clauses.push(not(gates.and(domain.wires[i], equals(value, colour))));
  });
  return gates.all(clauses);
}
