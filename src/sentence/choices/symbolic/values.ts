import { isNumber, isSet, type Type } from "../../../formula/tree";
import { endsOf } from "../../exact/values";
import { constant, FALSE, type Gates, not, TRUE, type Wire } from "../circuit/gates";
import { Declined } from "../meter";
import { either } from "./arithmetic";
import { type Amount, equals, isEqual, valuesOf } from "./ladder";
import { areSameSets, asSet, contains, Image, Members, NOTHING, type Point, unionOf } from "./members";

export class Orientation {
  readonly #heads: Members[] = [];

  /** For each of the edges, whether it points at the second of its ends. */
  constructor(
    readonly edges: Members,
    readonly forward: readonly Wire[],
  ) {}

  headAt(place: number): Members {
    this.#heads[place] ??= Members.of(endsOf(this.edges.keys[place]), [not(this.forward[place]), this.forward[place]]);
    return this.#heads[place];
  }
}

export class Mapping {
  /** There is a value for each that may be in the domain. */
  constructor(
    readonly domain: Members,
    readonly values: readonly Amount[],
  ) {}
}

/** What a node is, given the inputs. Its type says which. */
export type Value = Wire | Amount | Point | Members | Orientation | Mapping;

/** Stands for what has no value. */
export function anyOfType(type: Type): Value {
  if (type === "truth" || isNumber(type)) return 0;
  if (type === "orientation") return new Orientation(NOTHING, []);
  return type.startsWith("map") ? new Mapping(NOTHING, []) : NOTHING;
}

export function pick(gates: Gates, type: Type, test: Wire, yes: Value, no: Value): Value {
  if (test === TRUE || test === FALSE) return test === TRUE ? yes : no;
  if (type === "truth") return gates.choose(test, yes as Wire, no as Wire);
  if (isNumber(type)) return either(gates, test, yes as Amount, no as Amount);
  if (yes instanceof Orientation || yes instanceof Mapping) throw new Declined("one choice picks between two others");
  const where = (guard: Wire, value: Value): Members => asSet(value as Point).map((wire) => gates.and(guard, wire));
  const union = unionOf(gates, [where(test, yes), where(not(test), no)]);
  if (!isSet(type) || no === NOTHING) return union;
  // The size of each branch is shared with whatever else asks for it.
  const sizing = (): Amount => either(gates, test, (yes as Members).sizeIn(gates), (no as Members).sizeIn(gates));
  return new Members(union.keys, union.wires, sizing);
}

/** Pre: they are neither orientations nor maps. */
export function areSame(gates: Gates, type: Type, a: Value, b: Value): Wire {
  if (type === "vertex" || type === "edge") {
    if (typeof a !== "number") return contains(gates, a as Members, b as Point);
    return typeof b === "number" ? constant(a === b) : (b as Members).wireOf(a);
  }
  if (isSet(type)) return areSameSets(gates, a as Members, b as Members);
  return type === "truth" ? gates.equal(a as Wire, b as Wire) : isEqual(gates, a as Amount, b as Amount);
}

/** The set whose one member is a vertex, an edge or a number. */
export function singleton(gates: Gates, type: Type, value: Value): Members {
  if (!isNumber(type)) return asSet(value as Point);
  const keys = valuesOf(value as Amount);
  if (!keys.every((key) => typeof key === "number")) throw new Declined("a set in it holds numbers that are not whole");
  const set = Members.of(
    keys,
    keys.map((key) => equals(value as Amount, key)),
  );
  return new Image(gates, set, [set]);
}
