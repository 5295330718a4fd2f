import { isNumber, isSet, memberOf, type Type } from "../../formula/tree";
import { isWhole, type Value } from "./code";
import type { Context } from "./context";
import { eachIndex, type SetForm } from "./sets";

/** Pre: it is the type of a set. */
export const setsOf = ({ level, code }: Context, type: Type): SetForm => level.setsOf(code, memberOf(type));

/** A value as a set holds it, and back. */
export const asMember = ({ numbers }: Context, type: Type, value: Value): string =>
  isNumber(type) ? numbers.estimate(value) : value.code;
export const fromMember = ({ numbers }: Context, type: Type, code: string): Value =>
  isNumber(type) ? numbers.fromEstimate(code, type) : { code };

export function areEqual(context: Context, type: Type, a: Value, b: Value): string {
  if (isNumber(type)) return context.numbers.compare("==", a, b);
  return isSet(type) ? setsOf(context, type).same(a.code, b.code) : context.code.constant(`${a.code} === ${b.code}`);
}

/** The code that builds the `Plain` form of a value. */
export function plainOf(context: Context, type: Type, value: Value): string {
  const { code, level } = context;
  const it = value.code;
  if (type === "truth" || type === "vertex") return it;
  if (type === "edge") return `[${level.ends(it)}]`;
  if (value.isEstimate) return `(${it}.isWhole ? ${it}.value : NaN)`;
  if (isNumber(type))
    return isWhole(value) ? it : `(${value.isSharp || `${value.error} === 0`} && ${it} % 1 === 0 ? ${it} : NaN)`;
  const list = code.constant("[]");
  const push = (item: string): void => code.line(`${list}.push(${item});`);
  if (isSet(type)) {
    const member = memberOf(type);
    setsOf(context, type).each(it, (each) =>
      push(plainOf(context, member, { code: each, isEstimate: isNumber(member) })),
    );
    return list;
  }
  eachIndex(code, "0", `${it}.count`, (i) => {
    const key = code.constant(`${it}.members[${i}]`);
    const plainKey = plainOf(context, type === "map of vertex" ? "vertex" : "edge", { code: key });
    if (type !== "orientation") return push(`[${plainKey}, ${it}.values[${key}]]`);
    push(`${it}.head(${key}) === (${level.ends(key)[1]}) ? ${plainKey} : ${plainKey}.reverse()`);
  });
  return list;
}
