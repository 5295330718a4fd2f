import type { Matrix, Node, NodeOf, Variable } from "../../formula/tree";
import { freeVariablesOf } from "../../formula/walk";
import type { Value } from "./code";
import type { Context } from "./context";
import { positionOf } from "./eigenvalues";
import { Rough } from "./rough";

/**
 * Summed over all eigenvalues of a whole matrix, a polynomial with whole coefficients is a trace, and so whole. It stays so
 * without those that are whole themselves. A bound such as Grone and Merris's ends in this tie on every graph, so the sum is
 * rounded, and needs no exact pass.
 */
export function roundedIfTrace(context: Context, { fold, binder, where, body }: NodeOf<"over">, sum: Value): Value {
  if (fold !== "sum" || where || binder.kind !== "members" || binder.set.op !== "range") return sum;
  if (context.numbers instanceof Rough) return sum;
  const [matrix, ...others] = matricesOf(body, binder.variables[0]) ?? [];
  if (!matrix || others.some((other) => other !== matrix)) return sum;
  const { code, numbers } = context;
  const { left, right } = binder.set;
  const [first, last] = [left, right].map((end) => numbers.integer(context.emit(end)));
  const [value, error] = sum.error ? [sum.code, sum.error] : [`${sum.code}.value`, `2 * ${sum.code}.slack`];
  const isWhole = code.variable(`${first} > ${last}`);
  code.block(`if (!${isWhole} && ${error} < 0.1)`, () => {
    const { spectrum } = positionOf(context, { matrix, index: left });
    code.line(`${isWhole} = ${spectrum}.holdsAllOrNoIrrationals(${first}, ${last});`);
  });
  return numbers.near(`${isWhole} ? Math.round(${value}) : ${value}`, `${isWhole} ? 0 : ${error}`);
}

/** If the term is a polynomial with whole coefficients in eigenvalues that have this index, their matrices. */
function matricesOf(term: Node, index: Variable): Matrix[] | undefined {
  const isIndex = (node: Node): boolean => node.op === "variable" && node.variable === index;
  if (!freeVariablesOf(term).has(index)) return term.type === "integer" ? [] : undefined;
  switch (term.op) {
    case "eigenvalue":
      return isIndex(term.index) ? [term.matrix] : undefined;
    case "call": {
      const { parameters, body } = term.definition;
      return parameters.length === 1 && isIndex(term.operands[0]) ? matricesOf(body, parameters[0]) : undefined;
    }
    case "negate":
      return matricesOf(term.of, index);
    case "^": {
      const { right } = term;
      const isNatural = right.op === "number" && right.value.d === 1n && right.value.s > 0n;
      return isNatural ? matricesOf(term.left, index) : undefined;
    }
    case "sum":
    case "product": {
      const parts = term.operands.map((operand) => matricesOf(operand, index));
      return parts.includes(undefined) ? undefined : (parts as Matrix[][]).flat();
    }
    default:
      return undefined;
  }
}
