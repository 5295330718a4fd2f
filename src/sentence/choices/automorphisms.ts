import { range } from "../../base/subsets";
import type { Type } from "../../formula/tree";
import { after, lowest } from "../../graph/generation/bits";
import { Partition } from "../../graph/generation/partition";
import { Symmetry } from "../../graph/generation/symmetry";
import type { Subject } from "../../graph/invariants/subject";
import { edgeOf, endsOf } from "../exact/values";
import { type Gates, not, TRUE, type Wire } from "./circuit/gates";
import { equals, valuesOf } from "./symbolic/ladder";
import type { Members } from "./symbolic/members";
import { Mapping, Orientation, type Value } from "./symbolic/values";

/** Later places of a comparison rule out little. */
const MOST_COMPARED = 40;

let tools: readonly [Symmetry, Partition] | undefined;

/** Some automorphisms that generate all. Pre: the graph is small. */
function generatorsOf({ rows, order, all }: Subject): ArrayLike<number>[] {
  tools ??= [new Symmetry(), new Partition()];
  const [symmetry, partition] = tools;
  partition.clear();
  partition.add(all);
  partition.refine(rows, 0);
  symmetry.analyse(rows, order, partition);
  const exchanges = range(order).flatMap((v) => {
    const later = symmetry.twins[v] & after(v);
    return later === 0 ? [] : [range(order).with(v, lowest(later)).with(lowest(later), v)];
  });
  return [...exchanges, ...symmetry.automorphisms];
}

/** The wires that say what a choice is at one of its places. A smaller value of a map comes first. */
function wiresAt(choice: Value, place: number): Wire[] {
  if (choice instanceof Orientation) return [choice.forward[place]];
  if (!(choice instanceof Mapping)) return [(choice as Members).wires[place]];
  return valuesOf(choice.values[place]).map((value) => equals(choice.values[place], value));
}

/**
 * A choice, read as a binary number, is no less than its image under each generator of the graph's automorphisms (Crawford,
 * Ginsberg, Luks and Roy). That keeps one of each orbit, and no sentence can tell the others from it.
 * Pre: the set that the choice is made from depends on the graph alone.
 */
export function leadsItsOrbit(gates: Gates, subject: Subject, type: Type, choice: Value): Wire {
  if (!subject.isSmall || subject.order < 2 || !/vertex|edge|orientation/.test(type)) return TRUE;
  const places =
    choice instanceof Orientation ? choice.edges : choice instanceof Mapping ? choice.domain : (choice as Members);
  const clauses: Wire[] = [];
  for (const image of generatorsOf(subject)) {
    const ends = places.keys.map((key) => (type.endsWith("vertex") ? [key] : endsOf(key)).map((v) => image[v]));
    const targets = ends.map(([u, v]) => places.placeOf(v === undefined ? u : edgeOf(u, v)));
    if (targets.includes(-1)) continue;
    const pairs = targets.flatMap((target, place) => {
      const sign = choice instanceof Orientation && ends[place][0] > ends[place][1] ? 1 : 0;
      const others = wiresAt(choice, target);
      return wiresAt(choice, place).map((wire, i) => [wire, others[i] ^ sign]);
    });
    let isTied = TRUE;
    for (const [own, other] of pairs.filter(([a, b]) => a !== b).slice(0, MOST_COMPARED)) {
      clauses.push(gates.any([not(isTied), own, not(other)]));
      isTied = gates.and(isTied, gates.or(not(own), other));
    }
  }
  return gates.all(clauses);
}
