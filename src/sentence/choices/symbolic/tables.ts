// The same operations on the same values come up for each edge, and again on each graph. So lists of values are shared, and
// what an operation makes of them is kept for as long as they are.
import { range } from "../../../base/subsets";
import { distinct, rankIn, type Scalar } from "./scalars";

type Values = readonly Scalar[];

/** An operation on all values of its operands. Case i · b.length + j is that of a[i] and b[j]. */
export interface Table {
  /** The results, in rising order. */
  readonly values: Values;
  /** For each case, the place of its result. */
  readonly places: readonly number[];
  /** For each result, its cases. */
  readonly cases: readonly (readonly number[])[];
  /** The cases that have no value. */
  readonly lacking: readonly number[];
  /** 1 if all cases have results and they never fall, −1 if they never rise, or else 0. */
  readonly trend: number;
}

/** The second operand of an operation that has one. */
export const NO_OPERAND: Values = [0];

/** All is dropped once the lists and tables have so many entries. */
const MOST_KEPT = 500_000;

let kept = 0;
let lists = new Map<string | number, readonly number[]>();
let tables = new Map<Values, Map<Values, Map<string, Table>>>();

function keep(entries: number): void {
  kept += entries + 16;
  if (kept > MOST_KEPT) [kept, lists, tables] = [0, new Map(), new Map()];
}

/** From one to the other, both included. */
export function wholeNumbers(from: number, to: number): readonly number[] {
  const key = from === 0 ? to : `${from} ${to}`;
  const known = lists.get(key);
  if (known) return known;
  const list = range(to - from + 1, from);
  keep(list.length);
  lists.set(key, list);
  return list;
}

/** In rising order, with no repeats. Equal lists of whole numbers are one, so that their tables are found again. */
export function valuesAmong(candidates: Scalar[]): Values {
  const values = distinct(candidates);
  if (!values.every((value) => typeof value === "number")) return values;
  const key = `${values},`;
  const known = lists.get(key);
  if (known) return known;
  keep(values.length);
  lists.set(key, values);
  return values;
}

function tabulated(results: readonly (Scalar | undefined)[]): Table {
  const values = valuesAmong(results.filter((result) => result !== undefined));
  const places = results.map((result) => (result === undefined ? -1 : rankIn(values, result)));
  const [cases, lacking] = [values.map((): number[] => []), [] as number[]];
  for (const [i, place] of places.entries()) (place < 0 ? lacking : cases[place]).push(i);
  const goes = (way: number): boolean => places.every((place, i) => i === 0 || way * (place - places[i - 1]) >= 0);
  return { values, places, cases, lacking, trend: lacking.length > 0 ? 0 : goes(1) ? 1 : goes(-1) ? -1 : 0 };
}

/** It is kept if the operation has a name. */
export function tableOf(
  name: string | undefined,
  a: Values,
  b: Values,
  operate: (x: Scalar, y: Scalar) => Scalar | undefined,
): Table {
  const known = name === undefined ? undefined : tables.get(a)?.get(b)?.get(name);
  if (known) return known;
  const table = tabulated(a.flatMap((x) => b.map((y) => operate(x, y))));
  if (name === undefined) return table;
  keep(table.places.length);
  const ofFirst = tables.get(a) ?? new Map<Values, Map<string, Table>>();
  tables.set(a, ofFirst.set(b, (ofFirst.get(b) ?? new Map<string, Table>()).set(name, table)));
  return table;
}
