import { type Binder, memberOf, type Node } from "../../formula/tree";
import type { Value } from "./code";
import type { Context } from "./context";
import { fromMember, setsOf } from "./members";
import { Listing, Maps, Subsets } from "./runtime/choices";
import { eachBit, eachIndex } from "./sets";

type Body = (...values: Value[]) => void;

/** Gives a cursor the members of a set. */
function list(context: Context, cursor: object, set: Node): string {
  const { code } = context;
  const [name, source] = [code.script.share(cursor), context.emit(set).code];
  code.line(cursor instanceof Maps ? `${name}.clear();` : `${name}.count = 0;`);
  setsOf(context, set.type).each(source, (member) => code.line(`${name}.push(${member});`));
  return name;
}

function eachMember(context: Context, set: Node, write: Body): void {
  const { code, numbers } = context;
  if (set.op === "range") {
    const [lo, hi] = [set.left, set.right].map((end) => numbers.integer(context.emit(end)));
    eachIndex(code, lo, `${hi} + 1`, (k) => write({ code: k }));
    return;
  }
  if (set.op === "V") {
    eachIndex(code, "0", code.constant(`${context.level.frame}.order`), (v) => write({ code: v }));
    return;
  }
  const member = memberOf(set.type);
  setsOf(context, set.type).each(context.emit(set).code, (each) => write(fromMember(context, member, each)));
}

function eachPair(context: Context, set: Node, write: Body): void {
  const { code } = context;
  if (!setsOf(context, set.type).make) {
    eachBit(code, context.emit(set).code, (u, rest) =>
      eachBit(code, `${rest} & (${rest} - 1)`, (v) => write({ code: u }, { code: v })),
    );
    return;
  }
  const listing = list(context, new Listing(), set);
  const at = (i: string): Value => fromMember(context, memberOf(set.type), code.constant(`${listing}.members[${i}]`));
  eachIndex(code, "1", `${listing}.count`, (j) => eachIndex(code, "0", j, (i) => write(at(i), at(j))));
}

function eachSubset(context: Context, { set, size }: Binder & { kind: "subsets" }, write: Body): void {
  const { code, numbers } = context;
  const sets = setsOf(context, set.type);
  if (!size && !sets.make) {
    // Subtraction within the mask counts upwards, and comes back to the empty set.
    const [whole, next] = [context.emit(set).code, code.variable("0")];
    code.block("do", () => write({ code: code.constant(next) }));
    code.line(`while ((${next} = (${next} - ${whole}) & ${whole}) !== 0);`);
    return;
  }
  const bounds = size ? [size.lo, size.hi].map((end) => numbers.whole(context.emit(end))) : ["0", "Infinity"];
  const cursor = list(context, new Subsets(), set);
  code.block(`for (${cursor}.start(${bounds}); ${cursor}.next(); )`, () => {
    const subset = sets.empty();
    eachIndex(code, "0", `${cursor}.size`, (i) => sets.add(subset, `${cursor}.members[${cursor}.chosen[${i}]]`));
    write({ code: subset });
  });
}

/** Writes the loop of a binder. `write` writes its body, given the values of the variables. */
export function eachBinding(context: Context, binder: Binder, at: Node["at"], write: Body): void {
  const { code, numbers, level } = context;
  const eachChoice = (cursor: string, bounds: readonly string[]): void =>
    code.block(`for (${cursor}.start(${bounds}); ${cursor}.next(); )`, () => write({ code: cursor }));
  if (binder.kind === "members") eachMember(context, binder.set, write);
  else if (binder.kind === "subsets") eachSubset(context, binder, write);
  else if (binder.kind === "orientations")
    eachChoice(list(context, level.orientations(), { op: "E", type: "set of edge", at }), []);
  else if (binder.kind === "maps") {
    const bounds = [binder.values.lo, binder.values.hi].map((end) => numbers.integer(context.emit(end)));
    eachChoice(list(context, new Maps(), binder.set), bounds);
  } else if (binder.kind === "pairs") eachPair(context, binder.set, write);
  else level.eachEdge(code, context.emit(binder.set).code, (u, v) => write({ code: u }, { code: v }));
}
