import { refuseSecond, wholeNumber } from "../../base/arguments";
import { binomial, randomSubset, subsets } from "../../base/subsets";
import { counted } from "../../base/text";
import type { Scope } from "../../claim/scope";
import { describe, type GraphOptions, type Limit, limitOn, overGraphs, validate } from "../../claim/scopes/graphs";
import { type StoredSet, setToJson } from "./stored-set";

/** Every set of elements (edge, column) on every graph of a class; up to 4 vertices unless told. */
export function storedSets(
  options: GraphOptions & { readonly columns: number; readonly maxSize?: Limit },
  second?: number,
): Scope<StoredSet> {
  refuseSecond("storedSets", second);
  validate("storedSets", options, ["columns", "maxSize"]);
  const columns = wholeNumber("storedSets(): columns", options.columns, 1);
  const { maxSize } = options;
  const bound = typeof maxSize === "number" ? ` of at most ${counted(maxSize, "element")}` : "";
  return overGraphs(
    { ...options, maxVertices: options.maxVertices ?? 4 },
    {
      kind: "sets",
      description: `all sets${bound} with K = ${columns} on ${describe(options, [maxSize])}`,
      order: "vertices, then edges, then elements",
      question: setToJson,
      copy: (stored) => ({ ...stored, set: stored.set.slice() }),
    },
    (graph) => {
      const universe = graph.edgeCount * columns;
      const stored = (chosen: readonly number[]): StoredSet => {
        return { graph, columns, set: chosen.map((x) => ({ edge: Math.floor(x / columns), column: x % columns })) };
      };
      return {
        last: () => limitOn(graph, "maxSize", maxSize, universe),
        count: (size) => binomial(universe, size),
        pick: (size, random) => stored(randomSubset(universe, size, random)),
        *cases(size) {
          for (const chosen of subsets(universe, size)) yield stored(chosen);
        },
      };
    },
  );
}
