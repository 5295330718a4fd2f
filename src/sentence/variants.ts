// Sentences that are a little stronger than a given one. Their least counterexamples show that it is tight.
import { parseFormula } from "../formula/reading/parse";
import { type Operator, type Syntax, unbracketed } from "../formula/reading/syntax";
import { quote } from "../formula/tree";

/** The parts of a formula that `and` joins. `names` are those of the vocabulary. */
export function conjunctsIn(text: string, names: readonly string[]): string[] {
  const partsOf = (syntax: Syntax): Syntax[] => {
    const inner = unbracketed(syntax);
    return inner.kind === "and" ? inner.operands.flatMap(partsOf) : [syntax];
  };
  return partsOf(parseFormula(text, names)).map(quote);
}

/** The signs ≤ and ≥ that the formula asserts, and does not just assume or use as a test. */
function boundsIn(syntax: Syntax): Operator[] {
  switch (syntax.kind) {
    case "comparison":
      return syntax.operators.filter(({ sign }) => sign === "<=" || sign === ">=");
    case "brackets":
      return boundsIn(syntax.of);
    case "and":
    case "or":
      return syntax.operands.flatMap(boundsIn);
    case "arrow":
      return syntax.operators.every(({ sign }) => sign === "=>") ? syntax.operands.slice(-1).flatMap(boundsIn) : [];
    case "if":
      return [syntax.yes, syntax.no ?? []].flat().flatMap(boundsIn);
    case "for":
      return boundsIn(syntax.body);
    case "call":
      return ["all", "any"].includes(syntax.callee.name) ? syntax.operands.flatMap(boundsIn) : [];
    default:
      return [];
  }
}

/** The formula with its inequalities made strict, or nothing if it has none that allows equality. */
export function strictly(text: string, names: readonly string[]): string | undefined {
  const bounds = boundsIn(parseFormula(text, names)).sort((a, b) => b.at.start - a.at.start);
  if (bounds.length === 0) return undefined;
  return bounds.reduce((strict, { sign, at }) => strict.slice(0, at.start) + sign[0] + strict.slice(at.end), text);
}
