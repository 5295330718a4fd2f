// What `store` is asked, checked for callers without types.

import { refuse } from "../../../base/arguments";
import { InputError } from "../../../base/errors";
import { closest } from "../../../base/suggest";
import { counted, grouped } from "../../../base/text";
import { isGraph } from "../../../graph/arguments";
import { type Problem, wholeIn } from "./plan";

const FIELDS = ["scheme", "universe", "maxSize", "set", "graph", "randomGraph", "probes"];
/** The paper's names, and other likely ones. */
const MEANT: ReadonlyMap<string, string> = new Map([
  ["m", "universe"],
  ["n", "maxSize"],
  ["elements", "set"],
  ["seed", "randomGraph"],
]);

/** Other fields are let through, so that a plan or a structure can be spread into a request, unless they look like slips. */
export function expectRequest(request: unknown): void {
  if (typeof request !== "object" || request === null || Array.isArray(request) || request instanceof Promise) {
    refuse("the argument of store()", "{ scheme, universe, maxSize, set }", request);
  }
  const missing = FIELDS.filter((field) => !(field in request));
  for (const key of Object.keys(request).filter((key) => !FIELDS.includes(key))) {
    const meant = MEANT.get(key) ?? closest(key, FIELDS);
    if (meant && missing.includes(meant)) throw new InputError(`store() has no field "${key}"; did you mean ${meant}?`);
  }
  const { graph } = request as { graph?: unknown };
  if (graph === undefined || graph === null || isGraph(graph)) return;
  const slip =
    typeof graph === "number"
      ? "a seed goes in randomGraph"
      : typeof graph === "object" && "graph" in graph
        ? "write ({ graph }) to take it out of the case"
        : "build one with Graph.of(vertexCount, edges)";
  refuse("the graph of store()", "a graph", graph, slip);
}

function slipBehind(element: unknown): string | undefined {
  if (typeof element === "string") return "convert it with Number()";
  if (typeof element !== "object" || element === null) return undefined;
  if ("edge" in element) return "{ edge, column } is the number edge × columns + column";
  return Symbol.iterator in element ? "give each element by itself" : undefined;
}

export function checkedElement(element: unknown, universe: number): number {
  return wholeIn("an element", element, 0, universe - 1, typeof element === "number" ? undefined : slipBehind(element));
}

/** Sorted, so that the bits depend on the set alone. */
export function checkedSet(elements: unknown, { universe, maxSize }: Problem): number[] {
  if (typeof elements !== "object" || elements === null || !(Symbol.iterator in elements)) {
    refuse(
      "the set",
      "a list of elements",
      elements,
      elements instanceof Promise ? "await it" : "write [3, 17], or [] for the empty set",
    );
  }
  const set = new Set(Array.from(elements as Iterable<unknown>, (x) => checkedElement(x, universe)));
  if (set.size <= maxSize) return [...set].sort((x, y) => x - y);
  throw new InputError(`the set has ${counted(set.size, "element")}, more than the ${grouped(maxSize)} allowed`);
}
