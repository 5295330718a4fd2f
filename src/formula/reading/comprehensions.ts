import { excerpt, refuse } from "../mistake";
import {
  type Binder,
  type Bounds,
  type Fold,
  isNumber,
  memberOf,
  type Node,
  type Place,
  type Type,
  type Variable,
} from "../tree";
import {
  asNumber,
  asSet,
  asTruth,
  described,
  edgeBetween,
  join,
  make,
  rounded,
  setOf,
  sizeOf,
  use,
  whole,
} from "./nodes";
import { quotient } from "./operators";
import { isWord, type Scope } from "./scope";
import { isSymmetric } from "./symmetry";
import { type Clause, type Syntax, type SyntaxOf, unbracketed } from "./syntax";

export const FOLDS = ["sum", "min", "max", "mean", "count", "all", "any"] as const;
type Comprehension = Pick<SyntaxOf<"for">, "body" | "clauses">;

function boundsOf(syntax: Syntax, scope: Scope): Bounds {
  const range = unbracketed(syntax);
  const [lo, hi = lo] = (range.kind === "range" ? [range.lo, range.hi] : [range]).map(scope.read);
  return { lo: rounded("ceil", lo), hi: rounded("floor", hi) };
}

function binderOf(clause: Clause, scope: Scope): Binder {
  const { names } = clause;
  const source = unbracketed(clause.source);
  const operands = source.kind === "call" ? source.operands : [];
  const bind = (type: Type): Variable[] => names.map(({ name }) => ({ name, type }));
  const is = (word: string): boolean => isWord(source, word, scope);
  if (names.length > 2) refuse(names[2], "a “for” takes one name, or two; for more, write for S in subsets(V, 3)");
  if (is("pairs") && operands.length !== 1) refuse(source, "write pairs(S)");
  if (names.length === 2) {
    const [u, v] = names.map(({ name }) => name);
    if (u === v) refuse(names[1], "the two names must differ");
    if (["subsets", "maps", "orientations"].some(is))
      refuse(clause, `write for ${u}, ${v} in pairs(S), or give each name its own “for”`);
    const set = asSet(scope.read(is("pairs") ? operands[0] : source));
    if (is("pairs")) return { kind: "pairs", variables: bind(memberOf(set.type)), set, checkSymmetry: true };
    if (set.type === "set of edge") return { kind: "ends", variables: bind("vertex"), set, checkSymmetry: true };
    const text = excerpt(source);
    refuse(
      clause,
      `write for ${u}, ${v} in pairs(${text}) for each two once, or for ${u} in ${text} for ${v} in ${text}`,
    );
  }
  if (is("orientations")) {
    if (source.kind === "call") refuse(source, "write orientations with no brackets after it");
    return { kind: "orientations", variables: bind("orientation") };
  }
  if (is("maps")) {
    if (operands.length !== 2 || unbracketed(operands[1]).kind !== "range")
      refuse(source, "write maps(V, 1..k) or maps(E, 1..k)");
    const set = asSet(scope.read(operands[0]));
    const member = memberOf(set.type);
    if (isNumber(member)) refuse(set, `${described(set)}, and a map is from vertices or edges`);
    return { kind: "maps", variables: bind(`map of ${member}`), set, values: boundsOf(operands[1], scope) };
  }
  if (is("subsets") || is("pairs")) {
    if (operands.length !== 1 && operands.length !== 2)
      refuse(source, "write subsets(S), subsets(S, k) or subsets(S, a..b)");
    const set = asSet(scope.read(operands[0]));
    if (is("pairs") && set.type === "set of vertex")
      return { kind: "members", variables: bind("edge"), set: pairsOf(source.at, set) };
    const two = whole(source.at, 2);
    const size = is("pairs") ? { lo: two, hi: two } : operands[1] && boundsOf(operands[1], scope);
    return { kind: "subsets", variables: bind(set.type), set, ...(size && { size }) };
  }
  const set = asSet(scope.read(source));
  return { kind: "members", variables: bind(memberOf(set.type)), set };
}

/** The edges of the complete graph on a set of vertices. */
export function pairsOf(at: Place, set: Node): Node {
  if (set.type !== "set of vertex")
    refuse({ at }, "the pairs of this set can only follow a “for”, as in for e, f in pairs(E)");
  const variables: Variable[] = ["u", "v"].map((name) => ({ name, type: "vertex" }));
  const body = setOf(at, [
    edgeBetween(
      at,
      variables.map((each) => use(at, each)),
    ),
  ]);
  return make(at, body.type, {
    op: "over",
    fold: "union",
    binder: { kind: "pairs", variables, set, checkSymmetry: false },
    body,
  });
}

/** One `over` for each clause, with what `term` reads innermost. */
function nested(at: Place, fold: Fold, clauses: readonly Clause[], scope: Scope, term: (inner: Scope) => Node): Node {
  const layers: { binder: Binder; where?: Node }[] = [];
  let inner = scope;
  for (const clause of clauses) {
    const binder = binderOf(clause, inner);
    inner = inner.with(binder.variables);
    const tests = clause.tests.map(inner.read).map(asTruth);
    layers.push({ binder, ...(tests.length > 0 && { where: join(clause.at, "and", tests) }) });
  }
  return layers.reduceRight((body, { binder, where }) => {
    const isProved = "checkSymmetry" in binder && isSymmetric(where ? [where, body] : [body], binder.variables);
    return make(at, body.type, {
      op: "over",
      fold,
      binder: isProved ? { ...binder, checkSymmetry: false } : binder,
      ...(where && { where }),
      body,
    });
  }, term(inner));
}

function oneIfTrue(term: Node): Node {
  if (isNumber(term.type)) refuse(term, `${described(term)}, and count counts the true ones: compare it, or write sum`);
  const one = whole(term.at, 1);
  return term.type === "truth"
    ? make(term.at, "integer", { op: "if", test: term, yes: one, no: whole(term.at, 0) })
    : one;
}

export function folded(at: Place, name: (typeof FOLDS)[number], { body, clauses }: Comprehension, scope: Scope): Node {
  const over = (fold: Fold, term: (node: Node) => Node): Node =>
    nested(at, fold, clauses, scope, (inner) => term(inner.read(body)));
  if (name === "all" || name === "any") return over(name, asTruth);
  if (name === "count") return over("sum", oneIfTrue);
  if (name === "min" || name === "max") return over(name, asNumber);
  const total = over("sum", (term) =>
    term.type === "truth" && name === "sum"
      ? refuse(term, `${described(term)}; write count for how many are true`)
      : asNumber(term),
  );
  if (name === "sum") return total;
  const terms = nested(at, "sum", clauses, scope, () => whole(at, 1));
  const isPlain = clauses.length === 1 && terms.op === "over" && !terms.where;
  const set = isPlain && (terms.binder.kind === "members" || terms.binder.kind === "ends") && terms.binder.set;
  return quotient(at, total, set ? sizeOf(at, set) : terms);
}

export const gathered = (at: Place, { body, clauses }: Comprehension, scope: Scope): Node =>
  nested(at, "union", clauses, scope, (inner) => setOf(body.at, [inner.read(body)]));

/** `max(S)`, for a set of numbers. */
export function overSet(at: Place, fold: "sum" | "min" | "max", set: Node): Node {
  const variable: Variable = { name: "x", type: memberOf(set.type) };
  if (!isNumber(variable.type)) refuse(set, `${described(set)}; write ${fold}(… for x in ${excerpt(set)})`);
  return make(at, variable.type, {
    op: "over",
    fold,
    binder: { kind: "members", variables: [variable], set },
    body: use(set.at, variable),
  });
}
