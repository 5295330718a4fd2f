import { Fault } from "../base/errors";
import type { ColouredGraph, Graph } from "../graph/graph";
import { namedEdge } from "../graph/json";
import { type Clause, type Encoding, type Model, quoted } from "../smt/encoding";
import type { Z3 } from "../smt/z3";
import { isSafe, type Orientation } from "./definition";

/**
 * The variables, in order: for each edge, "it points at its second end"; for each edge, "it is green"; for each vertex,
 * "it is crowded"; for each slot of the incidence lists, "an edge up to this one enters the vertex".
 */
function layout({ edgeCount, vertexCount }: Graph): Record<"forward" | "green" | "crowded" | "entered", number> {
  return { forward: 1, green: 1 + edgeCount, crowded: 1 + 2 * edgeCount, entered: 1 + 2 * edgeCount + vertexCount };
}

/** A vertex that two edges enter is crowded, and no green edge enters a crowded vertex. At most 8 clauses an edge. */
function clausesOf(graph: Graph): Clause[] {
  const { forward, green, crowded, entered } = layout(graph);
  const { start, edge } = graph.incidence;
  const clauses: Clause[] = [];
  for (let v = 0; v < graph.vertexCount; v++) {
    for (let slot = start[v]; slot < start[v + 1]; slot++) {
      const e = edge[slot];
      const enters = graph.ends[2 * e + 1] === v ? forward + e : -(forward + e);
      clauses.push([-enters, -(green + e), -(crowded + v)], [-enters, entered + slot]);
      if (slot === start[v]) continue;
      const earlier = entered + slot - 1;
      clauses.push([-earlier, entered + slot], [-earlier, -enters, crowded + v]);
    }
  }
  return clauses;
}

function meaningOf(graph: Graph, variable: number): string {
  const { forward, green, crowded, entered } = layout(graph);
  const vertex = (v: number): string => quoted(graph.name(v));
  const edge = (e: number): string => `edge ${namedEdge(graph, e).map(quoted).join(" ")}`;
  if (variable < green)
    return `${edge(variable - forward)} points at ${vertex(graph.ends[2 * (variable - forward) + 1])}`;
  if (variable < crowded) return `${edge(variable - green)} is green`;
  if (variable < entered) return `auxiliary, true if two edges enter ${vertex(variable - crowded)}`;
  const e = graph.incidence.edge[variable - entered];
  const v = graph.otherEnd(e, graph.incidence.neighbour[variable - entered]);
  return `auxiliary, true if ${edge(e)} or an earlier one enters ${vertex(v)}`;
}

/** The colourings of one graph share its clauses, so that z3 reads them once. */
const clauseCache = new WeakMap<Graph, Clause[]>();

/** "A safe orientation exists." */
export function encodeOrientation({ graph, green }: ColouredGraph): Encoding {
  const first = layout(graph);
  const clauses = clauseCache.get(graph) ?? clausesOf(graph);
  clauseCache.set(graph, clauses);
  const units: number[] = [];
  for (let e = 0; e < graph.edgeCount; e++) units.push(-(first.green + e));
  for (const e of green) units[e] = first.green + e;
  return {
    question: "the coloured graph has a safe orientation",
    variableCount: first.entered - 1 + 2 * graph.edgeCount,
    meaning: (variable) => meaningOf(graph, variable),
    clauses,
    units,
  };
}

/** Post: the orientation that the model describes, which is safe by the definition; else a Fault. */
export function decodeOrientation(coloured: ColouredGraph, model: Model): Orientation {
  const heads = coloured.graph.edges.map(([first, second], e) => (model[e] ? second : first));
  if (!isSafe(coloured, heads)) throw new Fault("the solver's model is not a safe orientation");
  return heads;
}

export function orientByZ3(z3: Z3, coloured: ColouredGraph, seconds?: number): Orientation | null {
  const model = z3.solve(encodeOrientation(coloured), seconds);
  return model && decodeOrientation(coloured, model);
}
