import { grouped } from "../../base/text";
import { refuse } from "../mistake";
import type { Node } from "../tree";
import { childrenOf, definitionOf } from "../walk";

// Within these limits, a pass may recurse on the tree and expand every definition and whole power.
export const MOST_CHARACTERS = 20_000;
export const MOST_DEPTH = 200;
const MOST_LOOPS = 32;
const MOST_NODES = 200_000;

export const TOO_DEEP = `the formula is nested too deeply: the limit is ${MOST_DEPTH} levels`;

interface Measure {
  readonly size: number;
  readonly depth: number;
  /** Of `for`s within one another. */
  readonly loops: number;
}

const measures = new WeakMap<Node, Measure>();

/** How many times a pass may write out a node's parts. */
function copiesIn(node: Node): number {
  if (node.op === "over") return "checkSymmetry" in node.binder && node.binder.checkSymmetry ? 2 : 1;
  if (node.op !== "^" || node.right.op !== "number") return 1;
  return Math.max(Number(node.right.value.n), Number(node.right.value.d));
}

function measureOf(node: Node): Measure {
  let measure = measures.get(node);
  if (measure) return measure;
  const body = definitionOf(node)?.body;
  const parts = [...childrenOf(node), ...(body ? [body] : [])].map(measureOf);
  const repeated = node.op === "^" ? parts.slice(0, 1) : parts;
  const total = (some: readonly Measure[]): number => some.reduce((sum, part) => sum + part.size, 0);
  measure = {
    size: 1 + total(parts) + (copiesIn(node) - 1) * total(repeated),
    depth: parts.reduce((most, part) => Math.max(most, part.depth + 1), 0),
    loops: parts.reduce((most, part) => Math.max(most, part.loops), 0) + Number(node.op === "over"),
  };
  measures.set(node, measure);
  return measure;
}

export function withinLimits(node: Node): Node {
  const { size, depth, loops } = measureOf(node);
  if (depth > MOST_DEPTH) refuse(node, TOO_DEEP);
  if (loops > MOST_LOOPS) refuse(node, `the formula is nested too deeply: the limit is ${MOST_LOOPS} levels of “for”`);
  if (size > MOST_NODES)
    refuse(
      node,
      `the formula is too large: the limit is ${grouped(MOST_NODES)} terms, with definitions and powers written out`,
    );
  return node;
}
