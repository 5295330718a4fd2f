import { grouped } from "../../base/text";
import { refuse } from "../mistake";
import type { Node } from "../tree";
import { childrenOf, definitionOf } from "../walk";

// Within these limits, a pass may recurse on the tree and expand every definition and whole power.
export const MOST_CHARACTERS = 20_000;
export const MOST_DEPTH = 200;
const MOST_NODES = 200_000;

export const TOO_DEEP = `the formula is nested too deeply: the limit is ${MOST_DEPTH} levels`;

const measures = new WeakMap<Node, { readonly size: number; readonly depth: number }>();

function measureOf(node: Node): { readonly size: number; readonly depth: number } {
  let measure = measures.get(node);
  if (measure) return measure;
  const body = definitionOf(node)?.body;
  const parts = [...childrenOf(node), ...(body ? [body] : [])].map(measureOf);
  let size = parts.reduce((sum, part) => sum + part.size, 1);
  if (node.op === "^" && node.right.op === "number") {
    const { n, d } = node.right.value;
    size += parts[0].size * (Math.max(Number(n), Number(d)) - 1);
  }
  measure = { size, depth: parts.reduce((most, part) => Math.max(most, part.depth + 1), 0) };
  measures.set(node, measure);
  return measure;
}

export function withinLimits(node: Node): Node {
  const { size, depth } = measureOf(node);
  if (depth > MOST_DEPTH) refuse(node, TOO_DEEP);
  if (size > MOST_NODES)
    refuse(
      node,
      `the formula is too large: the limit is ${grouped(MOST_NODES)} terms, with definitions and powers written out`,
    );
  return node;
}
