import type { Node, NodeOf, Variable } from "../../formula/tree";
import type { Enclosure, Invariant } from "../../graph/invariants/invariant";
import type { Subject } from "../../graph/invariants/subject";
import { TOO_CLOSE } from "../../graph/spectra/spectrum";
import type { Value } from "./code";
import type { Context } from "./context";
import { Doubles } from "./doubles";
import { positionOf, positionOfName } from "./eigenvalues";
import { operator, type Relation } from "./fractions";
import { emitOn } from "./graphs";
import { inlined } from "./inlined";
import { ROUNDING } from "./runtime/estimate";

// To tell on which side of a bound a number lies is often far less work than to find the number. So the first pass moves
// all else to the other side of a comparison, and asks only that.

type Comparison = NodeOf<"<" | "<=" | "==">;

/** As `Spectrum.side` gives it. */
function sideOfEnclosure(enclosure: Enclosure, lo: number, hi: number): number {
  while (enclosure.hi >= lo && enclosure.lo <= hi) if (!enclosure.refine()) return TOO_CLOSE;
  return enclosure.hi < lo ? -1 : 1;
}

function isAtMost(invariant: Invariant, subject: Subject, k: number): boolean {
  if (subject.order === 0) return (invariant.onNoVertices ?? 0) <= k;
  const range = invariant.range(subject.order);
  if (k < range[0] || k === Infinity) return k === Infinity;
  if (k >= range[1] && !invariant.mayBeInfinite) return true;
  return k <= range[1] && invariant.atMost ? invariant.atMost(subject, k) : invariant.value(subject) <= k;
}

function unfolded(node: Node): Node {
  return node.op === "call" && node.operands.length === 0 ? unfolded(node.definition.body) : inlined(node);
}

/** The way down from a term to the one irrational in it that can be isolated, with the term first. */
function pathToIrrational(term: Node, depth = 0): Node[] | undefined {
  const node = unfolded(term);
  if (node.type !== "algebraic" && node.type !== "real") return undefined;
  if (node.op === "eigenvalue" || node.op === "name") return [node];
  const isLinear = node.op === "sum" || node.op === "product";
  const parts = isLinear ? node.operands : node.op === "negate" ? [node.of] : node.op === "/" ? [node.left] : [];
  const paths = depth < 4 ? parts.flatMap((part) => [pathToIrrational(part, depth + 1) ?? []]) : [];
  const found = paths.filter(({ length }) => length > 0);
  return found.length === 1 ? [node, ...found[0]] : undefined;
}

/** −1, 0 or 1 as the first node of the path is below, at or above the bound. */
function sideOf(context: Context, [node, inner, ...rest]: readonly Node[], bound: Value): string {
  const { code, numbers, level } = context;
  const within = (moved: Value): string => sideOf(context, [inner, ...rest], moved);
  if (node.op === "negate") return code.constant(`0 - ${within(numbers.apply("negate", [bound]))}`);
  if (node.op === "sum" || node.op === "product" || node.op === "/") {
    const others = "operands" in node ? node.operands.filter((each) => unfolded(each) !== inner) : [node.right];
    const other = others
      .map((each) => context.emit(each))
      .reduce((a, b) => numbers.apply(node.op === "sum" ? "add" : "multiply", [a, b]));
    if (node.op === "sum") return within(numbers.apply("add", [bound, numbers.apply("negate", [other])]));
    code.failIf(`!(Math.abs(${other.code}) > 2 * ${other.error ?? 0} && Math.abs(${other.code}) < Infinity)`);
    const side = within(numbers.apply(node.op === "/" ? "multiply" : "divide", [bound, other]));
    return code.constant(`${other.code} > 0 ? ${side} : 0 - ${side}`);
  }
  const reach = bound.error ? code.constant(`2 * (${bound.error} + Math.abs(${bound.code}) * ${ROUNDING})`) : "0";
  code.failIf(`!(Math.abs(${bound.code}) + ${reach} < Infinity) || ${level.frame}.order === 0`);
  const ends = `${bound.code} - ${reach}, ${bound.code} + ${reach}`;
  const { name } = node as NodeOf<"name">;
  const position = node.op === "eigenvalue" ? positionOf(context, node) : positionOfName(context, name);
  const enclosure = (): string =>
    `${code.script.share(context.setting.vocabulary.named(name).domain)}.enclose(${level.frame}.subject)`;
  const side = code.constant(
    position
      ? `${position.spectrum}.side(${position.index}, ${ends})`
      : `${code.script.share(sideOfEnclosure)}(${enclosure()}, ${ends})`,
  );
  code.failIf(`${side} === ${TOO_CLOSE}`);
  return side;
}

/** Whether a term is an invariant that has `atMost`, on this graph or on another. */
function isSearch(context: Context, term: Node): boolean {
  const node = unfolded(term);
  if (node.op === "on") return isSearch(context, node.body) || pathToIrrational(node.body) !== undefined;
  return node.op === "name" && context.setting.vocabulary.named(node.name).atMost !== undefined;
}

/** `term relation bound`, or `bound relation term` if the term is on the right. */
function bySearch(context: Context, node: Comparison, isLeft: boolean): string {
  const { code, numbers, level } = context;
  const [term, other] = isLeft ? [unfolded(node.left), node.right] : [unfolded(node.right), node.left];
  const bound = context.emit(other);
  if (term.op === "on") {
    const variable: Variable = { name: "bound", type: other.type };
    const stand: Node = { op: "variable", variable, type: other.type, at: other.at };
    const body = { ...node, left: isLeft ? term.body : stand, right: isLeft ? stand : term.body };
    let truth = "";
    context.bind([variable], [bound], () => {
      truth = emitOn(context, { ...term, body, type: "truth" }).code;
    });
    return truth;
  }
  const includesBound = (node.op === "<=") === isLeft;
  const rounded = numbers.apply(includesBound ? "floor" : "ceil", [bound]);
  const k = includesBound ? numbers.whole(rounded) : `${numbers.integer(rounded)} - 1`;
  const invariant = code.script.share(context.setting.vocabulary.named((term as NodeOf<"name">).name));
  return code.constant(
    `${isLeft ? "" : "!"}${code.script.share(isAtMost)}(${invariant}, ${level.frame}.subject, ${k})`,
  );
}

export function emitComparison(context: Context, node: Comparison): string {
  const { left, right } = node;
  const relation: Relation = node.op;
  if (context.numbers instanceof Doubles) {
    const [leftPath, rightPath] = [left, right].map((side) => pathToIrrational(side));
    if (leftPath && !rightPath) return `(${sideOf(context, leftPath, context.emit(right))} ${operator(relation)} 0)`;
    if (rightPath && !leftPath) return `(0 ${operator(relation)} ${sideOf(context, rightPath, context.emit(left))})`;
    // In a loop, one search for the value serves every round.
    const searched = [left, right].findIndex((side) => isSearch(context, side) && !context.isLoopInvariant(side));
    if (searched >= 0 && relation !== "==") return bySearch(context, node, searched === 0);
  }
  return context.numbers.compare(relation, context.emit(left), context.emit(right));
}
