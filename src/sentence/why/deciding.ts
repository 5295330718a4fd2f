import type { NodeOf } from "../../formula/tree";
import type { OnGraph } from "../exact/pass";
import { type Bindings, isSame, type Value } from "../exact/values";

/** The bindings for the body at each term of a comprehension that has this value, or that has none. Subsets come smallest first. */
export function* decidingBindings(
  { binder, where, body }: NodeOf<"over">,
  bindings: Bindings,
  value: Value | undefined,
  onGraph: OnGraph,
): Generator<Bindings> {
  for (const values of onGraph.bindingsOf(binder, bindings) ?? []) {
    const isChecked = "checkSymmetry" in binder && binder.checkSymmetry;
    const orders = (isChecked ? [values, values.toReversed()] : [values]).map(
      (order): Bindings => new Map([...bindings, ...binder.variables.map((each, i) => [each, order[i]] as const)]),
    );
    const gives = (inner: Bindings): boolean => {
      const isTaken = where ? onGraph.value(where, inner) : true;
      if (!isTaken) return isTaken === value && value === undefined;
      const term = onGraph.value(body, inner);
      return term === undefined || value === undefined ? term === value : isSame(term, value);
    };
    const found = value === undefined ? orders.find(gives) : orders.every(gives) && orders[0];
    if (found) yield found;
  }
}
