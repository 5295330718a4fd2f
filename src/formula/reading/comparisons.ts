import { excerpt, refuse } from "../mistake";
import { isNumber, isSet, memberOf, type Node, type Place, type Variable } from "../tree";
import {
  alike,
  asNumber,
  asSet,
  described,
  edgeBetween,
  isEmptySet,
  isLeaf,
  join,
  make,
  not,
  setOf,
  use,
  whole,
  writtenEnds,
} from "./nodes";
import { equivalence, XOR } from "./operators";
import type { Scope } from "./scope";
import { type Chain, type Operator, type Syntax, spanning } from "./syntax";

const truth = (at: Place, op: "<" | "<=" | "==" | "same" | "in" | "adjacent", left: Node, right: Node): Node =>
  make(at, "truth", { op, left, right });

const isEquality = ({ sign }: Operator): boolean => sign === "==" || sign === "!=";
const isOrder = ({ sign }: Operator): boolean => /^[<>]/.test(sign);

function equality(at: Place, left: Node, right: Node): Node {
  const [a, b, type] = alike(left, right) ?? refuse({ at }, `${described(left)}, but ${described(right)}`);
  if (type === "truth") return equivalence(at, a, b);
  if (isNumber(type)) return truth(at, "==", a, b);
  if (type === "vertex" || type === "edge" || isSet(type)) return truth(at, "same", a, b);
  return refuse({ at }, `${described(a)}; compare its values, as in all(f(x) == g(x) for x in …)`);
}

/** Comparisons with constants can prune the generator and go to z3, which sets cannot. */
function amongConstants(at: Place, member: Node, set: Node): Node | undefined {
  const constants = set.op === "set" ? set.operands : set.op === "range" ? [set.left, set.right] : [];
  if (constants.length === 0 || constants.some(({ op }) => op !== "number")) return undefined;
  if (set.op === "range" && member.type !== "integer") return undefined;
  return sharing(at, [member], ([x]) =>
    set.op === "range"
      ? join(at, "and", [truth(at, "<=", set.left, x), truth(at, "<=", x, set.right)])
      : join(
          at,
          "or",
          constants.map((each) => truth(at, "==", x, each)),
        ),
  );
}

function membership(at: Place, member: Node, within: Node): Node {
  const set = isEmptySet(within) ? { ...within, type: setOf(at, [member]).type } : asSet(within);
  const type = memberOf(set.type);
  if (isNumber(type) && isNumber(member.type)) return amongConstants(at, member, set) ?? truth(at, "in", member, set);
  if (type === member.type) return truth(at, "in", member, set);
  if (type !== "edge" || member.type !== "set of vertex")
    refuse({ at }, `${described(member)}, but ${described(within)}`);
  const ends = writtenEnds(member);
  if (ends && set.op === "E") return truth(at, "adjacent", ends[0], ends[1]);
  if (ends)
    return join(at, "and", [
      not(at, truth(at, "same", ends[0], ends[1])),
      truth(at, "in", edgeBetween(member.at, ends), set),
    ]);
  const edge: Variable = { name: "e", type };
  const body = truth(at, "same", asSet(use(at, edge)), member);
  return make(at, "truth", { op: "over", fold: "any", binder: { kind: "members", variables: [edge], set }, body });
}

function inclusion(at: Place, operator: Operator, small: Node, large: Node): Node {
  if (operator.sign === "<" || operator.sign === ">")
    refuse(operator, "write len(S) < len(T) for sizes, or S <= T and S != T for a proper subset");
  const [left, right, type] =
    alike(asSet(small), asSet(large)) ?? refuse({ at }, `${described(small)}, but ${described(large)}`);
  const outside = make(at, type, { op: "difference", left, right });
  return truth(at, "==", make(at, "integer", { op: "len", of: outside }), whole(at, 0));
}

function related(at: Place, left: Node, operator: Operator, right: Node): Node {
  const { sign } = operator;
  if (sign === "==" || sign === "in") return (sign === "in" ? membership : equality)(at, left, right);
  if (sign === "!=" || sign === "not in") return not(at, (sign === "!=" ? equality : membership)(at, left, right));
  const [small, large] = /^[<⊆]/.test(sign) ? [left, right] : [right, left];
  if (!isOrder(operator) || [left, right].every(({ type }) => isSet(type) || type === "edge"))
    return inclusion(at, operator, small, large);
  if (left.type === "truth" && right.type === "truth")
    refuse(operator, `${sign} compares numbers; for “implies” write p => q`);
  if (left.type === "vertex" && right.type === "vertex")
    refuse(operator, "vertices can only be equal or not; to take each two once, write for u, v in pairs(V)");
  return truth(at, sign.endsWith("=") ? "<=" : "<", asNumber(small), asNumber(large));
}

/** Lets numbers be used twice without doubling the tree. */
function sharing(at: Place, values: readonly Node[], bodyOf: (shared: Node[]) => Node): Node {
  const named = new Map<Variable, Node>();
  const shared = values.map((value) => {
    if (isLeaf(value) || !isNumber(value.type)) return value;
    const variable: Variable = { name: excerpt(value), type: value.type };
    named.set(variable, value);
    return use(value.at, variable);
  });
  return [...named].reduceRight(
    (body, [variable, value]) => make(at, "truth", { op: "let", variable, value, body }),
    bodyOf(shared),
  );
}

/** `a <= b < c` means what it does on paper. */
function chained(terms: readonly Node[], operators: readonly Operator[], syntax: readonly Syntax[]): Node {
  if (operators.length === 0) return terms[0];
  for (const [i, operator] of operators.length > 1 ? operators.entries() : []) {
    if (operator.sign === "!=" || operator.sign.endsWith("in"))
      refuse(
        operator,
        `${operator.sign} within a chain is ambiguous: join the comparisons with and, or put brackets round each`,
      );
    if (operator.sign === "==" && operators.slice(0, i).some(isOrder) && operators.slice(i).some(isOrder))
      refuse(operator, "this is ambiguous: write (a < b) == (c < d) for an equivalence, or a < b and b == c and c < d");
    const middle = syntax[i];
    if (
      i > 0 &&
      middle.kind === "power" &&
      /^\s+\^\s+$/.test(middle.at.text.slice(middle.base.at.end, middle.exponent.at.start))
    )
      refuse(middle, `${XOR}; for a power here, leave out the spaces`);
  }
  const at = spanning(syntax[0], syntax[operators.length]);
  return sharing(at, terms.slice(1, -1), (middle) => {
    const sides = [terms[0], ...middle, terms[operators.length]];
    return join(
      at,
      "and",
      operators.map((each, i) => related(spanning(syntax[i], syntax[i + 1]), sides[i], each, sides[i + 1])),
    );
  });
}

export function comparison({ operands, operators, at }: Chain, scope: Scope): Node {
  const terms = operands.map(scope.read);
  // An == beside a truth is an equivalence, whose other side may be a comparison.
  const splits = operators.filter(
    (each, i) => isEquality(each) && [terms[i], terms[i + 1]].some(({ type }) => type === "truth"),
  );
  if (splits.length === 0) return chained(terms, operators, operands);
  if (splits.length > 1)
    refuse(
      splits[1],
      "a chain of equivalences is ambiguous: write p == q and q == r if all three agree, or put in brackets",
    );
  const i = operators.indexOf(splits[0]);
  const left = chained(terms.slice(0, i + 1), operators.slice(0, i), operands);
  const right = chained(terms.slice(i + 1), operators.slice(i + 1), operands.slice(i + 1));
  for (const [side, other] of [
    [left, right],
    [right, left],
  ])
    if (isNumber(other.type)) asNumber(side);
  return related(at, left, splits[0], right);
}
