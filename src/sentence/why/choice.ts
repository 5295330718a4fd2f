import { approximately, type Exact } from "../../formula/numbers/exact";
import type { Variable } from "../../formula/tree";
import type { Graph } from "../../graph/graph";
import { type Choice, FIELDS } from "../../verify/sentence/evidence";
import { type Assignment, endsOf, type Member, type Members, type Value } from "../exact/values";

/** As a certificate holds it. Nothing for a number that JSON cannot hold exactly. */
export function choiceOf({ name, type }: Variable, value: Value, graph: Graph): Choice | undefined {
  let isExact = true;
  const vertex = (v: Member): string => graph.name(v as number);
  const edge = (e: Member): string[] => endsOf(e as number).map(vertex);
  const number = (x: Exact): number => {
    isExact &&= Number.isSafeInteger(approximately(x));
    return approximately(x);
  };
  const member: (each: Member) => unknown = type.endsWith("vertex") ? vertex : type.endsWith("edge") ? edge : number;
  const plain = (): unknown => {
    if (type.startsWith("set")) return (value as Members).map(member);
    if (type.startsWith("map")) return [...(value as Assignment)].map(([key, x]) => [member(key), number(x)]);
    if (type !== "orientation") return member(value as Member);
    return [...(value as Assignment)].map(([e, head]) => (endsOf(e)[1] === head ? edge(e) : edge(e).reverse()));
  };
  const field = FIELDS[type];
  const choice = field && { name, [field]: plain() };
  return isExact ? choice : undefined;
}
