import { isNumber, isSet, memberOf, type NodeOf, type Type } from "../../formula/tree";
import { WORD } from "../../graph/generation/bits";
import type { Enclosure } from "../../graph/invariants/domain";
import { PatternMatcher } from "../../graph/patterns/matcher";
import { literal, type Value } from "./code";
import type { Context } from "./context";
import { eigenvalueAt, positionOfName } from "./eigenvalues";
import type { Level } from "./level";
import { assign, holderFor } from "./places";

function narrowest(enclosure: Enclosure): Enclosure {
  while (enclosure.refine());
  return enclosure;
}

export function emitName(context: Context, { name, type }: NodeOf<"name">): Value {
  const { code, numbers, level } = context;
  const { frame } = level;
  if (name === "vertices") return { code: code.constant(`${frame}.order`) };
  if (name === "edges" && level.isSmall) return { code: code.constant(`${frame}.edges.size`) };
  const invariant = context.setting.vocabulary.named(name);
  const { domain, onNoVertices = 0 } = invariant;
  const ask = (owner: object, method: string): string =>
    code.constant(`${code.script.share(owner)}${method}(${frame}.subject)`);
  const find = (): Value => {
    if (domain.isWhole) return { code: `${ask(invariant, ".value")}${type === "truth" ? " === 1" : ""}` };
    const fraction = domain.fraction?.map((part) => ({ code: ask(part, "") }));
    if (fraction) return numbers.apply("divide", fraction);
    const position = positionOfName(context, name);
    if (position) return eigenvalueAt(context, position);
    const enclosure = code.constant(`${code.script.share(narrowest)}(${ask(domain, ".enclose")})`);
    return numbers.between([`${enclosure}.lo`, `${enclosure}.hi`], type);
  };
  const result = holderFor(context, type);
  const onNothing = type === "truth" ? String(onNoVertices === 1) : literal(onNoVertices);
  code.block(`if (${frame}.order === 0)`, () => assign(context, result, type, { code: onNothing }));
  code.block("else", () => assign(context, result, type, find()));
  return result;
}

export function emitPattern({ code, level }: Context, { pattern, induced }: NodeOf<"pattern">): Value {
  const matcher = code.script.share(new PatternMatcher(pattern.order, pattern.edges, induced));
  return { code: code.constant(`${matcher}.isIn(${level.frame}.subject)`) };
}

/** A vertex, an edge or a set of them, as an inner level has it. `place` gives a vertex's number there. */
function carry(context: Context, inner: Level, place: (v: string) => string, type: Type, value: string): string {
  const { code, level } = context;
  if (type === "vertex") return place(value);
  if (type === "edge") {
    const [u, v] = level.ends(value).map((end) => place(code.constant(end)));
    return code.constant(inner.edge(u, v));
  }
  if (!isSet(type) || isNumber(memberOf(type))) return value;
  const member = memberOf(type);
  const sets = inner.setsOf(code, member);
  const carried = sets.empty();
  level.setsOf(code, member).each(value, (each) => sets.add(carried, carry(context, inner, place, member, each)));
  return carried;
}

export function emitOn(context: Context, { graph, body, type }: NodeOf<"on">): Value {
  const { code, level } = context;
  const task = context.taskOf(body);
  const operands = task.parameters.map((variable) => context.valueOf(variable));
  const onWhole = (kind: "complement" | "lineGraph", isSmall?: boolean): Value => {
    const inner = level.inner(kind, isSmall);
    const [loaded, epoch] = [
      `${code.script.share(inner.keep(kind, () => new Float64Array(1)))}[0]`,
      `${level.frame}.epoch`,
    ];
    code.line(`if (${loaded} !== ${epoch}) { ${inner.frame}.${kind}(${level.frame}); ${loaded} = ${epoch}; }`);
    return context.call(task, operands, inner);
  };
  if (graph === "complement") return onWhole(graph);
  if (graph === "lineGraph") {
    const result = holderFor(context, type);
    const onLineGraph = (isSmall: boolean) => () => assign(context, result, type, onWhole(graph, isSmall));
    if (level.isSmall) code.block(`if (${level.frame}.edges.size <= ${WORD})`, onLineGraph(true));
    code.block(level.isSmall ? "else" : "", onLineGraph(false));
    return result;
  }
  const [inner, isSpanning] = [level.inner("subgraph"), graph.type === "set of edge"];
  code.line(`${inner.frame}.${isSpanning ? "span" : "induce"}(${level.frame}, ${context.emit(graph).code});`);
  if (isSpanning) return context.call(task, operands, inner);
  const place = (v: string): string => {
    const moved = code.constant(`${inner.frame}.placeOf(${v})`);
    code.failIf(`${moved} < 0`);
    return moved;
  };
  const carried = operands.map((value, i) => ({
    ...value,
    code: carry(context, inner, place, task.parameters[i].type, value.code),
  }));
  return context.call(task, carried, inner);
}
