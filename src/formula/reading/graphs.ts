import { excerpt, refuse } from "../mistake";
import { isNumber, isSet, type Matrix, memberOf, type Node, type Place, type Type } from "../tree";
import { freeVariablesOf } from "../walk";
import { asNumber, asSet, described, inWords, make } from "./nodes";
import { isWord, type Scope } from "./scope";
import { type Syntax, unbracketed } from "./syntax";

// The operands that are not values: other graphs, and matrices.

export const GRAPHS = ["complement", "lineGraph"] as const;
export const MATRICES = ["adjacency", "laplacian", "signlessLaplacian", "normalizedLaplacian", "distance"] as const;

const wordAmong = <Word extends string>(words: readonly Word[], syntax: Syntax, scope: Scope): Word | undefined =>
  words.find((word) => syntax.kind === "name" && isWord(syntax, word, scope));

const isGraphless = (type: Type): boolean => type === "truth" || isNumber(isSet(type) ? memberOf(type) : type);

export function graphOf(syntax: Syntax, scope: Scope): (typeof GRAPHS)[number] | Node {
  return wordAmong(GRAPHS, unbracketed(syntax), scope) ?? scope.read(syntax);
}

export function on(at: Place, other: ReturnType<typeof graphOf>, body: Node): Node {
  if (
    typeof other !== "string" &&
    (isGraphless(other.type) || other.type === "orientation" || other.type.startsWith("map"))
  )
    refuse(other, `${described(other)}; a graph is complement, lineGraph, or a set of vertices or of edges`);
  const graph = typeof other === "string" ? other : asSet(other);
  if (!isGraphless(body.type))
    refuse(body, `${described(body)}, and only numbers and truths come back from another graph`);
  for (const { name, type } of freeVariablesOf(body)) {
    if (graph === "lineGraph" ? !isGraphless(type) : type === "orientation" || type.startsWith("map"))
      refuse(body, `${name} is ${inWords(type)} of this graph, and means nothing in the other`);
  }
  return make(at, body.type, { op: "on", graph, body });
}

const RANDIC = "the Randić matrix of a graph with no isolated vertex is I − normalizedLaplacian";
const defined = (sign: string): string =>
  `define it, as in --let "M(u, v) = sum(distance(u, w) for w in V) if u == v else ${sign}distance(u, v)"`;
const OTHER_MATRICES: ReadonlyMap<string, string> = new Map([
  ["normalisedlaplacian", "write normalizedLaplacian"],
  ["seidel", 'define it, as in --let "M(u, v) = 0 if u == v else -1 if adjacent(u, v) else 1"'],
  ["distancelaplacian", defined("-")],
  ["distancesignlesslaplacian", defined("")],
  ["randic", RANDIC],
  ...GRAPHS.map((name) => [name.toLowerCase(), `write on(${name}, eigenvalue(adjacency, k))`] as const),
]);

function matrixOf(syntax: Syntax, scope: Scope): Matrix {
  const word = wordAmong(MATRICES, syntax, scope);
  if (word) return word;
  const template =
    syntax.kind === "name" && !scope.variables.has(syntax.name) ? scope.templates.get(syntax.name) : undefined;
  if (template?.parameters.length !== 2) {
    const advice = OTHER_MATRICES.get(excerpt(syntax).replaceAll("_", "").toLowerCase());
    return refuse(
      syntax,
      advice ?? `a matrix is ${MATRICES.join(", ")}, or the name of a definition with two vertices`,
    );
  }
  const definition = template.definitionFor(["vertex", "vertex"], syntax.at);
  const { body } = definition;
  if (asNumber(body).type !== "integer" && body.type !== "rational")
    refuse(body, `the entries of a matrix must be rational; ${RANDIC}`);
  return definition;
}

export function eigenvalue(at: Place, [first, second]: readonly Syntax[], scope: Scope): Node {
  const [matrix, index] = [matrixOf(first, scope), asNumber(scope.read(second))];
  if (index.type !== "integer") refuse(index, `an index must be whole; write floor(${excerpt(index)})`);
  if (index.op === "number" && index.value.compare(1) < 0)
    refuse(index, "the largest eigenvalue has the index 1, and the least has the index vertices");
  return make(at, "algebraic", { op: "eigenvalue", matrix, index });
}
