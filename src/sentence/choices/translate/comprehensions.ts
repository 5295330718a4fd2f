import type { NodeOf } from "../../../formula/tree";
import { hasChoices, isChoice, sourcesOf } from "../../../formula/walk";
import { endsOf } from "../../exact/values";
import { FALSE, not, TRUE, type Wire } from "../circuit/gates";
import { Declined } from "../meter";
import { type Amount, atLeast, ladder, valuesOf } from "../symbolic/ladder";
import type { Members } from "../symbolic/members";
import { distinct } from "../symbolic/scalars";
import { areSame, pick, type Value } from "../symbolic/values";
import { planChain } from "./choices";
import { type Folder, folderOf, NEUTRAL } from "./folds";
import { planListing } from "./listing";
import type { Planner, Step } from "./scene";

type Over = NodeOf<"over">;

/** A sum has a term for each choice, so more than this many are declined. */
const MOST_TERMS = 20_000;

function planTerm({ where, body, fold, type }: Over, planner: Planner): Step {
  const { scene } = planner;
  const value = planner.plan(body);
  if (!where) return value;
  const [test, neutral] = [planner.truth(where), NEUTRAL[fold]];
  return () => {
    const wire = test();
    if (wire === TRUE) return value();
    return wire === FALSE ? neutral : pick(scene.gates, type, wire, scene.under(wire, value), neutral);
  };
}

/** Hands the folder each binding of a comprehension over members, ends or pairs. */
function planMembers(node: Over, planner: Planner): (folder: Folder) => void {
  const { binder, type } = node;
  const { gates, lack } = planner.scene;
  const [set, term] = [planner.set(sourcesOf(binder)[0]), planTerm(node, planner)];
  const [first, second] = binder.variables.map((variable) => planner.cellOf(variable));
  const inBothOrders = (): Value => {
    const value = term();
    [first.value, second.value] = [second.value, first.value];
    lack(not(areSame(gates, type, value, term())));
    return value;
  };
  const ofTwo = "checkSymmetry" in binder && binder.checkSymmetry ? inBothOrders : term;
  return (folder) => {
    const { keys, wires } = set();
    for (let i = 0; i < keys.length; i++) {
      gates.meter.spend(binder.kind === "pairs" ? 2 * i : 2);
      if (binder.kind === "members") {
        first.value = keys[i];
        if (folder.add(wires[i], term)) return;
      } else if (binder.kind === "ends") {
        [first.value, second.value] = endsOf(keys[i]);
        if (folder.add(wires[i], ofTwo)) return;
      } else
        for (let j = 0; j < i; j++) {
          [first.value, second.value] = [keys[j], keys[i]];
          const guard = gates.and(wires[j], wires[i]);
          if (guard !== FALSE && folder.add(guard, ofTwo)) return;
        }
    }
  };
}

/** As a quantifier for each bound that is asked about, or for each member that a union may have. */
function planQuantified(node: Over, planner: Planner): Step {
  const { gates, lack, workshop } = planner.scene;
  const [chain, { fold }] = [planChain(node, planner), node];
  return () => {
    const { inputs, counts: countsIfCapped, cap, spoils, body } = chain();
    const counts = gates.and(countsIfCapped, cap());
    const isSpoilt = workshop.substitution.existsAfresh(inputs, spoils);
    if (fold === "all" || fold === "any") {
      const sign = fold === "all" ? 1 : 0;
      const isSettled = gates.exists(inputs, gates.and(counts, (body as Wire) ^ sign));
      lack(gates.and(not(isSettled), isSpoilt));
      return isSettled ^ sign;
    }
    lack(isSpoilt);
    const some = (wire: Wire): Wire => workshop.substitution.existsAfresh(inputs, gates.and(counts, wire));
    if (fold === "union") return (body as Members).map(some);
    const values = distinct([...valuesOf(body as Amount), NEUTRAL[fold] as number]);
    const reaches = (place: number): Wire => atLeast(body as Amount, values[place]);
    return ladder(gates, values, {
      reaches: (place) => (fold === "max" ? some(reaches(place)) : not(some(not(reaches(place))))),
    });
  };
}

export function planComprehension(node: Over, planner: Planner): Step {
  const { scene } = planner;
  const folded = (fill: (folder: Folder) => void): Value => {
    const folder = folderOf(scene, node.fold);
    fill(folder);
    return folder.result();
  };
  if (!isChoice(node.binder)) {
    const fill = planMembers(node, planner);
    return () => folded(fill);
  }
  // Small sets of one size, such as triples, are as good as variables over vertices.
  const size = node.binder.kind === "subsets" ? node.binder.size?.hi : undefined;
  const isSmall =
    size?.op === "number" && size.value.lte(4) && ![node.body, node.where].some((each) => each && hasChoices(each));
  const quantified = node.fold === "sum" ? undefined : planQuantified(node, planner);
  if (quantified && !isSmall) return quantified;
  const [listing, term] = [planListing(node.binder, planner), planTerm(node, planner)];
  const cell = planner.cellOf(node.binder.variables[0]);
  return () => {
    const { count, choices } = listing();
    if (count > MOST_TERMS && quantified) return quantified();
    if (count > MOST_TERMS) throw new Declined("a sum in it has too many terms");
    return folded((folder) => {
      for (const [choice, guard] of choices()) {
        scene.gates.meter.spend(16);
        cell.value = choice;
        if (guard !== FALSE && folder.add(guard, term)) return;
      }
    });
  };
}
