import { refuse } from "../mistake";
import type { Node, Variable, Vocabulary } from "../tree";
import { comparison } from "./comparisons";
import { gathered } from "./comprehensions";
import { MOST_DEPTH, TOO_DEEP } from "./limits";
import { call, named } from "./names";
import { asNumber, asTruth, join, make, not, rounded, setOf } from "./nodes";
import { arrow, conditional, negated, numeral, power, product, setOperation, sum } from "./operators";
import type { Scope, Template } from "./scope";
import { SET_BUILDER } from "./spellings";
import type { Syntax } from "./syntax";

function typed(syntax: Syntax, scope: Scope): Node {
  const { at } = syntax;
  switch (syntax.kind) {
    case "number":
      return numeral(syntax, scope);
    case "infinity":
      return make(at, "integer", { op: "infinity" });
    case "name":
      return named(syntax, scope);
    case "call":
      return call(syntax, scope);
    case "brackets":
      return { ...scope.read(syntax.of), at };
    case "not":
      return not(at, asTruth(scope.read(syntax.of)));
    case "and":
    case "or":
      return join(at, syntax.kind, syntax.operands.map(scope.read).map(asTruth));
    case "arrow":
      return arrow(syntax, scope);
    case "if":
      return conditional(syntax, scope);
    case "comparison":
      return comparison(syntax, scope);
    case "+":
      return asNumber(scope.read(syntax.of));
    case "-":
      return negated(at, scope.read(syntax.of));
    case "sum":
      return sum(syntax, scope);
    case "product":
      return product(syntax, scope);
    case "power":
      return power(syntax, scope);
    case "union":
    case "intersection":
      return setOperation(syntax, scope);
    case "range": {
      const [left, right] = [rounded("ceil", scope.read(syntax.lo)), rounded("floor", scope.read(syntax.hi))];
      return make(at, "set of integer", { op: "range", left, right });
    }
    case "set": {
      const [first, ...rest] = syntax.operands;
      if (first?.kind === "comparison") refuse(syntax, SET_BUILDER);
      return first?.kind === "for" && rest.length === 0
        ? gathered(at, first, scope)
        : setOf(at, syntax.operands.map(scope.read));
    }
    case "list":
      return refuse(
        syntax,
        "square brackets mean nothing here: write (x) to group, floor(x) to round down, {a, b} for a set, or a..b for a range",
      );
    case "text":
      return refuse(syntax, 'quotes belong only round the name of a graph, as in hasSubgraph("C4")');
    case "for":
      return refuse(
        syntax,
        "a “for” stands alone within all(…), any(…), sum(…), min(…), max(…), mean(…), count(…) or {…}",
      );
  }
}

/** How deep the checker has gone, through definitions too. */
let depth = 0;

export function scopeOf(
  vocabulary: Vocabulary,
  templates: ReadonlyMap<string, Template>,
  variables: ReadonlyMap<string, Variable> = new Map(),
): Scope {
  const scope: Scope = {
    vocabulary,
    templates,
    variables,
    with: (bound) =>
      scopeOf(vocabulary, templates, new Map([...variables, ...bound.map((each) => [each.name, each] as const)])),
    read(syntax) {
      try {
        // Brackets count here as well as what they hold.
        if (++depth > 2 * MOST_DEPTH) refuse(syntax, TOO_DEEP);
        return typed(syntax, scope);
      } finally {
        depth--;
      }
    },
  };
  return scope;
}
