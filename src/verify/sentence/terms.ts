import { InputError } from "../../base/errors";
import { approximately, type Exact } from "../../formula/numbers/exact";
import { Reader } from "../../formula/read";
import { isNumber, type Node, quote } from "../../formula/tree";
import { childrenOf } from "../../formula/walk";
import type { CheckedGraph } from "../graph";
import { type Fields, reject, shown, textOf } from "../reading";
import { choicesOf } from "./evidence";
import { type Bound, Following } from "./following";
import { bound, type Interpreter } from "./interpreter";
import { exactly, type Span } from "./spans";
import { isSame } from "./values";

/** How far a decimal may be from the value that it stands for, as a part of that value if it is large. */
const ROUNDING = 1e-9;

/** The numbers within a number that have the same bindings, or those of a definition that it calls. */
function* partsOf({ node, bindings }: Bound, interpreter: Interpreter): Generator<Bound> {
  yield { node, bindings };
  if (node.op === "over" || node.op === "on") return;
  for (const child of childrenOf(node))
    if (isNumber(child.type)) yield* partsOf({ node: child, bindings }, interpreter);
  const operands = node.op === "call" && interpreter.values(node.operands, bindings);
  if (operands)
    yield* partsOf(
      { node: node.definition.body, bindings: bound(new Map(), node.definition.parameters, operands) },
      interpreter,
    );
}

/** Reads "(1 + 2√3)/5" as a formula. */
function constantOf(text: string): Node {
  const reader = new Reader({ overGraphs: true, names: [], typeOf: () => undefined });
  try {
    if (/^[\d√∞−+/() ]+$/.test(text))
      return reader.number(text.replace(/(\d)√/g, "$1*√").replace(/√(\d+)/g, "sqrt($1)"));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return reject(`${shown(text)} is not a number`);
}

function isRounded(value: Exact, stated: unknown): boolean {
  const decimal = approximately(value);
  if (!Number.isFinite(decimal)) return stated === null;
  return typeof stated === "number" && Math.abs(stated - decimal) <= ROUNDING * Math.max(1, Math.abs(decimal));
}

function isAttained(
  part: Bound,
  value: Span,
  at: readonly Fields[],
  interpreter: Interpreter,
  graph: CheckedGraph,
): boolean {
  const following = new Following(interpreter, graph, at);
  let { node, bindings } = part;
  while (following.used < at.length) {
    if (node.op !== "over" || (node.fold !== "min" && node.fold !== "max")) return false;
    const values = following.next(node);
    const inner = values && following.enter(node, values, bindings);
    if (!inner) return false;
    [node, bindings] = [node.body, inner];
  }
  return isSame(interpreter.value(node, bindings), value);
}

/** Whether some part of the numbers that were compared has this entry's text, and all that the entry says of it. */
export function isAsStated(
  entry: Fields,
  numbers: readonly Bound[],
  interpreter: Interpreter,
  graph: CheckedGraph,
): boolean {
  const [text, at] = [textOf(entry.term, "a term"), choicesOf(entry.at, "at")];
  const form = entry.exactly === undefined ? undefined : constantOf(textOf(entry.exactly, "an exact form"));
  for (const number of numbers) {
    for (const part of partsOf(number, interpreter)) {
      const span = quote(part.node) === text && (interpreter.value(part.node, part.bindings) as Span | undefined);
      if (!span || !isRounded(exactly(span), entry.value) || (form && !isSame(interpreter.value(form), span))) continue;
      if (isAttained(part, span, at, interpreter, graph)) return true;
    }
  }
  return false;
}
