import { FALSE, type Gates, not, TRUE, type Wire } from "../circuit/gates";
import { Declined } from "../meter";
import {
  type Amount,
  above,
  atLeast,
  bit,
  equals,
  isByCases,
  Ladder,
  ladder,
  leastOf,
  mostOf,
  valuesOf,
} from "./ladder";
import { combine, compareScalars, type Operator, type Scalar } from "./scalars";
import { NO_OPERAND, type Table, tableOf, valuesAmong, wholeNumbers } from "./tables";

const MOST_CASES = 100_000;
/** A case in fractions or roots takes about as long as so many in whole numbers. */
const NOT_WHOLE = 32;

/** Is told the wires on which a result has no value. */
export type Lack = (wire: Wire) => void;

function expectFew(gates: Gates, cases: number): void {
  if (cases > MOST_CASES) throw new Declined("a number in it may have too many values");
  gates.meter.hold(cases);
  gates.meter.spend(cases >> 2);
}

/** The wire of each value that an operation gives. `caseOf` is that of each of its cases, of which exactly one is true. */
function byCases(
  gates: Gates,
  { cases, lacking }: Table,
  caseOf: (i: number) => Wire,
  lack: Lack,
): (place: number) => Wire {
  for (const i of lacking) lack(caseOf(i));
  return (place) => gates.any(cases[place].map(caseOf));
}

/** `name` tells the map from all others, if it has one. */
export function mapped(
  gates: Gates,
  amount: Amount,
  map: (value: Scalar) => Scalar | undefined,
  lack: Lack,
  name?: string,
): Amount {
  if (!(amount instanceof Ladder)) {
    const result = map(amount);
    if (result === undefined) lack(TRUE);
    return result ?? 0;
  }
  const table = tableOf(name, amount.values, NO_OPERAND, map);
  const { values, places, trend } = table;
  const isAt = byCases(gates, table, (i) => amount.isAt(i), lack);
  if (trend === 0) return ladder(gates, values, { isAt });
  // Where the map keeps or reverses the order, a bound on the result is one bound on the operand.
  return ladder(gates, values, {
    isAt: amount.isByCases ? isAt : undefined,
    reaches: (place) =>
      trend > 0 ? amount.reaches(places.indexOf(place)) : not(amount.reaches(places.indexOf(place - 1))),
  });
}

export function combined(gates: Gates, op: Operator, a: Amount, b: Amount, lack: Lack): Amount {
  if (!(a instanceof Ladder))
    return mapped(
      gates,
      b,
      (value) => combine(op, a, value),
      lack,
      b instanceof Ladder && typeof a === "number" ? `${a} ${op}` : undefined,
    );
  if (!(b instanceof Ladder))
    return mapped(gates, a, (value) => combine(op, value, b), lack, typeof b === "number" ? `${op} ${b}` : undefined);
  const width = b.values.length;
  const areWhole = [a, b].every(({ values }) => values.every((value) => typeof value === "number"));
  expectFew(gates, a.values.length * width * (areWhole ? 1 : NOT_WHOLE));
  const table = tableOf(op, a.values, b.values, (x, y) => combine(op, x, y));
  const isAt = byCases(gates, table, (i) => gates.and(a.isAt(Math.floor(i / width)), b.isAt(i % width)), lack);
  if (op !== "+" || table.lacking.length > 0) return ladder(gates, table.values, { isAt });
  const needed = (place: number, i: number): number => {
    let j = 0;
    while (j < width && table.places[i * width + j] < place) j++;
    return j;
  };
  return ladder(gates, table.values, {
    isAt: a.isByCases && b.isByCases ? isAt : undefined,
    reaches: (place) => sumReaches(gates, a, b, (i) => needed(place, i)),
  });
}

/** A node of a totalizer. `needed(i)` is the place that b must reach if a is at place i. */
function sumReaches(gates: Gates, a: Ladder, b: Ladder, needed: (i: number) => number): Wire {
  const ways: Wire[] = [];
  for (let i = 0, last = b.values.length; i < a.values.length && last > 0; i++) {
    const place = needed(i);
    if (place >= last) continue;
    last = place;
    ways.push(gates.and(a.reaches(i), b.reaches(last)));
  }
  return gates.any(ways);
}

export function atMostOne(gates: Gates, wires: readonly Wire[]): Wire {
  const clauses: Wire[] = [];
  // Within a group each pair is excluded; between groups one wire speaks for all that came before.
  const GROUP = 12;
  for (let from = 0, earlier = FALSE; from < wires.length; from += GROUP) {
    const group = [earlier, ...wires.slice(from, from + GROUP)];
    for (let i = 1; i < group.length; i++) for (let j = 0; j < i; j++) clauses.push(not(gates.and(group[i], group[j])));
    earlier = gates.any(group);
  }
  return gates.all(clauses);
}

/** How many of the wires are true. */
export function countOf(gates: Gates, wires: readonly Wire[]): Amount {
  const open = wires.filter((wire) => wire > TRUE);
  const between = (from: number, to: number): Ladder => {
    if (to === from + 1) return bit(gates, open[from]) as Ladder;
    const a = between(from, (from + to) >> 1);
    const b = between((from + to) >> 1, to);
    return new Ladder(gates, wholeNumbers(0, to - from), { reaches: (k) => sumReaches(gates, a, b, (i) => k - i) });
  };
  const certain = wires.filter((wire) => wire === TRUE).length;
  if (open.length === 0) return certain;
  const count = between(0, open.length);
  return certain === 0
    ? count
    : ladder(gates, wholeNumbers(certain, certain + open.length), { reaches: (k) => count.reaches(k) });
}

const isBit = (amount: Amount): boolean =>
  amount instanceof Ladder
    ? amount.values.length === 2 && amount.values[0] === 0 && amount.values[1] === 1
    : amount === 0 || amount === 1;

export function sumOf(gates: Gates, terms: readonly Amount[], lack: Lack): Amount {
  if (terms.length <= 1) return terms[0] ?? 0;
  if (terms.every(isBit))
    return countOf(
      gates,
      terms.map((term) => atLeast(term, 1)),
    );
  const half = terms.length >> 1;
  return combined(gates, "+", sumOf(gates, terms.slice(0, half), lack), sumOf(gates, terms.slice(half), lack), lack);
}

export function extremeOf(gates: Gates, which: "min" | "max", terms: readonly Amount[]): Amount {
  const isMin = which === "min";
  if (terms.length <= 1) return terms[0] ?? (isMin ? Infinity : -Infinity);
  const sign = isMin ? 1 : -1;
  const certain = terms.map(isMin ? mostOf : leastOf).reduce((a, b) => (sign * compareScalars(a, b) <= 0 ? a : b));
  const values = valuesAmong(terms.flatMap(valuesOf).filter((value) => sign * compareScalars(value, certain) <= 0));
  return ladder(gates, values, {
    reaches(place) {
      const wires = terms.map((term) => atLeast(term, values[place]));
      return isMin ? gates.all(wires) : gates.any(wires);
    },
  });
}

export function either(gates: Gates, test: Wire, yes: Amount, no: Amount): Amount {
  if (test === TRUE || test === FALSE) return test === TRUE ? yes : no;
  if (yes === 1 && no === 0) return bit(gates, test);
  const values = valuesAmong([...valuesOf(yes), ...valuesOf(no)]);
  const isAt = (place: number): Wire => gates.choose(test, equals(yes, values[place]), equals(no, values[place]));
  return ladder(gates, values, {
    isAt: values.length > 2 && isByCases(yes) && isByCases(no) ? isAt : undefined,
    reaches: (place) => gates.choose(test, atLeast(yes, values[place]), atLeast(no, values[place])),
  });
}

/** The whole numbers from one to another, each with the wire on which it lies between them. */
export function between(gates: Gates, lo: Amount, hi: Amount, lack: Lack): { keys: readonly number[]; wires: Wire[] } {
  for (const end of [lo, hi]) lack(gates.or(equals(end, Infinity), equals(end, -Infinity)));
  const [first, last] = [lo, hi].map((end) =>
    valuesOf(end).filter((value) => value !== Infinity && value !== -Infinity),
  );
  const [from, to] = [first[0] ?? 1, last.at(-1) ?? 0];
  if (typeof from !== "number" || typeof to !== "number") throw new Declined("a range in it is too long");
  expectFew(gates, Math.max(0, to - from));
  const keys = wholeNumbers(from, to);
  return { keys, wires: keys.map((key) => gates.and(not(above(lo, key)), atLeast(hi, key))) };
}
