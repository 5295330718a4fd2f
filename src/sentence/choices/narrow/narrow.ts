import type { Definition, Node } from "../../../formula/tree";
import { hasChoices, withChildren } from "../../../formula/walk";
import { STANDARD } from "../../../graph/invariants/table";
import type { Vocabulary } from "../../../graph/invariants/vocabulary";
import { KnownGraph } from "../../ranges/known";
import { Ranges } from "../../ranges/ranges";
import { between, isUnbounded, type Span } from "../../ranges/span";
import { NO_VALUE } from "../../ranges/truths";
import type { Certainties } from "./nodes";
import { withSizes } from "./sizes";
import { asSearch } from "./thresholds";

const LARGEST = Number.MAX_VALUE;
/** No graph with more vertices or edges fits in memory. */
const MOST_MEMBERS = 2 ** 29;

/** Holds the value of an invariant on any graph. Ours are never negative. */
function spanOf(vocabulary: Vocabulary, name: string): Span {
  const { domain, mayBeInfinite } = vocabulary.named(name);
  if (name === "vertices" || name === "edges") return between(name === "vertices" ? 1 : 0, MOST_MEMBERS);
  if (domain.kind === "truth") return between(0, 1);
  return between(STANDARD.find(name) ? 0 : -LARGEST, mayBeInfinite ? Infinity : LARGEST);
}

/** A formula for which fewer choices need be listed. On every graph it has the same value as this one, or likewise none. */
export function narrowed(root: Node, vocabulary: Vocabulary): Node {
  if (!hasChoices(root)) return root;
  const ranges = new Ranges(root, new KnownGraph(vocabulary, (name) => spanOf(vocabulary, name)));
  // The ranges know only the nodes that were read.
  const originals = new Map<Node, Node>();
  const withValue = new Set<Node>();
  const known: Certainties = {
    hasValue(node) {
      const original = originals.get(node) ?? node;
      if (withValue.has(node)) return true;
      return node.type === "truth" ? (ranges.truthsOf(original) & NO_VALUE) === 0 : !ranges.spanOf(original).partial;
    },
    isFinite: (node) => !isUnbounded(ranges.spanOf(originals.get(node) ?? node)),
  };
  const finish = (node: Node): Node => {
    withValue.add(node);
    return node.op === "over" ? withSizes(node, known) : node;
  };

  const nodes = new Map<Node, Node>();
  const definitions = new Map<Definition, Definition>();
  const rewritten = (original: Node): Node => {
    if (nodes.has(original)) return nodes.get(original) as Node;
    let node = withChildren(original, rewritten);
    if (node.op === "call" && hasChoices(node.definition.body)) {
      const definition = definitions.get(node.definition) ?? {
        ...node.definition,
        body: rewritten(node.definition.body),
      };
      definitions.set(node.definition, definition);
      node = { ...node, definition };
    }
    originals.set(node, original);
    if (node.op === "over") node = withSizes(node, known);
    else if (node.op === "<" || node.op === "<=" || node.op === "==") node = asSearch(node, known, finish);
    originals.set(node, original);
    nodes.set(original, node);
    return node;
  };
  return rewritten(root);
}
