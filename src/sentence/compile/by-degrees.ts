import type { Node, Variable } from "../../formula/tree";
import { childrenOf, freeVariablesOf } from "../../formula/walk";
import { WORD } from "../../graph/generation/bits";
import { isArithmetic } from "../exact/arithmetic";
import type { Value } from "./code";
import type { Context } from "./context";
import { inlined } from "./inlined";
import { load, store, tableFor } from "./places";

function isOfDegrees(term: Node): boolean {
  const node = inlined(term);
  return node.op === "degree" ? node.of.op === "variable" : isArithmetic(node) && childrenOf(node).every(isOfDegrees);
}

/** For a term that is not whole, and is all arithmetic on the degrees of one or two vertices: those. */
export function verticesOfDegreeTerm(node: Node): Variable[] | undefined {
  const vertices = [...freeVariablesOf(node)];
  const isFit = node.type !== "integer" && node.type !== "truth" && [1, 2].includes(vertices.length);
  return isFit && isOfDegrees(node) ? vertices : undefined;
}

/** The same few degrees come back in graph after graph, so the term is computed once for each. Pre: the level is small. */
export function byDegrees(
  context: Context,
  { type }: Node,
  vertices: readonly Variable[],
  compute: () => Value,
): Value {
  const { code, level } = context;
  const size = WORD ** vertices.length;
  const index = code.constant(vertices.map((each) => level.degree(context.valueOf(each).code)).join(` * ${WORD} + `));
  // 1 once it is stored, and −1 if that failed.
  const state = `${code.script.share(new Int8Array(size))}[${index}]`;
  let entry = tableFor(context, type, size)(index);
  code.block(`if (${state} !== 1)`, () => {
    const write = (): void => {
      entry = store(context, entry, type, compute());
      code.line(`${state} = 1;`);
    };
    code.block(`if (${state} === 0)`, () => code.attempt(write, `${state} = -1;`));
    code.failIf(`${state} < 0`);
  });
  return load(context, entry, type, false);
}
