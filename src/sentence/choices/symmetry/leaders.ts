import type { NodeOf } from "../../../formula/tree";
import type { Subject } from "../../../graph/invariants/subject";
import { type Gates, not, TRUE, type Wire } from "../circuit/gates";
import { equals, valuesOf } from "../symbolic/ladder";
import { Members } from "../symbolic/members";
import { Mapping, Orientation, type Value } from "../symbolic/values";
import { type Action, actionsOn } from "./automorphisms";
import { startsItsOrbits } from "./orbits";

/** Later places of a comparison rule out little. */
const MOST_COMPARED = 40;
/** On fewer vertices, stabilisers cost more than they save. */
const MANY = 16;

/** The wires that say what a choice is at one of its places. A smaller value of a map comes first. */
function wiresAt(choice: Value, place: number): Wire[] {
  if (choice instanceof Orientation) return [choice.forward[place]];
  if (!(choice instanceof Mapping)) return [(choice as Members).wires[place]];
  return valuesOf(choice.values[place]).map((value) => equals(choice.values[place], value));
}

/** The choice, read as a binary number, is no less than its image (Crawford, Ginsberg, Luks and Roy). */
function leadsImage(gates: Gates, choice: Value, { targets, turns }: Action): Wire {
  const clauses: Wire[] = [];
  let isTied = TRUE;
  for (let place = 0; place < targets.length && clauses.length < MOST_COMPARED; place++) {
    const sign = choice instanceof Orientation && turns(place) ? 1 : 0;
    if (targets[place] === place && sign === 0) continue;
    const own = wiresAt(choice, place);
    const others = wiresAt(choice, targets[place]);
    for (let i = 0; i < own.length; i++) {
      const other = others[i] ^ sign;
      clauses.push(gates.any([not(isTied), own[i], not(other)]));
      isTied = gates.and(isTied, gates.or(not(own[i]), other));
    }
  }
  return gates.all(clauses);
}

/**
 * True of at least one choice in each orbit of the graph's automorphisms. No sentence can tell the others from it.
 * Pre: the comprehension has no free vertex, edge, set or choice.
 */
export function leadsItsOrbit(gates: Gates, subject: Subject, { binder }: NodeOf<"over">, choice: Value): Wire {
  const { type } = binder.variables[0];
  const set =
    choice instanceof Orientation ? choice.edges : choice instanceof Mapping ? choice.domain : (choice as Members);
  const isFewOfMany = choice instanceof Members && binder.kind === "subsets" && !!binder.size && subject.order >= MANY;
  if (!/vertex|edge|orientation/.test(type) || !(subject.isSmall || isFewOfMany)) return TRUE;
  const actions = actionsOn(set, !type.endsWith("vertex"), subject);
  if (isFewOfMany)
    return startsItsOrbits(
      gates,
      set.wires,
      actions.map(({ targets }) => targets),
    );
  return gates.all(actions.map((action) => leadsImage(gates, choice, action)));
}
