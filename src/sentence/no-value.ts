import { InputError } from "../base/errors";
import { excerpt } from "../formula/mistake";
import { type Node, quote } from "../formula/tree";
import type { Graph } from "../graph/graph";
import { Subject } from "../graph/invariants/subject";
import { exactPassFor } from "./compile/exactly";
import type { Implication } from "./outcomes";

const WHY: Partial<Record<Node["op"], string>> = {
  "/": "it divides by 0, or ∞ by ∞",
  "%": "a remainder needs finite numbers, and a divisor that is not 0",
  "^": "it is a negative power of 0, a root of a negative number, or an infinite power with no limit",
  sum: "it is ∞ − ∞",
  product: "it is 0 · ∞",
  sqrt: "it is the root of a negative number",
  log: "it is the logarithm of a number that is not positive",
  range: "an end of the range is infinite",
  over: "it adds ∞ and −∞, or an end of its range is infinite",
  edge: "an edge needs two different vertices",
  on: "it speaks of a vertex that the other graph lacks",
  eigenvalue: "the index must be from 1 to the number of vertices, and the matrix finite and symmetric",
  head: "the two vertices are not adjacent",
  apply: "the map is not defined there",
};

function whyOf(node: Node): string | undefined {
  if (node.op === "/" && node.right.op !== "name" && /^mean\b/.test(quote(node)) && quote(node.left) === quote(node))
    return "it is a mean over nothing";
  return WHY[node.op];
}

function asymmetryOf(node: Node): string | undefined {
  if (node.op !== "over" || !("checkSymmetry" in node.binder) || !node.binder.checkSymmetry) return undefined;
  const [u, v] = node.binder.variables.map(({ name }) => name);
  const each =
    node.binder.kind === "ends" ? `for ${u} in V for ${v} in N(${u})` : `for ${u} in S for ${v} in S - {${u}}`;
  return `its term changes when ${u} and ${v} are exchanged, so it would depend on the labelling. To take both orders, write "${each}"`;
}

/** Says which term of a sentence has no value on a graph, and what to do. */
export function noValueOn({ given, holds, vocabulary }: Implication, graph: Graph): InputError {
  const pass = exactPassFor(vocabulary);
  const subject = Subject.of(graph);
  const formula = [given, holds].find((each) => pass.truth(each, subject) === undefined);
  const cause = (formula && pass.cause) ?? holds;
  const isLeast = graph.vertexCount === 1;
  const where = isLeast ? "the graph with one vertex" : "this graph";
  const remedy = isLeast ? "Start at --min-vertices 2, or rule it out by a hypothesis" : "Rule it out by a hypothesis";
  const why = asymmetryOf(cause) ?? `${whyOf(cause) ?? "it is not defined there"}. ${remedy}`;
  return new InputError(`${excerpt(cause)} has no value on ${where}: ${why}`);
}
