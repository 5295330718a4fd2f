import { InputError } from "../../base/errors";
import { excerpt, refuse } from "../mistake";
import { ofPairs } from "../named/constructions";
import { adviceOn, knownGraph } from "../named/table";
import type { Pattern } from "../tree";
import type { Syntax } from "./syntax";

// The graphs of `hasSubgraph` and `hasInduced`. They are read here, so that `verify` reads them too.

/** As many as one character of graph6 can count. */
const MOST_VERTICES = 62;

function ofName(syntax: Syntax, name: string): Pattern | undefined {
  try {
    const known = knownGraph(name);
    if (known && known.order > MOST_VERTICES)
      throw new InputError(`this graph must have at most ${MOST_VERTICES} vertices`);
    return known?.build();
  } catch (error) {
    if (error instanceof InputError) refuse(syntax, error.message);
    throw error;
  }
}

function ofGraph6(text: string): Pattern | undefined {
  if (!/^[@-}][?-~]*$/.test(text)) return undefined;
  const [order, ...sixes] = [...text].map((character) => character.charCodeAt(0) - 63);
  const bits = sixes.map((six) => six.toString(2).padStart(6, "0")).join("");
  const pairs = (order * (order - 1)) / 2;
  if (sixes.length !== Math.ceil(pairs / 6) || bits.includes("1", pairs)) return undefined;
  return ofPairs(order, (u, v) => bits[(v * (v - 1)) / 2 + u] === "1");
}

export function patternOf(syntax: Syntax): Pattern {
  if (syntax.kind !== "text")
    refuse(syntax, `write the graph's name in quotes, as in "${syntax.kind === "name" ? syntax.name : "C4"}"`);
  const { value } = syntax;
  return (
    ofName(syntax, value) ??
    ofGraph6(value) ??
    refuse(syntax, `there is no graph ${excerpt(syntax)}, and it is not graph6; ${adviceOn(value)}`)
  );
}
