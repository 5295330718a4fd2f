import { binomial, range, subsets } from "../../../base/subsets";
import type { Binder } from "../../../formula/tree";
import { FALSE, not, TRUE, type Wire } from "../circuit/gates";
import { between } from "../symbolic/arithmetic";
import { above, atLeast, leastOf, mostOf } from "../symbolic/ladder";
import { Members } from "../symbolic/members";
import { compareScalars } from "../symbolic/scalars";
import { Mapping, Orientation, type Value } from "../symbolic/values";
import type { Planner, Step } from "./scene";

/** The choices one by one, each with the wire on which it is one of them. */
export interface Listing {
  readonly count: number;
  choices(): Iterable<readonly [Value, Wire]>;
}

/** The lists of so many digits. */
function* words(length: number, base: number): Generator<number[]> {
  for (let word = 0; word < base ** length; word++) yield range(length).map((i) => Math.floor(word / base ** i) % base);
}

export function planListing(binder: Binder, planner: Planner): Step<Listing> {
  const { scene } = planner;
  const { gates, lack } = scene;
  if (binder.kind === "orientations")
    return () => {
      const { E } = scene.graph;
      return {
        count: 2 ** E.keys.length,
        *choices() {
          for (const forward of words(E.keys.length, 2))
            yield [new Orientation(E, forward), gates.all(E.wires.filter((_, i) => forward[i] === TRUE))];
        },
      };
    };
  const set = planner.set(binder.set);
  const bounds = binder.kind === "maps" ? binder.values : binder.kind === "subsets" ? binder.size : undefined;
  const [least, most] = bounds ? [planner.amount(bounds.lo), planner.amount(bounds.hi)] : [() => 0, () => Infinity];
  return () => {
    const [whole, lo, hi] = [set(), least(), most()];
    const { keys, wires } = whole;
    if (binder.kind === "maps") {
      const allowed = between(gates, lo, hi, lack);
      const base = Math.max(1, allowed.keys.length);
      const isTaken = (digit: number, i: number): Wire =>
        gates.choose(wires[i], allowed.wires[digit] ?? FALSE, digit === 0 ? TRUE : FALSE);
      return {
        count: base ** keys.length,
        *choices() {
          for (const word of words(keys.length, base))
            yield [
              new Mapping(
                whole,
                word.map((digit) => allowed.keys[digit] ?? 0),
              ),
              gates.all(word.map(isTaken)),
            ];
        },
      };
    }
    const sizes = range(keys.length + 1).filter(
      (k) => compareScalars(leastOf(lo), k) <= 0 && compareScalars(k, mostOf(hi)) <= 0,
    );
    return {
      count: sizes.reduce((count, k) => count + binomial(keys.length, k), 0),
      *choices() {
        for (const k of sizes)
          for (const places of subsets(keys.length, k)) {
            const guard = gates.all([not(above(lo, k)), atLeast(hi, k), ...places.map((i) => wires[i])]);
            yield [Members.certain(places.map((i) => keys[i])), guard];
          }
      },
    };
  };
}
