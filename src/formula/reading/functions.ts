import { refuse } from "../mistake";
import { type Domain, isSet, type Node, type Place, type Type } from "../tree";
import { FOLDS, folded, overSet, pairsOf } from "./comprehensions";
import { eigenvalue, graphOf, on } from "./graphs";
import { as, asNumber, asSet, make, rounded, sizeOf, widest } from "./nodes";
import { combined, equivalence, implication } from "./operators";
import { patternOf } from "./patterns";
import type { Scope } from "./scope";
import { type Syntax, type SyntaxOf, unbracketed } from "./syntax";

/** A function of the language. */
export interface Builtin {
  /** How it is written. */
  readonly usage: string;
  /** Nothing, if these operands do not fit the usage. */
  read(at: Place, operands: readonly Syntax[], scope: Scope): Node | undefined;
}

const ofSyntax = (usage: string, count: number, read: Builtin["read"]): Builtin => ({
  usage,
  read: (at, operands, scope) => (operands.length === count ? read(at, operands, scope) : undefined),
});

const ofValues = (usage: string, build: (at: Place, ...operands: Node[]) => Node): Builtin =>
  ofSyntax(usage, build.length - 1, (at, operands, scope) => build(at, ...operands.map(scope.read)));

const ofNumber = (op: "abs" | "sqrt" | "log" | "exp", least: Domain, more = ""): Builtin =>
  ofValues(`${op}(x)${more}`, (at, of) => make(at, widest(least, asNumber(of).type), { op, of }));

const ofVertex = (op: "N" | "incident" | "degree", type: Type): Builtin =>
  ofValues(`${op}(v)`, (at, of) =>
    op === "N" && of.type === "set of vertex"
      ? refuse(of, "N takes one vertex; for a set S, write {w for v in S for w in N(v)}")
      : make(at, type, { op, of: as("vertex", of) }),
  );

const ofVertices = (op: "distance" | "adjacent", type: Type): Builtin =>
  ofValues(`${op}(u, v)`, (at, u, v) => make(at, type, { op, left: as("vertex", u), right: as("vertex", v) }));

const ofArcs = (op: "outN" | "inN"): Builtin =>
  ofValues(`${op}(O, v)`, (at, o, v) =>
    make(at, "set of vertex", { op, left: as("orientation", o), right: as("vertex", v) }),
  );

const ofPattern = (name: string, induced: boolean): Builtin =>
  ofSyntax(`${name}("C4")`, 1, (at, [text]) => make(at, "truth", { op: "pattern", induced, pattern: patternOf(text) }));

/** Python also takes it in square brackets. */
export function comprehensionIn(operands: readonly Syntax[]): SyntaxOf<"for"> | undefined {
  const only = operands.length === 1 ? unbracketed(operands[0]) : undefined;
  return only?.kind === "list" ? comprehensionIn(only.operands) : only?.kind === "for" ? only : undefined;
}

const fold = (name: (typeof FOLDS)[number]): Builtin => ({
  usage: `${name}(… for v in V)`,
  read(at, operands, scope) {
    const comprehension = comprehensionIn(operands);
    if (comprehension) return folded(at, name, comprehension, scope);
    if (operands.length === 0 || (name !== "min" && name !== "max" && name !== "sum")) return undefined;
    const values = operands.map(scope.read);
    if (values.length === 1 && isSet(values[0].type)) return overSet(at, name, values[0]);
    return name === "sum" ? undefined : combined(at, name, values.map(asNumber));
  },
});

const len: Builtin = ofSyntax("len(S); to count, write count(… for v in V)", 1, (at, operands, scope) => {
  if (comprehensionIn(operands)) return undefined;
  const set = asSet(scope.read(operands[0]));
  const name = set.op === "V" ? "vertices" : set.op === "E" ? "edges" : "";
  return scope.vocabulary.overGraphs && scope.vocabulary.typeOf(name)
    ? make(at, "integer", { op: "name", name })
    : sizeOf(at, set);
});

const acyclic: Builtin = {
  usage: "acyclic(O) or acyclic(O, S), for an orientation O; a graph with no cycle is a forest",
  read(at, operands, scope) {
    const [left, within = make(at, "set of vertex", { op: "V" }), ...more] = operands.map(scope.read);
    if (left?.type !== "orientation" || more.length > 0) return undefined;
    return make(at, "truth", { op: "acyclic", left, right: as("set of vertex", within) });
  },
};

export const OF_NUMBERS: Readonly<Record<string, Builtin>> = {
  floor: ofValues("floor(x)", (at, x) => rounded("floor", x, at)),
  ceil: ofValues("ceil(x)", (at, x) => rounded("ceil", x, at)),
  abs: ofNumber("abs", "integer"),
  sqrt: ofNumber("sqrt", "algebraic"),
  log: ofNumber("log", "real", ", which is natural; for the base b, write log(x)/log(b)"),
  exp: ofNumber("exp", "real"),
  implies: ofValues("implies(p, q)", implication),
  iff: ofValues("iff(p, q)", equivalence),
  ...Object.fromEntries(FOLDS.map((name) => [name, fold(name)])),
};

export const OF_GRAPHS: Readonly<Record<string, Builtin>> = {
  len,
  pairs: ofValues("pairs(S)", (at, set) => pairsOf(at, asSet(set))),
  N: ofVertex("N", "set of vertex"),
  incident: ofVertex("incident", "set of edge"),
  degree: ofVertex("degree", "integer"),
  distance: ofVertices("distance", "integer"),
  adjacent: ofVertices("adjacent", "truth"),
  on: ofSyntax("on(complement, …)", 2, (at, [graph, body], scope) => on(at, graphOf(graph, scope), scope.read(body))),
  hasSubgraph: ofPattern("hasSubgraph", false),
  hasInduced: ofPattern("hasInduced", true),
  eigenvalue: ofSyntax("eigenvalue(adjacency, k), for the k-th largest", 2, eigenvalue),
  outN: ofArcs("outN"),
  inN: ofArcs("inN"),
  acyclic,
};
