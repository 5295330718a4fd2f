import { rational } from "../../../formula/numbers/rational";
import type { Node, Shape, Type } from "../../../formula/tree";

/** What is certain of a node, on every graph and for all values of its variables that matter. */
export interface Certainties {
  hasValue(node: Node): boolean;
  isFinite(node: Node): boolean;
}

/** A new node, which messages place where the first one is. */
export const made = ({ at }: Node, type: Type, shape: Shape): Node => ({ ...shape, type, at });
export const whole = (like: Node, value: number): Node =>
  made(like, "integer", { op: "number", value: rational(value) });
export const infinity = (like: Node): Node => made(like, "integer", { op: "infinity" });
export const negated = (of: Node): Node => made(of, of.type, { op: "negate", of });
export const isFraction = ({ type }: Node): boolean => type === "integer" || type === "rational";

/** A sum, a least or a greatest of integers and rationals. Pre: there is an operand. */
export function joined(op: "sum" | "min" | "max", operands: readonly Node[]): Node {
  const type = operands.every((each) => each.type === "integer") ? "integer" : "rational";
  return operands.length === 1 ? operands[0] : made(operands[0], type, { op, operands });
}
