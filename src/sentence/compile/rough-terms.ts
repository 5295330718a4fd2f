import type { Node, NodeOf, Type } from "../../formula/tree";
import type { Value } from "./code";
import type { Context } from "./context";
import { eigenvalueAt, positionOf } from "./eigenvalues";
import { inlined } from "./inlined";
import { assign, holderFor } from "./places";
import { effortIn, Rough } from "./rough";
import { eachIndex } from "./sets";

// Two kinds of term that the rough pass would otherwise lose on most graphs.

const isRounded = ({ numbers }: Context, type: Type): boolean =>
  numbers instanceof Rough && ["rational", "algebraic", "real"].includes(type);

/**
 * `yes` if the test holds and otherwise `no`, if the test compares irrationals. Where it is in doubt, both are found, and
 * their distance joins the error. So the sum of the positive eigenvalues need not wait for the sign of one near 0.
 */
export function eitherWay(
  context: Context,
  test: Node,
  type: Type,
  yes: () => Value,
  no: () => Value,
): Value | undefined {
  if (!isRounded(context, type) || (test.op !== "<" && test.op !== "<=")) return undefined;
  if (![test.left, test.right].some((side) => side.type === "algebraic")) return undefined;
  const { code, numbers } = context;
  const gap = numbers.apply("add", [context.emit(test.right), numbers.apply("negate", [context.emit(test.left)])]);
  const reach = code.constant(`1.01 * ${gap.error ?? 0}`);
  code.failIf(`!(${reach} < Infinity)`);
  const [mayHold, mayFail] = [`${gap.code} >= -${reach}`, `${gap.code} <= ${reach}`].map((each) => code.constant(each));
  const [a, b] = [holderFor(context, type), holderFor(context, type)];
  code.block(`if (${mayHold})`, () => assign(context, a, type, yes()));
  code.block(`if (${mayFail})`, () => assign(context, b, type, no()));
  const distance = `${mayHold} && ${mayFail} ? Math.abs(${a.code} - ${b.code}) : 0`;
  return numbers.near(`${mayHold} ? ${a.code} : ${b.code}`, `${a.error} + ${b.error} + (${distance})`);
}

/**
 * A sum of consecutive eigenvalues. With the least effort it needs none of them. And one of more than half is the trace less
 * the others, which is quicker and has a smaller error.
 */
export function partialSum(context: Context, { fold, binder, where, body, type }: NodeOf<"over">): Value | undefined {
  const term = inlined(body);
  if (!isRounded(context, type) || fold !== "sum" || where || binder.kind !== "members") return undefined;
  if (binder.set.op !== "range" || term.op !== "eigenvalue" || typeof term.matrix !== "string") return undefined;
  if (term.index.op !== "variable" || term.index.variable !== binder.variables[0]) return undefined;
  const { code, numbers, level } = context;
  const { left, right } = binder.set;
  const [first, last] = [left, right].map((end) => numbers.integer(context.emit(end)));
  const sum = holderFor(context, type);
  code.block(`if (${first} <= ${last})`, () => {
    const order = code.constant(`${level.frame}.order`);
    code.failIf(`${last} > ${order}`);
    const { spectrum } = positionOf(context, { matrix: term.matrix, index: left });
    const add = (from: string, end: string): void =>
      eachIndex(code, from, end, (index) =>
        assign(context, sum, type, numbers.apply("add", [sum, eigenvalueAt(context, { spectrum, index })])),
      );
    const leading = (k: string): Value => {
      const bounds = code.constant(`${spectrum}.boundSum(${k})`);
      return numbers.near(`(${bounds}.lo + ${bounds}.hi) / 2`, `(${bounds}.hi - ${bounds}.lo) / 2`);
    };
    code.block(`if (${effortIn(code.script)}.isLeast)`, () =>
      assign(
        context,
        sum,
        type,
        numbers.apply("add", [leading(last), numbers.apply("negate", [leading(`${first} - 1`)])]),
      ),
    );
    code.block(`else if (2 * (${last} - ${first}) < ${order})`, () => add(first, `${last} + 1`));
    code.block("else", () => {
      add("1", first);
      add(`${last} + 1`, `${order} + 1`);
      // With no others, the trace is exact.
      const rest = numbers.apply("add", [{ code: code.constant(`${spectrum}.trace`) }, numbers.apply("negate", [sum])]);
      const isExact = `${sum.code} === 0 && ${sum.error} === 0`;
      assign(context, sum, type, numbers.near(rest.code, `${isExact} ? 0 : ${rest.error}`));
    });
  });
  return sum;
}
