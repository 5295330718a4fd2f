import { range } from "../../base/subsets";
import type { Exact } from "../../formula/numbers/exact";
import { isNumber, isSet, memberOf, type Type } from "../../formula/tree";
import { endsOf, type Value as Plain } from "../exact/values";
import { constant, type Gates, not, type Wire } from "./circuit/gates";
import { Declined } from "./meter";
import type { SymbolicGraph } from "./symbolic/graph";
import { equals, valuesOf } from "./symbolic/ladder";
import { Members } from "./symbolic/members";
import { toScalar } from "./symbolic/scalars";
import { Mapping, Orientation, type Value } from "./symbolic/values";
import { freeAmount } from "./translate/choices";

/** A free variable of a question, as it stands in the circuit. */
export interface Parameter {
  readonly value: Value;
  /** Adds the wires that give it a value. False if the circuit was not made for that value. */
  assume(plain: Plain, assumed: Wire[]): boolean;
}

const MOST_MAP_VALUES = 64;

function whole(value: Exact): number {
  const scalar = toScalar(value);
  if (typeof scalar !== "number") throw new Declined("a set or a map in it holds numbers that are not whole");
  return scalar;
}

/** A value as a list of numbers, which is equal for two values only if they are. */
function spelling(type: Type, plain: Plain): readonly unknown[] {
  if (isNumber(type)) return [toScalar(plain as Exact)];
  if (isSet(type)) return isNumber(memberOf(type)) ? (plain as Exact[]).map(whole) : (plain as number[]);
  if (!(plain instanceof Map)) return [plain];
  const entries = [...(plain as ReadonlyMap<number, Exact>)].sort(([a], [b]) => a - b);
  return entries.flatMap(([key, value]) => [key, type === "orientation" ? value : whole(value)]);
}

const evens = (list: readonly unknown[], from = 0): number[] => list.filter((_, i) => i % 2 === from) as number[];
const areEqual = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((each, i) => each === b[i]);

/** The circuit is made for this one value. */
export function fixedParameter({ E }: SymbolicGraph, type: Type, plain: Plain): Parameter {
  const spelt = spelling(type, plain);
  const value = (): Value => {
    if (type === "truth") return constant(plain as boolean);
    if (isSet(type)) return Members.certain(spelt as number[]);
    if (type.startsWith("map")) return new Mapping(Members.certain(evens(spelt)), evens(spelt, 1));
    if (type !== "orientation") return spelt[0] as Value;
    return new Orientation(
      E,
      evens(spelt, 1).map((head, i) => constant(head === endsOf(E.keys[i])[1])),
    );
  };
  return { value: value(), assume: (other) => areEqual(spelt, spelling(type, other)) };
}

/** An outer choice becomes inputs, so that one circuit, and all that is learnt in it, serves for each of its values. */
export function openParameter(gates: Gates, graph: SymbolicGraph, type: Type, plain: Plain): Parameter {
  const input = (): Wire => gates.input();
  if (type === "orientation") {
    const { keys } = graph.E;
    const [forward, seconds] = [keys.map(input), keys.map((e) => endsOf(e)[1])];
    return {
      value: new Orientation(graph.E, forward),
      assume(heads, assumed) {
        for (let i = 0; i < keys.length; i++)
          assumed.push(
            (heads as ReadonlyMap<number, number>).get(keys[i]) === seconds[i] ? forward[i] : not(forward[i]),
          );
        return true;
      },
    };
  }
  if (type === "set of vertex" || type === "set of edge") {
    const { keys } = type === "set of vertex" ? graph.V : graph.E;
    const set = new Members(keys, keys.map(input));
    const assume = (members: Plain, assumed: Wire[]): boolean => {
      let found = 0;
      for (let i = 0; i < keys.length; i++) {
        const isIn = (members as number[])[found] === keys[i];
        assumed.push(isIn ? set.wires[i] : not(set.wires[i]));
        if (isIn) found++;
      }
      return found === (members as number[]).length;
    };
    return assume(plain, []) ? { value: set, assume } : fixedParameter(graph, type, plain);
  }
  const spelt = spelling(type, plain);
  const [keys, taken] = [evens(spelt), evens(spelt, 1)];
  const least = Math.min(...taken);
  const count = Math.max(...taken) - least + 1;
  if (!type.startsWith("map") || keys.length === 0 || count > MOST_MAP_VALUES)
    return fixedParameter(graph, type, plain);
  const values = keys.map(() => freeAmount(gates, range(count, least), input).amount);
  return {
    value: new Mapping(Members.certain(keys), values),
    assume(other, assumed) {
      const entries = spelling(type, other);
      const wanted = evens(entries, 1);
      if (!areEqual(evens(entries), keys) || wanted.some((value) => value < least || value >= least + count))
        return false;
      values.forEach((amount, i) => {
        for (const value of valuesOf(amount)) assumed.push(equals(amount, value) ^ (value === wanted[i] ? 0 : 1));
      });
      return true;
    },
  };
}
