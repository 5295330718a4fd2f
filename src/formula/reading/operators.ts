import { excerpt, refuse } from "../mistake";
import { rational } from "../numbers/rational";
import { isNumber, isSet, type Node, type Place, quote } from "../tree";
import { alike, asNumber, asSet, asTruth, constant, described, join, make, not, widest, writtenEnds } from "./nodes";
import type { Scope } from "./scope";
import { type Chain, type Operator, type Syntax, type SyntaxOf, spanning } from "./syntax";

export function numeral({ digits, at }: SyntaxOf<"number">, { templates }: Scope): Node {
  const [, factor, letter, rest] = /^(.*)([eE])([-+].*)$/.exec(digits) ?? [];
  if (templates.has(letter))
    refuse(
      { at },
      `this is ambiguous, since ${letter} is defined: write ${factor}*${letter}${rest}, or ${factor}*10^(${rest})`,
    );
  const [mantissa, exponent = "0"] = digits.toLowerCase().split("e");
  const [units, decimals = ""] = mantissa.split(".");
  if (Math.abs(Number(exponent)) > 999) refuse({ at }, "the power of ten must be from -999 to 999");
  const shift = BigInt(Number(exponent) - decimals.length);
  const value = BigInt(units + decimals);
  return constant(at, shift < 0n ? rational(value, 10n ** -shift) : rational(value * 10n ** shift));
}

export const negated = (at: Place, of: Node): Node =>
  of.op === "number" ? constant(at, of.value.neg()) : make(at, asNumber(of).type, { op: "negate", of });

export const quotient = (at: Place, left: Node, right: Node): Node =>
  left.op === "number" && right.op === "number" && right.value.n !== 0n
    ? constant(at, left.value.div(right.value))
    : make(at, widest("rational", left.type, right.type), { op: "/", left, right });

export const combined = (at: Place, op: "sum" | "product" | "min" | "max", operands: readonly Node[]): Node =>
  operands.length === 1
    ? operands[0]
    : make(at, widest(...new Set(operands.map(({ type }) => type))), { op, operands });

export const implication = (at: Place, p: Node, q: Node): Node => join(at, "or", [not(p.at, asTruth(p)), asTruth(q)]);
export const equivalence = (at: Place, p: Node, q: Node): Node =>
  make(at, "truth", { op: "iff", left: asTruth(p), right: asTruth(q) });

export function arrow({ operands, operators, at }: Chain, scope: Scope): Node {
  if (operators.length > 1)
    refuse(operators[1], "two arrows in a row are ambiguous: put brackets round one, or join them with and");
  const [p, q] = operands.map(scope.read);
  if (operators[0].sign === "<=>") return equivalence(at, p, q);
  if (isNumber(p.type) && isNumber(q.type)) refuse(operators[0], "this arrow means “implies”; for “at least” write >=");
  return implication(at, p, q);
}

const SET_OPERATIONS = { "|": "union", "&": "intersection", "-": "difference" } as const;

function ofSets(left: Node, operator: Operator, right: Node): Node {
  const { sign } = operator;
  if (sign === "+") refuse(operator, "write S | T for a union, and len(S) for a size");
  if (sign !== "-" && !(isSetLike(left) || isSetLike(right)))
    refuse(operator, `${sign} joins sets; between statements write ${sign === "&" ? "and" : "or"}`);
  const [a, b, type] = alike(asSet(left), asSet(right)) ?? [];
  if (a && b && type)
    return make(spanning(left, right), type, { op: SET_OPERATIONS[sign as "|" | "&" | "-"], left: a, right: b });
  const edge = [left, right].find((each) => each.type === "edge" || writtenEnds(each));
  return refuse(
    operator,
    `${described(left)}, but ${described(right)}${edge ? `; the set of that one edge is {${excerpt(edge)}}` : ""}`,
  );
}

const isSetLike = ({ type }: Node): boolean => isSet(type) || type === "edge";

const operandsOf = ({ operands }: Chain, scope: Scope): Node[] => operands.map(scope.read);

export function setOperation(chain: Chain, scope: Scope): Node {
  const result = operandsOf(chain, scope).reduce((left, right, i) => ofSets(left, chain.operators[i - 1], right));
  // Python reads S | T - U as S | (T - U), and a mathematician from left to right.
  const loose =
    chain.kind === "union" && chain.operands.slice(1).find(({ kind }) => kind === "sum" || kind === "intersection");
  if (loose) refuse(loose, "after a union this is ambiguous: put brackets round the part that comes first");
  return result;
}

export function sum(chain: Chain, scope: Scope): Node {
  const { operators, at } = chain;
  if (/^\w+-(connected|regular)$/.test(quote(chain)))
    refuse(chain, "write vertexConnectivity >= k for k-connected, and regular and maxDegree == k for k-regular");
  const terms = operandsOf(chain, scope);
  if (isSetLike(terms[0]) && !isNumber(terms[1].type))
    return terms.reduce((left, right, i) => ofSets(left, operators[i - 1], right));
  const signed = terms.map((term, i) =>
    operators[i - 1]?.sign === "-" ? negated(spanning(operators[i - 1], term), term) : asNumber(term),
  );
  return combined(at, "sum", signed);
}

/** Under a radical's bar, nobody can tell how far √2*x reaches. */
function refuseOpenRoot(syntax: Syntax): void {
  if (syntax.kind === "-" || syntax.kind === "+") refuseOpenRoot(syntax.of);
  if (syntax.kind === "call" && quote(syntax).startsWith("√") && syntax.operands[0].kind !== "brackets")
    refuse(syntax, "it is ambiguous how far this root reaches: write sqrt(…)");
}

export function product(chain: Chain, scope: Scope): Node {
  chain.operands.slice(0, -1).forEach(refuseOpenRoot);
  const [first, ...rest] = operandsOf(chain, scope).map(asNumber);
  let factors = [first];
  for (const [i, right] of rest.entries()) {
    const { sign } = chain.operators[i];
    if (sign === "*") {
      factors.push(right);
      continue;
    }
    const left = combined(spanning(chain, chain.operands[i]), "product", factors);
    const at = spanning(chain, chain.operands[i + 1]);
    factors = [
      sign === "/" ? quotient(at, left, right) : make(at, widest(left.type, right.type), { op: "%", left, right }),
    ];
  }
  return combined(chain.at, "product", factors);
}

export const XOR = "^ is a power; write p != q for exactly one of two truths, and p and q for both";

export function power({ base, exponent, at }: SyntaxOf<"power">, scope: Scope): Node {
  refuseOpenRoot(base);
  if (exponent.kind === "set") refuse(exponent, "write an exponent in round brackets");
  const [left, right] = [base, exponent].map(scope.read);
  if (left.type === "truth" && right.type === "truth") refuse({ at }, XOR);
  if (isSetLike(left) && isSetLike(right)) refuse({ at }, "^ is a power; for sets write (S - T) | (T - S)");
  asNumber(left);
  if (widest(asNumber(right).type, "rational") !== "rational")
    refuse(right, `an exponent must be rational; write exp((${excerpt(right)})*log(${excerpt(left)}))`);
  const isNatural = right.op === "number" && right.value.s >= 0;
  const least = right.type !== "integer" ? "algebraic" : isNatural ? "integer" : "rational";
  return make(at, widest(left.type, least), { op: "^", left, right });
}

export function conditional(syntax: SyntaxOf<"if">, scope: Scope): Node {
  const [test, first] = [asTruth(scope.read(syntax.test)), scope.read(syntax.yes)];
  if (!syntax.no)
    return first.type === "truth" ? implication(syntax.at, test, first) : refuse(syntax, "this “if” needs an “else”");
  const second = scope.read(syntax.no);
  const [yes, no, type] =
    alike(first, second) ??
    refuse(
      syntax,
      `${described(first)}, but ${described(second)}; put brackets round the conditional to show where it ends`,
    );
  return make(syntax.at, type, { op: "if", test, yes, no });
}
