import type { Rational } from "./numbers/rational";

// The typed tree that every pass reads. docs/language.md says what the text means; this file says what the nodes do.
//
// A node may have NO VALUE, as 1/0 has. It has none if one of its operands has none, unless its comment says otherwise.
// Nothing depends on the order of evaluation, so a pass may take operands in any order, and skip those that cannot matter.

/** The narrowest kind of number that holds every value of a term. Each also has ∞ and −∞. Only `log` and `exp` give "real". */
export const DOMAINS = ["integer", "rational", "algebraic", "real"] as const;
export type Domain = (typeof DOMAINS)[number];

/** An "edge" is any two different vertices, adjacent or not, so that `pairs(V) - E` is a set of edges. */
export type Member = Domain | "vertex" | "edge";
export type SetType = `set of ${Member}`;
export type Type = "truth" | Member | SetType | "orientation" | "map of vertex" | "map of edge";

/** From `start` up to `end` in the text of a formula or a definition. */
export interface Place {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Bound by a comprehension, a `let` or a definition. Compare variables by identity: names are only for messages. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
}

/**
 * One of the user's definitions, for one list of types. The body has no free variables but the parameters, does not call
 * itself, and speaks of whichever graph the call does. Equal definitions within a reading are one object.
 */
export interface Definition {
  readonly name: string;
  readonly parameters: readonly Variable[];
  readonly body: Node;
}

/** A graph to look for, on the vertices 0 to order − 1. It has at least one. */
export interface Pattern {
  readonly order: number;
  readonly edges: readonly (readonly [number, number])[];
}

/** A definition takes two vertices, which may be equal, and gives an integer or a rational. */
export type Matrix = "adjacency" | "laplacian" | "signlessLaplacian" | "normalizedLaplacian" | "distance" | Definition;

/** Both ends are integers, and are included. */
export interface Bounds {
  readonly lo: Node;
  readonly hi: Node;
}

/** What a comprehension ranges over. `variables` has one entry, but two for "ends" and "pairs". */
export type Binder = { readonly variables: readonly Variable[] } & (
  | { readonly kind: "members"; readonly set: Node }
  /**
   * The two ends of each edge of a set, or each two members of a set, taken once in either order. If `checkSymmetry`, the
   * term must be found in both orders, and has no value where they differ.
   */
  | { readonly kind: "ends" | "pairs"; readonly set: Node; readonly checkSymmetry: boolean }
  /** The bounds on the size may be infinite. */
  | { readonly kind: "subsets"; readonly set: Node; readonly size?: Bounds }
  | { readonly kind: "orientations" }
  /** From a set of vertices or of edges. There is no value if a bound is infinite. */
  | { readonly kind: "maps"; readonly set: Node; readonly values: Bounds }
);

/** Over nothing these give 0, ∞, −∞, true, false and the empty set. They combine as the nodes sum, min, max, and, or, union. */
export type Fold = "sum" | "min" | "max" | "all" | "any" | "union";

type Unary<Op> = { readonly op: Op; readonly of: Node };
type Binary<Op> = { readonly op: Op; readonly left: Node; readonly right: Node };
type Many<Op> = { readonly op: Op; readonly operands: readonly Node[] };

type General =
  /** An invariant of the graph, or a variable of a scope of integers. */
  | { readonly op: "name"; readonly name: string }
  | { readonly op: "variable"; readonly variable: Variable }
  | { readonly op: "call"; readonly definition: Definition; readonly operands: readonly Node[] }
  /** Shares a number, as the middle of `a < b < c`. If it has no value, then neither has the variable, but the body may. */
  | { readonly op: "let"; readonly variable: Variable; readonly value: Node; readonly body: Node }
  /** Of any type. The branch that is not taken does not matter. */
  | { readonly op: "if"; readonly test: Node; readonly yes: Node; readonly no: Node }
  /** One `for`. Each binding gives the term `where ? body : what the fold gives over nothing`. */
  | { readonly op: "over"; readonly fold: Fold; readonly binder: Binder; readonly where?: Node; readonly body: Node };

type Logic =
  | { readonly op: "truth"; readonly value: boolean }
  | Unary<"not">
  /** One false operand makes "and" false, and one true operand makes "or" true, even if others have no value. */
  | Many<"and" | "or">
  | Binary<"iff">
  /** Of numbers. ∞ equals itself. `a > b` is `b < a`, and `a != b` is not `a == b`. */
  | Binary<"<" | "<=" | "==">
  /** Of two vertices, two edges or two sets. */
  | Binary<"same">
  | Binary<"in">;

type Arithmetic =
  | { readonly op: "number"; readonly value: Rational }
  | { readonly op: "infinity" }
  /** Of two or more. ∞ − ∞ and 0 · ∞ have no value. */
  | Many<"sum" | "product" | "min" | "max">
  /** Rounding leaves ±∞ as it is. There is no root of x < 0 and no log of x ≤ 0; exp(−∞) is 0. */
  | Unary<"negate" | "abs" | "floor" | "ceil" | "sqrt" | "log" | "exp">
  /** x / 0 and ∞ / ∞ have no value, and x / ∞ is 0. `a % b` is a − b · floor(a / b), so neither may be infinite. */
  | Binary<"/" | "%">
  /**
   * The exponent is an integer or a rational. x^0 is 1, x^−y is 1 / x^y, and a negative base needs a whole exponent.
   * x^∞ is ∞ for x > 1 and 0 for 0 ≤ x < 1, and otherwise has no value.
   */
  | Binary<"^">;

type Sets =
  /** Of none or more members, which may repeat. */
  | Many<"set">
  /** The integers from left to right, both included. There is no value if either is infinite. */
  | Binary<"range">
  | Binary<"union" | "intersection" | "difference">
  | Unary<"len">
  /** The edge between two vertices, with no value if they are equal; and the set of an edge's two vertices. */
  | Binary<"edge">
  | Unary<"ends">;

type OfGraph =
  | { readonly op: "V" | "E" }
  | Unary<"N" | "incident" | "degree">
  | Binary<"distance" | "adjacent">
  /**
   * The body, on another graph: a set of vertices induces it, and a set of edges has all the vertices. Vertices keep their
   * identity, so the body's free variables may be vertices, edges and sets of them; but there is no value if one has a vertex
   * that the other graph lacks. Only numbers, their sets and truths enter a line graph. No orientation or map enters any
   * graph. The body is a number, a set of numbers or a truth.
   */
  | { readonly op: "on"; readonly graph: "complement" | "lineGraph" | Node; readonly body: Node }
  | { readonly op: "pattern"; readonly induced: boolean; readonly pattern: Pattern }
  /** The index-th largest. No value unless the index is one of 1 to n, and the matrix is finite and symmetric. */
  | { readonly op: "eigenvalue"; readonly matrix: Matrix; readonly index: Node };

type OfChoice =
  /** The end at which the orientation on the left points the edge on the right. No value if it is not in the graph. */
  | Binary<"head">
  /** An orientation, and a vertex. */
  | Binary<"outN" | "inN">
  /** An orientation, and the set of vertices within which it has no directed cycle. */
  | Binary<"acyclic">
  /** A map, and a vertex or an edge. No value outside the map's set. */
  | Binary<"apply">;

export type Shape = General | Logic | Arithmetic | Sets | OfGraph | OfChoice;
export type Node = Shape & { readonly type: Type; readonly at: Place };

/** The nodes with one of these operators. */
export type NodeOf<Op extends Node["op"]> = Node & { readonly op: Op };

/** The names that a formula may use, beside those of the language. */
export interface Vocabulary {
  /** False for a scope of integers, whose formulas are rational and speak of no graph. */
  readonly overGraphs: boolean;
  /** For suggestions. */
  readonly names: readonly string[];
  typeOf(name: string): "truth" | Domain | undefined;
}

export const isNumber = (type: Type): type is Domain => (DOMAINS as readonly Type[]).includes(type);
export const isSet = (type: Type): type is SetType => type.startsWith("set of ");
/** Pre: it is the type of a set. */
export const memberOf = (type: Type): Member => type.slice("set of ".length) as Member;

/** The text that a node was read from. */
export const quote = ({ at }: { readonly at: Place }): string => at.text.slice(at.start, at.end);
