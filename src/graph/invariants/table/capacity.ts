import { LEARNT } from "../../clauses/clauses";
import { INTEGER } from "../domain";
import { type Invariant, RISES } from "../invariant";

type Search = typeof import("../../../paper/orientation/capacity/obstruction");

let loaded: Search | undefined;

/** The search is the paper's code, which only a sentence that names `capacity` should have to load. */
function search(): Search {
  loaded ??= require("../../../paper/orientation/capacity/obstruction") as Search;
  return loaded;
}

export const CAPACITY: Invariant = {
  name: "capacity",
  meaning: "the greatest k such that any k green edges have a safe orientation; infinite if all have",
  domain: INTEGER,
  cost: 100_000,
  range: (n) => [0, (n * (n - 1)) / 2],
  withEdge: "falls",
  mayBeInfinite: true,
  onNoVertices: Infinity,
  value: ({ graph }) => search().smallestUnsafeSet(graph).atMost,
  atMost: ({ graph }, k) => search().hasUnsafeSet(graph, k + 1),
  onDeletion: RISES,
  clauses: LEARNT,
  witness: (graph, value) =>
    value < Infinity ? { edges: search().smallestUnsafeSet(graph).smallest?.green } : undefined,
  witnessIs: "the fewest green edges with no safe orientation",
};
