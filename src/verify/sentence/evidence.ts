import type { Variable } from "../../formula/tree";
import type { CheckedGraph } from "../graph";
import { type Fields, listOf, objectOf, reject, shown, textOf } from "../reading";
import { edgeOf, has, integer, type Member, type Value } from "./values";

// What a certificate says of why its sentence is false. docs/certificates.md gives the format.

type Ends = [string, string];

/** A variable with its value, in the one field that suits its type. */
export interface Choice {
  readonly name: string;
  readonly vertex?: string;
  readonly edge?: Ends;
  readonly number?: number;
  readonly vertices?: readonly string[];
  readonly edges?: readonly Ends[];
  readonly numbers?: readonly number[];
  /** An orientation, as `[tail, head]`. */
  readonly arcs?: readonly Ends[];
  readonly vertexValues?: readonly (readonly [string, number])[];
  readonly edgeValues?: readonly (readonly [Ends, number])[];
}

/** A side of a comparison that decides the sentence, or a `max` or `min` within one. */
export interface TermValue {
  readonly term: string;
  /** A decimal, or null past their range. */
  readonly value: number | null;
  /** As in "1 + √2" or "−∞", where there is a short form. */
  readonly exactly?: string;
  /** Where a `max` or `min` is attained. */
  readonly at?: readonly Choice[];
}

/** A variable of any other type is not recorded. */
export const FIELDS: Readonly<Partial<Record<Variable["type"], keyof Choice>>> = {
  vertex: "vertex",
  edge: "edge",
  integer: "number",
  "set of vertex": "vertices",
  "set of edge": "edges",
  "set of integer": "numbers",
  orientation: "arcs",
  "map of vertex": "vertexValues",
  "map of edge": "edgeValues",
};

export function choicesOf(list: unknown, what: string): Fields[] {
  return listOf(list ?? [], what).map((each) => {
    const choice = objectOf(each, `an entry of ${what}`);
    textOf(choice.name, `a name in ${what}`);
    if (Object.keys(choice).length !== 2) reject(`an entry of ${what} is not a name with one value`);
    return choice;
  });
}

/** Nothing, if the choice is for a variable of another name or type. */
export function chosenValue(
  choice: Fields | undefined,
  { name, type }: Variable,
  graph: CheckedGraph,
): Value | undefined {
  const field = FIELDS[type];
  if (choice?.name !== name || !field || choice[field] === undefined) return undefined;
  const what = `the value of ${shown(name)}`;
  const vertex = (data: unknown): number => graph.vertex(data, what);
  const ends = (data: unknown): number[] => listOf(data, what, 2).map(vertex);
  const edge = (data: unknown): Member => edgeOf(...(ends(data) as [number, number]));
  const number = (data: unknown): Member =>
    Number.isSafeInteger(data) ? integer(data as number) : reject(`${what} is not whole`);
  const member = type.endsWith("vertex") ? vertex : type.endsWith("integer") ? number : edge;
  if (type === "vertex" || type === "edge" || type === "integer") return member(choice[field]);
  const entries = listOf(choice[field], what).map((each): [Member, Member?] => {
    if (type === "orientation") return [edge(each), ends(each)[1]];
    return type.startsWith("map") ? [member(listOf(each, what, 2)[0]), number(listOf(each, what)[1])] : [member(each)];
  });
  const members = entries.map(([key]) => key);
  if (members.some((each, i) => has(members.slice(0, i), each))) reject(`${what} lists something twice`);
  return type.startsWith("set") ? members : (new Map(entries as [Member, Member][]) as Value);
}
