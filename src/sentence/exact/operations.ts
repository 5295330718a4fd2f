import { Fault, Undecided } from "../../base/errors";
import { range } from "../../base/subsets";
import { approximately, type Exact, exact, negate, total } from "../../formula/numbers/exact";
import type { Node } from "../../formula/tree";
import type { Graph } from "../../graph/graph";
import { integers, isAcyclic, neighboursAlong } from "./choices";
import {
  type Assignment,
  edgeOf,
  endsOf,
  indexIn,
  isSame,
  type Member,
  type Members,
  setOf,
  type Value,
} from "./values";

/** The longest range that is listed. */
const MOST_MEMBERS = 1_000_000;

/** What a node gives for the values of its children, for the nodes that need those and the graph, and nothing else. */
export function operationOf(node: Node, operands: readonly Value[], graph: () => Graph): Value | undefined {
  const [x, y] = operands as Exact[];
  const [u, v] = operands as number[];
  const [s, t] = operands as Members[];
  const assignment = operands[0] as Assignment;
  switch (node.op) {
    case "truth":
      return node.value;
    case "not":
      return !operands[0];
    case "iff":
    case "same":
      return isSame(operands[0], operands[1]);
    case "set":
      return setOf(operands as Member[]);
    case "range":
      return rangeOf(x, y);
    case "in":
      return indexIn(t, x) >= 0;
    case "union":
      return setOf([...s, ...t]);
    case "intersection":
      return s.filter((member) => indexIn(t, member) >= 0);
    case "difference":
      return s.filter((member) => indexIn(t, member) < 0);
    case "len":
      return exact(s.length);
    case "edge":
      return u === v ? undefined : edgeOf(u, v);
    case "ends":
      return endsOf(u);
    case "V":
      return range(graph().vertexCount);
    case "E":
      return edgesOf(graph());
    case "N":
      return setOf(graph().neighbours(u));
    case "incident":
      return setOf(
        graph()
          .neighbours(u)
          .map((w) => edgeOf(u, w)),
      );
    case "degree":
      return exact(graph().degree(u));
    case "adjacent":
      return graph().edgeBetween(u, v) !== undefined;
    case "head":
    case "apply":
      return assignment.get(v);
    case "outN":
    case "inN":
      return setOf(neighboursAlong(graph(), assignment, v, node.op === "outN"));
    case "acyclic":
      return isAcyclic(assignment, t);
    default:
      throw new Fault(`the exact pass has no rule for ${node.op}`);
  }
}

export const edgesOf = ({ ends, edgeCount }: Graph): Members =>
  setOf(range(edgeCount).map((e) => edgeOf(ends[2 * e], ends[2 * e + 1])));

function rangeOf(lo: Exact, hi: Exact): Members | undefined {
  if (typeof lo === "number" || typeof hi === "number") return undefined;
  if (approximately(total([hi, negate(lo)]) as Exact) >= MOST_MEMBERS)
    throw new Undecided(`a range of over ${MOST_MEMBERS.toLocaleString("en")} integers is too long to list exactly`);
  return [...integers(lo, hi)];
}
