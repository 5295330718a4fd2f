// Turns a formula into a term that says by how much it misses, so that a margin can be compiled as any number is.
import { rational } from "../../formula/numbers/rational";
import { type Definition, DOMAINS, type Domain, type Node, type Place, type Shape } from "../../formula/tree";
import { childrenOf, isChoice } from "../../formula/walk";

const whole = (value: number, at: Place): Node => ({ op: "number", value: rational(value), type: "integer", at });

/** Of the widest domain among its terms. */
function term(shape: Shape, at: Place, terms: readonly Node[] = childrenOf(shape as Node)): Node {
  return { ...shape, type: DOMAINS[Math.max(...terms.map(({ type }) => DOMAINS.indexOf(type as Domain)))], at };
}

/** How far a must fall to be less than b, or no more than b. Between integers a tie is a whole step. */
function excess(a: Node, b: Node, isStrict: boolean, at: Place): Node {
  const step = isStrict && a.type === "integer" && b.type === "integer" ? [whole(1, at)] : [];
  return term({ op: "sum", operands: [a, term({ op: "negate", of: b }, at), ...step] }, at);
}

/** It is 0 where the formula is as wanted. Elsewhere it is positive, unless a comparison misses by a tie. */
export function gapOf(node: Node, wanted: boolean, definitions = new Map<Definition, Definition[]>()): Node {
  const { at } = node;
  const of = (part: Node): Node => gapOf(part, wanted, definitions);
  const positive = (of: Node): Node => term({ op: "max", operands: [of, whole(0, at)] }, at);
  switch (node.op) {
    case "not":
      return gapOf(node.of, !wanted, definitions);
    case "and":
    case "or":
      return term({ op: (node.op === "and") === wanted ? "sum" : "min", operands: node.operands.map(of) }, at);
    case "<":
    case "<=": {
      const [a, b] = wanted ? [node.left, node.right] : [node.right, node.left];
      return positive(excess(a, b, (node.op === "<") === wanted, at));
    }
    case "==":
      if (wanted) return term({ op: "abs", of: excess(node.left, node.right, false, at) }, at);
      break;
    case "let": {
      const body = of(node.body);
      return { ...node, body, type: body.type };
    }
    case "call": {
      const made = definitions.get(node.definition) ?? [];
      definitions.set(node.definition, made);
      made[Number(wanted)] ??= { ...node.definition, body: of(node.definition.body) };
      return { ...node, definition: made[Number(wanted)], type: made[Number(wanted)].body.type };
    }
    case "over": {
      // A number would need every choice, where the truth is often settled by the first.
      if (isChoice(node.binder)) break;
      const body = of(node.body);
      if ((node.fold === "all") === wanted) return { ...node, fold: "sum", body, type: body.type };
      // With no binding at all the least is infinite, which would hide the slope of whatever is added to it.
      return term({ op: "min", operands: [{ ...node, fold: "min", body, type: body.type }, whole(1000, at)] }, at);
    }
    case "on": {
      const body = of(node.body);
      return { ...node, body, type: body.type };
    }
  }
  return { op: "if", test: node, yes: whole(Number(!wanted), at), no: whole(Number(wanted), at), type: "integer", at };
}
