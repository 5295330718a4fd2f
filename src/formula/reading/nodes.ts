import { excerpt, refuse } from "../mistake";
import { type Rational, rational } from "../numbers/rational";
import {
  DOMAINS,
  type Domain,
  isNumber,
  isSet,
  type Member,
  memberOf,
  type Node,
  type Place,
  type Shape,
  type Type,
  type Variable,
} from "../tree";
import { withinLimits } from "./limits";
import { SET_BUILDER } from "./spellings";

// Makes nodes, and insists on their types.

export const make = (at: Place, type: Type, shape: Shape): Node => withinLimits({ ...shape, type, at });

export const constant = (at: Place, value: Rational): Node =>
  make(at, value.d === 1n ? "integer" : "rational", { op: "number", value });
export const whole = (at: Place, value: number): Node => constant(at, rational(value));
export const use = (at: Place, variable: Variable): Node => make(at, variable.type, { op: "variable", variable });
export const not = (at: Place, of: Node): Node => make(at, "truth", { op: "not", of });
export const join = (at: Place, op: "and" | "or", operands: readonly Node[]): Node =>
  operands.length === 1 ? operands[0] : make(at, "truth", { op, operands });
export const isLeaf = ({ op }: Node): boolean => ["number", "infinity", "truth", "name", "variable"].includes(op);

/** The narrowest domain that holds them all. */
export const widest = (...types: readonly Type[]): Domain =>
  DOMAINS.findLast((domain) => types.includes(domain)) as Domain;

const PLURALS: Readonly<Record<string, string>> = { vertex: "vertices", edge: "edges" };

export function inWords(type: Type): string {
  if (type === "truth") return "true or false";
  if (isNumber(type)) return "a number";
  if (isSet(type)) return `a set of ${PLURALS[memberOf(type)] ?? "numbers"}`;
  if (type === "map of vertex" || type === "map of edge") return "a map";
  return type === "vertex" ? "a vertex" : `an ${type}`;
}

export const described = (node: Node): string => `${excerpt(node)} is ${inWords(node.type)}`;

export function asTruth(node: Node): Node {
  if (node.type === "truth") return node;
  return refuse(
    node,
    `${described(node)}; ${isNumber(node.type) ? "compare it with something" : "a statement is needed here"}`,
  );
}

export function asNumber(node: Node): Node {
  if (isNumber(node.type)) return node;
  const text = excerpt(node);
  if (node.type === "truth") refuse(node, `${described(node)}; as a number, write (${text} ? 1 : 0)`);
  if (isSet(node.type)) refuse(node, `${described(node)}; for its size, write len(${text})`);
  if (node.type === "vertex")
    refuse(node, `${described(node)}, which has no number: vertices can only be equal or not`);
  return refuse(node, `${described(node)}, and a number is needed here`);
}

/** An edge is the set of its ends. */
export function asSet(node: Node): Node {
  if (isSet(node.type)) return node;
  if (node.type === "edge") return make(node.at, "set of vertex", { op: "ends", of: node });
  const text = excerpt(node);
  const set = { vertices: "V", edges: "E" }[node.op === "name" ? node.name : ""];
  if (typeof set === "string") refuse(node, `${text} is a number; the set is ${set}`);
  if (node.type === "vertex") refuse(node, `${described(node)}; as a set, write {${text}}`);
  return refuse(
    node,
    `${described(node)}, and a set is needed here${isNumber(node.type) ? `, such as 1..${text}` : ""}`,
  );
}

/** The two vertices of `{u, v}`. */
export const writtenEnds = (node: Node): readonly Node[] | undefined =>
  node.op === "set" && node.type === "set of vertex" && node.operands.length === 2 ? node.operands : undefined;

export const edgeBetween = (at: Place, [left, right]: readonly Node[]): Node =>
  make(at, "edge", { op: "edge", left, right });

export const isEmptySet = (node: Node): boolean => node.op === "set" && node.operands.length === 0;

export function as(type: Exclude<Type, Domain | "truth">, node: Node): Node {
  if (node.type === type) return node;
  const ends = writtenEnds(node);
  if (type === "edge" && ends) return edgeBetween(node.at, ends);
  if (type === "set of vertex" && node.type === "edge") return asSet(node);
  if (isSet(type) && isEmptySet(node)) return make(node.at, type, { op: "set", operands: [] });
  return refuse(node, `${described(node)}, and ${inWords(type)} is needed here`);
}

/** Gives two nodes one type, but for the domain of their numbers, and names the type that holds both. */
export function alike(a: Node, b: Node): [Node, Node, Type] | undefined {
  if (a.type === b.type) return [a, b, a.type];
  if (isNumber(a.type) && isNumber(b.type)) return [a, b, widest(a.type, b.type)];
  if (isSet(a.type) && isEmptySet(b)) return [a, as(a.type, b), a.type];
  if (isSet(b.type) && isEmptySet(a)) return [as(b.type, a), b, b.type];
  if ([a.type, b.type].sort().join() === "edge,set of vertex") return [asSet(a), asSet(b), "set of vertex"];
  const members = [a, b].flatMap(({ type }) => (isSet(type) && isNumber(memberOf(type)) ? [memberOf(type)] : []));
  return members.length === 2 ? [a, b, `set of ${widest(...members)}`] : undefined;
}

function asMember(node: Node): Node {
  if (isNumber(node.type) || node.type === "vertex" || node.type === "edge") return node;
  if (writtenEnds(node)) return as("edge", node);
  if (node.type === "truth") refuse(node, `${described(node)}; ${SET_BUILDER}`);
  return refuse(node, `${described(node)}, and a set holds only vertices, edges or numbers`);
}

export function setOf(at: Place, members: readonly Node[]): Node {
  const operands = members.map(asMember);
  let type: Type = operands[0]?.type ?? "vertex";
  for (const member of operands) {
    if (isNumber(type) && isNumber(member.type)) type = widest(type, member.type);
    else if (member.type !== type) refuse(member, `${described(member)}, but ${described(operands[0])}`);
  }
  return make(at, `set of ${type as Member}`, { op: "set", operands });
}

/** The integers from 1/2 to 7/2 are those from 1 to 3. */
export const rounded = (op: "floor" | "ceil", of: Node, at: Place = of.at): Node =>
  asNumber(of).type === "integer" ? of : make(at, "integer", { op, of });

/** Sizes that have a simpler form get it, since the generator can prune by that. */
export function sizeOf(at: Place, of: Node): Node {
  if (of.op === "N" || of.op === "incident") return make(at, "integer", { op: "degree", of: of.of });
  return make(at, "integer", { op: "len", of });
}
