import { isSet, type Node, type Type } from "../../formula/tree";
import { childrenOf, freeVariablesOf } from "../../formula/walk";
import { WORD } from "../../graph/generation/bits";
import { isArithmetic } from "../exact/arithmetic";
import type { Value } from "./code";
import type { Context } from "./context";
import { inlined } from "./inlined";
import { load, store, tableFor } from "./places";

// Terms whose few inputs come back again and again, so that their values are worth a table. Pre: the level is small.

interface Entry {
  readonly index: string;
  readonly size: number;
  /** An entry is good while this positive number stays the same. */
  readonly stamp: string;
}

function lookedUp(context: Context, type: Type, { index, size, stamp }: Entry, compute: () => Value): Value {
  const { code } = context;
  // The stamp with which it was stored, negated if that failed.
  const state = `${code.script.share(new Float64Array(size))}[${index}]`;
  let entry = tableFor(context, type, size)(index);
  code.block(`if (${state} !== ${stamp})`, () => {
    const write = (): void => {
      entry = store(context, entry, type, compute());
      code.line(`${state} = ${stamp};`);
    };
    code.block(`if (${state} !== -${stamp})`, () => code.attempt(write, `${state} = -${stamp};`));
    code.failIf(`${state} < 0`);
  });
  return load(context, entry, type, false);
}

function isOfDegrees(term: Node): boolean {
  const node = inlined(term);
  return node.op === "degree" ? node.of.op === "variable" : isArithmetic(node) && childrenOf(node).every(isOfDegrees);
}

/** Whether a term is all arithmetic on the degrees of one or two vertices, and is not whole. */
export const isDegreeTerm = (node: Node): boolean =>
  node.type !== "integer" && node.type !== "truth" && [1, 2].includes(freeVariablesOf(node).size) && isOfDegrees(node);

/** It is computed once for each two degrees, and serves graph after graph. */
export function byDegrees(context: Context, node: Node, compute: () => Value): Value {
  const degrees = [...freeVariablesOf(node)].map((each) => context.level.degree(context.valueOf(each).code));
  const index = context.code.constant(degrees.join(` * ${WORD} + `));
  return lookedUp(context, node.type, { index, size: WORD ** degrees.length, stamp: "1" }, compute);
}

/** Whether a term is a loop or a call that depends on one integer alone, as the k-th largest degree is. */
export function isIndexedTerm({ numbers }: Context, node: Node): boolean {
  const [variable, ...others] = freeVariablesOf(node);
  const isLong = node.op === "over" || inlined(node).op === "call";
  const isWhole = variable?.type === "integer" && numbers.formOf("integer") === "whole";
  return isLong && isWhole && others.length === 0 && !isSet(node.type);
}

/** It is computed once for each graph and each integer from 0 to 32. All others share an entry that is never good. */
export function byIndex(context: Context, node: Node, compute: () => Value): Value {
  const { code, level } = context;
  const [k] = [...freeVariablesOf(node)].map((each) => context.valueOf(each).code);
  const [isSmall, misses] = [code.constant(`${k} >= 0 && ${k} <= ${WORD}`), code.script.share(new Float64Array(1))];
  const index = code.constant(`${isSmall} ? ${k} : ${WORD + 1}`);
  const stamp = code.constant(`${isSmall} ? ${level.frame}.epoch : ++${misses}[0]`);
  return lookedUp(context, node.type, { index, size: WORD + 2, stamp }, compute);
}
