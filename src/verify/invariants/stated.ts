import { Undecided } from "../../base/errors";
import { approximately, compare, exact } from "../../formula/numbers/exact";
import type { CheckedGraph } from "../graph";
import { type Fields, objectOf, reject, shown, wholeNumberOf } from "../reading";
import { point, type Span } from "../sentence/spans";
import { kindOf, plainValue, typeOf } from "./definitions";
import { anyValueOf, type OwnTypes, statedValueOf } from "./own";
import type { PlainGraph } from "./plain-graph";
import { checkInvariantWitness } from "./witnesses";

/** For each invariant, witness and formula. Steps are counted, so that every machine gives the same answer. */
const STEPS = 20_000_000;
/** How far the decimal that stands for a value that is not whole may be from it. */
const ROUNDING = 1e-9;

/** What the certificate says of one invariant, and what was found of it here. */
export interface Reading {
  readonly name: string;
  readonly stated: Span;
  readonly known: Span;
  readonly recomputed: boolean;
  readonly unchecked: readonly string[];
}

function statedSpan(name: string, values: Fields, bounds: Fields): Span {
  const whole = (value: unknown): number =>
    value === null ? Infinity : wholeNumberOf(value, `the value of ${name}`, 0);
  const value = values[name];
  if (value === undefined) {
    const { atLeast, atMost } = objectOf(bounds[name] ?? reject(`${name} has no value`), `the bounds of ${name}`);
    const [lo, hi] = [atLeast, atMost].map((end) => (typeof end === "number" ? end : whole(end)));
    if (!(lo >= 0 && lo <= hi)) reject(`the bounds of ${name} leave it no value`);
    return { lo: exact(lo), hi: exact(hi) };
  }
  if (kindOf(name) === "truth") {
    return typeof value === "boolean"
      ? point(exact(Number(value)))
      : reject(`the value of ${name} is not true or false`);
  }
  if (typeOf(name) === "integer") return point(exact(whole(value)));
  if (!Number.isFinite(value)) reject(`the value of ${name} is not a number`);
  return { lo: exact((value as number) - ROUNDING), hi: exact((value as number) + ROUNDING) };
}

/** Gives nothing if the steps run out. */
export function attempt<T>(graph: PlainGraph, work: () => T): T | undefined {
  graph.stepsLeft = STEPS;
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided || error instanceof RangeError) return undefined;
    throw error;
  }
}

function read(name: string, stated: Span, witness: unknown, checked: CheckedGraph, graph: PlainGraph): Reading {
  const fields = witness === undefined ? undefined : objectOf(witness, `the witness of ${name}`);
  const proved = fields && attempt(graph, () => checkInvariantWitness(name, fields, checked, graph));
  const unchecked = fields && !proved ? [`the witness of ${name}`] : [];
  const known = { lo: exact(0), hi: exact(kindOf(name) === "truth" ? 1 : Infinity) };
  if (proved) {
    const [end, bound] = "atLeast" in proved ? (["lo", proved.atLeast] as const) : (["hi", proved.atMost] as const);
    known[end] = exact(bound);
    if (compare(known[end], stated[end]) !== 0) reject(`the witness of ${name} does not give the value that is stated`);
  }
  const value = attempt(graph, () => {
    const found = plainValue(name, graph);
    if (compare(stated.lo, found) <= 0 && compare(found, stated.hi) <= 0) return found;
    const number = Number(approximately(found).toFixed(9));
    return reject(`${name} is not as stated: the graph gives ${kindOf(name) === "truth" ? number === 1 : number}`);
  });
  if (value !== undefined) return { name, stated, known: point(value), recomputed: true, unchecked };
  if (compare(known.lo, known.hi) === 0) return { name, stated, known: point(known.lo), recomputed: true, unchecked };
  const side = proved && ("atLeast" in proved ? `no more than ${proved.atLeast}` : `no less than ${proved.atMost}`);
  unchecked.push(`${side ? `that ${name} is ${side}` : `the value of ${name}`}, which takes too long to recompute`);
  return { name, stated, known, recomputed: false, unchecked };
}

/** Checks all that a certificate says of invariants. It must give a value or bounds for each of those that are `needed`. */
export function readInvariants(
  certificate: Fields,
  needed: readonly string[],
  checked: CheckedGraph,
  graph: PlainGraph,
  own: OwnTypes,
): Reading[] {
  const [values, bounds, witnesses] = ["values", "bounds", "witnesses"].map((field) =>
    objectOf(certificate[field] ?? {}, field),
  );
  return [...new Set([...needed, ...[values, bounds, witnesses].flatMap(Object.keys)])].map((name) => {
    const type = own.get(name);
    if (type) {
      const known = anyValueOf(type);
      const stated = name in bounds ? known : statedValueOf(name, type, values[name]);
      return { name, stated, known, recomputed: false, unchecked: [] };
    }
    if (!kindOf(name)) reject(`${shown(name)} is not an invariant`);
    if (name in values && name in bounds) reject(`${name} has both a value and bounds`);
    return read(name, statedSpan(name, values, bounds), witnesses[name], checked, graph);
  });
}
