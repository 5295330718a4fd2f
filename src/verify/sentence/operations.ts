import { sign } from "../../formula/numbers/exact";
import type { Node } from "../../formula/tree";
import { integersFrom } from "./binders";
import { binary, compares, exactly, point, type Span, unary } from "./spans";
import {
  type Edge,
  edgeOf,
  endsOf,
  has,
  integer,
  isSame,
  type Mapping,
  type Member,
  type Orientation,
  union,
  type Value,
} from "./values";
import type { World } from "./world";

/** A node that needs the value of each operand, and nothing else but the graph. */
export type Operation = Exclude<
  Node,
  { op: "variable" | "call" | "let" | "if" | "over" | "and" | "or" | "on" | "eigenvalue" }
>;

export const combine = (op: "sum" | "product" | "min" | "max", [first, ...rest]: readonly Span[]): Span | undefined =>
  rest.reduce<Span | undefined>((a, b) => a && binary(op === "sum" ? "+" : op === "product" ? "*" : op, a, b), first);

const pointedAt = (heads: Orientation, v: number, world: World): number[] =>
  world.neighbours(v).filter((w) => heads.get(edgeOf(v, w)) === w);

/** There is no directed cycle if sinks can be deleted until nothing is left. */
function isAcyclic(heads: Orientation, within: readonly number[], world: World): boolean {
  for (let left = within; left.length > 0; ) {
    world.plain.spend(left.length * (left.length + 8));
    const before = left;
    left = before.filter((v) => pointedAt(heads, v, world).some((w) => before.includes(w)));
    if (left.length === before.length) return false;
  }
  return true;
}

export function apply(node: Operation, operands: readonly Value[], world: World): Value | undefined {
  // The type checker has seen to it that each operator looks only through the right one of these.
  const [a, b] = operands as Span[];
  const [u, v] = operands as number[];
  const [S, T] = operands as Member[][];
  const heads = operands[0] as Orientation;
  if (Array.isArray(T)) world.plain.spend(T.length * (Array.isArray(S) ? S.length : 1));
  switch (node.op) {
    case "name": {
      const span = world.invariant(node.name);
      return node.type === "truth" ? sign(exactly(span)) > 0 : span;
    }
    case "truth":
      return node.value;
    case "not":
      return !operands[0];
    case "iff":
    case "same":
      return isSame(operands[0], operands[1]);
    case "<":
    case "<=":
    case "==":
      return compares(node.op, a, b);
    case "in":
      return has(T, operands[0] as Member);
    case "number":
      return point(node.value);
    case "infinity":
      return point(Infinity);
    case "sum":
    case "product":
    case "min":
    case "max":
      return combine(node.op, operands as Span[]);
    case "negate":
    case "abs":
    case "floor":
    case "ceil":
    case "sqrt":
    case "log":
    case "exp":
      return unary(node.op, a);
    case "/":
    case "%":
    case "^":
      return binary(node.op, a, b);
    case "set":
      return (operands as Member[]).reduce<Member[]>((set, member) => union(set, [member]), []);
    case "range":
      return integersFrom(a, b, world);
    case "union":
      return union(S, T);
    case "intersection":
      return S.filter((member) => has(T, member));
    case "difference":
      return S.filter((member) => !has(T, member));
    case "len":
      return integer(S.length);
    case "edge":
      return u === v ? undefined : edgeOf(u, v);
    case "ends":
      return endsOf(operands[0] as Edge);
    case "V":
      return world.vertices;
    case "E":
      return world.edges;
    case "N":
      return world.neighbours(u);
    case "incident":
      return world.neighbours(u).map((w) => edgeOf(u, w));
    case "degree":
      return integer(world.neighbours(u).length);
    case "distance":
      return integer(world.distance(u, v));
    case "adjacent":
      return world.adjacent(u, v);
    case "pattern":
      return world.contains(node.pattern, node.induced);
    case "head":
    case "apply":
      return (operands[0] as Orientation | Mapping).get(operands[1] as Member);
    case "outN":
      return pointedAt(heads, v, world);
    case "inN":
      return world.neighbours(v).filter((w) => heads.get(edgeOf(v, w)) === v);
    case "acyclic":
      return isAcyclic(heads, T as number[], world);
  }
}
