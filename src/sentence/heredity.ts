// What a sentence says of every induced subgraph of a graph that is sought, beyond what the named invariants say.
import { exact, isRational } from "../formula/numbers/exact";
import type { Rational } from "../formula/numbers/rational";
import type { Node, NodeOf } from "../formula/tree";
import { hasChoices, isChoice, sourcesOf } from "../formula/walk";
import type { Box } from "./box";
import { Monotony } from "./monotony/monotony";
import { FALLS, RISES } from "./monotony/trend";
import { isPlain } from "./names";
import { HOLDS, type Implication, spansIn } from "./outcomes";
import { KnownGraph } from "./ranges/known";
import { Ranges } from "./ranges/ranges";
import { comparison, outward, point } from "./ranges/span";
import { FALSE, NO_VALUE, TRUE } from "./ranges/truths";

const join = (op: "and" | "or", operands: readonly Node[], { at }: Node): Node =>
  operands.length === 1 ? operands[0] : { op, operands, type: "truth", at };

class Heredity {
  readonly ranges: Ranges;
  readonly #monotony: Monotony;

  constructor({ given, holds, vocabulary }: Implication, limits: Box) {
    const root = join("and", [given, holds], holds);
    this.ranges = new Ranges(root, new KnownGraph(vocabulary, spansIn(limits)));
    this.#monotony = new Monotony(root, "vertex", vocabulary, limits.vertices[0]);
  }

  /** If the node is as wanted on a graph in the limits, or has no value, then none of these is false on an induced subgraph. */
  of(node: Node, wanted: boolean): Node[] {
    const truths = this.ranges.truthsOf(node);
    const unwanted = wanted ? FALSE : TRUE;
    if ((truths & unwanted) === 0) return [];
    if (node.op === "not") return this.of(node.of, !wanted);
    if (node.op === "call" && node.operands.length === 0) return this.of(node.definition.body, wanted);
    if (node.op === "and" || node.op === "or") {
      if ((node.op === "and") === wanted) return node.operands.flatMap((each) => this.of(each, wanted));
      const ways = node.operands
        .filter((each) => this.ranges.truthsOf(each) !== unwanted)
        .map((each) => this.of(each, wanted));
      if (ways.length === 0 || ways.some((way) => way.length === 0)) return [];
      return ways.length === 1
        ? ways[0]
        : [
            join(
              "or",
              ways.map((way) => join("and", way, node)),
              node,
            ),
          ];
    }
    if (truths & NO_VALUE) return [];
    if (!this.#may(node, wanted ? RISES : FALLS))
      return [wanted ? node : { op: "not", of: node, type: "truth", at: node.at }];
    switch (node.op) {
      case "<":
      case "<=":
        return wanted
          ? this.#below(node.op, node.left, node.right, node)
          : this.#below(node.op === "<" ? "<=" : "<", node.right, node.left, node);
      case "==":
        return wanted
          ? [...this.#below("<=", node.left, node.right, node), ...this.#below("<=", node.right, node.left, node)]
          : [];
      case "let":
        return this.of(node.body, wanted).map((body) => ({ ...node, body }));
      case "over":
        return (node.fold === "all") === wanted ? this.#ofEach(node, wanted) : [];
      default:
        return [];
    }
  }

  #may(node: Node, way: number): boolean {
    return (this.#monotony.of(node) & way) !== 0;
  }

  /** A side that only moves towards the other as the graph grows must be short of the farthest that the other can be. */
  #below(op: "<" | "<=", left: Node, right: Node, { at }: Node): Node[] {
    const [a, b] = [this.ranges.spanOf(left), this.ranges.spanOf(right)];
    const [lo, hi] = [isRational(a.lo) ? a.lo : exact(outward(a)[0]), isRational(b.hi) ? b.hi : exact(outward(b)[1])];
    const number = (value: Rational): Node => ({
      op: "number",
      value,
      type: value.d === 1n ? "integer" : "rational",
      at,
    });
    const tests: Node[] = [];
    if (isRational(hi) && !this.#may(left, FALLS) && comparison(op, a, point(hi)) & FALSE)
      tests.push({ op, left, right: number(hi), type: "truth", at });
    if (isRational(lo) && !this.#may(right, RISES) && comparison(op, point(lo), b) & FALSE)
      tests.push({ op, left: number(lo), right, type: "truth", at });
    return tests;
  }

  /** Each binding in a subgraph must be one in the graph. */
  #ofEach(node: NodeOf<"over">, wanted: boolean): Node[] {
    const { binder, where } = node;
    if (isChoice(binder) || [...sourcesOf(binder), ...(where ? [where] : [])].some((each) => this.#may(each, FALLS)))
      return [];
    const tests = this.of(node.body, wanted);
    const checked = "checkSymmetry" in binder ? { ...binder, checkSymmetry: true } : binder;
    return tests.length > 0 ? [{ ...node, fold: "all", binder: checked, body: join("and", tests, node) }] : [];
  }
}

/**
 * Formulas of which none is false on an induced subgraph of a graph in the limits that has a wanted outcome. Plain ones are
 * left to `AncestorTest`. A conclusion's choices are left out too, as they would cost more than they prune.
 */
export function inheritedFrom(sentence: Implication, limits: Box, wanted: number): Node[] {
  const { given, holds } = sentence;
  if (isPlain(given) && isPlain(holds)) return [];
  const heredity = new Heredity(sentence, limits);
  const mustFail = (wanted & HOLDS) === 0 && (heredity.ranges.truthsOf(given) & NO_VALUE) === 0;
  const fromFailure = mustFail ? heredity.of(holds, false).filter((test) => !hasChoices(test)) : [];
  return [...heredity.of(given, true), ...fromFailure].filter((test) => !isPlain(test));
}
