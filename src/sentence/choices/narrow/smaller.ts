import type { Node, Variable } from "../../../formula/tree";
import { hasSubsets } from "../../../formula/walk";
import { joined, made, negated, whole } from "./nodes";

/** Has this truth only where the node has it for subsets with at most `room` members in all. */
function within(node: Node, truth: boolean, room: Node): Node {
  const same = (part: Node): Node => within(part, truth, room);
  if (!hasSubsets(node)) return node;
  switch (node.op) {
    case "not":
      return { ...node, of: within(node.of, !truth, room) };
    case "and":
    case "or":
      return { ...node, operands: node.operands.map(same) };
    case "if":
      return { ...node, yes: same(node.yes), no: same(node.no) };
    case "let":
      return { ...node, body: same(node.body) };
    case "call": {
      const variable: Variable = { name: "room", type: "integer" };
      const { name, parameters, body } = node.definition;
      const limited = within(body, truth, made(node, "integer", { op: "variable", variable }));
      return {
        ...node,
        definition: { name, parameters: [...parameters, variable], body: limited },
        operands: [...node.operands, room],
      };
    }
    case "over": {
      if ((node.fold === "any") !== truth) return node;
      if (node.binder.kind !== "subsets") return { ...node, body: same(node.body) };
      const [variable] = node.binder.variables;
      const size = made(node, "integer", { op: "len", of: made(node, variable.type, { op: "variable", variable }) });
      const fits = made(node, "truth", { op: "<=", left: size, right: room });
      const where = node.where ? made(node, "truth", { op: "and", operands: [fits, node.where] }) : fits;
      return { ...node, where, body: within(node.body, truth, joined("sum", [room, negated(size)])) };
    }
    default:
      return node;
  }
}

/** A weaker conclusion, which is false only where the choices that show this one false can be so small. */
export const forChoicesUpTo = (holds: Node, size: number): Node => within(holds, false, whole(holds, size));
