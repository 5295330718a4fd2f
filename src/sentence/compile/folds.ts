import { isNumber, type Node, type NodeOf } from "../../formula/tree";
import { freeVariablesOf } from "../../formula/walk";
import { FALSE, TRUE } from "../ranges/truths";
import { eachBinding } from "./binders";
import { isWhole, type Value } from "./code";
import type { Context } from "./context";
import { isAnswerable } from "./hook";
import { areEqual, asMember, plainOf, setsOf } from "./members";
import { assign, holderFor } from "./places";
import { eitherWay, partialSum } from "./rough-terms";
import { roundedIfTrace } from "./traces";

type Over = NodeOf<"over">;

const OVER_NOTHING = { sum: "0", min: "Infinity", max: "(-Infinity)", all: "true", any: "false" };

/** The running value of a fold. */
interface Total {
  readonly value: Value;
  /** Writes the code that takes in a term. */
  take(term: Value, leave: string): void;
}

function overNothing(context: Context, { fold, type }: Over): Value {
  return { code: fold === "union" ? setsOf(context, type).empty() : OVER_NOTHING[fold] };
}

function totalOf(context: Context, node: Over): Total {
  const { code, numbers } = context;
  const { fold, type } = node;
  const start = overNothing(context, node);
  if (fold === "union") return { value: start, take: (term) => setsOf(context, type).include(start.code, term.code) };
  const value: Value & { isSharp?: boolean } = holderFor(context, type);
  assign(context, value, type, start);
  if (fold === "all" || fold === "any")
    return {
      value,
      take: (term, leave) =>
        code.line(`if (${term.code} !== ${start.code}) { ${value.code} = ${term.code}; ${leave} }`),
    };
  const take = (term: Value): void => {
    const operation = fold === "sum" ? "add" : fold;
    if (value.isEstimate) code.failIf(`!${value.code}.${operation}(${value.code}, ${numbers.estimate(term)})`);
    else assign(context, value, type, numbers.apply(operation, [value, term]));
    value.isSharp = fold !== "sum" && (isWhole(term) || term.isSharp);
  };
  return { value, take };
}

/** The term of two variables in both orders, which fails where they differ. */
function symmetricTerm(context: Context, node: Over, values: readonly Value[]): Value {
  const { binder, where, body, type } = node;
  const [term, mirrored] = [values, values.toReversed()].map((ordered) => {
    const held = holderFor(context, type);
    assign(context, held, type, overNothing(context, node));
    context.bind(binder.variables, ordered, () =>
      context.code.block(where ? `if (${context.emit(where).code})` : "", () =>
        assign(context, held, type, context.emit(body)),
      ),
    );
    return held;
  });
  context.code.failIf(`!${areEqual(context, type, term, mirrored)}`);
  return term;
}

/** Lets the site of a choice answer in place of the loop. */
function consult(context: Context, node: Over, site: string, fuel: string, total: Value, leave: string): void {
  const { code, numbers, level } = context;
  code.block(`if (--${fuel} < 0)`, () => {
    const values = [...freeVariablesOf(node)].map((each) => plainOf(context, each.type, context.valueOf(each)));
    code.line(`${fuel} = ${site}.ask(${level.frame}.subject, [${values}]);`);
    if (!isAnswerable(node)) return;
    code.block(`if (${fuel} < 0)`, () => {
      const truth = `${site}.truth`;
      if (node.type === "truth") code.failIf(`${truth} !== ${TRUE} && ${truth} !== ${FALSE}`);
      const answer = isNumber(node.type) && numbers.between([`${site}.lo`, `${site}.hi`], node.type);
      assign(context, total, node.type, answer || { code: `${truth} === ${TRUE}` });
      code.line(leave);
    });
  });
}

/** How many members a set has, if that is all that a sum says. */
function asLength({ fold, binder, where, body, at }: Over): Node | undefined {
  if (fold !== "sum" || where || body.op !== "number" || !body.value.equals(1)) return undefined;
  const isSet = binder.kind === "members" ? binder.set.op !== "range" : binder.kind === "ends";
  return isSet && "set" in binder ? { op: "len", of: binder.set, type: "integer", at } : undefined;
}

export function emitOver(context: Context, node: Over): Value {
  const length = asLength(node);
  if (length) return context.emit(length);
  const partial = partialSum(context, node);
  if (partial) return partial;
  const { code } = context;
  const { fold, binder, where, body, type } = node;
  const { value, take } = totalOf(context, node);
  const site = context.setting.siteOf(node);
  const siteName = site ? code.script.share(site) : "";
  const fuel = site && code.variable(`${siteName}.enter()`);

  const takeBody = (leave: string): void => {
    // A set that is built member by member needs no set for each.
    if (fold !== "union" || body.op !== "set") take(context.emit(body), leave);
    else
      for (const each of body.operands)
        setsOf(context, type).add(value.code, asMember(context, each.type, context.emit(each)));
  };
  const takeTerm = (values: readonly Value[], leave: string): void => {
    if ("checkSymmetry" in binder && binder.checkSymmetry) take(symmetricTerm(context, node, values), leave);
    else
      context.bind(binder.variables, values, () => {
        const term =
          where &&
          fold === "sum" &&
          eitherWay(
            context,
            where,
            type,
            () => context.emit(body),
            () => ({ code: "0" }),
          );
        if (term) take(term, leave);
        else code.block(where ? `if (${context.emit(where).code})` : "", () => takeBody(leave));
      });
  };
  const loop = (leave: string): void => {
    // A term that settles `all` or `any` does so even if others have failed.
    const hasFailed = type === "truth" && code.variable("false");
    let mayFail = false;
    eachBinding(context, binder, node.at, (...values) => {
      if (fuel) consult(context, node, siteName, fuel, value, leave);
      code.round(() => {
        if (hasFailed) mayFail = code.attempt(() => takeTerm(values, leave), `${hasFailed} = true;`);
        else takeTerm(values, leave);
      });
    });
    if (hasFailed && mayFail) code.failIf(hasFailed);
  };

  if (!site) {
    code.leavable(loop);
    return roundedIfTrace(context, node, value);
  }
  code.block("try", () => code.leavable(loop));
  code.line(`finally { ${siteName}.leave(); }`);
  if (type === "truth") code.line(`${siteName}.confirm(${value.code});`);
  return isAnswerable(node) ? { ...value, isSharp: false } : roundedIfTrace(context, node, value);
}
