import { Undecided } from "../../base/errors";
import { type Exact, exact } from "../../formula/numbers/exact";
import { plainValue } from "../../verify/invariants/definitions";
import { PlainGraph } from "../../verify/invariants/plain-graph";
import type { Graph } from "../graph";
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

/** By the plain definition, which is exponential for most. It throws Undecided after so many steps. */
export function valueByDefinition({ name }: Invariant, graph: Graph, steps?: number): Exact {
  return plainValue(name, new PlainGraph(graph.vertexCount, graph.edges, steps));
}
