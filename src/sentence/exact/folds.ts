import { Undecided } from "../../base/errors";
import { type Exact, greatest, least, total, ZERO } from "../../formula/numbers/exact";
import type { Fold } from "../../formula/tree";
import { type Members, NoValue, setOf, type Value } from "./values";

export const OVER_NOTHING: Readonly<Record<Fold, Value>> = {
  sum: ZERO,
  min: Infinity,
  max: -Infinity,
  all: true,
  any: false,
  union: [],
};

/** Terms wait in a list of at most this length to be combined, so that a long comprehension takes little memory. */
const BATCH = 1024;

/** Combines the term of each item. Gives nothing for ∞ − ∞. */
export function fold<T>(kind: Fold, items: Iterable<T>, termOf: (item: T) => Value): Value | undefined {
  if (kind === "all" || kind === "any") return search(kind === "any", items, termOf);
  let terms = [OVER_NOTHING[kind]];
  for (const item of items) {
    if (terms.push(termOf(item)) < BATCH) continue;
    const combined = combine(kind, terms);
    if (combined === undefined) return undefined;
    terms = [combined];
  }
  return combine(kind, terms);
}

function combine(kind: Fold, terms: readonly Value[]): Value | undefined {
  if (kind === "union") return setOf((terms as Members[]).flat());
  return kind === "sum" ? total(terms as Exact[]) : (terms as Exact[]).reduce(kind === "min" ? least : greatest);
}

/** One term that is `decisive` settles it, even if others have no value or are undecided. */
function search<T>(decisive: boolean, items: Iterable<T>, termOf: (item: T) => Value): boolean {
  let obstacle: NoValue | Undecided | undefined;
  for (const item of items) {
    const term = attempt(() => termOf(item));
    if (term === decisive) return decisive;
    if (isObstacle(term) && (obstacle === undefined || (term instanceof Undecided && obstacle instanceof NoValue)))
      obstacle = term;
  }
  if (obstacle) throw obstacle;
  return !decisive;
}

export const isObstacle = (thing: unknown): thing is NoValue | Undecided =>
  thing instanceof NoValue || thing instanceof Undecided;

/** The value, or what kept it from being found. */
export function attempt(find: () => Value): Value | NoValue | Undecided {
  try {
    return find();
  } catch (error) {
    if (isObstacle(error)) return error;
    throw error;
  }
}
