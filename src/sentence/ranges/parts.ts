// The ranges of the parts of a graph that a sentence can speak of.
import type { Binder, Node } from "../../formula/tree";
import type { Range } from "../../graph/invariants/invariant";
import { countsIn, type KnownGraph } from "./known";
import { combineSets, integersFrom, setOf } from "./sets";
import { ANYTHING, between, comparison, meet, type Span, total, UNIT, withGap } from "./span";
import { FALSE, TRUE } from "./truths";
import { anything, lacking, mayLack, type Value } from "./value";

/** How many bindings there are, what is known of a variable in each, and whether the binder may have no value. */
export function bindingsOf(
  binder: Binder,
  graph: KnownGraph,
  span: (node: Node) => Span,
): { counts: Range; each: Span; partial: boolean } {
  if (binder.kind === "orientations") return { counts: [1, Infinity], each: UNIT, partial: false };
  const set = span(binder.set);
  const [[fewest, most], partial] = [countsIn(set), !!set.partial];
  const member = set.member ?? total(ANYTHING);
  switch (binder.kind) {
    case "members":
      return { counts: [fewest, most], each: member, partial };
    case "ends":
      return { counts: [fewest, most], each: endsOf(member, graph), partial: partial || binder.checkSymmetry };
    case "pairs": {
      const pairs = (size: number): number => (size < 2 ? 0 : (size * (size - 1)) / 2);
      return { counts: [pairs(fewest), pairs(most)], each: member, partial: partial || binder.checkSymmetry };
    }
    case "subsets": {
      const bounds = binder.size ? [span(binder.size.lo), span(binder.size.hi)] : [];
      const sizes =
        bounds.length > 0 ? meet(between(0, most), { lo: bounds[0].lo, hi: bounds[1].hi }) : between(0, most);
      const each = { ...total(sizes), member };
      return { counts: [binder.size ? 0 : 1, 2 ** most], each, partial: partial || bounds.some(mayLack) };
    }
    case "maps": {
      const values = integersFrom(span(binder.values.lo), span(binder.values.hi));
      const isOnAll = binder.set.op === "V" || binder.set.op === "E";
      const each = { ...(values.member ?? total(ANYTHING)), member: isOnAll ? member : undefined };
      return { counts: [0, Infinity], each, partial: partial || !!values.partial };
    }
  }
}

const isInGraph = (edge: Span): boolean => comparison("==", total(edge), UNIT) === TRUE;
const endsOf = (edge: Span, graph: KnownGraph): Span => (isInGraph(edge) ? graph.endDegrees : graph.degrees);

/** The nodes that speak of vertices, edges and sets. One that is not known here may be anything. */
export function ofGraph(node: Node, graph: KnownGraph, span: (node: Node) => Span): Value {
  const strict = (value: Value, ...operands: Span[]): Value => lacking(value, operands.some(mayLack));
  const degree = (vertex: Span): Span => meet({ ...graph.degrees, partial: true }, vertex);
  switch (node.op) {
    case "V":
      return { ...between(...graph.orders), member: graph.degrees };
    case "E":
      return { ...between(...countsIn(graph.spanOf("edges"))), member: UNIT };
    case "degree":
      return degree(span(node.of));
    case "N":
      return { ...degree(span(node.of)), member: graph.endDegrees };
    case "incident":
      return { ...degree(span(node.of)), member: UNIT };
    case "ends": {
      const edge = span(node.of);
      return strict({ ...between(2, 2), member: endsOf(edge, graph) }, edge);
    }
    case "distance":
      return strict(graph.distances, span(node.left), span(node.right));
    case "adjacent":
    case "same":
    case "in":
    case "acyclic":
      return strict(TRUE | FALSE, span(node.left), span(node.right));
    case "edge":
      // The two vertices may be one.
      return strict(between(0, 1), span(node.left), span(node.right), ANYTHING);
    case "set":
      return setOf(node.operands.map(span));
    case "range":
      return integersFrom(span(node.left), span(node.right));
    case "union":
    case "intersection":
    case "difference":
      return combineSets(node.op, span(node.left), span(node.right));
    case "len": {
      const set = span(node.of);
      return strict(between(...countsIn(set)), set);
    }
    case "pattern":
      return graph.truthsOfPattern(node);
    case "eigenvalue":
      return graph.eigenvalues(node.matrix, span(node.index));
    case "head": {
      const edge = span(node.right);
      return isInGraph(edge) ? strict(graph.endDegrees, span(node.left), edge) : ANYTHING;
    }
    case "outN":
    case "inN": {
      const vertex = span(node.right);
      return strict({ ...between(0, countsIn(vertex)[1]), member: graph.endDegrees }, span(node.left), vertex);
    }
    case "apply": {
      const [map, key] = [span(node.left), span(node.right)];
      const isCovered = map.member !== undefined && (node.right.type === "vertex" || isInGraph(key));
      return strict(withGap(total(map), !isCovered), map, key);
    }
    default:
      return anything(node);
  }
}
