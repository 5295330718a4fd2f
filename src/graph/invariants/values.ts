import { Undecided } from "../../base/errors";
import { type Exact, exact } from "../../formula/numbers/exact";
import type { Invariant } from "./invariant";
import type { Subject } from "./subject";

/** By the tuned form, on any number of vertices. It throws Undecided for a real whose bounds do not meet. */
export function exactValue(invariant: Invariant, subject: Subject): Exact {
  const { name, domain, onNoVertices = 0 } = invariant;
  if (subject.order === 0) return exact(onNoVertices);
  if (domain.exactly) return domain.exactly(subject);
  if (!domain.enclose) return exact(invariant.value(subject));
  const enclosure = domain.enclose(subject);
  while (enclosure.refine());
  if (enclosure.lo === enclosure.hi) return exact(enclosure.lo);
  throw new Undecided(`${name} is known only within bounds, which are too wide to settle a comparison`);
}
